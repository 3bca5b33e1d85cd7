import { isPlainGrid, projectionOf, type Crs } from '../../geo/crs';
import { loadEngine, ModelRefused, OpenModel } from '../../hydraulics/epanet/engine';
import { rewriteSection } from '../../hydraulics/epanet/lines';
import { modelText } from '../../hydraulics/epanet/model-text';
import { message } from '../../i18n/words';
import { applyPatch } from '../../model/change';
import { edit } from '../../model/draft';
import type { Element, Key } from '../../model/elements';
import { familyOf } from '../../model/labels';
import { networkOf } from '../../model/network';
import type { Project } from '../../model/project';
import { mergeSettings } from '../../model/settings';
import { hasWater } from '../../design/design-project';
import { needsCrs } from '../import/georeference';
import { excerpt, InputError, type Remark } from '../input-error';
import { placeModel } from './place';
import type { RawModel, RawNode } from './read';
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
  const { crs, points } = await placeModel(model, named, notes);
  if (isPlainGrid(crs) && base.elements.size) throw needsCrs(file, points.get(model.nodes[0]) ?? [0, 0]);
  const { toPosition, inDegrees } = projectionOf(crs);

  const taken = new Set([...base.elements.values()].map((element) => `${familyOf(element)} ${element.id}`));
  const change = edit(base, (draft) => {
    const put = (element: Element) => {
      while (taken.size && taken.has(`${familyOf(element)} ${element.id}`)) element.id += '_';
      return draft.put(element).key;
    };
    const keys = new Map<RawNode, Key>();
    for (const node of model.nodes)
      keys.set(node, put({ key: draft.newKey(), position: toPosition(points.get(node) ?? [0, 0]), ...node }));
    for (const link of model.links) {
      const bends = model.vertices.get(link)?.map(toPosition) ?? [];
      put({
        key: draft.newKey(),
        bends,
        ...link,
        from: keys.get(link.from) ?? NaN,
        to: keys.get(link.to) ?? NaN,
      });
    }
  });
  const project: Project = {
    ...applyPatch(base, change.after),
    modelFile: model.modelFile,
    crs: isPlainGrid(crs) ? crs : (base.crs ?? (inDegrees ? null : crs)),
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
