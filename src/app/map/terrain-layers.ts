import { wrap, type Remote } from 'comlink';
import { addProtocol, type Map as MapLibre } from 'maplibre-gl';
import { distance } from '../../geo/length';
import { gridSurface, type Grid } from '../../geo/terrain/grid';
import type { Terrain } from '../../geo/terrain/terrain';
import type { Spot } from '../../geo/terrain/triangulation';
import { ELEVATION } from '../online/services';
import type { Tile } from './relief';
import { ABOVE_TERRAIN, FONT, PAPER } from './style';
import type { TerrainService } from './terrain.worker';

let started: Remote<TerrainService> | undefined;
/** Started on first use, so that it does not hold up the map. */
const service = () =>
  (started ??= wrap(new Worker(new URL('./terrain.worker.ts', import.meta.url), { type: 'module' })));

addProtocol('terrain', async ({ url }) => {
  const [kind, , latitude, ...path] = url.slice('terrain://'.length).split('/');
  const tile = path.map(Number) as unknown as Tile;
  if (kind === 'contours') return { data: await service().contours(tile, Number(latitude)) };
  return { data: await (kind === 'shade' ? service().shade(tile) : service().heights(tile)) };
});

export interface TerrainLook {
  hillshade: boolean;
  contours: boolean;
  threeD: boolean;
  /** A base map lies below, and must show through. */
  translucent: boolean;
  decimalMark: string;
  /** Contours are traced in metres, and must then say so. */
  isCustomary: boolean;
}

const SOURCES = ['shade', 'contours', 'heights'];
const LAYERS = ['shade', 'contours', 'contour-labels'];
const CONTOUR_COLOUR = '#96764d';

/** Past this zoom a grid's cells would show as facets; enlarging the picture looks better. */
function finestZoom(grid: Grid): number {
  const [west, south, east, north] = gridSurface(grid).bounds;
  const cell = distance([west, south], [east, north]) / Math.hypot(grid.columns, grid.rows);
  return Math.max(8, Math.min(19, Math.ceil(Math.log2(156_543 / cell))));
}

/** Hillshade, contours and 3D, drawn from the project's terrain by a worker. */
export class TerrainLayers {
  private version = 0;
  private slope = 0;
  private look?: TerrainLook;

  constructor(private readonly map: MapLibre) {}

  async show(terrain: Terrain, spots: readonly Spot[], online: boolean): Promise<void> {
    const { map } = this;
    const version = ++this.version;
    this.slope = await service().show(terrain, spots, online);
    if (version !== this.version) return;
    map.setTerrain(null);
    for (const layer of LAYERS) if (map.getLayer(layer)) map.removeLayer(layer);
    for (const source of SOURCES) if (map.getSource(source)) map.removeSource(source);
    const triangulated = terrain.spots.length + spots.length > 2;
    if (!terrain.grids.length && !triangulated && !online) return;

    const latitude = terrain.grids.length
      ? gridSurface(terrain.grids[0]).bounds[1]
      : (spots[0] ?? terrain.spots[0] ?? [0, 0])[1];
    const tiles = (kind: string) => [`terrain://${kind}/${version}/${latitude}/{z}/{x}/{y}`];
    const maxzoom = Math.max(
      triangulated ? 19 : 0,
      online ? ELEVATION.zoom : 0,
      ...terrain.grids.map(finestZoom),
    );
    const attribution = online ? ELEVATION.credit : '';
    map.addSource('shade', { type: 'raster', tiles: tiles('shade'), tileSize: 256, maxzoom, attribution });
    map.addSource('contours', {
      type: 'vector',
      tiles: tiles('contours'),
      minzoom: 10,
      maxzoom: Math.min(18, maxzoom + 3),
      attribution,
    });
    map.addSource('heights', {
      type: 'raster-dem',
      tiles: tiles('heights'),
      tileSize: 256,
      encoding: 'terrarium',
      maxzoom: Math.min(17, maxzoom + 1),
    });
    const lines = { source: 'contours', 'source-layer': 'contours' };
    map.addLayer(
      { id: 'shade', type: 'raster', source: 'shade', paint: { 'raster-fade-duration': 0 } },
      ABOVE_TERRAIN,
    );
    map.addLayer(
      {
        ...lines,
        id: 'contours',
        type: 'line',
        paint: {
          'line-color': CONTOUR_COLOUR,
          'line-opacity': 0.5,
          'line-width': ['match', ['get', 'major'], 1, 1.1, 0.5],
        },
      },
      ABOVE_TERRAIN,
    );
    map.addLayer(
      {
        ...lines,
        id: 'contour-labels',
        type: 'symbol',
        filter: ['==', ['get', 'major'], 1],
        layout: { 'symbol-placement': 'line', 'symbol-spacing': 380, 'text-font': FONT, 'text-size': 10 },
        paint: { 'text-color': '#75592f', 'text-halo-color': PAPER, 'text-halo-width': 1.2 },
      },
      ABOVE_TERRAIN,
    );
    if (this.look) this.restyle(this.look);
  }

  restyle(look: TerrainLook): void {
    const { map } = this;
    this.look = look;
    if (!map.getLayer('shade')) return;
    for (const layer of LAYERS) {
      map.setLayoutProperty(
        layer,
        'visibility',
        (layer === 'shade' ? look.hillshade : look.contours) ? 'visible' : 'none',
      );
    }
    map.setPaintProperty('shade', 'raster-opacity', look.translucent ? 0.3 : 1);
    // French writes numbers as our Spanish does: a decimal comma, and a space between thousands.
    const locale = look.decimalMark === ',' ? 'fr' : 'en';
    map.setLayoutProperty('contour-labels', 'text-field', [
      'concat',
      ['number-format', ['get', 'height'], { locale, 'max-fraction-digits': 1 }],
      look.isCustomary ? ' m' : '',
    ]);
    map.setTerrain(
      look.threeD ? { source: 'heights', exaggeration: Math.max(1, Math.min(4, 0.15 / this.slope)) } : null,
    );
  }
}
