import { distance } from '../../geo/length';
import { between, overlap, type Bounds, type Point } from '../../geo/position';
import { levelOn, type Surface } from '../../geo/terrain/surface';
import { TILE_SIZE, tilePosition } from '../../geo/terrain/tiles';

/** Turns surfaces into what the map draws: tiles of levels, and shading. For display only. */

export type Tile = readonly [zoom: number, x: number, y: number];

/** Each tile carries one more cell on every side, so that its slopes meet its neighbours'. */
const PADDED = TILE_SIZE + 2;
/** Projections are exact at the corners of blocks this many cells wide, and straight between. */
const BLOCK = 43;

export function tileBounds([zoom, x, y]: Tile, margin = 0): Bounds {
  const [west, north] = tilePosition(zoom, x - margin, y - margin);
  const [east, south] = tilePosition(zoom, x + 1 + margin, y + 1 + margin);
  return [west, south, east, north];
}

export function metresPerCell([zoom, x, y]: Tile): number {
  return distance(tilePosition(zoom, x, y + 0.5), tilePosition(zoom, x + 1 / TILE_SIZE, y + 0.5));
}

export function paddedLevels(surfaces: readonly Surface[], tile: Tile): Float32Array {
  const [zoom, x, y] = tile;
  const levels = new Float32Array(PADDED * PADDED).fill(NaN);
  for (const surface of surfaces.filter(({ bounds }) => overlap(bounds, tileBounds(tile, 0.01)))) {
    const corner = (column: number, row: number): Point =>
      surface.toPoint(tilePosition(zoom, x + (column - 0.5) / TILE_SIZE, y + (row - 0.5) / TILE_SIZE));
    for (let top = 0; top < PADDED; top += BLOCK) {
      for (let left = 0; left < PADDED; left += BLOCK) {
        const corners = [
          corner(left, top),
          corner(left, top + BLOCK),
          corner(left + BLOCK, top),
          corner(left + BLOCK, top + BLOCK),
        ];
        for (let row = 0; row < BLOCK; row++) {
          const a = between(corners[0], corners[1], row / BLOCK);
          const b = between(corners[2], corners[3], row / BLOCK);
          for (let column = 0; column < BLOCK; column++) {
            const i = (top + row) * PADDED + left + column;
            const share = column / BLOCK;
            if (Number.isNaN(levels[i]))
              levels[i] = surface.levelAt(a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share);
          }
        }
      }
    }
  }
  return levels;
}

export function withoutPadding(padded: Float32Array): Float32Array {
  const levels = new Float32Array(TILE_SIZE * TILE_SIZE);
  for (let row = 0; row < TILE_SIZE; row++) {
    const start = (row + 1) * PADDED + 1;
    levels.set(padded.subarray(start, start + TILE_SIZE), row * TILE_SIZE);
  }
  return levels;
}

/** Lit from the north-west. MapLibre's own hillshade would draw a cliff round every patch of no data. */
export function shade(
  padded: Float32Array,
  cell: number,
  exaggeration: number,
): Uint8ClampedArray<ArrayBuffer> {
  const pixels = new Uint8ClampedArray(TILE_SIZE * TILE_SIZE * 4);
  const scale = exaggeration / (2 * cell);
  for (let i = 0; i < TILE_SIZE * TILE_SIZE; i++) {
    const at = (Math.floor(i / TILE_SIZE) + 1) * PADDED + (i % TILE_SIZE) + 1;
    if (Number.isNaN(padded[at])) continue;
    const east = (padded[at + 1] - padded[at - 1]) * scale || 0;
    const south = (padded[at + PADDED] - padded[at - PADDED]) * scale || 0;
    const light =
      (0.5 * east + 0.5 * south + Math.SQRT1_2) / Math.sqrt(east * east + south * south + 1) - Math.SQRT1_2;
    const tone = Math.max(-100, light * (light > 0 ? 70 : 150));
    pixels[4 * i] = 238 + tone;
    pixels[4 * i + 1] = 234 + tone;
    pixels[4 * i + 2] = 224 + tone;
    pixels[4 * i + 3] = 255;
  }
  return pixels;
}

/** A surface's typical slope and lowest level, from a coarse sample. */
export function surveyRelief(surface: Surface): { slope: number; lowest: number } {
  const STEPS = 24;
  const [west, south, east, north] = surface.bounds;
  const place = (i: number, j: number): Point => [
    west + ((east - west) * i) / STEPS,
    south + ((north - south) * j) / STEPS,
  ];
  const slopes: number[] = [];
  let lowest = Infinity;
  for (let i = 0; i < STEPS; i++) {
    for (let j = 0; j < STEPS; j++) {
      const level = levelOn(surface, place(i, j));
      const rise = (other: Point) => (levelOn(surface, other) - level) / distance(place(i, j), other);
      const slope = Math.hypot(rise(place(i + 1, j)), rise(place(i, j + 1)));
      if (level < lowest) lowest = level;
      if (Number.isFinite(slope)) slopes.push(slope);
    }
  }
  const median = slopes.sort((a, b) => a - b)[slopes.length >> 1] ?? 0.02;
  return { slope: Math.max(0.005, median), lowest: Number.isFinite(lowest) ? lowest : 0 };
}
