import type { Results, SewerResult } from '../design/results';
import { formulaSlope } from '../hydraulics/part-full';
import type { Translator } from '../i18n/translator';
import type { Link, Node } from '../model/elements';
import { networkOf } from '../model/network';
import type { Project } from '../model/project';
import { basisOf } from '../standards/codes';
import { designFlow } from '../standards/sewer-limits';
import { inputColumns } from './input-columns';
import type { Column, Table } from './table';
import { money, UNITS } from './units';
import { costColumnName, verdictColumns, formatChoice } from './format-results';

export interface SewerRow {
  element: Link;
  from: Node;
  to: Node;
  result?: SewerResult;
}

/** The design table, with the columns that reviewers expect. Without results it shows what is given. */
export function sewerTable(
  project: Project,
  results: Results | undefined,
  translator: Translator,
): Table<SewerRow> {
  const sewers = networkOf(project).links.filter(({ kind }) => kind === 'sewer');
  return {
    columns: sewerColumns(project, results, translator),
    rows: sewers.map((link) => sewerRow(project, results, link)),
  };
}

export function sewerRow(project: Project, results: Results | undefined, element: Link): SewerRow {
  const network = networkOf(project);
  return {
    element,
    from: network.node(element.from),
    to: network.node(element.to),
    result: results?.sewers.get(element.key),
  };
}

export function sewerColumns(
  project: Project,
  results: Results | undefined,
  translator: Translator,
): Column<SewerRow>[] {
  const { sewer: rules, prices } = basisOf(project.settings);
  const verdict = verdictColumns(results, translator);
  const ground = (node: Node) => results?.nodes.get(node.key)?.ground ?? node.ground;
  const invertUp = ({ result, element }: SewerRow) => result?.laid?.invertUp ?? element.invertUp;
  const invertDown = ({ result, element }: SewerRow) => result?.laid?.invertDown ?? element.invertDown;
  const depth = (node: Node, invert: number | undefined) => {
    const level = ground(node);
    return level === undefined || invert === undefined ? undefined : level - invert;
  };
  const hydraulics = ({ result }: SewerRow) => result?.laid?.hydraulics;
  const raised = (flow: number | undefined) => (flow === undefined ? undefined : designFlow(rules, flow));
  const size = ({ result, element }: SewerRow) => result?.laid?.size ?? element;

  return [
    { name: 'pipe', value: ({ element }) => element.id },
    verdict.status,
    { name: 'from', value: ({ from }) => from.id },
    { name: 'to', value: ({ to }) => to.id },
    {
      name: 'length',
      unit: UNITS.length,
      value: ({ result, element }) => result?.length ?? element.surveyedLength,
    },
    { name: 'nominal', value: (row) => size(row).nominal },
    { name: 'slope', unit: UNITS.slope, value: ({ result }) => result?.laid?.slope },
    {
      name: 'formulaSlope',
      unit: UNITS.slope,
      value: ({ result }) => {
        const flow = raised(result?.initialFlow);
        return flow && (rules.min_shear_pa === 1 || rules.slope_formula_factor)
          ? formulaSlope(flow, rules.slope_formula_factor)
          : undefined;
      },
    },
    { name: 'initialFlow', unit: UNITS.flow, value: ({ result }) => result?.initialFlow },
    { name: 'finalFlow', unit: UNITS.flow, value: ({ result }) => result?.finalFlow },
    { name: 'designFlow', unit: UNITS.flow, value: ({ result }) => raised(result?.finalFlow) },
    { name: 'depthRatio', unit: UNITS.ratio, value: (row) => hydraulics(row)?.depthRatio },
    { name: 'velocity', unit: UNITS.velocity, value: (row) => hydraulics(row)?.velocity },
    { name: 'criticalVelocity', unit: UNITS.velocity, value: (row) => hydraulics(row)?.criticalVelocity },
    { name: 'shear', unit: UNITS.shear, value: (row) => hydraulics(row)?.shear },
    { name: 'groundUp', unit: UNITS.level, value: ({ from }) => ground(from) },
    { name: 'groundDown', unit: UNITS.level, value: ({ to }) => ground(to) },
    { name: 'invertUp', unit: UNITS.level, value: invertUp },
    { name: 'invertDown', unit: UNITS.level, value: invertDown },
    { name: 'depthUp', unit: UNITS.length, value: (row) => depth(row.from, invertUp(row)) },
    { name: 'depthDown', unit: UNITS.length, value: (row) => depth(row.to, invertDown(row)) },
    { name: 'cover', unit: UNITS.length, value: ({ result }) => result?.laid?.leastCover },
    { name: 'drop', unit: UNITS.length, value: ({ result }) => result?.drop },
    { name: 'startsDry', value: ({ result }) => result && translator.t(result.startsDry ? 'yes' : 'no') },
    { name: 'diameter', unit: UNITS.diameter, value: (row) => size(row).diameter },
    {
      name: 'material',
      value: (row) => size(row).material && formatChoice(translator, size(row).material ?? ''),
    },
    {
      name: 'manningN',
      unit: UNITS.ratio,
      value: ({ result, element }) => result?.laid?.manningN ?? element.manningN,
    },
    { name: 'fullFlow', unit: UNITS.flow, value: (row) => hydraulics(row)?.fullFlow },
    { name: 'fullVelocity', unit: UNITS.velocity, value: (row) => hydraulics(row)?.fullVelocity },
    { name: 'waterUp', unit: UNITS.level, value: ({ result }) => result?.waterUp },
    { name: 'waterDown', unit: UNITS.level, value: ({ result }) => result?.waterDown },
    { name: 'served', unit: UNITS.count, value: ({ result }) => result?.servedPopulation },
    ...inputColumns('sewer'),
    { name: costColumnName(results), unit: money(prices.currency), value: ({ result }) => result?.cost },
    verdict.findings,
  ];
}
