import proj4 from 'proj4';
import { isOnEarth, type Point, type Position } from './position';

/** A coordinate system, carrying its definition so that a saved project needs no look-up. */
export interface Crs {
  name: string;
  definition: string;
}

export interface Projection {
  toPoint(position: Position): Point;
  toPosition(point: Point): Position;
  inDegrees: boolean;
  metresPerUnit: number;
  /** The easting of a transverse Mercator's central meridian, in metres. */
  meridian?: number;
}

export const WGS84: Crs = { name: 'EPSG:4326', definition: '+proj=longlat +datum=WGS84' };

export const WEB_MERCATOR: Crs = {
  name: 'EPSG:3857',
  definition:
    '+proj=merc +a=6378137 +b=6378137 +lat_ts=0 +lon_0=0 +x_0=0 +y_0=0 +k=1 +units=m +nadgrids=@null',
};

export function utm(zone: number, south: boolean): Crs {
  return {
    name: `EPSG:${(south ? 32700 : 32600) + zone}`,
    definition: `+proj=utm +zone=${zone}${south ? ' +south' : ''} +datum=WGS84 +units=m`,
  };
}

export function utmAt([longitude, latitude]: Position): Crs {
  return utm((((Math.floor((longitude + 180) / 6) % 60) + 60) % 60) + 1, latitude < 0);
}

/** What proj4 has understood of a definition; its own types leave these out. */
interface Parsed {
  names: string[];
  to_meter?: number;
  a: number;
  es: number;
  rf?: number;
  /** Angles are in radians, and offsets in metres. */
  lat0?: number;
  lat1?: number;
  lat2?: number;
  long0?: number;
  k0?: number;
  x0?: number;
  y0?: number;
  datum?: { datum_type: number; datum_params?: number[]; a: number };
}

export function parsedDefinition(definition: string): Parsed {
  return proj4.Proj(definition) as unknown as Parsed;
}

const projections = new Map<string, Projection>();

/** Easting or longitude comes first whatever the official axis order. A failed conversion gives NaN. */
export function projectionOf({ definition }: Crs): Projection {
  let projection = projections.get(definition);
  if (!projection) {
    const converter = proj4(WGS84.definition, definition);
    const parsed = parsedDefinition(definition);
    const guarded = (way: 'forward' | 'inverse') => (pair: Point) => {
      if (definition === WGS84.definition) return pair;
      try {
        const [x, y] = converter[way]([pair[0], pair[1]]);
        return [x ?? NaN, y ?? NaN] as const;
      } catch {
        return [NaN, NaN] as const;
      }
    };
    projection = {
      toPoint: guarded('forward'),
      toPosition: guarded('inverse'),
      inDegrees: parsed.names.includes('longlat'),
      metresPerUnit: parsed.to_meter ?? 1,
      meridian: parsed.names.some((name) => name.endsWith('tmerc')) ? (parsed.x0 ?? 0) : undefined,
    };
    projections.set(definition, projection);
  }
  return projection;
}

/** A projection turns almost any pair into a place; these are the pairs that it was never meant for. */
export function isPossibleIn(crs: Crs, point: Point, position: Position): boolean {
  if (!isOnEarth(position)) return false;
  const projection = projectionOf(crs);
  if (projection.inDegrees) return isOnEarth(point);
  if (crs.definition.includes('+proj=utm')) {
    return point[0] > -200_000 && point[0] < 1_200_000 && point[1] > -1_000_000 && point[1] < 11_000_000;
  }
  if (Math.abs(point[0] * projection.metresPerUnit - (projection.meridian ?? NaN)) > 1_200_000) return false;
  const [x, y] = projection.toPoint(position);
  return Math.hypot(x - point[0], y - point[1]) < 5;
}

const PLAIN_GRID = 'local';

/** For coordinates that are nowhere on Earth. The map must put them somewhere, so their centre goes to 0°, 0°. */
export function plainGrid([x, y]: Point, metresPerUnit: number): Crs {
  const origin = `+x_0=${x * metresPerUnit} +y_0=${y * metresPerUnit} +to_meter=${metresPerUnit}`;
  return { name: PLAIN_GRID, definition: `+proj=tmerc +lat_0=0 +lon_0=0 +k=1 ${origin} +datum=WGS84` };
}

export const isPlainGrid = (crs: Crs | null | undefined) => crs?.name === PLAIN_GRID;
export const plainGridOf = (definition: string): Crs => ({ name: PLAIN_GRID, definition });
