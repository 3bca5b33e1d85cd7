/** Every setting, with its bounds. This one table types the settings, validates them and lays out their form. */

export type Spec =
  | {
      type: 'number';
      min: number;
      max: number;
      whole?: boolean;
      nullable?: boolean;
      words?: readonly string[];
    }
  | { type: 'choice'; words: readonly string[] }
  | { type: 'text' }
  | { type: 'table'; columns: Group; required: readonly string[]; plain?: Spec }
  | { type: 'group'; members: Group };

export type Group = Readonly<Record<string, Spec>>;

const number = (min: number, max: number) => ({ type: 'number', min, max }) as const;
const whole = (min: number, max: number) => ({ ...number(min, max), whole: true }) as const;
/** A number that null switches off. */
const limit = (min: number, max: number) => ({ ...number(min, max), nullable: true }) as const;
const group = <G extends Group>(members: G) => ({ type: 'group', members }) as const;
const table = <G extends Group, const R extends readonly (keyof G & string)[]>(columns: G, required: R) =>
  ({ type: 'table', columns, required }) as const;
const text = { type: 'text' } as const;

export const GROWTH_METHODS = ['arithmetic', 'linear', 'geometric', 'exponential', 'parabolic'] as const;

export const FLOW_UNITS = [
  'LPS',
  'LPM',
  'MLD',
  'CMH',
  'CMD',
  'CMS',
  'CFS',
  'GPM',
  'MGD',
  'IMGD',
  'AFD',
] as const;

export const MOST_PEOPLE = 1e8;

const people = number(0, MOST_PEOPLE);
const year = whole(1800, 2300);
const price = number(0, 1e12);
const catalogue = table(
  {
    diameter_mm: number(10, 10_000),
    cost_per_m: price,
    nominal: text,
    material: text,
    wall_mm: number(0, 500),
    rating_m: number(1, 10_000),
  },
  ['diameter_mm', 'cost_per_m'],
);

