import type { Results } from '../design/results';
import type { Crs } from '../geo/crs';
import type { Words } from '../i18n/words';
import type { Project } from '../model/project';
import { sewerTable } from '../report/sewer-table';
import { writeCsv } from './csv';
import { writeGeoJson } from './geojson/write';
import { writeProjectFile } from './project/file';

export interface Output {
  project: Project;
  /** Undefined when only the inputs are to be written. */
  results?: Results;
  words: Words;
  crs?: Crs;
}

export type Writer = (output: Output) => Uint8Array;

const geojson: Writer = ({ project, results, crs }) => writeGeoJson(project, results, crs);

/** By file extension. */
export const WRITERS = {
  '.geojson': geojson,
  '.json': geojson,
  '.csv': ({ project, results, words }) => writeCsv(sewerTable(project, results, words), words),
  '.rasante': ({ project }) => writeProjectFile(project),
} satisfies Record<string, Writer>;

export function writerFor(fileName: string): Writer | undefined {
  return Object.entries(WRITERS).find(([extension]) => fileName.toLowerCase().endsWith(extension))?.[1];
}
