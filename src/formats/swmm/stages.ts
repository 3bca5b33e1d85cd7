import type { Line } from '../epanet/sections';

/** A number in a line: the line, and its place among the words. */
export type Cell = readonly [line: Line, index: number];

const unquoted = (word = '') => word.replace(/^"(.*)"$/, '$1').toUpperCase();
const isDate = (word: string) => /^\w+[/-]\w+[/-]\w+$/.test(word);

/**
 * The stages of an outfall's line: one for a fixed outfall, and all those of its curve or series otherwise. A free
 * outfall has none. Undefined if they are not in the file.
 */
export function stagesOf(outfall: Line, rows: (section: string) => Line[]): Cell[] | undefined {
  const type = unquoted(outfall.words[2]);
  if (!['FIXED', 'TIDAL', 'TIMESERIES'].includes(type)) return [];
  outfall.needs(4, 'Name Elevation Type Stage');
  if (type === 'FIXED') return [[outfall, 3]];
  const name = unquoted(outfall.words[3]);
  const lines = rows(type === 'TIDAL' ? 'CURVE' : 'TIMESERIES').filter(
    ({ words }) => unquoted(words[0]) === name,
  );
  const stages = lines.flatMap(valuesOf);
  return stages.length ? stages : undefined;
}

/** After its name, a line holds pairs of a time and a value. A curve's type or a date may stand before a time. */
function valuesOf(line: Line): Cell[] {
  const { words } = line;
  if (unquoted(words[1]) === 'FILE') return [];
  const paired = [...words.keys()].filter(
    (i) => i > 0 && unquoted(words[i]) !== 'TIDAL' && !isDate(words[i]),
  );
  return paired.filter((_, i) => i % 2).map((index) => [line, index]);
}
