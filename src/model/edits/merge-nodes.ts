import type { Change } from '../change';
import { edit } from '../draft';
import type { Key } from '../elements';
import { networkOf } from '../network';
import type { Project } from '../project';
import { poolLoads } from './pool-loads';

/** Folds one node into another, which takes its links and loads. A link between the two goes. */
export function mergeNodes(project: Project, gone: Key, kept: Key): Change {
  return edit(project, (draft) => {
    if (gone === kept) return;
    const [absorbed, survivor] = [draft.node(gone), draft.node(kept)];
    const links = networkOf(project).linksAt(gone);
    const collapsed = links.filter(({ from, to }) => from === kept || to === kept);
    const rehome = (end: Key) => (end === gone ? kept : end);
    for (const link of links) {
      if (collapsed.includes(link)) draft.remove(link.key);
      else draft.put({ ...link, from: rehome(link.from), to: rehome(link.to), surveyedLength: undefined });
    }
    const kind = survivor.kind === 'manhole' ? absorbed.kind : survivor.kind;
    draft.put({ ...survivor, kind, ...poolLoads(survivor, absorbed, ...collapsed) });
    draft.remove(gone);
  });
}
