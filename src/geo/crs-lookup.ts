import type { GeoKeys } from 'geotiff-geokeys-to-proj4';
import { parsedDefinition, utm, WEB_MERCATOR, WGS84, type Crs } from './crs';

/** EPSG:1208, PSAD56 to WGS84 in Peru; the regional shift in most lists lands 8.7 m from it. */
const PERU_SHIFT = '-279,175,-379';
const PERUVIAN_PSAD56 = [4248, 24877, 24878, 24879, 24891, 24892, 24893];
const PSAD56_NAME = /PSAD_?56|Provisional.S(outh)?.American.(Datum.)?1956/i;

/** Finds a system by EPSG code, OGC name, WKT or PROJ string. The long lists load only when needed. */
export async function findCrs(text: string): Promise<Crs | undefined> {
  const name = text.trim();
  if (/(^|[:/])(CRS:?84|WGS ?84)$/i.test(name)) return WGS84;
  const code = /^(?:.*EPSG(?:[:/][\d.]*(?=[:/]))?[:/ ]*)?(\d{4,6})$/i.exec(name);
  if (code) return crsOfCode(Number(code[1]));
  if (name.startsWith('+')) return usable({ name, definition: name });
  return /^[A-Z_]+\s*\[/i.test(name) ? crsOfWkt(name) : undefined;
}

async function crsOfCode(code: number): Promise<Crs | undefined> {
  if (code === 4326 || code === 4979) return WGS84;
  if (code === 3857) return WEB_MERCATOR;
  const zone = code % 100;
  if ([32600, 32700].includes(code - zone) && zone >= 1 && zone <= 60) return utm(zone, code > 32700);

  const name = `EPSG:${code}`;
  const listed = (await import('proj4-list')).default[name]?.[1];
  const definition = listed || (await definitionOfKeys({ ProjectedCSTypeGeoKey: code }));
  if (!definition) return undefined;
  return usable({
    name,
    definition: PERUVIAN_PSAD56.includes(code) ? withPeruShift(definition) : definition,
  });
}

function withPeruShift(definition: string): string {
  return `${definition.replace(/ \+towgs84=\S+/, '')} +towgs84=${PERU_SHIFT}`;
}

async function crsOfWkt(wkt: string): Promise<Crs | undefined> {
  const code = /(?:AUTHORITY|ID)\["EPSG",\s*"?(\d+)"?\]\s*\]$/.exec(wkt);
  const coded = code && (await crsOfCode(Number(code[1])));
  if (coded) return coded;
  const definition =
    PSAD56_NAME.test(wkt) && !wkt.includes('TOWGS84')
      ? wkt.replace(
          /DATUM\["[^"]*",\s*(SPHEROID\[(?:[^[\]]|\[[^\]]*\])*\])/,
          `DATUM["Peru",$1,TOWGS84[${PERU_SHIFT}]`,
        )
      : wkt;
  return usable({ name: /"([^"]*)"/.exec(wkt)?.[1] ?? 'WKT', definition });
}

/** The system that a GeoTIFF's keys describe, by code or spelled out. */
export async function crsOfGeoKeys(keys: GeoKeys & { GTModelTypeGeoKey?: number }): Promise<Crs | undefined> {
  const USER_DEFINED = 32767;
  const projected = keys.GTModelTypeGeoKey === 1 || keys.ProjectedCSTypeGeoKey !== undefined;
  const code = projected ? keys.ProjectedCSTypeGeoKey : keys.GeographicTypeGeoKey;
  if (code && code !== USER_DEFINED) return crsOfCode(code);
  const definition = await definitionOfKeys(keys);
  if (!definition || (projected && definition.includes('longlat'))) return undefined;
  const name = definition.replace(/ \+no_defs/, '');
  return usable({
    name,
    definition: keys.GeographicTypeGeoKey === 4248 ? withPeruShift(definition) : definition,
  });
}

async function definitionOfKeys(keys: GeoKeys): Promise<string | undefined> {
  const { toProj4 } = await import('geotiff-geokeys-to-proj4');
  const { proj4, errors, conversionParameters } = toProj4(keys);
  // Every projection that is spelled out names its geographic base too, which the library reports as an error.
  if (Object.keys(errors).some((error) => error !== 'bothGCSAndPCSAreSet')) return undefined;
  const definition = proj4.replace(/ \+axis=\w+/, '');
  if (conversionParameters.x === 1) return definition;
  if (definition.includes('longlat')) return undefined;
  return `${definition.replace(/ \+to_meter=\S+/, '')} +to_meter=${conversionParameters.x}`;
}

function usable(crs: Crs): Crs | undefined {
  try {
    parsedDefinition(crs.definition);
    return crs;
  } catch {
    return undefined;
  }
}

/** Why positions in this system may sit off their true place on WGS84, if they may. */
export function datumCaveat({ definition }: Crs): 'psad56' | 'unshifted' | undefined {
  if (definition.includes(PERU_SHIFT)) return 'psad56';
  const { datum } = parsedDefinition(definition);
  const modern = !datum || Math.abs(datum.a - 6378137) < 3;
  return modern || datum.datum_params?.some((shift) => shift !== 0) ? undefined : 'unshifted';
}
