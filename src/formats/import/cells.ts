import { samplesOf } from './column-samples';
import type { Reading } from './guess';
import { isFiller, isUnknownWord, markOf, readingsOf, roughNumber, type Mark } from './numbers';
import { unitSpelt, unitsOf } from './units';

/** A level of 0 this far, in metres, from every other in its column stands for "unknown". */
const ZERO_GAP = 3;
const NEVER_ZERO = /^(depth(_up|_down)?_m|diameter_mm|manning_n|hazen_c|surveyed_length_m|tank_diameter_m)$/;
const LEVELS = /^(z|head_m|tailwater_m|(ground|invert)(_up|_down)?_m)$/;

/** Reads a layer's numbers, judging each by the rest of its column. */
export class Cells {
  private readonly marks = new Map<string | undefined, Mark | undefined>();
  private readonly zeros = new Map<string, boolean>();

  constructor(private readonly reading: Reading) {}

  /** The contract's own columns mean exactly what they say. */
  isOwn(name: string, column: string): boolean {
    return column.trim().toLowerCase() === name;
  }

  /** The decimal mark that a column proves, or with no column, that the layer's numbers prove. */
  private markIn(column?: string): Mark | undefined {
    if (!this.marks.has(column)) {
      const { layer, columns } = this.reading;
      const numeric = [...columns].flatMap(([name, used]) =>
        ['id', 'from', 'to'].includes(name) ? [] : used,
      );
      const all = (column === undefined ? numeric : [column]).flatMap(
        (one) => samplesOf(layer).get(one) ?? [],
      );
      this.marks.set(column, markOf(all));
    }
    return this.marks.get(column);
  }

  /** In the contract's unit. NaN if it is no number, or could be two; undefined if it stands for "unknown". */
  number(
    name: string,
    column: string,
    value: unknown,
    fits: (number: number) => boolean = () => true,
  ): number | undefined {
    if (isUnknownWord(value)) return undefined;
    const units = unitsOf(name);
    let perUnit = units[this.reading.units.get(name) ?? ''] ?? 1;
    let number = typeof value === 'number' ? value : NaN;
    if (typeof value === 'string') {
      const [, digits = value, suffix = ''] =
        value.length < 40 ? (/^(.*\d)\s*([a-z'].*)$/i.exec(value.trim()) ?? []) : [];
      const stated = units[unitSpelt(suffix) ?? ''];
      perUnit = stated ?? perUnit;
      number = this.settle(name, column, readingsOf(stated ? digits : value), (one) => fits(one * perUnit));
    }
    if (this.standsForUnknown(name, column, number)) return undefined;
    return perUnit === 1 ? number : Number((number * perUnit).toPrecision(12));
  }

  private standsForUnknown(name: string, column: string, number: number): boolean {
    const isNines = /^9{4,}(\.9+)?$|^999\.9+$/.test(String(number)) && number !== 999.9;
    if (isFiller(number) || (isNines && LEVELS.test(name) && !this.isOwn(name, column))) return true;
    return this.standsApart(name, column, number) || (number === 0 && this.isZeroUnknown(name, column));
  }

  /** "1,050" is a thousand or about one: its column decides, then its range, then the file. */
  private settle(
    name: string,
    column: string,
    { '.': pointed, ',': commaed }: Record<Mark, number>,
    fits: (number: number) => boolean,
  ): number {
    if (Number.isNaN(pointed) || Number.isNaN(commaed) || pointed === commaed)
      return Number.isNaN(pointed) ? commaed : pointed;
    if (fits(pointed) !== fits(commaed)) return fits(pointed) ? pointed : commaed;
    const hasPoint = Math.abs(pointed) < Math.abs(commaed);
    const mark = this.markIn(column) ?? this.markIn();
    if (name === 'population') {
      // People are seldom counted to three decimals, whatever the other columns do.
      const sure = this.markIn(column) ?? (mark === (hasPoint ? ',' : '.') ? mark : undefined);
      return sure === '.' ? pointed : sure === ',' ? commaed : NaN;
    }
    if (mark) return mark === '.' ? pointed : commaed;
    return hasPoint || this.reading.layer.decimalMark === '.'
      ? pointed
      : this.reading.layer.decimalMark === ','
        ? commaed
        : NaN;
  }

  /** −1 or −99 among levels far above it. */
  private standsApart(name: string, column: string, number: number): boolean {
    if (![-1, -9, -99].includes(number) || this.isOwn(name, column)) return false;
    const others = (samplesOf(this.reading.layer).get(column) ?? [])
      .map(roughNumber)
      .filter((level) => level !== number && level !== 0);
    return (
      NEVER_ZERO.test(name) ||
      (LEVELS.test(name) && !others.some((level) => Math.abs(level - number) < 2 * ZERO_GAP))
    );
  }

  private isZeroUnknown(name: string, column: string): boolean {
    if (NEVER_ZERO.test(name)) return !this.reading.layer.header;
    if (!LEVELS.test(name) || (this.isOwn(name, column) && name !== 'z')) return false;
    let unknown = this.zeros.get(column);
    if (unknown === undefined) {
      const { layer, columns } = this.reading;
      const own = layer.features.map(({ attributes }) => roughNumber(attributes[column]));
      const others = [...columns].flatMap(([other, used]) =>
        LEVELS.test(other) && used[0] !== column ? (samplesOf(layer).get(used[0]) ?? []) : [],
      );
      this.zeros.set(column, (unknown = areZerosUnknown(own, others.map(roughNumber))));
    }
    return unknown;
  }
}

/** A true 0 has levels near it, and is no more common than they are. */
export function areZerosUnknown(levels: readonly number[], related: readonly number[] = []): boolean {
  const counts = new Map<number, number>();
  for (const level of levels) if (!Number.isNaN(level)) counts.set(level, (counts.get(level) ?? 0) + 1);
  const zeros = counts.get(0) ?? 0;
  counts.delete(0);
  const commonest = [...counts.values()].reduce((a, b) => Math.max(a, b), 2);
  const isNear = (level: number) => level !== 0 && Math.abs(level) <= ZERO_GAP;
  return zeros > commonest || !(levels.some(isNear) || related.some(isNear));
}
