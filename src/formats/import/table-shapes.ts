import type { Point } from '../../geo/position';
import { message } from '../../i18n/messages';
import { featuresOf } from '../geojson/shapes';
import { excerpt, InputError } from '../input-error';
import { Cells } from './cells';
import { columnsOf } from './column-samples';
import type { Reading } from './guess';
import { placeOf, type RawFeature } from './layer';
import { isBlank, roughNumber } from './numbers';

/** A table's rows with the shapes that their columns give. */
export function tableShapes(reading: Reading): RawFeature[] {
  const { layer, columns } = reading;
  const has = (...names: string[]) => names.every((name) => columns.has(name));
  if (!has('x', 'y') && !has('from', 'to') && !has('wkt') && !has('x_up', 'y_up', 'x_down', 'y_down'))
    throw new InputError(
      layer.file,
      message('error.noPlace', { list: excerpt(columnsOf(layer).join(', ')) }),
    );
  const cells = new Cells(reading);

  return layer.features.flatMap((feature) => {
    const cell = (name: string) => feature.attributes[columns.get(name)?.[0] ?? ''];
    const refuse = (name: string) =>
      new InputError(
        layer.file,
        message('error.notNumber', { name: excerpt(columns.get(name)?.[0]), value: excerpt(cell(name)) }),
        placeOf(feature.number, cell('id'), 'table'),
      );
    const pointAt = (...names: [string, string]): Point | undefined => {
      const [x, y] = names.map((name) => {
        const value = isBlank(cell(name))
          ? undefined
          : (degreesOf(String(cell(name))) ?? cells.number(name, columns.get(name)?.[0] ?? '', cell(name)));
        if (value !== undefined && !Number.isFinite(value)) throw refuse(name);
        return value;
      });
      return x === undefined || y === undefined ? undefined : [x, y];
    };
    if (!isBlank(cell('wkt'))) return featuresOf(layer.file, feature, geometryOfWkt(String(cell('wkt'))));
    const [start, end] = has('x_up') ? [pointAt('x_up', 'y_up'), pointAt('x_down', 'y_down')] : [];
    if (start && end) return { ...feature, shape: { type: 'line', points: [start, end] } };
    const point = has('x') && (isBlank(cell('from')) || isBlank(cell('to'))) ? pointAt('x', 'y') : undefined;
    return { ...feature, shape: point && { type: 'point', point } };
  });
}

/** Degrees, minutes and seconds, as in 11°29'42.5"S. O is west in Spanish and Portuguese. */
function degreesOf(text: string): number | undefined {
  const [, sign, degrees, minutes, seconds = '0', side] =
    /^(-?)(\d+) ?[°º] ?([\d.,]+) ?['’′] ?(?:([\d.,]+) ?(?:["”″]|''))? ?([NSEWOL]?)$/i.exec(text) ?? [];
  if (!degrees) return undefined;
  return (
    (sign || /[SWO]/i.test(side) ? -1 : 1) *
    (Number(degrees) + roughNumber(minutes) / 60 + roughNumber(seconds) / 3600)
  );
}

const WKT_TYPES = ['Point', 'LineString', 'Polygon'].flatMap((type) => [type, `Multi${type}`]);

/** Well-known text differs from GeoJSON's coordinates only in its punctuation. */
function geometryOfWkt(text: string): unknown {
  const [, word = '', tag = '', body = ''] =
    /^(?:SRID=\d+;)?([a-z]+?) ?(ZM|Z|M)? ?(\(.*|EMPTY)$/is.exec(text.trim()) ?? [];
  const type = WKT_TYPES.find((known) => known.toLowerCase() === word.toLowerCase());
  if (/^EMPTY/i.test(body)) return null;
  try {
    const json = body
      .replace(/[^(),]+/g, (vertex) =>
        vertex.trim()
          ? JSON.stringify(
              vertex
                .trim()
                .split(/\s+/)
                .slice(0, /^m$/i.test(tag) ? 2 : 3),
            )
          : '',
      )
      .replaceAll('(', '[')
      .replaceAll(')', ']');
    const nested = JSON.parse(json) as unknown[][];
    const coordinates =
      type === 'Point' ? nested[0] : type === 'MultiPoint' ? nested.map((one) => one.flat()) : nested;
    return { type, coordinates };
  } catch {
    return { type };
  }
}
