/** Uniform flow in a part-full circular pipe, by Manning. θ is the angle that the water surface subtends. */

export const GRAVITY = 9.81;
export const WATER_DENSITY = 1000;

/** Capacity peaks at this angle, y/D ≈ 0.938. Every solution lies on the rising branch below it. */
const PEAK_ANGLE = 5.278107;

export interface PartFullFlow {
  depthRatio: number;
  velocity: number;
  shear: number;
  criticalVelocity: number;
  surcharged: boolean;
}

// Area and hydraulic radius for a diameter of 1.
const unitArea = (angle: number) => (angle - Math.sin(angle)) / 8;
const unitRadius = (angle: number) => (2 * unitArea(angle)) / angle;
const unitConveyance = (angle: number) => unitArea(angle) * Math.cbrt(unitRadius(angle) ** 2);

/** Solves area · radius^power = target by Newton's method on logarithms; undefined past the peak. */
function solveAngle(power: number, target: number): number | undefined {
  if (target > unitArea(PEAK_ANGLE) * unitRadius(PEAK_ANGLE) ** power) return undefined;
  // The shallow-flow limit starts below the root, and the curve is concave, so the steps never overshoot.
  let angle = (target * 48 * 24 ** power) ** (1 / (3 + 2 * power));
  const logTarget = Math.log(target);
  for (let i = 0; i < 60 && angle > 1e-3; i++) {
    const area = unitArea(angle);
    const shortfall = logTarget - Math.log(area) - power * Math.log((2 * area) / angle);
    if (shortfall < 1e-11) break;
    const gradient = ((1 + power) * angle * (1 - Math.cos(angle))) / (8 * area) - power;
    angle *= Math.exp(shortfall / gradient);
  }
  return Math.min(angle, PEAK_ANGLE);
}

function slopeAtAngle(flow: number, diameter: number, n: number, angle: number): number {
  return ((flow * n) / (unitConveyance(angle) * diameter ** (8 / 3))) ** 2;
}

/** The slope must be positive. A flow past the peak capacity is reported full and surcharged. */
export function partFullFlow(flow: number, diameter: number, slope: number, n: number): PartFullFlow {
  if (flow <= 0) return { depthRatio: 0, velocity: 0, shear: 0, criticalVelocity: 0, surcharged: false };
  const solved = solveAngle(2 / 3, (flow * n) / (Math.sqrt(slope) * diameter ** (8 / 3)));
  const angle = solved ?? 2 * Math.PI;
  const radius = unitRadius(angle) * diameter;
  // Under pressure, the shear follows the friction slope and not the pipe's own.
  const frictionSlope = solved === undefined ? slopeAtAngle(flow, diameter, n, angle) : slope;
  return {
    depthRatio: (1 - Math.cos(angle / 2)) / 2,
    velocity: flow / (unitArea(angle) * diameter ** 2),
    shear: WATER_DENSITY * GRAVITY * radius * frictionSlope,
    criticalVelocity: 6 * Math.sqrt(GRAVITY * radius),
    surcharged: solved === undefined,
  };
}

export function fullVelocity(diameter: number, slope: number, n: number): number {
  return ((diameter / 4) ** (2 / 3) * Math.sqrt(slope)) / n;
}

export function slopeForFullVelocity(velocity: number, diameter: number, n: number): number {
  return (velocity / fullVelocity(diameter, 1, n)) ** 2;
}

/** A ratio past the peak means "flowing full". */
export function slopeForDepthRatio(flow: number, diameter: number, n: number, depthRatio: number): number {
  const angle = 2 * Math.acos(1 - 2 * Math.min(1, depthRatio));
  return slopeAtAngle(flow, diameter, n, angle > PEAK_ANGLE ? 2 * Math.PI : angle);
}

// The three below need a positive flow, and give 0 when every slope that carries it passes the value.

export function slopeForShear(flow: number, diameter: number, n: number, shear: number): number {
  const target = (flow * n * Math.sqrt((WATER_DENSITY * GRAVITY) / shear)) / diameter ** (13 / 6);
  const angle = solveAngle(1 / 6, target);
  return angle === undefined ? 0 : slopeAtAngle(flow, diameter, n, angle);
}

export function slopeForVelocity(flow: number, diameter: number, n: number, velocity: number): number {
  const angle = solveAngle(0, flow / velocity / diameter ** 2);
  return angle === undefined ? 0 : slopeAtAngle(flow, diameter, n, angle);
}

export function slopeForCriticalVelocity(flow: number, diameter: number, n: number): number {
  const angle = solveAngle(1 / 2, flow / (6 * Math.sqrt(GRAVITY) * diameter ** 2.5));
  return angle === undefined ? 0 : slopeAtAngle(flow, diameter, n, angle);
}

export const USUAL_FORMULA_FACTOR = 0.0055;

/** OS.070's and NBR 9649's shortcut for 1.0 Pa at n = 0.013, which reviewers look for. */
export function formulaSlope(initialFlow: number, factor: number | null = null): number {
  return (factor ?? USUAL_FORMULA_FACTOR) * (initialFlow * 1000) ** -0.47;
}
