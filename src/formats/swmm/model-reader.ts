import { FOOT } from '../../geo/length';
import { message } from '../../i18n/messages';
import type { NumberField } from '../../model/fields';
import { FIELDS } from '../../model/field-table';
import { readSections, type Line } from '../epanet/sections';
import { type ModelLink, type ModelNode } from '../import/place-model';
import { excerpt, type InputFile } from '../input-error';
import { checkLimit } from '../limits';

const GALLON = 0.003785411784;
/** Cubic metres a second, and metres, in each system's units. */
const UNITS: Readonly<Record<string, readonly [flow: number, length: number] | undefined>> = {
  CFS: [FOOT ** 3, FOOT],
  GPM: [GALLON / 60, FOOT],
  MGD: [(GALLON * 1e6) / 86400, FOOT],
  CMS: [1, 1],
  LPS: [0.001, 1],
  MLD: [1000 / 86400, 1],
};

export const tidy = (value: number) => Number(value.toPrecision(12));
export const nameAt = (line: Line, index: number) => line.words[index].replace(/^"(.*)"$/, '$1');

export function known<Item>(items: Map<string, Item>, line: Line, index: number): Item {
  const item = items.get(nameAt(line, index).toUpperCase());
  if (!item) throw line.refuse(message('error.modelUnknown', { value: excerpt(line.words[index]) }));
  return item;
}

/** A SWMM file's sections and units, with the elements that have been read from it so far. */
export class ModelReader {
  readonly sections: ReturnType<typeof readSections>;
  readonly flowUnits: string;
  readonly flowUnit: number;
  readonly lengthUnit: number;
  readonly offsetsAreLevels: boolean;
  readonly nodes = new Map<string, ModelNode>();
  readonly links = new Map<string, ModelLink>();
  readonly floors = new Map<ModelNode, number>();
  private readonly used = new Set(['TITLE', 'REPORT', 'MAP', 'TAGS']);

  constructor(private readonly input: InputFile) {
    this.sections = readSections(input, null);
    this.flowUnits = this.option('FLOW_UNITS', Object.keys(UNITS));
    [this.flowUnit, this.lengthUnit] = UNITS[this.flowUnits] ?? [1, 1];
    this.offsetsAreLevels = this.option('LINK_OFFSETS', ['DEPTH', 'ELEVATION']) === 'ELEVATION';
  }

  /** SWMM knows a section by the start of its name. */
  readonly linesOf = (start: string) =>
    [...this.sections].flatMap(([name, lines]) =>
      name.startsWith(start) ? lines.filter(({ words }) => words.length) : [],
    );

  /** The same lines, with their section marked as read. */
  rows(start: string): Line[] {
    for (const name of this.sections.keys()) if (name.startsWith(start)) this.used.add(name);
    return this.linesOf(start);
  }

  unreadSections(): string[] {
    return [...this.sections].flatMap(([name, lines]) =>
      !this.used.has(name) && lines.some(({ words }) => words.length) ? excerpt(name) : [],
    );
  }

  /** A number in SI, which is refused if the field cannot take it. */
  within(line: Line, index: number, field: NumberField, unit = this.lengthUnit, base = 0): number {
    const value = tidy(base + line.value(index) * unit);
    const [min, max] = FIELDS[field].range.map((bound) => Number(((bound - base) / unit).toPrecision(4)));
    if (value < FIELDS[field].range[0] || value > FIELDS[field].range[1])
      throw line.refuse(
        message('error.range', { name: excerpt(line.words[0]), value: line.words[index], min, max }),
      );
    return value;
  }

  define<Item>(items: Map<string, Item>, line: Line, item: Item): void {
    const name = nameAt(line, 0).toUpperCase();
    if (items.has(name)) throw line.refuse(message('error.modelTwice', { value: excerpt(line.words[0]) }));
    checkLimit(this.input.name, 'features', items.set(name, item).size);
  }

  private option(name: string, choices: readonly string[]): string {
    const line = this.rows('OPTION').findLast(({ words }) => words[0].toUpperCase() === name);
    const word = line ? line.words[1]?.toUpperCase() : choices[0];
    if (line && !choices.includes(word))
      throw line.refuse(
        message('error.settingChoice', { value: excerpt(word), choices: choices.join(', ') }),
      );
    return word;
  }
}
