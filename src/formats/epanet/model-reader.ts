import type { Point } from '../../geo/position';
import { curvesOf, optionOf, rowsOf } from '../../hydraulics/epanet/lines';
import { fileUnits, FLOW_UNIT_CODES, FORMULA_WORDS, pressureUnit } from '../../hydraulics/epanet/units';
import type { HeadLossFormula } from '../../hydraulics/head-loss';
import { message } from '../../i18n/messages';
import { type FromModel } from '../../model/field-spec';
import { excerpt, type InputFile } from '../input-error';
import { readSections, type Line } from './sections';
import type { RawLink, RawNode } from './read';

/** The sections that become elements. The others are carried as they are. */
export const EDITED = [
  'JUNCTIONS',
  'RESERVOIRS',
  'TANKS',
  'PIPES',
  'PUMPS',
  'VALVES',
  'DEMANDS',
  'COORDINATES',
  'VERTICES',
];

export const pointOf = (line: Line): Point => [line.needs(3, 'ID X Y').value(1), line.value(2)];

export const badChoice = (line: Line, word: string | undefined, choices: readonly string[]) =>
  line.refuse(message('error.settingChoice', { value: excerpt(word), choices: choices.join(', ') }));

export function known<Item>(items: { get(id: string): Item | undefined }, line: Line, index: number): Item {
  const item = items.get(line.words[index]);
  if (item === undefined)
    throw line.refuse(message('error.modelUnknown', { value: excerpt(line.words[index]) }));
  return item;
}

export function identify(
  taken: Map<string, unknown>,
  line: Line,
  rest?: string,
): { id: string; epanet: FromModel } {
  const [id] = line.words;
  if (taken.has(id)) throw line.refuse(message('error.modelTwice', { value: excerpt(id) }));
  return { id: id.replaceAll('"', ''), epanet: { id, rest, comment: line.comment } };
}

/** An EPANET file's sections and units, with the elements that have been read from it so far. */
export class ModelReader {
  readonly sections: ReturnType<typeof readSections>;
  readonly flowUnits: string;
  readonly formula: HeadLossFormula;
  readonly units: ReturnType<typeof fileUnits>;
  /** Metres of head in the file's unit of pressure. */
  readonly pressure: number;
  readonly curves: ReturnType<typeof curvesOf>;
  readonly nodes = new Map<string, RawNode>();
  readonly links = new Map<string, RawLink>();
  private readonly patterns: ReadonlyMap<string, string>;

  constructor(input: InputFile) {
    this.sections = readSections(input);
    const carried = {
      sections: [...this.sections].map(([name, lines]) => ({
        name,
        lines: EDITED.includes(name) ? [] : lines.map(({ text }) => text),
      })),
    };
    this.flowUnits = this.choice(/^UNIT/i, FLOW_UNIT_CODES) ?? 'GPM';
    const formulaWord = this.choice(/^HEADL/i, Object.values(FORMULA_WORDS));
    this.formula =
      (['darcy', 'manning'] as const).find((one) => FORMULA_WORDS[one] === formulaWord) ?? 'hazen';
    this.units = fileUnits(this.flowUnits, this.formula);
    const gravity = Number(optionOf(carried, /^SPEC\w* GRAV/i)) || 1;
    this.pressure = pressureUnit(this.flowUnits, optionOf(carried, /^PRESS\w* (?!EXP)/i), gravity);
    this.patterns = new Map(rowsOf(carried, 'PATTERNS').map(([id]) => [id, id]));
    this.curves = curvesOf(carried);
    // The curves are only carried, but one that is misspelt is refused here, with its line.
    this.rows('CURVES').forEach(pointOf);
  }

  rows(name: string): Line[] {
    return this.sections.get(name)?.filter(({ words }) => words.length) ?? [];
  }

  patternAt(line: Line, index: number): string | undefined {
    return index < line.words.length ? known(this.patterns, line, index) : undefined;
  }

  private choice(keyword: RegExp, choices: readonly string[]): string | undefined {
    const line = this.rows('OPTIONS').findLast(({ words }) => keyword.test(words[0]) && words.length > 1);
    const word = line?.words[1].toUpperCase().replace(/^SI$/, 'LPS');
    if (line && !choices.includes(word ?? '')) throw badChoice(line, word, choices);
    return word;
  }
}
