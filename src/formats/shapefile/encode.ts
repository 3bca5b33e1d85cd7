import type { Geometry } from 'geojson';
import { boundsOf, type Point } from '../../geo/position';
import { cutToBytes } from '../fitted-names';
import { encodeText } from '../text';

/** The bytes of a shapefile, after Esri's technical description of 1998. */

const TYPES: Readonly<Record<string, number>> = { Point: 1, LineString: 3, Polygon: 5, MultiPolygon: 5 };
export const LONGEST_TEXT = 254;

function partsOf(geometry: Geometry): Point[][] {
  const ring = (points: Point[], i: number) => {
    const turn = points.reduce(
      (sum, [x, y], at) => sum + (at && (x - points[at - 1][0]) * (y + points[at - 1][1])),
      0,
    );
    // An outline runs clockwise, and a hole the other way.
    return turn > 0 === (i === 0) ? points : points.toReversed();
  };
  const { type, coordinates } = geometry as { type: string; coordinates: unknown };
  if (type === 'Point' || type === 'LineString')
    return [type === 'Point' ? [coordinates as Point] : (coordinates as Point[])];
  return ((type === 'Polygon' ? [coordinates] : coordinates) as Point[][][]).flatMap((rings) =>
    rings.map(ring),
  );
}

/** All of one kind of shape. */
export function encodeShapes(geometries: readonly Geometry[]): { shp: Uint8Array; shx: Uint8Array } {
  const type = TYPES[geometries[0].type];
  const shapes = geometries.map(partsOf);
  const sizes = shapes.map((parts) => (type === 1 ? 20 : 44 + 4 * parts.length + 16 * parts.flat().length));
  const [shp, shx] = [sizes.reduce((sum, size) => sum + size + 8, 100), 100 + 8 * shapes.length].map(
    (size) => new DataView(new ArrayBuffer(size)),
  );
  const doubles = (view: DataView, at: number, values: readonly number[] = []) =>
    values.forEach((value, i) => view.setFloat64(at + 8 * i, value, true));
  for (const view of [shp, shx]) {
    view.setInt32(0, 9994);
    view.setInt32(24, view.byteLength / 2);
    view.setInt32(28, 1000, true);
    view.setInt32(32, type, true);
    doubles(view, 36, boundsOf(shapes.flat(2)));
  }
  let at = 100;
  for (const [i, parts] of shapes.entries()) {
    const points = parts.flat();
    shx.setInt32(100 + 8 * i, at / 2);
    shx.setInt32(104 + 8 * i, sizes[i] / 2);
    shp.setInt32(at, i + 1);
    shp.setInt32(at + 4, sizes[i] / 2);
    shp.setInt32(at + 8, type, true);
    if (type !== 1) {
      doubles(shp, at + 12, boundsOf(points));
      const starts = parts.map((_, part) => parts.slice(0, part).flat().length);
      [parts.length, points.length, ...starts].forEach((value, j) =>
        shp.setInt32(at + 44 + 4 * j, value, true),
      );
    }
    at += 8 + sizes[i];
    doubles(shp, at - 16 * points.length, points.flat());
  }
  return { shp: new Uint8Array(shp.buffer), shx: new Uint8Array(shx.buffer) };
}

/** A column is numeric or logical only if all its values are. Lists become JSON. */
export function encodeTable(columns: readonly { name: string; values: readonly unknown[] }[]): Uint8Array {
  const fields = columns.map(({ name, values }) => {
    const known = values.filter((value) => value !== null && value !== undefined);
    const isNumber = known.every((value) => typeof value === 'number' && Math.abs(value) < 1e14);
    const type = isNumber ? 'N' : known.every((value) => typeof value === 'boolean') ? 'L' : 'C';
    const decimals = isNumber
      ? known.reduce<number>(
          (most, value) => Math.max(most, /\.(\d*?)0*$/.exec(Number(value).toFixed(9))?.[1].length ?? 0),
          0,
        )
      : 0;
    const textOf = (value: unknown) =>
      type === 'N'
        ? Number(value).toFixed(decimals)
        : type === 'L'
          ? value
            ? 'T'
            : 'F'
          : cutToBytes(
              typeof value === 'string' ? value.replaceAll('\0', ' ') : JSON.stringify(value),
              LONGEST_TEXT,
            );
    const cells = values.map((value) =>
      encodeText(value === null || value === undefined ? '' : textOf(value)),
    );
    return {
      name,
      type,
      decimals,
      cells,
      width: cells.reduce((most, { length }) => Math.max(most, length), 1),
    };
  });
  const count = columns[0].values.length;
  const start = 33 + 32 * fields.length;
  const width = fields.reduce((sum, field) => sum + field.width, 1);
  const bytes = new Uint8Array(start + count * width + 1).fill(0x20, start);
  const view = new DataView(bytes.buffer);
  bytes.set([3, 100, 1, 1]);
  view.setUint32(4, count, true);
  view.setUint16(8, start, true);
  view.setUint16(10, width, true);
  let offset = 1;
  for (const [i, field] of fields.entries()) {
    bytes.set(encodeText(field.name), 32 + 32 * i);
    bytes.set([field.type.charCodeAt(0), 0, 0, 0, 0, field.width, field.decimals], 43 + 32 * i);
    field.cells.forEach((cell, row) =>
      bytes.set(cell, start + row * width + offset + (field.type === 'N' ? field.width - cell.length : 0)),
    );
    offset += field.width;
  }
  [bytes[start - 1], bytes[bytes.length - 1]] = [13, 26];
  return bytes;
}
