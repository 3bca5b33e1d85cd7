import { message } from '../../i18n/messages';
import { excerpt, InputError, type InputFile } from '../input-error';
import { textOf } from '../text';
import { checkGridSize, type RawGrid } from './place-grid';

/** Windows in Spanish writes these grids with decimal commas. */
const numberOf = (token: string) => (/^[-+.,\d]/.test(token) ? Number(token.replace(',', '.')) : NaN);

/** Esri's ASCII grid, with GDAL's dx and dy for cells that are not square. Rows may wrap across lines. */
export function readAsciiGrid(file: InputFile): RawGrid {
  const lines = textOf(file).split(/\r\n?|\n/);
  const header = new Map<string, number>();
  let line = 0;
  for (; line < lines.length; line++) {
    const [name, value = ''] = lines[line].trim().toLowerCase().split(/\s+/, 2);
    if (name && (!/^[a-z]/.test(name) || name === 'nan')) break;
    header.set(name, numberOf(value));
  }
  const need = (isValid: (value: number) => boolean, ...names: string[]) => {
    const value = names.map((name) => header.get(name)).find((one) => one !== undefined);
    if (value === undefined || !isValid(value))
      throw new InputError(file.name, message('error.gridHeader', { name: names[0] }));
    return value;
  };
  const isCount = (value: number) => Number.isInteger(value) && value > 0;
  const isSize = (value: number) => Number.isFinite(value) && value > 0;
  const columns = need(isCount, 'ncols');
  const rows = need(isCount, 'nrows');
  const width = need(isSize, 'cellsize', 'dx');
  const height = need(isSize, 'cellsize', 'dy');
  const west = need(Number.isFinite, 'xllcorner', 'xllcenter') - (header.has('xllcorner') ? 0 : width / 2);
  const south = need(Number.isFinite, 'yllcorner', 'yllcenter') - (header.has('yllcorner') ? 0 : height / 2);
  const noData = header.get('nodata_value') ?? header.get('nodata');
  checkGridSize(file.name, columns, rows);

  const levels = new Float32Array(columns * rows);
  let found = 0;
  for (; line < lines.length; line++) {
    for (const token of lines[line].match(/\S+/g) ?? []) {
      const level = numberOf(token);
      if (Number.isNaN(level) && !/^-?nan$/i.test(token)) {
        const place = message('place.row', { line: String(line + 1) });
        throw new InputError(file.name, message('error.gridValue', { value: excerpt(token) }), place);
      }
      levels[found++] = level === noData ? NaN : level;
    }
  }
  if (found !== levels.length)
    throw new InputError(file.name, message('error.gridCount', { found, expected: levels.length }));
  return {
    file: file.name,
    columns,
    rows,
    levels,
    transform: [west, width, 0, south + rows * height, 0, -height],
  };
}
