import { FIELD_LIST } from '../model/fields';
import { WORK_KINDS, type WorkKind } from '../model/works';

/** The names of the flat properties of the contract. */

/** Every name that a column can be read as. */
export const FIELD_NAMES: readonly string[] = [
  'id',
  'kind',
  'from',
  'to',
  'locked',
  ...FIELD_LIST.map(({ name }) => name),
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
