import type { Translator } from '../../i18n/translator';
import { cellText, type Sheet } from '../../report/sheet';
import type { Fact } from '../../report/station-facts';
import type { FormattedFormula } from '../../report/format-formula';
import { COLOURS, type Pages } from './pages';

const PADDING = 1.2;
/** A cell longer than this many lines is cut short, so that a row always fits a page. */
const MOST_LINES = 24;

/** Numbers keep their width; text shares what is left, and wraps. */
function widthsOf(pages: Pages, sheet: Sheet, texts: readonly string[][], size: number): number[] {
  const least = sheet.columns.map(({ title, symbol = '' }) =>
    Math.max(
      ...[...title.split(' '), `(${symbol})`].map((word) =>
        Math.min(22, pages.measure(word, { size, bold: true })),
      ),
    ),
  );
  const wanted = least.map((width, column) =>
    texts.reduce(
      (most, row, i) =>
        Math.max(most, pages.measure(row[column] ?? '', { size, bold: sheet.rows[i].strong })),
      width,
    ),
  );
  const room = pages.width - 2 * PADDING * wanted.length;
  const capped = (cap: number) =>
    wanted.map((width, column) => Math.max(least[column], Math.min(width, cap)));
  const sum = (widths: number[]) => widths.reduce((a, b) => a + b);
  let cap = room;
  while (cap > 6 && sum(capped(cap)) > room) cap -= 0.5;
  const widths = capped(cap);
  const spare = room - sum(widths);
  return widths.map(
    (width) =>
      (spare < 0 ? (width * room) / sum(widths) : width + Math.min(spare / widths.length, 30)) + 2 * PADDING,
  );
}

/** Its header is repeated on each page. */
export function writeTable(pages: Pages, sheet: Sheet, translator: Translator): void {
  const size = sheet.columns.length > 8 ? 2.4 : 2.7;
  const leading = size * 1.3;
  const texts = sheet.rows.map(({ cells }) => cells.map((cell) => cellText(translator, cell)));
  const widths = widthsOf(pages, sheet, texts, size);
  const width = widths.reduce((a, b) => a + b);
  const linesOf = (cells: readonly string[], bold = false) =>
    cells.map((cell, i) => pages.wrap(cell, widths[i] - 2 * PADDING, { size, bold }).slice(0, MOST_LINES));
  const spare = widths.map((room, i) =>
    Math.max(
      0,
      texts.reduce(
        (least, row) =>
          Math.min(least, room - 2 * PADDING - pages.measure(row[i] ?? '', { size, bold: true })),
        room - 2 * PADDING - pages.measure(sheet.columns[i].title, { size, bold: true }),
      ),
    ),
  );
  const heightOf = (lines: string[][]) => Math.max(...lines.map(({ length }) => length)) * leading + 1.3;
  const put = (lines: string[][], bold?: boolean, fill?: string) => {
    if (fill) pages.pdf.rect(pages.left, pages.y, width, heightOf(lines)).fill(fill);
    let x = pages.left;
    for (const [i, rows] of lines.entries()) {
      const { isNumber } = sheet.columns[i];
      // Text stands clear of the number before it, where it has the room.
      const indent = sheet.columns[i - 1]?.isNumber ? Math.min(3, spare[i]) : 0;
      for (const [row, text] of rows.entries())
        pages.write(
          text,
          isNumber ? x + widths[i] - PADDING : x + PADDING + indent,
          pages.y + 0.65 + (row + 0.5) * leading,
          { size, bold, align: isNumber ? 'right' : 'left' },
        );
      x += widths[i];
    }
    pages.rule((pages.y += heightOf(lines)), pages.left, pages.left + width);
  };

  const header = linesOf(
    sheet.columns.map(({ title, symbol }) => (symbol ? `${title} (${symbol})` : title)),
    true,
  );
  for (const [i, { strong, status }] of sheet.rows.entries()) {
    const lines = linesOf(texts[i], strong);
    if (pages.need(heightOf(lines) + (i ? 0 : heightOf(header))) || !i) put(header, true, '#dbe7f0');
    put(
      lines,
      strong || status === 'fail',
      status === 'fail' || status === 'warn' ? COLOURS[status] : strong ? COLOURS.wash : undefined,
    );
  }
  pages.y += 2;
  if (sheet.remark) pages.paragraph(sheet.remark, { size: 2.6, colour: COLOURS.muted });
}

/** Names and values, in two columns unless `single`. */
export function writeFacts(pages: Pages, facts: readonly Fact[], single = false): void {
  const size = single ? 3.3 : 2.7;
  const columns = single ? 1 : 2;
  const width = (pages.width - 8 * (columns - 1)) / columns;
  const perColumn = Math.ceil(facts.length / columns);
  for (let row = 0; row < perColumn; row++) {
    const cells = [facts[row], ...(single ? [] : facts.slice(row + perColumn, row + perColumn + 1))].map(
      ([name, value]) => {
        const values = pages
          .wrap(value, Math.max(width * 0.45, width - pages.measure(name, { size }) - 4), { size })
          .slice(0, 6);
        return [
          pages.wrap(name, width - Math.max(...values.map((one) => pages.measure(one, { size }))) - 3, {
            size,
          }),
          values,
        ];
      },
    );
    const height = Math.max(...cells.flat().map(({ length }) => length)) * size * 1.35 + size * 0.6;
    pages.need(height);
    for (const [column, [names, values]] of cells.entries()) {
      const x = pages.left + column * (width + 8);
      const y = (line: number) => pages.y + size * (1 + line * 1.35);
      names.forEach((name, line) => pages.write(name, x, y(line), { size, colour: COLOURS.muted }));
      values.forEach((value, line) => pages.write(value, x + width, y(line), { size, align: 'right' }));
      pages.rule(pages.y + height, x, x + width);
    }
    pages.y += height;
  }
  pages.y += 3;
}

export function writeFormulas(pages: Pages, steps: readonly FormattedFormula[]): void {
  const size = 2.8;
  const names = 44;
  for (const { name, formula, numbers, result } of steps) {
    const room = pages.width - names - pages.measure(result, { size, bold: true }) - 6;
    const whole = `${formula} = ${numbers}`;
    const lines =
      pages.measure(whole, { size }) <= room
        ? [whole]
        : [formula, `= ${numbers}`].flatMap((part) => pages.wrap(part, room, { size }));
    const titles = pages.wrap(name, names - 3, { size });
    const height = Math.max(lines.length, titles.length) * 4 + 1.8;
    pages.need(height);
    const y = (line: number) => pages.y + 2.9 + line * 4;
    titles.forEach((title, line) => pages.write(title, pages.left, y(line), { size, colour: COLOURS.muted }));
    lines.forEach((text, line) => pages.write(text, pages.left + names, y(line), { size }));
    pages.write(result, pages.left + pages.width, y(lines.length - 1), { size, bold: true, align: 'right' });
    pages.rule((pages.y += height));
  }
  pages.y += 3;
}
