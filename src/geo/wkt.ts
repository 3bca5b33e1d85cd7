import { parsedDefinition, type Crs } from './crs';
import { LISTED_CRS } from './crs-list';

const DEGREES = 180 / Math.PI;
/** As a .prj names them. */
const DATUMS: Readonly<Record<string, string | undefined>> = {
  PSAD56: 'Provisional_South_American_Datum_1956',
  SAD69: 'South_American_Datum_1969',
  NAD83: 'North_American_Datum_1983',
  ETRS89: 'European_Terrestrial_Reference_System_1989',
};

/** A system as well-known text, for a .prj. Undefined for a projection that is not spelt out here. */
export function wktOf({ name, definition }: Crs): string | undefined {
  if (!definition.startsWith('+')) return definition;
  const parsed = parsedDefinition(definition);
  if (/\+pm=/.test(definition)) return undefined;
  const title = LISTED_CRS.find(({ code }) => code === name)?.title ?? name.replace(/["[\]]/g, '');
  const code = /^EPSG:(\d+)$/.exec(name)?.[1];
  const authority = code ? `,AUTHORITY["EPSG","${code}"]` : '';
  const geographic = geographicPart(title, definition, parsed);
  if (parsed.names.includes('longlat')) return `${geographic}${authority}]`;
  const projection = projectionPart(parsed);
  return projection && `PROJCS["${title}",${geographic}],${projection}${authority}]`;
}

type Parsed = ReturnType<typeof parsedDefinition>;

/** Its closing bracket is left off, so that an authority can follow. */
function geographicPart(title: string, definition: string, { a, rf, es }: Parsed): string {
  const isWgs84 = /\+datum=WGS84|\+nadgrids=@null/.test(definition);
  const [base] = isWgs84 ? ['WGS 84'] : title.split(' / ');
  const shift = /\+towgs84=(\S+)/.exec(definition)?.[1].split(',') ?? [];
  const spheroid = isWgs84
    ? '"WGS 84",6378137,298.257223563'
    : `"${base}",${a},${rf ?? 1 / (1 - Math.sqrt(1 - es))}`;
  const toWgs84 = shift.some(Number) ? `,TOWGS84[${[...shift, 0, 0, 0, 0].slice(0, 7).join()}]` : '';
  const datum = isWgs84 ? 'WGS_1984' : (DATUMS[base] ?? base.replace(/\W/g, '_'));
  return `GEOGCS["${base}",DATUM["${datum}",SPHEROID[${spheroid}]${toWgs84}],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]`;
}

function projectionPart(parsed: Parsed): string | undefined {
  const {
    names,
    lat0 = 0,
    lat1 = 0,
    lat2 = lat1,
    long0 = 0,
    k0 = 1,
    x0 = 0,
    y0 = 0,
    to_meter: unit = 1,
  } = parsed;
  const degrees = (radians: number) => Number((radians * DEGREES).toFixed(11));
  const origin = { latitude_of_origin: degrees(lat0), central_meridian: degrees(long0) };
  const isTransverse = names.some((one) => one === 'utm' || one.endsWith('tmerc'));
  if (!isTransverse && !(names.includes('lcc') && k0 === 1)) return undefined;
  const own = isTransverse
    ? { ...origin, scale_factor: k0 }
    : { standard_parallel_1: degrees(lat1), standard_parallel_2: degrees(lat2), ...origin };
  const parameters = Object.entries({ ...own, false_easting: x0 / unit, false_northing: y0 / unit }).map(
    ([key, value]) => `PARAMETER["${key}",${value}]`,
  );
  const method = isTransverse ? 'Transverse_Mercator' : 'Lambert_Conformal_Conic_2SP';
  return `PROJECTION["${method}"],${parameters.join()},UNIT["${unit === 1 ? 'metre' : 'foot'}",${unit}]`;
}
