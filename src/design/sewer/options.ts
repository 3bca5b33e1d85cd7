import { SPACING_TOLERANCE } from '../../model/tolerances';
import { SAME_DIAMETER, type PipeSize } from '../../standards/catalogue';
import { LEVEL_TOLERANCE } from '../../standards/sewer-checks';
import { bestArrival } from './arrival';
import { LOW_DRY_START, pipeFault } from './faults';
import { GradeLines, type Line } from './grade-lines';
import { compareScores, type Option, type SewerProblem, type Reach, type SoftConstraints } from './problem';
import { allowedRanges, flattest, withoutFormula, type SlopeLimits, type SlopeRange } from './slope-limits';

/** Sizes tried past the first that has capacity to spare; a bigger pipe seldom runs flatter after that. */
const SPARE_SIZES = 3;
const BEYOND_ANY_SLOPE = 1;

interface Candidate {
  size: PipeSize;
  limits: SlopeLimits;
  ranges: SlopeRange[];
}

/** Lowering a start flattens the pipe and deepens its flow a little, so it may take a few tries to get under a level. */
const MOST_LOWERINGS = 5;
const NO_FLOORS: readonly number[] = [];

/** Every way worth trying to lay a reach below the options of its inlets. */
export function optionsFor(
  problem: SewerProblem,
  reach: Reach,
  inletOptions: readonly (readonly Option[])[],
  softConstraints: SoftConstraints = {},
): Option[] {
  const { floors = [], highestUp = Infinity, highestWater = Infinity } = softConstraints;
  const isHeldUp = floors.length > 0 || reach.fixedDown !== undefined;
  const options: Option[] = [];
  const add = (option: Option, limits: SlopeLimits) => {
    if (!isSameLine(option, options[options.length - 1]))
      options.push(scored(problem, reach, limits, inletOptions, softConstraints, option));
  };
  for (const { size, ranges, limits } of candidates(problem, reach, inletOptions, isHeldUp)) {
    const ceilings = ceilingsFor(reach, size, inletOptions, highestUp);
    const waterOver = waterLevelOf(reach, size);
    const clearDepth = (problem.clearRatio ?? 1) * size.diameter;
    for (const range of ranges) {
      const lines = new GradeLines(reach, size, range);
      for (const ceiling of ceilings) {
        for (const line of lines.under(ceiling, floors)) {
          const highest = placed(size, range[1], line, waterOver);
          // A line that holds to a fixed level downstream may be worth a wet dry start.
          if (isHeldUp || reach.fixedUp !== undefined) add(highest, limits);
          if (reach.fixedUp !== undefined) continue;
          const underDryStarts = loweredUnder(highestWater, highest, lines, waterOver);
          add(underDryStarts, limits);
          // With crowns matched, an inlet of this size is clear of water up to this level, and a smaller one too.
          add(loweredUnder(line.up + clearDepth, underDryStarts, lines, waterOver), limits);
        }
      }
    }
  }
  return options;
}

type WaterLevel = (line: Line) => number;

const isSameLine = (a: Option, b: Option | undefined) =>
  a.size === b?.size &&
  a.steepest === b.steepest &&
  a.invertUp === b.invertUp &&
  a.invertDown === b.invertDown;

/** An option that has yet to be scored. */
function placed(size: PipeSize, steepest: number, line: Line, waterOver: WaterLevel): Option {
  return {
    size,
    invertUp: line.up,
    invertDown: line.down,
    water: waterOver(line),
    steepest,
    cost: 0,
    fault: 0,
  };
}

/** The highest that the water can stand in a reach's manhole, for each line in one size. */
function waterLevelOf({ inlets, fixedWater, headDepth }: Reach, size: PipeSize): WaterLevel {
  if (fixedWater !== undefined) return () => fixedWater;
  const depthAt = inlets.length ? headDepth?.(size) : undefined;
  return depthAt ? ({ up, down }) => up + depthAt(up - down) : () => -Infinity;
}

