import type { Unit } from '../../report/units';
import { t, translator } from '../state/language';

/** Takes what was typed; returns why not if it is refused. */
export type Commit = (text: string) => string | undefined | Promise<string | undefined>;

export const PLAIN: Unit = { symbol: '', perSi: 1, digits: 6 };

/** A value as its field shows it: no grouping, and no zeros that the unit would only pad it with. */
export function typedText(value: number | undefined, { perSi, digits }: Unit): string {
  return value === undefined ? '' : translator().plain(Number((value * perSi).toFixed(digits)));
}

/** Reads a number in a unit and within bounds in SI. An empty field gives undefined. */
export function numberCommit(
  unit: Unit,
  [min, max]: readonly [number, number],
  set: (value?: number) => string | undefined,
): Commit {
  return (text) => {
    if (!text) return set();
    const value = translator().parse(text, unit.digits === 0) / unit.perSi;
    if (Number.isNaN(value)) return t('field.notNumber');
    if (value < min || value > max)
      return t('field.range', {
        min: rough(min * unit.perSi),
        max: rough(max * unit.perSi),
        unit: unit.symbol,
      }).replace(' .', '.');
    return set(value);
  };
}

const rough = (bound: number) => Number(bound.toPrecision(5));
