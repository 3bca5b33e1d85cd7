import type { Key } from '../model/elements';
import { append } from '../model/network';

export type Severity = 'fail' | 'warn';
export type Status = 'pass' | Severity;

/** What a rule's value and limit measure; they are in SI. */
export type Measure =
  | 'length'
  | 'level'
  | 'diameter'
  | 'slope'
  | 'ratio'
  | 'velocity'
  | 'shear'
  | 'flow'
  | 'count'
  | 'angle'
  | 'head'
  | 'volume'
  | 'minutes'
  | 'elapsed'
  | 'temperature'
  | 'days'
  | 'concentration'
  | 'rate';

interface RuleFacts {
  severity: Severity;
  measure?: Measure;
}

const fail = (measure?: Measure): RuleFacts => ({ severity: 'fail', measure });
const warn = (measure?: Measure): RuleFacts => ({ severity: 'warn', measure });

/** Every rule. The ids are written to GeoJSON, so they never change. */
export const RULES = {
  min_shear: fail('shear'),
  min_full_velocity: fail('velocity'),
  min_velocity: fail('velocity'),
  min_slope: fail('slope'),
  adverse_slope: fail('slope'),
  surcharged: fail('flow'),
  max_depth_ratio: fail('ratio'),
  max_depth_ratio_supercritical: fail('ratio'),
  max_velocity: fail('velocity'),
  min_diameter: fail('diameter'),
  diameter_shrinks: fail('diameter'),
  min_cover: fail('level'),
  max_depth: fail('level'),
  max_spacing: fail('length'),
  outlet_above_inlet: fail('level'),
  below_outfall: fail('level'),
  lock_conflict: fail('slope'),
  invert_conflict: fail('level'),
  cycle: fail(),
  no_outfall: fail(),
  leaves_outfall: fail(),
  missing_ground: fail(),
  missing_diameter: fail(),
  missing_invert: fail(),
  zero_length: fail(),
  joins_below_invert: fail('level'),
  drowned: fail('level'),
  backed_up: fail('ratio'),
  manhole_overflows: fail('level'),
  backwater: warn('ratio'),
  min_freeboard: warn('length'),
  hydraulic_jump: warn('velocity'),
  needs_anchors: warn('slope'),
  sharp_turn: warn('angle'),
  manholes_overlap: warn('length'),
  sewers_clash: warn('level'),
  tailwater_unknown: warn(),
  below_formula_slope: warn('slope'),
  min_manhole_depth: warn('level'),
  joins_below_crown: warn('level'),
  crowns_not_matched: warn('level'),
  dry_start_low: warn('level'),
  dry_start_ignored: warn(),
  cycle_cut: warn(),
  no_outfall_downstream: warn(),
  inlet_not_laid: warn(),
  bend_without_manhole: warn('angle'),
  enlarged_for_spacing: warn('length'),
  ground_interpolated: warn('level'),
  ground_gap: warn(),
  length_mismatch: warn('length'),
  doubled_pipe: warn(),
  coarse_terrain: warn(),
  no_pipes: warn(),
  no_load: warn(),
  not_priced: warn(),
  not_connected: warn(),
  not_designed: warn(),
  missing_population: warn(),
  far_from_sewer: warn('length'),
  load_not_served: warn(),
  population_exceeded: warn('count'),
  population_falls: warn('count'),
  no_service_areas: warn(),
  projection_unusable: fail(),
  projection_too_large: fail('count'),
  wrong_node: fail(),
  min_pressure: fail('head'),
  negative_pressure: fail('head'),
  min_fire_pressure: fail('head'),
  pressure_unreachable: fail('head'),
  supply_short: fail('head'),
  max_pressure: fail('head'),
  pressure_class: fail('head'),
  crest_pressure: fail('head'),
  crest_fire_pressure: fail('head'),
  above_grade_line: fail('head'),
  valley_pressure: fail('head'),
  tank_runs_dry: fail(),
  tank_too_small: fail('volume'),
  pump_runs_away: fail(),
  low_near_supply: warn('head'),
  supply_interrupted: warn(),
  profile_unknown: warn('length'),
  run_cut_short: warn('elapsed'),
  tank_empties: warn(),
  chamber_head: warn('head'),
  valve_cavitates: warn('head'),
  supply_sunken: warn('length'),
  tank_not_refilled: warn('length'),
  tank_no_supply: warn(),
  max_water_velocity: fail('velocity'),
  max_headloss: fail('slope'),
  hydrant_main: fail('diameter'),
  cut_off: fail(),
  not_converged: fail(),
  water_unsolvable: fail(),
  missing_curve: fail(),
  missing_setting: fail(),
  tank_levels: fail(),
  tank_drains: fail('flow'),
  valve_limits: fail(),
  chamber_overflows: fail('head'),
  demand_unmet: fail('flow'),
  water_not_solved: warn(),
  static_not_solved: warn(),
  pump_stalled: warn(),
  pump_oversized: warn('flow'),
  slow_transmission: warn('velocity'),
  no_hydrants: warn('count'),
  hydrant_spacing: warn('length'),
  no_valves: warn('length'),
  valve_spacing: warn('length'),
  storage_short: warn('volume'),
  sewer_clearance: warn('length'),
  sewer_crossing: warn('length'),
  force_main_crossing: warn(),
  main_through_manhole: warn('length'),
  model_lines_dropped: warn('count'),
  no_inflow: fail(),
  inflows_disagree: fail(),
  no_force_main: fail(),
  main_joined: fail(),
  pump_too_weak: fail('head'),
  pump_too_small: fail('flow'),
  cavitation: fail('head'),
  well_overflows: fail('level'),
  min_standby: fail('count'),
  max_retention: fail('minutes'),
  max_starts: fail('rate'),
  min_main_velocity: fail('velocity'),
  max_main_velocity: fail('velocity'),
  surge_class: fail('head'),
  cavitation_likely: warn('head'),
  npsh_estimated: warn('head'),
  surge_vacuum: warn('length'),
  class_unknown: warn('head'),
  wall_unknown: warn(),
  flow_overruled: warn('flow'),
  off_curve: warn('flow'),
  no_lift: warn(),
  well_shallow: warn('length'),
  main_septic: warn('elapsed'),
  well_narrow: warn('length'),
  station_assumed: warn(),
  minimum_inflow: warn('flow'),
  timed_start: warn('minutes'),
  work_no_flow: warn(),
  work_impossible: fail(),
  storage_under_curve: warn('volume'),
  well_flow_differs: fail('flow'),
  tank_assumed: warn(),
  work_misplaced: warn(),
  yield_short: fail('flow'),
  yield_unknown: warn('flow'),
  well_runs_dry: fail('length'),
  well_fills_nothing: warn(),
  screen_velocity: warn('velocity'),
  pond_overloaded: fail('ratio'),
  pond_retention: warn('days'),
  ponds_above_sewer: warn('level'),
  pond_too_cold: warn('temperature'),
  ponds_on_slope: warn('length'),
  ponds_far: warn('length'),
  ponds_uphill: warn('level'),
  pond_temperature: warn('temperature'),
  pond_depth: warn('length'),
  effluent_bod: fail('concentration'),
  wall_cracks: warn('ratio'),
  wall_shear: fail('ratio'),
  wall_bending: fail(),
  uplift: fail('ratio'),
} satisfies Record<string, RuleFacts>;

