import { expose, transfer } from 'comlink';
import contour from 'maplibre-contour';
import { gridSurface } from '../../geo/terrain/grid';
import type { Surface } from '../../geo/terrain/surface';
import { terrainLayers, type Terrain } from '../../geo/terrain/terrain';
import { encodeTerrarium, TILE_SIZE, tilesCovering } from '../../geo/terrain/tiles';
import type { Spot } from '../../geo/terrain/triangulation';
import { roundStep } from '../../report/ticks';
import { fetchElevation } from '../online/elevation';
import { ELEVATION } from '../online/services';
import { recentCache } from './recent-cache';
import {
  metresPerCell,
  paddedLevels,
  shade,
  surveyRelief,
  tileBounds,
  withoutPadding,
  type Tile,
} from './relief';

/** Contours are at least this many cells apart on ground of typical slope. */
const CONTOUR_GAP = 5;
const WORLD_RELIEF = { slope: 0.12, lowest: 0 };

function sceneOf(surfaces: Surface[], online: boolean) {
  const cached = recentCache<Float32Array>(120);
  const levels = (tile: Tile) =>
    cached(tile.join(), async () => {
      // A tile that does not come leaves the user's own terrain on show.
      const range = tilesCovering(
        tileBounds(tile, tile[0] > ELEVATION.zoom ? 0.1 : -0.01),
        Math.min(tile[0], ELEVATION.zoom),
      );
      const grid = online ? await fetchElevation(range).catch(() => undefined) : undefined;
      return paddedLevels(grid ? [...surfaces, gridSurface(grid)] : surfaces, tile);
    });
  const contours = new contour.LocalDemManager({
    demUrlPattern: '{z}/{x}/{y}',
    cacheSize: 50,
    encoding: 'terrarium',
    maxzoom: 22,
    timeoutMs: 60_000,
  });
  contours.fetchAndParseTile = async (zoom, x, y) => ({
    width: TILE_SIZE,
    height: TILE_SIZE,
    data: withoutPadding(await levels([zoom, x, y])),
  });
  return { levels, contours, ...(surfaces.length ? surveyRelief(surfaces[0]) : WORLD_RELIEF) };
}

let scene = sceneOf([], false);

async function picture(pixels: Uint8ClampedArray<ArrayBuffer>) {
  const image = await createImageBitmap(new ImageData(pixels, TILE_SIZE));
  return transfer(image, [image]);
}

const service = {
  /** Returns the typical slope. */
  show(terrain: Terrain, spots: readonly Spot[], online: boolean): number {
    scene = sceneOf(
      terrainLayers(terrain, () => spots, null).flatMap(({ surface }) => surface ?? []),
      online,
    );
    return scene.slope;
  },
  /** Gentle ground is exaggerated, or it would show no relief at all. */
  async shade(tile: Tile) {
    return picture(
      shade(await scene.levels(tile), metresPerCell(tile), Math.max(1, Math.min(6, 0.15 / scene.slope))),
    );
  },
  async heights(tile: Tile) {
    return picture(encodeTerrarium(withoutPadding(await scene.levels(tile)), scene.lowest));
  },
  async contours(tile: Tile, latitude: number) {
    // By the zoom alone, so that neighbouring tiles agree.
    const cell = (156_543 * Math.cos((latitude * Math.PI) / 180)) / 2 ** tile[0];
    const step = roundStep(Math.max(0.1, scene.slope * cell * CONTOUR_GAP));
    const options = {
      levels: [step, step * 5],
      contourLayer: 'contours',
      elevationKey: 'height',
      levelKey: 'major',
    };
    return (await scene.contours.fetchContourTile(...tile, options, new AbortController())).arrayBuffer;
  },
};

export type TerrainService = typeof service;
expose(service);
