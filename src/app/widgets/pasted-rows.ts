import type { Translator } from '../../i18n/translator';

/** Pairs of numbers copied from a spreadsheet or a text. A first row of headings is passed over. */
export function pastedPairs(
  text: string,
  translator: Translator,
): { pairs: [number, number][] } | { badLine: number } {
  const pairs: [number, number][] = [];
  for (const [i, line] of text
    .trim()
    .split(/\r\n|[\r\n]/)
    .entries()) {
    if (!line.trim() || (!i && /\p{L}/u.test(line) && !/^\s*\d/.test(line))) continue;
    const separator = [/[\t;]/, /,?\s+/].find((one) => one.test(line.trim())) ?? ',';
    const cells = line
      .trim()
      .split(separator)
      .map((cell) => translator.parse(cell));
    if (cells.length !== 2 || !cells.every((cell) => cell >= 0)) return { badLine: i + 1 };
    pairs.push([cells[0], cells[1]]);
  }
  return { pairs };
}
