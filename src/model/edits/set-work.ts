import type { Change } from '../change';
import { edit } from '../draft';
import type { Key, Node } from '../elements';
import type { Project } from '../project';
import type { Given, WorkKind, Works } from '../works';

const defined = <Value extends object>(value: Value) =>
  Object.fromEntries(Object.entries(value).filter(([, member]) => member !== undefined)) as Value;

/** An undefined input goes back to its default; with no inputs at all, the work is removed. */
export const worksWith = ({ works }: Node, kind: WorkKind, inputs?: Given): Works =>
  defined({ ...works, [kind]: inputs && defined({ ...works?.[kind], ...inputs }) });

export function setWork(project: Project, key: Key, kind: WorkKind, inputs?: Given): Change {
  return edit(project, (draft) => {
    const works = worksWith(draft.node(key), kind, inputs);
    draft.put({ ...draft.node(key), works: Object.keys(works).length ? works : undefined });
  });
}
