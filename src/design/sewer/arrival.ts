import { LEVEL_TOLERANCE } from '../../standards/sewer-checks';
import { junctionFault } from './faults';
import { greatestDepth } from './ground-shape';
import {
  compareScores,
  floorMm,
  type Option,
  type Outlet,
  type Problem,
  type Reach,
  type Score,
} from './reach';

export interface Arrival extends Score {
  option: Option;
  /** Below the option's own when the pipe is steepened to spare a drop structure. */
  invertDown: number;
}

export const needsDrop = (step: number, dropAbove: number) => step > dropAbove + LEVEL_TOLERANCE;

/** The best of an inlet's options for an outlet, drop included. */
export function bestArrival(
  problem: Problem,
  inlet: Reach,
  options: readonly Option[],
  outlet: Outlet,
): Arrival {
  const { invert: level, diameter, water } = outlet;
  const best: Arrival = { option: options[0], invertDown: NaN, cost: Infinity, fault: Infinity };
  for (const option of options) {
    if (compareScores(option, best) >= 0) continue;
    const score = { cost: option.cost, fault: option.fault + junctionFault(problem, option, outlet) };
    let { invertDown } = option;
    if (needsDrop(invertDown - level, problem.dropAbove)) {
      const drop = problem.costs.drop(invertDown - level);
      const eased = floorMm(level + problem.dropAbove);
      const easing = easingCost(problem, inlet, option, eased);
      const crownsHold = eased + option.size.diameter >= level + (diameter ?? 0);
      if (easing < drop && crownsHold && eased >= water) invertDown = eased;
      score.cost += invertDown === eased ? easing : drop;
    }
    if (compareScores(score, best) >= 0) continue;
    best.option = option;
    best.invertDown = invertDown;
    best.cost = score.cost;
    best.fault = score.fault;
  }
  return best;
}

/** The extra trench to bring a pipe's end down to a level; infinite where that is not allowed. */
function easingCost({ costs, maxDepth }: Problem, reach: Reach, option: Option, level: number): number {
  const { size, invertUp, invertDown, steepest } = option;
  if (reach.fixedDown !== undefined || reach.fixedSlope !== undefined || !reach.ground) return Infinity;
  if ((invertUp - level) / reach.length > steepest) return Infinity;
  if (greatestDepth(reach.ground, invertUp, level) > maxDepth) return Infinity;
  return costs.pipe(reach, size, invertUp, level) - costs.pipe(reach, size, invertUp, invertDown);
}
