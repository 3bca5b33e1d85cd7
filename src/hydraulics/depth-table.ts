import { partFullFlow } from './part-full';

/** Uniform flow by table, for a search that asks for it millions of times. Up to y/D 0.85 it is good to 0.0002. */

const STEPS = 512;
/** Q·n/(√S·D^(8/3)) just short of a pipe's peak capacity. */
const PEAK_LOAD = 0.33528;

/** The depth is nearly linear in the root of the load, so the rows are even in that. */
const ROWS = Array.from({ length: STEPS + 1 }, (_, i) => {
  const load = PEAK_LOAD * (i / STEPS) ** 2;
  const { depthRatio, velocity } = partFullFlow(load, 1, 1, 1);
  return { depth: depthRatio, area: load / velocity || 0 };
});

/** The normal depth and wetted area of one flow in one pipe, by slope. Undefined past its capacity. */
export function uniformFlowBySlope(flow: number, diameter: number, n: number) {
  const scale = STEPS * Math.sqrt((flow * n) / diameter ** (8 / 3) / PEAK_LOAD);
  return (slope: number): { depth: number; area: number } | undefined => {
    const place = scale / Math.sqrt(Math.sqrt(slope));
    if (!(place < STEPS)) return undefined;
    const below = ROWS[Math.floor(place)];
    const above = ROWS[Math.floor(place) + 1];
    const share = place % 1;
    return {
      depth: diameter * (below.depth + (above.depth - below.depth) * share),
      area: diameter ** 2 * (below.area + (above.area - below.area) * share),
    };
  };
}
