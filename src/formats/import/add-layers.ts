import { plainGridOf, projectionOf, type Crs } from '../../geo/crs';
import type { Spot } from '../../geo/terrain/triangulation';
import { message } from '../../i18n/words';
import { applyPatch } from '../../model/change';
import { LINK_KINDS, NODE_KINDS } from '../../model/elements';
import type { Project } from '../../model/project';
import { mergeSettings } from '../../model/settings';
import { excerpt, InputError, type Remark } from '../input-error';
import { checkChoices, mapColumns, type FieldChoice } from './columns';
import { georeference, requireCrs } from './georeference';
import { someOf, type Layer } from './layer';
import { NetworkBuilder } from './network-builder';
import { FeatureRecord, SPOT_KIND } from './record';

export interface LayerOptions {
  /** For files that name none. */
  crs?: Crs;
  fields?: readonly FieldChoice[];
  /** What unlabelled lines are. */
  network?: 'sewer' | 'water';
  /** Files whose features are built already. */
  existingFiles?: readonly string[];
  /** Files whose points are surveyed levels and not nodes. */
  terrainFiles?: readonly string[];
}

const isAmong = <K extends string>(kinds: readonly K[], kind: string): kind is K => kinds.includes(kind as K);
const GEOMETRY_NAMES = { point: 'Point', line: 'LineString', area: 'Polygon' };

/** Adds layers of features to a project as one connected network. */
export async function addLayers(
  base: Project,
  layers: readonly Layer[],
  options: LayerOptions,
  notes: Remark[],
): Promise<Project> {
  const { fields = [], network = 'sewer', terrainFiles = [] } = options;
  checkChoices(layers, fields);
  const builder = new NetworkBuilder(base);
  const spots: Spot[] = [];
  const linkSteps: (() => void)[] = [];
  let project = base;

  for (const layer of layers) {
    const { file, header } = layer;
    const { crs, features } = await georeference(layer, options.crs, notes);
    project = {
      ...project,
      name: project.name || (header?.name ?? ''),
      credit: project.credit || (header?.credit ?? ''),
      settings: header ? mergeSettings(project.settings, header.settings) : project.settings,
      crs:
        project.crs ??
        (header?.plainGrid
          ? plainGridOf((await requireCrs(file, header.plainGrid)).definition)
          : projectionOf(crs).inDegrees
            ? null
            : crs),
      modelFile: project.modelFile ?? header?.modelFile ?? null,
    };
    const columns = mapColumns(layer, fields);
    const isTerrain = terrainFiles.includes(file);
    const defaults = {
      point: network === 'water' ? 'junction' : 'manhole',
      line: network,
      area: 'service_area',
    } as const;
    const [skipped, levelless]: string[][] = [[], []];
    const links: [FeatureRecord, () => boolean][] = [];
    const nameOf = (record: FeatureRecord) => record.id ?? `#${record.feature.number}`;
    const spotsBefore = spots.length;
    let hasHeights = false;

    for (const feature of features) {
      const record = new FeatureRecord(file, feature, columns, options.existingFiles?.includes(file));
      const { shape } = feature;
      const stated = isTerrain ? SPOT_KIND : record.kind;
      const kind =
        stated && (isTerrain || record.statesKind || suits(stated, shape?.type))
          ? stated
          : defaults[shape?.type ?? 'line'];
      if (shape && !suits(kind, shape.type) && !isTerrain) {
        throw record.refuse(message('error.kindGeometry', { kind, type: GEOMETRY_NAMES[shape.type] }));
      }
      hasHeights ||= kind !== SPOT_KIND && shape?.type !== 'area' && !!shape?.height;

      if (isAmong(LINK_KINDS, kind)) {
        links.push([
          record,
          () => builder.addLink(record, kind, shape?.type === 'line' ? shape.points : undefined),
        ]);
      } else if (!shape || shape.type === 'line' || (kind === SPOT_KIND && shape.type !== 'point')) {
        skipped.push(nameOf(record));
      } else if (kind === 'building' || kind === 'service_area') {
        builder.addLoad(
          record,
          kind,
          shape.type === 'point' ? { point: shape.point } : { polygons: shape.polygons },
        );
      } else if (shape.type === 'point' && kind === SPOT_KIND) {
        const level = record.number('ground_m', 'ground') ?? record.number('Z', 'ground', 1, shape.height);
        if (level === undefined) levelless.push(nameOf(record));
        else spots.push([...shape.point, level]);
      } else if (shape.type === 'point' && kind !== SPOT_KIND) {
        builder.addNode(record, kind, shape.point);
      }
    }
    const spotCount = spots.length - spotsBefore;
    if (isTerrain && !spotCount) throw new InputError(file, message('error.noLevels'));

    // A link may name a node of a later file.
    linkSteps.push(() => {
      for (const [record, add] of links) if (!add()) skipped.push(nameOf(record));
      const note = (...words: Parameters<typeof message>) => notes.push({ file, message: message(...words) });
      const count = features.length - skipped.length - levelless.length - spotCount;
      if (!count && !spotCount && !header) throw new InputError(file, message('error.nothingRead'));
      if (count) note('note.read', { count });
      if (spotCount) note('note.spots', { count: spotCount });
      for (const [name, used] of columns)
        if (used[0] !== name) note('note.column', { name, column: excerpt(used.join(', ')) });
      if (skipped.length) note('note.skipped', { count: skipped.length, list: someOf(skipped) });
      if (levelless.length) note('note.noLevel', { count: levelless.length, list: someOf(levelless) });
      if (hasHeights) note('note.heights');
    });
  }

  for (const step of linkSteps) step();
  project = applyPatch(project, builder.finish(notes));
  if (spots.length)
    project = {
      ...project,
      terrain: {
        ...project.terrain,
        spots: [
          ...new Map(
            [...project.terrain.spots, ...spots].map((spot) => [
              `${spot[0].toFixed(8)} ${spot[1].toFixed(8)}`,
              spot,
            ]),
          ).values(),
        ],
      },
    };
  return project;
}

function suits(kind: string, type: 'point' | 'line' | 'area' | undefined): boolean {
  if (isAmong(LINK_KINDS, kind)) return type === 'line';
  if (isAmong(NODE_KINDS, kind) || kind === SPOT_KIND) return type === 'point';
  return type === 'area' || (kind === 'building' && type === 'point');
}
