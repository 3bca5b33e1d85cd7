import { LEVEL_TOLERANCE } from '../../standards/sewer-checks';
import { junctionFault } from './faults';
import { greatestDepth } from './ground-shape';
import {
  compareScores,
  floorMm,
  SAME_FAULT,
  type Option,
  type Outlet,
  type SewerProblem,
  type Reach,
  type Score,
} from './problem';

export interface Arrival extends Score {
  option: Option;
  /** Below the option's own when the pipe is steepened to spare a drop structure. */
  invertDown: number;
}

export const needsDrop = (step: number, dropAbove: number) => step > dropAbove + LEVEL_TOLERANCE;

/** The best of an inlet's options for an outlet, drop included. */
export function bestArrival(
  problem: SewerProblem,
  inlet: Reach,
  options: readonly Option[],
  outlet: Outlet,
): Arrival {
  let best: Arrival = { option: options[0], invertDown: NaN, cost: Infinity, fault: Infinity };
  for (const option of options) {
    if (compareScores(option, best) >= 0) continue;
    const fault = option.fault + junctionFault(problem, option, outlet);
    if (fault > best.fault + SAME_FAULT) continue;
    const arrival = { option, invertDown: option.invertDown, cost: option.cost, fault };
    if (needsDrop(option.invertDown - outlet.invert, problem.dropAbove))
      bringDown(problem, inlet, arrival, outlet);
    if (compareScores(arrival, best) < 0) best = arrival;
  }
  return best;
}

/** Adds the cost of a drop structure, or of steepening the pipe where that is cheaper. */
function bringDown(
  problem: SewerProblem,
  inlet: Reach,
  arrival: Arrival,
  { invert, diameter = 0, water }: Outlet,
): void {
  const { option } = arrival;
  const drop = problem.costs.drop(option.invertDown - invert);
  const eased = floorMm(invert + problem.dropAbove);
  const mayEase = eased + option.size.diameter >= invert + diameter && eased >= water;
  const easing = mayEase ? easingCost(problem, inlet, option, eased) : Infinity;
  if (easing < drop) arrival.invertDown = eased;
  arrival.cost += Math.min(easing, drop);
}

/** The extra trench to bring a pipe's end down to a level; infinite where that is not allowed. */
function easingCost({ costs, maxDepth }: SewerProblem, reach: Reach, option: Option, level: number): number {
  const { size, invertUp, invertDown, steepest } = option;
  if (reach.fixedDown !== undefined || reach.fixedSlope !== undefined || !reach.ground) return Infinity;
  if ((invertUp - level) / reach.length > steepest) return Infinity;
  if (greatestDepth(reach.ground, invertUp, level) > maxDepth) return Infinity;
  return costs.pipe(reach, size, invertUp, level) - costs.pipe(reach, size, invertUp, invertDown);
}
