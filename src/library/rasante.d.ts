/** Rasante's engine for other programs. Only what is declared here is public. */

import type { Inputs, Kind, Results, Rule, Settings } from './contract.js';

export type { Inputs, Kind, Results, Rule, Settings };

export interface File {
  /** Its extension says what it is. */
  name: string;
  bytes: Uint8Array;
}

export type Language = 'es' | 'en';

/** A network with its terrain and settings. Its inside is not public; write it as GeoJSON to look at it. */
export interface Project {
  readonly name: string;
}

export interface ReadOptions {
  /** For files that name no coordinate system, as in `EPSG:32718`. */
  crs?: string;
  /** As in a settings file. They override those of the inputs. */
  settings?: Settings | object;
  /** The names of the files that hold streets to lay out along, and of those that hold buildings to serve. */
  streets?: readonly string[];
  buildings?: readonly string[];
  language?: Language;
}

export interface Finding {
  /** A later release may add rules. */
  rule: Rule | (string & {});
  severity: 'fail' | 'warn';
  /** The element's id; undefined if it concerns the whole project. */
  id?: string;
  message: string;
}

interface Identity {
  id: string;
  kind: Kind;
  /** The ids of a link's nodes. */
  from?: string;
  to?: string;
  /** The names of the properties that design must keep. */
  locked?: readonly string[] | null;
}

/** An element under the names of Rasante's GeoJSON. It also has its works' results and its file's other attributes. */
export type Element = Identity & Inputs & Results & Record<string, unknown>;

/** The properties to set on the element of that id. Null clears one. */
export type Edit = Pick<Identity, 'id'> & Partial<Identity> & Inputs;

export interface Design {
  project: Project;
  /** No rule fails. */
  passes: boolean;
  findings: Finding[];
  /** The budget's total, in the project's currency. */
  total: number;
  /** Every element with its inputs and results. The list is built on first use. */
  elements: Element[];
  /** Any document that the command line writes, by its extension, as in `.pdf`. */
  write(extension: string): Promise<Uint8Array>;
}

export interface DesignOptions {
  /** `check` analyses the network as given. */
  mode?: 'design' | 'check';
  /** An earlier design whose work is reused. The result equals that of a full design. */
  previous?: Design;
  /** The default is the point under Peru's codes, and otherwise the language's mark. */
  decimal?: 'point' | 'comma';
  language?: Language;
}

/** A place, in degrees of WGS84. */
export type Place = readonly [longitude: number, latitude: number];

export interface LayoutOptions {
  /** Which networks to lay out. By default there are sewers, and water mains only if a tank is given. */
  sewers?: boolean;
  water?: boolean;
  /** New ones, beside those that the project has. With none at all, they are suggested. */
  outfalls?: readonly Place[];
  tanks?: readonly Place[];
  /** By default, every street is served unless there are buildings or service areas. */
  serve?: 'streets' | 'buildings';
  /** Street ends this near another street, in metres, are joined to it. */
  gap?: number;
  /** What a station costs beyond its well, pumps and main. It only weighs in the choice. */
  stationAllowance?: number;
  /** Scales the search; 0 gives the shortest-path tree. */
  effort?: number;
  language?: Language;
}

export interface OptimiseOptions {
  /** Scales the search. The same project, effort and seed give the same sizes. */
  effort?: number;
  seed?: number;
  language?: Language;
}

/** Bad input. Its message names the file, the place, the cause and the cure. */
export class RasanteError extends Error {}

/** Reads any files that Rasante imports into one project, with notes on what was assumed or left out. */
export function read(
  files: readonly File[],
  options?: ReadOptions,
): Promise<{ project: Project; notes: string[] }>;

export function design(project: Project, options?: DesignOptions): Promise<Design>;

/** A new project with those properties set. The one that is given stays as it was. */
export function edit(project: Project, edits: readonly Edit[], options?: { language?: Language }): Project;

/** A new project with networks laid out along its streets, and notes on what was left unserved. */
export function layOut(
  project: Project,
  options?: LayoutOptions,
): Promise<{ project: Project; notes: string[] }>;

/** A new project with the cheapest water mains that the search finds. `design` keeps them while they hold. */
export function optimise(project: Project, options?: OptimiseOptions): Promise<Project>;
