import { frictionGradient, velocityHead } from '../../hydraulics/head-loss';
import type { Age, PumpedPipe } from '../../standards/pumped-pipes';
import type { Head, MainSegment, Route } from './results';

export const gradientOf = ({ formula, diameter, roughness }: PumpedPipe, flow: number, age: Age) =>
  frictionGradient(formula, flow, diameter, roughness[age]);

/** What the pumps must give to send a flow to the outlet, or over a summit if that asks more. */
export function headFor(
  route: Route,
  segments: readonly MainSegment[],
  suction: number,
  flow: number,
  age: Age,
): Head {
  const { chainages, levels, summits, fittingShare } = route;
  const atStation = route.fittings * velocityHead(flow, segments[0].pipe.diameter);
  const headTo = (level: number, friction: number, outlet: number, summit?: number): Head => {
    const lift = level - suction;
    const fittings = atStation + fittingShare * friction;
    return { lift, friction, fittings, outlet, total: lift + friction + fittings + outlet, summit };
  };
  let lost = 0;
  let next = 0;
  let highest = -Infinity;
  let governing = 0;
  let frictionThere = 0;
  for (const { from, to, pipe } of segments) {
    const gradient = gradientOf(pipe, flow, age);
    for (; next < summits.length && chainages[summits[next]] <= to; next++) {
      const friction = lost + gradient * (chainages[summits[next]] - from);
      const grade = levels[summits[next]] + friction * (1 + fittingShare);
      if (grade > highest) [highest, governing, frictionThere] = [grade, summits[next], friction];
    }
    lost += gradient * (to - from);
  }
  const toOutlet = headTo(route.outlet, lost, route.outletPressure);
  const overSummit = governing && headTo(levels[governing], frictionThere, 0, chainages[governing]);
  return overSummit && overSummit.total > toOutlet.total ? overSummit : toOutlet;
}

/** Worked back from the outlet. Past a summit the pipe runs part full, and the grade line is the pipe itself. */
export function gradeLine(route: Route, segments: readonly MainSegment[], flow: number): Float64Array {
  const { chainages, levels } = route;
  const grades = new Float64Array(levels.length);
  let i = levels.length - 1;
  grades[i] = route.outlet + route.outletPressure;
  for (const { from, pipe } of segments.toReversed()) {
    const gradient = gradientOf(pipe, flow, 'aged') * (1 + route.fittingShare);
    for (; i > 0 && chainages[i - 1] >= from; i--)
      grades[i - 1] = Math.max(levels[i - 1], grades[i] + gradient * (chainages[i] - chainages[i - 1]));
  }
  grades[0] += route.fittings * velocityHead(flow, segments[0].pipe.diameter);
  return grades;
}

/** The stretches over which the steady pressure, less the surge, is below the atmosphere's. */
export function vacuumsOf(
  { chainages, levels }: Route,
  grades: Float64Array,
  surge: number,
): [number, number][] {
  const vacuums: [number, number][] = [];
  for (let i = 2; i < levels.length; i++) {
    const [before, after] = [i - 1, i].map((point) => grades[point] - surge - levels[point]);
    if (before >= 0 && after >= 0) continue;
    const crossing = chainages[i - 1] + ((chainages[i] - chainages[i - 1]) * before) / (before - after);
    const from = before < 0 ? chainages[i - 1] : crossing;
    const to = after < 0 ? chainages[i] : crossing;
    const last = vacuums.at(-1);
    if (last?.[1] === from) last[1] = to;
    else vacuums.push([from, to]);
  }
  return vacuums;
}
