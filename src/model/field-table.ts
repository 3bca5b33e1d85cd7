import { HIGHEST_LEVEL, LOWEST_LEVEL } from '../geo/terrain/surface';
import type { FieldSpec } from './field-spec';
import { LINK_KINDS, LOAD_KINDS, NODE_KINDS } from './kinds';

const NODE = ['node'] as const;
const LINK = ['link'] as const;
const NETWORK = ['node', 'link'] as const;
const ALL = ['node', 'link', 'load'] as const;
const LEVEL = [LOWEST_LEVEL, HIGHEST_LEVEL] as const;

/**
 * Every input of an element, in the order in which files list them. The elements' types, storage, GeoJSON, validation,
 * forms and tables all derive from this table. All values are SI.
 */
export const FIELDS = {
  existing: { type: 'flag', name: 'existing', on: ALL, form: [...NODE_KINDS, ...LINK_KINDS] },
  ground: { type: 'number', name: 'ground_m', on: NODE, range: LEVEL, unit: 'level' },
  /** The level of a manhole's outlet, or the lowest arrival at an outfall. */
  invert: { type: 'number', name: 'invert_m', on: NODE, range: LEVEL, unit: 'level', lock: 'required' },
  /** The level of the water that an outfall discharges into, or a wet well's top level. */
  tailwater: { type: 'number', name: 'tailwater_m', on: NODE, range: LEVEL, unit: 'level' },
  /** People at the end of the design period. */
  population: {
    type: 'number',
    name: 'population',
    on: ALL,
    range: [0, 1e8],
    unit: 'count',
    extensive: true,
    form: ['manhole', 'outfall', 'sewer', ...LOAD_KINDS],
    table: ['manhole', 'junction'],
  },
  /** Sewage used as given, with no peak factor. */
  inflow: {
    type: 'number',
    name: 'inflow_lps',
    on: ALL,
    range: [0, 1000],
    unit: 'flow',
    perSi: 1000,
    extensive: true,
    form: ['manhole', 'outfall', 'sewer', ...LOAD_KINDS],
    table: ['manhole'],
  },
  /** Water used as given, with no peak factor. */
  demand: {
    type: 'number',
    name: 'demand_lps',
    on: ALL,
    range: [-1000, 1000],
    unit: 'flow',
    perSi: 1000,
    extensive: true,
    table: ['junction'],
  },
  /** A source's water level. On a tank with no `tower`, its lowest one. */
  head: { type: 'number', name: 'head_m', on: NODE, range: LEVEL, unit: 'level' },
  /** The inside diameter. */
  diameter: {
    type: 'number',
    name: 'diameter_mm',
    on: LINK,
    range: [0.01, 10],
    unit: 'diameter',
    perSi: 1000,
    lock: 'optional',
  },
  nominal: { type: 'text', name: 'nominal', on: LINK, lock: 'optional' },
  material: { type: 'text', name: 'material', on: LINK, lock: 'optional' },
  /** What a sewer is, if it is no round pipe: an egg, a box, a weir. It passes its flow on and is not designed. */
  specialSection: { type: 'text', name: 'special_section', on: LINK },
  manningN: {
    type: 'number',
    name: 'manning_n',
    on: LINK,
    range: [0.005, 0.1],
    unit: 'manningN',
    form: ['sewer'],
  },
  hazenC: { type: 'number', name: 'hazen_c', on: LINK, range: [20, 200], unit: 'hazenC' },
  roughness: {
    type: 'number',
    name: 'roughness_mm',
    on: LINK,
    range: [0, 0.1],
    unit: 'roughness',
    perSi: 1000,
  },
  invertUp: { type: 'number', name: 'invert_up_m', on: LINK, range: LEVEL, unit: 'level', lock: 'optional' },
  invertDown: {
    type: 'number',
    name: 'invert_down_m',
    on: LINK,
    range: LEVEL,
    unit: 'level',
    lock: 'optional',
  },
  slope: { type: 'number', name: 'slope', on: LINK, range: [0.00001, 2], unit: 'slope', lock: 'required' },
  surveyedLength: {
    type: 'number',
    name: 'surveyed_length_m',
    on: LINK,
    range: [0.01, 100_000],
    unit: 'level',
    extensive: true,
    form: ['sewer', 'water', 'force_main'],
  },
  /** The design chooses if this is left out. */
  startsDry: { type: 'flag', name: 'starts_dry', on: LINK },
  /** The sewer lies under a footway, where less cover is needed. */
  footway: { type: 'flag', name: 'under_footway', on: LINK, form: ['sewer'] },
  /** The sewer is a house branch, which may be smaller than a main. */
  branch: { type: 'flag', name: 'house_branch', on: LINK, form: ['sewer'] },
  /** The pipe has no house connections, so it takes no share of the population. */
  carriesOnly: { type: 'flag', name: 'carries_only', on: LINK, form: ['sewer'] },
  hydrant: { type: 'flag', name: 'hydrant', on: NODE, form: ['junction'] },
  /** The height of a tank's floor above the ground. Its levels are depths of water above that floor. */
  tower: { type: 'number', name: 'tower_m', on: NODE, range: [-100, 200], unit: 'level', form: ['tank'] },
  levelMin: {
    type: 'number',
    name: 'depth_min_m',
    on: NODE,
    range: [0, 200],
    unit: 'length',
    form: ['tank'],
  },
  levelMax: {
    type: 'number',
    name: 'depth_max_m',
    on: NODE,
    range: [0.1, 200],
    unit: 'length',
    form: ['tank'],
  },
  levelInitial: {
    type: 'number',
    name: 'depth_initial_m',
    on: NODE,
    range: [0, 200],
    unit: 'length',
    form: ['tank'],
  },
  tankDiameter: {
    type: 'number',
    name: 'tank_diameter_m',
    on: NODE,
    range: [0.1, 1000],
    unit: 'length',
    form: ['tank'],
  },
  minorLoss: {
    type: 'number',
    name: 'minor_loss_k',
    on: LINK,
    range: [0, 1e6],
    unit: 'ratio',
    extensive: true,
    form: ['water', 'force_main'],
  },
  closed: { type: 'flag', name: 'closed', on: LINK, form: ['water', 'pump', 'valve'] },
  /** The valve ignores its setting. */
  heldOpen: { type: 'flag', name: 'held_open', on: LINK, form: ['valve'] },
  checkValve: { type: 'flag', name: 'check_valve', on: LINK, form: ['water'] },
  /** The main has an isolation valve at that end. */
  gateAtFrom: { type: 'flag', name: 'gate_at_from', on: LINK },
  gateAtTo: { type: 'flag', name: 'gate_at_to', on: LINK },
  valveType: { type: 'valveType', name: 'valve_type', on: LINK },
  settingHead: { type: 'number', name: 'setting_m', on: LINK, range: [0, 1000], unit: 'head' },
  settingFlow: { type: 'number', name: 'setting_lps', on: LINK, range: [0, 1000], unit: 'flow', perSi: 1000 },
  settingLoss: { type: 'number', name: 'setting_k', on: LINK, range: [0, 1e9], unit: 'ratio' },
  /** The curve of one pump. */
  curve: { type: 'curve', name: 'curve_lps_m', on: NETWORK },
  /** The power of a pump that has no curve. */
  pumpPower: {
    type: 'number',
    name: 'pump_power_kw',
    on: LINK,
    range: [1, 1e8],
    unit: 'power',
    perSi: 0.001,
  },
  /** A station's inflows, in place of those that reach it. */
  inflowLowest: {
    type: 'number',
    name: 'inflow_lowest_lps',
    on: NODE,
    range: [1e-6, 100],
    unit: 'flow',
    perSi: 1000,
  },
  inflowMean: {
    type: 'number',
    name: 'inflow_mean_lps',
    on: NODE,
    range: [1e-6, 100],
    unit: 'flow',
    perSi: 1000,
  },
  inflowPeak: {
    type: 'number',
    name: 'inflow_peak_lps',
    on: NODE,
    range: [1e-6, 100],
    unit: 'flow',
    perSi: 1000,
  },
  /** The flow of all duty pumps. */
  pumpFlow: {
    type: 'number',
    name: 'pump_flow_lps',
    on: NODE,
    range: [1e-5, 100],
    unit: 'flow',
    perSi: 1000,
    lock: 'required',
  },
  /** The useful volume up to the first start. */
  wellVolume: {
    type: 'number',
    name: 'wet_well_m3',
    on: NODE,
    range: [0.01, 100_000],
    unit: 'wellVolume',
    lock: 'required',
  },
  rectangular: { type: 'flag', name: 'well_rectangular', on: NODE },
  /** A round well's diameter. */
  wellWidth: { type: 'number', name: 'well_width_m', on: NODE, range: [0.5, 100], unit: 'length' },
  wellLength: { type: 'number', name: 'well_length_m', on: NODE, range: [0.5, 100], unit: 'length' },
  dutyPumps: { type: 'number', name: 'duty_pumps', on: NODE, range: [1, 12], unit: 'count', whole: true },
  standbyPumps: {
    type: 'number',
    name: 'standby_pumps',
    on: NODE,
    range: [0, 12],
    unit: 'count',
    whole: true,
  },
  inSeries: { type: 'flag', name: 'pumps_in_series', on: NODE, form: ['lift_station'] },
  efficiency: {
    type: 'number',
    name: 'pump_efficiency',
    on: NODE,
    range: [0.1, 1],
    unit: 'percent',
    form: ['lift_station'],
  },
  pumpLevel: {
    type: 'number',
    name: 'pump_level_m',
    on: NODE,
    range: LEVEL,
    unit: 'level',
    form: ['lift_station'],
  },
  npshRequired: {
    type: 'number',
    name: 'npsh_required_m',
    on: NETWORK,
    range: [0, 50],
    unit: 'head',
    form: ['lift_station', 'pump'],
  },
  /** A timer empties the well within the longest retention, however little has come in. */
  timedStart: { type: 'flag', name: 'timed_start', on: NODE },
  surgeProtected: { type: 'flag', name: 'surge_protected', on: NODE, form: ['lift_station'] },
  /** A pumped main's wall and modulus give its wave speed. */
  wall: { type: 'number', name: 'wall_mm', on: LINK, range: [0.0005, 0.5], unit: 'thickness', perSi: 1000 },
  modulus: {
    type: 'number',
    name: 'modulus_gpa',
    on: LINK,
    range: [1e8, 5e11],
    unit: 'modulus',
    perSi: 1e-9,
  },
  /** Where each class of a pumped main starts, in metres along it. */
  classes: { type: 'classes', name: 'classes_from_m', on: LINK },
  works: { type: 'works', name: 'works', on: NODE },
  epanet: { type: 'origin', name: 'epanet', on: NETWORK },
} as const satisfies Record<string, FieldSpec>;
