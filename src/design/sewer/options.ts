import { SPACING_TOLERANCE } from '../../model/ranges';
import { SAME_DIAMETER, type PipeSize } from '../../standards/catalogue';
import { LEVEL_TOLERANCE } from '../../standards/sewer-checks';
import { bestArrival } from './arrival';
import { LOW_DRY_START, pipeFault } from './faults';
import { GradeLines } from './grade-lines';
import { compareScores, type Option, type Problem, type Reach, type Wishes } from './reach';
import { allowedRanges, type SlopeLimits, type SlopeRange } from './slope-limits';

/** Sizes tried past the first that has capacity to spare; a bigger pipe seldom runs flatter after that. */
const SPARE_SIZES = 3;

interface Candidate {
  size: PipeSize;
  limits: SlopeLimits;
  ranges: SlopeRange[];
}

/** Every way worth trying to lay a reach below the options of its inlets. */
export function optionsFor(
  problem: Problem,
  reach: Reach,
  inletOptions: readonly (readonly Option[])[],
  { floors = [], highestUp = Infinity, lowestUp = -Infinity }: Wishes = {},
): Option[] {
  const options: Option[] = [];
  for (const { size, limits, ranges } of candidates(problem, reach, inletOptions)) {
    const ceilings = ceilingsFor(reach, size, inletOptions, highestUp);
    for (const range of ranges) {
      const lines = new GradeLines(reach, size, range);
      let last: Option | undefined;
      for (const ceiling of ceilings) {
        for (const { up, down } of lines.under(ceiling, floors)) {
          if (up === last?.invertUp && down === last.invertDown) continue;
          let fault = pipeFault(problem, reach, size, limits, up, down);
          if (up < lowestUp - LEVEL_TOLERANCE) fault += LOW_DRY_START;
          let cost = reach.paysPipe ? problem.costs.pipe(reach, size, up, down) : 0;
          if (reach.paysManhole && reach.ground) {
            cost += problem.costs.manhole(size.diameter, reach.ground.up - up);
          }
          for (let i = 0; i < inletOptions.length; i++) {
            const arrival = bestArrival(problem, reach.inlets[i], inletOptions[i], up, size.diameter);
            fault += arrival.fault;
            cost += arrival.cost;
          }
          last = { size, invertUp: up, invertDown: down, cost, fault, steepest: range[1] };
          options.push(last);
        }
      }
    }
  }
  return options;
}

function candidates(
  problem: Problem,
  reach: Reach,
  inletOptions: readonly (readonly Option[])[],
): Candidate[] {
  const { sizes, length, ground } = reach;
  let smallestInlet = 0;
  let largestInlet = 0;
  for (const options of inletOptions) {
    let smallest = Infinity;
    for (const { size } of options) {
      smallest = Math.min(smallest, size.diameter);
      largestInlet = Math.max(largestInlet, size.diameter);
    }
    smallestInlet = Math.max(smallestInlet, smallest);
  }
  const spans = (size: PipeSize) => length <= problem.maxSpacing(size) + SPACING_TOLERANCE;
  const groundSlope = ground ? (ground.up - ground.down) / length : 0;
  const needed = Math.max(
    reach.fixedSlope ?? groundSlope,
    ((reach.fixedUp ?? 0) - (reach.fixedDown ?? Infinity)) / length,
  );

  const found: Candidate[] = [];
  let spare = 0;
  for (const [i, size] of sizes.entries()) {
    const last = i === sizes.length - 1;
    if (size.diameter < smallestInlet - SAME_DIAMETER && !last) continue;
    const limits = reach.slopeLimits(size);
    const ranges = allowedRanges(limits);
    if (last && (!ranges.length || limits.capacity > limits.cleansing)) {
      // With no bigger pipe to turn to, capacity or velocity may have to give way.
      if (!ranges.length) ranges.push([Math.max(limits.capacity, limits.cleansing), Infinity]);
      ranges.push([limits.cleansing, Math.max(limits.cleansing, limits.steepest)]);
    }
    if (!ranges.length) continue;
    const previous = found.at(-1)?.limits;
    found.push({ size, limits, ranges });

    if (last || limits.capacity > limits.cleansing) continue;
    spare++;
    const flattens = !previous || limits.cleansing < Math.max(previous.cleansing, previous.capacity);
    const tooFast = needed > Math.min(limits.steepest, limits.barred?.[0] ?? Infinity);
    const worthMore =
      (spare <= SPARE_SIZES && (flattens || tooFast)) ||
      size.diameter < largestInlet - SAME_DIAMETER ||
      !problem.costs.growWithSize ||
      (!spans(size) && spans(sizes[sizes.length - 1]));
    if (!worthMore) break;
  }
  return found;
}

/** The starting levels at which the choice among the inlets' options changes, highest first. */
function ceilingsFor(
  reach: Reach,
  size: PipeSize,
  inletOptions: readonly (readonly Option[])[],
  highestUp: number,
): number[] {
  if (reach.fixedUp !== undefined || !reach.ground) return [Infinity];
  let top = Math.min(
    highestUp,
    reach.lowestOtherInlet ?? Infinity,
    reach.ground.up - reach.cover - size.diameter - size.wall,
  );
  const levels: number[] = [];
  for (const options of inletOptions) {
    const fitting = options.filter((option) => option.size.diameter <= size.diameter + SAME_DIAMETER);
    let highest = -Infinity;
    let best: Option | undefined;
    for (const option of fitting.length ? fitting : options) {
      const level = option.invertDown - Math.max(0, size.diameter - option.size.diameter);
      highest = Math.max(highest, level);
      // Options come highest crown first, so one that is no better than the last adds nothing.
      if (best && fitting.length && compareScores(option, best) >= 0) continue;
      best = option;
      levels.push(level);
    }
    top = Math.min(top, highest);
  }
  return [top, ...levels.filter((level) => level < top).sort((a, b) => b - a)];
}
