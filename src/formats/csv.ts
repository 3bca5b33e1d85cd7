import Papa from 'papaparse';
import type { Translator } from '../i18n/translator';
import { headingOf, type Table } from '../report/table';
import { encodeText } from './text';

/** A spreadsheet would run text that starts like a formula; the apostrophe keeps it text. */
const asText = (text: string) => (/^\s*[=+\-@]|^[\t\r]/.test(text) ? `'${text}` : text);

/** As Excel expects, cells are parted by commas beside a decimal point, and by semicolons beside a decimal comma. */
export function writeCsv<Row>({ columns, rows }: Table<Row>, translator: Translator): Uint8Array {
  const data = rows.map((row) =>
    columns.map(({ value, unit }) => {
      const cell = value(row) ?? '';
      return typeof cell === 'number'
        ? translator.plain(cell * (unit?.perSi ?? 1), unit?.digits)
        : asText(cell);
    }),
  );
  const fields = columns.map((column) => asText(headingOf(column, translator)));
  const text = Papa.unparse({ fields, data }, { delimiter: translator.decimalMark === ',' ? ';' : ',' });
  return encodeText(`\ufeff${text.trimEnd()}\r\n`);
}
