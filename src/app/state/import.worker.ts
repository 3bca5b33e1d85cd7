import { expose } from 'comlink';
import { usualTolerance } from '../../formats/import/add-layers';
import { guessReadings } from '../../formats/import/guess';
import { assemble } from '../../formats/import/import-files';
import type { ImportOptions, OnProgress } from '../../formats/import/options';
import { overviewOf } from '../../formats/import/overview';
import { readFiles, type Contents } from '../../formats/import/read-files';
import { remarkOf } from '../../formats/input-error';
import { checkFileSize } from '../../formats/limits';
import { patchBetween } from '../../model/change';
import { EMPTY_PROJECT, type Project } from '../../model/project';

/** The files stay here, parsed, while the user tries ways of reading them. */
let contents: Contents;
let open: Project;

const service = {
  async read(files: readonly File[], project: Project, onProgress: OnProgress) {
    open = project;
    try {
      for (const { name, size } of files) checkFileSize(name, size);
      const inputs = files.map(async (file) => ({
        name: file.name,
        bytes: new Uint8Array(await file.arrayBuffer()),
      }));
      contents = await readFiles(await Promise.all(inputs), onProgress);
    } catch (error) {
      return { refusal: remarkOf(error) };
    }
    const models = [...contents.models, ...contents.sewerModels];
    return {
      found: {
        isProject: !!contents.project,
        layers: guessReadings(contents.layers, {}).map(overviewOf),
        grids: contents.grids.map(({ file, crs, crsName }) => ({ file, namesCrs: !!(crs ?? crsName) })),
        models: models.map(({ file, nodes, links, crsName }, i) => ({
          file,
          program: i < contents.models.length ? 'EPANET' : 'SWMM',
          count: nodes.length + links.length,
          namesCrs: !!crsName,
          isSized: links.every(({ kind, diameter }) => kind !== 'water' || diameter),
        })),
      },
    };
  },

  async attempt(options: ImportOptions, adds: boolean, onProgress: OnProgress) {
    const base = adds ? open : EMPTY_PROJECT;
    const readings = guessReadings(contents.layers, options);
    const outcome = await assemble(contents, { ...options, onProgress }, base, readings).then(
      ({ project, ...rest }) => ({
        made: { patch: patchBetween(base, project), ...rest },
        refusal: undefined,
      }),
      (error) => ({ made: undefined, refusal: remarkOf(error) }),
    );
    return { ...outcome, layers: readings.map(overviewOf), tolerance: usualTolerance(readings) };
  },
};

export type ImportService = typeof service;
export type Found = NonNullable<Awaited<ReturnType<ImportService['read']>>['found']>;
export type Attempt = Awaited<ReturnType<ImportService['attempt']>>;
expose(service);
