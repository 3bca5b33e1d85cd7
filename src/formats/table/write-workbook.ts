import writeXlsxFile, { type Cell as XlsxCell } from 'write-excel-file/universal';
import type { Cell, Sheet, SheetRow } from '../../report/sheet';
import { xmlSafe } from '../text';

const FILLS = { fail: '#FBDCC8', warn: '#FDF4DD' };
const LONGEST_NAME = 31;
const LONGEST_TEXT = 32_767;

function cellOf(cell: Cell, { status, strong }: SheetRow): XlsxCell {
  const style = {
    ...(status && status !== 'pass' && { backgroundColor: FILLS[status] }),
    ...((strong || status === 'fail') && { fontWeight: 'bold' as const }),
  };
  if (typeof cell === 'string' && cell)
    return { ...style, type: String, value: xmlSafe(cell).slice(0, LONGEST_TEXT), format: '@' };
  if (typeof cell !== 'object' || cell.value === undefined || !Number.isFinite(cell.value)) return style;
  const { perSi, digits } = cell.unit;
  return {
    ...style,
    type: Number,
    value: Number((cell.value * perSi).toPrecision(13)),
    format: digits ? `#,##0.${'0'.repeat(digits)}` : '#,##0',
  };
}

/** Numbers are numbers and text is text, whatever it starts with. The header and the first column stay in view. */
export async function writeWorkbook(sheets: readonly Sheet[]): Promise<Uint8Array> {
  const made = sheets.map(({ title, columns, rows, remark }) => {
    const lengthOf = (cell: Cell) =>
      typeof cell === 'string'
        ? cell.length
        : cell?.value
          ? Math.abs(cell.value * cell.unit.perSi).toFixed(cell.unit.digits).length * 1.2
          : 0;
    const header = columns.map(({ title: name, symbol, isNumber }): XlsxCell => ({
      type: String,
      value: xmlSafe(symbol ? `${name} (${symbol})` : name),
      fontWeight: 'bold',
      backgroundColor: '#DBE7F0',
      wrap: true,
      alignVertical: 'center',
      align: isNumber ? 'right' : 'left',
      height: 46,
    }));
    return {
      sheet: title.replace(/[\\/?*[\]:]/g, '').slice(0, LONGEST_NAME),
      data: [
        header,
        ...rows.map((row) => row.cells.map((cell) => cellOf(cell, row))),
        ...(remark ? [[], [{ type: String, value: remark }]] : []),
      ],
      columns: columns.map((_, i) => ({
        width: Math.min(70, rows.reduce((most, { cells }) => Math.max(most, lengthOf(cells[i])), 11) + 2),
      })),
      stickyRowsCount: 1,
      stickyColumnsCount: 1,
    };
  });
  return new Uint8Array(
    await (await writeXlsxFile(made, { fontFamily: 'Calibri', fontSize: 10 }).toBlob()).arrayBuffer(),
  );
}
