import type { ModelFile } from '../../model/project';

/** The words of a line, without its comment. Quotes keep a word with spaces whole. */
export function wordsOf(line: string): string[] {
  const end = line.indexOf(';');
  return (end < 0 ? line : line.slice(0, end)).match(/"[^"]*"|\S+/g) ?? [];
}

export function rowsOf(file: Pick<ModelFile, 'sections'> | null, name: string): string[][] {
  const lines = file?.sections.flatMap((section) => (section.name === name ? section.lines : [])) ?? [];
  return lines.map(wordsOf).filter((words) => words.length);
}

/** Each curve's points, in the file's units. */
export function curvesOf(file: Pick<ModelFile, 'sections'> | null): Map<string, [number, number][]> {
  const curves = new Map<string, [number, number][]>();
  for (const [id, x, y] of rowsOf(file, 'CURVES'))
    curves.set(id, [...(curves.get(id) ?? []), [Number(x), Number(y)]]);
  return curves;
}

/** The last word of the last option that starts like this. */
export function optionOf(file: Pick<ModelFile, 'sections'> | null, start: RegExp): string | undefined {
  return rowsOf(file, 'OPTIONS')
    .findLast((words) => start.test(words.join(' ')))
    ?.at(-1)
    ?.toUpperCase();
}

export type Family = 'node' | 'link';

const NODE_WORDS = /^(NODE|JUNC|RESER|TANK)/i;
const LINK_WORDS = /^(LINK|PIPE|PUMP|VALVE)/i;

/** Which words of a line are the ids of nodes or links. */
function referencesIn(section: string, words: readonly string[]): [index: number, family: Family][] {
  const byKeyword = (at: number): [number, Family][] =>
    at + 1 >= words.length
      ? []
      : NODE_WORDS.test(words[at])
        ? [[at + 1, 'node']]
        : LINK_WORDS.test(words[at])
          ? [[at + 1, 'link']]
          : [];
  switch (section) {
    case 'EMITTERS':
    case 'QUALITY':
    case 'SOURCES':
    case 'MIXING':
      return [[0, 'node']];
    case 'STATUS':
    case 'LEAKAGE':
      return [[0, 'link']];
    case 'CONTROLS':
      return /^IF$/i.test(words[3])
        ? [
            [1, 'link'],
            [5, 'node'],
          ]
        : [[1, 'link']];
    case 'RULES':
      return /^(RULE|PRIORITY)/i.test(words[0]) ? [] : byKeyword(1);
    case 'TAGS':
    case 'ENERGY':
      return byKeyword(0);
    case 'REACTIONS':
      return /^(BULK|WALL)$/i.test(words[0]) ? [[1, 'link']] : byKeyword(0);
    case 'REPORT':
      return /^(ALL|NONE)$/i.test(words[1])
        ? []
        : byKeyword(0).flatMap(([, family]) =>
            words.slice(1).map((_, i): [number, Family] => [i + 1, family]),
          );
    case 'OPTIONS':
      return /^QUAL/i.test(words[0]) && /^TRACE$/i.test(words[1]) ? [[2, 'node']] : [];
    default:
      return [];
  }
}

/**
 * A section's lines with today's ids put in. A line that names something gone is left out, and with it the whole
 * rule that it belongs to. `idNow` gives undefined for what is gone.
 */
export function rewriteSection(
  name: string,
  lines: readonly string[],
  idNow: (family: Family, id: string) => string | undefined,
) {
  const blocks: (string | undefined)[][] = [];
  for (const line of lines) {
    const words = wordsOf(line);
    const renamed: (string | undefined)[] = [...words];
    for (const [i, family] of words.length ? referencesIn(name, words) : [])
      if (i < words.length) renamed[i] = idNow(family, words[i]);
    if (name !== 'RULES' || !blocks.length || /^RULE$/i.test(words[0])) blocks.push([]);
    const same = renamed.every((word, i) => word === words[i]);
    blocks[blocks.length - 1].push(same ? line : renamed.includes(undefined) ? undefined : renamed.join(' '));
  }
  const kept = blocks.filter((block): block is string[] => !block.includes(undefined));
  return { lines: kept.flat(), dropped: blocks.length - kept.length };
}
