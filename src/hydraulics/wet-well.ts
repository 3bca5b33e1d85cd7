import { velocityHead } from './head-loss';

/** The quadratic method: one pump's flow and the useful volume. Undefined where it has no root. */
export function quadraticWell(lowest: number, peak: number, shortestTime: number, longestTime: number) {
  const spread = peak / lowest;
  const times = longestTime / shortestTime;
  const a = spread - times;
  const b = times - spread ** 2;
  const c = spread * (spread - 1) * (1 + times);
  // This form of the roots holds as `a` passes through zero.
  const half = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
  const ratio = Math.min(...[half / a, c / half].filter((root) => root > spread * (1 + 1e-9)));
  if (!Number.isFinite(ratio)) return undefined;
  return {
    ratio,
    flow: ratio * lowest,
    volume: (shortestTime * lowest * spread * (ratio - 1)) / (ratio + spread - 1),
  };
}

/** `emptying` is undefined where the pump does not gain on the inflow. */
export const wellTimes = (volume: number, pumpFlow: number, inflow: number) => ({
  filling: volume / inflow,
  emptying: pumpFlow > inflow * (1 + 1e-6) ? volume / (pumpFlow - inflow) : undefined,
});

/** It comes when the inflow is half the pump's flow. */
export const shortestCycle = (volume: number, pumpFlow: number) => (4 * volume) / pumpFlow;

export const volumeForCycle = (cycle: number, pumpFlow: number) => (cycle * pumpFlow) / 4;

/** The depth of water over a suction mouth that keeps air out of it. */
export const submergence = (flow: number, diameter: number) =>
  Math.max(2.5 * diameter + 0.1, velocityHead(flow, diameter) + 0.2);
