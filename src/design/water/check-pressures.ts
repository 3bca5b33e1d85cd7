import { finding, type Rule } from '../../standards/findings';
import type { Job } from '../job';
import type { Slack } from './lowest-levels';
import type { NodeRequirement } from './requirements';
import type { PressureAt, WaterResults } from './results';
import type { Outcome, Solvable } from './run-cases';

/** Pressures are shown to the centimetre, and this is well under that. */
export const HEAD_TOLERANCE = 0.0002;

/** The summary's two extremes come from the very pressures that are checked, so that they cannot disagree. */
export function notePressure(results: WaterResults, which: 'lowest' | 'highest', found: PressureAt): void {
  const known = results.extremes[which]?.pressure;
  if (known === undefined || (which === 'lowest' ? found.pressure < known : found.pressure > known))
    results.extremes[which] = found;
}

/**
 * Reports on the nodes, and returns what each has to spare. `bestHeads` are what the largest pipes would give,
 * where that is not enough.
 */
export function checkPressures(
  job: Job,
  { requirements }: Solvable,
  outcome: Outcome,
  results: WaterResults,
  bestHeads?: Float64Array,
): Slack[] {
  const { main, static: still } = results.states;
  if (
    job.basis.water.max_pressure_m !== null &&
    [...(main?.nodes.keys() ?? [])].some((key) => !still?.nodes.has(key))
  )
    job.findings.push(finding('static_not_solved'));
  return requirements.flatMap((one, i) => {
    if (!one || outcome.starved.has(i)) return [];
    const spare = Math.min(
      checkLowest(job, one, i, outcome, results, bestHeads?.[i]),
      checkFire(job, one, i, outcome, results),
    );
    if (one.serves) checkHighest(job, one, outcome.highestHeads[i], results);
    return { nodes: [one.key], spare };
  });
}

function checkLowest(
  { findings, network }: Job,
  one: NodeRequirement,
  node: number,
  { demand, timeOf }: Outcome,
  results: WaterResults,
  bestHead = Infinity,
): number {
  const lowest = demand.lowestHeads[node];
  if (!lowest) return Infinity;
  const { key, level, main: limit } = one;
  const pressure = lowest.value - level;
  const time = timeOf(lowest);
  const cutOff = demand.cutOff.get(node);
  if (cutOff !== undefined) findings.push({ ...finding('cut_off', key), time: cutOff });
  if (time !== undefined && network.node(key).kind === 'junction')
    results.worstPeriods.set(key, { pressure, time });
  const fails = pressure < limit - HEAD_TOLERANCE;
  if (one.serves || (fails && !one.fillsTank))
    notePressure(results, 'lowest', { element: key, pressure, time });
  if (!fails) return pressure - limit;

  const best = bestHead - level;
  let rule: Rule = pressure < 0 ? 'negative_pressure' : 'min_pressure';
  if (best < limit) rule = 'pressure_unreachable';
  if (one.fillsTank) rule = 'supply_short';
  findings.push({
    ...finding(rule, key, best < limit ? best : pressure, limit, one.setting && `water.${one.setting}`),
    time,
  });
  return pressure - limit;
}

function checkFire(
  { findings, network }: Job,
  one: NodeRequirement,
  node: number,
  { fire }: Outcome,
  results: WaterResults,
): number {
  const lowest = fire.lowestHeads[node];
  let worst = lowest && { pressure: lowest.value - one.level, hydrant: lowest.when };
  const drainedBy = fire.cutOff.get(node);
  if (drainedBy !== undefined && (worst?.pressure ?? Infinity) > 0)
    worst = { pressure: 0, hydrant: drainedBy };
  if (!worst || one.fillsTank) return Infinity;
  if (network.node(one.key).kind === 'junction') results.fires.set(one.key, worst);
  if (worst.pressure < one.fire - HEAD_TOLERANCE) {
    const setting = one.serves ? 'min_fire_pressure_m' : one.setting;
    findings.push({
      ...finding('min_fire_pressure', one.key, worst.pressure, one.fire, `water.${setting}`),
      other: worst.hydrant,
    });
  }
  return worst.pressure - one.fire;
}

function checkHighest(
  { findings, basis }: Job,
  { key, level }: NodeRequirement,
  head: number,
  results: WaterResults,
): void {
  const limit = basis.water.max_pressure_m ?? Infinity;
  notePressure(results, 'highest', { element: key, pressure: head - level });
  if (head - level <= limit + HEAD_TOLERANCE) return;
  findings.push(finding('max_pressure', key, head - level, limit, 'water.max_pressure_m'));
  results.zoneBelow = Math.max(results.zoneBelow ?? -Infinity, head - limit);
}
