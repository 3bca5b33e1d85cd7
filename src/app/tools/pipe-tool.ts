import { distance } from '../../geo/length';
import type { Position } from '../../geo/position';
import { isEmpty } from '../../model/change';
import { drawPipe } from '../../model/edits/draw-pipe';
import { networkOf } from '../../model/network';
import { SHORTEST_PIPE } from '../../model/tolerances';
import { snap } from '../../model/snap';
import type { System } from '../../model/systems';
import { isSnapped, landingOf, snappedTo, type Pointer, type Tool, type Workspace } from './tool';

/** Clicks out a run of pipes. Each is committed as it is clicked, so it is sized at once. */
export class PipeTool implements Tool {
  private anchor?: Position;
  /** A run begun at an outfall is drawn against its flow. */
  private upstream = false;

  constructor(
    private readonly workspace: Workspace,
    private readonly system: System,
  ) {}

  move(pointer: Pointer): void {
    const landing = landingOf(this.workspace.project, pointer, undefined, this.system);
    const snapped = snappedTo(landing);
    const { anchor, upstream } = this;
    if (!anchor) return this.workspace.preview({ hint: `hint.${this.system}Start`, snapped });
    const ends = upstream ? ([landing.position, anchor] as const) : ([anchor, landing.position] as const);
    const joins = snapped && distance(anchor, snapped) > SHORTEST_PIPE;
    const step = !joins ? 'Next' : landing.node ? 'Join' : 'Split';
    const hint = upstream && !joins ? 'hint.sewerUp' : (`hint.${this.system}${step}` as const);
    this.workspace.preview({ hint, snapped, lines: [ends], points: [anchor], measure: ends });
  }

  click(pointer: Pointer): void {
    const { project } = this.workspace;
    const landing = landingOf(project, pointer, undefined, this.system);
    if (!this.anchor) {
      this.anchor = landing.position;
      this.upstream = landing.node !== undefined && networkOf(project).node(landing.node).kind === 'outfall';
    } else if (distance(this.anchor, pointer.position) < pointer.tolerance / 2) {
      this.anchor = undefined;
    } else {
      const start = snap(project, this.anchor, SHORTEST_PIPE, undefined, this.system);
      const end = isSnapped(landing)
        ? landing
        : snap(project, landing.position, SHORTEST_PIPE, undefined, this.system);
      const change = this.upstream
        ? drawPipe(project, end, start)
        : drawPipe(project, start, end, this.system);
      if (isEmpty(change) && distance(start.position, end.position) > SHORTEST_PIPE)
        this.workspace.inform('notice.pipeThere');
      this.workspace.apply(change);
      // A tank that stands alone is on the way; anything else that is met ends the run.
      const isLoneTank =
        project.elements.get(end.node ?? NaN)?.kind === 'tank' &&
        !networkOf(project).linksAt(end.node ?? NaN).length;
      this.anchor = isSnapped(end) && !isLoneTank ? undefined : end.position;
    }
    this.move(pointer);
  }

  finish(): void {
    this.cancel();
  }

  cancel(): boolean {
    const drawing = !!this.anchor;
    this.anchor = undefined;
    this.workspace.preview({ hint: `hint.${this.system}Start` });
    return drawing;
  }
}
