import { formulaSlope, fullVelocity, partFullFlow } from '../hydraulics/part-full';
import type { Key, Link } from '../model/elements';
import { SPACING_TOLERANCE } from '../model/tolerances';
import { SAME_DIAMETER, type PipeSize } from './catalogue';
import { finding, type Finding, type Rule } from './findings';
import {
  branchSpacing,
  coverSetting,
  designFlow,
  maxSpacing,
  undersize,
  type SewerRules,
} from './sewer-limits';

/** Levels are written to the millimetre, so half of one is a rounding and not a fault. */
export const LEVEL_TOLERANCE = 0.0006;
/** Covers the rounding of coordinates in a saved file, and nothing that a table would show. */
export const RELATIVE_TOLERANCE = 1e-4;

/** A pipe in the ground. */
export interface Placement {
  size: PipeSize;
  invertUp: number;
  invertDown: number;
}

/** Depth and velocity are at the final flow and shear at the initial flow, both raised to the minimum flow. */
export interface SewerHydraulics {
  depthRatio: number;
  velocity: number;
  criticalVelocity: number;
  surcharged: boolean;
  shear: number;
  initialDepthRatio: number;
  initialVelocity: number;
  fullVelocity: number;
  fullFlow: number;
}

export interface LaidSewer extends Placement {
  slope: number;
  manningN: number;
  /** Undefined where the pipe does not fall. */
  hydraulics?: SewerHydraulics;
  /** Along the whole pipe; undefined where the ground is unknown. */
  leastCover?: number;
  greatestDepth?: number;
}

export function sewerHydraulics(
  rules: SewerRules,
  { size: { diameter }, slope, manningN }: LaidSewer,
  initialFlow: number,
  finalFlow: number,
): SewerHydraulics {
  const initial = partFullFlow(designFlow(rules, initialFlow), diameter, slope, manningN);
  // In a shrinking town the first year's flow is the one that fills the pipe.
  const final = partFullFlow(designFlow(rules, Math.max(initialFlow, finalFlow)), diameter, slope, manningN);
  const full = fullVelocity(diameter, slope, manningN);
  return {
    depthRatio: final.depthRatio,
    velocity: final.velocity,
    criticalVelocity: final.criticalVelocity,
    surcharged: final.surcharged,
    shear: initial.shear,
    initialDepthRatio: initial.depthRatio,
    initialVelocity: initial.velocity,
    fullVelocity: full,
    fullFlow: (full * Math.PI * diameter ** 2) / 4,
  };
}

