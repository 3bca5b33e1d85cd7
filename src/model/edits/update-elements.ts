import type { Change } from '../change';
import { edit } from '../draft';
import type { Element } from '../elements';
import type { Project } from '../project';

/** Changes the attributes of several elements in one step. */
export function updateElements<E extends Element>(
  project: Project,
  elements: readonly E[],
  update: (element: E) => E,
): Change {
  return edit(project, (draft) => {
    for (const { key } of elements) {
      // The caller may hold an older copy, from the last results.
      const current = draft.get(key);
      if (current) draft.put(update(current as E));
    }
  });
}
