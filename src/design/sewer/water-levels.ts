import { turnBetween } from '../../geo/plane';
import { headLost, lossCoefficient, NO_LOSS, type JunctionLoss } from '../../hydraulics/junction-loss';
import {
  normalDepth,
  waterSurface,
  wettedArea,
  type Conduit,
  type Surface,
} from '../../hydraulics/water-surface';
import type { Node } from '../../model/elements';
import type { Network } from '../../model/network';
import type { LaidSewer, Placement } from '../../standards/sewer-checks';
import { designFlow, type SewerRules } from '../../standards/sewer-limits';
import type { Pipe } from './pipe';

/** The steady water surface through a sewer network, from its outfalls upstream. */

export interface PipeWater extends Surface {
  /** The level in the manhole that it leaves, with that manhole's loss. */
  headLevel: number;
  /** The level in the manhole that it enters; -Infinity where it falls freely. */
  tailLevel: number;
}

/** Coefficients are rounded up to this, so that a small change of flow does not change a design. */
const COEFFICIENT_STEP = 0.05;

/** The level of the water that pipes discharge into at a node, where the project gives one. */
export const tailwaterOf = ({ tailwater = -Infinity }: Node) => tailwater;

/** In a shrinking town, the first year's flow is the one that fills the pipes. */
export function peakFlow(rules: SewerRules, { flows }: Pipe): number {
  return flows ? designFlow(rules, Math.max(flows.initial, flows.final)) : 0;
}

export function conduitOf(
  length: number,
  { size, invertUp, invertDown }: Placement,
  manningN: number,
): Conduit {
  return { diameter: size.diameter, manningN, length, invertUp, invertDown };
}

/** The loss in the manhole that a pipe drains. By angle, each inlet's turn counts by its share of the flow. */
export function junctionLossOf({ junction_loss_k: given }: SewerRules, pipe: Pipe): JunctionLoss {
  if (!pipe.carries) return NO_LOSS;
  if (given !== null) return { coefficient: given, byAngle: false };
  let weights = 0;
  let sum = 0;
  for (const { flows, bearings } of pipe.inlets) {
    const weight = flows?.final || 1e-12;
    weights += weight;
    sum += weight * lossCoefficient(turnBetween(bearings[1], pipe.bearings[0]));
  }
  if (!weights) return NO_LOSS;
  // A straight run that is drawn half a degree out is still straight.
  return { coefficient: Math.ceil(sum / weights / COEFFICIENT_STEP - 0.1) * COEFFICIENT_STEP, byAngle: true };
}

export function pipeWater(
  conduit: Conduit,
  flow: number,
  loss: JunctionLoss,
  tailLevel: number,
  normal = normalDepth(conduit, flow),
): PipeWater {
  const { diameter, invertUp } = conduit;
  const { upDepth, downDepth } = waterSurface(conduit, flow, tailLevel, normal);
  const lost = loss.coefficient && headLost(loss, flow, diameter, wettedArea(diameter, upDepth));
  return { upDepth, downDepth, tailLevel, headLevel: invertUp + upDepth + lost };
}

/** The water in each laid pipe, by its key. `order` has each pipe after its inlets. */
export function waterLevels(
  network: Network,
  rules: SewerRules,
  order: readonly Pipe[],
  laidAt: (pipe: Pipe) => LaidSewer | undefined,
  stage: 'initial' | 'final' = 'final',
): (PipeWater | undefined)[] {
  const waters = network.listByKey<PipeWater>();
  for (let i = order.length - 1; i >= 0; i--) {
    const pipe = order[i];
    const laid = laidAt(pipe);
    if (!laid) continue;
    const { link, next, flows } = pipe;
    const below = next && waters[next.link.key];
    const tailLevel = Math.max(below?.headLevel ?? -Infinity, pipe.tailwater);
    const conduit = conduitOf(pipe.length, laid, laid.manningN);
    const flow = stage === 'final' ? peakFlow(rules, pipe) : designFlow(rules, flows?.initial ?? 0);
    const uniform = stage === 'final' && !laid.hydraulics?.surcharged ? laid.hydraulics : undefined;
    const normal = uniform && uniform.depthRatio * conduit.diameter;
    waters[link.key] = pipeWater(conduit, flow, pipe.loss, tailLevel, normal);
  }
  return waters;
}
