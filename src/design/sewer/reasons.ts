import { SPACING_TOLERANCE } from '../../model/tolerances';
import { SAME_DIAMETER } from '../../standards/catalogue';
import type { Placement } from '../../standards/sewer-checks';
import type { Kept } from '../job';
import { leastDepth } from './ground-shape';
import type { Choice, SewerProblem, Reach } from './problem';
import type { SlopeLimits } from './slope-limits';

/** Why each value of a pipe is what it is. The slope's reason is written to GeoJSON as `governed_by`. */
export interface Reasons {
  size: Kept | 'min_diameter' | 'upstream' | 'capacity' | 'max_spacing' | 'least_cost';
  slope:
    | Kept
    | SlopeLimits['cleansingRule']
    | 'max_depth_ratio'
    | 'max_depth_ratio_supercritical'
    | 'max_velocity'
    | 'min_cover'
    | 'water_crossing'
    | 'spare_drop'
    | 'fixed_level';
  up:
    | Kept
    | 'min_cover'
    | 'manhole_depth'
    | 'inlet'
    | 'inlet_clear'
    | 'dry_start'
    | 'ground_ahead'
    | 'water_crossing'
    | 'fixed_level';
  down: Kept | 'min_cover' | 'manhole_depth' | 'slope';
}

/** Two roundings to the millimetre. */
const CLOSE = 0.0021;
const close = (a: number, b: number) => Math.abs(a - b) < CLOSE;

/** Reads the reasons off a laid pipe: whichever limit it lies against is the one that set it. */
export function reasonsFor(
  problem: SewerProblem,
  reach: Reach,
  choice: Choice,
  inlets: readonly Placement[],
  kept: Kept,
  sizeIsKept: boolean,
): Reasons {
  const { size, invertUp, invertDown } = choice;
  const { fixedUp, fixedDown, fixedSlope, ground } = reach;
  const bury = reach.cover + size.diameter + size.wall;
  const touches = !!ground && close(leastDepth(ground, invertUp, invertDown), bury);

  const [upDepth, downDepth] = reach.leastDepths?.(size) ?? [0, 0];
  const endsAtLeastDepth = !!ground && close(ground.down - downDepth, invertDown);

  function slope(): Reasons['slope'] {
    if (fixedSlope !== undefined || (fixedUp !== undefined && fixedDown !== undefined)) return kept;
    if (choice.eased) return 'spare_drop';
    const limits = reach.slopeLimits(size);
    const at = (limit: number) => close(limit * reach.length, invertUp - invertDown);
    if (limits.capacity > limits.cleansing && at(limits.capacity)) return 'max_depth_ratio';
    if (at(limits.cleansing)) return limits.cleansingRule;
    if (at(limits.steepest)) return 'max_velocity';
    if (limits.barred?.some(at)) return 'max_depth_ratio_supercritical';
    return (touches || endsAtLeastDepth) && fixedDown === undefined ? 'min_cover' : 'fixed_level';
  }

  function up(): Reasons['up'] {
    if (fixedUp !== undefined || !ground) return kept;
    if (close(ground.up - bury, invertUp)) return 'min_cover';
    if (close(ground.up - upDepth, invertUp)) return 'manhole_depth';
    const meets = (inlet: Placement) =>
      close(inlet.invertDown - Math.max(0, size.diameter - inlet.size.diameter), invertUp);
    if (inlets.some(meets)) return 'inlet';
    const isJustClear = (inlet: Placement) =>
      close(inlet.invertDown + (problem.clearRatio ?? 1) * inlet.size.diameter, choice.water);
    if (inlets.some(isJustClear)) return 'inlet_clear';
    if (fixedDown !== undefined) return 'fixed_level';
    if (reach.dryStarts && (!touches || close(choice.water, reach.softConstraints?.highestWater ?? NaN)))
      return 'dry_start';
    return touches || endsAtLeastDepth ? 'ground_ahead' : 'fixed_level';
  }

  function down(): Reasons['down'] {
    if (fixedDown !== undefined || !ground) return kept;
    if (endsAtLeastDepth) return 'manhole_depth';
    return close(ground.down - bury, invertDown) ? 'min_cover' : 'slope';
  }

  function whySize(): Reasons['size'] {
    if (sizeIsKept) return kept;
    const smaller = reach.sizes[reach.sizes.indexOf(size) - 1];
    if (!smaller) return 'min_diameter';
    if (inlets.some((inlet) => inlet.size.diameter > smaller.diameter + SAME_DIAMETER)) return 'upstream';
    if (reach.slopeLimits(smaller).capacity * reach.length > invertUp - invertDown) return 'capacity';
    const length = reach.length - SPACING_TOLERANCE;
    return length > problem.maxSpacing(smaller, reach) && length <= problem.maxSpacing(size, reach)
      ? 'max_spacing'
      : 'least_cost';
  }

  return { size: whySize(), slope: slope(), up: up(), down: down() };
}
