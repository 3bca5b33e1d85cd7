import { isLocked, type Key, type Node } from '../../model/elements';
import { SHORTEST_PIPE } from '../../model/tolerances';
import { manningFor } from '../../standards/sewer-limits';
import { keeps, keepsSize, type Job } from '../job';
import type { Pipe } from './pipe';
import { toMicron, type Reach } from './problem';
import { clearRatioOf } from './water-bounds';
import { conduitOf, peakFlow, pipeWater } from './water-levels';
import type { SizeChooser } from './size-rules';

export const lockedInvert = (node: Node) => (isLocked(node, 'invert') ? node.invert : undefined);

/** The inverts and the slope that locks, or check mode, leave no choice in. */
export function fixedLevels(
  job: Job,
  { link, carries, length }: Pipe,
): Pick<Reach, 'fixedUp' | 'fixedDown' | 'fixedSlope'> {
  const fixedSlope = isLocked(link, 'slope') ? link.slope : undefined;
  const own = keeps(job, link, 'invertUp') ? link.invertUp : undefined;
  const up = own ?? (carries ? lockedInvert(job.network.node(link.from)) : undefined);
  const down = keeps(job, link, 'invertDown') ? link.invertDown : undefined;
  if (fixedSlope === undefined) return { fixedUp: up, fixedDown: down, fixedSlope };
  return {
    fixedUp: up ?? (down === undefined ? undefined : toMicron(down + fixedSlope * length)),
    fixedDown: down ?? (up === undefined ? undefined : toMicron(up - fixedSlope * length)),
    fixedSlope,
  };
}

/**
 * The water in the manholes of pipes that are fixed whole, such as an existing trunk, with the backwater of the
 * fixed pipes and the outfall below them. Where a designed pipe follows, it is taken to keep them just clear.
 */
export function fixedWaterLevels(job: Job, order: readonly Pipe[], sizesOf: SizeChooser): Map<Key, number> {
  const rules = job.basis.sewer;
  const levels = new Map<Key, number>();
  for (const pipe of order.toReversed()) {
    const { link, length, next } = pipe;
    if (link.kind !== 'sewer' || !keepsSize(job, link) || length < SHORTEST_PIPE) continue;
    const { fixedUp: invertUp, fixedDown: invertDown } = fixedLevels(job, pipe);
    const [size] = link.specialSection ? [] : sizesOf(link);
    if (!size || invertUp === undefined || invertDown === undefined) continue;
    const justClear =
      next?.link.kind === 'sewer' ? invertDown + clearRatioOf(rules) * size.diameter : -Infinity;
    const tail = Math.max(levels.get(next?.link.key ?? NaN) ?? justClear, pipe.tailwater);
    const conduit = conduitOf(length, { size, invertUp, invertDown }, manningFor(rules, link, size));
    levels.set(link.key, pipeWater(conduit, peakFlow(rules, pipe), pipe.loss, tail).headLevel);
  }
  return levels;
}
