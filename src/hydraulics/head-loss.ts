import { GRAVITY } from './part-full';

export type HeadLossFormula = 'hazen' | 'darcy' | 'manning';

/** Of water at 20 °C, in m²/s. */
const VISCOSITY = 1.02e-6;

export const boreArea = (diameter: number) => (Math.PI * diameter * diameter) / 4;

export const velocityHead = (flow: number, diameter: number) =>
  (flow / boreArea(diameter)) ** 2 / (2 * GRAVITY);

/** Metres lost in a metre of full pipe. `roughness` is C, metres or n, as the formula takes. */
export function frictionGradient(
  formula: HeadLossFormula,
  flow: number,
  diameter: number,
  roughness: number,
): number {
  const q = Math.abs(flow);
  if (!q) return 0;
  if (formula === 'hazen') return (10.667 * (q / roughness) ** 1.852) / diameter ** 4.871;
  if (formula === 'manning') return (10.29 * (q * roughness) ** 2) / diameter ** (16 / 3);
  const reynolds = (q * diameter) / boreArea(diameter) / VISCOSITY;
  // Swamee and Jain's fit to Colebrook, as EPANET uses.
  const turbulent = 0.25 / Math.log10(roughness / (3.7 * diameter) + 5.74 / reynolds ** 0.9) ** 2;
  return ((reynolds < 2000 ? 64 / reynolds : turbulent) / diameter) * velocityHead(q, diameter);
}
