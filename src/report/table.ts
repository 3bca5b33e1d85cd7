import { areSameInputs } from '../design/cache';
import type { MessageKey } from '../i18n/messages';
import type { Translator } from '../i18n/translator';
import type { Unit } from './units';

type Suffix<Key> = Key extends `column.${infer Name}` ? Name : never;
export type ColumnName = Suffix<MessageKey>;

export interface Column<Row> {
  name: ColumnName;
  /** Numbers have one; text has none. */
  unit?: Unit;
  /** Numbers are in SI. */
  value(row: Row): number | string | undefined;
}

/** A table as data, for the screen and for every export alike. */
export interface Table<Row> {
  columns: Column<Row>[];
  rows: Row[];
}

export function headingOf<Row>({ name, unit }: Column<Row>, translator: Translator): string {
  const title = translator.t(`column.${name}`);
  return unit?.symbol ? `${title} (${unit.symbol})` : title;
}

const collator = new Intl.Collator('es', { numeric: true });

/** Sorts rows, and spares the work while the values are those of last time. T-2 comes before T-10, and unknown values last either way. */
export function rowSorter() {
  let last = { values: [] as readonly unknown[], direction: 0, order: [] as number[] };
  return <Row>(rows: readonly Row[], column: Column<Row>, direction: 1 | -1): Row[] => {
    const values = rows.map((row) => column.value(row));
    if (direction !== last.direction || !areSameInputs(values, last.values)) {
      const order = [...values.keys()].sort((i, j) => {
        const a = values[i];
        const b = values[j];
        if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
        return (
          direction *
          (typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a), String(b)))
        );
      });
      last = { values, direction, order };
    }
    return last.order.map((i) => rows[i]);
  };
}
