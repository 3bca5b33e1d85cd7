import { Map as MapLibre, setWorkerUrl } from 'maplibre-gl';
import workerUrl from 'maplibre-gl/dist/maplibre-gl-worker.mjs?worker&url';
import { notices } from '../state/notices.svelte';
import { view } from '../state/view.svelte';
import { BASE_MAP } from './base-map';
import { addIcons } from './icons';
import { connectPointer } from './pointer';
import { FONT, mapStyle } from './style';

// Under Vite, MapLibre does not find its own worker.
setWorkerUrl(workerUrl);

export async function createMap(container: HTMLElement): Promise<MapLibre> {
  // Labels are drawn once, so their font must be here first.
  await document.fonts.load(`12px "${FONT[0]}"`).catch(() => []);
  const map = new MapLibre({
    container,
    style: mapStyle(),
    center: [...view.centre],
    zoom: 4,
    maxZoom: 22,
    boxZoom: false,
    clickTolerance: 5,
    fadeDuration: 0,
    renderWorldCopies: false,
    attributionControl: { compact: false },
  });
  map.on('error', (event) => {
    if ('sourceId' in event && event.sourceId === BASE_MAP) notices.inform('notice.tilesFailed');
    else console.error(event.error);
  });
  await map.once('style.load');
  addIcons(map);
  connectPointer(map);
  return map;
}
