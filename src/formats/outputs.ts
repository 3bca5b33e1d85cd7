import type { Results } from '../design/results';
import type { Crs } from '../geo/crs';
import type { Words } from '../i18n/words';
import type { Project } from '../model/project';
import type { System } from '../model/systems';
import { mainSystem, withPipeTable } from '../report/pipe-table';
import { writeCsv } from './csv';
import { writeEpanet } from './epanet/write';
import { writeGeoJson } from './geojson/write';
import { writeProjectFile } from './project/file';

export interface Output {
  project: Project;
  /** Undefined when only the inputs are to be written. */
  results?: Results;
  words: Words;
  crs?: Crs;
  /** The network that a table lists. */
  system?: System;
}

export type Writer = (output: Output) => Uint8Array;

const geojson: Writer = ({ project, results, crs }) => writeGeoJson(project, results, crs);

/** By file extension. */
export const WRITERS = {
  '.geojson': geojson,
  '.json': geojson,
  '.csv': ({ project, results, words, system = mainSystem(project) }) =>
    withPipeTable(project, results, words, system, (table) => writeCsv(table, words)),
  '.inp': ({ project, results, crs }) => writeEpanet(project, results, crs),
  '.rasante': ({ project }) => writeProjectFile(project),
} satisfies Record<string, Writer>;

export function writerFor(fileName: string): Writer | undefined {
  return Object.entries(WRITERS).find(([extension]) => fileName.toLowerCase().endsWith(extension))?.[1];
}
