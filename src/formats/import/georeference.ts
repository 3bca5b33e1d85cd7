import { isPlainGrid, isPossibleIn, plainGrid, projectionOf, type Crs } from '../../geo/crs';
import { datumCaveat, findCrs } from '../../geo/crs-lookup';
import { FOOT, distance } from '../../geo/length';
import { isOnEarth, type Point } from '../../geo/position';
import { message, type Message } from '../../i18n/messages';
import { excerpt, InputError, type Remark } from '../input-error';

/** Stand for a grid with no place on Earth, until its centre is known. */
const LOCAL_CHOICES = new Map([
  ['local', plainGrid([0, 0], 1)],
  ['local-ft', plainGrid([0, 0], FOOT)],
]);

export const isLocalChoice = (crs: Crs | undefined) =>
  [...LOCAL_CHOICES.values()].some(({ definition }) => definition === crs?.definition);

export async function requireCrs(file: string | undefined, name: string): Promise<Crs> {
  const crs = await findCrs(name);
  if (!crs) throw new InputError(file, message('error.unknownCrs', { name: excerpt(name) }));
  return crs;
}

/** What a user may say of an input's coordinates. */
export const inputCrs = async (file: string | undefined, name: string) =>
  LOCAL_CHOICES.get(name.trim().toLowerCase()) ?? requireCrs(file, name);

/** Keeps every file of one import, and the project, on the same local grid. */
export class LocalGrid {
  grid?: Crs;

  constructor(projectCrs: Crs | null) {
    if (projectCrs && isPlainGrid(projectCrs)) this.grid = projectCrs;
  }

  settle<Given extends Crs | undefined>(crs: Given, [x, y]: Point): Given | Crs {
    if (!crs || !isLocalChoice(crs)) return crs;
    return (this.grid ??= plainGrid([Math.round(x), Math.round(y)], projectionOf(crs).metresPerUnit));
  }
}

export const needsCrs = (file: string, [x, y]: Point, place?: Message) =>
  new InputError(file, message('error.needsCrs', { x: String(x), y: String(y) }), place);

export const outsideCrs = (file: string, { name }: Crs, [x, y]: Point, place?: Message) =>
  new InputError(
    file,
    message('error.outsideCrs', { x: String(x), y: String(y), name: excerpt(name) }),
    place,
  );

export function noteDatum(file: string, crs: Crs, notes: Remark[]): void {
  const caveat = datumCaveat(crs);
  const note = caveat && message(`note.${caveat}`, { crs: excerpt(crs.name) });
  if (note && !notes.some((other) => other.message.key === note.key))
    notes.push({ file, message: note, caution: caveat === 'unshifted' || undefined });
}

/** No town lies beyond these latitudes. */
const SOUTHMOST = -60;
const NORTHMOST = 80;

/** Possible, inhabited, and within the part of the projection that is true enough to survey in. */
export function isLikelyIn(crs: Crs, point: Point): boolean {
  const { toPosition, inDegrees, metresPerUnit } = projectionOf(crs);
  const position = toPosition(point);
  if (!isPossibleIn(crs, point, position) || position[1] < SOUTHMOST || position[1] > NORTHMOST) return false;
  if (inDegrees || /proj=merc/.test(crs.definition)) return true;
  return (
    Math.abs(distance(position, toPosition([point[0] + 100, point[1]])) / (100 * metresPerUnit) - 1) < 0.003
  );
}

/** Longitude and latitude, either way round, over no more than a region. */
export function lookLikeDegrees(points: readonly Point[]): boolean {
  return (
    points.every(isOnEarth) ||
    points.every(([x, y]) => isOnEarth([y, x]) && Math.hypot(x - points[0][0], y - points[0][1]) < 2)
  );
}
