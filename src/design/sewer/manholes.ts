import type { Link, Node } from '../../model/elements';
import type { PipeSize } from '../../standards/catalogue';
import { finding } from '../../standards/findings';
import { WATER_TOLERANCE } from '../../standards/level-checks';
import { manholeFor, siteOf } from '../../standards/manhole-types';
import { LEVEL_TOLERANCE } from '../../standards/sewer-checks';
import type { Job } from '../job';
import type { NodeResult, SewerResult, Totals } from '../results';
import { needsDrop } from './arrival';
import { isNewManhole } from './build-reach';
import { lockedInvert } from './fixed-levels';
import type { SewerProblem } from './problem';

type Sewers = readonly (SewerResult | undefined)[];

/** Sets a manhole's floor, type, drops and cost from the pipes laid at it. */
export function buildManhole(
  job: Job,
  problem: SewerProblem,
  node: Node,
  sewers: Sewers,
  totals: Totals,
): void {
  const inlets = job.network.linksInto(node.key);
  const outlets = job.network.linksOutOf(node.key);
  const { lowestInlet, lowestOutlet, carrier, largest } = pipesAt(inlets, outlets, sewers);
  const result = job.nodes.get(node.key);
  if (!result || !largest) return;

  const floor = Math.min(lockedInvert(node) ?? Infinity, lowestInlet);
  const channel = carrier ?? floor;
  result.invert = Math.min(floor, lowestOutlet);
  result.depth = result.ground === undefined ? undefined : result.ground - result.invert;
  if (node.kind === 'lift_station') return;
  const site = siteOf(inlets, outlets);
  const { type, diameter } = manholeFor(job.basis.sewer, site, largest, result.depth ?? NaN);
  result.manholeType = type;
  result.manholeDiameter = diameter;

  const shaft =
    node.existing || result.depth === undefined ? 0 : problem.costs.manhole(largest, result.depth, site);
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

  checkDepth(job, node, result);
  const passing = Math.max(channel + job.basis.sewer.dry_start_step_m, result.waterLevel ?? -Infinity);
  if (lowestInlet < Infinity) checkDryStarts(job, outlets, sewers, passing);
}

function pipesAt(inlets: readonly Link[], outlets: readonly Link[], sewers: Sewers) {
  let lowestInlet = Infinity;
  let lowestOutlet = Infinity;
  let largest: PipeSize | undefined;
  let carrier: number | undefined;
  for (const { key } of inlets) {
    const laid = sewers[key]?.laid;
    if (!laid) continue;
    lowestInlet = Math.min(lowestInlet, laid.invertDown);
    largest = larger(laid.size, largest);
  }
  for (const { key } of outlets) {
    const laid = sewers[key]?.laid;
    if (!laid) continue;
    lowestOutlet = Math.min(lowestOutlet, laid.invertUp);
    largest = larger(laid.size, largest);
    if (!sewers[key]?.startsDry) carrier ??= laid.invertUp;
  }
  return { lowestInlet, lowestOutlet, carrier, largest };
}

const larger = (size: PipeSize, other?: PipeSize) =>
  other && other.diameter >= size.diameter ? other : size;

function checkDepth(
  { basis, findings }: Job,
  node: Node,
  { manholeType, depth = Infinity }: NodeResult,
): void {
  const least = basis.sewer.min_manhole_depth_m ?? -Infinity;
  if (isNewManhole(node) && manholeType === 'standard' && depth < least - LEVEL_TOLERANCE)
    findings.push(finding('min_manhole_depth', node.key, depth, least, 'sewer.min_manhole_depth_m'));
}

function checkDryStarts({ findings }: Job, outlets: readonly Link[], sewers: Sewers, least: number): void {
  for (const { key } of outlets) {
    const outlet = sewers[key];
    if (outlet?.startsDry && outlet.laid && outlet.laid.invertUp < least - WATER_TOLERANCE)
      findings.push(finding('dry_start_low', key, outlet.laid.invertUp, least));
  }
}
