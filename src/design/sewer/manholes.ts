import type { Node } from '../../model/elements';
import { finding } from '../../standards/findings';
import { WATER_TOLERANCE } from '../../standards/level-checks';
import { manholeDiameter } from '../../standards/sewer-limits';
import type { Job } from '../job';
import type { SewerResult, Totals } from '../results';
import { needsDrop } from './arrival';
import { lockedInvert } from './pose-problem';
import type { Problem } from './reach';

/** Sets a manhole's floor, width, drops and cost from the pipes laid at it. */
export function buildManhole(
  job: Job,
  problem: Problem,
  node: Node,
  sewers: readonly (SewerResult | undefined)[],
  totals: Totals,
): void {
  const [inlets, outlets] = [job.network.linksInto(node.key), job.network.linksOutOf(node.key)];
  let [lowestInlet, lowestOutlet, largest] = [Infinity, Infinity, 0];
  let carrier: number | undefined;
  for (const { key } of inlets) {
    const laid = sewers[key]?.laid;
    lowestInlet = Math.min(lowestInlet, laid?.invertDown ?? Infinity);
    largest = Math.max(largest, laid?.size.diameter ?? 0);
  }
  for (const { key } of outlets) {
    const laid = sewers[key]?.laid;
    lowestOutlet = Math.min(lowestOutlet, laid?.invertUp ?? Infinity);
    largest = Math.max(largest, laid?.size.diameter ?? 0);
    if (!sewers[key]?.startsDry) carrier ??= laid?.invertUp;
  }
  const result = job.nodes.get(node.key);
  if (!result || !largest) return;

  const floor = Math.min(lockedInvert(node) ?? Infinity, lowestInlet);
  const channel = carrier ?? floor;
  result.invert = Math.min(floor, lowestOutlet);
  result.depth = result.ground === undefined ? undefined : result.ground - result.invert;
  if (node.kind === 'lift_station') return;
  result.manholeDiameter = manholeDiameter(job.basis.sewer, largest);

  const shaft =
    node.existing || result.depth === undefined ? 0 : problem.costs.manhole(largest, result.depth);
  let drops = 0;
  for (const { key, existing } of inlets) {
    const inlet = sewers[key];
    if (!inlet?.laid || !needsDrop(inlet.laid.invertDown - channel, problem.dropAbove)) continue;
    inlet.drop = inlet.laid.invertDown - channel;
    totals.drops++;
    if (!node.existing || !existing) drops += problem.costs.drop(inlet.drop);
  }
  result.cost = shaft + drops;
  totals.cost.manholes += shaft;
  totals.cost.drops += drops;

  const least = Math.max(channel + job.basis.sewer.dry_start_step_m, result.waterLevel ?? -Infinity);
  for (const { key } of lowestInlet < Infinity ? outlets : []) {
    const outlet = sewers[key];
    if (outlet?.startsDry && outlet.laid && outlet.laid.invertUp < least - WATER_TOLERANCE)
      job.findings.push(finding('dry_start_low', key, outlet.laid.invertUp, least));
  }
}
