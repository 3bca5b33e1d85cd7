import { GRAVITY, partFullFlow, WATER_DENSITY } from './part-full';

/** The steady water surface in one circular pipe, worked upstream by the direct step method. */

export interface Conduit {
  diameter: number;
  manningN: number;
  length: number;
  invertUp: number;
  invertDown: number;
}

/** Depths are above the invert, and pass the diameter where the pipe is under pressure. */
export interface Surface {
  upDepth: number;
  downDepth: number;
}

/** A distance upstream of the pipe's outlet, and the depth there. */
export type SurfacePoint = readonly [distance: number, depth: number];

/** A backwater curve has ended once it is this close to the normal depth. */
const SETTLED = 1e-4;
/** A step covers at most this share of the way to the normal depth, and this share of the diameter. */
const STEP_OF_GAP = 0.2;
const STEP_OF_DIAMETER = 0.025;
/** Up to this y/D, `backwaterLeft` is a true upper bound. */
export const BOUNDED_DEPTH_RATIO = 0.85;

export function wettedArea(diameter: number, depth: number): number {
  const angle = wettedAngle(diameter, depth);
  return (diameter ** 2 * (angle - Math.sin(angle))) / 8;
}

function wettedAngle(diameter: number, depth: number): number {
  return 2 * Math.acos(1 - 2 * Math.min(1, depth / diameter));
}

/** Zero in a full pipe, which has no free surface. */
export function froudeNumber(flow: number, diameter: number, depth: number): number {
  if (depth >= diameter || !flow) return 0;
  const area = wettedArea(diameter, depth);
  const width = 2 * Math.sqrt(depth * (diameter - depth));
  return flow / area / Math.sqrt((GRAVITY * area) / width);
}

export function criticalDepth(flow: number, diameter: number): number {
  let low = 0;
  let high = diameter;
  while (high - low > 1e-6 * diameter) {
    const middle = (low + high) / 2;
    if (froudeNumber(flow, diameter, middle) > 1) low = middle;
    else high = middle;
  }
  return high;
}

function frictionSlope({ diameter, manningN }: Conduit, flow: number, depth: number): number {
  const area = wettedArea(diameter, depth);
  const radius = (2 * area) / (wettedAngle(diameter, depth) * diameter);
  return ((flow * manningN) / area) ** 2 / (radius * Math.cbrt(radius));
}

export function fullPipeShear(pipe: Conduit, flow: number): number {
  return WATER_DENSITY * GRAVITY * (pipe.diameter / 4) * frictionSlope(pipe, flow, pipe.diameter);
}

function specificEnergy(diameter: number, flow: number, depth: number): number {
  return depth + (flow / wettedArea(diameter, depth)) ** 2 / (2 * GRAVITY);
}

/** Momentum flux plus pressure force, per unit weight. It is equal on both sides of a hydraulic jump. */
function specificForce(diameter: number, flow: number, depth: number): number {
  const area = wettedArea(diameter, depth);
  const width = 2 * Math.sqrt(Math.max(0, depth * (diameter - depth)));
  return flow ** 2 / (GRAVITY * area) + area * (depth - diameter / 2) + width ** 3 / 12;
}

/** Undefined where uniform flow is impossible: the pipe does not fall, or cannot carry the flow. */
export function normalDepth(pipe: Conduit, flow: number): number | undefined {
  const slope = (pipe.invertUp - pipe.invertDown) / pipe.length;
  if (slope <= 0) return undefined;
  const { depthRatio, surcharged } = partFullFlow(flow, pipe.diameter, slope, pipe.manningN);
  return surcharged ? undefined : depthRatio * pipe.diameter;
}

/** The most by which backwater at an outlet can still exceed the normal depth, once the invert has risen by `fall`. */
export function backwaterLeft(normal: number, downDepth: number, fall: number): number {
  return downDepth > normal ? (downDepth - normal) * Math.exp(-fall / downDepth) : 0;
}

/**
 * The depths at both ends of a pipe that discharges into water at `tailwater`. The surface never goes under the
 * normal depth. With `trace`, the points of the surface are added to it, from the outlet up.
 */
