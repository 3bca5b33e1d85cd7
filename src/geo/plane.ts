import type { Point, Position } from './position';

const SEMI_MAJOR_AXIS = 6378137;
const ECCENTRICITY_SQUARED = 0.00669437999014;
const RADIANS = Math.PI / 180;

/** A flat frame in metres around an origin, for searching and snapping. Lengths come from `length.ts`. */
export interface Plane {
  toPoint(position: Position): Point;
  toPosition(point: Point): Position;
}

export function metresPerDegree(latitude: number): [east: number, north: number] {
  const w = Math.sqrt(1 - ECCENTRICITY_SQUARED * Math.sin(latitude * RADIANS) ** 2);
  return [
    (SEMI_MAJOR_AXIS / w) * Math.cos(latitude * RADIANS) * RADIANS,
    ((SEMI_MAJOR_AXIS * (1 - ECCENTRICITY_SQUARED)) / w ** 3) * RADIANS,
  ];
}

export function planeAt([longitude, latitude]: Position): Plane {
  const [east, north] = metresPerDegree(latitude);
  return {
    toPoint: (position) => [(position[0] - longitude) * east, (position[1] - latitude) * north],
    toPosition: ([x, y]) => [longitude + x / east, latitude + y / north],
  };
}

/** The point of segment a–b nearest to p, as a share of the segment, and how far it is from p. */
export function footOnSegment(p: Point, a: Point, b: Point): { share: number; gap: number } {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  const share = Math.max(
    0,
    Math.min(1, ((p[0] - a[0]) * dx + (p[1] - a[1]) * dy) / (dx * dx + dy * dy || 1)),
  );
  return { share, gap: Math.hypot(a[0] + dx * share - p[0], a[1] + dy * share - p[1]) };
}

/** The place on a path nearest to a position, as a segment and a share of it. */
export function footOnPath(
  path: readonly Position[],
  position: Position,
): { segment: number; share: number; gap: number } {
  const points = path.map(planeAt(position).toPoint);
  const feet = points
    .slice(1)
    .map((end, segment) => ({ segment, ...footOnSegment([0, 0], points[segment], end) }));
  return feet.reduce((best, foot) => (foot.gap < best.gap ? foot : best));
}

/** The share of a–b at which it crosses c–d, if it does. */
export function crossing(a: Point, b: Point, c: Point, d: Point): number | undefined {
  const abX = b[0] - a[0];
  const abY = b[1] - a[1];
  const cdX = d[0] - c[0];
  const cdY = d[1] - c[1];
  const determinant = abX * cdY - abY * cdX;
  const onFirst = ((c[0] - a[0]) * cdY - (c[1] - a[1]) * cdX) / determinant;
  const onSecond = ((c[0] - a[0]) * abY - (c[1] - a[1]) * abX) / determinant;
  return onFirst > 0 && onFirst < 1 && onSecond >= 0 && onSecond <= 1 ? onFirst : undefined;
}

/** The change of direction at each inner vertex of a path, in degrees. */
export function deflections(path: readonly Position[]): number[] {
  return path.slice(1, -1).map((corner, i) => {
    const plane = planeAt(corner);
    const a = plane.toPoint(path[i]);
    const b = plane.toPoint(path[i + 2]);
    return Math.abs(Math.atan2(a[1] * b[0] - a[0] * b[1], -a[0] * b[0] - a[1] * b[1])) / RADIANS || 0;
  });
}

export const apart = (a: Point, b: Point) => Math.hypot(a[0] - b[0], a[1] - b[1]);
export const lengthOf = (path: readonly Point[]) =>
  path.reduce((sum, point, i) => sum + apart(point, path[i - 1] ?? point), 0);

/** The direction from one position to another, in degrees clockwise from north. */
export function bearing(from: Position, to: Position): number {
  return Math.atan2((to[0] - from[0]) * Math.cos(from[1] * RADIANS), to[1] - from[1]) / RADIANS;
}

/** The angle between two bearings, from 0 to 180. */
export const turnBetween = (a: number, b: number) => Math.abs(((b - a + 540) % 360) - 180);
