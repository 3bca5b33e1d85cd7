import { isPumpCurve, pumpHead, together } from '../../hydraulics/pump';
import { criticalTime } from '../../hydraulics/surge';
import { shortestCycle, wellTimes } from '../../hydraulics/wet-well';
import { SHORTEST_PIPE } from '../../model/tolerances';
import { finding, type Rule } from '../../standards/findings';
import { pumpCost, wellCost } from './station-costs';
import type { Job } from '../job';
import { lockedInvert } from '../sewer/fixed-levels';
import { checkStation } from './check-station';
import { chooseMain, hoursOf } from './choose-main';
import { headFor, vacuumsOf } from './head';
import type { Line } from './lines';
import { MainSizes } from './main-sizes';
import { stagesOf, type Plan } from './plan';
import { ratePumps } from './pumps';
import type { Pumping, Station, Well } from './results';
import { placeValves, surveyRoute } from './route';
import { sizeWell } from './well';

/** The well's depth and the pumps' flow depend on each other, but weakly. */
const MOST_ROUNDS = 8;

/** Designs and checks one station with its main, once the sewers that reach it are laid. */
export function designStation(job: Job, line: Line, plan: Plan): Station {
  const { basis, findings } = job;
  const { station, mains, tank } = line;
  const { inflows, duty, standby, inSeries, flowReason } = plan;
  const links = mains.map(({ link }) => link.key);
  const result: Station = { links, clean: !!tank, inflows, duty, standby, inSeries, flowReason };
  const inlet = inletLevel(job, line);
  const obstacle = obstacleOf(line, plan);
  if (obstacle) findings.push(finding(obstacle, station.key));
  if (obstacle || inlet === undefined) {
    for (const key of links) findings.push(finding('water_not_solved', key));
    return result;
  }

  const { well, pumping, firstFlow } = sizeWellAndMain(job, line, plan, inlet);
  result.well = well;
  result.pumping = pumping;
  result.flow = pumping ? pumping.main.flow : station.curve ? undefined : plan.flow;
  if (pumping?.main.scouring) result.flowReason = 'scour';
  if (well && result.flow) result.cycle = cycleOf(well, plan, firstFlow);
  result.cost = station.existing
    ? 0
    : stationCost(basis, result, job.nodes.get(station.key)?.ground ?? inlet);
  checkStation(job, station, plan, result);
  return result;
}

/** Sizes the well and the main in turn, until the flow of the first pump to start settles. */
function sizeWellAndMain(job: Job, line: Line, plan: Plan, inlet: number) {
  const stages = stagesOf(plan);
  const pump = pumpingThrough(job, line, plan);
  let firstFlow = plan.flow / stages;
  for (let round = 1; ; round++) {
    const well = line.tank ? undefined : sizeWell(job.basis.pumping, line.station, plan, inlet, firstFlow);
    const pumping = pump?.(well, inlet);
    const before = firstFlow;
    firstFlow = pumping?.pumps.points[plan.duty - stages].flow || before;
    const isSettled = Math.abs(firstFlow - before) < 1e-4 * before;
    if (line.tank || isSettled || round === MOST_ROUNDS) return { well, pumping, firstFlow };
  }
}

function cycleOf(
  well: Well,
  { inflows, duty, standby, inSeries }: Plan,
  firstFlow: number,
): Station['cycle'] {
  const shortest = shortestCycle(well.volume, firstFlow);
  const retention = wellTimes(well.volume, firstFlow, inflows.lowest).filling;
  // Pumps in series start together, so they cannot take turns.
  const startsAnHour = 3600 / shortest / (inSeries ? 1 : duty + standby);
  return { firstFlow, shortest, startsAnHour, retention };
}

function stationCost(basis: Job['basis'], { well, pumping, duty, standby }: Station, ground: number): number {
  const motor = pumping?.pumps.motor ?? pumping?.pumps.motorNeed ?? 0;
  return (well ? wellCost(basis, well, ground) : 0) + (duty + standby) * pumpCost(basis, motor);
}

function obstacleOf({ station, tank }: Line, { inflows, flow }: Plan): Rule | undefined {
  const { lowest, mean, peak } = inflows;
  if (station.curve && !isPumpCurve(station.curve)) return 'missing_curve';
  if (tank) return flow ? undefined : 'no_inflow';
  if (!peak) return 'no_inflow';
  return lowest > 0 && lowest <= mean * (1 + 1e-9) && mean <= peak * (1 + 1e-9)
    ? undefined
    : 'inflows_disagree';
}

/** The lowest arrival. With nothing arriving by gravity, a pipe at the project's cover; for clean water, the ground. */
function inletLevel({ nodes, basis, findings }: Job, { station, inlets, tank }: Line): number | undefined {
  const { ground, invert = lockedInvert(station) } = nodes.get(station.key) ?? {};
  const atCover = ground === undefined ? undefined : ground - (tank ? 0 : basis.water.cover_m);
  if (invert === undefined && inlets.some(({ link }) => link.kind === 'sewer'))
    findings.push(finding('inlet_not_laid', station.key));
  return invert ?? atCover;
}

/** What the main does from a given well. Undefined, with a finding, if it has no route. */
function pumpingThrough(job: Job, line: Line, plan: Plan) {
  const { station, mains, tank } = line;
  const rules = job.basis.pumping;
  const report = (rule: Rule, pipes = mains) =>
    job.findings.push(...pipes.map(({ link }) => finding(rule, link.key)));
  const short = mains.filter(({ length }) => length < SHORTEST_PIPE);
  const surveyed = short.length ? undefined : surveyRoute(job, line);
  if (!surveyed) return void (short.length ? report('zero_length', short) : report('missing_ground'));
  report(
    'ground_gap',
    mains.filter(({ groundHasGap }) => groundHasGap),
  );
  const sizes = new MainSizes(
    job,
    mains.map(({ link }) => link),
    !!tank,
  );
  const pumps = station.curve && together(pumpHead(station.curve), plan.duty, plan.inSeries);

  return (well: Well | undefined, inlet: number): Pumping | undefined => {
    const suction = well?.levels.stop ?? inlet;
    const { levels } = surveyed.route;
    const route = {
      ...surveyed.route,
      levels: levels.with(0, Math.min(levels[1], station.pumpLevel ?? suction)),
    };
    const task = { route, stretches: surveyed.stretches, suction, flow: plan.flow, pumps };
    const chosen = chooseMain(job, station, plan, task, sizes);
    if (!chosen) return void report('missing_diameter');
    const { segments, flow, grades, surge } = chosen.main;
    for (const { link, pipe } of segments) {
      if (pipe.nominalMm < sizes.leastNominal - 0.05) {
        const setting = `${tank ? 'water' : 'pumping'}.min_nominal_mm`;
        job.findings.push(
          finding('min_diameter', link, pipe.nominalMm / 1000, sizes.leastNominal / 1000, setting),
        );
      }
    }
    return {
      ...chosen,
      route,
      suction,
      newHead: headFor(route, segments, suction, flow, 'new').total,
      pumps: ratePumps(rules, station, plan, task, chosen.main, well?.levels.mouth ?? suction),
      valves: placeValves(route, rules.max_air_valve_spacing_m ?? Infinity),
      vacuums: vacuumsOf(route, grades, surge),
      criticalTime: segments.reduce(
        (sum, { from, to, pipe }) => sum + criticalTime(to - from, pipe.waveSpeed),
        0,
      ),
      hours: hoursOf(plan, flow),
    };
  };
}
