/** Every address that the app can reach. None is used until the user switches it on or asks for it. */

export const STREET_MAP = {
  url: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png',
  maxZoom: 19,
  credit:
    '© <a href="https://www.openstreetmap.org/copyright" target="_blank" rel="noopener">OpenStreetMap</a> contributors',
};

export const ELEVATION = {
  url: 'https://s3.amazonaws.com/elevation-tiles-prod/terrarium/{z}/{x}/{y}.png',
  /** Tiles go to 15, but in Latin America they hold no more than this does. */
  zoom: 14,
  name: 'Mapzen Terrain Tiles',
  credit:
    '<a href="https://github.com/tilezen/joerd/blob/master/docs/attribution.md" target="_blank" rel="noopener">Mapzen Terrain Tiles</a>: SRTM, GMTED2010, 3DEP (USGS), ETOPO1 (NOAA) et al.',
};

/** Its policy forbids searching while the user types. */
export const PLACE_SEARCH = 'https://nominatim.openstreetmap.org/search';

export const TIMEOUT_MS = 20_000;

export const isTileUrl = (url: string) =>
  /^https?:\/\/\S+$/.test(url) &&
  (['{z}', '{x}', '{y}'].every((part) => url.includes(part)) || /\{(quadkey|bbox-epsg-3857)\}/.test(url));
