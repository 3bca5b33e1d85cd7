import { boreArea } from '../../hydraulics/head-loss';
import type { Key } from '../../model/elements';
import { segmentsCost } from './station-costs';
import { keepsSize, keptAs, type Job } from '../job';
import { gradientOf } from './head';
import { heaviest, highestPressure } from './lay-main';
import type { Line } from './lines';
import type { PumpedLink, Pumping, MainSegment, Station } from './results';

/** The highest in a reach, with surge. */
export function pressureIn({ route, main }: Pumping, { from, to }: MainSegment): number {
  const { chainages } = route;
  return highestPressure(route, main.grades, chainages.indexOf(from), chainages.lastIndexOf(to)) + main.surge;
}

/** Shares a station's main out among the links that it is drawn as. */
export function pumpedLinks(job: Job, { station, mains }: Line, { pumping }: Station): [Key, PumpedLink][] {
  const { basis } = job;
  let end = 0;
  return mains.map(({ link, length }) => {
    const start = end;
    end += length;
    const segments = pumping?.main.segments.filter((segment) => segment.link === link.key) ?? [];
    const drawn = { station: station.key, start, length, segments };
    if (!pumping) return [link.key, drawn];
    const { flow, surge } = pumping.main;
    const size = heaviest(segments);
    const valves = pumping.valves.filter(({ chainage }) => chainage > start && chainage <= end);
    const result: PumpedLink = {
      ...drawn,
      size,
      valves,
      reason: keepsSize(job, link) ? keptAs(job, link) : 'present_value',
      flow,
      velocity: flow / boreArea(size.diameter),
      headloss: segments.reduce(
        (sum, { from, to, pipe }) => sum + (to - from) * gradientOf(pipe, flow, 'aged'),
        0,
      ),
      surge,
      maxPressure: Math.max(...segments.map((segment) => pressureIn(pumping, segment))),
      cost: link.existing
        ? 0
        : valves.reduce((sum, { kind }) => sum + basis.prices[kind], segmentsCost(basis, segments)),
    };
    return [link.key, result];
  });
}
