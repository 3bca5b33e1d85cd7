import type { Key } from '../../model/elements';
import { systemOfKind } from '../../model/systems';
import { finding } from '../../standards/findings';
import type { Crossing } from '../clearance';
import { placeLoads, type Placed } from '../demand/placement';
import type { Job } from '../job';
import { designStation } from '../pumping/design-station';
import { traceLines, type Line } from '../pumping/lines';
import { pumpedLinks } from '../pumping/links';
import { planStation, stagesOf, supplyOf, type Plan } from '../pumping/plan';
import type { Station } from '../pumping/results';
import type { Results } from '../results';
import type { WaterSystem } from '../water/system';
import { checkClashes } from '../sewer/clashes';
import { drain } from '../sewer/drainage';
import { laySewers } from '../sewer/lay-sewers';
import { sewagePipes, type Pipe } from '../sewer/pipe';
import { sumFlows, type Delivery } from './sum-flows';

const NO_FLOW = 1e-12;

/** A pump that gives too little will be replaced, so what lies below it is designed for the whole inflow. */
function deliveryOf(plan: Plan, station?: Station): Delivery {
  const main = station?.pumping?.main;
  const most = Math.max(plan.needed, main?.greatestFlow ?? plan.flow);
  return { most, least: (main?.flow || most) / stagesOf(plan) };
}

/** Every sewer that drains to an end which no one's flow reaches. It has been sized for the minimum flow alone. */
function reportUnloaded({ findings }: Job, order: readonly Pipe[]): void {
  const isDry = ({ link, flows }: Pipe) =>
    link.kind === 'sewer' && !!flows && flows.final - flows.infiltration < NO_FLOW;
  const isLast = ({ next }: Pipe) => next?.link.kind !== 'sewer';
  const loadedEnds = new Set(order.filter((pipe) => isLast(pipe) && !isDry(pipe)).map(({ link }) => link.to));
  const unloaded = order.filter((pipe) => isLast(pipe) && isDry(pipe) && !loadedEnds.has(pipe.link.to));
  for (const { link, inlets } of unloaded) {
    findings.push(finding('no_load', link.key));
    unloaded.push(...inlets.filter(isDry));
  }
}

/**
 * Drainage, flows, sewers, stations: in that order. A station's levels come from the sewers above it and its flow
 * sizes those below, so where the pumps give other than was planned, the last three are done again.
 */
export function designSewage(
  job: Job,
  crossings: Map<Key, Crossing[]>,
  water?: WaterSystem,
): Pick<Results, 'sewers' | 'stations' | 'pumped' | 'served' | 'totals'> {
  const pipes = sewagePipes(job);
  const order = drain(job, pipes);

  const gravity = pipes.filter(({ link }) => link.kind === 'sewer');
  const lengths: number[] = [];
  for (const { link, length } of gravity) lengths[link.key] = length;
  // A town with water mains alone has no sewers to find fault with.
  const waterOnly = !gravity.length && job.network.links.some(({ kind }) => kind === 'water');
  const placed = placeLoads(
    waterOnly ? { ...job, findings: [] } : job,
    'sewer',
    gravity.map(({ link }) => link),
    ({ key }) => lengths[key],
  );

  reportUndrainedLoads(job, pipes);

  const lines = traceLines(job, pipes);
  const { sewers, stations, totals } = layUntilPumpsSettle(
    job,
    { order, gravity, lines, placed },
    crossings,
    water,
  );
  reportUnloaded(job, order);
  checkClashes(job, gravity, sewers);
  const pumped = new Map(
    lines.flatMap((line) => {
      const station = stations.get(line.station.key);
      return station ? pumpedLinks(job, line, station) : [];
    }),
  );
  setStationLevels(job, stations);
  sumArrivals(job, order, placed);
  for (const { cost = 0 } of [...stations.values(), ...pumped.values()]) totals.cost.stations += cost;
  totals.cost.total = Object.values(totals.cost).reduce((sum, cost) => sum + cost);
  return { sewers, stations, pumped, served: placed.served, totals };
}

/** The sewage network, with its drainage chosen and its loads placed. */
interface Drained {
  /** Upstream first. */
  order: readonly Pipe[];
  gravity: readonly Pipe[];
  lines: Line[];
  placed: Placed;
}

/** A fixed-point iteration on the flows that the stations deliver. Only the last round's findings are kept. */
function layUntilPumpsSettle(
  job: Job,
  { order, gravity, lines, placed }: Drained,
  crossings: Map<Key, Crossing[]>,
  water?: WaterSystem,
): Pick<Results, 'sewers' | 'stations' | 'totals'> {
  let stations = new Map<Key, Station>();
  for (let round = 0; ; round++) {
    const trial = { ...job, findings: [] };
    const before = stations;
    const plans = sumFlows(
      job,
      order,
      placed,
      lines,
      (line, arriving) => planStation(job, line, arriving, supplyOf(job, water, line)),
      (line, plan) => deliveryOf(plan, before.get(line.station.key)),
    );
    const { sewers, totals } = laySewers(trial, order, gravity, placed, crossings);
    stations = new Map(
      [...plans].map(([line, plan]) => [line.station.key, designStation(trial, line, plan)]),
    );
    const settled = [...plans].every(([line, plan]) => {
      const [assumed, found] = [before, stations].map((known) =>
        deliveryOf(plan, known.get(line.station.key)),
      );
      return Math.abs(found.most - assumed.most) + Math.abs(found.least - assumed.least) <= 1e-5 * found.most;
    });
    if (!settled && round <= lines.length + 1) continue;

    for (const found of trial.findings) job.findings.push(found);
    return { sewers, stations, totals };
  }
}

/** Reports the loads on nodes from which no pipe carries them away. */
function reportUndrainedLoads(job: Job, pipes: readonly Pipe[]): void {
  const drained: boolean[] = [];
  for (const { carries, link } of pipes) drained[link.from] ||= carries;
  for (const { key, kind, population, inflow } of job.network.nodes) {
    if (
      (inflow || (population && systemOfKind(kind) === 'sewer')) &&
      !drained[key] &&
      kind !== 'lift_station' &&
      job.network.linksAt(key).length
    )
      job.findings.push(finding('load_not_served', key));
  }
}

function setStationLevels(job: Job, stations: Results['stations']): void {
  for (const [key, { cost, well, pumping }] of stations) {
    const node = job.nodes.get(key) ?? {};
    Object.assign(node, {
      cost,
      invert: node.invert ?? well?.levels.inlet ?? pumping?.suction,
      waterLevel: well?.levels.overflow ?? node.waterLevel,
    });
  }
}

/** Adds up what arrives at each end of the network, which sizes the works there. */
function sumArrivals(job: Job, order: readonly Pipe[], placed: Placed): void {
  for (const { next, flows, link } of order) {
    const end = next ? undefined : job.nodes.get(link.to);
    if (!flows || !end) continue;
    const { people = 0, mean = 0, peak = 0, infiltration = 0 } = end.arriving ?? {};
    end.arriving = {
      people: people + flows.people * Math.max(1, placed.initialRatio),
      infiltration: infiltration + flows.infiltration,
      mean: mean + flows.mean,
      peak: peak + Math.max(flows.initial, flows.final),
    };
  }
}
