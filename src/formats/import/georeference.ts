import { isPossibleIn, projectionOf, WGS84, type Crs } from '../../geo/crs';
import { datumCaveat, findCrs } from '../../geo/crs-lookup';
import { isOnEarth, type Point } from '../../geo/position';
import { message, type Message } from '../../i18n/words';
import { excerpt, InputError, type Remark } from '../input-error';
import { mapShape, placeOf, pointsOf, type Layer, type RawFeature } from './layer';

export async function requireCrs(file: string | undefined, name: string): Promise<Crs> {
  const crs = await findCrs(name);
  if (!crs) throw new InputError(file, message('error.unknownCrs', { name: excerpt(name) }));
  return crs;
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
  if (caveat) notes.push({ file, message: message(`note.${caveat}`, { crs: excerpt(crs.name) }) });
}

/** The layer's features in WGS84, and the system that they came in. */
export async function georeference(layer: Layer, fallback: Crs | undefined, notes: Remark[]) {
  const { file, features } = layer;
  const points = features.flatMap(({ shape }) => pointsOf(shape));
  const inDegrees = points.every(isOnEarth);
  // GeoJSON that names no system and fits longitude and latitude is in them, whatever the other inputs need.
  const assumed = fallback && (!inDegrees || projectionOf(fallback).inDegrees) ? fallback : undefined;
  const named = layer.crsName === undefined ? assumed : await requireCrs(file, layer.crsName);
  const crs = named ?? WGS84;
  const projection = projectionOf(crs);
  noteDatum(file, crs, notes);

  const placed = features.map((feature): RawFeature => {
    const move = (point: Point) => {
      const position = projection.toPosition(point);
      if (isPossibleIn(crs, point, position) && (projection.inDegrees || !inDegrees)) return position;
      const place = placeOf(feature.number, feature.attributes.id ?? feature.ownId);
      throw named ? outsideCrs(file, crs, point, place) : needsCrs(file, point, place);
    };
    return { ...feature, shape: feature.shape && mapShape(feature.shape, move) };
  });
  return { crs, features: placed };
}
