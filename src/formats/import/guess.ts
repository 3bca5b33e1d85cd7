import { LINK_KINDS, LOAD_KINDS, NODE_KINDS } from '../../model/kinds';
import { samplesOf, type ColumnMap } from './column-samples';
import { choicesFor, mapColumns } from './columns';
import { isWithin, medianOf, type Layer } from './layer';
import { isBlank, roughNumber } from './numbers';
import { isAmong, type Heights, type ImportOptions, type Role } from './options';
import { guessRoles, layerChoice } from './roles';
import { sizeUnitOf } from './sizes';
import { unitInName, unitSpelt, unitsOf } from './units';
import { looseId } from './vocabulary';

/** How a layer is to be read: what the user chose, and a guess at the rest. */
export interface Reading {
  layer: Layer;
  role: Role;
  columns: ColumnMap;
  /** The fields whose column the user chose. */
  chosen: ReadonlySet<string>;
  /** Of each field whose unit is known. That of levels may be settled later, by the coordinates. */
  units: Map<string, string>;
  /** The fields whose unit is stated, by the user or by the column's name. */
  sure: Set<string>;
  /** A column of lengths that is only compared with the drawing. */
  statedLength?: string;
  heights?: Heights;
  existing: boolean;
}

export function guessReadings(layers: readonly Layer[], options: ImportOptions): Reading[] {
  const mapped = layers.map((layer) => ({ layer, ...mapColumns(layer, options.fields) }));
  const roles = guessRoles(mapped, options);
  const readings = mapped.map(({ layer, columns, chosen }, i): Reading => {
    const reading: Reading = {
      layer,
      role: roles[i],
      columns,
      chosen,
      units: new Map(),
      sure: new Set(),
      heights: layerChoice(layer, options)?.heights ?? options.heights,
      existing: !!options.existingFiles?.some((file) => isWithin(layer.file, file)),
    };
    if (isAmong(LOAD_KINDS, roles[i]) && !columns.has('kind'))
      for (const name of ['ground_m', 'z']) columns.delete(name);
    // A GIS length may be stale or in any unit, so the line's own is used. A table's was measured.
    const length = columns.get('surveyed_length_m')?.[0];
    const isGuess = length?.toLowerCase() !== 'surveyed_length_m' && !chosen.has('surveyed_length_m');
    if (length?.toLowerCase() !== 'surveyed_length_m') reading.statedLength = length;
    if (isGuess && (layer.origin !== 'table' || columns.has('wkt'))) columns.delete('surveyed_length_m');
    for (const name of [...columns.keys(), 'z']) guessUnit(reading, name, options);
    return reading;
  });
  matchIds(readings);
  return readings;
}

export const isLevel = (name: string) => unitsOf(name) === unitsOf('z');

function guessUnit({ layer, columns, units, sure }: Reading, name: string, options: ImportOptions): void {
  const column = columns.get(name)?.[0] ?? '';
  const [chosen] = [
    ...choicesFor(layer, name, options.units).reverse(),
    ...(isLevel(name) ? choicesFor(layer, 'levels', options.units) : []),
  ];
  const stated = chosen ? unitSpelt(chosen.unit) : unitInName(column);
  const values = samplesOf(layer).get(column) ?? [];
  const typical = () => medianOf(values.map(roughNumber).filter((value) => value > 0)) ?? NaN;
  let unit = stated && unitsOf(name)[stated] ? stated : undefined;
  if (unit) sure.add(name);
  else if (name === 'diameter_mm') unit = sizeUnitOf(values);
  // WNTR writes SI, in which a node's demand is far under a thousandth.
  else if (name.endsWith('_lps')) unit = column === 'base_demand' && typical() < 0.002 ? 'm3s' : 'lps';
  else if (name.endsWith('_kw')) unit = typical() > 2000 ? 'w' : 'kw';
  if (unit) units.set(name, unit);
}

/** A node's id is whichever of its columns the pipes quote most. */
function matchIds(readings: readonly Reading[]): void {
  const nodes = readings.filter(
    ({ role, layer, chosen }) => isAmong(NODE_KINDS, role) && !layer.header && !chosen.has('id'),
  );
  const quoted = new Set<string>();
  for (const { role, layer, columns } of nodes.length ? readings : []) {
    const ends = isAmong(LINK_KINDS, role)
      ? [...(columns.get('from') ?? []), ...(columns.get('to') ?? [])]
      : [];
    for (const column of ends)
      for (const { attributes } of layer.features)
        if (!isBlank(attributes[column])) quoted.add(looseId(String(attributes[column])));
  }
  for (const { layer, columns } of quoted.size ? nodes : []) {
    const samples = samplesOf(layer);
    const hits = (column = '') =>
      new Set(samples.get(column)?.filter((value) => quoted.has(looseId(String(value))))).size;
    const used = new Set([...columns.values()].flat());
    let best = columns.get('id')?.[0];
    // A column of 1, 2, 3… matches numeric ids by chance, so it must do clearly better.
    for (const [column, values] of samples)
      if (!used.has(column) && hits(column) > Math.max(2 * hits(best), 0.3 * values.length)) best = column;
    if (best !== undefined && best !== columns.get('id')?.[0]) columns.set('id', [best]);
  }
}
