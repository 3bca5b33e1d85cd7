import { FOOT } from '../geo/length';
import type { Translator } from '../i18n/translator';
import { FIELDS } from '../model/field-table';
import type { NumberField } from '../model/fields';

/** How a quantity in SI is shown. */
export interface Unit {
  symbol: string;
  perSi: number;
  digits: number;
  /** Shown as it is, whatever units the reader prefers. */
  isFixed?: boolean;
}

const unit = (symbol: string, digits: number, perSi = 1): Unit => ({ symbol, digits, perSi });

export const UNITS = {
  length: unit('m', 2),
  level: unit('m', 3),
  diameter: unit('mm', 1, 1000),
  slope: unit('‰', 2, 1000),
  ratio: unit('', 3),
  velocity: unit('m/s', 3),
  shear: unit('Pa', 3),
  flow: unit('L/s', 3, 1000),
  head: unit('m', 2),
  gradient: unit('m/km', 2, 1000),
  volume: unit('m³', 1),
  minutes: unit('min', 1, 1 / 60),
  seconds: unit('s', 1),
  hours: unit('h', 1),
  /** A time given in seconds. */
  elapsed: unit('h', 1, 1 / 3600),
  days: unit('d', 1, 1 / 86_400),
  concentration: unit('mg/L', 0, 1000),
  rate: unit('', 1),
  waveSpeed: unit('m/s', 0),
  count: unit('', 0),
  temperature: unit('°C', 0),
  angle: unit('°', 0),
  manningN: unit('', 4),
  hazenC: unit('', 1),
  roughness: unit('mm', 4, 1000),
  thickness: unit('mm', 2, 1000),
  wellVolume: unit('m³', 2),
  power: unit('kW', 2, 0.001),
  percent: unit('%', 1, 100),
  modulus: unit('GPa', 2, 1e-9),
};

export const unitOfField = (field: NumberField): Unit => UNITS[FIELDS[field].unit];

export const money = (currency: string) => unit(currency, 0);

/** By metric symbol: the US customary one, how many of it make one of those, and the decimals to add. */
const CUSTOMARY: Record<string, readonly [symbol: string, factor: number, digits: number] | undefined> = {
  m: ['ft', 1 / FOOT, 0],
  mm: ['in', 1 / 25.4, 2],
  'm/s': ['ft/s', 1 / FOOT, 0],
  'm/km': ['ft/kft', 1, 0],
  'L/s': ['gpm', 60 / 3.785411784, 0],
  'm³': ['ft³', 1 / FOOT ** 3, 0],
  Pa: ['lbf/ft²', 1 / 47.880259, 1],
  ha: ['ac', 1 / 0.40468564224, 0],
};

export function shownUnit(translator: Translator, metric: Unit): Unit {
  const other = translator.isCustomary && !metric.isFixed && CUSTOMARY[metric.symbol];
  return other
    ? { symbol: other[0], perSi: metric.perSi * other[1], digits: metric.digits + other[2] }
    : metric;
}

export const DASH = '–';

/** The number alone, or a dash where it is unknown. */
export function figure(translator: Translator, value: number | undefined, metric: Unit): string {
  const { perSi, digits } = shownUnit(translator, metric);
  return value === undefined || !Number.isFinite(value) ? DASH : translator.number(value * perSi, digits);
}

export function quantity(translator: Translator, value: number | undefined, metric: Unit): string {
  const number = figure(translator, value, metric);
  const shown = shownUnit(translator, metric);
  return number === DASH || !shown.symbol
    ? number
    : `${number}${shown.symbol === '°' ? '' : '\u00a0'}${shown.symbol}`;
}
