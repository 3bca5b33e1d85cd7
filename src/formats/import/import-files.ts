import { Ground } from '../../design/ground';
import type { Crs } from '../../geo/crs';
import { centreOf, overlap } from '../../geo/position';
import { gridSurface, type Grid } from '../../geo/terrain/grid';
import { message } from '../../i18n/messages';
import { networkOf } from '../../model/network';
import { EMPTY_PROJECT, type Project } from '../../model/project';
import { addModel } from '../epanet/add-model';
import { excerpt, InputError, nearestName, type InputFile, type Remark } from '../input-error';
import { addSewerModel } from '../swmm/add-model';
import { placeGrid } from '../terrain/place-grid';
import { addLayers } from './add-layers';
import { checkChoices } from './columns';
import { LocalGrid } from './georeference';
import { guessReadings, type Reading } from './guess';
import { titlesOf } from './layer';
import { settleLevelUnits } from './level-units';
import type { ImportOptions } from './options';
import { placeLayers } from './place-layers';
import { readFiles, type Contents } from './read-files';
import { Report } from './report';
import { isNamed } from './roles';

/** The one import path, for the app and the command line. It changes nothing; it returns a new project or throws. */

export interface Imported {
  project: Project;
  /** What needs a look comes first. */
  notes: Remark[];
  /** The system in which each layer was read. */
  systems: Map<string, Crs | undefined>;
}

/** Adds what was read to a project. A project file among it takes that project's place. */
export async function assemble(
  contents: Contents,
  options: ImportOptions,
  base: Project = EMPTY_PROJECT,
  readings: readonly Reading[] = guessReadings(contents.layers, options),
): Promise<Imported> {
  checkChoices(contents.layers, options);
  checkLayerNames(contents, options);
  const notes = [...contents.notes];
  const report = new Report(notes);
  let project = contents.project ?? base;
  const local = new LocalGrid(project.crs);

  const grids = await placeGrids(contents, options, local, notes);
  if (grids.length) project = withGrids(project, grids, local);

  for (const { role, layer } of readings)
    if (role === 'skip')
      report.add('caution', layer.file, 'note.layerSkipped', { count: layer.features.length });
  const known =
    networkOf(project).bounds() ?? (project.terrain.grids[0] && gridSurface(project.terrain.grids[0]).bounds);
  const used = readings.filter(({ role }) => role !== 'skip');
  const placed = await placeLayers(used, options, local, known && centreOf(known), report);
  settleLevelUnits(placed, report);
  if (placed.length) project = await addLayers(project, placed, options, report);
  else if (readings.length && !grids.length)
    throw new InputError(readings[0].layer.file, message('error.nothingRead'));
  for (const model of contents.models) project = await addModel(project, model, options.crs, notes);
  for (const model of contents.sewerModels)
    project = await addSewerModel(project, model, options.crs, report);

  if (project.terrain !== base.terrain || project.elements !== base.elements)
    noteCoverage(project, contents, grids, report);
  report.finish();
  notes.sort((a, b) => Number(!!b.caution) - Number(!!a.caution));
  return {
    project,
    notes,
    systems: new Map([
      ...placed.map(({ reading, crs }) => [reading.layer.file, crs] as const),
      ...grids.map(({ crs }, i) => [contents.grids[i].file, crs] as const),
    ]),
  };
}

async function placeGrids(
  contents: Contents,
  options: ImportOptions,
  local: LocalGrid,
  notes: Remark[],
): Promise<Grid[]> {
  const grids: Grid[] = [];
  for (const raw of contents.grids) {
    const crs = options.layers?.[raw.file]?.crs;
    const chosen = local.settle(crs ?? (raw.crs || raw.crsName ? undefined : options.crs), [
      raw.transform[0],
      raw.transform[3],
    ]);
    const unit = options.units?.findLast(
      ({ name, file = raw.file }) => name === 'levels' && file === raw.file,
    );
    grids.push(await placeGrid(raw, { crs: chosen, overrules: !!crs, unit: unit?.unit }, notes));
  }
  return grids;
}

function withGrids(project: Project, grids: readonly Grid[], local: LocalGrid): Project {
  const { terrain, crs } = project;
  return {
    ...project,
    terrain: { ...terrain, grids: [...terrain.grids, ...grids] },
    crs: crs ?? local.grid ?? null,
  };
}

function checkLayerNames({ layers, grids }: Contents, options: ImportOptions): void {
  const files = [...layers, ...grids].map(({ file }) => file);
  for (const name of Object.keys(options.layers ?? {})) {
    if (files.some((file) => isNamed(file, name))) continue;
    const nearest = nearestName(
      name,
      files.map((file) => titlesOf(file)[0]),
    );
    throw new InputError('--layer', message('error.layerName', { value: excerpt(name), nearest }));
  }
}

function noteCoverage(project: Project, contents: Contents, grids: readonly Grid[], report: Report): void {
  const { terrain } = project;
  if (contents.project && !grids.length) return;
  if (!terrain.grids.length && !terrain.spots.length) return;
  const network = networkOf(project);
  const extent = network.bounds();
  if (!extent) return;
  const elsewhere = grids.flatMap((grid, i) => (overlap(extent, gridSurface(grid).bounds) ? [] : i));
  for (const i of elsewhere)
    report.add('caution', contents.grids[i].file, 'note.elsewhere', {}, [gridSurface(grids[i]).bounds]);
  const ground = new Ground({ ...project, elements: new Map(), onlineGrid: null });
  for (const { key, id, position, ground: given } of elsewhere.length ? [] : network.nodes)
    if (given === undefined && !ground.at(position))
      report.count('caution', undefined, 'note.offTerrain', { name: id, target: key });
}

export async function importFiles(
  files: readonly InputFile[],
  options: ImportOptions = {},
  base?: Project,
): Promise<Imported> {
  return assemble(await readFiles(files, options.onProgress), options, base);
}
