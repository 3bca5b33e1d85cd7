import { isPlainGrid } from '../../geo/crs';
import { distance } from '../../geo/length';
import type { Change } from '../change';
import { edit } from '../draft';
import type { Key } from '../elements';
import { networkOf } from '../network';
import type { Project } from '../project';
import { SHORTEST_PIPE } from '../tolerances';
import { snap, type Landing } from '../snap';
import { mergeNodes } from './merge-nodes';
import { splitLink } from './split-link';

/** Moves a node, and its links follow. On another node the two merge; on a link, it splits the link. */
export function moveNode(project: Project, key: Key, landing: Landing): Change {
  const target = landing.node ?? snap(project, landing.position, SHORTEST_PIPE, key).node;
  if (target !== undefined) return mergeNodes(project, key, target);
  return edit(project, (draft) => {
    const { position } = landing;
    if (distance(draft.node(key).position, position) === 0) return;
    const node = draft.put({ ...draft.node(key), position, lastGround: undefined });
    // A taped length belongs to the old place, unless the map is only a sketch.
    for (const link of isPlainGrid(project.crs) ? [] : networkOf(project).linksAt(key)) {
      if (link.surveyedLength !== undefined) draft.put({ ...link, surveyedLength: undefined });
    }
    if (landing.link !== undefined) splitLink(draft, landing.link, node);
  });
}
