import { wordsOf } from '../../hydraulics/epanet/lines';
import { message, type Message } from '../../i18n/messages';
import { excerpt, InputError, nearestName, type InputFile } from '../input-error';
import { textOf } from '../text';

/** One line of a section. Every refusal names it. */
export class Line {
  readonly words: string[];

  constructor(
    private readonly file: string,
    readonly number: number,
    readonly text: string,
  ) {
    this.words = wordsOf(text);
  }

  get comment(): string | undefined {
    const start = this.text.indexOf(';');
    return (start >= 0 && this.text.slice(start + 1).trim()) || undefined;
  }

  refuse(cause: Message): InputError {
    return new InputError(this.file, cause, message('place.row', { line: String(this.number) }));
  }

  /** `form` shows what the line should hold. */
  needs(count: number, form: string): this {
    if (this.words.length < count)
      throw this.refuse(message('error.modelShort', { text: excerpt(this.text.trim()), form }));
    return this;
  }

  value(index: number, least = -Infinity): number {
    const word = this.words[index];
    const value = /^[-+.\d]/.test(word) && !/x/i.test(word) ? Number(word) : NaN;
    if (!Number.isFinite(value)) throw this.refuse(message('error.modelNumber', { value: excerpt(word) }));
    if (value < least) throw this.refuse(message('error.modelLow', { value: word }));
    return value;
  }

  optional(index: number, least?: number): number | undefined {
    return index < this.words.length ? this.value(index, least) : undefined;
  }

  restFrom(index: number): string | undefined {
    return this.words.slice(index).join(' ') || undefined;
  }
}

const SECTION_NAMES =
  `TITLE JUNCTIONS RESERVOIRS TANKS PIPES PUMPS VALVES CONTROLS RULES DEMANDS SOURCES EMITTERS LEAKAGE
  PATTERNS CURVES QUALITY STATUS ROUGHNESS ENERGY REACTIONS MIXING REPORT TIMES OPTIONS COORDINATES VERTICES LABELS
  BACKDROP TAGS END`.split(/\s+/);

/** The lines of each section, comments included, in the file's order. With no `names`, any section is let through. */
export function readSections(
  file: InputFile,
  names: readonly string[] | null = SECTION_NAMES,
): Map<string, Line[]> {
  const text = textOf(file);
  const sections = new Map<string, Line[]>();
  let current: Line[] | undefined;
  for (const [i, written] of text.split(/\r\n?|\n/).entries()) {
    if (!written.trim()) continue;
    const line = new Line(file.name, i + 1, written.trimEnd());
    if (!line.words[0]?.startsWith('[')) {
      if (!current && line.words.length) throw line.refuse(message('error.modelNoSection'));
      current?.push(line);
      continue;
    }
    const given = line.words[0].toUpperCase();
    const name = names
      ? names.find((known) => given === `[${known}]` || given === `[${known.slice(0, -1)}]`)
      : given.replace(/[[\]]/g, '');
    if (!name)
      throw line.refuse(
        message('error.modelSection', { value: excerpt(given), nearest: nearestName(given, SECTION_NAMES) }),
      );
    if (name === 'END') break;
    sections.set(name, (current = sections.get(name) ?? []));
  }
  return sections;
}
