import { kinks, lineString } from '@turf/turf';
import { distance } from '../../geo/length';
import type { Position } from '../../geo/position';
import { addLoad } from '../../model/edits/add-load';
import type { Load } from '../../model/elements';
import type { LoadKind } from '../../model/kinds';
import type { Pointer, Tool, Workspace } from './tool';

/** The new load is selected, ready for its population to be typed. */
function add(workspace: Workspace, kind: LoadKind, shape: Load['shape']): void {
  const change = addLoad(workspace.project, kind, shape);
  workspace.apply(change);
  workspace.select(change.after.elements.keys());
}

export class BuildingTool implements Tool {
  constructor(private readonly workspace: Workspace) {}

  move(): void {
    this.workspace.preview({ hint: 'hint.building' });
  }

  click({ position }: Pointer): void {
    add(this.workspace, 'building', { point: position });
  }

  cancel(): boolean {
    this.move();
    return false;
  }
}

export class AreaTool implements Tool {
  private corners: Position[] = [];

  constructor(private readonly workspace: Workspace) {}

  move({ position }: Pointer): void {
    const { corners } = this;
    const lines = corners.length ? [[...corners, position, corners[0]]] : [];
    this.workspace.preview({
      hint: corners.length < 3 ? 'hint.area' : 'hint.areaClose',
      lines,
      points: corners,
    });
  }

  click(pointer: Pointer): void {
    const onCorner = this.corners.some((corner) => distance(corner, pointer.position) < pointer.tolerance);
    if (onCorner) return this.finish();
    this.corners = [...this.corners, pointer.position];
    this.move(pointer);
  }

  finish(): void {
    if (this.corners.length < 3) return;
    const ring = [...this.corners, this.corners[0]];
    this.cancel();
    if (kinks(lineString(ring.map((corner) => [...corner]))).features.length)
      this.workspace.inform('notice.areaCrosses');
    else add(this.workspace, 'service_area', { polygons: [[ring]] });
  }

  cancel(): boolean {
    const drawing = this.corners.length > 0;
    this.corners = [];
    this.workspace.preview({ hint: 'hint.area' });
    return drawing;
  }
}
