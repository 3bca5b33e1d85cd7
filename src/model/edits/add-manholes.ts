import { along, chainages } from '../../geo/length';
import { deflections } from '../../geo/plane';
import type { Change } from '../change';
import { edit } from '../draft';
import type { Key, Node } from '../elements';
import type { Project } from '../project';
import { SHORTEST_PIPE, SPACING_TOLERANCE } from '../tolerances';
import { splitLink } from './split-link';

/** Puts a manhole at each sharp bend of the given pipes, then evenly wherever a pipe's spacing is passed. */
export function addManholes(
  project: Project,
  spacings: ReadonlyMap<Key, number>,
  sharpestBend: number,
): Change {
  return edit(project, (draft) => {
    for (const [key, spacing] of spacings) {
      const link = draft.link(key);
      const path = draft.path(link);
      const marks = chainages(path);
      const drawn = marks[marks.length - 1];
      const corners = deflections(path).flatMap((turn, i) => (turn > sharpestBend ? marks[i + 1] : []));
      const cuts: number[] = [];
      let start = 0;
      for (const end of [...corners.filter((mark) => drawn - mark > SHORTEST_PIPE), drawn]) {
        if (end - start < SHORTEST_PIPE) continue;
        const length = ((end - start) * (link.surveyedLength ?? drawn)) / drawn;
        const pieces = Math.max(1, Math.ceil((length - SPACING_TOLERANCE) / spacing));
        for (let piece = 1; piece <= pieces; piece++) cuts.push(start + ((end - start) * piece) / pieces);
        start = end;
      }
      let rest = key;
      for (const cut of cuts.slice(0, -1)) {
        const manhole = draft.put<Node>({ ...draft.identify('manhole'), position: along(path, cut / drawn) });
        rest = splitLink(draft, rest, manhole).key;
      }
    }
  });
}
