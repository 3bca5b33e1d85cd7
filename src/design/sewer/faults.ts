import { SPACING_TOLERANCE } from '../../model/tolerances';
import { SAME_DIAMETER, type PipeSize } from '../../standards/catalogue';
import { LEVEL_TOLERANCE, RELATIVE_TOLERANCE, type Placement } from '../../standards/sewer-checks';
import { greatestDepth, leastDepth } from './ground-shape';
import type { Outlet, SewerProblem, Reach } from './problem';
import type { SlopeLimits } from './slope-limits';

/**
 * What "nearest" means when no design obeys every rule. Each broken rule scores a fixed part and a part that
 * grows with the breach. The rules that are cheapest to cure on site score least, and so give way first.
 */
const CROWNS = 0.1;
export const LOW_DRY_START = 0.1;
const FORMULA = 0.05;
const SHALLOW_MANHOLE = 0.05;
const BACKWATER = 0.1;
const SPACING = 1;
const DEPTH = 2;
const DROWNED = 3;
const SHRINKING = 4;
const VELOCITY = 5;
const CLEANSING = 5;
const COVER = 5;
const CAPACITY = 30;
const STEP_UP = 1000;
const ABOVE_GROUND = 5000;
const UPHILL = 1e6;

const shortfall = (value: number, least: number) =>
  value < least * (1 - RELATIVE_TOLERANCE / 2) ? 1 - value / least : 0;

export function pipeFault(
  problem: SewerProblem,
  reach: Reach,
  size: PipeSize,
  limits: SlopeLimits,
  up: number,
  down: number,
) {
  const slope = (up - down) / reach.length;
  let fault = reach.length > problem.maxSpacing(size, reach) + SPACING_TOLERANCE ? SPACING : 0;

  if (slope <= 0) {
    fault += UPHILL;
  } else {
    const silting = shortfall(slope, limits.required);
    const overfull = shortfall(slope, limits.capacity);
    const scouring = shortfall(limits.steepest, slope);
    if (silting) fault += CLEANSING + 20 * silting;
    else if (shortfall(slope, limits.cleansing)) fault += FORMULA;
    if (overfull) fault += CAPACITY + 100 * overfull;
    if (scouring) fault += VELOCITY + 20 * scouring;
    if (limits.barred && shortfall(limits.barred[0], slope) && shortfall(slope, limits.barred[1]))
      fault += VELOCITY;
  }

  if (reach.ground) {
    const cover = leastDepth(reach.ground, up, down) - size.diameter - size.wall;
    const tooDeep = greatestDepth(reach.ground, up, down) - problem.maxDepth;
    if (cover < reach.cover - LEVEL_TOLERANCE) fault += COVER + 10 * (reach.cover - cover);
    if (cover < -LEVEL_TOLERANCE) fault += ABOVE_GROUND;
    if (reach.ground.up - up < (reach.leastDepths?.(size)[0] ?? 0) - LEVEL_TOLERANCE)
      fault += SHALLOW_MANHOLE;
    if (tooDeep > LEVEL_TOLERANCE) fault += DEPTH + tooDeep;
  }
  return fault;
}

/** Between an inlet and the outlet, or the manhole floor, that takes its flow. */
export function junctionFault({ clearRatio = 1 }: SewerProblem, inlet: Placement, outlet: Outlet): number {
  const { invert: level, diameter, water } = outlet;
  const shrinking = diameter !== undefined && inlet.size.diameter > diameter + SAME_DIAMETER ? SHRINKING : 0;
  if (level > inlet.invertDown + LEVEL_TOLERANCE)
    return shrinking + STEP_UP + 100 * (level - inlet.invertDown);
  const crownStep = diameter === undefined ? 0 : level + diameter - inlet.invertDown - inlet.size.diameter;
  // These two do not grow with the breach, so that nothing is spent on an inlet that stays under water.
  const depth = water - inlet.invertDown - LEVEL_TOLERANCE;
  const flooding =
    depth > inlet.size.diameter ? DROWNED : depth > clearRatio * inlet.size.diameter ? BACKWATER : 0;
  return shrinking + flooding + (crownStep > LEVEL_TOLERANCE ? CROWNS : 0);
}
