import { WORK_KINDS, type WorkKind } from '../model/works';
import type { Link, Node } from '../model/elements';
import type { NumberField } from '../model/ranges';

/** The flat properties of the contract, and the attribute that each one is. `perUnit` is how many make one SI unit. */

type Family = 'node' | 'link' | 'load';

export type Property = { name: string; families: readonly Family[]; onlyLocked?: boolean } & (
  | { type: 'number'; field: NumberField; perUnit: number }
  | {
      type: 'flag' | 'text' | 'valveType' | 'curve' | 'classes' | 'origin' | 'works';
      field: keyof Link | keyof Node;
    }
);

const ALL = ['node', 'link', 'load'] as const;
const number = (name: string, field: NumberField, families: readonly Family[], perUnit = 1): Property => ({
  type: 'number',
  name,
  field,
  families,
  perUnit,
});

export const INPUTS: readonly Property[] = [
  { type: 'flag', name: 'existing', field: 'existing', families: ALL },
  number('ground_m', 'ground', ['node']),
  { ...number('invert_m', 'invert', ['node']), onlyLocked: true },
  number('tailwater_m', 'tailwater', ['node']),
  number('population', 'population', ALL),
  number('inflow_lps', 'inflow', ALL, 1000),
  number('demand_lps', 'demand', ALL, 1000),
  number('head_m', 'head', ['node']),
  number('diameter_mm', 'diameter', ['link'], 1000),
  { type: 'text', name: 'nominal', field: 'nominal', families: ['link'] },
  { type: 'text', name: 'material', field: 'material', families: ['link'] },
  { type: 'text', name: 'special_section', field: 'specialSection', families: ['link'] },
  number('manning_n', 'manningN', ['link']),
  number('hazen_c', 'hazenC', ['link']),
  number('roughness_mm', 'roughness', ['link'], 1000),
  number('invert_up_m', 'invertUp', ['link']),
  number('invert_down_m', 'invertDown', ['link']),
  { ...number('slope', 'slope', ['link']), onlyLocked: true },
  number('surveyed_length_m', 'surveyedLength', ['link']),
  { type: 'flag', name: 'starts_dry', field: 'startsDry', families: ['link'] },
  { type: 'flag', name: 'under_footway', field: 'footway', families: ['link'] },
  { type: 'flag', name: 'house_branch', field: 'branch', families: ['link'] },
  { type: 'flag', name: 'carries_only', field: 'carriesOnly', families: ['link'] },
  { type: 'flag', name: 'hydrant', field: 'hydrant', families: ['node'] },
  number('tower_m', 'tower', ['node']),
  number('depth_min_m', 'levelMin', ['node']),
  number('depth_max_m', 'levelMax', ['node']),
  number('depth_initial_m', 'levelInitial', ['node']),
  number('tank_diameter_m', 'tankDiameter', ['node']),
  number('minor_loss_k', 'minorLoss', ['link']),
  { type: 'flag', name: 'closed', field: 'closed', families: ['link'] },
  { type: 'flag', name: 'held_open', field: 'heldOpen', families: ['link'] },
  { type: 'flag', name: 'check_valve', field: 'checkValve', families: ['link'] },
  { type: 'flag', name: 'gate_at_from', field: 'gateAtFrom', families: ['link'] },
  { type: 'flag', name: 'gate_at_to', field: 'gateAtTo', families: ['link'] },
  { type: 'valveType', name: 'valve_type', field: 'valveType', families: ['link'] },
  number('setting_m', 'settingHead', ['link']),
  number('setting_lps', 'settingFlow', ['link'], 1000),
  number('setting_k', 'settingLoss', ['link']),
  { type: 'curve', name: 'curve_lps_m', field: 'curve', families: ['node', 'link'] },
  number('pump_power_kw', 'pumpPower', ['link'], 0.001),
  number('inflow_lowest_lps', 'inflowLowest', ['node'], 1000),
  number('inflow_mean_lps', 'inflowMean', ['node'], 1000),
  number('inflow_peak_lps', 'inflowPeak', ['node'], 1000),
  { ...number('pump_flow_lps', 'pumpFlow', ['node'], 1000), onlyLocked: true },
  { ...number('wet_well_m3', 'wellVolume', ['node']), onlyLocked: true },
  { type: 'flag', name: 'well_rectangular', field: 'rectangular', families: ['node'] },
  number('well_width_m', 'wellWidth', ['node']),
  number('well_length_m', 'wellLength', ['node']),
  number('duty_pumps', 'dutyPumps', ['node']),
  number('standby_pumps', 'standbyPumps', ['node']),
  { type: 'flag', name: 'pumps_in_series', field: 'inSeries', families: ['node'] },
  number('pump_efficiency', 'efficiency', ['node']),
  number('pump_level_m', 'pumpLevel', ['node']),
  number('npsh_required_m', 'npshRequired', ['node', 'link']),
  { type: 'flag', name: 'timed_start', field: 'timedStart', families: ['node'] },
  { type: 'flag', name: 'surge_protected', field: 'surgeProtected', families: ['node'] },
  number('wall_mm', 'wall', ['link'], 1000),
  number('modulus_gpa', 'modulus', ['link'], 1e-9),
  { type: 'classes', name: 'classes_from_m', field: 'classes', families: ['link'] },
  { type: 'works', name: 'works', field: 'works', families: ['node'] },
  { type: 'origin', name: 'epanet', field: 'epanet', families: ['node', 'link'] },
];

/** Every name that a column can be read as. */
export const FIELD_NAMES: readonly string[] = [
  'id',
  'kind',
  'from',
  'to',
  'locked',
  ...INPUTS.map(({ name }) => name),
];

/** Recomputed, so dropped when found in an input. */
export const RESULT_NAMES: ReadonlySet<string> = new Set(
  `status findings cost length_m flow_lps velocity_ms governed_by slope flow_initial_lps depth_ratio shear_pa
   cover_min_m headloss_m surge_m max_pressure_m rating_m invert_m depth_m pressure_m pump_flow_lps total_head_m
   power_kw wet_well_m3 cycle_shortest_min retention_longest_min ground_source manhole_diameter_m manning_n_used
   drop_m slope_formula velocity_critical_ms population_served pressure_static_m pressure_fire_m
   fire_hydrant demand_used_lps lowest_level_m hazen_c_used roughness_mm_used
   inflows_used_lps pumps_used motor_hp npsh_available_m starts_hour floor_m stop_level_m start_levels_m well_size_m
   wave_speed_ms air_valves_m washouts_m vacuum_m water_level_m
   min_pressure_m min_pressure_at_m max_pressure_at_m pressure_lowest_m pressure_lowest_hour manhole_type water_up_m water_down_m`.split(
    /\s+/,
  ),
);

/** A work's results are named for it, as in `work_ponds_bod_out_mgl`. */
export const workResultName = (kind: WorkKind, step: string) => `work_${kind}_${step}`;
export const isResultName = (name: string) =>
  RESULT_NAMES.has(name) ||
  (name.startsWith('work_') && WORK_KINDS.some((kind) => name.startsWith(workResultName(kind, ''))));
