import { turnBetween } from '../../geo/plane';
import type { Key } from '../../model/elements';
import { finding } from '../../standards/findings';
import type { LaidSewer } from '../../standards/sewer-checks';
import type { Job } from '../job';
import type { SewerResult } from '../results';
import type { Pipe } from './pipe';
import { crossingsOf, type Place } from './plan-crossings';

/** What keeps every hydraulic rule, and still cannot be built as it is drawn. What is built already is not judged. */

type Sewers = ReadonlyMap<Key, SewerResult>;

/** Room for the bedding of the upper pipe. */
const LEAST_GAP = 0.1;
/** A benched channel guides slow flow through the first of these angles, and fast flow through the second. */
const SHARPEST_TURN = 120;
const SHARPEST_FAST_TURN = 45;
const FAST_VELOCITY = 3;
/** Of the widest manhole that the settings allow. */
const WIDEST_RADIUS = 5;

export function checkClashes(job: Job, pipes: readonly Pipe[], sewers: Sewers): void {
  for (const pipe of pipes) {
    checkOverlap(job, pipe);
    checkTurn(job, pipe, sewers);
  }
  for (const { places } of crossingsOf(job, pipes)) {
    const [place, other] = places[0].link.existing ? places.toReversed() : places;
    const gap = gapBetween(place, other, sewers);
    if (gap < LEAST_GAP)
      job.findings.push({
        ...finding('sewers_clash', place.link.key, gap, LEAST_GAP),
        other: other.link.key,
      });
  }
}

function checkOverlap({ nodes, findings }: Job, { link, length }: Pipe): void {
  if (length > 2 * WIDEST_RADIUS) return;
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
