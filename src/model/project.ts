import type { Crs } from '../geo/crs';
import type { Position } from '../geo/position';
import type { Grid } from '../geo/terrain/grid';
import { NO_TERRAIN, type Terrain } from '../geo/terrain/terrain';
import type { Element, Key } from './elements';
import type { SavedDesign } from './saved-design';
import type { Settings } from './settings';

/** `design` sizes what is neither locked nor existing; `check` analyses everything as given. */
export type Mode = 'design' | 'check';

/** The parts of an imported EPANET file that Rasante does not edit, in the file's own units. */
export interface ModelFile {
  flowUnits: string;
  /** Metres of head in the file's unit of pressure. */
  pressureUnit: number;
  sections: readonly { name: string; lines: readonly string[] }[];
}

export const BACKDROP_KINDS = ['street', 'lot'] as const;

/** A line to draw over. A street is a centre line, along which a network can be laid out. */
export interface BackdropLine {
  kind: (typeof BACKDROP_KINDS)[number];
  name?: string;
  path: readonly Position[];
}

/** Another way of doing the same job, on the same terrain. */
export interface Alternative extends Pick<
  Project,
  'mode' | 'settings' | 'modelFile' | 'elements' | 'savedDesign'
> {
  name: string;
}

export interface ProjectFields {
  name: string;
  /** Whom the data is owed to. */
  credit: string;
  mode: Mode;
  settings: Settings;
  terrain: Terrain;
  /** Public elevation tiles fetched for the network, kept so that the design repeats offline. */
  onlineGrid: Grid | null;
  /** The system in which coordinates are shown and typed; null is the local UTM zone. */
  crs: Crs | null;
  modelFile: ModelFile | null;
  backdrop: readonly BackdropLine[];
  alternatives: readonly Alternative[];
  /** The design that the project was last saved with. No step of a design reads it. */
  savedDesign: SavedDesign | null;
}

/** Never changed in place: an edit makes a new project that shares the untouched elements. */
export interface Project extends ProjectFields {
  elements: ReadonlyMap<Key, Element>;
}

export const EMPTY_PROJECT: Project = {
  name: '',
  credit: '',
  mode: 'design',
  settings: {},
  terrain: NO_TERRAIN,
  onlineGrid: null,
  crs: null,
  modelFile: null,
  backdrop: [],
  alternatives: [],
  savedDesign: null,
  elements: new Map(),
};
