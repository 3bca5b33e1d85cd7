import { message } from '../../i18n/messages';
import { FIELD_LIST } from '../../model/fields';
import { excerpt, InputError, nearestName } from '../input-error';
import { FIELD_NAMES, RESULT_NAMES } from '../properties';
import { bareName, looksLikeInvert, NAME_PATTERNS, plainName } from './column-names';
import { isWithin, medianOf, sampleOf, shapesOf, type Layer } from './layer';
import { isBlank, isUnknownWord, looksNumeric, roughNumber } from './numbers';
import type { FieldChoice, ImportOptions } from './options';
import { unitSpelt, unitsOf } from './units';
import { flagOf } from './vocabulary';

const PLACE_FIELDS = ['x', 'y', 'x_up', 'y_up', 'x_down', 'y_down', 'wkt'];
const PIPE_END_FIELDS = ['ground_up_m', 'ground_down_m', 'depth_up_m', 'depth_down_m'];
/** With the fields from which others are derived. */
const IMPORT_FIELDS = [...FIELD_NAMES, ...PLACE_FIELDS, ...PIPE_END_FIELDS, 'z', 'depth_m', 'section'];

const onlyOn = (family: string) =>
  FIELD_LIST.filter(({ on }) => on.join() === family).map(({ name }) => name);
const LINK_FIELDS = new Set([...onlyOn('link'), ...PIPE_END_FIELDS, 'section', 'roughness']);
const NODE_FIELDS = new Set([...onlyOn('node'), 'depth_m']);
const TEXT_FIELDS = ['id', 'kind', 'from', 'to', 'wkt', 'section', 'diameter_mm', 'material'];
const FLAG_FIELDS = ['starts_dry', 'check_valve', 'closed'];
/** A guess at one of these is worth nothing without the rest. */
const GROUPS = [
  ['x', 'y'],
  ['from', 'to'],
  ['x_up', 'y_up', 'x_down', 'y_down'],
];

/** The columns to read each field from, in order; a feature uses the first in which it has a value. */
export type ColumnMap = Map<string, string[]>;

const known = new WeakMap<Layer, Map<string, unknown[]>>();

/** Some of the values in each column, blanks apart. */
export function samplesOf(layer: Layer): Map<string, unknown[]> {
  let samples = known.get(layer);
  if (!samples) {
    known.set(layer, (samples = new Map()));
    const sampled = new Set(sampleOf(layer.features, 2000));
    for (const feature of layer.features) {
      for (const column in feature.attributes) {
        const values = samples.get(column) ?? [];
        const value = feature.attributes[column];
        if (
          (values.length < 20 || sampled.has(feature)) &&
          !isBlank(value) &&
          !(feature.share && values.at(-1) === value)
        )
          values.push(value);
        samples.set(column, values);
      }
    }
  }
  return samples;
}

export const columnsOf = (layer: Layer) => [...samplesOf(layer).keys()];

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

