import type { Change } from '../change';
import { edit } from '../draft';
import { isLink, isLocked, withLock, type Key, type Link } from '../elements';
import type { Project } from '../project';

/** Turns the flow round. Each invert stays with its manhole, since the pipe itself has not moved. */
export function reversed(link: Link): Link {
  const turned = { ...link, from: link.to, to: link.from, bends: link.bends.toReversed() };
  const { invertUp, invertDown, gateAtFrom, gateAtTo, startsDry, classes } = link;
  // Most links have none of these, and an object copies far faster while it keeps its shape.
  if ((invertUp ?? invertDown ?? gateAtFrom ?? gateAtTo ?? startsDry ?? classes) !== undefined) {
    const swapped = {
      invertUp: invertDown,
      invertDown: invertUp,
      gateAtFrom: gateAtTo,
      gateAtTo: gateAtFrom,
    };
    Object.assign(turned, swapped, { startsDry: undefined, classes: undefined });
  }
  if (!link.locked) return turned;
  const upperLocked = withLock(turned, 'invertUp', isLocked(link, 'invertDown'));
  return withLock(upperLocked, 'invertDown', isLocked(link, 'invertUp'));
}

export function reverseLinks(project: Project, keys: Iterable<Key>): Change {
  return edit(project, (draft) => {
    for (const key of keys) {
      const link = project.elements.get(key);
      if (link && isLink(link)) draft.put(reversed(link));
    }
  });
}
