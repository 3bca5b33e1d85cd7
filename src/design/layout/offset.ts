import { apart } from '../../geo/plane';
import type { Point } from '../../geo/position';
import { simplified } from './streets';

/** A mitre is cut short at this many times the offset. */
const LONGEST_MITRE = 2;

/** A path moved to its left, or to its right by a negative distance. */
export function offsetPath(path: readonly Point[], by: number): Point[] {
  const normals = path.slice(1).map((b, i): Point => {
    const a = path[i];
    const length = apart(a, b);
    return [(a[1] - b[1]) / length, (b[0] - a[0]) / length];
  });
  return path.map(([x, y], i) => {
    const before = normals[i - 1] ?? normals[i];
    const after = normals[i] ?? normals[i - 1];
    const spread = Math.max(2 / LONGEST_MITRE ** 2, 1 + before[0] * after[0] + before[1] * after[1]);
    return [x + (by * (before[0] + after[0])) / spread, y + (by * (before[1] + after[1])) / spread];
  });
}

/** The bends of a force main that follows a route a metre to the side of its sewers. */
export const besideRoute = (route: readonly Point[]) => offsetPath(simplified(route, 0.2), -1).slice(1, -1);
