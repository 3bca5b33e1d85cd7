import { WEB_MERCATOR } from '../crs';
import type { Bounds, Position } from '../position';
import type { Grid } from './grid';

export const TILE_SIZE = 256;
const EQUATOR = 2 * Math.PI * 6378137;
const TERRARIUM_OFFSET = 32768;

/** A block of web map tiles, ends included. */
export interface TileRange {
  zoom: number;
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Where fractional tile coordinates lie. */
export function tilePosition(zoom: number, x: number, y: number): Position {
  const tiles = 2 ** zoom;
  return [(x / tiles) * 360 - 180, (Math.atan(Math.sinh(Math.PI * (1 - (2 * y) / tiles))) * 180) / Math.PI];
}

export function tilesCovering([west, south, east, north]: Bounds, zoom: number): TileRange {
  const tile = (share: number) => Math.max(0, Math.min(2 ** zoom - 1, Math.floor(share * 2 ** zoom)));
  const column = (longitude: number) => tile((longitude + 180) / 360);
  const row = (latitude: number) =>
    tile((1 - Math.asinh(Math.tan((latitude * Math.PI) / 180)) / Math.PI) / 2);
  return { zoom, left: column(west), top: row(north), right: column(east), bottom: row(south) };
}

export function tilesIn({ left, top, right, bottom }: TileRange): [number, number][] {
  const tiles: [number, number][] = [];
  for (let y = top; y <= bottom; y++) for (let x = left; x <= right; x++) tiles.push([x, y]);
  return tiles;
}

/** Joins tiles, in the order of `tilesIn`, into one grid. A missing tile is no data. */
export function mosaic(name: string, range: TileRange, tiles: readonly (Float32Array | undefined)[]): Grid {
  const across = range.right - range.left + 1;
  const columns = across * TILE_SIZE;
  const rows = (range.bottom - range.top + 1) * TILE_SIZE;
  const levels = new Float32Array(columns * rows).fill(NaN);
  tiles.forEach((tile, i) => {
    const corner = Math.floor(i / across) * TILE_SIZE * columns + (i % across) * TILE_SIZE;
    for (let row = 0; tile && row < TILE_SIZE; row++) {
      levels.set(tile.subarray(row * TILE_SIZE, (row + 1) * TILE_SIZE), corner + row * columns);
    }
  });
  const side = EQUATOR / 2 ** range.zoom;
  const cell = side / TILE_SIZE;
  const transform = [
    range.left * side - EQUATOR / 2,
    cell,
    0,
    EQUATOR / 2 - range.top * side,
    0,
    -cell,
  ] as const;
  return { name, crs: WEB_MERCATOR, columns, rows, transform, levels };
}

export function decodeTerrarium(pixels: Uint8ClampedArray): Float32Array {
  return Float32Array.from({ length: pixels.length / 4 }, (_, i) =>
    pixels[4 * i + 3]
      ? pixels[4 * i] * 256 + pixels[4 * i + 1] + pixels[4 * i + 2] / 256 - TERRARIUM_OFFSET
      : NaN,
  );
}

/** The encoding cannot say "no data", so those cells are drawn at `filler`. */
export function encodeTerrarium(levels: Float32Array, filler: number): Uint8ClampedArray<ArrayBuffer> {
  const pixels = new Uint8ClampedArray(levels.length * 4).fill(255);
  levels.forEach((level, i) => {
    const steps = Math.round(((Number.isNaN(level) ? filler : level) + TERRARIUM_OFFSET) * 256);
    pixels[4 * i] = steps >> 16;
    pixels[4 * i + 1] = (steps >> 8) & 255;
    pixels[4 * i + 2] = steps & 255;
  });
  return pixels;
}
