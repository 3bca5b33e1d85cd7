import { message } from '../../i18n/words';
import { excerpt, InputError, nearestName } from '../input-error';
import { FIELD_NAMES } from '../properties';
import type { Layer } from './layer';

/** Says which column a field is read from; null says from none. With no file, it holds for every file that has the column. */
export interface FieldChoice {
  name: string;
  column: string | null;
  file?: string;
}

/** Names, stripped to lower-case letters and digits, that can mean only one thing. Earlier ones win. */
const OTHER_NAMES: Readonly<Record<string, readonly string[] | undefined>> = {
  id: ['connecid', 'nodeid', 'arcid', 'codigo', 'nombre', 'name', 'tramo', 'buzon'],
  kind: ['epatype', 'arctype', 'tipo', 'type'],
  from: ['node1', 'fromnode', 'desde', 'buzoninicial'],
  to: ['node2', 'tonode', 'hasta', 'buzonfinal'],
  ground_m: ['topelev', 'cotatapa', 'cotadetapa', 'cotaterreno', 'cotadeterreno', 'ground', 'rim', 'rimelev'],
  invert_up_m: ['elev1', 'cotafondoinicial', 'invertup'],
  invert_down_m: ['elev2', 'cotafondofinal', 'invertdown'],
  diameter_mm: ['diametromm'],
  material: ['matcatid'],
  population: ['poblacion', 'populacao', 'habitantes'],
};

export const plainName = (name: string) =>
  name
    .normalize('NFD')
    .replace(/[^A-Za-z0-9]/g, '')
    .toLowerCase();

export function columnsOf({ features }: Layer): string[] {
  const columns = new Set<string>();
  for (const { attributes } of features) for (const column in attributes) columns.add(column);
  return [...columns];
}

const findColumn = (columns: readonly string[], name: string) =>
  columns.includes(name)
    ? name
    : columns.find((column) => column.trim().toLowerCase() === name.trim().toLowerCase());

/** The columns to read each field from, in order; a feature uses the first in which it has a value. */
export function mapColumns(layer: Layer, choices: readonly FieldChoice[]): Map<string, string[]> {
  const columns = columnsOf(layer);
  const mapped = new Map<string, string[]>();
  for (const name of FIELD_NAMES) {
    const mine = choices.filter(
      (choice) => choice.name === name && (choice.file ?? layer.file) === layer.file,
    );
    const chosen = mine.flatMap(({ column }) => (column === null ? [] : (findColumn(columns, column) ?? [])));
    const own = columns.filter((column) => plainName(column) === plainName(name));
    own.sort((a, b) => Number(b === name) - Number(a === name));
    const others = layer.header ? [] : (OTHER_NAMES[name] ?? []);
    const guessed = others.flatMap((other) => columns.filter((column) => plainName(column) === other));
    const used =
      chosen.length || mine.some(({ column }) => column === null)
        ? chosen
        : own.length
          ? own
          : guessed.slice(0, 1);
    if (used.length) mapped.set(name, used);
  }
  return mapped;
}

/** A slip in a field or column name would otherwise drop data in silence. */
export function checkChoices(layers: readonly Layer[], choices: readonly FieldChoice[]): void {
  const columns = layers.flatMap(columnsOf);
  for (const { name, column } of choices) {
    if (!FIELD_NAMES.includes(name)) {
      throw new InputError(
        '--field',
        message('error.fieldName', { value: excerpt(name), nearest: nearestName(name, FIELD_NAMES) }),
      );
    }
    if (column !== null && findColumn(columns, column) === undefined) {
      throw new InputError(
        '--field',
        message('error.fieldColumn', { value: excerpt(column), nearest: nearestName(column, columns) }),
      );
    }
  }
}