export function waterSurface(
  pipe: Conduit,
  flow: number,
  tailwater: number,
  normal = normalDepth(pipe, flow),
  trace?: SurfacePoint[],
): Surface {
  const { diameter, length, invertUp, invertDown } = pipe;
  const fall = invertUp - invertDown;
  const downDepth = Math.max(tailwater - invertDown, normal ?? freeDepth(pipe, flow, tailwater));
  trace?.push([0, downDepth]);
  let upDepth: number;
  if (!flow) {
    upDepth = Math.max(0, downDepth - fall);
    if (!upDepth && downDepth) trace?.push([(length * downDepth) / fall, 0]);
  } else if (
    !trace &&
    normal &&
    downDepth <= BOUNDED_DEPTH_RATIO * diameter &&
    backwaterLeft(normal, downDepth, fall) < SETTLED
  ) {
    upDepth = normal;
  } else {
    upDepth = stepUpstream(pipe, flow, downDepth, normal, trace);
  }
  trace?.push([length, upDepth]);
  return { upDepth, downDepth };
}

/** With no normal depth, water leaves over the critical one. Where nothing is known of what lies below, an overloaded pipe leaves full. */
function freeDepth({ diameter, invertUp, invertDown }: Conduit, flow: number, tailwater: number): number {
  if (!flow) return 0;
  return invertUp > invertDown && tailwater === -Infinity ? diameter : criticalDepth(flow, diameter);
}

function stepUpstream(
  pipe: Conduit,
  flow: number,
  downDepth: number,
  normal: number | undefined,
  trace?: SurfacePoint[],
): number {
  const { diameter, length } = pipe;
  const slope = (pipe.invertUp - pipe.invertDown) / length;
  if (downDepth - (normal ?? 0) < SETTLED) return downDepth;
  /** In the full pipe, the depth shrinks by this much for each metre upstream. */
  const fullGradient = slope - frictionSlope(pipe, flow, diameter);
  let depth = downDepth;
  let distance = 0;
  if (depth >= diameter) {
    if (depth - fullGradient * length >= diameter) return depth - fullGradient * length;
    distance = (depth - diameter) / fullGradient;
    depth = diameter;
    trace?.push([distance, depth]);
  }

  const target = normal && frictionSlope(pipe, flow, depth) < slope ? normal : diameter;
  const critical =
    normal && target === normal && froudeNumber(flow, diameter, normal) > 1
      ? criticalDepth(flow, diameter)
      : 0;
  const lengthOf = (change: number) =>
    (specificEnergy(diameter, flow, depth + change) - specificEnergy(diameter, flow, depth)) /
    (frictionSlope(pipe, flow, depth + change / 2) - slope);
  while (Math.abs(target - depth) > SETTLED && depth > critical) {
    const gap = target - depth;
    const size = Math.min(STEP_OF_GAP * Math.abs(gap), STEP_OF_DIAMETER * diameter);
    const change = Math.max(critical - depth, Math.sign(gap) * size);
    const step = Math.max(0, lengthOf(change));
    const left = length - distance;
    if (step >= left) {
      // The last step is scaled to the length that is left, and corrected once for the curve's bend.
      const scaled = (change * left) / step;
      return (
        depth + (Math.abs(scaled) < 1e-7 ? scaled : (scaled * left) / Math.max(left / 2, lengthOf(scaled)))
      );
    }
    depth += change;
    distance += step;
    trace?.push([distance, depth]);
  }
  if (target !== normal) return diameter - Math.min(0, fullGradient) * (length - distance);
  if (critical && trace) placeJump(trace, diameter, flow, normal);
  return normal;
}

/** A steep pipe keeps its normal depth down to where the backwater is deep enough to hold a jump. */
function placeJump(trace: SurfacePoint[], diameter: number, flow: number, normal: number): void {
  const force = specificForce(diameter, flow, normal);
  const held = trace.findLastIndex(([, depth]) => specificForce(diameter, flow, depth) >= force);
  trace.length = Math.max(1, held + 1);
  trace.push([trace[trace.length - 1][0], normal]);
}
