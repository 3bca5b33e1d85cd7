import { deflections } from '../../geo/plane';
import type { Link } from '../../model/elements';
import { levelAlong } from '../ground';
import type { Job } from '../job';
import { tailwaterOf } from '../sewer/water-levels';
import { tankOf } from '../water/system';
import type { Line } from './lines';
import type { Route, Valve } from './results';

/** The class may change at each so many metres. */
const CLASS_STEP = 100;
/** An entry, a check valve, a gate, a branch tee and two 90° bends. */
const STATION_FITTINGS = 0.5 + 2 + 0.19 + 1.8 + 2 * 0.9;
/** 0.4 at 45° and 0.9 at 90°. */
const bendLoss = (degrees: number) => Math.max((0.4 * degrees) / 45, 0.4 + (0.5 * (degrees - 45)) / 45);
/** A trench can be graded through a smaller rise or dip. */
const LEAST_RELIEF = 1;

/** The points of the route between which a link is of one class. */
export interface Stretch {
  link: Link;
  /** Metres along its own link. */
  start: number;
  first: number;
  last: number;
}

/** Undefined where the ground is unknown. The first point's level is left at the cover, for the pumps to lower. */
export function surveyRoute(job: Job, { mains }: Line): { route: Route; stretches: Stretch[] } | undefined {
  const { pumping, water } = job.basis;
  const chainages: number[] = [];
  const grounds: number[] = [];
  const stretches: Stretch[] = [];
  for (const { link, length, groundLine } of mains) {
    if (!groundLine) return undefined;
    const { shares, levels } = groundLine;
    if (!chainages.length) {
      chainages.push(0, 0);
      grounds.push(levels[0], levels[0]);
    }
    const origin = chainages[chainages.length - 1];
    const steps = Array.from({ length: Math.round(length / CLASS_STEP) }, (_, i) => i * CLASS_STEP);
    const ends = [...new Set([...steps, ...(link.classes ?? []).map(([start]) => start), length])]
      .filter((end) => end > 0 && end <= length)
      .sort((a, b) => a - b);
    let next = 1;
    let start = 0;
    for (const end of ends) {
      const first = stretches.at(-1)?.last ?? 0;
      for (; next < shares.length - 1 && shares[next] * length < end; next++) {
        chainages.push(origin + shares[next] * length);
        grounds.push(levels[next]);
      }
      const part = (end / length - shares[next - 1]) / (shares[next] - shares[next - 1]);
      chainages.push(origin + end);
      grounds.push(levels[next - 1] + (levels[next] - levels[next - 1]) * part);
      stretches.push({ link, start, first, last: chainages.length - 1 });
      start = end;
    }
  }
  if (!stretches.length) return undefined;

  const levels = grounds.map((ground) => ground - water.cover_m);
  const outlet = dischargeLevel(job, mains[mains.length - 1].link, levels[levels.length - 1]);
  levels[levels.length - 1] = Math.min(outlet, levels[levels.length - 1]);
  const summits: number[] = [];
  for (let i = levels.length - 1, highest = outlet; i > 0; i--) {
    if (levels[i] > highest) {
      summits.push(i);
      highest = levels[i];
    }
  }

  const stated = mains.flatMap(({ link }) => link.minorLoss ?? []);
  const bends = deflections(mains.flatMap(({ link }, i) => job.network.path(link).slice(i ? 1 : 0))).map(
    bendLoss,
  );
  const byShare = !stated.length && pumping.fittings_percent !== null;
  const counted = stated.length ? stated : [STATION_FITTINGS, ...bends];
  const route = {
    chainages,
    grounds,
    levels,
    summits: summits.reverse(),
    outlet,
    outletPressure: pumping.outlet_pressure_m,
    fittings: byShare ? 0 : counted.reduce((sum, loss) => sum + loss),
    fittingShare: byShare ? (pumping.fittings_percent ?? 0) / 100 : 0,
  };
  return { route, stretches };
}

/** The level given for it; else a tank's top water level; else the main's own, if that clears the water it enters. */
function dischargeLevel(job: Job, last: Link, atCover: number): number {
  const node = job.network.node(last.to);
  const { invert = -Infinity, waterLevel = -Infinity } = job.nodes.get(last.to) ?? {};
  const { floor = atCover, max } = tankOf(node, job.nodes.get(node.key));
  const given = last.invertDown;
  return node.kind === 'tank'
    ? (given ?? floor + max)
    : Math.max(given ?? atCover, invert, waterLevel, tailwaterOf(node));
}

/** An air valve at each high point and at most so far apart; a washout at each low point. */
export function placeValves({ chainages, levels }: Route, spacing: number): Valve[] {
  const turns: Valve[] = [];
  let high = 1;
  let low = 1;
  let rising: boolean | undefined = undefined;
  const turn = (kind: Valve['kind'], i: number) =>
    i > 1 && turns.push({ kind, chainage: chainages[i], level: levels[i] });
  for (let i = 2; i < levels.length; i++) {
    if (levels[i] > levels[high]) high = i;
    if (levels[i] < levels[low]) low = i;
    if (rising !== false && levels[high] - levels[i] >= LEAST_RELIEF) {
      turn('air_valve', high);
      [rising, low] = [false, i];
    } else if (!rising && levels[i] - levels[low] >= LEAST_RELIEF) {
      turn('washout', low);
      [rising, high] = [true, i];
    }
  }
  const vents = [0, ...turns.flatMap(({ kind, chainage }) => (kind === 'air_valve' ? chainage : []))];
  const between = vents.flatMap((from, i) => {
    const gap = (vents[i + 1] ?? chainages[chainages.length - 1]) - from;
    const parts = Math.ceil(gap / spacing);
    return Array.from({ length: parts - 1 }, (_, part): Valve => {
      const chainage = from + (gap * (part + 1)) / parts;
      return { kind: 'air_valve', chainage, level: levelAlong({ shares: chainages, levels }, chainage) };
    });
  });
  return [...turns, ...between].sort((a, b) => a.chainage - b.chainage);
}
