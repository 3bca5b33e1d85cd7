import { message } from '../../i18n/messages';
import type { Project } from '../../model/project';
import { lacksDesign } from '../../model/saved-design';
import { isZip, unzip, type Unpacked } from '../archive';
import { readEpanet, type RawModel } from '../epanet/read';
import { readGeoJson } from '../geojson/read';
import { InputError, reasonOf, type InputFile, type Remark } from '../input-error';
import { checkFileSize, checkLimit } from '../limits';
import { readProjectFile } from '../project/file';
import { isSwmm, readSwmm, type SewerModel } from '../swmm/read';
import { readAsciiGrid } from '../terrain/ascii-grid';
import { readGeoTiff } from '../terrain/geotiff';
import type { RawGrid } from '../terrain/place-grid';
import { decodeText, textOf } from '../text';
import { nameWithin, someOf, stemOf, type Layer, type Layers } from './layer';
import type { OnProgress } from './options';

export interface Contents {
  project?: Project;
  layers: Layer[];
  grids: RawGrid[];
  models: RawModel[];
  sewerModels: SewerModel[];
  /** What the readers passed over. */
  notes: Remark[];
}

/** Files that only serve the one of the same name. */
const SIDECAR =
  /\.(prj|dbf|shx|cpg|qpj|sb[nx]|qix|qm[dl]|tfw|ovr|(shp|aux|tiff?)\.xml)$|rasante-fields\.csv$/i;

/** By what a file holds, since extensions mislead; by its extension when it is too damaged to tell. */
function formatOf(file: InputFile) {
  const { name, bytes } = file;
  const ends = (pattern: string) => new RegExp(`\\.(${pattern})$`, 'i').test(name);
  const magic = String.fromCharCode(...bytes.subarray(0, 4));
  if (['II*\0', 'MM\0*', 'II+\0', 'MM\0+'].includes(magic) || ends('tiff?')) return 'geotiff';
  if (ends('rasante')) return 'project';
  if (magic === "\0\0'\n" || ends('shp')) return 'shapefile';
  if (isZip(file)) return 'zip';
  const start = decodeText(bytes.subarray(0, 2000)).replace(/^ï»¿/, '').trimStart();
  if (/^(AC10\d\d|AutoCAD Binary DXF)/.test(start) || ends('dwg')) return 'dwg';
  if (magic === '\xd0\xcf\x11\xe0' && ends('xlsx?')) return 'xls';
  return textFormatOf(start, ends);
}

function textFormatOf(start: string, ends: (pattern: string) => boolean) {
  if (/^n(cols|rows)\s/i.test(start) || ends('asc')) return 'ascii';
  if (ends('inp') || /^\[(TITLE|JUNCTIONS)\]/im.test(start)) return 'model';
  if (start.startsWith('{') || ends('(geo)?json')) return 'geojson';
  if (/<kml[\s>]/.test(start) || ends('kml')) return 'kml';
  if (/^0\s+SECTION\s/.test(start) || ends('dxf')) return 'dxf';
  if (ends('zip|kmz|xls[xm]')) return 'zip';
  return ends('csv|tsv|txt|xyz|pts|dat|prn|p?(ne|en)zd?') ? 'table' : undefined;
}

