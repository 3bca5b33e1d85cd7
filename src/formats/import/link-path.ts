import { distance, pathLength } from '../../geo/length';
import { footOnPath } from '../../geo/plane';
import type { Position } from '../../geo/position';
import { message } from '../../i18n/messages';
import type { Node } from '../../model/elements';
import { FIELDS } from '../../model/field-table';
import { SHORTEST_PIPE } from '../../model/tolerances';
import { excerpt } from '../input-error';
import type { FeatureRecord } from './record';

/** What a link's `from` and `to` say, and the nodes of those names. */
export interface NamedEnds {
  names: (string | undefined)[];
  named: (Node | undefined)[];
}

export type SkipReason = 'note.skipped' | 'note.unplaced' | 'note.noLength';

/** How far the named nodes lie from the ends of a line. */
export const misfit = (named: NamedEnds['named'], tips: readonly Position[]) =>
  named.reduce((sum, node, i) => sum + (node ? distance(node.position, tips[i]) : 0), 0);

export const isDirectedByNames = (record: FeatureRecord, { names }: NamedEnds) =>
  !names.includes(undefined) ||
  (names.some((name) => name !== undefined) && record.isOwn(names[0] ? 'from' : 'to'));

/** A link's path, turned to run as its names say, or why it has none. Ends that both name one node are forgotten. */
export function pathOfLink(
  record: FeatureRecord,
  drawn: readonly Position[] | undefined,
  ends: NamedEnds,
): readonly Position[] | SkipReason {
  const { names, named } = ends;
  const path = drawn ?? named.flatMap((node) => (node ? [node.position] : []));
  if (path.length < 2) return names.includes(undefined) ? 'note.skipped' : 'note.unplaced';
  const length = pathLength(path);
  if (length > FIELDS.surveyedLength.range[1] && !record.hasOrigin)
    throw record.refuse(message('error.tooLong', { km: Math.round(length / 1000) }));
  if (namesOneNode(ends)) {
    if (!drawn || length < SHORTEST_PIPE) return 'note.noLength';
    if (record.isOwn('from')) throw record.refuse(message('error.selfLoop', { name: excerpt(names[0]) }));
    names.fill(undefined);
    named.fill(undefined);
  }
  if (length < SHORTEST_PIPE && names.includes(undefined)) return 'note.noLength';
  const tips = [path[0], path[path.length - 1]];
  return drawn && misfit(named, tips.toReversed()) < misfit(named, tips) ? path.toReversed() : path;
}

const namesOneNode = ({ names, named }: NamedEnds) =>
  names[0] !== undefined && (names[0] === names[1] || (!!named[0] && named[0] === named[1]));

/** The Z of a line at the place on it nearest to a position. */
export function heightsAlong(
  path: readonly Position[],
  heights: readonly number[],
): ((position: Position) => number) | undefined {
  if (!heights.some(Boolean)) return undefined;
  return (position) => {
    const { segment: i, share } = footOnPath(path, position);
    return share === 0
      ? heights[i]
      : share === 1
        ? heights[i + 1]
        : heights[i] + (heights[i + 1] - heights[i]) * share;
  };
}
