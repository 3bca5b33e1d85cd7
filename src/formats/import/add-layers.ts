import { plainGridOf, projectionOf } from '../../geo/crs';
import { message } from '../../i18n/messages';
import { NODE_KINDS } from '../../model/kinds';
import type { Project } from '../../model/project';
import { mergeSettings } from '../../model/settings';
import { excerpt, InputError } from '../input-error';
import { addLayer, type Additions } from './add-layer';
import { Assembly } from './assembly';
import { directSewers, findForceMains } from './direction';
import { dropDoubles } from './doubles';
import { requireCrs } from './georeference';
import type { Reading } from './guess';
import { giveGrounds, takeFloors } from './levels';
import { likelyOutfall } from './likely-outfall';
import { NetworkBuilder } from './network-builder';
import { isAmong, JOIN_TOLERANCE, type ImportOptions } from './options';
import { lockOutfallInverts } from './outfall-inverts';
import type { Placed } from './place-layers';
import type { Report } from './report';
import { noteNearMisses, splitAtTees } from './tees';
import { settleIds } from './unique-ids';

/** A drawn manhole wider than this, in metres, is out of scale. */
const WIDEST_RADIUS = 3;

/** Lines in a drawing often stop at the rim of a manhole's circle. */
export function usualTolerance(readings: readonly Reading[]): number {
  const radii = readings.map(({ role, layer: { radius = 0 } }) =>
    isAmong(NODE_KINDS, role) && radius <= WIDEST_RADIUS ? radius : 0,
  );
  return Number((JOIN_TOLERANCE + Math.max(0, ...radii)).toFixed(2));
}

/** Adds layers of features to a project as one connected network, with its terrain and backdrop. */
export async function addLayers(
  base: Project,
  layers: readonly Placed[],
  options: ImportOptions,
  report: Report,
): Promise<Project> {
  let project = base;
  for (const layer of layers) project = await withHeader(project, layer);

  const tolerance = options.tolerance ?? usualTolerance(layers.map(({ reading }) => reading));
  const assembly = new Assembly(project, tolerance, report);
  const builder = new NetworkBuilder(assembly);
  const additions: Additions = { spots: [], backdrop: [] };
  const linkSteps = layers.map((layer) => addLayer(layer, builder, additions, report));
  for (const [i, step] of linkSteps.entries()) {
    options.onProgress?.({
      step: 'joining',
      file: layers[i].reading.layer.file,
      done: i / (layers.length + 1),
    });
    step();
  }
  const { spots, backdrop } = additions;
  const isEmpty = !assembly.added.length && !spots.length && !backdrop.length;
  if (isEmpty && !layers.some(({ reading }) => reading.layer.header)) throw nothingRead(layers[0], report);
  const { terrain } = project;
  const allSpots = new Map(
    [...terrain.spots, ...spots].map((spot) => [`${spot[0].toFixed(8)} ${spot[1].toFixed(8)}`, spot]),
  );
  const fields = {
    terrain: spots.length ? { ...terrain, spots: [...allSpots.values()] } : terrain,
    backdrop: backdrop.length ? [...project.backdrop, ...backdrop] : project.backdrop,
  };

  options.onProgress?.({ step: 'joining', done: layers.length / (layers.length + 1) });
  connect(assembly, fields.terrain);
  return { ...assembly.draft.result(), ...fields };
}

/** What the project lacks, it takes from the layer's header and system. */
async function withHeader(project: Project, { reading, crs }: Placed): Promise<Project> {
  const { file, header } = reading.layer;
  const plain = header?.plainGrid && plainGridOf((await requireCrs(file, header.plainGrid)).definition);
  return {
    ...project,
    name: project.name || (header?.name ?? ''),
    credit: project.credit || (header?.credit ?? ''),
    settings: header ? mergeSettings(project.settings, header.settings) : project.settings,
    crs: project.crs ?? (plain || (crs && !projectionOf(crs).inDegrees ? crs : null)),
    modelFile: project.modelFile ?? header?.modelFile ?? null,
  };
}

function nothingRead({ reading: { layer, columns } }: Placed, report: Report): InputError {
  report.finish();
  const why = report.notes.find(({ message: { key } }) => key === 'note.noLength');
  if (why) return new InputError(why.file, why.message);
  return new InputError(
    layer.file,
    message(layer.origin === 'table' && columns.has('from') ? 'error.noNodes' : 'error.nothingRead'),
  );
}

function connect(assembly: Assembly, terrain: Project['terrain']): void {
  const { draft, origins, report, made, tolerance, unlabelled } = assembly;
  const needsRepair = unlabelled.size > 0 || [...origins.values()].some(({ own, named }) => !own || !named);
  if (needsRepair) {
    takeFloors(assembly);
    splitAtTees(assembly);
    dropDoubles(assembly);
    giveGrounds(assembly, true);
    directSewers(assembly, terrain);
    giveGrounds(assembly);
    findForceMains(assembly);
    noteNearMisses(assembly);
  }
  const outfall = unlabelled.size ? likelyOutfall(assembly.draft.result(), unlabelled) : undefined;
  if (outfall !== undefined) draft.put({ ...draft.node(outfall), kind: 'outfall' });
  lockOutfallInverts(assembly);
  settleIds(assembly);
  if (made.size) report.add('note', undefined, 'note.madeNodes', { count: made.size, tolerance }, [...made]);
  if (outfall !== undefined)
    report.add('caution', undefined, 'note.outfall', { id: excerpt(draft.node(outfall).id) }, [outfall]);
  for (const key of origins.keys())
    if (draft.link(key).specialSection && !origins.get(key)?.own)
      report.count('caution', undefined, 'note.special', assembly.item(key));
}
