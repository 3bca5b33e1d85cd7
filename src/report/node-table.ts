import type { NodeResult, Results } from '../design/results';
import { projectionOf } from '../geo/crs';
import type { Translator } from '../i18n/translator';
import type { Node } from '../model/elements';
import { networkOf } from '../model/network';
import type { Project } from '../model/project';
import { systemOfKind } from '../model/systems';
import { basisOf } from '../standards/codes';
import { inputColumns } from './input-columns';
import type { Table } from './table';
import { money, UNITS } from './units';
import { costColumnName, verdictColumns } from './format-results';
import { coordinateUnit, workingCrs } from './working-crs';

export interface NodeRow {
  element: Node;
  result?: NodeResult;
}

export function nodeTable(project: Project, results: Results, translator: Translator): Table<NodeRow> {
  const crs = workingCrs(project);
  const { toPoint } = projectionOf(crs);
  const unit = coordinateUnit(crs);
  const verdict = verdictColumns(results, translator);
  return {
    columns: [
      { name: 'node', value: ({ element }) => element.id },
      verdict.status,
      { name: 'kind', value: ({ element }) => translator.t(`kind.${element.kind}`) },
      { name: 'easting', unit, value: ({ element }) => toPoint(element.position)[0] },
      { name: 'northing', unit, value: ({ element }) => toPoint(element.position)[1] },
      { name: 'ground', unit: UNITS.level, value: ({ result }) => result?.ground },
      { name: 'invert', unit: UNITS.level, value: ({ result }) => result?.invert },
      { name: 'depth', unit: UNITS.length, value: ({ result }) => result?.depth },
      { name: 'waterLevel', unit: UNITS.level, value: ({ result }) => result?.waterLevel },
      {
        name: 'manholeType',
        value: ({ result }) => result?.manholeType && translator.t(`manhole.${result.manholeType}`),
      },
      { name: 'manholeDiameter', unit: UNITS.length, value: ({ result }) => result?.manholeDiameter },
      ...inputColumns('manhole'),
      {
        name: costColumnName(results),
        unit: money(basisOf(project.settings).prices.currency),
        value: ({ result }) => result?.cost,
      },
      {
        name: 'groundSource',
        value: ({ result }) => result?.groundSource && translator.t(`ground.${result.groundSource}`),
      },
      verdict.findings,
    ],
    rows: networkOf(project)
      .nodes.filter(({ kind }) => systemOfKind(kind) === 'sewer')
      .map((element) => ({ element, result: results.nodes.get(element.key) })),
  };
}