export type Rule = keyof typeof RULES;

/** The warnings that say that something was not checked. A summary names them, so that they are not taken for a pass. */
export const UNCHECKED_RULES: ReadonlySet<Rule> = new Set<Rule>([
  'no_pipes',
  'no_load',
  'not_designed',
  'inlet_not_laid',
  'tailwater_unknown',
  'ground_gap',
  'coarse_terrain',
  'profile_unknown',
  'water_not_solved',
  'static_not_solved',
  'run_cut_short',
  'tank_no_supply',
  'tank_assumed',
  'yield_unknown',
  'station_assumed',
  'npsh_estimated',
  'class_unknown',
  'pond_temperature',
]);

/** A finding is data; it is worded only for display. */
export interface Finding {
  rule: Rule;
  severity: Severity;
  /** Undefined when it concerns the whole project. */
  element?: Key;
  value?: number;
  limit?: number;
  /** The setting that holds the limit, as a dotted path. */
  setting?: string;
  clause?: string;
  /** The design could not keep every rule here, and this is the one that gave way. */
  gaveWay?: boolean;
  /** The broken rule that this one follows from, and whose cure it shares. */
  cause?: Rule;
  /** A second element that the finding speaks of. */
  other?: Key;
  /** Where on a main it is, in metres from its first node. */
  chainage?: number;
  /** When in a model's run it is, in seconds. */
  time?: number;
}

export function finding(
  rule: Rule,
  element?: Key,
  value?: number,
  limit?: number,
  setting?: string,
): Finding {
  return { rule, severity: RULES[rule].severity, element, value, limit, setting };
}

export function statusOf(findings: readonly Finding[] = []): Status {
  if (findings.some(({ severity }) => severity === 'fail')) return 'fail';
  return findings.length ? 'warn' : 'pass';
}

export function groupByRule(findings: readonly Finding[]): Map<Rule, Finding[]> {
  const groups = new Map<Rule, Finding[]>();
  for (const found of findings) append(groups, found.rule, found);
  return groups;
}
