import { gridSurface, type Grid } from './grid';
import type { Surface } from './surface';
import { triangulatedSurface, type Spot } from './triangulation';

export interface Terrain {
  /** Where grids overlap, the later one is used. */
  grids: readonly Grid[];
  spots: readonly Spot[];
}

export const NO_TERRAIN: Terrain = { grids: [], spots: [] };

/** `survey` is a level given at the node; `triangulation` rests on spot levels, `manholes` on other nodes alone. */
export type GroundSource = 'survey' | 'grid' | 'triangulation' | 'carried' | 'manholes' | 'online';

export interface Layer {
  source: GroundSource;
  readonly surface: Surface | undefined;
}

/** The surfaces that give ground levels, most trusted first. The triangulation is built on first use. */
export function terrainLayers(
  terrain: Terrain,
  nodeSpots: () => readonly Spot[],
  online: Grid | null,
): Layer[] {
  const layers: Layer[] = terrain.grids
    .toReversed()
    .map((grid) => ({ source: 'grid', surface: gridSurface(grid) }));
  let built: { surface?: Surface } | undefined;
  layers.push({
    source: terrain.spots.length ? 'triangulation' : 'manholes',
    get surface() {
      return (built ??= { surface: triangulatedSurface([...nodeSpots(), ...terrain.spots]) }).surface;
    },
  });
  if (online) layers.push({ source: 'online', surface: gridSurface(online) });
  return layers;
}
