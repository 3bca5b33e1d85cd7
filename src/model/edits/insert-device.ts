import { along, pathLength } from '../../geo/length';
import type { Change } from '../change';
import { edit } from '../draft';
import type { Link, Node } from '../elements';
import type { Project } from '../project';
import type { Landing } from '../snap';
import { splitLink } from './split-link';

/** A pump or a valve has no length, but its two nodes must be far enough apart to pick. */
const DRAWN_LENGTH = 4;

/** Puts a pump or a valve into the water pipe that a gesture lands on, facing the way that the pipe was drawn. */
export function insertDevice(project: Project, { link, position }: Landing, kind: 'pump' | 'valve'): Change {
  return edit(project, (draft) => {
    if (link === undefined || draft.link(link).kind !== 'water') return;
    const inlet = draft.put<Node>({ ...draft.identify('junction'), position });
    const lower = splitLink(draft, link, inlet);
    const firstLeg = draft.path(lower).slice(0, 2);
    const beyond = along(firstLeg, Math.min(0.5, DRAWN_LENGTH / pathLength(firstLeg)));
    const outlet = draft.put<Node>({ ...draft.identify('junction'), position: beyond });
    draft.put({ ...lower, from: outlet.key });
    draft.put<Link>({ ...draft.identify(kind), from: inlet.key, to: outlet.key, bends: [] });
  });
}
