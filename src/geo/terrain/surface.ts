import type { Bounds, Point, Position } from '../position';

/** Ground levels over an area, looked up in the surface's own flat frame. NaN is "no data", never sea level. */
export interface Surface {
  bounds: Bounds;
  toPoint(position: Position): Point;
  levelAt(x: number, y: number): number;
  /** The shares of a–b, in any order, between which the ground may be taken as straight. */
  breaks(a: Point, b: Point): number[];
}

/** No dry land lies outside these levels, so a value beyond them is a mark for "no data" or a slip. */
export const LOWEST_LEVEL = -500;
export const HIGHEST_LEVEL = 9000;

export function levelOn(surface: Surface, position: Position): number {
  const [x, y] = surface.toPoint(position);
  return surface.levelAt(x, y);
}
