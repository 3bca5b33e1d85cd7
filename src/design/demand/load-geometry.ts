import { booleanPointInPolygon, centroid, multiPolygon } from '@turf/turf';
import { distance } from '../../geo/length';
import { crossing } from '../../geo/plane';
import { between, type Position } from '../../geo/position';
import type { Load, Polygon } from '../../model/elements';

// Turf asks for mutable arrays but does not change them.
export const asFeature = (polygons: readonly Polygon[]) =>
  multiPolygon(polygons as unknown as number[][][][]);

export function centreOfLoad({ shape }: Load): Position {
  if ('point' in shape) return shape.point;
  const [longitude, latitude] = centroid(asFeature(shape.polygons)).geometry.coordinates;
  return [longitude, latitude];
}

export function lengthInside(path: readonly Position[], polygons: readonly Polygon[]): number {
  const outline = asFeature(polygons);
  let length = 0;
  for (let i = 1; i < path.length; i++) {
    const a = path[i - 1];
    const b = path[i];
    const cuts = polygons
      .flat()
      .flatMap((ring) => ring.slice(1).flatMap((end, j) => crossing(a, b, ring[j], end) ?? []));
    const shares = [0, ...cuts.sort((p, q) => p - q), 1];
    for (let j = 1; j < shares.length; j++) {
      const middle = between(a, b, (shares[j - 1] + shares[j]) / 2);
      if (booleanPointInPolygon([...middle], outline)) length += (shares[j] - shares[j - 1]) * distance(a, b);
    }
  }
  return length;
}
