import * as flow from '../../hydraulics/part-full';
import type { SewerRules } from '../../standards/sewer-limits';

/** Every hydraulic rule, restated as the slopes at which one size obeys it. */
export interface SlopeLimits {
  /** What design aims at. It is steeper than `required` where the code's formula asks for more than its rules. */
  cleansing: number;
  required: number;
  cleansingRule: 'min_shear' | 'min_full_velocity' | 'min_velocity' | 'min_slope' | 'slope_formula';
  capacity: number;
  steepest: number;
  /** Between these the flow is above critical velocity while the pipe is still too full for that. */
  barred?: SlopeRange;
}

export type SlopeRange = readonly [flattest: number, steepest: number];

/** With every limit switched off, a sewer must still fall. */
const FLATTEST = 0.0001;

/** The flows are already raised to the code's minimum. */
export function slopeLimits(
  rules: SewerRules,
  diameter: number,
  n: number,
  initial: number,
  final: number,
): SlopeLimits {
  const limits: SlopeLimits = {
    cleansing: Math.max(FLATTEST, rules.min_slope ?? 0),
    required: 0,
    cleansingRule: 'min_slope',
    capacity: flow.slopeForDepthRatio(final, diameter, n, rules.max_depth_ratio ?? 1),
    steepest:
      rules.max_velocity_ms && final
        ? flow.slopeForVelocity(final, diameter, n, rules.max_velocity_ms)
        : Infinity,
  };
  const require = (rule: SlopeLimits['cleansingRule'], slope: number) => {
    if (slope <= limits.cleansing) return;
    limits.cleansing = slope;
    limits.cleansingRule = rule;
  };
  // No slope cleans a dry pipe; the check reports it.
  if (rules.min_shear_pa && initial)
    require('min_shear', flow.slopeForShear(initial, diameter, n, rules.min_shear_pa));
  if (rules.min_velocity_ms && initial) {
    require('min_velocity', flow.slopeForVelocity(initial, diameter, n, rules.min_velocity_ms));
  }
  if (rules.min_full_velocity_ms) {
    require('min_full_velocity', flow.slopeForFullVelocity(rules.min_full_velocity_ms, diameter, n));
  }
  limits.required = limits.cleansing;
  if (rules.slope_formula_factor && initial)
    require('slope_formula', flow.formulaSlope(initial, rules.slope_formula_factor));
  if (rules.max_depth_ratio_supercritical && final) {
    const shallow = flow.slopeForDepthRatio(final, diameter, n, rules.max_depth_ratio_supercritical);
    const critical = flow.slopeForCriticalVelocity(final, diameter, n);
    if (critical < shallow) limits.barred = [critical, shallow];
  }
  return limits;
}

export const flattest = ({ cleansing, capacity }: SlopeLimits) => Math.max(cleansing, capacity);

/** The limits that cannot give way without a failure. */
export const withoutFormula = (limits: SlopeLimits): SlopeLimits => ({
  ...limits,
  cleansing: limits.required,
});

/** None, one or two. */
export function allowedRanges(limits: SlopeLimits): SlopeRange[] {
  const { steepest, barred } = limits;
  const least = flattest(limits);
  if (!barred) return least <= steepest ? [[least, steepest]] : [];
  const ranges: SlopeRange[] = [
    [least, Math.min(steepest, barred[0])],
    [Math.max(least, barred[1]), steepest],
  ];
  return ranges.filter(([from, to]) => from <= to);
}
