import type { Engine } from '../../hydraulics/epanet/engine';
import { Solver } from '../../hydraulics/epanet/solver';
import type { Key, Node } from '../../model/elements';
import { finding } from '../../standards/findings';
import { averageSupply, peakHourFactor } from '../demand/flows';
import type { Job } from '../job';
import { buildModel } from './build-model';
import { HEAD_TOLERANCE } from './check-pressures';
import { dayPattern, massCurve } from './day-pattern';
import { distancesFrom, outletsOf, useOf } from './district';
import { Envelope } from './envelope';
import { findFeeders } from './feeders';
import { fillHoursOf } from './fill-hours';
import { isControlled } from './periods';
import { nodeRequirements } from './requirements';
import type { WaterResults } from './results';
import type { Outcome, Solvable } from './run-cases';
import { isOneWay, type Scope } from './scope';
import { reachableNodes, type WaterSystem, tankCapacity } from './system';

/** The steady cases take every tank for an endless supply. These checks ask whether it is one. */

/** A tank starts half full, so only its second day shows its true cycle. */
const SETTLING_TIME = 2 * 86_400;
/** A run shorter than this may hold only the hours in which tanks are meant to fall. */
const SHORTEST_CYCLE = 20 * 3600;
/** Of a tank's working depth. */
const NOTABLE_FALL = 0.1;

export function checkTanks(
  job: Job,
  system: WaterSystem,
  scope: Scope,
  open: Solvable,
  outcome: Outcome,
  results: WaterResults,
  engine: Engine,
): void {
  const tanks = scope.nodes.filter(({ kind }) => kind === 'tank');
  if (!tanks.length) return;
  checkStorage(job, scope, results);
  const { supplied, bySource } = suppliedNodes(job, system, scope);
  for (const { key } of tanks) if (!supplied.has(key)) job.findings.push(finding('tank_no_supply', key));
  if (job.project.modelFile) {
    reportEmptied(job, open, outcome.demand);
    return reportFalling(job, open, outcome.demand);
  }

  const floats = ({ key }: Node) => bySource.has(key) && !open.built.tankInlets.has(key);
  checkDailySwing(
    job,
    system,
    scope,
    tanks.filter((tank) => !floats(tank)),
  );
  if (tanks.some(floats)) runFloatingTanks(job, system, scope, results, engine);
}

/** The nodes that water can reach from outside the network; and those of them that no station helps to supply. */
function suppliedNodes(job: Job, system: WaterSystem, { nodes, links }: Scope) {
  // An imported model's controls may open what is closed.
  const open = new Set(links.filter(({ closed }) => !closed || isControlled(job.project.modelFile)));
  const from = (starts: readonly Node[]) =>
    reachableNodes(
      job,
      starts.map(({ key }) => key),
      (link, node) => open.has(link) && (link.from === node || !isOneWay(link)),
    );
  const bySource = from(
    nodes.filter(({ key, kind }) => kind === 'source' || (system.demands.get(key) ?? 0) < 0),
  );
  const pumped = from(
    nodes.filter(({ key }) => job.network.linksInto(key).some(({ kind }) => kind === 'force_main')),
  );
  return {
    supplied: new Set([...bySource, ...pumped]),
    bySource: new Set([...bySource].filter((key) => !pumped.has(key))),
  };
}

/** A tank that is filled at a set rate must hold what is drawn beyond that rate, and while its pumps rest. */
function checkDailySwing(job: Job, system: WaterSystem, scope: Scope, tanks: readonly Node[]): void {
  const { demand, water } = job.basis;
  const measured = tanks.filter(hasGivenVolume);
  if (!measured.length || !system.population) return;
  const feeders = findFeeders(job, system, scope);
  const districts = tanks.map((tank) => distancesFrom(job, system, tank, outletsOf(job, feeders, tank)));
  const pattern = dayPattern(water, peakHourFactor(demand, system.population) / demand.peak_day);
  for (const tank of measured) {
    const { people } = useOf(job, system, districts[tanks.indexOf(tank)], districts);
    const peakDay = demand.peak_day * averageSupply(demand, people);
    const needed = leastSwing(pattern, fillHoursOf(job, tank, peakDay)) * peakDay * 86_400;
    const capacity = tankCapacity(tank, job.nodes.get(tank.key));
    if (capacity < needed) job.findings.push(finding('tank_too_small', tank.key, capacity, needed));
  }
}

