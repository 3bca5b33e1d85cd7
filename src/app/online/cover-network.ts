import { isPlainGrid } from '../../geo/crs';
import { boundsOf, type Bounds } from '../../geo/position';
import { tilesCovering } from '../../geo/terrain/tiles';
import { networkOf } from '../../model/network';
import type { Designed } from '../state/designer.svelte';
import { editor } from '../state/editor.svelte';
import { notices } from '../state/notices.svelte';
import { fetchElevation } from './elevation';
import { ELEVATION } from './services';

/** About 500 m, so that the next few clicks are already covered. */
const MARGIN_DEGREES = 0.005;
const MOST_TILES = 64;

let fetching = false;
let fetched: { tiles: string; grid: unknown } | undefined;

/** Fetches public elevation for the nodes that nothing better covers, and keeps it in the project. */
export async function coverNetwork({ project, results }: Designed): Promise<void> {
  if (isPlainGrid(project.crs)) return;
  const sourceOf = (key: number) => results.nodes.get(key)?.groundSource;
  const nodes = networkOf(project).nodes.filter(({ key }) => (sourceOf(key) ?? 'online') === 'online');
  if (!nodes.every(({ key }) => sourceOf(key)))
    await coverBounds(boundsOf(nodes.map(({ position }) => position)));
}

export async function coverBounds(bounds: Bounds | undefined): Promise<void> {
  if (fetching || !bounds) return;
  const [west, south, east, north] = bounds;
  const padded = [
    west - MARGIN_DEGREES,
    south - MARGIN_DEGREES,
    east + MARGIN_DEGREES,
    north + MARGIN_DEGREES,
  ] as const;
  let range = tilesCovering(padded, ELEVATION.zoom);
  while ((range.right - range.left + 1) * (range.bottom - range.top + 1) > MOST_TILES)
    range = tilesCovering(padded, range.zoom - 1);
  // The tiles themselves may have no data there.
  if (fetched?.tiles === JSON.stringify(range) && fetched.grid === editor.project.onlineGrid) return;

  fetching = true;
  try {
    const grid = await fetchElevation(range);
    fetched = { tiles: JSON.stringify(range), grid };
    editor.amend({ onlineGrid: grid });
  } catch (error) {
    notices.fail('notice.elevationFailed', error);
  }
  fetching = false;
}
