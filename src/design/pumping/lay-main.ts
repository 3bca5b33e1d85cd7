import { boreArea } from '../../hydraulics/head-loss';
import { dutyFlow, type HeadByFlow } from '../../hydraulics/pump';
import { joukowskySurge } from '../../hydraulics/surge';
import type { Age, PumpedPipe } from '../../standards/pumped-pipes';
import { gradeLine, headFor } from './head';
import type { Main, MainSegment, Route } from './results';
import type { Stretch } from './route';

export interface Task {
  route: Route;
  stretches: readonly Stretch[];
  suction: number;
  flow: number;
  /** All duty pumps together, where a maker's curve is given. The flow is then theirs. */
  pumps?: HeadByFlow;
}

/**
 * Lays each stretch in the lightest of its classes that holds the pressure with surge. A heavier class narrows the
 * bore and quickens the wave, so this goes round until no stretch needs more. `scour` is a velocity to be reached.
 */
export function layMain(task: Task, classes: readonly (readonly PumpedPipe[])[], scour = 0): Main {
  const { route, stretches, suction, pumps } = task;
  const chosen = stretches.map(() => 0);
  for (;;) {
    const segments = joined(task, (i) => classes[i][chosen[i]]);
    const areas = segments.map(({ pipe }) => boreArea(pipe.diameter));
    const dutyIn = (age: Age) =>
      pumps
        ? dutyFlow(pumps, (flow) => headFor(route, segments, suction, flow, age).total)
        : Math.max(task.flow, scour * Math.max(...areas));
    const flow = dutyIn('aged');
    const greatestFlow = dutyIn('new');
    const grades = gradeLine(route, segments, flow);
    // A wave raised in the stiffest reach runs through all the others.
    const surge = Math.max(
      ...segments.map(({ pipe }, i) => joukowskySurge(pipe.waveSpeed, greatestFlow / areas[i])),
    );

    let overload = -Infinity;
    let settled = true;
    stretches.forEach(({ first, last }, i) => {
      const pressure = highestPressure(route, grades, first, last) + surge;
      const over = () => pressure - (classes[i][chosen[i]].rating ?? Infinity);
      for (; over() > 0 && chosen[i] < classes[i].length - 1; chosen[i]++) settled = false;
      overload = Math.max(overload, over());
    });
    if (!settled) continue;
    return {
      segments,
      flow,
      greatestFlow,
      scouring: !pumps && flow > task.flow,
      head: headFor(route, segments, suction, flow, 'aged'),
      grades,
      surge,
      slowest: flow / Math.max(...areas),
      fastest: greatestFlow / Math.min(...areas),
      overload,
    };
  }
}

export function highestPressure(
  { levels }: Route,
  grades: Float64Array,
  first: number,
  last: number,
): number {
  let highest = 0;
  for (let i = first; i <= last; i++) highest = Math.max(highest, grades[i] - levels[i]);
  return highest;
}

function joined({ route, stretches }: Task, pipeOf: (stretch: number) => PumpedPipe): MainSegment[] {
  const segments: MainSegment[] = [];
  stretches.forEach(({ link, first, last }, i) => {
    const before = segments.at(-1);
    if (before?.link === link.key && before.pipe === pipeOf(i)) before.to = route.chainages[last];
    else
      segments.push({
        link: link.key,
        from: route.chainages[first],
        to: route.chainages[last],
        pipe: pipeOf(i),
      });
  });
  return segments;
}

export const heaviest = (segments: readonly MainSegment[]) =>
  segments.reduce((a, b) => ((b.pipe.rating ?? 0) > (a.pipe.rating ?? 0) ? b : a)).pipe;
