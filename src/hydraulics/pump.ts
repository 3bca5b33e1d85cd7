import type { PumpCurve } from '../model/field-spec';
import { GRAVITY } from './part-full';

export type HeadByFlow = (flow: number) => number;

export const WATTS = { kW: 1000, hp: 745.7, CV: 735.5 };
/** Of water at 20 °C. */
export const VAPOUR_HEAD = 0.24;

const MOTORS_HP =
  `0.5 0.75 1 1.5 2 3 5 7.5 10 15 20 25 30 40 50 60 75 100 125 150 200 250 300 350 400 450 500 600 700
  800 900 1000 1250 1500 1750 2000 2250 2500 3000 3500 4000 4500 5000`
    .split(/\s+/)
    .map(Number);

/** The head must fall as the flow rises. */
export const isPumpCurve = (curve: PumpCurve) =>
  curve.length > 0 &&
  curve.every(([flow, head], i) =>
    i ? flow > curve[i - 1][0] && head < curve[i - 1][1] : head > 0 && (flow > 0 || curve.length > 1),
  );

/** Read as EPANET does: one point is a parabola, three from no flow a power law, and any others are joined by lines. */
export function pumpHead(curve: PumpCurve): HeadByFlow {
  const [[firstFlow, firstHead], second, third] = curve;
  if (!second) return (flow) => (firstHead * (4 - (flow / firstFlow) ** 2)) / 3;
  if (curve.length === 3 && !firstFlow) {
    const power = Math.log((firstHead - third[1]) / (firstHead - second[1])) / Math.log(third[0] / second[0]);
    return (flow) => firstHead - (firstHead - second[1]) * (flow / second[0]) ** power;
  }
  return (flow) => {
    let end = 1;
    while (end < curve.length - 1 && curve[end][0] < flow) end++;
    const [fromFlow, fromHead] = curve[end - 1];
    const [toFlow, toHead] = curve[end];
    return fromHead + ((toHead - fromHead) * (flow - fromFlow)) / (toFlow - fromFlow);
  };
}

/** Like pumps add their flows in parallel, and their heads in series. */
export const together =
  (one: HeadByFlow, count: number, inSeries: boolean): HeadByFlow =>
  (flow) =>
    inSeries ? count * one(flow) : one(flow / count);

/** Where the pumps' curve meets the system's; 0 if they cannot lift at all. */
export function dutyFlow(pumps: HeadByFlow, system: HeadByFlow): number {
  const spare = (flow: number) => pumps(flow) - system(flow);
  if (!(spare(0) > 0)) return 0;
  let low = 0;
  let high = 0.001;
  while (spare(high) > 0 && high < 1e4) [low, high] = [high, 4 * high];
  while (high - low > 1e-7 * high + 1e-12) {
    const middle = (low + high) / 2;
    if (spare(middle) > 0) low = middle;
    else high = middle;
  }
  return high;
}

export const shaftPower = (flow: number, head: number, efficiency: number) =>
  (1000 * GRAVITY * flow * head) / efficiency;

/** The next standard motor, in watts; undefined past the largest. */
export function standardMotor(power: number): number | undefined {
  const motor = MOTORS_HP.find((hp) => hp * WATTS.hp >= power);
  return motor && motor * WATTS.hp;
}

export const specificSpeed = (rpm: number, flow: number, head: number) =>
  (3.65 * rpm * Math.sqrt(flow)) / head ** 0.75;

/** Of the standard atmosphere, in metres of water. */
export const atmosphericHead = (altitude: number) => 10.33 * (1 - 2.25577e-5 * altitude) ** 5.25588;

/** `flooding` is the height of the water above the pump. */
export const availableNpsh = (altitude: number, flooding: number, suctionLoss: number) =>
  atmosphericHead(altitude) - VAPOUR_HEAD + flooding - suctionLoss;

/** Bresse's first guess at a pumped main's bore. */
export const bresseDiameter = (flow: number, hoursADay: number) =>
  1.3 * (hoursADay / 24) ** 0.25 * Math.sqrt(flow);

/** A usual pump's suction specific speed, in rpm, m³/s and m; and what even a small one requires. */
const SUCTION_SPECIFIC_SPEED = 160;
const LEAST_NPSH = 2;

/** The NPSH that a pump is likely to require, where its maker's figure is not given. */
export const estimatedNpsh = (rpm: number, flow: number) =>
  Math.max(LEAST_NPSH, ((rpm * Math.sqrt(flow)) / SUCTION_SPECIFIC_SPEED) ** (4 / 3));
