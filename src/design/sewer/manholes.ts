import type { Node } from '../../model/elements';
import { finding } from '../../standards/findings';
import { manholeDiameter } from '../../standards/sewer-limits';
import type { Job } from '../job';
import type { SewerResult, Totals } from '../results';
import { needsDrop } from './arrival';
import { lockedInvert } from './pose-problem';
import type { Problem } from './reach';

/** A dry start this far under the flow's channel would take the flow. */
const DRY_START_TOLERANCE = 0.01;

/** Sets a manhole's floor, width, drops and cost from the pipes laid at it. */
export function buildManhole(
  job: Job,
  problem: Problem,
  node: Node,
  sewers: Map<number, SewerResult>,
  totals: Totals,
): void {
  const laidOf = (links: readonly { key: number; existing?: boolean }[]) =>
    links.flatMap((link) => {
      const result = sewers.get(link.key);
      return result?.laid ? [{ link, result, laid: result.laid }] : [];
    });
  const inlets = laidOf(job.network.linksInto(node.key));
  const outlets = laidOf(job.network.linksOutOf(node.key));
  const result = job.nodes.get(node.key);
  if (!result || (!inlets.length && !outlets.length)) return;

  const lowestInlet = Math.min(lockedInvert(node) ?? Infinity, ...inlets.map(({ laid }) => laid.invertDown));
  const channel = outlets.find(({ result }) => !result.startsDry)?.laid.invertUp ?? lowestInlet;
  const largest = Math.max(...[...inlets, ...outlets].map(({ laid }) => laid.size.diameter));
  result.invert = Math.min(lowestInlet, ...outlets.map(({ laid }) => laid.invertUp));
  result.depth = result.ground === undefined ? undefined : result.ground - result.invert;
  if (node.kind === 'lift_station') return;
  result.manholeDiameter = manholeDiameter(job.basis.sewer, largest);

  const shaft =
    node.existing || result.depth === undefined ? 0 : problem.costs.manhole(largest, result.depth);
  let drops = 0;
  for (const { link, result: inlet, laid } of inlets) {
    if (!needsDrop(laid.invertDown - channel, problem.dropAbove)) continue;
    inlet.drop = laid.invertDown - channel;
    totals.drops++;
    if (!node.existing || !link.existing) drops += problem.costs.drop(inlet.drop);
  }
  result.cost = shaft + drops;
  totals.cost.manholes += shaft;
  totals.cost.drops += drops;

  for (const { link, result: outlet, laid } of outlets) {
    if (
      inlets.length &&
      outlet.startsDry &&
      laid.invertUp < channel + job.basis.sewer.dry_start_step_m - DRY_START_TOLERANCE
    ) {
      job.findings.push(
        finding('dry_start_low', link.key, laid.invertUp, channel + job.basis.sewer.dry_start_step_m),
      );
    }
  }
}
