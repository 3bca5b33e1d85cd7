import { grossPerCapita } from '../demand/flows';
import type { WaterResults } from '../water/results';
import type { Share } from '../water/district';
import type { WorkCalculation } from './work';

/** In L/s. */
export function peakDayFlow(
  calculation: WorkCalculation<'supply'> | WorkCalculation<'borehole'>,
  { people: P, given }: Share,
): number {
  const d = grossPerCapita(calculation.job.basis.demand);
  const k1 = calculation.job.basis.demand.peak_day;
  const q = 1000 * given;
  return calculation.step(
    'peak_day_lps',
    `Qmd = {k1} × {P} × {d} / 86400${q ? ' + {q}' : ''}`,
    { k1, P, d, q },
    (k1 * P * d) / 86_400 + q,
    'L/s',
  );
}

/** A source's yield against the peak day, and its chlorine. `pumped` is a well's flow in L/s. */
export function sizeSupply(calculation: WorkCalculation<'supply'>, share: Share, pumped?: number): void {
  const { yield_lps: Qf, dose_mgl: c, strength_percent: p } = calculation.inputs;
  const Qmd = peakDayFlow(calculation, share);
  if (!(Qmd > 0)) return calculation.report('work_no_flow');
  const Q = Math.max(Qmd, pumped ?? 0);
  if (Qf === undefined) calculation.report('yield_unknown', Q / 1000);
  else if (calculation.step('spare_yield_lps', 'ΔQ = {Qf} − {Q}', { Qf, Q }, Qf - Q, 'L/s') < -1e-6)
    calculation.report('yield_short', Qf / 1000, Q / 1000);
  const V = calculation.step('daily_m3', 'V = 86.4 × {Qmd}', { Qmd }, 86.4 * Qmd, 'm³/d', 1);
  const Cl = calculation.step('chlorine_kg_d', 'Cl = {c} × {V} / 1000', { c, V }, (c * V) / 1000, 'kg/d');
  calculation.step('product_kg_d', 'M = 100 × {Cl} / {p}', { Cl, p }, (100 * Cl) / p, 'kg/d');
  calculation.addCostItem('chlorinator', 'each', 1, 'chlorinator');
}

/** The network may draw more from a source than its share: at the peak hour, in a fire, or because it lies above another. */
export function checkDraw(calculation: WorkCalculation<'supply'>, { states }: WaterResults): void {
  const drawn = Math.max(
    ...[states.main, states.fire].map((state) => -(state?.nodes.get(calculation.node.key)?.demand ?? 0)),
  );
  const most = (calculation.inputs.yield_lps ?? Infinity) / 1000;
  if (drawn > 1.002 * most) calculation.report('yield_short', most, drawn);
}
