import { isPossibleIn, projectionOf, WGS84, type Crs } from '../../geo/crs';
import { isOnEarth, type Point } from '../../geo/position';
import type { Grid } from '../../geo/terrain/grid';
import { HIGHEST_LEVEL, LOWEST_LEVEL } from '../../geo/terrain/surface';
import { message } from '../../i18n/words';
import { needsCrs, noteDatum, outsideCrs, requireCrs } from '../import/georeference';
import { excerpt, InputError, type Remark } from '../input-error';

/** A grid as its file has it, with the declared no-data already NaN. */
export interface RawGrid extends Omit<Grid, 'name' | 'crs'> {
  file: string;
  crs?: Crs;
  /** From a .prj beside it. */
  crsName?: string;
  /** Metres in a unit of level, where the file says. */
  levelUnit?: number;
}

const MOST_CELLS = 100_000_000;
/** A cell this small in a file with no system can only be in degrees. */
const LARGEST_CELL_IN_DEGREES = 0.01;

export function checkGridSize(file: string, columns: number, rows: number): void {
  if (columns * rows > MOST_CELLS)
    throw new InputError(file, message('error.gridSize', { cells: columns * rows, limit: MOST_CELLS }));
}

/** Settles a grid's system and units, and blanks the levels that no ground has. */
export async function placeGrid(raw: RawGrid, fallback: Crs | undefined, notes: Remark[]): Promise<Grid> {
  const { file, columns, rows, transform, levelUnit } = raw;
  const note = (...words: Parameters<typeof message>) => notes.push({ file, message: message(...words) });
  const [x, xByColumn, xByRow, y, yByColumn, yByRow] = transform;
  const centre: Point = [
    x + (columns * xByColumn + rows * xByRow) / 2,
    y + (columns * yByColumn + rows * yByRow) / 2,
  ];
  const inDegrees = isOnEarth(centre) && Math.hypot(xByColumn, yByColumn) < LARGEST_CELL_IN_DEGREES;

  let crs = raw.crs ?? (raw.crsName === undefined ? undefined : await requireCrs(file, raw.crsName));
  if (!crs && inDegrees && !(fallback && projectionOf(fallback).inDegrees)) {
    crs = WGS84;
    note('note.degrees');
  }
  crs ??= fallback;
  if (!crs) throw needsCrs(file, [x, y]);
  const projection = projectionOf(crs);
  if (!isPossibleIn(crs, centre, projection.toPosition(centre)) || (inDegrees && !projection.inDegrees)) {
    throw outsideCrs(file, crs, [x, y]);
  }

  let [impossible, known] = [0, 0];
  const levels = raw.levels.map((value) => {
    const level = value * (levelUnit ?? 1);
    if (level >= LOWEST_LEVEL && level <= HIGHEST_LEVEL) {
      known++;
      return level;
    }
    if (!Number.isNaN(level)) impossible++;
    return NaN;
  });
  if (!known) throw new InputError(file, message('error.noLevels'));

  note('note.grid', { columns, rows, crs: excerpt(crs.name) });
  noteDatum(file, crs, notes);
  if (impossible) note('note.impossibleLevels', { count: impossible });
  if (levelUnit !== undefined && levelUnit !== 1) note('note.feet');
  if (levelUnit === undefined && !projection.inDegrees && projection.metresPerUnit !== 1)
    note('note.levelsAsMetres');
  return { name: file.replace(/^.*[/\\]/, ''), crs, columns, rows, transform, levels };
}
