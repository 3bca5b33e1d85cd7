import { boreArea } from '../../hydraulics/head-loss';
import type { Link } from '../../model/elements';
import { finding, type Rule } from '../../standards/findings';
import { RELATIVE_TOLERANCE } from '../../standards/sewer-checks';
import type { Job } from '../job';
import { maxGradient, velocitySetting, type Setting } from './requirements';
import type { WaterResults } from './results';
import type { Outcome, Solvable } from './run-cases';
import type { Scope } from './scope';
import { reachableNodes, type WaterSystem } from './system';

/** A flow this small is the solver's noise. */
const NO_FLOW = 1e-6;

/** The rules on sizes, velocities and losses, and what the solve found to be cut off. */
export function checkLinks(
  job: Job,
  { nodes, links }: Scope,
  { built }: Solvable,
  outcome: Outcome,
  results: WaterResults,
): void {
  const { findings } = job;
  const { main } = results.states;
  const indexes = new Map(built.model.links.map(({ key }, i) => [key, i]));
  for (const { key } of nodes) if (!main?.nodes.has(key)) findings.push(finding('cut_off', key));
  for (const link of links) {
    const state = main?.links.get(link.key);
    if (!state && !link.closed) findings.push(finding('cut_off', link.key));
    if (link.kind === 'pump' && state && !state.flow && !link.closed && !link.epanet)
      findings.push(finding('pump_stalled', link.key));
    if (state) checkPipe(job, link, indexes.get(link.key) ?? NaN, outcome, results);
  }
}

/** Every main of a part that nothing draws on. With no flow it loses no head, and any size would pass. */
export function checkLoad(
  job: Job,
  system: WaterSystem,
  { nodes, links }: Scope,
  { demand }: Outcome,
  { built }: Solvable,
): void {
  const flowing = built.model.links.flatMap(({ from }, i) =>
    (demand.greatestFlows[i]?.value ?? 0) > NO_FLOW ? (from.key ?? []) : [],
  );
  const drawing = nodes
    .filter(({ key }) => system.people.has(key) || system.demands.has(key))
    .map(({ key }) => key);
  const loaded = reachableNodes(job, [...drawing, ...flowing], ({ kind }) => kind !== 'force_main');
  for (const { key, kind, from } of links)
    if (kind === 'water' && !loaded.has(from)) job.findings.push(finding('no_load', key));
}

function checkPipe(
  { findings, basis }: Job,
  link: Link,
  index: number,
  { demand, timeOf }: Outcome,
  results: WaterResults,
): void {
  const rules = basis.water;
  const { size, length = 0 } = results.pipes.get(link.key) ?? {};
  const flow = demand.greatestFlows[index];
  const loss = demand.greatestLosses[index];
  if (!size || !flow || !loss) return;
  const report = (rule: Rule, value: number, limit: number, setting: Setting, time?: number) =>
    findings.push({ ...finding(rule, link.key, value, limit, `water.${setting}`), time });

  const velocity = flow.value / boreArea(size.diameter);
  const fastest = rules[velocitySetting(link)] ?? Infinity;
  if (velocity > fastest * (1 + RELATIVE_TOLERANCE))
    report('max_water_velocity', velocity, fastest, velocitySetting(link), timeOf(flow));
  const steepest = maxGradient(rules, link);
  if (loss.value / length > steepest * (1 + RELATIVE_TOLERANCE))
    report('max_headloss', loss.value / length, steepest, 'max_headloss_m_km', timeOf(loss));
  const flows = results.states.main?.links.get(link.key)?.flow;
  const slowest = link.carriesOnly && flows ? (rules.min_transmission_velocity_ms ?? 0) : 0;
  if (velocity < slowest) report('slow_transmission', velocity, slowest, 'min_transmission_velocity_ms');
  const smallest = rules.catalogue?.length ? 0 : (rules.min_nominal_mm ?? 0);
  if (size.nominalMm < smallest - 0.05)
    report('min_diameter', size.nominalMm / 1000, smallest / 1000, 'min_nominal_mm');
}
