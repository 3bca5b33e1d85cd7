import { distance } from '../../geo/length';
import type { Position } from '../../geo/position';
import { drawMain } from '../../model/edits/draw-main';
import { SHORTEST_PIPE } from '../../model/tolerances';
import { snap, type Landing } from '../../model/snap';
import { isSnapped, landingOf, snappedTo, type Pointer, type Tool, type Workspace } from './tool';

/** Clicks out a force main: one link from its station, through its bends, to its discharge. */
export class MainTool implements Tool {
  private points: Position[] = [];

  constructor(private readonly workspace: Workspace) {}

  /** A main runs beside sewers as often as it ends at one, so past its start it snaps to nodes alone. */
  private landing(pointer: Pointer): Landing {
    const { project } = this.workspace;
    const sewer = landingOf(project, pointer, undefined, 'sewer');
    if (!this.points.length || sewer.node !== undefined) return sewer;
    const water = landingOf(project, pointer, undefined, 'water');
    return project.elements.get(water.node ?? NaN)?.kind === 'tank' ? water : { position: pointer.position };
  }

  move(pointer: Pointer): void {
    const { points, workspace } = this;
    const landing = this.landing(pointer);
    const last = points.at(-1);
    const snapped = snappedTo(landing);
    if (!last) return workspace.preview({ hint: 'hint.mainStart', snapped });
    const hint = snapped && distance(points[0], snapped) > SHORTEST_PIPE ? 'hint.mainEnd' : 'hint.mainNext';
    const { position } = landing;
    workspace.preview({ hint, snapped, points, lines: [[...points, position]], measure: [last, position] });
  }

  click(pointer: Pointer): void {
    const landing = this.landing(pointer);
    const last = this.points.at(-1);
    if (last && distance(last, landing.position) < pointer.tolerance / 2) return this.finish();
    if (last && isSnapped(landing)) return this.commit(this.points, landing);
    this.points = [...this.points, landing.position];
    this.move(pointer);
  }

  finish(): void {
    const end = this.points.at(-1);
    if (end && this.points.length > 1) this.commit(this.points.slice(0, -1), { position: end });
  }

  /** The station is selected, since its design is what the main was drawn for. */
  private commit([first, ...bends]: readonly Position[], end: Landing): void {
    const { workspace } = this;
    const start = () => snap(workspace.project, first, SHORTEST_PIPE, undefined, 'sewer');
    this.cancel();
    workspace.apply(drawMain(workspace.project, start(), bends, end));
    const { node } = start();
    if (node !== undefined) workspace.select([node]);
  }

  cancel(): boolean {
    const drawing = this.points.length > 0;
    this.points = [];
    this.workspace.preview({ hint: 'hint.mainStart' });
    return drawing;
  }
}
