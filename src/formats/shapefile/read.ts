import { parseShp } from 'shpjs';
import { message } from '../../i18n/messages';
import { featuresOf } from '../geojson/shapes';
import type { Layers } from '../import/layer';
import { InputError, type InputFile, type Remark } from '../input-error';
import { checkLimit } from '../limits';
import { decodeText } from '../text';
import { readDbf } from './dbf';
import { KEY_FILE, readFieldKey } from './field-key';

const FILE_CODE = 9994;

export function readShapefile(shp: InputFile, beside: (extension: string) => InputFile | undefined): Layers {
  const { name: file, bytes } = shp;
  const [dbf, prj, cpg, key] = ['dbf', 'prj', 'cpg', KEY_FILE].map(beside);
  const count = recordCount(bytes);
  const damaged = new InputError(file, message('error.shapefile'));
  if (count === undefined) throw damaged;
  checkLimit(file, 'features', count);
  let geometries: unknown[];
  try {
    geometries = count ? parseShp(bytes) : [];
  } catch {
    throw damaged;
  }
  const rows = dbf && readDbf(dbf, cpg && decodeText(cpg.bytes), key && readFieldKey(key.bytes));
  if (rows && rows.length !== geometries.length)
    throw new InputError(
      file,
      message('error.shapefileRows', { shapes: geometries.length, rows: rows.length }),
    );

  const notes: Remark[] = rows ? [] : [{ file, message: message('note.noDbf'), caution: true }];
  const deleted = rows?.filter((row) => !row).length;
  if (deleted) notes.push({ file, message: message('note.deleted', { count: deleted }) });
  const features = geometries.flatMap((geometry, i) => {
    const attributes = rows ? rows[i] : {};
    return attributes ? featuresOf(file, { number: i + 1, attributes }, geometry) : [];
  });
  return {
    layers: [
      {
        file,
        features,
        header: key && { settings: {} },
        crsName: (prj && decodeText(prj.bytes).trim()) || undefined,
      },
    ],
    notes,
  };
}

/** Undefined unless the records fill the file exactly; the library stops in silence at a cut one. */
function recordCount(bytes: Uint8Array): number | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < 100 || view.getInt32(0) !== FILE_CODE) return undefined;
  if (view.getUint32(24) * 2 > bytes.length) return undefined;
  let at = 100;
  let count = 0;
  for (; at + 8 <= bytes.length; count++) at += 8 + view.getUint32(at + 4) * 2;
  return at === bytes.length ? count : undefined;
}
