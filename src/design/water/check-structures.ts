import { availableNpsh } from '../../hydraulics/pump';
import type { Link, Node } from '../../model/elements';
import { finding } from '../../standards/findings';
import type { Job } from '../job';
import type { WaterResults } from './results';
import type { Scope } from './scope';
import { isSupply, tankOf } from './system';

/** The solver lets a valve or a chamber take out any head, and water leave from any depth. On site they cannot. */

/** The cavitation index, outlet head above vapour pressure over head lost, at which an ordinary globe valve wears. */
const LEAST_CAVITATION_INDEX = 0.4;
/** Chambers are set about every 50 m of fall, and their float valves are not made for much more. */
const GREATEST_CHAMBER_HEAD = 75;
/** A buried tank is no deeper than this. */
const DEEPEST_OUTLET = 5;

export function checkStructures(job: Job, { nodes, links }: Scope, results: WaterResults): void {
  for (const link of links) if (link.kind === 'valve') checkValve(job, link, results);
  for (const node of nodes) {
    if (node.kind === 'break_chamber') checkChamber(job, node, results);
    else if (isSupply(node)) checkOutlet(job, node, results);
  }
}

/** A reducing valve takes out most at night, when the main above it loses nothing. */
function checkValve({ nodes, findings }: Job, valve: Link, { states }: WaterResults): void {
  for (const state of [states.main, states.static]) {
    const { flow = 0, headloss = 0 } = state?.links.get(valve.key) ?? {};
    const outlet = flow > 0 ? valve.to : valve.from;
    const pressure = state?.nodes.get(outlet)?.pressure;
    if (!flow || pressure === undefined) continue;
    const limit =
      availableNpsh(nodes.get(outlet)?.ground ?? 0, Math.max(0, pressure), 0) / LEAST_CAVITATION_INDEX;
    if (headloss > limit) findings.push(finding('valve_cavitates', valve.key, headloss, limit));
  }
}

function checkChamber({ findings }: Job, { key }: Node, { states }: WaterResults): void {
  const { head = NaN, inletHead = NaN } = states.static?.nodes.get(key) ?? {};
  if (inletHead - head > GREATEST_CHAMBER_HEAD)
    findings.push(finding('chamber_head', key, inletHead - head, GREATEST_CHAMBER_HEAD));
}

function checkOutlet({ network, nodes, findings }: Job, supply: Node, { states }: WaterResults): void {
  const result = nodes.get(supply.key);
  const { floor = NaN, min } = tankOf(supply, result);
  const level = supply.kind === 'tank' ? floor + min : (states.main?.nodes.get(supply.key)?.head ?? NaN);
  const depth = (result?.ground ?? NaN) - level;
  const hasNewOutlet = network
    .linksAt(supply.key)
    .some(({ kind, existing }) => kind === 'water' && !existing);
  if (hasNewOutlet && depth > DEEPEST_OUTLET) findings.push(finding('supply_sunken', supply.key, depth));
}