function guessColumns(layer: Layer, mapped: ColumnMap, isOpen: (name: string) => boolean): void {
  const samples = samplesOf(layer);
  const shapes = shapesOf(layer);
  const isTable = layer.origin === 'table';
  const taken = new Set([...mapped.values()].flat());
  const names = new Map([...samples.keys()].map((column) => [column, bareName(column)]));
  const guessed = new Set<string>();
  const put = (name: string, column: string | undefined) => {
    if (column === undefined || !isOpen(name)) return;
    mapped.set(name, [column]);
    taken.add(column);
    guessed.add(name);
  };
  const drop = (name: string) => {
    const column = guessed.delete(name) ? mapped.get(name)?.[0] : undefined;
    if (column !== undefined && mapped.delete(name)) taken.delete(column);
    return column;
  };

  function candidates(name: string): string[] {
    const suits = (column: string) => {
      const values = (samples.get(column) ?? []).filter((value) => !isUnknownWord(value));
      // The contract's results are never inputs, but a table typed by hand has none.
      const isResult = RESULT_NAMES.has(column) && (!isTable || samples.has('status'));
      if (
        taken.has(column) ||
        !values.length ||
        isResult ||
        values.some((value) => typeof value === 'object')
      )
        return false;
      if (FLAG_FIELDS.includes(name)) return values.every((value) => flagOf(value, name) !== undefined);
      return (
        TEXT_FIELDS.includes(name) ||
        values.some((value) => looksNumeric(value) || /^-?\d/.test(String(value)))
      );
    };
    const found = (NAME_PATTERNS.get(name) ?? []).flatMap((pattern) =>
      [...names].flatMap(([column, bare]) => (pattern.test(bare) && suits(column) ? column : [])),
    );
    const isUnique = (column: string) =>
      new Set(samples.get(column)).size >= 0.8 * (samples.get(column)?.length ?? 0);
    return name === 'id' ? found.filter(isUnique) : found;
  }

  for (const group of isTable ? GROUPS : [GROUPS[1]]) {
    const found = group.map((name) => mapped.get(name)?.[0] ?? candidates(name)[0]);
    // Points have ends only where their columns clearly name nodes, as a pump's do.
    const isDoubtful =
      group[0] === 'from' && !isTable && !shapes.has('line') && !found.every((one) => /node/i.test(one));
    if (found.every(Boolean) && !isDoubtful) group.forEach((name, i) => put(name, found[i]));
  }
  if (isTable) put('wkt', candidates('wkt')[0]);
  const drawsLines =
    mapped.has('x_up') || /LINE/i.test(String(samples.get(mapped.get('wkt')?.[0] ?? '')?.[0]));
  const hasLinks = shapes.has('line') || drawsLines || (mapped.has('from') && mapped.has('to'));
  const hasNodes = shapes.has('point') || mapped.has('x') || (isTable && !hasLinks);
  for (const name of NAME_PATTERNS.keys()) {
    if (PLACE_FIELDS.includes(name) || name === 'from' || name === 'to') continue;
    if ((hasLinks || !LINK_FIELDS.has(name)) && (hasNodes || !NODE_FIELDS.has(name)))
      put(name, candidates(name)[0]);
  }

  // Words such as "in" and "salida" may mean either end, but the higher invert is the upstream one.
  const loose =
    hasLinks && !hasNodes
      ? [...names.keys()].filter(
          (column) =>
            !taken.has(column) &&
            !RESULT_NAMES.has(column) &&
            looksLikeInvert(column) &&
            samples.get(column)?.some(looksNumeric),
        )
      : [];
  const missing = ['invert_up_m', 'invert_down_m'].filter((name) => !mapped.has(name));
  const falls = (a: string, b: string) =>
    medianOf(
      sampleOf(layer.features)
        .map(({ attributes }) => roughNumber(attributes[a]) - roughNumber(attributes[b]))
        .filter(Number.isFinite),
    ) ?? 0;
  if (loose.length === missing.length)
    loose.sort((a, b) => falls(b, a)).forEach((column, i) => put(missing[i], column));
  // With nothing to be a depth from, "altura" or "H" is a level.
  if (
    ['ground_m', 'invert_m', 'z'].every((name) => !mapped.has(name)) &&
    /^(altura|h)$/.test(names.get(mapped.get('depth_m')?.[0] ?? '') ?? '') &&
    (medianOf((samples.get(mapped.get('depth_m')?.[0] ?? '') ?? []).map(roughNumber)) ?? 0) > 8
  )
    put('z', drop('depth_m'));

  // A bare "elevation" is the ground, unless it stands beside one or has SWMM's MaxDepth above it.
  const level = hasNodes ? mapped.get('z')?.[0] : undefined;
  const isFloor = mapped.has('ground_m')
    ? /^(sys)?elev$/.test(names.get(level ?? '') ?? '')
    : names.get(mapped.get('depth_m')?.[0] ?? '') === 'maxdepth';
  if (level !== undefined) put(isFloor ? 'invert_m' : 'ground_m', drop('z'));

  const roughness = drop('roughness');
  const typical = medianOf((samples.get(roughness ?? '') ?? []).map(roughNumber)) ?? NaN;
  if (typical >= 50 && typical <= 160) put('hazen_c', roughness);
  if (typical >= 0.008 && typical <= 0.03) put('manning_n', roughness);
  if (mapped.has('depth_max_m')) put('tank_diameter_m', candidates('diameter_mm')[0]);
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
