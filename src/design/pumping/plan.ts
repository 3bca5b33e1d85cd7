import { designFlow } from '../../standards/sewer-limits';
import { boreArea } from '../../hydraulics/head-loss';
import { quadraticWell, volumeForCycle } from '../../hydraulics/wet-well';
import { type Node } from '../../model/elements';
import { peakHourFactor, type Inflows } from '../demand/flows';
import type { Job } from '../job';
import { lockedValue } from '../job';
import { SUPPLY_HOURS } from '../water/fill-hours';
import { peakDayUse, reachableNodes, type WaterSystem } from '../water/system';
import type { Line } from './lines';
import type { Station } from './results';

const USUAL_RETENTION = 30;
const MOST_STAGES = 4;
/** One of several pumps, running alone, gives about this much more than its share. */
const RUN_OUT = 1.3;

type PumpingRules = Job['basis']['pumping'];

/** What a station must do, from its inflows alone. */
export interface Plan extends Pick<Station, 'inflows' | 'duty' | 'standby' | 'inSeries' | 'flowReason'> {
  /** The least that the pumps must give; 0 if nothing flows. */
  needed: number;
  flow: number;
  /** By the quadratic method, where that applies. */
  volume?: number;
  /** Sewers reach it with no load, so it takes the code's minimum flow as they do. */
  atMinimum: boolean;
  /** Pumped in a day. */
  dailyVolume: number;
}

/** Pumps in series start as one. */
export const stagesOf = ({ duty, inSeries }: Plan) => (inSeries ? 1 : duty);

/** The peak day's flow of the network that a tank serves, shared among the stations that fill its tanks. */
export function supplyOf(job: Job, water: WaterSystem | undefined, { tank }: Line): number {
  if (!tank || !water) return 0;
  const mains = new Set(water.links);
  let use = 0;
  let stations = 0;
  for (const key of reachableNodes(job, [tank.key], (link) => mains.has(link) && !link.closed)) {
    use += peakDayUse(job, water, key);
    stations += job.network.linksInto(key).filter(({ kind }) => kind === 'force_main').length;
  }
  return Math.max(0, use) / stations;
}

/** Typed inflows beat those that arrive, except a lower peak; with none arriving, one typed inflow gives the others. */
function inflowsOf(
  { basis }: Job,
  { inflowLowest, inflowMean, inflowPeak }: Node,
  arriving: Inflows,
): Inflows {
  const low = basis.pumping.lowest_factor;
  const high = peakHourFactor(basis.demand, 0);
  const between = (flow: number) =>
    Math.min(Math.max(arriving.peak, inflowPeak ?? Infinity), Math.max(inflowLowest ?? 0, flow));
  const mean =
    inflowMean ?? between(arriving.mean || (inflowPeak ? inflowPeak / high : (inflowLowest ?? 0) / low));
  return {
    lowest: inflowLowest ?? (arriving.peak ? Math.min(mean, arriving.lowest) : mean * low),
    mean,
    peak: Math.max(arriving.peak, inflowPeak ?? (arriving.peak ? mean : mean * high)),
  };
}

/** Sewers that bring no load still carry the code's minimum flow, and so must the station below them. */
function designInflows(job: Job, { station, tank, inlets }: Line, arriving: Inflows) {
  const given = inflowsOf(job, station, arriving);
  const minimum = designFlow(job.basis.sewer, 0);
  const atMinimum = !given.peak && !tank && minimum > 0 && inlets.some(({ link }) => link.kind === 'sewer');
  const inflows = atMinimum ? inflowsOf(job, { ...station, inflowPeak: minimum }, arriving) : given;
  return { inflows, atMinimum };
}

/** The shortest cycle and the longest retention that are allowed, in seconds. */
export function timeLimits(rules: PumpingRules) {
  return { cycle: rules.min_cycle_min * 60, retention: (rules.max_retention_min ?? USUAL_RETENTION) * 60 };
}

/** The fewest pumps, starting in stages, whose well keeps both the cycle and the retention. */
function stagedPumps(rules: PumpingRules, lowest: number, needed: number): number {
  const { cycle, retention } = timeLimits(rules);
  // Stages do nothing for a nearly steady inflow, nor for one that a pump large enough to scour the main carries alone.
  const scouring = (rules.min_velocity_ms ?? 0) * boreArea((rules.min_nominal_mm ?? 0) / 1000);
  if (!lowest || needed <= Math.max(2 * lowest, scouring)) return 1;
  let duty = 2;
  while (duty < MOST_STAGES && volumeForCycle(cycle, (RUN_OUT * needed) / duty) > retention * lowest) duty++;
  return duty;
}

/** One pump serves where the quadratic method finds a well for it. */
function choosePumps(rules: PumpingRules, { station, tank }: Line, lowest: number, needed: number) {
  const { inSeries, dutyPumps } = station;
  const { cycle, retention } = timeLimits(rules);
  const startAsOne = !tank && (inSeries || (dutyPumps ?? 1) === 1);
  const quadratic = startAsOne ? quadraticWell(lowest, needed, cycle, retention) : undefined;
  const needsStages = startAsOne && !inSeries && !dutyPumps && !quadratic;
  const duty = needsStages ? stagedPumps(rules, lowest, needed) : (dutyPumps ?? (inSeries ? 2 : 1));
  return { duty, quadratic };
}

function flowReasonOf({ station, tank }: Line, isQuadratic: boolean): Plan['flowReason'] {
  if (station.curve) return 'curve';
  if (lockedValue(station, 'pumpFlow')) return 'locked';
  if (isQuadratic) return 'quadratic';
  return tank ? 'supply' : 'peak';
}

export function planStation(job: Job, line: Line, arriving: Inflows, supply: number): Plan {
  const { station, tank } = line;
  const rules = job.basis.pumping;
  const { inflows, atMinimum } = designInflows(job, line, arriving);
  const hours = rules.hours_day ?? (tank && SUPPLY_HOURS);
  const needed = Math.max(inflows.peak, tank && hours ? (supply * 24) / hours : 0);
  const { duty, quadratic } = choosePumps(rules, line, inflows.lowest, needed);
  const flow = lockedValue(station, 'pumpFlow') ?? quadratic?.flow ?? needed;
  return {
    inflows,
    atMinimum,
    duty,
    standby: station.standbyPumps ?? Math.ceil(rules.min_standby ?? 0),
    inSeries: !!station.inSeries,
    flowReason: flowReasonOf(line, !!quadratic),
    needed,
    flow,
    volume: quadratic?.volume,
    dailyVolume: Math.max((hours || 0) * 3600 * flow, tank ? 0 : inflows.mean * 86_400),
  };
}
