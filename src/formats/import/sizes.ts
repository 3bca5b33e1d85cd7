import { medianOf } from './layer';
import { roughNumber } from './numbers';
import { MEASURES, unitSpelt } from './units';

/** Pipe sizes as people write them: 200, 0.2, 8", 1 1/2", DN200, Ø160, CC040. */

export interface Size {
  millimetres?: number;
  nominal?: string;
  /** It is no round pipe. */
  section?: string;
}

const INCH_SIZES = [
  0.5, 0.75, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 9, 10, 12, 14, 15, 16, 18, 20, 21, 24, 27, 28, 30, 32, 33,
  36, 39, 40, 42, 48,
];
const METRIC_SIZES = [15, 16, 20, 25, 32, 40];
const FRACTIONS: Readonly<Record<string, string>> = { '½': ' 1/2', '¼': ' 1/4', '¾': ' 3/4' };

const NOT_ROUND =
  /^(rc|eg|ov)\d|^(egg|huevo|ovo|oval|ovi?d?$|re[ct]|quadr|baul|marco|celul|box|caj[oa]|cuadr|squ|arc[ho]?$|elip|ellip|trap|tri|horse|herrad|boved|canal|galer|irreg|virtual|varc$|weir|verted|aliviad|orifi|si[fp]h?[oa]|waccel|pump_?\d)/i;

export const isNotRound = (text: string) =>
  NOT_ROUND.test(text.normalize('NFD').replace(/\p{M}/gu, '').trim());

/** The unit of a column's bare numbers; undefined where they could be in more than one. */
export function sizeUnitOf(values: readonly unknown[]): string | undefined {
  const sizes = values.map(roughNumber).filter((size) => size > 0);
  const median = medianOf(sizes) ?? 200;
  if (median >= 50) return 'mm';
  const middling = sizes.filter((size) => size < 50);
  const inches = middling.filter((size) => INCH_SIZES.includes(size));
  if (median < 3 && (median < 0.5 || inches.length < middling.length)) return 'm';
  const onlyInches = (size: number) => size >= 3 && size % 5 && !METRIC_SIZES.includes(size);
  const fits = inches.length >= 0.9 * middling.filter((size) => size >= 0.5).length;
  return fits && inches.some(onlyInches) ? 'in' : undefined;
}

/** A bare number that is impossible in its column's unit was typed in another. */
function bareUnit(size: number, unit: string): string | undefined {
  if (unit === 'mm')
    return size < 3 ? 'm' : size >= 15 && size !== 18 ? 'mm' : [4, 6, 8].includes(size) ? 'in' : undefined;
  if (unit === 'm')
    return size >= 50 ? 'mm' : size < 4 || !Number.isInteger(size) ? 'm' : size <= 8 ? 'in' : undefined;
  if (
    unit === 'ft' ||
    (size >= 0.5 && size < 100) ||
    (unit === 'in' && [102, 108, 120, 132, 144].includes(size))
  )
    return unit;
  return size < 0.5 ? 'm' : 'mm';
}

/** Undefined if it cannot be read. With `isSure`, a bare number is in the column's unit whatever it is. */
export function readSize(value: unknown, unit: string, isSure: boolean, material = ''): Size | undefined {
  const text = String(value)
    .replace(/[½¼¾]/, (sign) => FRACTIONS[sign])
    .replace(/\s*\(.*\)$|\s+(PVC|HDPE|PEAD|CSN|FF|HD)\b.*$/i, '')
    .trim();
  if (text.length > 40 || typeof value === 'object') return undefined;
  const [, outside, wall] = (/^\D*([\d.,]+)\s*[x×]\s*([\d.,]+)\s*(?:mm)?$/i.exec(text) ?? []).map(
    roughNumber,
  );
  if (outside >= 20 && wall < outside / 6)
    return { millimetres: Number((outside - 2 * wall).toFixed(2)), nominal: String(outside) };
  if (isNotRound(text) || /\d\s*[x×]\s*\d/i.test(text)) return { section: text };

  return codedSize(text, material) ?? roundSize(text, unit, isSure);
}

/** Giswater's codes are in centimetres, but for the plastic pipes that are sold by the millimetre. */
function codedSize(text: string, material: string): Size | undefined {
  const code = /^(?:CC|PP)(\d{3})$/.exec(text)?.[1];
  if (!code) return undefined;
  const isPlastic = Number(code) >= 110 && (/^(PVC|PE|HDPE|PP)/i.test(material) || Number(code) % 10 > 0);
  return { millimetres: Number(code) * (isPlastic ? 1 : 10) };
}

/** A size as written: any prefix such as DN, a number with any fraction, and any unit. */
interface Written {
  prefix: string;
  size: number;
  hasFraction: boolean;
  suffix: string;
}

function writtenSize(text: string, unit: string): Written {
  const [, prefix, digits = '', over, under, suffix] =
    /^((?:[A-Z]{2,4}[\s_-]*)??(?:DN|ND|[ØøΦφ∅⌀D])?)[\s=:._-]*?(\d*[.,]?\d+(?![\d/]))?[\s-]*(?:(\d)\/(\d))?\s*(\D*)$/iu.exec(
      text,
    ) ?? [];
  const whole = digits ? roughNumber(digits) : over ? 0 : NaN;
  const isThousand = /^[1-9][.,]\d00$/.test(digits) && unit === 'mm' && unitSpelt(suffix) !== 'm';
  const size = isThousand ? whole * 1000 : whole + (over ? Number(over) / Number(under) : 0);
  return { prefix, size, hasFraction: !!over, suffix };
}

function unitOfSize(
  { prefix, size, hasFraction, suffix }: Written,
  unit: string,
  isSure: boolean,
): string | undefined {
  if (suffix) return unitSpelt(suffix);
  if (hasFraction) return 'in';
  if (/DN|ND/i.test(prefix) && size >= 15) return 'mm';
  return isSure && !prefix ? unit : bareUnit(size, unit);
}

function roundSize(text: string, unit: string, isSure: boolean): Size | undefined {
  const written = writtenSize(text, unit);
  const { prefix, size } = written;
  const used = unitOfSize(written, unit, isSure);
  const perUnit = (MEASURES.size as Record<string, number | undefined>)[used ?? ''];
  if (!perUnit || !Number.isFinite(size)) return undefined;
  const millimetres = Number((size * perUnit).toPrecision(12));
  return { millimetres, nominal: used === 'in' ? `${size}"` : prefix ? String(millimetres) : undefined };
}
