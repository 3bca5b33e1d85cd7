import * as flow from '../../hydraulics/part-full';
import type { SewerRules } from '../../standards/sewer-limits';

/** Every hydraulic rule, restated as the slopes at which one size obeys it. */
export interface SlopeLimits {
  cleansing: number;
  cleansingRule: 'min_shear' | 'min_full_velocity' | 'min_velocity' | 'min_slope';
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
  if (rules.max_depth_ratio_supercritical && final) {
    const shallow = flow.slopeForDepthRatio(final, diameter, n, rules.max_depth_ratio_supercritical);
    const critical = flow.slopeForCriticalVelocity(final, diameter, n);
    if (critical < shallow) limits.barred = [critical, shallow];
  }
  return limits;
}

export const flattest = ({ cleansing, capacity }: SlopeLimits) => Math.max(cleansing, capacity);

/** None, one or two. */
export function allowedRanges(limits: SlopeLimits): SlopeRange[] {
  const { steepest, barred } = limits;
  const least = flattest(limits);
  const ranges: SlopeRange[] = barred
    ? [
        [least, Math.min(steepest, barred[0])],
        [Math.max(least, barred[1]), steepest],
      ]
    : [[least, steepest]];
  return ranges.filter(([from, to]) => from <= to);
}
