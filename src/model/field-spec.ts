import type { Kind } from './kinds';
import type { Works } from './works';

export type Family = 'node' | 'link' | 'load';

export const VALVE_TYPES = ['prv', 'psv', 'pbv', 'fcv', 'tcv', 'gpv', 'pcv'] as const;
export type ValveType = (typeof VALVE_TYPES)[number];

/** Points of flow and head. */
export type PumpCurve = readonly (readonly [flow: number, head: number])[];

export interface DemandCategory {
  base: number;
  pattern?: string;
  name?: string;
}

/** What an EPANET file says of an element beyond what Rasante edits. */
export interface FromModel {
  /** The id by which the file's controls and other lines know it. */
  id: string;
  demands?: readonly DemandCategory[];
  /** The end of its line, as written. */
  rest?: string;
  comment?: string;
}

/** The value that each type of field holds. */
export interface FieldValues {
  number: number;
  flag: boolean;
  text: string;
  valveType: ValveType;
  curve: PumpCurve;
  classes: readonly (readonly [start: number, material: string])[];
  works: Works;
  origin: FromModel;
}

interface Described {
  /** Its name in GeoJSON and the other files. */
  name: string;
  on: readonly Family[];
  /** Design chooses it unless it is locked. A value whose lock is required is a result too, and counts only while locked. */
  lock?: 'optional' | 'required';
  /** The kinds whose inspector lists it among its inputs. A row that needs a note of its own is written by hand instead. */
  form?: readonly Kind[];
  /** The tables that have a column for it, each named by its plain kind. */
  table?: readonly ('manhole' | 'sewer' | 'junction' | 'water')[];
}

export interface NumberSpec extends Described {
  type: 'number';
  /** What it can be at all, in SI. Files and typed values meet the same bounds. */
  range: readonly [min: number, max: number];
  /** The name of the unit in which it is shown. */
  unit: string;
  /** How many of the file's unit make one SI unit, if not 1. */
  perSi?: number;
  whole?: boolean;
  /** It is shared out by length when a pipe is split, and added up when elements merge. */
  extensive?: boolean;
}

export type FieldSpec = NumberSpec | (Described & { type: Exclude<keyof FieldValues, 'number'> });
