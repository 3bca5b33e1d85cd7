import type { NodeKind } from './kinds';

/** The works that a node can have, and their inputs. This one table types them, validates them and lays out their form. */

/** Where a default comes from. `derived` is worked out from the network or the other inputs. */
export type Source =
  'derived' | 'code' | 'assumed' | 'survey' | 'altitude' | 'os090' | 'mara' | 'motupe' | 'chosica';

export interface Input {
  unit: string;
  min: number;
  max: number;
  source: Source;
  usual?: number;
  /** A count, or with a `max` of 1, a yes or no. */
  whole?: boolean;
}

const usual = (unit: string, min: number, value: number, max: number, source: Source) => ({
  unit,
  min,
  max,
  usual: value,
  source,
});
const free = (unit: string, min: number, max: number, source: Source = 'derived') => ({
  unit,
  min,
  max,
  source,
});

export const WORKS = {
  supply: {
    hosts: ['source'],
    inputs: {
      yield_lps: free('L/s', 0.01, 100_000, 'survey'),
      dose_mgl: usual('mg/L', 0.1, 2, 20, 'assumed'),
      strength_percent: usual('%', 1, 65, 100, 'assumed'),
    },
  },
  borehole: {
    hosts: ['source'],
    inputs: {
      hours_day: usual('h', 1, 16, 24, 'assumed'),
      flow_lps: free('L/s', 0.01, 10_000),
      static_depth_m: usual('m', 0, 10, 1000, 'assumed'),
      specific_capacity_lps_m: usual('L/s/m', 0.01, 2, 1000, 'motupe'),
      bore_depth_m: free('m', 1, 2000),
      column_loss_m: usual('m', 0, 3, 100, 'assumed'),
      loss_m_km: usual('m/km', 0.1, 8, 100, 'assumed'),
      efficiency_percent: usual('%', 10, 65, 95, 'motupe'),
    },
  },
  storage: {
    hosts: ['tank'],
    inputs: {
      mass_curve: { ...usual('', 0, 0, 1, 'assumed'), whole: true },
      regulation_percent: free('%', 1, 300, 'code'),
      fill_hours: free('h', 1, 24),
      start_hour: { ...usual('h', 0, 5, 23, 'assumed'), whole: true },
      fire_m3: free('m³', 0, 100_000, 'code'),
      reserve_percent: usual('%', 0, 0, 300, 'assumed'),
      loss_m_km: usual('m/km', 0.1, 5, 100, 'assumed'),
    },
  },
  intze: {
    hosts: ['tank'],
    inputs: {
      wall_radius_m: free('m', 1, 30),
      ring_radius_m: free('m', 0.7, 25),
      wall_height_m: free('m', 0.5, 20),
      floor_rise_m: free('m', 0.2, 15),
      roof_rise_m: free('m', 0.2, 15),
      shaft_radius_m: usual('m', 0, 0.6, 3, 'motupe'),
      wall_m: usual('m', 0.05, 0.2, 1.5, 'assumed'),
      cone_m: usual('m', 0.05, 0.25, 1.5, 'assumed'),
      roof_load_kgf_m2: usual('kgf/m²', 50, 168, 2000, 'motupe'),
      steel_stress_kgf_cm2: usual('kgf/cm²', 500, 1000, 2500, 'motupe'),
      concrete_kgf_cm2: usual('kgf/cm²', 140, 245, 700, 'chosica'),
    },
  },
  headworks: {
    hosts: ['lift_station', 'outfall'],
    inputs: {
      screen_width_m: free('m', 0.1, 10),
      bar_mm: usual('mm', 3, 10, 50, 'assumed'),
      gap_mm: usual('mm', 5, 25, 150, 'os090'),
      grit_width_m: free('m', 0.1, 10),
      grit_velocity_ms: usual('m/s', 0.1, 0.3, 0.6, 'os090'),
      surface_rate_m_h: usual('m³/m²/h', 10, 45, 200, 'os090'),
    },
  },
  chamber: {
    hosts: ['lift_station'],
    inputs: {
      wall_m: usual('m', 0.1, 0.25, 1.5, 'chosica'),
      floor_m: usual('m', 0.1, 0.3, 3, 'chosica'),
      water_table_m: usual('m', 0, 2, 200, 'assumed'),
      soil_kgf_m3: usual('kgf/m³', 1100, 1800, 2600, 'assumed'),
      friction_deg: usual('°', 0, 30, 50, 'assumed'),
      concrete_kgf_cm2: usual('kgf/cm²', 140, 245, 700, 'chosica'),
      steel_kgf_cm2: usual('kgf/cm²', 2000, 4200, 6000, 'chosica'),
    },
  },
  ponds: {
    hosts: ['outfall'],
    inputs: {
      temperature_c: free('°C', 4, 35, 'altitude'),
      bod_g_day: usual('g/d', 10, 50, 120, 'os090'),
      bod_mgl: free('mg/L', 10, 10_000),
      anaerobic_g_m3: free('g/m³/d', 10, 600, 'mara'),
      anaerobic_kg_ha: free('kg/ha/d', 100, 50_000),
      anaerobic_depth_m: usual('m', 0.5, 3, 8, 'os090'),
      anaerobic_ha: free('ha', 0.001, 1000),
      removal_percent: usual('%', 0, 50, 90, 'os090'),
      facultative_kg_ha: free('kg/ha/d', 10, 1000, 'os090'),
      facultative_depth_m: usual('m', 0.5, 1.5, 4, 'os090'),
      facultative_ha: free('ha', 0.001, 10_000),
      effluent_mgl: usual('mg/L', 1, 100, 1000, 'assumed'),
      trains: { ...usual('', 1, 2, 12, 'assumed'), whole: true },
      east_m: free('m', -20_000, 20_000),
      north_m: free('m', -20_000, 20_000),
      bearing_deg: free('°', 0, 360),
    },
  },
} as const satisfies Record<string, { hosts: readonly NodeKind[]; inputs: Record<string, Input> }>;

