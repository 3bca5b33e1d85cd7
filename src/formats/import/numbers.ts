/** Numbers as people write them. */

export type Mark = ',' | '.';

export const isBlank = (value: unknown) =>
  value === undefined || value === null || (typeof value === 'string' && !value.trim());

const UNKNOWN_WORD =
  /^([-–—?*.]+|#?n[/.]?[ad]\.?|s[/.]?[di]\.?|<?null>?|none|nan|unk(nown)?|sin datos?|sem dados?|desconocid[oa])$/i;
export const isUnknownWord = (value: unknown) => typeof value === 'string' && UNKNOWN_WORD.test(value.trim());

/** −999, −9999, −32768 and the like. */
export const isFiller = (value: number) =>
  value <= -1e30 || value === -32768 || /^-9{3,}(\.9+)?$/.test(String(value));

const tidy = (text: string) =>
  text
    .trim()
    .replace('−', '-')
    .replace(/(?<=\d)[\s'’](?=\d{3}(?!\d))/g, '');
const PLAIN = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const GROUPED = { '.': /^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/, ',': /^[-+]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/ };

/** The number that a text is if this is its decimal mark; NaN if it cannot be. */
function under(mark: Mark, text: string): number {
  const other = mark === '.' ? ',' : '.';
  const bare = GROUPED[mark].test(text) ? text.replaceAll(other, '') : text;
  const pointed = bare.replace(mark, '.');
  return !bare.includes(other) && PLAIN.test(pointed) ? Number(pointed) : NaN;
}

/** What a text may mean with a decimal point and with a decimal comma. Only the likes of "1,050" give two numbers. */
export function readingsOf(text: string): Record<Mark, number> {
  const tidied = text.length > 40 ? '' : tidy(text);
  return { '.': under('.', tidied), ',': under(',', tidied) };
}

/** For guesses, where either reading will do. */
export function roughNumber(value: unknown): number {
  if (typeof value !== 'string') return typeof value === 'number' ? value : NaN;
  const readings = readingsOf(value);
  const known = Object.values(readings).filter(Number.isFinite);
  return known.length ? known.reduce((a, b) => (Math.abs(a) < Math.abs(b) ? a : b)) : NaN;
}

export const looksNumeric = (value: unknown) => !Number.isNaN(roughNumber(value));

/** The decimal mark that some of these texts prove and none contradicts. */
export function markOf(values: Iterable<unknown>): Mark | undefined {
  const proved = new Set<Mark>();
  for (const value of values) {
    if (typeof value !== 'string') continue;
    const readings = readingsOf(value);
    if (Number.isNaN(readings['.']) !== Number.isNaN(readings[',']))
      proved.add(Number.isNaN(readings['.']) ? ',' : '.');
  }
  return proved.size === 1 ? [...proved][0] : undefined;
}
