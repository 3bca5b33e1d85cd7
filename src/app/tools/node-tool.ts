import { placeNode } from '../../model/edits/place-node';
import { SHORTEST_PIPE } from '../../model/ranges';
import { snap } from '../../model/snap';
import { landingOf, snappedTo, type Pointer, type Tool, type Workspace } from './tool';

export class NodeTool implements Tool {
  constructor(
    private readonly workspace: Workspace,
    private readonly kind: 'manhole' | 'outfall',
  ) {}

  move(pointer: Pointer): void {
    this.workspace.preview({
      hint: `hint.${this.kind}`,
      snapped: snappedTo(landingOf(this.workspace.project, pointer)),
    });
  }

  click(pointer: Pointer): void {
    const { workspace } = this;
    const landing = landingOf(workspace.project, pointer);
    workspace.apply(placeNode(workspace.project, landing, this.kind));
    const { node } = snap(workspace.project, landing.position, SHORTEST_PIPE);
    if (node !== undefined) workspace.select([node]);
  }

  cancel(): boolean {
    this.workspace.preview({ hint: `hint.${this.kind}` });
    return false;
  }
}
