import { chainages } from '../../geo/length';
import { PathIndex, type OnPath } from '../../geo/path-index';
import { turnBetween } from '../../geo/plane';
import type { Key, Link } from '../../model/elements';
import { finding } from '../../standards/findings';
import type { LaidSewer } from '../../standards/sewer-checks';
import type { Job } from '../job';
import { recall } from '../memory';
import type { SewerResult } from '../results';
import type { Pipe } from './pipe';

/** What keeps every hydraulic rule, and still cannot be built as it is drawn. What is built already is not judged. */

type Sewers = ReadonlyMap<Key, SewerResult>;

/** A place on a sewer, as a share of its length. */
interface Place {
  link: Link;
  share: number;
}

/** Room for the bedding of the upper pipe. */
const LEAST_GAP = 0.1;
/** A benched channel guides slow flow through the first of these angles, and fast flow through the second. */
const SHARPEST_TURN = 120;
const SHARPEST_FAST_TURN = 45;
const FAST_VELOCITY = 3;

export function checkClashes(job: Job, pipes: readonly Pipe[], sewers: Sewers): void {
  for (const pipe of pipes) {
    checkOverlap(job, pipe);
    checkTurn(job, pipe, sewers);
  }
  for (const [first, second] of crossingsOf(job, pipes)) {
    const [place, other] = first.link.existing ? [second, first] : [first, second];
    const gap = gapBetween(place, other, sewers);
    if (gap < LEAST_GAP)
      job.findings.push({
        ...finding('sewers_clash', place.link.key, gap, LEAST_GAP),
        other: other.link.key,
      });
  }
}

function checkOverlap({ nodes, findings }: Job, { link, length }: Pipe): void {
  const radiusAt = (key: Key) => (nodes.get(key)?.manholeDiameter ?? 0) / 2;
  const taken = radiusAt(link.from) + radiusAt(link.to);
  if (!link.existing && length < taken) findings.push(finding('manholes_overlap', link.key, length, taken));
}

function checkTurn({ findings }: Job, { link, next, bearings }: Pipe, sewers: Sewers): void {
  if (next?.link.kind !== 'sewer' || (link.existing && next.link.existing)) return;
  const turn = turnBetween(bearings[1], next.bearings[0]);
  const inlet = turn > SHARPEST_FAST_TURN ? sewers.get(link.key) : undefined;
  if (!inlet?.laid?.hydraulics || inlet.drop) return;
  const limit = inlet.laid.hydraulics.velocity > FAST_VELOCITY ? SHARPEST_FAST_TURN : SHARPEST_TURN;
  if (turn > limit) findings.push({ ...finding('sharp_turn', link.to, turn, limit), other: link.key });
}

/** Where two sewers cross in plan with no manhole. */
function crossingsOf({ network, memory }: Job, pipes: readonly Pipe[]): [Place, Place][] {
  if (pipes.every(({ link }) => link.existing)) return [];
  // A pipe's bearings are measured anew whenever it or one of its nodes changes.
  const from = pipes.map(({ bearings }) => bearings);
  return recall<[Place, Place][]>(memory, 'sewer crossings')(0, from, () => {
    const links = pipes.map(({ link }) => link);
    const placeOf = ({ item, segment, share }: OnPath<Link>): Place => {
      const marks = chainages(network.path(item));
      const chainage = marks[segment] + share * (marks[segment + 1] - marks[segment]);
      return { link: item, share: chainage / marks[marks.length - 1] };
    };
    return new PathIndex(links, (link) => network.path(link))
      .crossings((a, b) => !(a.existing && b.existing))
      .map(([first, second]) => [placeOf(first), placeOf(second)]);
  });
}

/** The clear height between two barrels; negative where they cut each other. */
function gapBetween(first: Place, second: Place, sewers: Sewers): number {
  const [a, b] = [first, second].map(({ link, share }) => barrelAt(sewers.get(link.key)?.laid, share));
  return a && b ? Math.max(a.bottom - b.top, b.bottom - a.top) : Infinity;
}

function barrelAt(laid: LaidSewer | undefined, share: number) {
  if (!laid) return undefined;
  const invert = laid.invertUp + (laid.invertDown - laid.invertUp) * share;
  return { bottom: invert - laid.size.wall, top: invert + laid.size.diameter + laid.size.wall };
}
