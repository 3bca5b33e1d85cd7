import type { Results } from '../design/results';
import type { WaterState } from '../design/water/results';
import { projectionOf } from '../geo/crs';
import type { Translator } from '../i18n/translator';
import type { Link, Node } from '../model/elements';
import { networkOf } from '../model/network';
import type { Project } from '../model/project';
import { systemOf } from '../model/systems';
import { basisOf } from '../standards/codes';
import { inputColumns } from './input-columns';
import type { Column, Table } from './table';
import { money, UNITS } from './units';
import { costColumnName, verdictColumns, formatChoice } from './format-results';
import { coordinateUnit, workingCrs } from './working-crs';

export interface Row<E> {
  element: E;
}

/** What each head-loss formula takes as a pipe's roughness. */
export const ROUGHNESS = {
  hazen: { field: 'hazenC', unit: UNITS.hazenC },
  darcy: { field: 'roughness', unit: UNITS.roughness },
  manning: { field: 'manningN', unit: UNITS.manningN },
} as const;

/** Of the main case, unless another state is given; null is none. */
export function waterLinkColumns(
  project: Project,
  results: Results | undefined,
  translator: Translator,
  state: WaterState | null | undefined = results?.water?.states.main,
): Column<Row<Link>>[] {
  const network = networkOf(project);
  const { water: rules, prices } = basisOf(project.settings);
  const verdict = verdictColumns(results, translator);
  const pipe = ({ element }: Row<Link>) => results?.water?.pipes.get(element.key);
  const size = (row: Row<Link>) => pipe(row)?.size ?? row.element;
  const flow = ({ element }: Row<Link>) => state?.links.get(element.key);
  const roughness = ROUGHNESS[rules.headloss];
  const perMetre = (loss?: number, length?: number) =>
    loss === undefined || !length ? undefined : loss / length;
  return [
    { name: 'pipe', value: ({ element }) => element.id },
    verdict.status,
    { name: 'from', value: ({ element }) => network.node(element.from).id },
    { name: 'to', value: ({ element }) => network.node(element.to).id },
    { name: 'length', unit: UNITS.length, value: (row) => pipe(row)?.length ?? row.element.surveyedLength },
    { name: 'nominal', value: (row) => size(row).nominal },
    {
      name: 'material',
      value: (row) =>
        row.element.kind === 'water'
          ? formatChoice(translator, size(row).material ?? '')
          : translator.t(`kind.${row.element.kind}`),
    },
    { name: 'diameter', unit: UNITS.diameter, value: (row) => size(row).diameter },
    { name: 'flow', unit: UNITS.flow, value: (row) => flow(row)?.flow },
    { name: 'velocity', unit: UNITS.velocity, value: (row) => flow(row)?.velocity },
    { name: 'headloss', unit: UNITS.level, value: (row) => flow(row)?.headloss },
    {
      name: 'gradient',
      unit: UNITS.gradient,
      value: (row) => perMetre(flow(row)?.headloss, pipe(row)?.length),
    },
    { name: 'minPressure', unit: UNITS.head, value: (row) => pipe(row)?.minPressure },
    { name: 'minPressureAt', unit: UNITS.length, value: (row) => pipe(row)?.minPressureAt },
    { name: 'maxPressure', unit: UNITS.head, value: (row) => pipe(row)?.maxPressure },
    { name: 'maxPressureAt', unit: UNITS.length, value: (row) => pipe(row)?.maxPressureAt },
    { name: 'rating', unit: UNITS.head, value: (row) => pipe(row)?.size?.rating },
    {
      name: roughness.field,
      unit: roughness.unit,
      value: (row) => pipe(row)?.roughness ?? row.element[roughness.field],
    },
    ...inputColumns('water'),
    {
      name: costColumnName(results),
      unit: money(prices.currency),
      value: ({ element }) => results?.water?.costs.get(element.key),
    },
    verdict.findings,
  ];
}

export function waterNodeColumns(
  project: Project,
  results: Results,
  translator: Translator,
  state: WaterState | null | undefined = results.water?.states.main,
): Column<Row<Node>>[] {
  const crs = workingCrs(project);
  const { toPoint } = projectionOf(crs);
  const unit = coordinateUnit(crs);
  const verdict = verdictColumns(results, translator);
  const at = ({ element }: Row<Node>) => state?.nodes.get(element.key);
  const fire = ({ element }: Row<Node>) => results.water?.fires.get(element.key);
  const worst = ({ element }: Row<Node>) => results.water?.worstPeriods.get(element.key);
  const periodColumns: Column<Row<Node>>[] = [
    { name: 'periodPressure', unit: UNITS.head, value: (row) => worst(row)?.pressure },
    { name: 'periodTime', unit: UNITS.elapsed, value: (row) => worst(row)?.time },
  ];
  return [
    { name: 'junction', value: ({ element }) => element.id },
    verdict.status,
    {
      name: 'kind',
      value: ({ element }) => translator.t(element.hydrant ? 'kind.hydrant' : `kind.${element.kind}`),
    },
    { name: 'terrain', unit: UNITS.level, value: ({ element }) => results.nodes.get(element.key)?.ground },
    { name: 'drawn', unit: UNITS.flow, value: (row) => at(row)?.demand },
    { name: 'head', unit: UNITS.head, value: (row) => at(row)?.head },
    { name: 'pressure', unit: UNITS.head, value: (row) => at(row)?.pressure },
    {
      name: 'staticPressure',
      unit: UNITS.head,
      value: ({ element }) => results.water?.states.static?.nodes.get(element.key)?.pressure,
    },
    ...(results.water?.worstPeriods.size ? periodColumns : []),
    { name: 'firePressure', unit: UNITS.head, value: (row) => fire(row)?.pressure },
    { name: 'fireAt', value: (row) => project.elements.get(fire(row)?.hydrant ?? NaN)?.id },
    ...inputColumns('junction'),
    { name: 'easting', unit, value: ({ element }) => toPoint(element.position)[0] },
    { name: 'northing', unit, value: ({ element }) => toPoint(element.position)[1] },
    verdict.findings,
  ];
}

function waterRows<E extends Node | Link>(project: Project, elements: readonly E[]): Row<E>[] {
  return elements
    .filter((element) => systemOf(networkOf(project), element) === 'water')
    .map((element) => ({ element }));
}

export function waterLinkTable(
  project: Project,
  results: Results | undefined,
  translator: Translator,
  state?: WaterState | null,
): Table<Row<Link>> {
  return {
    columns: waterLinkColumns(project, results, translator, state),
    rows: waterRows(project, networkOf(project).links),
  };
}

export function waterNodeTable(
  project: Project,
  results: Results,
  translator: Translator,
  state?: WaterState | null,
): Table<Row<Node>> {
  return {
    columns: waterNodeColumns(project, results, translator, state),
    rows: waterRows(project, networkOf(project).nodes),
  };
}
