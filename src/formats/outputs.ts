import { compareAlternatives } from '../design/compare';
import { designProject, engineFor } from '../design/design-project';
import { recordDesign } from '../design/record-design';
import type { Results } from '../design/results';
import type { Crs } from '../geo/crs';
import type { Translator } from '../i18n/translator';
import { networkOf } from '../model/network';
import type { Project } from '../model/project';
import type { System } from '../model/systems';
import { mainSystem, withPipeTable } from '../report/pipe-table';
import { metricCrs, workingCrs } from '../report/working-crs';
import { writeCsv } from './csv';
import { writeEpanet } from './epanet/write';
import { writeGeoJson } from './geojson/write';
import type { Remark } from './input-error';
import { writeProjectFile } from './project/file';

export interface Output {
  project: Project;
  /** Undefined when only the inputs are to be written. */
  results?: Results;
  translator: Translator;
  crs?: Crs;
  /** The network that a table lists. */
  system?: System;
  /** The model that an .inp holds; EPANET if there is water. */
  format?: 'swmm' | 'epanet';
  /** From 0 to 1. */
  onProgress?: (done: number, file?: string) => void;
  /** Told of each document that a set had to do without. */
  onRemark?: (remark: Remark) => void;
}

export type Writer = (output: Output) => Uint8Array | Promise<Uint8Array>;

/** A document cannot do without results, so with none the project is analysed as it is given. */
export async function subjectOf({ project: given, results, translator, crs }: Output) {
  const project = crs ? { ...given, crs } : given;
  if (results) return { project, results, translator };
  const checked: Project = { ...project, mode: 'check' };
  return { project: checked, results: designProject(checked, await engineFor(checked)), translator };
}

const geojson: Writer = ({ project, results, crs }) => writeGeoJson(project, results, crs);

/** By file extension, a longer one before its ending. The heavy writers load when they are used. */
export const WRITERS = {
  '.geojson': geojson,
  '.json': geojson,
  '.csv'({ project, results, translator, system = mainSystem(project) }) {
    // A spreadsheet program expects the marks of its language, whatever the design code.
    const forCsv = translator.with({ codeDecimal: undefined });
    return withPipeTable(project, results, forCsv, system, (table) => writeCsv(table, forCsv));
  },
  async '.xlsx'(output) {
    const [{ writeWorkbook }, { workbookSheets }, subject] = await Promise.all([
      import('./table/write-workbook'),
      import('../report/workbook'),
      subjectOf(output),
    ]);
    return writeWorkbook(
      workbookSheets(
        subject,
        workingCrs(subject.project),
        await compareAlternatives(subject.project, subject.results),
      ),
    );
  },
  async '.pdf'(output) {
    const [{ writePdf }, { calculationReport }, subject] = await Promise.all([
      import('./pdf/write'),
      import('../report/document/report'),
      subjectOf(output),
    ]);
    const report = calculationReport(
      subject,
      metricCrs(subject.project),
      await compareAlternatives(subject.project, subject.results),
    );
    return writePdf(report, output.translator, output.onProgress);
  },
  '.dxf': async (output) =>
    (await import('./dxf/write')).writeDxf(await subjectOf(output), metricCrs(output.project, output.crs)),
  '.shp.zip': async ({ project, results, translator, crs }) =>
    (await import('./shapefile/write')).writeShapefiles(project, results, translator, crs),
  '.kml': async ({ project, results, translator }) =>
    (await import('./kml/write')).writeKml(project, results, translator),
  async '.inp'(output) {
    const { project, results, translator, crs = workingCrs(project), format } = output;
    const hasMains = networkOf(project).links.some(({ kind }) => kind === 'water');
    if (format === 'epanet' || (!format && (hasMains || project.modelFile)))
      return writeEpanet(project, results, crs);
    const subject = await subjectOf(output);
    return (await import('./swmm/write')).writeSwmm(subject.project, subject.results, translator, crs);
  },
  '.rasante': ({ project, results }) =>
    writeProjectFile(results ? { ...project, savedDesign: recordDesign(project, results) } : project),
  '.zip': async (output): Promise<Uint8Array> => (await import('./document-set')).writeDocumentSet(output),
} satisfies Record<string, Writer>;

export type Extension = keyof typeof WRITERS;

export function writerFor(fileName: string): Writer | undefined {
  return Object.entries(WRITERS).find(([extension]) => fileName.toLowerCase().endsWith(extension))?.[1];
}