/** Parses the files, without yet deciding what their features mean. The heavier readers load when needed. */
export async function readFiles(files: readonly InputFile[], onProgress?: OnProgress): Promise<Contents> {
  const contents: Contents = { layers: [], grids: [], models: [], sewerModels: [], notes: [] };
  const unpacked: Unpacked = { bytes: 0, entries: 0 };

  async function readAll(group: readonly InputFile[], depth: number, archive?: string): Promise<void> {
    const passed: string[] = [];
    const mains = group.filter(({ name }) => !SIDECAR.test(name));
    const stem = ({ name }: InputFile) => stemOf(name).toLowerCase();
    for (const [i, file] of mains.entries()) {
      if (!archive) onProgress?.({ step: 'reading', file: file.name, done: i / mains.length });
      const beside = (extension: string) =>
        group.find(({ name }) =>
          extension.includes('.')
            ? name.endsWith(extension)
            : name.toLowerCase() === `${stem(file)}.${extension}`,
        );
      // Beside the data, an archive holds pictures, styles and a page of remarks.
      const isRemarks =
        archive &&
        /\.txt$/i.test(file.name) &&
        !/\d[,;\s]+\d+[.,]\d/.test(decodeText(file.bytes.subarray(0, 2000)));
      if (archive && (!file.bytes.length || !formatOf(file) || isRemarks))
        passed.push(file.name.slice(nameWithin(archive, '').length));
      else await readOne(file, beside, depth);
    }
    const lone = group.find(
      (file) => /\.(prj|dbf|shx)$/i.test(file.name) && !mains.some((main) => stem(main) === stem(file)),
    );
    if (!mains.length && group.length)
      throw new InputError((lone ?? group[0]).name, message('error.lonePrj'));
    if (lone) contents.notes.push({ file: lone.name, message: message('error.lonePrj'), caution: true });
    if (archive && passed.length === mains.length) throw new InputError(archive, message('error.format'));
    if (passed.length)
      contents.notes.push({ file: archive, message: message('note.notRead', { list: someOf(passed) }) });
  }

  async function readOne(
    file: InputFile,
    beside: (extension: string) => InputFile | undefined,
    depth: number,
  ) {
    const { name, bytes } = file;
    if (!bytes.length) throw new InputError(name, message('error.empty'));
    checkFileSize(name, bytes.length);
    const prj = beside('prj');
    const add = ({ layers, notes }: Layers) => {
      if (!layers.length) throw new InputError(name, message('error.nothingRead'));
      for (const layer of layers) {
        const usesPrj = layer.origin && prj?.bytes.length;
        while (contents.layers.some((other) => other.file === layer.file)) layer.file += '′';
        contents.layers.push(usesPrj ? { ...layer, crsName: textOf(prj) } : layer);
      }
      contents.notes.push(...notes);
      checkLimit(
        name,
        'features',
        contents.layers.reduce((sum, { features }) => sum + features.length, 0),
      );
    };
    const format = formatOf(file);
    switch (format) {
      case 'geojson':
        return add({ layers: [readGeoJson(file)], notes: [] });
      case 'shapefile':
        return add((await import('../shapefile/read')).readShapefile(file, beside));
      case 'kml':
        return add((await import('../kml/read')).readKml(file));
      case 'dxf':
        return add((await import('../dxf/read')).readDxf(file));
      case 'table':
        return add((await import('../table/delimited')).readDelimited(file));
      case 'model':
        return void (isSwmm(file)
          ? contents.sewerModels.push(readSwmm(file))
          : contents.models.push(readEpanet(file)));
      case 'project':
        if (contents.project) throw new InputError(name, message('error.twoProjects'));
        contents.project = readProjectFile(file);
        if (lacksDesign(contents.project))
          contents.notes.push({ file: name, message: message('note.noSavedDesign'), caution: true });
        return;
      case 'ascii':
      case 'geotiff': {
        const grid = format === 'ascii' ? readAsciiGrid(file) : await readGeoTiff(file);
        return void contents.grids.push({ ...grid, crsName: prj && textOf(prj) });
      }
      case 'zip': {
        checkLimit(name, 'zipDepth', depth + 1);
        const entries = unzipped(file, unpacked);
        if ('xl/workbook.xml' in entries)
          return add(await (await import('../table/workbook')).readWorkbook(name, entries));
        const inner = Object.entries(entries).filter(([path]) => !/(^|\/)(__MACOSX\/|\.)/.test(path));
        return readAll(
          inner.map(([path, content]) => ({ name: nameWithin(name, path), bytes: content })),
          depth + 1,
          name,
        );
      }
      default:
        throw new InputError(name, message(format ? `error.${format}` : 'error.format'));
    }
  }

  await readAll(files, 0);
  return contents;
}

export function unzipped(file: InputFile, unpacked?: Unpacked): Record<string, Uint8Array> {
  try {
    return unzip(file, unpacked);
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError(file.name, message('error.zip', { detail: reasonOf(error) }));
  }
}
