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

export function readEntities(file: InputFile): { entities: Entity[]; blocks: Map<string, Entity> } {
  const lines = textOf(file).split(/\r\n?|\n/);
  const entities: Entity[] = [];
  const blocks = new Map<string, Entity>();
  let section = '';
  let current = new Entity('');
  let list = entities;
  const refuse = (i: number) =>
    new InputError(
      file.name,
      message('error.dxf', { value: excerpt(lines[i].trim()) }),
      message('place.row', { line: String(i + 1) }),
    );

  let complete = false;
  for (let i = lines.findIndex((line) => line.trim()); i + 1 < lines.length; i += 2) {
    if (!/^\s*-?\d+\s*$/.test(lines[i])) throw refuse(i);
    const code = Number(lines[i]);
    const value = lines[i + 1].trim();
    const wanted = section === 'ENTITIES' || section === 'BLOCKS';
    if (code === 2 && current.type === 'SECTION' && !section) section = value;
    if (code) {
      if (wanted && isMeasure(code) && !(value && Number.isFinite(Number(value)))) throw refuse(i + 1);
      if (wanted) current.groups.push([code, value]);
      continue;
    }
    if (current.type === 'BLOCK') blocks.set(current.text(2) ?? '', current);
    current = new Entity(value);
    if (value === 'EOF') break;
    if (value === 'ENDSEC') [complete, section] = [complete || section === 'ENTITIES', ''];
    else if (value === 'SECTION') list = entities;
    else if (value === 'BLOCK') list = current.children;
    else if (wanted && (value === 'VERTEX' || value === 'ATTRIB')) list.at(-1)?.children.push(current);
    else if (wanted && value !== 'SEQEND' && value !== 'ENDBLK') list.push(current);
  }
  if (!complete) throw new InputError(file.name, message('error.dxfCut'));
  return { entities, blocks };
}
