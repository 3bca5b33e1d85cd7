import { overlap } from '../../geo/position';
import { gridSurface, type Grid } from '../../geo/terrain/grid';
import { message } from '../../i18n/words';
import { networkOf } from '../../model/network';
import { EMPTY_PROJECT, type Project } from '../../model/project';
import { addModel } from '../epanet/add-model';
import { readEpanet, type RawModel } from '../epanet/read';
import { readGeoJson } from '../geojson/read';
import { InputError, type InputFile, type Remark } from '../input-error';
import { readProjectFile } from '../project/file';
import { readAsciiGrid } from '../terrain/ascii-grid';
import { readGeoTiff } from '../terrain/geotiff';
import { placeGrid, type RawGrid } from '../terrain/place-grid';
import { decodeText, textOf } from '../text';
import { addLayers, type LayerOptions } from './add-layers';
import type { Layer } from './layer';

/** The one import path, for the app and the command line. It changes nothing; it returns a new project or throws. */

export interface Contents {
  project?: Project;
  layers: Layer[];
  grids: RawGrid[];
  models: RawModel[];
}

export const stemOf = (name: string) => name.replace(/\.[^./\\]*$/, '');
const isPrj = ({ name }: InputFile) => /\.prj$/i.test(name);

/** By what a file holds, since extensions mislead; by its extension when it is too damaged to tell. */
function formatOf({
  name,
  bytes,
}: InputFile): 'geotiff' | 'project' | 'ascii' | 'epanet' | 'geojson' | undefined {
  const magic = String.fromCharCode(...bytes.subarray(0, 4));
  if (['II*\0', 'MM\0*', 'II+\0', 'MM\0+'].includes(magic) || /\.tiff?$/i.test(name)) return 'geotiff';
  if (/\.rasante$/i.test(name)) return 'project';
  const start = decodeText(bytes.subarray(0, 400)).replace(/^ï»¿/, '').trimStart();
  if (/^n(cols|rows)\s/i.test(start) || /\.asc$/i.test(name)) return 'ascii';
  if (/\.inp$/i.test(name) || /^\[(TITLE|JUNCTIONS)\]/im.test(start)) return 'epanet';
  return start.startsWith('{') || /\.(geo)?json$/i.test(name) ? 'geojson' : undefined;
}

/** Parses the files, without yet deciding what their features mean. */
export async function readFiles(files: readonly InputFile[]): Promise<Contents> {
  const contents: Contents = { layers: [], grids: [], models: [] };
  const sameStem = (a: string, b: string) => stemOf(a).toLowerCase() === stemOf(b).toLowerCase();
  for (const file of files.filter((one) => !isPrj(one))) {
    if (!file.bytes.length) throw new InputError(file.name, message('error.empty'));
    const format = formatOf(file);
    if (!format) throw new InputError(file.name, message('error.format'));
    if (format === 'geojson') {
      contents.layers.push(readGeoJson(file));
    } else if (format === 'epanet') {
      contents.models.push(readEpanet(file));
    } else if (format === 'project') {
      if (contents.project) throw new InputError(file.name, message('error.twoProjects'));
      contents.project = readProjectFile(file);
    } else {
      const grid = format === 'ascii' ? readAsciiGrid(file) : await readGeoTiff(file);
      const prj = files.find((other) => isPrj(other) && sameStem(other.name, file.name));
      contents.grids.push({ ...grid, crsName: prj && textOf(prj) });
    }
  }
  if (files.length && files.every(isPrj)) throw new InputError(files[0].name, message('error.lonePrj'));
  return contents;
}

export interface Imported {
  project: Project;
  notes: Remark[];
}

/** Adds what was read to a project. A project file among it takes that project's place. */
export async function assemble(
  contents: Contents,
  options: LayerOptions,
  base: Project = EMPTY_PROJECT,
): Promise<Imported> {
  const notes: Remark[] = [];
  let project = await addLayers(contents.project ?? base, contents.layers, options, notes);
  for (const model of contents.models) project = await addModel(project, model, options.crs, notes);
  const extent = networkOf(project).bounds();
  const grids: Grid[] = [];
  for (const raw of contents.grids) {
    const grid = await placeGrid(raw, options.crs, notes);
    if (extent && !overlap(extent, gridSurface(grid).bounds))
      notes.push({ file: raw.file, message: message('note.elsewhere') });
    grids.push(grid);
  }
  if (grids.length)
    project = { ...project, terrain: { ...project.terrain, grids: [...project.terrain.grids, ...grids] } };
  return { project, notes };
}

export async function importFiles(
  files: readonly InputFile[],
  options: LayerOptions = {},
  base?: Project,
): Promise<Imported> {
  return assemble(await readFiles(files), options, base);
}
