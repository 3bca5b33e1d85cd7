import { isPossibleIn, projectionOf, WGS84, type Crs } from '../../geo/crs';
import { isOnEarth, type Point } from '../../geo/position';
import { gridSurface, type Grid } from '../../geo/terrain/grid';
import { HIGHEST_LEVEL, LOWEST_LEVEL } from '../../geo/terrain/surface';
import { message } from '../../i18n/messages';
import { needsCrs, noteDatum, outsideCrs, requireCrs } from '../import/georeference';
import { medianOf } from '../import/layer';
import { unitSpelt, unitsOf } from '../import/units';
import { excerpt, InputError, type Remark } from '../input-error';
import { checkLimit } from '../limits';

/** A grid as its file has it, with the declared no-data already NaN. */
export interface RawGrid extends Omit<Grid, 'name' | 'crs'> {
  file: string;
  crs?: Crs;
  /** From a .prj beside it. */
  crsName?: string;
  /** Metres in a unit of level, where the file says. */
  levelUnit?: number;
}

/** What the user says of it. */
interface GridChoices {
  crs?: Crs;
  /** That system beats the grid's own. */
  overrules?: boolean;
  unit?: string;
}

/** A cell this small in a file with no system can only be in degrees. */
const LARGEST_CELL_IN_DEGREES = 0.01;

/** Fillers that could be levels, and are taken for holes when no other level comes near them. */
const FILLERS = [0, -1, -99, -100, -255, 255, 999];
const FILLER_GAP = 5;

export const checkGridSize = (file: string, columns: number, rows: number) =>
  checkLimit(file, 'cells', columns * rows);

/** The fillers that stand apart from ground that varies. */
function fillersOf(levels: Float32Array): number[] {
  const present = new Set<number>();
  let least = Infinity;
  let most = -Infinity;
  for (const level of levels) {
    if (Number.isInteger(level) && FILLERS.includes(level)) present.add(level);
    else if (!Number.isNaN(level)) [least, most] = [Math.min(least, level), Math.max(most, level)];
  }
  // On a coarse grid a tall step is just a slope.
  const steps: number[] = [];
  for (let i = 1; i < levels.length; i += Math.ceil(levels.length / 5000)) {
    const step = Math.abs(levels[i] - levels[i - 1]);
    if (step >= 0 && !present.has(levels[i]) && !present.has(levels[i - 1])) steps.push(step);
  }
  const gap = Math.max(FILLER_GAP, 3 * (medianOf(steps) ?? 0));
  return [...present].filter((filler) => least < most && Math.max(least - filler, filler - most) > gap);
}

async function gridCrs(
  raw: RawGrid,
  { crs: fallback, overrules }: GridChoices,
  notes: Remark[],
): Promise<Crs> {
  const { file, columns, rows, transform } = raw;
  const [x, xByColumn, xByRow, y, yByColumn, yByRow] = transform;
  const centre: Point = [
    x + (columns * xByColumn + rows * xByRow) / 2,
    y + (columns * yByColumn + rows * yByRow) / 2,
  ];
  const inDegrees = isOnEarth(centre) && Math.hypot(xByColumn, yByColumn) < LARGEST_CELL_IN_DEGREES;

  let crs = overrules
    ? fallback
    : (raw.crs ?? (raw.crsName === undefined ? undefined : await requireCrs(file, raw.crsName)));
  if (!crs && inDegrees && !(fallback && projectionOf(fallback).inDegrees)) {
    crs = WGS84;
    notes.push({ file, message: message('note.degrees') });
  }
  crs ??= fallback;
  if (!crs) throw needsCrs(file, [x, y]);
  const projection = projectionOf(crs);
  if (!isPossibleIn(crs, centre, projection.toPosition(centre)) || (inDegrees && !projection.inDegrees)) {
    throw outsideCrs(file, crs, [x, y]);
  }
  return crs;
}

/** Settles a grid's system and units, and blanks the levels that no ground has. */
export async function placeGrid(raw: RawGrid, choices: GridChoices, notes: Remark[]): Promise<Grid> {
  const { file, columns, rows, transform } = raw;
  const { unit } = choices;
  const levelUnit = unitsOf('z')[unitSpelt(unit ?? '') ?? ''] ?? raw.levelUnit;
  const note = (...words: Parameters<typeof message>) => notes.push({ file, message: message(...words) });
  const crs = await gridCrs(raw, choices, notes);
  const projection = projectionOf(crs);

  let impossible = 0;
  let known = 0;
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

  const fillers = fillersOf(levels);
  for (let i = 0; fillers.length && i < levels.length; i++) if (fillers.includes(levels[i])) levels[i] = NaN;

  const grid = { name: file.replace(/^.*[/\\]/, ''), crs, columns, rows, transform, levels };
  notes.push({
    file,
    message: message('note.grid', { columns, rows, crs: excerpt(crs.name) }),
    targets: [gridSurface(grid).bounds],
  });
  noteDatum(file, crs, notes);
  if (impossible) note('note.impossibleLevels', { count: impossible });
  for (const filler of fillers)
    notes.push({ file, message: message('note.filler', { value: filler }), caution: true });
  if (unit === undefined && levelUnit !== undefined && levelUnit !== 1) note('note.feet');
  if (levelUnit === undefined && !projection.inDegrees && projection.metresPerUnit !== 1)
    notes.push({ file, message: message('note.levelsAsMetres'), caution: true });
  return grid;
}
