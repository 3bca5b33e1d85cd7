import { isEmpty } from '../../model/change';
import { insertDevice } from '../../model/edits/insert-device';
import { placeHydrant, placeNode } from '../../model/edits/place-node';
import { SHORTEST_PIPE } from '../../model/tolerances';
import { snap } from '../../model/snap';
import { systemOfKind, type StructureKind } from '../../model/systems';
import { landingOf, snappedTo, type Pointer, type Tool, type Workspace } from './tool';

type Placed = StructureKind | 'manhole' | 'hydrant' | 'pump' | 'valve';

/** Places one thing at each click, and selects it so that its values can be typed. */
export class NodeTool implements Tool {
  constructor(
    private readonly workspace: Workspace,
    private readonly kind: Placed,
  ) {}

  private get system() {
    return this.kind === 'hydrant' ? 'water' : systemOfKind(this.kind);
  }

  move(pointer: Pointer): void {
    const landing = landingOf(this.workspace.project, pointer, undefined, this.system);
    this.workspace.preview({ hint: `hint.${this.kind}`, snapped: snappedTo(landing) });
  }

  click(pointer: Pointer): void {
    const { workspace, kind } = this;
    const { project } = workspace;
    const landing = landingOf(project, pointer, undefined, this.system);
    if (kind === 'pump' || kind === 'valve') {
      const change = insertDevice(project, landing, kind);
      if (isEmpty(change)) return workspace.inform('notice.needsPipe');
      workspace.apply(change);
      return workspace.select(
        [...change.after.elements.values()].flatMap((one) => (one?.kind === kind ? one.key : [])),
      );
    }
    workspace.apply(kind === 'hydrant' ? placeHydrant(project, landing) : placeNode(project, landing, kind));
    const { node } = snap(workspace.project, landing.position, SHORTEST_PIPE, undefined, this.system);
    if (node !== undefined) workspace.select([node]);
  }

  cancel(): boolean {
    this.workspace.preview({ hint: `hint.${this.kind}` });
    return false;
  }
}
