declare module 'shpjs' {
  /** A GeoJSON geometry, or null, for each record. */
  export function parseShp(shp: Uint8Array): unknown[];
}