/** As a share of the day's use, with the pumps started at the hour that suits the tank best. */
function leastSwing(pattern: readonly number[], hours: number): number {
  const curves = pattern.map((_, start) => massCurve(pattern, hours, start));
  return Math.min(...curves.map(({ surplus, deficit }) => surplus + deficit));
}

/** A tank that floats on the network fills at whatever rate the mains allow, so only a run can tell. */
function runFloatingTanks(
  job: Job,
  system: WaterSystem,
  scope: Scope,
  { pipes }: WaterResults,
  engine: Engine,
): void {
  const built = buildModel(job, system, scope, 'day', ({ key }) => pipes.get(key)?.size);
  const solver = new Solver(engine, built.model);
  try {
    const envelope = new Envelope(solver, [], 'main');
    let reached = 0;
    for (reached of solver.steps(SETTLING_TIME)) envelope.add(reached);
    if (reached < SETTLING_TIME)
      job.findings.push(finding('run_cut_short', undefined, reached, SETTLING_TIME));
    reportEmptied(job, { built, requirements: nodeRequirements(job, system, built) }, envelope);
  } finally {
    solver.close();
  }
}

function reportEmptied(
  { findings }: Job,
  { built, requirements }: Pick<Solvable, 'built' | 'requirements'>,
  run: Envelope,
): void {
  for (const [tank, time] of run.emptied) {
    const harms = requirements.some((one, node) => {
      const worst = run.lowestHeads[node];
      const isLow =
        one?.serves && worst && worst.when >= time && worst.value < one.level + one.main - HEAD_TOLERANCE;
      return isLow || (run.cutOff.get(node) ?? -1) >= time;
    });
    findings.push({
      ...finding(harms ? 'tank_runs_dry' : 'tank_empties', built.model.nodes[tank].key),
      time,
    });
  }
}

/** A run of one day can end before a tank that only falls has emptied. */
function reportFalling({ findings }: Job, { built, cases }: Solvable, run: Envelope): void {
  if (cases.periods.duration < SHORTEST_CYCLE) return;
  built.model.nodes.forEach(({ key, tank }, i) => {
    const highest = run.highestHeads[i];
    if (!tank || highest?.when !== 0 || run.emptied.has(i)) return;
    const fall = highest.value - run.lastHeads[i];
    const onlyFalls = run.lastHeads[i] - (run.lowestHeads[i]?.value ?? NaN) < fall;
    if (onlyFalls && fall > NOTABLE_FALL * (tank.max - tank.min))
      findings.push(finding('tank_not_refilled', key, fall));
  });
}

/** The code's volume, asked of all tanks together where their sizes are given. */
function checkStorage(job: Job, { nodes }: Scope, { population }: WaterResults): void {
  const { water: rules, demand } = job.basis;
  const tanks = nodes.filter(({ kind }) => kind === 'tank');
  if (rules.storage_ratio === null || !population || !tanks.length || !tanks.every(hasGivenVolume)) return;
  const volume = tanks.reduce((sum, tank) => sum + tankCapacity(tank, job.nodes.get(tank.key)), 0);
  const forFire = nodes.some(({ hydrant }) => hydrant) ? (rules.fire_storage_m3 ?? 0) : 0;
  const needed = rules.storage_ratio * averageSupply(demand, population) * 86_400 + forFire;
  const key: Key | undefined = tanks.length === 1 ? tanks[0].key : undefined;
  if (volume < needed)
    job.findings.push(finding('storage_short', key, volume, needed, 'water.storage_ratio'));
}

/** A tank with a storage work is checked by that work. */
const hasGivenVolume = ({ tankDiameter, works }: Node) => !!(tankDiameter || works?.intze) && !works?.storage;
