import { boreArea } from '../../hydraulics/head-loss';
import type { Key, Link } from '../../model/elements';
import { finding, type Rule } from '../../standards/findings';
import { RELATIVE_TOLERANCE } from '../../standards/sewer-checks';
import { averageSupply } from '../demand/flows';
import type { Job } from '../job';
import { lowestGround } from './pose-sizing';
import { maxGradient, velocitySetting } from './requirements';
import type { WaterResults } from './results';
import type { Scope } from './scope';
import { tankOf } from './system';

/** The rules on sizes, velocities, classes and storage, and what the solve found to be cut off. */
export function checkLinks(job: Job, { nodes, links }: Scope, results: WaterResults): void {
  const { findings, network, basis } = job;
  const rules = basis.water;
  const { main, static: still } = results.states;
  const ownSizes = !!rules.catalogue?.length;
  const report = (
    rule: Rule,
    key: Key | undefined,
    value: number,
    limit: number,
    setting?: keyof typeof rules,
  ) => findings.push(finding(rule, key, value, limit, setting && `water.${setting}`));

  function highestHead({ from, to, key }: Link): number {
    const heads = [main, still].flatMap((state) => {
      const [a, b] = [from, to].map((end) => state?.nodes.get(end));
      const flow = main?.links.get(key)?.flow ?? 0;
      return [
        (flow < 0 ? a?.inletHead : undefined) ?? a?.head ?? -Infinity,
        (flow > 0 ? b?.inletHead : undefined) ?? b?.head ?? -Infinity,
      ];
    });
    return Math.max(...heads);
  }

  for (const { key } of nodes) if (!main?.nodes.has(key)) findings.push(finding('cut_off', key));
  for (const link of links) {
    const { key } = link;
    const state = main?.links.get(key);
    const pipe = results.pipes.get(key);
    if (!state && !link.closed) findings.push(finding('cut_off', key));
    if (link.kind === 'pump' && state && !state.flow && !link.closed && !link.epanet)
      findings.push(finding('pump_stalled', key));
    if (!state || !pipe?.size) continue;
    const { size, length } = pipe;
    const { velocity = 0, headloss } = state;

    const fastest = rules[velocitySetting(link)] ?? Infinity;
    if (velocity > fastest * (1 + RELATIVE_TOLERANCE))
      report('max_water_velocity', key, velocity, fastest, velocitySetting(link));
    const steepest = maxGradient(rules, link);
    if (headloss / length > steepest * (1 + RELATIVE_TOLERANCE))
      report('max_headloss', key, headloss / length, steepest, 'max_headloss_m_km');
    const slowest = link.carriesOnly && state.flow ? (rules.min_transmission_velocity_ms ?? 0) : 0;
    if (velocity < slowest)
      report('slow_transmission', key, velocity, slowest, 'min_transmission_velocity_ms');
    const smallest = ownSizes ? 0 : (rules.min_nominal_mm ?? 0);
    if (size.nominalMm < smallest - 0.05)
      report('min_diameter', key, size.nominalMm / 1000, smallest / 1000, 'min_nominal_mm');
    const pressure = highestHead(link) - lowestGround(job, link);
    if (Number.isFinite(pressure)) pipe.maxPressure = pressure;
    if (pressure > (size.rating ?? Infinity) + 0.005)
      report('pressure_class', key, pressure, size.rating ?? 0);
  }

  const hydrants = nodes.filter(({ hydrant }) => hydrant);
  const least = ownSizes ? 0 : (rules.min_hydrant_nominal_mm ?? 0);
  for (const { key } of hydrants) {
    const largest = Math.max(
      ...network.linksAt(key).map((link) => results.pipes.get(link.key)?.size?.nominalMm ?? 0),
    );
    if (largest < least) report('hydrant_main', key, largest / 1000, least / 1000, 'min_hydrant_nominal_mm');
  }

  const tanks = nodes.filter(({ kind }) => kind === 'tank');
  if (
    rules.storage_ratio === null ||
    !results.population ||
    !tanks.length ||
    tanks.some(({ tankDiameter, works }) => (!tankDiameter && !works?.intze) || works?.storage)
  )
    return;
  const volume = tanks
    .map((tank) => tankOf(tank, job.nodes.get(tank.key)))
    .reduce((sum, { min, max, diameter }) => sum + (max - min) * boreArea(diameter), 0);
  const needed =
    rules.storage_ratio * averageSupply(basis.demand, results.population) * 86_400 +
    (hydrants.length ? (rules.fire_storage_m3 ?? 0) : 0);
  if (volume < needed)
    report('storage_short', tanks.length === 1 ? tanks[0].key : undefined, volume, needed, 'storage_ratio');
}
