import { distance } from '../../geo/length';
import { PathIndex } from '../../geo/path-index';
import type { Position } from '../../geo/position';
import { setFields } from '../../model/edits/set-fields';
import type { BackdropLine } from '../../model/project';
import type { Pointer, Tool, Workspace } from './tool';

/** Sketches a street's centre line, snapping to those that are there. */
export class StreetTool implements Tool {
  private points: Position[] = [];
  private known?: { lines: readonly BackdropLine[]; index: PathIndex<BackdropLine> };

  constructor(private readonly workspace: Workspace) {}

  private snapped({ position, tolerance, alt }: Pointer): Position | undefined {
    const lines = this.workspace.project.backdrop;
    if (this.known?.lines !== lines)
      this.known = {
        lines,
        index: new PathIndex(
          lines.filter(({ kind }) => kind === 'street'),
          ({ path }) => path,
        ),
      };
    const found = alt ? undefined : this.known.index.nearest(position, tolerance);
    return found?.item.path.find((vertex) => distance(vertex, position) < tolerance) ?? found?.position;
  }

  move(pointer: Pointer): void {
    const { points } = this;
    const snapped = this.snapped(pointer);
    const last = points.at(-1);
    const position = snapped ?? pointer.position;
    if (!last) return this.workspace.preview({ hint: 'hint.street', snapped });
    this.workspace.preview({
      hint: 'hint.streetNext',
      snapped,
      points,
      lines: [[...points, position]],
      measure: [last, position],
    });
  }

  click(pointer: Pointer): void {
    const { project } = this.workspace;
    const last = this.points.at(-1);
    const position = this.snapped(pointer) ?? pointer.position;
    if (pointer.shift && !last) {
      const hit = this.known?.index.nearest(position, pointer.tolerance)?.item;
      if (hit)
        this.workspace.apply(
          setFields(project, { backdrop: project.backdrop.filter((line) => line !== hit) }),
        );
      return;
    }
    if (last && distance(last, position) < pointer.tolerance / 2) return this.finish();
    this.points = [...this.points, position];
    this.move(pointer);
  }

  finish(): void {
    const { project } = this.workspace;
    const path = this.points;
    this.cancel();
    if (path.length > 1)
      this.workspace.apply(setFields(project, { backdrop: [...project.backdrop, { kind: 'street', path }] }));
  }

  cancel(): boolean {
    const drawing = this.points.length > 0;
    this.points = [];
    this.workspace.preview({ hint: 'hint.street' });
    return drawing;
  }
}
