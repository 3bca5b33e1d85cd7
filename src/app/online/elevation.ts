import type { Grid } from '../../geo/terrain/grid';
import { LOWEST_LEVEL } from '../../geo/terrain/surface';
import { decodeTerrarium, mosaic, TILE_SIZE, tilesIn, type TileRange } from '../../geo/terrain/tiles';
import { recentCache } from '../map/recent-cache';
import { ELEVATION, TIMEOUT_MS } from './services';

const cached = recentCache<Float32Array>(100);

async function fetchTile(url: string): Promise<Float32Array> {
  const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) });
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  // Colour management would change the levels.
  const image = await createImageBitmap(await response.blob(), {
    colorSpaceConversion: 'none',
    premultiplyAlpha: 'none',
  });
  const context = new OffscreenCanvas(TILE_SIZE, TILE_SIZE).getContext('2d', { willReadFrequently: true });
  if (!context || image.width !== TILE_SIZE) throw new Error(`${image.width} px`);
  context.drawImage(image, 0, 0);
  return decodeTerrarium(context.getImageData(0, 0, TILE_SIZE, TILE_SIZE).data).map((level) =>
    level < LOWEST_LEVEL ? NaN : level,
  );
}

export async function fetchElevation(range: TileRange): Promise<Grid> {
  const tiles = tilesIn(range).map(([x, y]) => {
    const url = ELEVATION.url.replace('{z}/{x}/{y}', `${range.zoom}/${x}/${y}`);
    return cached(url, () => fetchTile(url));
  });
  return mosaic(ELEVATION.name, range, await Promise.all(tiles));
}
