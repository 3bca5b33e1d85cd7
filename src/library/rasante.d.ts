/** Rasante's engine for other programs. Only what is declared here is public. */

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
  settings?: object;
  language?: Language;
}

export interface Finding {
  rule: string;
  severity: 'fail' | 'warn';
  /** The element's id; undefined if it concerns the whole project. */
  id?: string;
  message: string;
}

export interface Design {
  project: Project;
  /** No rule fails. */
  passes: boolean;
  findings: Finding[];
  /** The budget's total, in the project's currency. */
  total: number;
  /** Every element with its inputs and results, under the names of Rasante's GeoJSON. */
  elements: Record<string, unknown>[];
  /** Any document that the command line writes, by its extension, as in `.pdf`. */
  write(extension: string): Promise<Uint8Array>;
}

export interface DesignOptions {
  /** `check` analyses the network as given. */
  mode?: 'design' | 'check';
  /** The default is the point under Peru's codes, and otherwise the language's mark. */
  decimal?: 'point' | 'comma';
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
