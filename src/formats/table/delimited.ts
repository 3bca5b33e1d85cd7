import Papa from 'papaparse';
import { message } from '../../i18n/messages';
import { looksNumeric } from '../import/numbers';
import { fieldsNamedBy } from '../import/column-names';
import type { Layers } from '../import/layer';
import { InputError, type InputFile } from '../input-error';
import { checkLimit } from '../limits';
import { textOf } from '../text';
import { tableLayer } from './table-layer';

const SPACES = ' ';
const SEPARATORS = ['\t', ';', '|', ',', SPACES];

function split(text: string, separator: string, preview = 0): { rows: string[][]; openQuote?: number } {
  if (separator === SPACES) {
    const lines = text.split('\n', preview || undefined);
    return {
      rows: lines.map((line) =>
        (line.match(/"[^"]*"|\S+/g) ?? []).map((cell) => cell.replace(/^"(.*)"$/, '$1')),
      ),
    };
  }
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: separator, newline: '\n', preview });
  return { rows: data, openQuote: errors.find(({ type }) => type === 'Quotes')?.row };
}

/** The separator that leaves most cells as numbers or known column names. */
function separatorOf(text: string): string {
  const scores = SEPARATORS.map((separator) => {
    const rows = split(text.slice(0, 200_000), separator, 60).rows.filter((row) => row.length > 1);
    const score = rows.reduce((sum, row) => sum + row.filter(looksNumeric).length + fieldsNamedBy(row), 0);
    // Spaces also part the words of a remark, so they must do clearly better.
    return separator === SPACES ? score / 1.6 : score;
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))];
}

/** CSV and TXT, however they are separated. */
export function cellsOf(file: InputFile): { rows: string[][]; separator: string } {
  const whole = textOf(file).replace(/\r\n?/g, '\n');
  const [declaration = '', declared] = /^"?sep=(.)"?(?=\n)/i.exec(whole) ?? [];
  const text = whole.slice(declaration.length);
  let lines = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) lines++;
  checkLimit(file.name, 'features', lines - 1);

  const separator = declared ?? separatorOf(text);
  const { rows, openQuote } = split(text, separator);
  if (openQuote !== undefined)
    throw new InputError(
      file.name,
      message('error.openQuote'),
      message('place.tableRow', { number: String(openQuote + 1) }),
    );
  return { rows, separator };
}

export function readDelimited(file: InputFile): Layers {
  const { rows, separator } = cellsOf(file);
  const table = tableLayer(file.name, rows, separator === SPACES ? 'spaced' : 'delimited');
  if (!table.layers.length) throw new InputError(file.name, message('error.notTable'));
  table.layers[0].decimalMark = separator === ';' ? ',' : separator === ',' ? '.' : undefined;
  return table;
}