export const SETTINGS = group({
  code: text,
  demand: group({
    population_initial: people,
    population_final: people,
    projection: group({
      method: { type: 'choice', words: GROWTH_METHODS },
      rate_percent: number(-10, 20),
      start_year: year,
      period_years: whole(0, 100),
      censuses: table({ year, population: number(1, 1e8) }, ['year', 'population']),
    }),
    per_capita_lpd: number(0, 5000),
    losses_percent: number(0, 80),
    peak_day: number(1, 10),
    peak_hour: { ...number(1, 20), words: ['harmon'] as const },
    peak_hour_initial: limit(0.1, 20),
    return_ratio: number(0, 1.5),
    infiltration_lps_km: number(0, 100),
    infiltration_lps_ha: number(0, 100),
    max_connection_m: limit(1, 100_000),
  }),
  sewer: group({
    material: text,
    manning_n: limit(0.005, 0.1),
    min_flow_lps: limit(0, 1000),
    min_shear_pa: limit(0, 50),
    slope_formula_factor: limit(0.0001, 0.1),
    min_full_velocity_ms: limit(0, 5),
    min_velocity_ms: limit(0, 5),
    min_slope: limit(0, 0.1),
    max_depth_ratio: limit(0.05, 1),
    max_depth_ratio_supercritical: limit(0.05, 1),
    max_velocity_ms: limit(0.1, 30),
    min_nominal_mm: limit(20, 5000),
    min_branch_nominal_mm: limit(20, 5000),
    min_diameter_mm: limit(20, 5000),
    min_diameter_small_town_mm: limit(20, 5000),
    small_town_population: limit(0, 1e8),
    min_cover_m: limit(0, 20),
    min_cover_footway_m: limit(0, 20),
    max_depth_m: limit(0.3, 200),
    max_spacing_m: {
      ...table({ from_nominal_mm: number(0, 10_000), spacing_m: number(5, 10_000) }, [
        'from_nominal_mm',
        'spacing_m',
      ]),
      plain: limit(5, 10_000),
    },
    max_branch_spacing_m: limit(1, 10_000),
    max_bend_deg: limit(0, 180),
    drop_above_m: limit(0.05, 50),
    dry_start_step_m: number(0, 5),
    junction_loss_k: limit(0, 10),
    min_freeboard_m: limit(0, 10),
    max_jump_head_m: limit(0, 50),
    anchor_slope: limit(0.01, 2),
    manhole_diameter_m: number(0.3, 10),
    wide_manhole_diameter_m: number(0.3, 10),
    wide_manhole_above_mm: number(20, 10_000),
    min_manhole_depth_m: limit(0.3, 10),
    reinforced_manhole_from_m: limit(0.3, 50),
    shallow_manhole_diameter_m: limit(0.3, 10),
    shallow_manhole_max_nominal_mm: limit(20, 5000),
    shallow_manhole_max_cover_m: number(0.1, 5),
    inspection_box_m: limit(0.2, 2),
    catalogue,
  }),
  water: group({
    material: text,
    min_class_pn: limit(0, 100),
    headloss: { type: 'choice', words: ['hazen', 'darcy', 'manning'] as const },
    hazen_c: limit(20, 200),
    roughness_mm: limit(0.0001, 100),
    min_pressure_m: limit(-10, 1000),
    min_pressure_large_town_m: limit(-10, 1000),
    large_town_population: limit(0, 1e8),
    max_pressure_m: limit(0, 2000),
    max_velocity_ms: limit(0.1, 30),
    max_headloss_m_km: limit(0.01, 1000),
    min_nominal_mm: limit(10, 5000),
    fire_flow_lps: limit(0.1, 1000),
    min_fire_pressure_m: limit(-10, 1000),
    fire_population: limit(0, 1e8),
    min_hydrant_nominal_mm: limit(10, 5000),
    max_hydrant_spacing_m: limit(10, 100_000),
    max_valve_segment_m: limit(10, 100_000),
    min_transmission_pressure_m: limit(-10, 1000),
    min_transmission_velocity_ms: limit(0, 5),
    max_transmission_velocity_ms: limit(0.1, 30),
    storage_ratio: limit(0, 10),
    fire_storage_m3: limit(0, 1e6),
    cover_m: number(0, 20),
    sewer_clearance_m: limit(0, 50),
    sewer_crossing_m: limit(0, 10),
    pattern: table({ from_hour: whole(0, 23), factor: number(0, 20) }, ['from_hour', 'factor']),
    flow_units: { type: 'choice', words: FLOW_UNITS },
    catalogue,
  }),
  pumping: group({
    lowest_factor: number(0.01, 1),
    min_cycle_min: number(1, 120),
    max_retention_min: limit(2, 1440),
    max_starts_hour: limit(1, 60),
    min_standby: limit(0, 12),
    min_well_width_m: number(0.5, 20),
    efficiency: number(0.1, 1),
    motor_efficiency: number(0.1, 1),
    motor_margin: number(1, 2),
    speed_rpm: number(100, 10_000),
    outlet_pressure_m: number(0, 200),
    fittings_percent: limit(0, 100),
    material: text,
    min_nominal_mm: limit(20, 5000),
    min_velocity_ms: limit(0, 5),
    max_velocity_ms: limit(0.1, 30),
    max_air_valve_spacing_m: limit(100, 100_000),
    hours_day: limit(1, 24),
    discount_percent: number(0, 100),
    period_years: whole(1, 100),
    pump_life_years: whole(1, 100),
    upkeep_percent: number(0, 100),
    catalogue,
  }),
  prices: group({
    currency: text,
    pipe_factor: number(0, 1e6),
    pipes: table({ material: text, nominal: text, cost_per_m: price }, ['nominal', 'cost_per_m']),
    trench: table({ from_depth_m: number(0, 200), cost_per_m3: price }, ['from_depth_m', 'cost_per_m3']),
    trench_clearance_m: number(0, 5),
    trench_min_width_m: number(0, 10),
    bedding_m: number(0, 2),
    bedding_per_m3: price,
    backfill_per_m3: price,
    spoil_per_m3: price,
    swell_percent: number(0, 100),
    manhole: price,
    manhole_per_m: price,
    drop: price,
    drop_per_m: price,
    hydrant: price,
    gate_valve: price,
    control_valve: price,
    break_chamber: price,
    air_valve: price,
    washout: price,
    pump_first_hp: price,
    wet_well_per_m3: price,
    borehole_per_m: price,
    chlorinator: price,
    tank_per_m3: price,
    tower_per_m: price,
    screen: price,
    grit_per_m3: price,
    pond_per_m3: price,
    lining_per_m2: price,
    energy_per_kwh: price,
    sewer_connection: price,
    water_connection: price,
    people_per_connection: number(1, 1000),
    lump_sums: table({ name: text, cost: price }, ['name', 'cost']),
    overhead_percent: number(0, 200),
    tax_percent: number(0, 100),
  }),
});

type Words<S> = S extends { words: readonly (infer Word)[] } ? Word : never;
type Members<G> = { [Name in keyof G]?: ValueOf<G[Name]> };

type ValueOf<S> = S extends { type: 'number' }
  ? number | Words<S> | (S extends { nullable: true } ? null : never)
  : S extends { type: 'choice' }
    ? Words<S>
    : S extends { type: 'table'; columns: infer G; required: readonly (infer R)[] }
      ? | readonly (Members<G> & Required<Members<Pick<G, R & keyof G>>>)[]
        | (S extends { plain: infer P } ? ValueOf<P> : never)
      : S extends { members: infer G }
        ? Members<G>
        : string;

/** What the user has set, in the units that the names give. The rest comes from the design code. */
export type Settings = ValueOf<typeof SETTINGS>;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Later settings win key by key; a table is replaced whole, and undefined removes a key. */
export function mergeSettings(...layers: readonly Settings[]): Settings {
  const merge = (base: unknown, over: unknown): unknown => {
    if (!isRecord(over)) return over;
    const merged = isRecord(base) ? { ...base } : {};
    for (const [name, value] of Object.entries(over)) merged[name] = merge(merged[name], value);
    return Object.fromEntries(Object.entries(merged).filter(([, value]) => value !== undefined));
  };
  return layers.reduce<unknown>(merge, {}) as Settings;
}
