import type { Words } from '../i18n/words';

/** How a quantity in SI is shown. */
export interface Unit {
  symbol: string;
  perSi: number;
  digits: number;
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
  days: unit('d', 1, 1 / 86_400),
  concentration: unit('mg/L', 0, 1000),
  rate: unit('', 1),
  waveSpeed: unit('m/s', 0),
  count: unit('', 0),
  angle: unit('°', 0),
};

export const money = (currency: string) => unit(currency, 0);

export const DASH = '–';

/** The number alone, or a dash where it is unknown. */
export function figure(words: Words, value: number | undefined, { perSi, digits }: Unit): string {
  return value === undefined || !Number.isFinite(value) ? DASH : words.number(value * perSi, digits);
}

export function quantity(words: Words, value: number | undefined, shown: Unit): string {
  const number = figure(words, value, shown);
  return number === DASH || !shown.symbol
    ? number
    : `${number}${shown.symbol === '°' ? '' : '\u00a0'}${shown.symbol}`;
}
