import { SPACING_TOLERANCE } from '../../model/tolerances';
import { SAME_DIAMETER, type PipeSize } from '../../standards/catalogue';
import { type Option, type SewerProblem, type Reach } from './problem';
import { allowedRanges, flattest, withoutFormula, type SlopeLimits, type SlopeRange } from './slope-limits';

/** Sizes tried past the first that has capacity to spare; a bigger pipe seldom runs flatter after that. */
const SPARE_SIZES = 3;
const BEYOND_ANY_SLOPE = 1;

interface Candidate {
  size: PipeSize;
  limits: SlopeLimits;
  ranges: SlopeRange[];
}

/** The sizes worth trying for a reach, smallest first, each with the slopes that it may take. */
export function candidates(
  problem: SewerProblem,
  reach: Reach,
  inletOptions: readonly (readonly Option[])[],
  isHeldUp: boolean,
): Candidate[] {
  const { sizes, length } = reach;
  const { smallestInlet, largestInlet } = inletDiameters(inletOptions);
  const spans = (size: PipeSize) => length <= problem.maxSpacing(size, reach) + SPACING_TOLERANCE;
  const needed = neededSlope(reach);
  const isEnough = (size: PipeSize) => size.diameter >= largestInlet - SAME_DIAMETER;
  const wantsLarger = (size: PipeSize) =>
    !isEnough(size) || !problem.costs.growWithSize || (!spans(size) && spans(sizes[sizes.length - 1]));

  const found: Candidate[] = [];
  let spare = 0;
  for (const size of sizes) {
    const last = size === sizes[sizes.length - 1];
    if (size.diameter < smallestInlet - SAME_DIAMETER && !last) continue;
    const limits = reach.slopeLimits(size);
    const smaller = found[found.length - 1];
    const isSmallerEnough = smaller && !isHeldUp && isEnough(smaller.size) && spans(smaller.size);
    if (isSmallerEnough && problem.costs.growWithSize && gainsNothing(limits, smaller.limits)) break;
    const ranges = slopeRanges(limits, isHeldUp, last);
    if (!ranges.length) continue;
    found.push({ size, limits, ranges });

    if (last || limits.capacity > limits.cleansing) continue;
    spare++;
    const mayGain = spare <= SPARE_SIZES && mayGainBySize(limits, smaller?.limits, needed);
    if (!mayGain && !wantsLarger(size)) break;
  }
  return found;
}

/** Whether a smaller size has capacity to spare, and can take every slope that this one can. */
function gainsNothing(limits: SlopeLimits, smaller: SlopeLimits): boolean {
  const isUnhindered = !smaller.barred && smaller.steepest > BEYOND_ANY_SLOPE;
  return isUnhindered && smaller.capacity <= smaller.cleansing && smaller.cleansing <= limits.cleansing;
}

/** The size that the inlets force on a reach at the least, and the largest that any of them may have. */
function inletDiameters(inletOptions: readonly (readonly Option[])[]) {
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
  return { smallestInlet, largestInlet };
}

/** The slope that the ground or the fixed levels ask for. */
function neededSlope(reach: Reach): number {
  const { length, ground } = reach;
  const groundSlope = ground ? (ground.up - ground.down) / length : 0;
  return Math.max(
    reach.fixedSlope ?? groundSlope,
    ((reach.fixedUp ?? 0) - (reach.fixedDown ?? Infinity)) / length,
  );
}

/** Above a fixed level, the formula's slope may have to give way to the rule's. */
function slopeRanges(limits: SlopeLimits, isHeldUp: boolean, isLargest: boolean): SlopeRange[] {
  const ranges = allowedRanges(limits);
  if (isHeldUp && flattest(withoutFormula(limits)) < flattest(limits))
    ranges.push(...allowedRanges(withoutFormula(limits)));
  if (isLargest && (!ranges.length || limits.capacity > limits.cleansing)) {
    // With no bigger pipe to turn to, capacity or velocity may have to give way.
    if (!ranges.length) ranges.push([Math.max(limits.capacity, limits.cleansing), Infinity]);
    ranges.push([limits.cleansing, Math.max(limits.cleansing, limits.steepest)]);
  }
  return ranges;
}

/** A larger pipe may pay while each size runs flatter than the last, or this one would run too fast. */
function mayGainBySize(limits: SlopeLimits, previous: SlopeLimits | undefined, needed: number): boolean {
  const flattens = !previous || limits.cleansing < Math.max(previous.cleansing, previous.capacity);
  const tooFast = needed > Math.min(limits.steepest, limits.barred?.[0] ?? Infinity);
  return flattens || tooFast;
}
