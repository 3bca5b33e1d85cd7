import { deflections } from '../../geo/plane';
import type { Change } from '../change';
import { edit } from '../draft';
import { isLocked, withLock, type Key, type Link } from '../elements';
import { networkOf } from '../network';
import type { Project } from '../project';
import { isPlainNode } from '../systems';
import { pooled } from './pooled';

const STRAIGHT_DEGREES = 0.5;

/** The two links that run through a manhole, if it has no others and they can be one pipe. */
export function linksThrough(project: Project, node: Key): [Link, Link] | undefined {
  const network = networkOf(project);
  const upper = network.linksInto(node)[0];
  const lower = network.linksOutOf(node)[0];
  if (
    !isPlainNode(network.node(node).kind) ||
    network.node(node).hydrant ||
    network.linksAt(node).length !== 2 ||
    !upper ||
    !lower
  )
    return;
  const alike =
    upper.kind === lower.kind &&
    upper.kind !== 'pump' &&
    upper.kind !== 'valve' &&
    !upper.existing === !lower.existing;
  return alike && upper.from !== lower.to ? [upper, lower] : undefined;
}

/** Removes a manhole and joins its two pipes along the same route, with the upper pipe's properties. */
export function mergeLinks(project: Project, node: Key): Change {
  return edit(project, (draft) => {
    const pair = linksThrough(project, node);
    if (!pair) return;
    const [upper, lower] = pair;
    const manhole = draft.node(node);
    const [turn] = deflections([...draft.path(upper).slice(-2), draft.path(lower)[1]]);
    const merged: Link = {
      ...upper,
      ...pooled('link', [upper, manhole, lower]),
      to: lower.to,
      bends: [...upper.bends, ...(turn > STRAIGHT_DEGREES ? [manhole.position] : []), ...lower.bends],
      invertDown: lower.invertDown,
      classes: undefined,
      gateAtTo: lower.gateAtTo,
      closed: upper.closed || lower.closed,
      checkValve: upper.checkValve || lower.checkValve,
      // A measured length holds only if both parts were measured.
      surveyedLength:
        upper.surveyedLength && lower.surveyedLength && upper.surveyedLength + lower.surveyedLength,
    };
    draft.put(withLock(merged, 'invertDown', isLocked(lower, 'invertDown')));
    draft.remove(lower.key);
    draft.remove(node);
  });
}
