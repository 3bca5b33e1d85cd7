import { findingsOf, type Results } from '../design/results';
import type { Translator } from '../i18n/translator';
import type { Element } from '../model/elements';
import { statusOf, type Status } from '../standards/findings';
import type { ColumnName, Table } from './table';
import { DASH, figure, type Unit } from './units';

/** A number in SI with its unit, or text. */
export type Cell = string | { value: number | undefined; unit: Unit } | undefined;

export interface SheetRow {
  cells: Cell[];
  status?: Status;
  /** A heading or a total. */
  strong?: boolean;
}

/** A table with its values worked out and its words chosen, as the screen, the report and the workbook all show it. */
export interface Sheet {
  title: string;
  columns: { title: string; symbol?: string; isNumber: boolean }[];
  rows: SheetRow[];
  remark?: string;
}

export const column = (title: string, unit?: Pick<Unit, 'symbol'>) => ({
  title,
  symbol: unit?.symbol || undefined,
  isNumber: !!unit,
});

export const cellText = (translator: Translator, cell: Cell) =>
  typeof cell === 'object' ? figure(translator, cell.value, cell.unit) : (cell ?? '');

/** With `only`, just those columns, in that order. */
export function sheetOf<Row extends { element: Element }>(
  title: string,
  table: Table<Row>,
  results: Results,
  translator: Translator,
  only?: readonly ColumnName[],
): Sheet {
  const columns = only
    ? only.flatMap((name) => table.columns.find((one) => one.name === name) ?? [])
    : table.columns;
  return {
    title,
    columns: columns.map(({ name, unit }) => column(translator.t(`column.${name}`), unit)),
    rows: table.rows.map((row) => ({
      status: statusOf(findingsOf(results, row.element.key)),
      cells: columns.map(({ value, unit }) =>
        unit
          ? { value: value(row) as number | undefined, unit }
          : (value(row) as string | undefined) || (only && DASH),
      ),
    })),
  };
}
