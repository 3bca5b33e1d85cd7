import { boreArea } from '../../hydraulics/head-loss';
import { pumpHead } from '../../hydraulics/pump';
import type { Key, Node } from '../../model/elements';
import type { Basis } from '../../standards/codes';
import { finding, type Rule } from '../../standards/findings';
import { checkSuction } from '../../standards/suction-checks';
import type { Job } from '../job';
import { lockedValue } from '../job';
import { TOLERANCE } from './choose-main';
import { pressureIn } from './links';
import { stagesOf, type Plan } from './plan';
import { LEAST_HEAD } from './pumps';
import type { Pumping, Station, Well } from './results';
import { LEAST_USEFUL_DEPTH } from './well';

type Report = (rule: Rule, value?: number, limit?: number, setting?: keyof Basis['pumping']) => void;

const reporter =
  ({ findings }: Job, key: Key): Report =>
  (rule, value, limit, setting) =>
    void findings.push(finding(rule, key, value, limit, setting && `pumping.${setting}`));

/** Sewage that is kept from the air for longer than this turns septic. */
const LONGEST_IN_MAIN = 6 * 3600;

const exceeds = (value: number, limit: number) => value > limit * (1 + TOLERANCE);

export function checkStation(job: Job, station: Node, plan: Plan, result: Station): void {
  const rules = job.basis.pumping;
  const report = reporter(job, station.key);
  const { well, cycle, flow, pumping, standby } = result;

  if (standby < (rules.min_standby ?? 0))
    report('min_standby', standby, rules.min_standby ?? 0, 'min_standby');
  if (plan.atMinimum) report('minimum_inflow', plan.inflows.peak);
  checkGivenValues(report, station, plan, result);
  if (flow && exceeds(plan.needed, flow)) report('pump_too_small', flow, plan.needed);
  if (well) checkWell(job, station, well);
  if (cycle) checkCycle(job, station, cycle);
  if (pumping) checkPumps(job, station, plan, result, pumping);
}

/** Says where a value that the user typed was overruled, or one that is missing was assumed. */
function checkGivenValues(report: Report, station: Node, plan: Plan, { well, flow }: Station): void {
  const knowsPumps = station.curve ?? lockedValue(station, 'pumpFlow');
  if (station.existing && (!knowsPumps || (well && well.method !== 'given'))) report('station_assumed');
  const typedFlow = lockedValue(station, 'pumpFlow');
  const { inflowPeak } = station;
  if (station.curve && typedFlow && flow && Math.abs(typedFlow / flow - 1) > 0.01)
    report('flow_overruled', flow, typedFlow);
  if (inflowPeak && exceeds(plan.inflows.peak, inflowPeak))
    report('flow_overruled', plan.inflows.peak, inflowPeak);
}

function checkCycle(job: Job, station: Node, cycle: NonNullable<Station['cycle']>): void {
  const rules = job.basis.pumping;
  const report = reporter(job, station.key);
  const longest = (rules.max_retention_min ?? Infinity) * 60;
  const most = rules.max_starts_hour ?? Infinity;
  if (exceeds(cycle.retention, longest))
    report(
      station.timedStart ? 'timed_start' : 'max_retention',
      cycle.retention,
      longest,
      'max_retention_min',
    );
  if (exceeds(cycle.startsAnHour, most)) report('max_starts', cycle.startsAnHour, most, 'max_starts_hour');
}

function checkPumps(job: Job, station: Node, plan: Plan, result: Station, pumping: Pumping): void {
  const rules = job.basis.pumping;
  const report = reporter(job, station.key);
  const { well, duty, inSeries } = result;
  const { main, pumps } = pumping;
  if (!main.flow) {
    report('pump_too_weak', pumpHead(pumps.curve)(0) * (inSeries ? duty : 1), main.head.total);
    for (const key of result.links) reporter(job, key)('water_not_solved');
    return;
  }
  if (main.head.total < LEAST_HEAD) report('no_lift');
  const suction = {
    available: pumps.npsh,
    required: station.npshRequired,
    flow: pumps.greatestFlow,
    rpm: rules.speed_rpm,
  };
  job.findings.push(...checkSuction(station.key, suction));
  if (pumps.curve.length > 1) {
    const [least] = pumps.curve[0];
    const [greatest] = pumps.curve[pumps.curve.length - 1];
    const alone = pumps.points[duty - stagesOf(plan)].newFlow;
    const shared = main.flow / stagesOf(plan);
    if (exceeds(alone, greatest)) report('off_curve', alone, greatest);
    else if (exceeds(least, shared)) report('off_curve', shared, least);
  }
  checkMain(job, station, result.links, pumping);
  const held = main.segments.reduce(
    (sum, { from, to, pipe }) => sum + (to - from) * boreArea(pipe.diameter),
    0,
  );
  if (well && held / plan.inflows.mean > LONGEST_IN_MAIN)
    report('main_septic', held / plan.inflows.mean, LONGEST_IN_MAIN);
}

function checkWell(job: Job, station: Node, { volume, area, width, length = width, levels }: Well): void {
  const report = reporter(job, station.key);
  const leastWidth = job.basis.pumping.min_well_width_m;
  const ground = job.nodes.get(station.key)?.ground ?? Infinity;
  if (exceeds(LEAST_USEFUL_DEPTH, volume / area)) report('well_shallow', volume / area, LEAST_USEFUL_DEPTH);
  if (!station.existing && exceeds(leastWidth, Math.min(width, length)))
    report('well_narrow', Math.min(width, length), leastWidth, 'min_well_width_m');
  if (levels.overflow > ground) report('well_overflows', levels.overflow, ground);
}

function checkMain(job: Job, station: Node, links: readonly Key[], pumping: Pumping): void {
  const { min_velocity_ms, max_velocity_ms } = job.basis.pumping;
  const { main, vacuums } = pumping;
  for (const key of links) {
    const report = reporter(job, key);
    const segments = main.segments.filter(({ link }) => link === key);
    const areas = segments.map(({ pipe }) => boreArea(pipe.diameter));
    const slowest = main.flow / Math.max(...areas);
    const fastest = main.greatestFlow / Math.min(...areas);
    if (slowest < (min_velocity_ms ?? 0) * (1 - TOLERANCE))
      report('min_main_velocity', slowest, min_velocity_ms ?? 0, 'min_velocity_ms');
    if (exceeds(fastest, max_velocity_ms ?? Infinity))
      report('max_main_velocity', fastest, max_velocity_ms ?? 0, 'max_velocity_ms');

    const loads = segments.map((segment) => ({
      pressure: pressureIn(pumping, segment),
      rating: segment.pipe.rating,
    }));
    const over = ({ pressure, rating = Infinity }: (typeof loads)[number]) => pressure - rating;
    const worst = loads.reduce((a, b) => (over(b) > over(a) ? b : a));
    if (over(worst) > 0.005) report('surge_class', worst.pressure, worst.rating);
    const unrated = loads.filter(({ rating }) => rating === undefined);
    if (unrated.length) report('class_unknown', Math.max(...unrated.map(({ pressure }) => pressure)));
    if (segments.some(({ pipe }) => pipe.rigid)) report('wall_unknown');

    const start = segments[0].from;
    const end = segments[segments.length - 1].to;
    const drawn = vacuums.reduce(
      (sum, [from, to]) => sum + Math.max(0, Math.min(end, to) - Math.max(start, from)),
      0,
    );
    if (drawn && !station.surgeProtected) report('surge_vacuum', drawn);
  }
}
