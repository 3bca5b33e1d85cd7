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

/** For a flow that turns through so many degrees. */
export function lossCoefficient(turn: number): number {
  return Math.min(GREATEST, STRAIGHT + ((RIGHT_ANGLE - STRAIGHT) * turn) / 90);
}

/**
 * A steep outlet is entered at no more than critical velocity, so the coefficients by angle, which are for
 * subcritical flow, apply to that. Its head is about half the critical depth, √(Q/√(gD)).
 */
export function headLost(loss: JunctionLoss, flow: number, diameter: number, area: number): number {
  if (!loss.coefficient || !flow) return 0;
  const head = (flow / area) ** 2 / (2 * GRAVITY);
  const isPartFull = area < (0.999 * Math.PI * diameter ** 2) / 4;
  const critical = Math.sqrt(flow / Math.sqrt(GRAVITY * diameter)) / 2;
  return loss.coefficient * (loss.byAngle && isPartFull ? Math.min(head, critical) : head);
}
