import defaults from '../../data/defaults.json';
import { isRecord, mergeSettings, type Settings } from '../model/settings';

export interface DesignCode {
  name: string;
  /** Where water has a code of its own. */
  waterName?: string;
  /** Its ISO 3166 code. */
  country: string;
  /** The decimal mark that its documents use, where that is not the language's. */
  decimal?: 'point' | 'comma';
  settings: Settings;
  /** Settings, as dotted paths, that no secondary source confirmed. */
  unconfirmed: readonly string[];
  /** Citations more exact than the code's name, by dotted path. */
  clauses: Readonly<Record<string, string>>;
  /** Where a station that pumps clean water comes under another part of the code. */
  cleanWaterClauses?: Readonly<Record<string, string>>;
}

const files = import.meta.glob<DesignCode>('../../data/codes/*.json', { eager: true, import: 'default' });

/** A code's id is the name of its file. */
export const CODES: ReadonlyMap<string, DesignCode> = new Map(
  Object.entries(files).map(([path, code]) => [path.replace(/^.*\/|\.json$/g, ''), code]),
);

type Section<Name extends keyof Settings> = NonNullable<Settings[Name]>;
type Filled<Group, Optional extends keyof Group = never> = Required<Omit<Group, Optional>> &
  Pick<Group, Optional>;

/** Rasante's defaults, overridden by the design code, overridden by the project. */
export interface Basis {
  code: string;
  demand: Filled<Section<'demand'>, 'population_initial' | 'population_final'>;
  sewer: Filled<Section<'sewer'>, 'catalogue'>;
  water: Filled<Section<'water'>, 'catalogue' | 'pattern' | 'flow_units'>;
  pumping: Filled<Section<'pumping'>, 'catalogue'>;
  prices: Filled<Section<'prices'>, 'pipes' | 'lump_sums'>;
}

function codeOf(settings: Settings): DesignCode {
  const code = CODES.get(settings.code ?? defaults.code);
  if (!code) throw new Error(`Unknown design code ${settings.code}`);
  return code;
}

export const decimalOf = (settings: Settings) => codeOf(settings).decimal;

export function basisOf(settings: Settings): Basis {
  const base = mergeSettings(defaults as Settings, codeOf(settings).settings) as Basis;
  return mergeSettings(base, impliedBy(settings, base), settings) as Basis;
}

/** What a project's own values mean for the code's values that lean on them. */
function impliedBy({ demand, sewer, water }: Settings, base: Basis): Settings {
  // The formula stands for the code's shear, and for no other.
  const hasOtherShear = sewer?.min_shear_pa !== undefined && sewer.min_shear_pa !== base.sewer.min_shear_pa;
  // A code with an initial factor of its own leaves the peak day out of it.
  const { peak_hour: hour, peak_day: day, peak_hour_initial: initial } = { ...base.demand, ...demand };
  const hasOtherPeaks = (demand?.peak_hour ?? demand?.peak_day) !== undefined && initial !== null;
  return {
    demand: hasOtherPeaks ? { peak_hour_initial: hour === 'harmon' ? null : Math.max(1, hour / day) } : {},
    sewer: hasOtherShear ? { slope_formula_factor: null } : {},
    // A lowest pressure of the project's own holds for a town of any size.
    water: water?.min_pressure_m === undefined ? {} : { min_pressure_large_town_m: null },
  };
}

export function settingAt(settings: object, path: string): unknown {
  return path
    .split('.')
    .reduce<unknown>((value, name) => (isRecord(value) ? value[name] : undefined), settings);
}

export type Origin = 'project' | 'code' | 'unconfirmed' | 'assumed';

export function originOf(settings: Settings, path: string): Origin {
  const code = codeOf(settings);
  if (settingAt(settings, path) !== undefined) return 'project';
  if (code.unconfirmed.includes(path)) return 'unconfirmed';
  return settingAt(code.settings, path) === undefined ? 'assumed' : 'code';
}

/** The code, and clause where one is known, that a limit comes from; undefined if it is not the code's. */
export function clauseOf(settings: Settings, path: string, cleanWater = false): string | undefined {
  const origin = originOf(settings, path);
  if (origin === 'project') return undefined;
  const { clauses, cleanWaterClauses } = codeOf(settings);
  return (
    (cleanWater ? cleanWaterClauses?.[path] : undefined) ??
    clauses[path] ??
    (origin === 'assumed' ? undefined : codeName(settings, path))
  );
}

export function codeName(settings: Settings, path: string): string {
  const { name, waterName = name, clauses } = codeOf(settings);
  return clauses[path] ?? (path.startsWith('water') ? waterName : name);
}
