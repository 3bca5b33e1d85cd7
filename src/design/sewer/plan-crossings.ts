import { shareAt } from '../../geo/length';
import { forEachOverlap, forEachOverlapOf } from '../../geo/overlaps';
import { crossing } from '../../geo/plane';
import type { Bounds } from '../../geo/position';
import type { Link } from '../../model/elements';
import type { Network } from '../../model/network';
import type { Job } from '../job';
import { memoize } from '../cache';
import type { Pipe } from './pipe';

/** A place on a sewer, as a share of its length. */
export interface Place {
  link: Link;
  share: number;
}

interface Crossing {
  /** The two sewers, by their places in the list. */
  pair: [number, number];
  places: [Place, Place];
}

interface Search {
  boxes: readonly Bounds[];
  found: Crossing[];
}

/** Pipes that cross this near an end merely meet there. */
const AT_END = 1e-6;
/** With more changed pipes than this, a new sweep is quicker. */
const FEW_PIPES = 40;

/** Where two sewers cross in plan with no manhole. After an edit, only the pipes that it touched are searched again. */
export function crossingsOf({ network, cache }: Job, pipes: readonly Pipe[]): Crossing[] {
  if (pipes.every(({ link }) => link.existing)) return [];
  // A pipe's bounds are measured anew whenever it or one of its nodes changes.
  const boxes = pipes.map(({ bounds }) => bounds);
  const last = memoize<Search>(cache, 'sewer crossings')(0, [boxes.length], () => ({ boxes: [], found: [] }));
  const changed = new Set<number>();
  boxes.forEach((box, i) => box !== last.boxes[i] && changed.size <= FEW_PIPES && changed.add(i));
  const isFew = changed.size <= FEW_PIPES;
  const found = isFew ? last.found.filter(({ pair }) => !pair.some((i) => changed.has(i))) : [];
  const search = (i: number, j: number) => {
    const [first, second] = i < j ? [i, j] : [j, i];
    if (!canCross(pipes[first].link, pipes[second].link)) return;
    for (const places of placesCrossed(network, pipes[first].link, pipes[second].link))
      found.push({ pair: [first, second], places });
  };
  if (isFew) forEachOverlapOf(changed, boxes, search);
  else forEachOverlap(boxes, search);
  found.sort((a, b) => a.pair[0] - b.pair[0] || a.pair[1] - b.pair[1]);
  Object.assign(last, { boxes, found });
  return found;
}

function canCross(a: Link, b: Link): boolean {
  const meet = a.from === b.from || a.from === b.to || a.to === b.from || a.to === b.to;
  return !(a.existing && b.existing) && (!meet || a.bends.length + b.bends.length > 0);
}

function placesCrossed(network: Network, first: Link, second: Link): [Place, Place][] {
  const a = network.path(first);
  const b = network.path(second);
  const found: [Place, Place][] = [];
  for (let i = 1; i < a.length; i++) {
    for (let j = 1; j < b.length; j++) {
      const onFirst = crossing(a[i - 1], a[i], b[j - 1], b[j]);
      const onSecond = onFirst && crossing(b[j - 1], b[j], a[i - 1], a[i]);
      if (onFirst && onSecond)
        found.push([
          { link: first, share: shareAt(a, i, onFirst) },
          { link: second, share: shareAt(b, j, onSecond) },
        ]);
    }
  }
  return found.filter(([{ share }]) => share > AT_END && share < 1 - AT_END);
}
