import { SAME_DIAMETER, type PipeSize } from '../../standards/catalogue';
import { LEVEL_TOLERANCE } from '../../standards/sewer-checks';
import { bestArrival } from './arrival';
import { candidates } from './candidates';
import { LOW_DRY_START, pipeFault } from './faults';
import { GradeLines, type Line } from './grade-lines';
import { compareScores, type Option, type SewerProblem, type Reach, type SoftConstraints } from './problem';
import { type SlopeLimits } from './slope-limits';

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
