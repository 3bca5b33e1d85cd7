import type { GeoTIFF, GeoTIFFImage } from 'geotiff';
import { FOOT } from '../../geo/length';
import { crsOfGeoKeys } from '../../geo/crs-lookup';
import type { Grid } from '../../geo/terrain/grid';
import { message } from '../../i18n/messages';
import { InputError, reasonOf, type InputFile } from '../input-error';
import { checkGridSize, type RawGrid } from './place-grid';

const SURVEY_FOOT = 1200 / 3937;
/** By EPSG code of the unit, or of the vertical systems that are in feet. */
const LEVEL_UNITS: Readonly<Record<number, number | undefined>> = {
  9001: 1,
  9002: FOOT,
  9003: SURVEY_FOOT,
  8228: FOOT,
  6360: SURVEY_FOOT,
  5702: SURVEY_FOOT,
};
const PIXEL_IS_POINT = 2;

export async function readGeoTiff({ name, bytes }: InputFile): Promise<RawGrid> {
  const { fromArrayBuffer } = await import('geotiff');
  try {
    const tiff = await fromArrayBuffer(new Uint8Array(bytes).buffer);
    // Left to load on demand, the offsets of a big-endian file are read with the wrong byte order.
    tiff.parser.eager = true;
    const image = await tiff.getImage();
    const columns = image.getWidth();
    const rows = image.getHeight();
    checkGridSize(name, columns, rows);
    if (image.getSamplesPerPixel() >= 3 && image.getBitsPerSample() === 8)
      throw new InputError(name, message('error.tiffPicture'));
    const keys = image.getGeoKeys() ?? {};
    const transform = await transformOf(image, keys.GTRasterTypeGeoKey === PIXEL_IS_POINT);
    if (!transform) throw new InputError(name, message('error.tiffPlace'));
    await checkComplete(image, bytes.length);
    await checkDecodable(image);

    const band = (await image.getGDALMetadata(0)) ?? {};
    const scale = Number(band.SCALE ?? 1);
    const offset = Number(band.OFFSET ?? 0);
    const noData = Math.fround(image.getGDALNoData() ?? NaN);
    const [values] = await image.readRasters({ samples: [0] });
    const levels = Float32Array.from(values, (value) =>
      Math.fround(value) === noData ? NaN : value * scale + offset,
    );
    const mask = await maskOf(tiff, image);
    for (let i = 0; mask && i < levels.length; i++) if (!mask[i]) levels[i] = NaN;
    const crs = await crsOfGeoKeys(keys);
    if (!crs && (keys.ProjectedCSTypeGeoKey || keys.GeographicTypeGeoKey))
      throw new InputError(name, message('error.tiffCrs'));
    const levelUnit =
      LEVEL_UNITS[keys.VerticalUnitsGeoKey] ??
      LEVEL_UNITS[keys.VerticalCSTypeGeoKey] ??
      unitNamed(String(band.UNITTYPE));
    return { file: name, columns, rows, transform, levels, levelUnit, crs };
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError(name, message('error.tiff', { detail: reasonOf(error) }));
  }
}

function unitNamed(name: string): number | undefined {
  if (/^m(et(er|re)s?)?$/i.test(name)) return 1;
  return /f(oo|ee)?t/i.test(name) ? (/us|survey/i.test(name) ? SURVEY_FOOT : FOOT) : undefined;
}

/** The library misreads these in silence: LERC's holes become 0, and a big-endian predictor scrambles levels. */
async function checkDecodable(image: GeoTIFFImage): Promise<void> {
  const LERC = 34887;
  const directory = image.getFileDirectory();
  if (directory.getValue('Compression') === LERC) throw new Error('LERC');
  if (!image.littleEndian && Number((await directory.loadValue('Predictor')) ?? 1) > 1)
    throw new Error('big-endian PREDICTOR');
}

/** Some files mark their holes by an alpha band or a mask image, and hold 0 there. */
async function maskOf(tiff: GeoTIFF, image: GeoTIFFImage): Promise<ArrayLike<number> | undefined> {
  const MASK_OF_FULL_IMAGE = 4;
  const extras = Array.from(image.getFileDirectory().getValue('ExtraSamples') ?? []);
  const alpha = extras.findIndex((kind) => kind === 1 || kind === 2);
  if (alpha >= 0)
    return (await image.readRasters({ samples: [image.getSamplesPerPixel() - extras.length + alpha] }))[0];
  for (let i = 1; i < (await tiff.getImageCount()); i++) {
    const other = await tiff.getImage(i);
    if (other.getFileDirectory().getValue('NewSubfileType') === MASK_OF_FULL_IMAGE)
      return (await other.readRasters())[0];
  }
  return undefined;
}

/** The library reads what is missing from a cut file as zeros, which would be sea level. */
async function checkComplete(image: GeoTIFFImage, size: number): Promise<void> {
  const directory = image.getFileDirectory();
  const offsets = await directory.loadValue(image.isTiled ? 'TileOffsets' : 'StripOffsets');
  const counts = await directory.loadValue(image.isTiled ? 'TileByteCounts' : 'StripByteCounts');
  for (let i = 0; offsets && counts && i < offsets.length; i++) {
    const end = Number(offsets[i]) + Number(counts[i]);
    if (end > size) throw new Error(`${size} < ${end} bytes`);
  }
}

async function transformOf(image: GeoTIFFImage, atCentres: boolean): Promise<Grid['transform'] | undefined> {
  const directory = image.getFileDirectory();
  const matrix = await directory.loadValue('ModelTransformation');
  const tie = await directory.loadValue('ModelTiepoint');
  const scale = await directory.loadValue('ModelPixelScale');
  let t: number[];
  if (tie && scale) t = [tie[3] - tie[0] * scale[0], scale[0], 0, tie[4] + tie[1] * scale[1], 0, -scale[1]];
  else if (matrix) t = [matrix[3], matrix[0], matrix[1], matrix[7], matrix[4], matrix[5]];
  else return undefined;
  if (!(Math.abs(t[1] * t[5] - t[2] * t[4]) > 0)) return undefined;
  const half = atCentres ? 0.5 : 0;
  return [t[0] - half * (t[1] + t[2]), t[1], t[2], t[3] - half * (t[4] + t[5]), t[4], t[5]];
}
