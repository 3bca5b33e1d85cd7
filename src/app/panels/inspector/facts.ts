import type { Column, ColumnName } from '../../../report/table';
import { costColumnName } from '../../../report/format-results';
import { designer } from '../../state/designer.svelte';
import { amount, t } from '../../state/language';

/** Some columns of one table row, as names and values. What is unknown is left out. */
export function factsOf<Row>(
  columns: readonly Column<Row>[],
  row: Row,
  names: readonly ColumnName[],
): [string, string][] {
  return names.flatMap((name) => {
    const { value, unit } = columns.find((column) => column.name === name) ?? {};
    const found = value?.(row);
    return found === undefined
      ? []
      : [[t(`column.${name}`), unit && typeof found === 'number' ? amount(found, unit) : String(found)]];
  });
}

export const costLabel = () => t(`column.${costColumnName(designer.latest?.results)}`);
