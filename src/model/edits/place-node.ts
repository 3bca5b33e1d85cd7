import type { Change } from '../change';
import { edit, type Draft } from '../draft';
import type { Node } from '../elements';
import type { NodeKind } from '../kinds';
import type { Project } from '../project';
import type { Landing } from '../snap';
import { splitLink } from './split-link';

/** The node at a landing: the one already there, or a new one, which splits the link that it lands on. */
export function nodeAt(draft: Draft, landing: Landing, kind: NodeKind): Node {
  if (landing.node !== undefined) return draft.node(landing.node);
  const node = draft.put<Node>({ ...draft.identify(kind), position: landing.position });
  if (landing.link !== undefined) splitLink(draft, landing.link, node);
  return node;
}

/** Places a node. One that is already there changes its kind. */
export function placeNode(project: Project, landing: Landing, kind: NodeKind): Change {
  return edit(project, (draft) => {
    const node = nodeAt(draft, landing, kind);
    if (node.kind !== kind) draft.put({ ...node, kind });
  });
}

export function placeHydrant(project: Project, landing: Landing): Change {
  return edit(project, (draft) => {
    const node = nodeAt(draft, landing, 'junction');
    if (node.kind === 'junction' && !node.hydrant) draft.put({ ...node, hydrant: true });
  });
}
