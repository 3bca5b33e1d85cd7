import { pathLength } from '../../geo/length';
import type { Spot } from '../../geo/terrain/triangulation';
import { message } from '../../i18n/messages';
import { LINK_KINDS, LOAD_KINDS, NODE_KINDS } from '../../model/kinds';
import { BACKDROP_KINDS, type BackdropLine } from '../../model/project';
import { excerpt, InputError, type Target } from '../input-error';
import { RESULT_NAMES } from '../properties';
import { looksLikeLevel, plainName } from './column-names';
import { samplesOf } from './column-samples';
import { kindOf, suits } from './feature-kind';
import { hasHeight, pointsOf, someOf, type Shape } from './layer';
import type { NetworkBuilder } from './network-builder';
import { roughNumber } from './numbers';
import { isAmong, type Role } from './options';
import type { Placed } from './place-layers';
import { FeatureRecord, sourceOf } from './record';
import { extentOf, type Report } from './report';
import { isNotRound } from './sizes';
import { spotsOf } from './survey';
import { UNIT_SYMBOLS, unitsOf } from './units';
import { SPOT_KIND } from './vocabulary';

/** What a layer adds besides elements. */
export interface Additions {
  spots: Spot[];
  backdrop: BackdropLine[];
}

/** Adds all but its links, and returns the step that adds those, since a link may name a node of a later layer. */
export function addLayer(
  { reading, features, crs }: Placed,
  builder: NetworkBuilder,
  additions: Additions,
  report: Report,
): () => void {
  const { layer, role } = reading;
  const { file } = layer;
  const source = sourceOf(reading, report);
  const links: (() => void)[] = [];
  const levels: FeatureRecord[] = [];
  const counts = new Map<string, number>();
  const count = (kind: string, made = true) => made && counts.set(kind, (counts.get(kind) ?? 0) + 1);
  let hasHeights = false;
  let lastPiece = 0;

  for (const feature of role === 'skip' ? [] : features) {
    const record = new FeatureRecord(source, feature);
    const { shape } = feature;
    const { kind, labelled } = kindOf(record, role as Exclude<Role, 'skip'>);
    const isElement = isAmong(LINK_KINDS, kind) || isAmong(NODE_KINDS, kind);
    hasHeights ||= isElement && hasHeight(shape);
    if (feature.share && isElement && feature.number !== lastPiece)
      report.count('caution', file, 'note.pieces', record.item);
    lastPiece = feature.number;

    if (kind === SPOT_KIND) {
      levels.push(record);
    } else if (isAmong(LINK_KINDS, kind)) {
      links.push(() => {
        count(kind, builder.addLink(record, kind, labelled));
        noteLength(record, report);
      });
    } else if (!shape || !suits(kind, shape.type)) {
      report.count('caution', file, 'note.skipped', record.item);
    } else if (isAmong(BACKDROP_KINDS, kind)) {
      for (const line of backdropOf(record, kind, shape)) additions.backdrop.push(line);
      count(kind);
    } else if (isAmong(LOAD_KINDS, kind)) {
      count(kind, builder.addLoad(record, kind, loadShapeOf(shape)));
    } else {
      count(kind, builder.addNode(record, kind, pointsOf(shape)[0], labelled));
    }
  }
  const spots = spotsOf(levels, report, role !== 'terrain' || !!layer.header);
  for (const spot of spots) additions.spots.push(spot);
  if (role === 'terrain' && !spots.length) throw new InputError(file, message('error.noLevels'));

  return () => {
    for (const add of links) add();
    const targets = extentOf(features.flatMap(({ shape }) => pointsOf(shape).slice(0, 1)));
    const total = [...counts.values()].reduce((a, b) => a + b, 0);
    const where = crs ? ` (${excerpt(crs.name)})` : '';
    if (total)
      report.add(
        'note',
        file,
        'note.read',
        {
          count: total,
          role: counts.size > 1 ? message('role.several') : message(`role.${[...counts.keys()][0] as Role}`),
          where,
        },
        targets,
      );
    if (spots.length) report.add('note', file, 'note.spots', { count: spots.length }, targets);
    if (hasHeights && !reading.heights) report.add('caution', file, 'note.heights', {}, targets);
    noteColumns(reading, report, targets);
  };
}

const loadShapeOf = (shape: Shape) =>
  shape.type === 'area' ? { polygons: shape.polygons } : { point: pointsOf(shape)[0] };

function backdropOf(record: FeatureRecord, kind: BackdropLine['kind'], shape: Shape): BackdropLine[] {
  const name = streetName(record);
  const paths = shape.type === 'area' ? shape.polygons.flat() : [pointsOf(shape)];
  return paths.map((path) => ({ kind, ...(name && { name }), path }));
}

/** Says which columns were read as what, and which were passed over though they look as if they matter. */
function noteColumns(reading: Placed['reading'], report: Report, targets: readonly Target[]): void {
  const { layer, role } = reading;
  const { file } = layer;
  const used = new Set([...reading.columns.values()].flat());
  const unused = [...samplesOf(layer)].flatMap(([column, values]) =>
    !used.has(column) && !RESULT_NAMES.has(column) && looksLikeLevel(column) && values.some(roughNumber)
      ? column
      : [],
  );
  if (unused.length && !layer.header && (isAmong(LINK_KINDS, role) || isAmong(NODE_KINDS, role)))
    report.add('caution', file, 'note.unusedLevels', { list: someOf(unused) }, targets);
  const shapes = new Set(
    samplesOf(layer)
      .get(reading.columns.get('section')?.[0] ?? '')
      ?.map(String),
  );
  const strange = [...shapes].filter(
    (word) => !isNotRound(word) && !/^(cir|red|round|ro?nd|tub|pipe)/i.test(plainName(word)),
  );
  if (strange.length) report.add('caution', file, 'note.takenAsRound', { list: someOf(strange) }, targets);
  const taken = [...reading.columns].flatMap(([name, used]) => {
    const unit = reading.units.get(name) ?? '';
    const converted = (unitsOf(name)[unit] ?? 1) !== 1;
    return used[0] === name && !converted
      ? []
      : `${name} ← ${excerpt(used.join(', '))}${converted ? ` (${UNIT_SYMBOLS[unit] ?? unit})` : ''}`;
  });
  if (taken.length && !isAmong(BACKDROP_KINDS, role) && !layer.positions)
    report.add('note', file, 'note.columns', { list: taken.join('; ') }, targets);
}

function streetName(record: FeatureRecord): string | undefined {
  const [, name] =
    Object.entries(record.feature.attributes).find(([column]) => /^(name|nombre|nome)$/i.test(column)) ?? [];
  return typeof name === 'string' && name ? name : record.id;
}

/** A stated length that the drawing belies means that one of the two is wrong. */
function noteLength(record: FeatureRecord, report: Report): void {
  const { statedLength, columns, units } = record.reading;
  const { shape, attributes, share } = record.feature;
  if (!statedLength || columns.has('surveyed_length_m') || shape?.type !== 'line' || share) return;
  const stated = roughNumber(attributes[statedLength]) * (unitsOf('z')[units.get('z') ?? 'm'] ?? 1);
  const drawn = pathLength(shape.points);
  if (stated > 0 && Math.abs(stated - drawn) > Math.max(1, 0.05 * drawn))
    report.count('caution', record.file, 'note.lengthsDiffer', record.item, {
      column: excerpt(statedLength),
    });
}
