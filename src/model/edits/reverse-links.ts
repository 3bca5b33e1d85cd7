import type { Change } from '../change';
import { edit } from '../draft';
import { isLink, isLocked, withLock, type Key } from '../elements';
import type { Project } from '../project';

/** Turns the flow round. Each invert stays with its manhole, since the pipe itself has not moved. */
export function reverseLinks(project: Project, keys: Iterable<Key>): Change {
  return edit(project, (draft) => {
    for (const key of keys) {
      const link = project.elements.get(key);
      if (!link || !isLink(link)) continue;
      const turned = {
        ...link,
        from: link.to,
        to: link.from,
        bends: link.bends.toReversed(),
        invertUp: link.invertDown,
        invertDown: link.invertUp,
        startsDry: undefined,
        classes: undefined,
        gateAtFrom: link.gateAtTo,
        gateAtTo: link.gateAtFrom,
      };
      const upperLocked = withLock(turned, 'invertUp', isLocked(link, 'invertDown'));
      draft.put(withLock(upperLocked, 'invertDown', isLocked(link, 'invertUp')));
    }
  });
}
