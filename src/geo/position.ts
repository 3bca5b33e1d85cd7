/** Longitude and latitude in degrees, on WGS84. */
export type Position = readonly [number, number];

/** Coordinates in some plane: a projection, a grid or a local frame. */
export type Point = readonly [number, number];

export type Bounds = readonly [west: number, south: number, east: number, north: number];

export function boundsOf(points: Iterable<Point>): Bounds | undefined {
  let west = Infinity;
  let south = Infinity;
  let east = -Infinity;
  let north = -Infinity;
  for (const [x, y] of points) {
    west = Math.min(west, x);
    east = Math.max(east, x);
    south = Math.min(south, y);
    north = Math.max(north, y);
  }
  return west <= east ? [west, south, east, north] : undefined;
}

export function centreOf([west, south, east, north]: Bounds): Position {
  return [(west + east) / 2, (south + north) / 2];
}

export function contains([west, south, east, north]: Bounds, [x, y]: Point): boolean {
  return x >= west && x <= east && y >= south && y <= north;
}

export function overlap(a: Bounds, b: Bounds): boolean {
  return a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];
}

export function between(a: Point, b: Point, share: number): Point {
  return [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share];
}

export function isOnEarth([longitude, latitude]: Point): boolean {
  return Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90;
}
