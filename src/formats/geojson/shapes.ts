import { chained } from '../../geo/chain';
import type { Point } from '../../geo/position';
import { message, type Message } from '../../i18n/messages';
import { isRecord } from '../../model/settings';
import { placeOf, type RawFeature, type Shape } from '../import/layer';
import { excerpt, InputError } from '../input-error';

type Vertex = readonly [x: number, y: number, z?: number];

/** A GeoJSON geometry as one feature, or as several where it is in separate pieces. */
export function featuresOf(file: string, feature: RawFeature, geometry: unknown): RawFeature[] {
  const refuse = (cause: Message) =>
    new InputError(file, cause, placeOf(feature.number, feature.attributes.id ?? feature.ownId));
  const shapes = readShapes(geometry, refuse);
  if (shapes.length < 2) return [{ ...feature, shape: shapes[0] }];
  const sizes = shapes.map((shape) => (shapes.every(({ type }) => type === 'line') ? drawnLength(shape) : 1));
  const total = sizes.reduce((a, b) => a + b);
  return shapes.map((shape, i) => ({
    ...feature,
    shape,
    share: total ? sizes[i] / total : 1 / shapes.length,
  }));
}

/** In the file's own units. */
export function drawnLength(shape: Shape | undefined): number {
  const points = shape?.type === 'line' ? shape.points : [];
  return points.reduce(
    (sum, [x, y], i) => sum + (i && Math.hypot(x - points[i - 1][0], y - points[i - 1][1])),
    0,
  );
}

const flat = ([x, y]: Vertex): Point => [x, y];
const same = (a: Vertex, b: Vertex) => a[0] === b[0] && a[1] === b[1];
const pointShape = (vertex: Vertex): Shape => ({ type: 'point', point: flat(vertex), height: vertex[2] });

export const lineShape = (vertices: readonly Vertex[]): Shape => ({
  type: 'line',
  points: vertices.map(flat),
  heights: vertices.some(([, , z]) => z !== undefined) ? vertices.map(([, , z]) => z ?? NaN) : undefined,
});

function readShapes(geometry: unknown, refuse: (cause: Message) => InputError): Shape[] {
  if (geometry === null || geometry === undefined) return [];
  const { type, coordinates, geometries } = isRecord(geometry) ? geometry : ({} as Record<string, unknown>);
  if (type === 'GeometryCollection' && Array.isArray(geometries)) {
    const shapes = geometries.flatMap((part) => readShapes(part, refuse));
    const lines = shapes.flatMap((shape) =>
      shape.type === 'line' ? [shape.points.map((point, i): Vertex => [...point, shape.heights?.[i]])] : [],
    );
    return [...chained(lines).map(lineShape), ...shapes.filter((shape) => shape.type !== 'line')];
  }
  const invalid = () => refuse(message('error.coordinates', { type: excerpt(type ?? 'geometry') }));
  const list = <T>(value: unknown, least: number, read: (item: unknown) => T): T[] => {
    if (!Array.isArray(value) || value.length < least) throw invalid();
    return value.map(read);
  };
  const vertex = (value: unknown): Vertex => {
    const [x, y, z] = list(value, 2, (item) =>
      typeof item === 'string' && item.trim() ? Number(item) : item,
    );
    if (typeof x !== 'number' || typeof y !== 'number' || !Number.isFinite(x + y)) throw invalid();
    return [x, y, typeof z === 'number' && Number.isFinite(z) ? z : undefined];
  };
  // A line of one vertex is a pipe of no length, and is reported as one.
  const line = (value: unknown) => {
    const vertices = list(value, 1, vertex);
    return vertices.length > 1 ? vertices : [vertices[0], vertices[0]];
  };
  const ring = (value: unknown) => {
    const points = list(value, 3, vertex);
    const closed = same(points[0], points[points.length - 1]) ? points : [...points, points[0]];
    if (closed.length < 4) throw invalid();
    return closed;
  };
  const polygon = (value: unknown) => list(value, 1, ring);
  const area = (polygons: Vertex[][][]): Shape[] => [
    {
      type: 'area',
      polygons: polygons.map((rings) => rings.map((one) => one.map(flat))),
      height: polygons[0][0][0][2],
    },
  ];

  if (Array.isArray(coordinates) && !coordinates.length) return [];
  switch (type) {
    case 'Point':
      return [pointShape(vertex(coordinates))];
    case 'MultiPoint':
      return list(coordinates, 1, vertex).map(pointShape);
    case 'LineString':
      return [lineShape(line(coordinates))];
    case 'MultiLineString':
      return chained(list(coordinates, 1, line)).map(lineShape);
    case 'Polygon':
      return area([polygon(coordinates)]);
    case 'MultiPolygon':
      return area(list(coordinates, 1, polygon));
    default:
      throw invalid();
  }
}
