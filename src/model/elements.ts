import type { Position } from '../geo/position';
import { FIELDS } from './field-table';
import type { Attributes, Lockable } from './fields';
import type { LinkKind, LoadKind, NodeKind } from './kinds';

/** Elements refer to each other by key. The label that a user sees is `id`. Their inputs are in the table of fields. */
export type Key = number;

interface Common {
  key: Key;
  id: string;
  /** Names, as in GeoJSON, of the properties that design must keep. */
  locked?: readonly string[];
  /** Properties of an imported feature that Rasante does not know; they are written back. */
  extra?: Readonly<Record<string, unknown>>;
}

export interface Node extends Common, Attributes<'node'> {
  kind: NodeKind;
  position: Position;
  /** A level that an earlier run took from terrain. It serves until terrain covers the node again. */
  lastGround?: { level: number; source: 'carried' | 'online' };
}

export interface Link extends Common, Attributes<'link'> {
  kind: LinkKind;
  from: Key;
  to: Key;
  bends: readonly Position[];
}

/** Closed rings: the outline, then any holes. */
export type Polygon = readonly (readonly Position[])[];

export interface Load extends Common, Attributes<'load'> {
  kind: LoadKind;
  shape: { point: Position } | { polygons: readonly Polygon[] };
}

export type Element = Node | Link | Load;

export const isNode = (element: Element): element is Node => 'position' in element;
export const isLink = (element: Element): element is Link => 'from' in element;
export const isLoad = (element: Element): element is Load => 'shape' in element;

export function isLocked(element: Element, field: Lockable): boolean {
  return element.locked?.includes(FIELDS[field].name) ?? false;
}

export function withLock<E extends Element>(element: E, field: Lockable, locked: boolean): E {
  const names = (element.locked ?? []).filter((name) => name !== FIELDS[field].name);
  if (locked) names.push(FIELDS[field].name);
  return { ...element, locked: names.length ? names : undefined };
}

export function positionsOfLoad({ shape }: Load): readonly Position[] {
  return 'point' in shape ? [shape.point] : shape.polygons.flat(2);
}
