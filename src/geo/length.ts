import geographiclib from 'geographiclib-geodesic';
import { metresPerDegree } from './plane';
import { between, type Position } from './position';

const { Geodesic } = geographiclib;

/** The international foot, in metres. */
export const FOOT = 0.3048;

/** Within this many degrees the ellipsoid is flat to a micron, and far quicker to measure. */
const NEARBY = 0.005;

/** On the ellipsoid: a sphere is up to 0.5 % out, enough to flip a spacing check. */
export function distance(a: Position, b: Position): number {
  const across = b[0] - a[0];
  const up = b[1] - a[1];
  if (Math.abs(across) < NEARBY && Math.abs(up) < NEARBY) {
    const [east, north] = metresPerDegree((a[1] + b[1]) / 2);
    return Math.sqrt((across * east) ** 2 + (up * north) ** 2);
  }
  return Geodesic.WGS84.Inverse(a[1], a[0], b[1], b[0], Geodesic.DISTANCE).s12 ?? NaN;
}

/** The distance from the start of a path to each of its vertices. */
export function chainages(path: readonly Position[]): number[] {
  const result = [0];
  for (let i = 1; i < path.length; i++) result.push(result[i - 1] + distance(path[i - 1], path[i]));
  return result;
}

export function pathLength(path: readonly Position[]): number {
  return chainages(path)[path.length - 1];
}

/** The position at a share of a path's length. */
export function along(path: readonly Position[], share: number): Position {
  const marks = chainages(path);
  const target = share * marks[marks.length - 1];
  let end = 1;
  while (end < path.length - 1 && marks[end] < target) end++;
  return between(path[end - 1], path[end], (target - marks[end - 1]) / (marks[end] - marks[end - 1] || 1));
}

/** The share of a path's length at a place on the segment that ends at `vertex`. */
export function shareAt(path: readonly Position[], vertex: number, shareOfSegment: number): number {
  const marks = chainages(path);
  return (marks[vertex - 1] + shareOfSegment * (marks[vertex] - marks[vertex - 1])) / marks[marks.length - 1];
}
