import type { Point } from '../../geo/position';
import { message, type Message } from '../../i18n/words';
import type { ModelFile } from '../../model/project';
import type { Settings } from '../../model/settings';
import { excerpt } from '../input-error';

/** What any reader of features hands over: shapes in the file's own coordinates, with their attributes. */

export type Shape =
  | { type: 'point'; point: Point; height?: number }
  | { type: 'line'; points: Point[]; height?: number }
  | { type: 'area'; polygons: Point[][][] };

export interface RawFeature {
  /** From 1, in the file's order. */
  number: number;
  /** An id that the format keeps apart from the attributes. */
  ownId?: string;
  shape?: Shape;
  attributes: Record<string, unknown>;
}

export interface Layer {
  file: string;
  crsName?: string;
  features: RawFeature[];
  /** Present when the file follows Rasante's own contract. */
  header?: { settings: Settings; name?: string; credit?: string; plainGrid?: string; modelFile?: ModelFile };
}

export function placeOf(number: number, id: unknown): Message {
  return typeof id === 'string' || typeof id === 'number'
    ? message('place.namedFeature', { number: String(number), id: excerpt(id) })
    : message('place.feature', { number: String(number) });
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

/** The first few of a list, for a note. */
export function someOf(items: readonly (string | number)[]): string | Message {
  const list = items.slice(0, 8).map(excerpt).join(', ');
  return items.length > 8 ? message('note.more', { list, count: items.length - 8 }) : list;
}
