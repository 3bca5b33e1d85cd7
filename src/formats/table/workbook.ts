import { zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { message } from '../../i18n/messages';
import { nameWithin, type Layers } from '../import/layer';
import { InputError, reasonOf } from '../input-error';
import { checkLimit } from '../limits';
import { decodeText, encodeText } from '../text';
import { tableLayer } from './table-layer';

/** The cells of each sheet, from a workbook's unzipped parts. */
export async function readSheets(
  file: string,
  entries: Record<string, Uint8Array>,
): Promise<{ sheet: string; data: unknown[][] }[]> {
  const parts = Object.entries(entries).map(([path, bytes]) => [
    path,
    /^xl\/worksheets\/[^/]*\.xml$/.test(path) ? encodeText(trimmed(file, decodeText(bytes))) : bytes,
  ]);
  try {
    return await readXlsxFile(new Uint8Array(zipSync(Object.fromEntries(parts), { level: 0 })).buffer);
  } catch (error) {
    throw new InputError(file, message('error.workbook', { detail: reasonOf(error) }));
  }
}

/** The library fills the whole rectangle that a sheet claims, and formatting alone can claim billions of cells. */
function trimmed(file: string, xml: string): string {
  const text = xml.replace(/<(?:\w+:)?(?:dimension|c) [^<>]*\/>/g, '');
  let rows = 0;
  let columns = 0;
  for (const [, letters, digits] of text.matchAll(/ r="([A-Z]*)(\d+)"/g)) {
    rows = Math.max(rows, Number(digits));
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  checkLimit(file, 'columns', columns);
  checkLimit(file, 'cells', rows * Math.max(columns, 20));
  return text;
}

/** A layer for each sheet that holds a table. */
export async function readWorkbook(file: string, entries: Record<string, Uint8Array>): Promise<Layers> {
  const read: Layers = { layers: [], notes: [] };
  for (const { sheet, data } of await readSheets(file, entries)) {
    const name = nameWithin(file, sheet);
    const { layers, notes } = tableLayer(name, data, 'sheet');
    read.layers.push(...layers);
    read.notes.push(...notes);
    if (!layers.length && data.length)
      read.notes.push({ file: name, message: message('note.noTable'), caution: true });
  }
  if (!read.layers.length) throw new InputError(file, message('error.notTable'));
  return read;
}
