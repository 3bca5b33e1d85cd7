import type { Crs } from '../../geo/crs';
import { LINK_KINDS, LOAD_KINDS, NODE_KINDS } from '../../model/kinds';
import { BACKDROP_KINDS } from '../../model/project';
import type { System } from '../../model/systems';

/** What a layer's features are, unless they say otherwise. */
export const ROLES = [
  ...NODE_KINDS,
  ...LINK_KINDS,
  ...LOAD_KINDS,
  ...BACKDROP_KINDS,
  'terrain',
  'skip',
] as const;
export type Role = (typeof ROLES)[number];

export const HEIGHTS = ['ground', 'invert', 'ignore'] as const;
export type Heights = (typeof HEIGHTS)[number];

/** Pipe ends this close, in metres, are one place, unless the user says otherwise. */
export const JOIN_TOLERANCE = 0.1;
export const WIDEST_TOLERANCE = 25;

/** Says which column a field is read from; null says from none. With no file, it holds for every layer that has the column. */
export interface FieldChoice {
  name: string;
  column: string | null;
  file?: string;
}

export interface UnitChoice {
  name: string;
  unit: string;
  file?: string;
}

export interface LayerChoice {
  role?: Role;
  /** Beats the one that the file names. */
  crs?: Crs;
  heights?: Heights;
}

export interface Progress {
  step: 'reading' | 'placing' | 'joining';
  file?: string;
  /** From 0 to 1, within the step. */
  done: number;
}
export type OnProgress = (progress: Progress) => void;

/** Whatever is left out is guessed. */
export interface ImportOptions {
  /** For files that name none, or one in which they cannot lie. */
  crs?: Crs;
  fields?: readonly FieldChoice[];
  units?: readonly UnitChoice[];
  /** By the layer's whole name, or by its own part of that. */
  layers?: Readonly<Record<string, LayerChoice | undefined>>;
  /** What unlabelled lines are. */
  network?: System;
  /** Lines are pipes, whatever their name, if nothing else is. */
  needsPipes?: boolean;
  /** What Z coordinates are. */
  heights?: Heights;
  tolerance?: number;
  /** Files whose features are built already. */
  existingFiles?: readonly string[];
  /** Files of surveyed levels or contours. */
  terrainFiles?: readonly string[];
  /** Files of streets and lots. */
  backdropFiles?: readonly string[];
  /** Files that hold the streets to lay out, and those that hold the buildings to serve. */
  streetFiles?: readonly string[];
  buildingFiles?: readonly string[];
  onProgress?: OnProgress;
}

export const isAmong = <K extends string>(kinds: readonly K[], kind: string | undefined): kind is K =>
  kinds.includes(kind as K);
