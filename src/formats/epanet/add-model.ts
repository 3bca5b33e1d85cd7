import type { Crs } from '../../geo/crs';
import { loadEngine, ModelRefused, OpenModel } from '../../hydraulics/epanet/engine';
import { rewriteSection } from '../../hydraulics/epanet/lines';
import { modelText } from '../../hydraulics/epanet/model-text';
import { message } from '../../i18n/messages';
import { networkOf } from '../../model/network';
import type { Project } from '../../model/project';
import { mergeSettings } from '../../model/settings';
import { hasWater } from '../../model/systems';
import { putModel } from '../import/place-model';
import { excerpt, InputError, type Remark } from '../input-error';
import type { RawModel } from './read';
import { exportedModel } from './write';

/** Puts an EPANET model into a project, as its water network. */
export async function addModel(
  base: Project,
  model: RawModel,
  named: Crs | undefined,
  notes: Remark[],
): Promise<Project> {
  const { file } = model;
  if (hasWater(base)) throw new InputError(file, message('error.twoModels'));
  const project: Project = {
    ...(await putModel(base, model, named, notes)),
    modelFile: model.modelFile,
    settings: mergeSettings(base.settings, { water: { headloss: model.formula } }),
  };
  await checkKeptLines(project, model);

  notes.push({
    file,
    message: message('note.model', {
      nodes: model.nodes.length,
      links: model.links.length,
      units: model.modelFile.flowUnits,
    }),
  });
  const count = model.links.filter(({ kind, diameter }) => kind === 'water' && diameter === undefined).length;
  if (count) notes.push({ file, message: message('note.placeholders', { count }) });
  return project;
}

/** The lines that Rasante only carries are judged by the engine itself. */
async function checkKeptLines(project: Project, { keptLines, nodes, links }: RawModel): Promise<void> {
  const ids = {
    node: new Set(nodes.map(({ epanet }) => epanet.id)),
    link: new Set(links.map(({ epanet }) => epanet?.id)),
  };
  const named = { node: new Set<string>(), link: new Set<string>() };
  const lineOf = (text: string) => keptLines.find((line) => line.text.trim() === text.trim());
  for (const { name, lines } of project.modelFile?.sections ?? []) {
    for (const text of name === 'TAGS' || name === 'REPORT' ? [] : lines) {
      rewriteSection(name, [text], (family, id) => {
        named[family].add(id);
        if (ids[family].has(id)) return id;
        throw lineOf(text)?.refuse(message('error.modelUnknown', { value: excerpt(id) }));
      });
    }
  }
  // Only what those lines name need go with them.
  const network = networkOf(project);
  const water = network.links.filter(({ epanet }) => epanet);
  const needed = water.filter(({ epanet }, i) => !i || named.link.has(epanet?.id ?? ''));
  const ends = needed.flatMap(({ from, to }) => [network.node(from), network.node(to)]);
  const part = [
    ...needed,
    ...ends,
    ...network.nodes.filter(({ epanet }) => epanet && named.node.has(epanet.id)),
  ];
  if (!needed.length) return;
  try {
    const model = exportedModel(
      { ...project, elements: new Map(part.map((one) => [one.key, one])) },
      undefined,
    );
    new OpenModel(await loadEngine(), modelText(model, true).text).close();
  } catch (error) {
    if (!(error instanceof ModelRefused)) throw error;
    // A fault of the network, and not of a line, is for the design to report.
    const [line] = error.complaints.flatMap((complaint) => lineOf(complaint.line) ?? []);
    if (line) throw line.refuse(message('error.modelLine', { text: excerpt(line.text.trim()) }));
  }
}
