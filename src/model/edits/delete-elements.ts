import type { Change } from '../change';
import { edit } from '../draft';
import type { Key } from '../elements';
import { networkOf } from '../network';
import type { Project } from '../project';

/** A deleted node takes its links with it. */
export function deleteElements(project: Project, keys: Iterable<Key>): Change {
  return edit(project, (draft) => {
    for (const key of keys) {
      draft.remove(key);
      for (const link of networkOf(project).linksAt(key)) draft.remove(link.key);
    }
  });
}
