import * as v from 'valibot';
import type { Point } from '../../geo/position';
import { message, type Message } from '../../i18n/words';
import { isRecord, SETTINGS } from '../../model/settings';
import { placeOf, type Layer, type RawFeature, type Shape } from '../import/layer';
import { excerpt, InputError, nearestName, type InputFile } from '../input-error';
import { readJson } from '../json';
import { modelFileSchema } from '../model-schemas';
import { readSettings } from '../settings';

export const GEOJSON_VERSION = 1;

export function readGeoJson(file: InputFile): Layer {
  const json = readJson(file);
  const features = isRecord(json) && (json.type === 'Feature' ? [json] : json.features);
  if (!isRecord(json) || !Array.isArray(features))
    throw new InputError(file.name, message('error.notGeoJson'));
  return {
    file: file.name,
    crsName: crsNameOf(json.crs),
    header: headerOf(file.name, json.rasante),
    features: features.map((feature, i) => readFeature(file.name, feature, i + 1)),
  };
}

/** RFC 7946 dropped the member, but GDAL and QGIS still write it for projected data. */
function crsNameOf(crs: unknown): string | undefined {
  if (crs === undefined || crs === null) return undefined;
  const { name, code } =
    isRecord(crs) && isRecord(crs.properties) ? crs.properties : { name: crs, code: undefined };
  return typeof name === 'string' ? name : code ? `EPSG:${excerpt(code)}` : excerpt(crs);
}

function headerOf(file: string, member: unknown): Layer['header'] {
  if (member === undefined || member === null) return undefined;
  if (!isRecord(member))
    throw new InputError(
      file,
      message('error.settingGroup', { choices: 'version, settings' }),
      message('place.setting', { path: 'rasante' }),
    );
  const known = ['version', 'settings', 'name', 'credit', 'results', 'plain_grid', 'epanet'];
  const stray = Object.keys(member).find((key) => !known.includes(key));
  const { version = GEOJSON_VERSION, settings, name, credit } = member;
  if (Number(version) !== GEOJSON_VERSION) {
    throw new InputError(
      file,
      message('error.version', { version: excerpt(version), known: GEOJSON_VERSION }),
    );
  }
  if (stray !== undefined) {
    const nearest = Object.hasOwn(SETTINGS.members, stray) ? `settings.${stray}` : nearestName(stray, known);
    throw new InputError(
      file,
      message('error.unknownSetting', { nearest }),
      message('place.setting', { path: `rasante.${excerpt(stray)}` }),
    );
  }
  const text = (value: unknown) => (typeof value === 'string' ? value : undefined);
  const model = v.safeParse(v.optional(modelFileSchema), member.epanet);
  if (!model.success) throw new InputError(file, message('error.notShape', { name: 'rasante.epanet' }));
  return {
    settings: readSettings(file, settings ?? {}),
    name: text(name),
    credit: text(credit),
    plainGrid: text(member.plain_grid),
    modelFile: model.output,
  };
}

function readFeature(file: string, feature: unknown, number: number): RawFeature {
  const attributes =
    isRecord(feature) && ('geometry' in feature || 'properties' in feature) && (feature.properties ?? {});
  if (!isRecord(feature) || !isRecord(attributes))
    throw new InputError(file, message('error.notFeature'), placeOf(number, undefined));
  const ownId =
    typeof feature.id === 'string' || typeof feature.id === 'number' ? String(feature.id) : undefined;
  const refuse = (cause: Message) => new InputError(file, cause, placeOf(number, attributes.id ?? ownId));
  return { number, ownId, attributes, shape: readShape(feature.geometry, refuse) };
}

function readShape(geometry: unknown, refuse: (cause: Message) => InputError): Shape | undefined {
  if (geometry === null || geometry === undefined) return undefined;
  const { type, coordinates, geometries } = isRecord(geometry) ? geometry : ({} as Record<string, unknown>);
  if (type === 'GeometryCollection' && Array.isArray(geometries)) {
    const only: unknown = geometries.length === 1 && geometries[0];
    return isRecord(only) && only.type !== type ? readShape(only, refuse) : undefined;
  }
  const invalid = () => refuse(message('error.coordinates', { type: excerpt(type ?? 'geometry') }));
  let height: number | undefined;
  const list = <T>(value: unknown, least: number, read: (item: unknown) => T): T[] => {
    if (!Array.isArray(value) || value.length < least) throw invalid();
    return value.map(read);
  };
  const point = (value: unknown): Point => {
    const [x, y, z] = list(value, 2, (item) =>
      typeof item === 'string' && item.trim() ? Number(item) : item,
    );
    if (typeof x !== 'number' || typeof y !== 'number' || !Number.isFinite(x + y)) throw invalid();
    if (typeof z === 'number') height ||= z;
    return [x, y];
  };
  const line = (value: unknown) => list(value, 2, point);
  const ring = (value: unknown) => {
    const points = list(value, 3, point);
    const closed = same(points[0], points[points.length - 1]) ? points : [...points, points[0]];
    if (closed.length < 4) throw invalid();
    return closed;
  };
  const polygon = (value: unknown) => list(value, 1, ring);

  if (Array.isArray(coordinates) && !coordinates.length) return undefined;
  switch (type) {
    case 'Point':
      return { type: 'point', point: point(coordinates), height };
    case 'MultiPoint': {
      const points = list(coordinates, 1, point);
      if (points.length > 1) throw refuse(message('error.manyPoints'));
      return { type: 'point', point: points[0], height };
    }
    case 'LineString':
      return { type: 'line', points: line(coordinates), height };
    case 'MultiLineString': {
      const parts = list(coordinates, 1, line);
      if (parts.some((part, i) => i && !same(part[0], parts[i - 1][parts[i - 1].length - 1]))) {
        throw refuse(message('error.brokenLine'));
      }
      return { type: 'line', points: parts.flatMap((part, i) => part.slice(i ? 1 : 0)), height };
    }
    case 'Polygon':
      return { type: 'area', polygons: [polygon(coordinates)] };
    case 'MultiPolygon':
      return { type: 'area', polygons: list(coordinates, 1, polygon) };
    default:
      throw invalid();
  }
}

const same = (a: Point, b: Point) => a[0] === b[0] && a[1] === b[1];
