import { boreArea } from './head-loss';
import { GRAVITY } from './part-full';

/** A manhole's loss is K·v²/2g, at the velocity of its outlet. */
export interface JunctionLoss {
  coefficient: number;
  /** Rasante chose the coefficient, from the manhole's angles. */
  byAngle: boolean;
}

export const NO_LOSS: JunctionLoss = { coefficient: 0, byAngle: false };

const STRAIGHT = 0.15;
const RIGHT_ANGLE = 1;
const GREATEST = 1.5;
/** Flow that stays in the manhole's benched channel loses this share of what a surcharged manhole does. */
const BENCHED_SHARE = 0.4;

/** Of a surcharged manhole, for a flow that turns through so many degrees. */
export function lossCoefficient(turn: number): number {
  return Math.min(GREATEST, STRAIGHT + ((RIGHT_ANGLE - STRAIGHT) * turn) / 90);
}

/** `area` is the wetted area at the head of the outlet. */
export function headLost(loss: JunctionLoss, flow: number, diameter: number, area: number): number {
  if (!loss.coefficient || !flow) return 0;
  const head = (flow / area) ** 2 / (2 * GRAVITY);
  if (!loss.byAngle || area > 0.999 * boreArea(diameter)) return loss.coefficient * head;
  // Only subcritical flow carries a loss upstream, and its velocity head is at most about half the critical depth.
  const criticalDepth = Math.sqrt(flow / Math.sqrt(GRAVITY * diameter));
  return BENCHED_SHARE * loss.coefficient * Math.min(head, criticalDepth / 2);
}