/** The rules that one pipe can break by itself. */
export function checkSewer(
  rules: SewerRules,
  link: Link,
  pipe: LaidSewer,
  {
    length,
    initialFlow,
    flow,
    townPopulation,
  }: Record<'length' | 'initialFlow' | 'flow' | 'townPopulation', number>,
): Finding[] {
  const findings: Finding[] = [];
  const check =
    (side: 1 | -1) => (rule: Rule, setting: keyof SewerRules, value?: number, tolerance?: number) => {
      const limit = rules[setting];
      if (typeof limit !== 'number' || value === undefined) return;
      // Worded so that a NaN fails.
      if (!(side * (value - limit) <= (tolerance ?? limit * RELATIVE_TOLERANCE))) {
        findings.push(finding(rule, link.key, value, limit, `sewer.${setting}`));
      }
    };
  const atLeast = check(-1);
  const atMost = check(1);

  const { hydraulics } = pipe;
  if (!hydraulics) {
    findings.push(finding('adverse_slope', link.key, pipe.slope, 0));
  } else {
    atLeast('min_shear', 'min_shear_pa', hydraulics.shear);
    atLeast('min_full_velocity', 'min_full_velocity_ms', hydraulics.fullVelocity);
    atLeast('min_velocity', 'min_velocity_ms', hydraulics.initialVelocity);
    atLeast('min_slope', 'min_slope', pipe.slope);
    if (!findings.length && !link.existing)
      findings.push(...checkFormula(rules, link.key, pipe.slope, initialFlow));
    atMost('max_velocity', 'max_velocity_ms', hydraulics.velocity);
    if (hydraulics.surcharged) {
      findings.push(finding('surcharged', link.key, designFlow(rules, flow), hydraulics.fullFlow));
    } else {
      atMost('max_depth_ratio', 'max_depth_ratio', hydraulics.depthRatio);
      if (hydraulics.velocity > hydraulics.criticalVelocity * (1 + RELATIVE_TOLERANCE)) {
        atMost('max_depth_ratio_supercritical', 'max_depth_ratio_supercritical', hydraulics.depthRatio);
      }
    }
  }
  atMost('needs_anchors', 'anchor_slope', pipe.slope);
  atLeast('min_cover', coverSetting(link), pipe.leastCover, LEVEL_TOLERANCE);
  atMost('max_depth', 'max_depth_m', pipe.greatestDepth, LEVEL_TOLERANCE);

  const spacing = maxSpacing(rules, pipe.size, link);
  if (length > spacing + SPACING_TOLERANCE) {
    const setting = spacing === branchSpacing(rules, link) ? 'max_branch_spacing_m' : 'max_spacing_m';
    findings.push(finding('max_spacing', link.key, length, spacing, `sewer.${setting}`));
  }
  const small = undersize(rules, link, pipe.size, townPopulation);
  if (small) {
    findings.push(
      finding('min_diameter', link.key, small.value / 1000, small.limit / 1000, `sewer.${small.setting}`),
    );
  }
  return findings;
}

/** The shear is the rule, but a reviewer reads the formula's slope beside the pipe's own. */
function checkFormula(rules: SewerRules, key: Key, slope: number, initialFlow: number): Finding[] {
  const flow = designFlow(rules, initialFlow);
  const least = rules.slope_formula_factor && flow ? formulaSlope(flow, rules.slope_formula_factor) : 0;
  if (slope >= least * (1 - RELATIVE_TOLERANCE)) return [];
  return [finding('below_formula_slope', key, slope, least, 'sewer.slope_formula_factor')];
}

/** The rules between a new pipe and the existing one that it joins. Only the new one can move, so it gets the finding. */
export function checkJoint(key: Key, inlet: Placement, trunk: Placement): Finding | undefined {
  if (inlet.invertDown < trunk.invertUp - LEVEL_TOLERANCE)
    return finding('joins_below_invert', key, inlet.invertDown, trunk.invertUp);
  const crown = inlet.invertDown + inlet.size.diameter;
  const trunkCrown = trunk.invertUp + trunk.size.diameter;
  return crown < trunkCrown - LEVEL_TOLERANCE
    ? finding('joins_below_crown', key, crown, trunkCrown)
    : undefined;
}

/** The rules between a pipe and those whose flow it carries on. Crowns are matched with `matched` alone. */
export function checkJunction(
  link: Link,
  outlet: Placement,
  inlets: readonly Placement[],
  matched = inlets,
): Finding[] {
  const findings: Finding[] = [];
  const largest = Math.max(...inlets.map(({ size }) => size.diameter));
  const lowest = Math.min(...inlets.map(({ invertDown }) => invertDown));
  const lowestCrown = Math.min(...matched.map(({ invertDown, size }) => invertDown + size.diameter));
  const crown = outlet.invertUp + outlet.size.diameter;
  if (outlet.size.diameter < largest - SAME_DIAMETER) {
    findings.push(finding('diameter_shrinks', link.key, outlet.size.diameter, largest));
  }
  if (outlet.invertUp > lowest + LEVEL_TOLERANCE) {
    findings.push(finding('outlet_above_inlet', link.key, outlet.invertUp, lowest));
  } else if (crown > lowestCrown + LEVEL_TOLERANCE) {
    findings.push(finding('crowns_not_matched', link.key, crown, lowestCrown));
  }
  return findings;
}
