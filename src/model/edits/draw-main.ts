import { pathLength } from '../../geo/length';
import type { Position } from '../../geo/position';
import type { Change } from '../change';
import { edit } from '../draft';
import type { Link } from '../elements';
import type { Project } from '../project';
import { SHORTEST_PIPE } from '../tolerances';
import type { Landing } from '../snap';
import { nodeAt } from './place-node';

/** Draws a force main through its bends. It starts at a station, which is made if need be, and ends at any node. */
export function drawMain(project: Project, from: Landing, bends: readonly Position[], to: Landing): Change {
  return edit(project, (draft) => {
    const isLoop = from.node !== undefined && from.node === to.node;
    const onOneLink = from.link !== undefined && from.link === to.link;
    if (isLoop || onOneLink || pathLength([from.position, ...bends, to.position]) < SHORTEST_PIPE) return;
    const start = nodeAt(draft, from, 'lift_station');
    const carriesOn = [...project.elements.values()].some(
      (one) => one.kind === 'force_main' && (one.to === start.key || one.key === from.link),
    );
    if (start.kind !== 'lift_station' && !carriesOn) draft.put({ ...start, kind: 'lift_station' });
    if (start.kind === 'outfall' && carriesOn) draft.put({ ...start, kind: 'manhole' });
    draft.put<Link>({
      ...draft.identify('force_main'),
      from: start.key,
      to: nodeAt(draft, to, 'manhole').key,
      bends,
    });
  });
}
