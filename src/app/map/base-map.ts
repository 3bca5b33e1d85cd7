import type { Map as MapLibre } from 'maplibre-gl';
import { isTileUrl, STREET_MAP } from '../online/services';
import { ABOVE_BASE_MAP } from './style';

export const BASE_MAP = 'base-map';

/** MapLibre shows attribution as HTML, and the user's credit is text. */
const escaped = (text: string) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

export function showBaseMap(
  map: MapLibre,
  choice: 'none' | 'streets' | 'own',
  ownUrl: string,
  ownCredit: string,
): void {
  if (map.getLayer(BASE_MAP)) map.removeLayer(BASE_MAP).removeSource(BASE_MAP);
  if (choice === 'none' || (choice === 'own' && !isTileUrl(ownUrl))) return;
  const { url, maxZoom, credit } =
    choice === 'streets'
      ? STREET_MAP
      : { ...STREET_MAP, url: ownUrl, credit: escaped(ownCredit || ownUrl.split('/')[2]) };
  map.addSource(BASE_MAP, {
    type: 'raster',
    tiles: [url],
    tileSize: 256,
    maxzoom: maxZoom,
    attribution: credit,
  });
  // The street map is dulled so that the pipes' colours stand out from it.
  map.addLayer(
    {
      id: BASE_MAP,
      type: 'raster',
      source: BASE_MAP,
      paint: { 'raster-saturation': choice === 'streets' ? -0.6 : 0 },
    },
    ABOVE_BASE_MAP,
  );
}
