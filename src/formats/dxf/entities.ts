import { message } from '../../i18n/messages';
import { excerpt, InputError, type InputFile } from '../input-error';
import { textOf } from '../text';

/** A DXF is pairs of lines: a group code, then its value. An entity is the pairs from one code 0 to the next. */
export class Entity {
  readonly groups: [code: number, value: string][] = [];
  /** A polyline's vertices, an insert's attributes or a block's entities. */
  readonly children: Entity[] = [];

  constructor(readonly type: string) {}

  text(code: number): string | undefined {
    return this.groups
      .find((group) => group[0] === code)?.[1]
      .replace(/\\U\+([\da-f]{4})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
      .replace(/%%c/gi, 'Ø');
  }

  number(code: number, otherwise = 0): number {
    return Number(this.groups.find((group) => group[0] === code)?.[1] ?? otherwise);
  }

  numbers(code: number): number[] {
    return this.groups.flatMap((group) => (group[0] === code ? Number(group[1]) : []));
  }
}

const isMeasure = (code: number) => (code >= 10 && code <= 59) || (code >= 210 && code <= 239);

/** Builds the entities and blocks of a drawing from its pairs, one at a time. */
class EntityCollector {
  readonly entities: Entity[] = [];
  readonly blocks = new Map<string, Entity>();
  /** The section of entities has ended, so the file was not cut short within it. */
  isComplete = false;
  private section = '';
  private current = new Entity('');
  private list = this.entities;

  get isInDrawing(): boolean {
    return this.section === 'ENTITIES' || this.section === 'BLOCKS';
  }

  addGroup(code: number, value: string): void {
    if (this.isInDrawing) this.current.groups.push([code, value]);
    else if (code === 2 && this.current.type === 'SECTION' && !this.section) this.section = value;
  }

  start(type: string): void {
    if (this.current.type === 'BLOCK') this.blocks.set(this.current.text(2) ?? '', this.current);
    this.current = new Entity(type);
    if (type === 'ENDSEC') {
      this.isComplete ||= this.section === 'ENTITIES';
      this.section = '';
    } else if (type === 'SECTION') this.list = this.entities;
    else if (type === 'BLOCK') this.list = this.current.children;
    else if (!this.isInDrawing || ['SEQEND', 'ENDBLK', 'EOF'].includes(type)) return;
    else if (type === 'VERTEX' || type === 'ATTRIB') this.list.at(-1)?.children.push(this.current);
    else this.list.push(this.current);
  }
}

export function readEntities(file: InputFile): { entities: Entity[]; blocks: Map<string, Entity> } {
  const lines = textOf(file).split(/\r\n?|\n/);
  const collector = new EntityCollector();
  const refuse = (i: number) =>
    new InputError(
      file.name,
      message('error.dxf', { value: excerpt(lines[i].trim()) }),
      message('place.row', { line: String(i + 1) }),
    );

  for (let i = lines.findIndex((line) => line.trim()); i + 1 < lines.length; i += 2) {
    if (!/^\s*-?\d+\s*$/.test(lines[i])) throw refuse(i);
    const code = Number(lines[i]);
    const value = lines[i + 1].trim();
    if (collector.isInDrawing && isMeasure(code) && !(value && Number.isFinite(Number(value))))
      throw refuse(i + 1);
    if (code) collector.addGroup(code, value);
    else collector.start(value);
    if (!code && value === 'EOF') break;
  }
  if (!collector.isComplete) throw new InputError(file.name, message('error.dxfCut'));
  return collector;
}
