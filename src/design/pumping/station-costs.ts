import { WATTS } from '../../hydraulics/pump';
import type { Basis } from '../../standards/codes';
import { pumpedBasis } from '../../standards/pumped-pipes';
import type { PresentValue, MainSegment, Well } from './results';
import { waterPipeCost } from '../cost/water-costs';

/** A pump's price rises as this power of its horsepower. */
const PUMP_SCALE = 0.7183;

export const pumpCost = ({ prices }: Basis, motorPower: number) =>
  prices.pump_first_hp * (motorPower / WATTS.hp) ** PUMP_SCALE;

/** What one unit a year is worth today. */
export const annuityFactor = (rate: number, years: number) =>
  rate ? (1 - (1 + rate) ** -years) / rate : years;

export const segmentsCost = (basis: Basis, segments: readonly MainSegment[]) =>
  segments.reduce(
    (sum, { from, to, pipe }) => sum + (to - from) * waterPipeCost(pumpedBasis(basis), pipe),
    0,
  );

/** Its whole inside volume, from the floor to the ground. */
export const wellVolume = ({ area, levels }: Well, ground: number) =>
  area * (Math.max(ground, levels.inlet) - levels.floor);

export const wellCost = ({ prices }: Basis, well: Well, ground: number) =>
  prices.wet_well_per_m3 * wellVolume(well, ground);

/** `power` is at the shaft, for so many hours a day. */
export function presentValue(
  basis: Basis,
  pipe: number,
  pumps: number,
  power: number,
  hours: number,
): PresentValue {
  const { discount_percent, period_years, pump_life_years, upkeep_percent, motor_efficiency } = basis.pumping;
  const rate = discount_percent / 100;
  const yearly = annuityFactor(rate, period_years);
  let replacement = 0;
  for (let year = pump_life_years; year < period_years; year += pump_life_years)
    replacement += pumps / (1 + rate) ** year;
  const energy = (power / WATTS.kW / motor_efficiency) * hours * 365 * basis.prices.energy_per_kwh * yearly;
  const upkeep = (((pipe + pumps) * upkeep_percent) / 100) * yearly;
  return { pipe, pumps, replacement, energy, upkeep, total: pipe + pumps + replacement + energy + upkeep };
}
