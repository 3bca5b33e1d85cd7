import { message } from '../../i18n/messages';
import { excerpt, InputError, nearestName } from '../input-error';
import { FIELD_NAMES } from '../properties';
import { plainName } from './column-names';
import { columnsOf, PIPE_END_FIELDS, PLACE_FIELDS, samplesOf, type ColumnMap } from './column-samples';
import { guessColumns } from './guess-columns';
import { isWithin, type Layer } from './layer';
import type { FieldChoice, ImportOptions } from './options';
import { unitSpelt, unitsOf } from './units';

/** With the fields from which others are derived. */
const IMPORT_FIELDS = [...FIELD_NAMES, ...PLACE_FIELDS, ...PIPE_END_FIELDS, 'z', 'depth_m', 'section'];

const findColumn = (columns: readonly string[], name: string) =>
  columns.includes(name)
    ? name
    : columns.find((column) => column.trim().toLowerCase() === name.trim().toLowerCase());

export const choicesFor = <Choice extends { name: string; file?: string }>(
  layer: Layer,
  name: string,
  choices: readonly Choice[] = [],
) => choices.filter((choice) => choice.name === name && isWithin(layer.file, choice.file ?? layer.file));

/** The user's choice first, then the contract's own names, then other names. */
export function mapColumns(layer: Layer, choices: readonly FieldChoice[] = []) {
  const samples = samplesOf(layer);
  const columns = [...samples.keys()];
  const mapped: ColumnMap = new Map();
  const chosen = new Set<string>();
  for (const name of IMPORT_FIELDS) {
    const mine = choicesFor(layer, name, choices);
    const named = mine.flatMap(({ column }) => (column === null ? [] : (findColumn(columns, column) ?? [])));
    if (named.length) mapped.set(name, named);
    if (named.length || mine.some(({ column }) => column === null)) chosen.add(name);
  }
  const isOpen = (name: string) => !chosen.has(name) && !mapped.has(name);
  for (const name of FIELD_NAMES.filter(isOpen)) {
    const own = columns.filter(
      (column) => plainName(column) === plainName(name) && samples.get(column)?.length,
    );
    if (own.length)
      mapped.set(
        name,
        own.sort((a, b) => Number(b === name) - Number(a === name)),
      );
  }
  for (const [name, column] of Object.entries(layer.positions?.columns ?? {}))
    if (isOpen(name)) mapped.set(name, [column]);
  if (!layer.header && !layer.positions) guessColumns(layer, mapped, isOpen);
  return { columns: mapped, chosen };
}

/** A slip in a field, column or unit would otherwise drop data in silence. */
export function checkChoices(layers: readonly Layer[], { fields = [], units = [] }: ImportOptions): void {
  const columns = layers.flatMap(columnsOf);
  const checkName = (flag: string, name: string) => {
    if (!IMPORT_FIELDS.includes(name))
      throw new InputError(
        flag,
        message('error.fieldName', { value: excerpt(name), nearest: nearestName(name, IMPORT_FIELDS) }),
      );
  };
  for (const { name, column } of fields) {
    checkName('--field', name);
    if (column !== null && findColumn(columns, column) === undefined)
      throw new InputError(
        '--field',
        message('error.fieldColumn', { value: excerpt(column), nearest: nearestName(column, columns) }),
      );
  }
  for (const { name, unit } of units) {
    if (name !== 'levels') checkName('--unit', name);
    const choices = Object.keys(unitsOf(name === 'levels' ? 'z' : name));
    if (!choices.includes(unitSpelt(unit) ?? ''))
      throw new InputError(
        '--unit',
        message('error.settingChoice', {
          value: `${name}: ${excerpt(unit)}`,
          choices: choices.join(', ') || '–',
        }),
      );
  }
}