export type WorkKind = keyof typeof WORKS;
export const WORK_KINDS = Object.keys(WORKS) as WorkKind[];

type Specs<Kind extends WorkKind> = (typeof WORKS)[Kind]['inputs'];
export type InputName = { [Kind in WorkKind]: keyof Specs<Kind> }[WorkKind];

/** What the user gave, in the units that the names say. */
export type Given = Readonly<Partial<Record<InputName, number>>>;
export type Works = Readonly<Partial<Record<WorkKind, Given>>>;

/** With the defaults filled in. */
export type Inputs<Kind extends WorkKind> = {
  [Name in keyof Specs<Kind>]: Specs<Kind>[Name] extends { usual: number } ? number : number | undefined;
};

export const inputsOf = (kind: WorkKind) => Object.entries(WORKS[kind].inputs) as [InputName, Input][];
export const worksFor = (host: NodeKind) =>
  WORK_KINDS.filter((kind) => (WORKS[kind].hosts as readonly NodeKind[]).includes(host));

export const withDefaults = <Kind extends WorkKind>(kind: Kind, given: Given) =>
  Object.fromEntries(inputsOf(kind).map(([name, { usual }]) => [name, given[name] ?? usual])) as Inputs<Kind>;

/** Each of these must be less than its partner, once multiplied. */
const ORDERED: readonly (readonly [less: InputName, more: InputName, factor?: number])[] = [
  ['static_depth_m', 'bore_depth_m'],
  ['ring_radius_m', 'wall_radius_m'],
  ['shaft_radius_m', 'ring_radius_m'],
  ['floor_rise_m', 'ring_radius_m'],
  ['roof_rise_m', 'wall_radius_m'],
  ['gap_mm', 'screen_width_m', 0.001],
];

/** Two inputs that cannot both be true. */
export function clashIn(values: Given): readonly [less: InputName, more: InputName] | undefined {
  const clash = ORDERED.find(
    ([less, more, factor = 1]) => (values[less] ?? -Infinity) * factor >= (values[more] ?? Infinity),
  );
  return clash && [clash[0], clash[1]];
}
