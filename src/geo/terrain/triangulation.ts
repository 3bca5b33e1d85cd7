import Delaunator from 'delaunator';
import Flatbush from 'flatbush';
import { crossing, footOnSegment, planeAt } from '../plane';
import { boundsOf, centreOf, type Point } from '../position';
import type { Surface } from './surface';

/** A surveyed level. */
export type Spot = readonly [longitude: number, latitude: number, level: number];

/** A manhole placed on the outermost pipe must not fall off the surface by a rounding. */
const EDGE_MARGIN = 0.5;

/** Linear within the Delaunay triangles of the spots; nothing is extrapolated. */
export function triangulatedSurface(spots: readonly Spot[]): Surface | undefined {
  const bounds = boundsOf(spots.map(([x, y]) => [x, y]));
  if (!bounds || spots.length < 2) return undefined;
  const plane = planeAt(centreOf(bounds));
  const points = spots.map(([x, y]) => plane.toPoint([x, y]));
  const { triangles, hull } = new Delaunator(Float64Array.from(points.flat()));

  const faces: number[][] = [];
  for (let i = 0; i < triangles.length; i += 3)
    faces.push([triangles[i], triangles[i + 1], triangles[i + 2]]);
  // Spots in one straight line make no triangle, only a chain.
  if (!faces.length) for (let i = 1; i < hull.length; i++) faces.push([hull[i - 1], hull[i], hull[i]]);
  if (!faces.length) return undefined;

  const tree = new Flatbush(faces.length);
  for (const face of faces) {
    const xs = face.map((i) => points[i][0]);
    const ys = face.map((i) => points[i][1]);
    tree.add(Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys));
  }
  tree.finish();

  function levelWithin([i, j, k]: number[], x: number, y: number): number {
    const a = points[i];
    const b = points[j];
    const c = points[k];
    const area = (b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1]);
    const u = ((x - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (y - a[1])) / area;
    const v = ((b[0] - a[0]) * (y - a[1]) - (x - a[0]) * (b[1] - a[1])) / area;
    return u >= 0 && v >= 0 && u + v <= 1
      ? spots[i][2] * (1 - u - v) + spots[j][2] * u + spots[k][2] * v
      : NaN;
  }

  const sides = ([i, j, k]: number[]) => [
    [i, j],
    [j, k],
    [k, i],
  ];

  return {
    bounds,
    toPoint: plane.toPoint,
    levelAt(x, y) {
      const near = tree.search(x - EDGE_MARGIN, y - EDGE_MARGIN, x + EDGE_MARGIN, y + EDGE_MARGIN);
      for (const face of near) {
        const level = levelWithin(faces[face], x, y);
        if (!Number.isNaN(level)) return level;
      }
      let nearest = { gap: EDGE_MARGIN, level: NaN };
      for (const face of near) {
        for (const [i, j] of sides(faces[face])) {
          const { share, gap } = footOnSegment([x, y], points[i], points[j]);
          if (gap <= nearest.gap) nearest = { gap, level: spots[i][2] + (spots[j][2] - spots[i][2]) * share };
        }
      }
      return nearest.level;
    },
    breaks(a: Point, b: Point) {
      return tree
        .search(Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[0], b[0]), Math.max(a[1], b[1]))
        .flatMap((face) => sides(faces[face]))
        .flatMap(([i, j]) => {
          const foot = footOnSegment(points[i], a, b);
          return foot.gap < 1e-3 ? foot.share : (crossing(a, b, points[i], points[j]) ?? []);
        });
    },
  };
}