/** The option itself if its water keeps under a level; else one that starts as much lower as that takes. */
function loweredUnder(level: number, first: Option, lines: GradeLines, waterOver: WaterLevel): Option {
  let option = first;
  for (let tries = 0; tries < MOST_LOWERINGS && option.water - level > LEVEL_TOLERANCE; tries++) {
    const line = lines.under(option.invertUp - (option.water - level), NO_FLOORS)[0];
    option = placed(option.size, option.steepest, line, waterOver);
  }
  return option;
}

/** Fills in an option's cost and fault, with those of the best arrival of each inlet. */
function scored(
  problem: SewerProblem,
  reach: Reach,
  limits: SlopeLimits,
  inletOptions: readonly (readonly Option[])[],
  { lowestUp = -Infinity, highestWater = Infinity }: SoftConstraints,
  option: Option,
): Option {
  const { size, invertUp: up, invertDown: down, water } = option;
  option.fault = pipeFault(problem, reach, size, limits, up, down);
  if (up < lowestUp - LEVEL_TOLERANCE || water > highestWater + LEVEL_TOLERANCE)
    option.fault += LOW_DRY_START;
  option.cost = reach.paysPipe ? problem.costs.pipe(reach, size, up, down) : 0;
  if (reach.paysManhole && reach.ground)
    option.cost += problem.costs.manhole(size, reach.ground.up - up, reach.site);
  const outlet = { invert: up, diameter: size.diameter, water };
  for (let i = 0; i < inletOptions.length; i++) {
    const arrival = bestArrival(problem, reach.inlets[i], inletOptions[i], outlet);
    option.fault += arrival.fault;
    option.cost += arrival.cost;
  }
  return option;
}

/** The sizes to try. Above a fixed level, the formula's slope may have to give way to the rule's. */
function candidates(
  problem: SewerProblem,
  reach: Reach,
  inletOptions: readonly (readonly Option[])[],
  isHeldUp: boolean,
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
  const spans = (size: PipeSize) => length <= problem.maxSpacing(size, reach) + SPACING_TOLERANCE;
  const groundSlope = ground ? (ground.up - ground.down) / length : 0;
  const needed = Math.max(
    reach.fixedSlope ?? groundSlope,
    ((reach.fixedUp ?? 0) - (reach.fixedDown ?? Infinity)) / length,
  );

  const found: Candidate[] = [];
  let spare = 0;
  for (const size of sizes) {
    const last = size === sizes[sizes.length - 1];
    if (size.diameter < smallestInlet - SAME_DIAMETER && !last) continue;
    const limits = reach.slopeLimits(size);
    const smaller = found[found.length - 1];
    const isSmallerEnough =
      smaller && !isHeldUp && smaller.size.diameter >= largestInlet - SAME_DIAMETER && spans(smaller.size);
    if (isSmallerEnough && problem.costs.growWithSize && gainsNothing(limits, smaller.limits)) break;
    const ranges = allowedRanges(limits);
    if (isHeldUp && flattest(withoutFormula(limits)) < flattest(limits))
      ranges.push(...allowedRanges(withoutFormula(limits)));
    if (last && (!ranges.length || limits.capacity > limits.cleansing)) {
      // With no bigger pipe to turn to, capacity or velocity may have to give way.
      if (!ranges.length) ranges.push([Math.max(limits.capacity, limits.cleansing), Infinity]);
      ranges.push([limits.cleansing, Math.max(limits.cleansing, limits.steepest)]);
    }
    if (!ranges.length) continue;
    const previous = smaller?.limits;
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

/** Whether a smaller size has capacity to spare, and can take every slope that this one can. */
function gainsNothing(limits: SlopeLimits, smaller: SlopeLimits): boolean {
  const isUnhindered = !smaller.barred && smaller.steepest > BEYOND_ANY_SLOPE;
  return isUnhindered && smaller.capacity <= smaller.cleansing && smaller.cleansing <= limits.cleansing;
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
