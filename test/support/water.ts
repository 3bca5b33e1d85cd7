import { designProject, engineFor } from '../../src/design/design-project';
import { importFiles } from '../../src/formats/import/import-files';
import { mergeSettings } from '../../src/model/settings';
import { byId, network, reading, textFile } from './networks';

/** A project's results, with its mains looked up by label too. */
export async function solved(project) {
  const results = designProject(project, await engineFor(project));
  return {
    project,
    ...reading(project, results),
    main: (id) => results.water.pipes.get(byId(project, id).key),
  };
}

export const solvedWater = (nodes, pipes, fields) =>
  solved(network(nodes, pipes, { water: true, ...fields }));

/** An EPANET model in L/s, from the text of its sections. */
export async function solvedModel(text, mode = 'check', settings = {}) {
  const { project } = await importFiles([textFile('m.inp', `${text}\n[OPTIONS]\nUNITS LPS`)]);
  return solved({ ...project, mode, settings: mergeSettings(project.settings, settings) });
}
