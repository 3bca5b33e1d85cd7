import type { Change } from '../change';
import { edit } from '../draft';
import type { Key } from '../elements';
import { networkOf } from '../network';
import type { Project } from '../project';
import { isPlainNode, systemOfKind } from '../systems';
import { pooled } from './pooled';

/** Folds one node into another, which takes its links and loads. A link between the two goes. */
export function mergeNodes(project: Project, gone: Key, kept: Key): Change {
  return edit(project, (draft) => {
    if (gone === kept) return;
    const absorbed = draft.node(gone);
    const survivor = draft.node(kept);
    if (systemOfKind(absorbed.kind) !== systemOfKind(survivor.kind)) return;
    const links = networkOf(project).linksAt(gone);
    const collapsed = links.filter(({ from, to }) => from === kept || to === kept);
    const rehome = (end: Key) => (end === gone ? kept : end);
    for (const link of links) {
      if (collapsed.includes(link)) draft.remove(link.key);
      else draft.put({ ...link, from: rehome(link.from), to: rehome(link.to), surveyedLength: undefined });
    }
    // A tank or an outfall keeps what makes it one, wherever it lands.
    const { key, id, position, ground, lastGround } = survivor;
    const merged =
      isPlainNode(survivor.kind) && !isPlainNode(absorbed.kind)
        ? { ...absorbed, key, id, position, ground, lastGround }
        : survivor;
    draft.put({
      ...merged,
      hydrant: survivor.hydrant || absorbed.hydrant,
      ...pooled('node', [survivor, absorbed, ...collapsed]),
    });
    draft.remove(gone);
  });
}
