import type { Position } from '../geo/position';
import type { Works } from './works';

/** Elements refer to each other by key. The label that a user sees is `id`. All values are SI. */
export type Key = number;

export const NODE_KINDS = [
  'manhole',
  'outfall',
  'lift_station',
  'junction',
  'source',
  'tank',
  'break_chamber',
] as const;
export const LINK_KINDS = ['sewer', 'force_main', 'water', 'pump', 'valve'] as const;
export const LOAD_KINDS = ['service_area', 'building'] as const;

export type NodeKind = (typeof NODE_KINDS)[number];
export type LinkKind = (typeof LINK_KINDS)[number];
export type LoadKind = (typeof LOAD_KINDS)[number];
export type Kind = NodeKind | LinkKind | LoadKind;

export const VALVE_TYPES = ['prv', 'psv', 'pbv', 'fcv', 'tcv', 'gpv', 'pcv'] as const;
export type ValveType = (typeof VALVE_TYPES)[number];

/** Points of flow and head. */
export type PumpCurve = readonly (readonly [flow: number, head: number])[];

export interface DemandCategory {
  base: number;
  pattern?: string;
  name?: string;
}

/** What an EPANET file says of an element beyond what Rasante edits. */
export interface FromModel {
  /** The id by which the file's controls and other lines know it. */
  id: string;
  demands?: readonly DemandCategory[];
  /** The end of its line, as written. */
  rest?: string;
  comment?: string;
}

interface Common {
  key: Key;
  id: string;
  existing?: boolean;
  /** Names, as in GeoJSON, of the properties that design must keep. */
  locked?: readonly string[];
  /** People at the end of the design period. */
  population?: number;
  /** Sewage used as given, with no peak factor. */
  inflow?: number;
  /** Water used as given, with no peak factor. */
  demand?: number;
  epanet?: FromModel;
  /** Properties of an imported feature that Rasante does not know; they are written back. */
  extra?: Readonly<Record<string, unknown>>;
}

export interface Node extends Common {
  kind: NodeKind;
  position: Position;
  ground?: number;
  /** A level that an earlier run took from terrain. It serves until terrain covers the node again. */
  lastGround?: { level: number; source: 'carried' | 'online' };
  /** Counts only while locked: the level of a manhole's outlet, or the lowest arrival at an outfall. */
  invert?: number;
  /** The level of the water that an outfall discharges into, or a wet well's top level. */
  tailwater?: number;
  /** A source's water level. On a tank with no `tower`, its lowest one. */
  head?: number;
  hydrant?: boolean;
  /** A tank's floor above the ground. Its levels are depths of water above that floor. */
  tower?: number;
  levelMin?: number;
  levelMax?: number;
  levelInitial?: number;
  tankDiameter?: number;
  /** A station's inflows, in place of those that reach it. */
  inflowLowest?: number;
  inflowMean?: number;
  inflowPeak?: number;
  /** These two count only while locked: the flow of all duty pumps, and the useful volume up to the first start. */
  pumpFlow?: number;
  wellVolume?: number;
  rectangular?: boolean;
  /** A round well's diameter. */
  wellWidth?: number;
  wellLength?: number;
  dutyPumps?: number;
  standbyPumps?: number;
  inSeries?: boolean;
  /** Of one pump. */
  curve?: PumpCurve;
  efficiency?: number;
  pumpLevel?: number;
  npshRequired?: number;
  surgeProtected?: boolean;
  /** A timer empties the well within the longest retention, however little has come in. */
  timedStart?: boolean;
  works?: Works;
}

export interface Link extends Common {
  kind: LinkKind;
  from: Key;
  to: Key;
  bends: readonly Position[];
  /** Inside. */
  diameter?: number;
  nominal?: string;
  material?: string;
  manningN?: number;
  hazenC?: number;
  roughness?: number;
  invertUp?: number;
  invertDown?: number;
  /** Counts only while locked. */
  slope?: number;
  surveyedLength?: number;
  /** What it is, if it is no round pipe: an egg, a box, a weir. It passes its flow on and is not designed. */
  specialSection?: string;
  /** Left out, the design chooses. */
  startsDry?: boolean;
  /** Lies under a footway, where less cover is needed. */
  footway?: boolean;
  /** A house branch, which may be smaller than a main. */
  branch?: boolean;
  /** Has no house connections, so takes no share of the population. */
  carriesOnly?: boolean;
  minorLoss?: number;
  closed?: boolean;
  checkValve?: boolean;
  /** An isolation valve at that end. */
  gateAtFrom?: boolean;
  gateAtTo?: boolean;
  valveType?: ValveType;
  /** The valve ignores its setting. */
  heldOpen?: boolean;
  settingHead?: number;
  settingFlow?: number;
  settingLoss?: number;
  curve?: PumpCurve;
  /** For a pump with no curve. */
  pumpPower?: number;
  npshRequired?: number;
  /** A pumped main's, for its wave speed. */
  wall?: number;
  modulus?: number;
  /** Where each class of a pumped main starts, in metres along it. */
  classes?: readonly (readonly [start: number, material: string])[];
}

/** Closed rings: the outline, then any holes. */
export type Polygon = readonly (readonly Position[])[];

export interface Load extends Common {
  kind: LoadKind;
  shape: { point: Position } | { polygons: readonly Polygon[] };
}

export type Element = Node | Link | Load;

export const isNode = (element: Element): element is Node => 'position' in element;
export const isLink = (element: Element): element is Link => 'from' in element;
export const isLoad = (element: Element): element is Load => 'shape' in element;

/** The values that design would otherwise choose, with their GeoJSON names. */
export const LOCK_NAMES = {
  diameter: 'diameter_mm',
  nominal: 'nominal',
  material: 'material',
  invertUp: 'invert_up_m',
  invertDown: 'invert_down_m',
  slope: 'slope',
  invert: 'invert_m',
  pumpFlow: 'pump_flow_lps',
  wellVolume: 'wet_well_m3',
} as const;

export type Lockable = keyof typeof LOCK_NAMES;

/** These are results too, so a value counts only while it is locked, even in a check. */
export const needsLock = (field: string) => ['slope', 'invert', 'pumpFlow', 'wellVolume'].includes(field);

export function isLocked(element: Element, field: Lockable): boolean {
  return element.locked?.includes(LOCK_NAMES[field]) ?? false;
}

export function withLock<E extends Element>(element: E, field: Lockable, locked: boolean): E {
  const names = (element.locked ?? []).filter((name) => name !== LOCK_NAMES[field]);
  if (locked) names.push(LOCK_NAMES[field]);
  return { ...element, locked: names.length ? names : undefined };
}

export function positionsOfLoad({ shape }: Load): readonly Position[] {
  return 'point' in shape ? [shape.point] : shape.polygons.flat(2);
}
