import { message } from '../../i18n/messages';
import { fieldsNamedBy } from '../import/column-names';
import { sampleOf, someOf, titlesOf, type Layer, type Layers, type RawFeature } from '../import/layer';
import { looksNumeric } from '../import/numbers';
import { isUnitName } from '../import/units';
import { InputError, type Remark } from '../input-error';
import { checkLimit } from '../limits';

interface Row {
  number: number;
  cells: unknown[];
}

interface Header {
  names: string[];
  /** The index of its first row, and of the first row after it. */
  start: number;
  end: number;
}

const ROWS_SEARCHED = 40;
const textOf = (cell: unknown) =>
  String(cell ?? '')
    .replace(/\s+/g, ' ')
    .trim();
const numbersIn = ({ cells }: Row) => cells.filter(looksNumeric).length;
const filledIn = ({ cells }: Row) => cells.filter((cell) => cell !== null).length;

function cellOf(value: unknown): unknown {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? null : value.toISOString().slice(0, 10);
  // The apostrophe is how a CSV keeps such text from being run as a formula.
  return typeof value === 'string' ? value.trim().replace(/^'(?=[=+\-@])/, '') || null : (value ?? null);
}

/** Finds the header, or the lack of one, under any title, and gives a feature for each row. None if it is no table. */
export function tableLayer(
  file: string,
  grid: readonly unknown[][],
  form: 'sheet' | 'delimited' | 'spaced',
): Layers {
  checkLimit(file, 'features', grid.length - 2);
  const rows = grid
    .map((values, i): Row => {
      const cells = values.map(cellOf);
      while (cells.at(-1) === null) cells.pop();
      checkLimit(file, 'columns', cells.length);
      return { number: i + 1, cells };
    })
    .filter(({ cells }) => cells.length);
  const header = headerOf(rows);
  const start = header?.end ?? rows.findIndex((row) => numbersIn(row) >= 2 && row.cells.length >= 2);
  if (start < 0 || start >= rows.length) return { layers: [], notes: [] };

  const heading = header && rows[header.start].cells.join();
  const isData = (row: Row) =>
    filledIn(row) > 1 &&
    row.cells.join() !== heading &&
    !/^(sub ?)?total(es|s)?\b/i.test(textOf(row.cells.find((cell) => cell !== null))) &&
    !(/^(#|\/\/)/.test(textOf(row.cells[0])) && numbersIn(row) < 2);
  const body = rows.slice(start).filter(isData);
  const positions = header ? undefined : positionsOf(file, body);
  const widest = body.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const width = positions
    ? Math.min(widest, Object.keys(positions.columns).length + 1)
    : form === 'sheet'
      ? widest
      : grid[rows[header?.start ?? 0].number - 1].length;
  const names = uniqueNames(
    Array.from(
      { length: Math.max(width, header?.names.length ?? 0) },
      (_, i) => header?.names[i] || String(i + 1),
    ),
  );

  const features = body.map(({ number, cells }): RawFeature => {
    const last = names.length - 1;
    // A description may hold the separator. Anywhere else, an extra one has shifted the numbers.
    const wordy =
      (positions && last >= Object.keys(positions.columns).length) ||
      cells
        .slice(last)
        .every((cell, i) =>
          i ? form === 'spaced' || !looksNumeric(cell) : cell !== null && !looksNumeric(cell),
        );
    const lacksOne = form === 'spaced' && !positions && cells.length < last;
    if ((cells.length > names.length && !wordy) || lacksOne)
      throw new InputError(
        file,
        message('error.rowWidth', { found: cells.length, expected: names.length }),
        message('place.tableRow', { number: String(number) }),
      );
    const values =
      cells.length > names.length ? [...cells.slice(0, last), cells.slice(last).join(' ')] : cells;
    return { number, attributes: Object.fromEntries(names.map((name, i) => [name, values[i] ?? null])) };
  });
  const passed = [
    ...rows.slice(0, header?.start ?? start),
    ...rows.slice(start).filter((row) => !isData(row)),
  ];
  const notes: Remark[] = passed.length
    ? [
        {
          file,
          message: message('note.rowsPassed', {
            count: passed.length,
            list: someOf(passed.map(({ number }) => number)),
          }),
        },
      ]
    : [];
  return { layers: [{ file, features, origin: 'table', positions }], notes };
}

/** The row, or the pair of rows, that names most fields; a row of units under it is part of it. */
function headerOf(rows: readonly Row[]): Header | undefined {
  let best: (Header & { score: number }) | undefined;
  for (const [start, row] of rows.slice(0, ROWS_SEARCHED).entries()) {
    if (numbersIn(row) >= 2 && numbersIn(row) * 2 >= filledIn(row)) {
      // Names that mean nothing to us are still a header, for the user to choose from.
      const above = rows[start - 1];
      if (!best && above && filledIn(above) >= Math.max(3, filledIn(row) - 1))
        return { names: above.cells.map(textOf), start: start - 1, end: start };
      if (best || numbersIn(row) >= 3) break;
      continue;
    }
    const own = row.cells.map(textOf);
    const stacked = stackedNames(own, rows[start + 1]);
    for (const [names, end] of [[own, start + 1] as const, [stacked, start + 2] as const]) {
      const score = filledIn(row) > 1 ? fieldsNamedBy(names) : 0;
      if (score >= 2 && score > (best?.score ?? 0)) best = { names, start, end, score };
    }
  }
  return best && withUnitRow(best, rows[best.end]);
}

/** The names of a two-row header. A blank cell in the upper row is merged with the one on its left. */
function stackedNames(own: readonly string[], next: Row | undefined): string[] {
  const below = next && !numbersIn(next) ? next.cells.map(textOf) : [];
  let merged = '';
  return Array.from({ length: Math.max(own.length, below.length) }, (_, i) => {
    merged = own[i] || merged;
    return below[i] ? `${merged} ${below[i]}`.trim() : (own[i] ?? '');
  });
}

function withUnitRow(header: Header, next: Row | undefined): Header {
  const units = next?.cells.map(textOf);
  if (!units?.every((cell) => !cell || isUnitName(cell))) return header;
  const names = header.names.map((name, i) =>
    units[i] ? `${name} (${units[i].replace(/[()[\]]/g, '')})` : name,
  );
  return { names, start: header.start, end: header.end + 1 };
}

function uniqueNames(names: readonly string[]): string[] {
  const seen = new Map<string, number>();
  return names.map((name) => {
    seen.set(name, (seen.get(name) ?? 0) + 1);
    return seen.get(name) === 1 ? name : `${name} #${seen.get(name)}`;
  });
}

/** Point, two coordinates, level and description; or the same without the point's number. */
function positionsOf(file: string, body: readonly Row[]): Layer['positions'] {
  const sample = sampleOf(body);
  const mostly = (column: number, test: (cell: unknown) => boolean) =>
    sample.filter(({ cells }) => test(cells[column])).length > sample.length * 0.6;
  const isSerial =
    mostly(0, (cell) => /^\d+$/.test(textOf(cell))) &&
    new Set(sample.map(({ cells }) => cells[0])).size > 0.8 * sample.length;
  const numbered = !mostly(0, looksNumeric) || (mostly(3, looksNumeric) && isSerial);
  const title = titlesOf(file).join(' ');
  const stated = /(?:^|[^a-z])p?(ne|en|xy|yx)zd?(?![a-z])/i.exec(title)?.[1].toLowerCase();
  const northFirst = stated ? stated === 'ne' || stated === 'yx' : numbered;
  const order = [...(numbered ? ['id'] : []), ...(northFirst ? ['y', 'x'] : ['x', 'y'])];
  if (mostly(order.length, looksNumeric)) order.push('z');
  return {
    columns: Object.fromEntries(order.map((name, i) => [name, String(i + 1)])),
    unordered: !stated && numbered,
  };
}
