import { distance } from '../../geo/length';
import type { Change } from '../change';
import { edit } from '../draft';
import type { Link } from '../elements';
import { networkOf } from '../network';
import type { Project } from '../project';
import { SHORTEST_PIPE } from '../tolerances';
import type { Landing } from '../snap';
import { PLAIN_KINDS, type System } from '../systems';
import { nodeAt } from './place-node';

/** Whether a pipe between two landings would have no length, or lie on top of one that is there. */
function isRedundant(project: Project, from: Landing, to: Landing): boolean {
  if (distance(from.position, to.position) < SHORTEST_PIPE) return true;
  const linksOf = ({ node, link }: Landing) =>
    node === undefined
      ? [link]
      : networkOf(project)
          .linksAt(node)
          .map(({ key }) => key);
  return linksOf(from).some((key) => key !== undefined && linksOf(to).includes(key));
}

/** Draws a pipe, with a node at each end that lacks one. A redundant pipe changes nothing. */
export function drawPipe(project: Project, from: Landing, to: Landing, system: System = 'sewer'): Change {
  const { node, link } = PLAIN_KINDS[system];
  return edit(project, (draft) => {
    if (isRedundant(project, from, to)) return;
    const ends = { from: nodeAt(draft, from, node).key, to: nodeAt(draft, to, node).key };
    draft.put<Link>({ ...draft.identify(link), ...ends, bends: [] });
  });
}
