import type { Point } from '../../geo/position';
import { message, type Message } from '../../i18n/messages';
import type { ModelFile } from '../../model/project';
import type { Settings } from '../../model/settings';
import { excerpt, type Remark } from '../input-error';

/** What any reader of features hands over: shapes in the file's own coordinates, with their attributes. */

export type Shape =
  | { type: 'point'; point: Point; height?: number }
  | { type: 'line'; points: Point[]; heights?: number[] }
  | { type: 'area'; polygons: Point[][][]; height?: number };

export interface RawFeature {
  /** From 1, in the file's order; a table's is its row. The parts of one feature share it. */
  number: number;
  /** An id that the format keeps apart from the attributes. */
  ownId?: string;
  shape?: Shape;
  /** Its part of the whole feature, where that came in pieces. */
  share?: number;
  attributes: Record<string, unknown>;
}

export interface Layer {
  /** Its name in messages and choices: the file, then any entry, sheet or layer within it. */
  file: string;
  crsName?: string;
  features: RawFeature[];
  /** A table's shapes are in its columns. A drawing holds much that is no part of a network. */
  origin?: 'table' | 'drawing';
  /** For a table with no header: the column of each field, and whether easting and northing may be swapped. */
  positions?: { columns: Record<string, string>; unordered: boolean };
  /** The one that the file's separator implies. */
  decimalMark?: ',' | '.';
  /** Of the circles that stand for its points; lines are often trimmed to them. */
  radius?: number;
  /** Present when the file follows Rasante's own contract. */
  header?: { settings: Settings; name?: string; credit?: string; plainGrid?: string; modelFile?: ModelFile };
}

/** What one file gave, and what its reader passed over. */
export interface Layers {
  layers: Layer[];
  notes: Remark[];
}

const WITHIN = ' › ';

export const nameWithin = (file: string, part: string) => file + WITHIN + part;
export const isWithin = (name: string, file: string) => name === file || name.startsWith(file + WITHIN);
export const stemOf = (name: string) => name.replace(/\.[A-Za-z]\w{0,9}$/, '');

/** The names that lead to a layer, its own first, without folders or extensions. */
export const titlesOf = (file: string) =>
  file
    .split(WITHIN)
    .map((part) => stemOf(part.replace(/^.*[/\\]/s, '')))
    .reverse();

/** One layer for each group of a file; a file's only group takes the file's name if it has none. */
export function layersOf(
  file: string,
  groups: ReadonlyMap<string, RawFeature[]>,
  rest: Partial<Layer>,
): Layer[] {
  return [...groups].flatMap(([title, features]) => {
    const types = [...new Set(features.flatMap(({ shape }) => shape?.type ?? []))];
    const name = title ? nameWithin(file, title) : file;
    if (types.length < 2) return { ...rest, file: name, features };
    return types.map((type) => ({
      ...rest,
      file: `${name} ${{ point: '•', line: '╱', area: '▱' }[type]}`,
      features: features.filter(({ shape }) => (shape?.type ?? types[0]) === type),
    }));
  });
}

export function placeOf(number: number, id: unknown, origin?: Layer['origin']): Message {
  const named = typeof id === 'string' || typeof id === 'number';
  const keys =
    origin === 'table'
      ? (['place.tableRow', 'place.namedRow'] as const)
      : (['place.feature', 'place.namedFeature'] as const);
  return message(keys[Number(named)], { number: String(number), ...(named && { id: excerpt(id) }) });
}

export function mapShape(shape: Shape, move: (point: Point) => Point): Shape {
  if (shape.type === 'point') return { ...shape, point: move(shape.point) };
  if (shape.type === 'line') return { ...shape, points: shape.points.map(move) };
  return { ...shape, polygons: shape.polygons.map((rings) => rings.map((ring) => ring.map(move))) };
}

export function pointsOf(shape: Shape | undefined): Point[] {
  if (!shape) return [];
  return shape.type === 'point'
    ? [shape.point]
    : shape.type === 'line'
      ? shape.points
      : shape.polygons.flat(2);
}

/** Programs write 0 for a Z that they do not have. */
export const hasHeight = (shape: Shape | undefined) =>
  shape?.type === 'line' ? !!shape.heights?.some(Boolean) : !!shape?.height;

export const shapesOf = ({ features }: Layer) => new Set(features.flatMap(({ shape }) => shape?.type ?? []));

/** An even sample, for guesses that need not read everything. */
export function sampleOf<Item>(items: readonly Item[], most = 500): readonly Item[] {
  if (items.length <= most) return items;
  return Array.from({ length: most }, (_, i) => items[Math.floor((i * items.length) / most)]);
}

export const medianOf = (values: readonly number[]) => new Float64Array(values).sort().at(values.length >> 1);

/** The first few of a list, for a note. */
export function someOf(items: readonly (string | number)[]): string | Message {
  const list = items.slice(0, 8).map(excerpt).join(', ');
  return items.length > 8 ? message('note.more', { list, count: items.length - 8 }) : list;
}
