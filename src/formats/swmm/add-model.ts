import type { Crs } from '../../geo/crs';
import { networkOf } from '../../model/network';
import type { Project } from '../../model/project';
import { someOf } from '../import/layer';
import { putModel } from '../import/place-model';
import type { Report } from '../import/report';
import type { SewerModel } from './read';

/** Puts a SWMM model into a project, as sewers. */
export async function addSewerModel(
  base: Project,
  model: SewerModel,
  named: Crs | undefined,
  report: Report,
): Promise<Project> {
  const { file, nodes, links, flowUnits, unread, unknownStages } = model;
  const project = await putModel(base, model, named, report.notes);
  const network = networkOf(project);
  const added = [...network.nodes, ...network.links].filter(({ key }) => !base.elements.has(key));
  const bounds = network.bounds(added);
  report.add(
    'note',
    file,
    'note.sewerModel',
    { nodes: nodes.length, links: links.length, units: flowUnits },
    bounds && [bounds],
  );
  if (unread.length)
    report.add('caution', file, 'note.notRead', { list: unread.map((name) => `[${name}]`).join(' ') });
  if (unknownStages.length)
    report.add('caution', file, 'note.unknownStages', { list: someOf(unknownStages) });
  for (const element of added) {
    const item = { name: element.id, target: element.key };
    if ('specialSection' in element || element.kind === 'pump')
      report.count('caution', file, 'note.special', item);
    if ('tailwater' in element) report.count('note', file, 'note.stages', item);
    if (['STORAGE', 'DIVIDER'].includes(String(element.extra?.swmm_type)))
      report.count('caution', file, 'note.asManholes', item);
  }
  return project;
}
