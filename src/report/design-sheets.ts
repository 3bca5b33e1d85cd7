import type { Link } from '../model/elements';
import { networkOf } from '../model/network';
import { basisOf, codeName, originOf, settingAt } from '../standards/codes';
import type { Subject } from './drawing/plan';
import { pathsIn, settingText, specAt, unitOf } from './setting-labels';
import { column, type Sheet } from './sheet';
import type { Table } from './table';
import { money, UNITS } from './units';
import { costColumnName, pipeName, verdictColumns, formatChoice, formatFinding } from './format-results';
import type { MessageKey } from '../i18n/messages';

export function forceMainTable({ project, results, translator }: Subject): Table<{ element: Link }> {
  const network = networkOf(project);
  const verdict = verdictColumns(results, translator);
  const main = ({ element }: { element: Link }) => results.pumped.get(element.key);
  return {
    rows: network.links.filter(({ kind }) => kind === 'force_main').map((element) => ({ element })),
    columns: [
      { name: 'pipe', value: ({ element }) => element.id },
      verdict.status,
      { name: 'from', value: ({ element }) => network.node(element.from).id },
      { name: 'to', value: ({ element }) => network.node(element.to).id },
      { name: 'length', unit: UNITS.length, value: (row) => main(row)?.length },
      {
        name: 'material',
        value: (row) =>
          [...new Set(main(row)?.segments.map(({ pipe }) => pipeName(pipe, translator)))].join(' · '),
      },
      { name: 'diameter', unit: UNITS.diameter, value: (row) => main(row)?.size?.diameter },
      { name: 'flow', unit: UNITS.flow, value: (row) => main(row)?.flow },
      { name: 'velocity', unit: UNITS.velocity, value: (row) => main(row)?.velocity },
      { name: 'headloss', unit: UNITS.head, value: (row) => main(row)?.headloss },
      { name: 'surge', unit: UNITS.head, value: (row) => main(row)?.surge },
      { name: 'maxPressure', unit: UNITS.head, value: (row) => main(row)?.maxPressure },
      { name: 'rating', unit: UNITS.head, value: (row) => main(row)?.size?.rating },
      {
        name: costColumnName(results),
        unit: money(basisOf(project.settings).prices.currency),
        value: (row) => main(row)?.cost,
      },
      verdict.findings,
    ],
  };
}

export function findingsSheet({ project, results, translator }: Subject): Sheet {
  return {
    title: translator.t('column.findings'),
    columns: (['column.status', 'sheet.element', 'sheet.fault', 'sheet.cure'] as const).map((key) =>
      column(translator.t(key)),
    ),
    rows: results.findings.map((finding) => {
      const { title, fault, cure } = formatFinding(translator, finding, project);
      const id = project.elements.get(finding.element ?? NaN)?.id ?? translator.t('finding.project');
      return {
        status: finding.severity,
        cells: [translator.t(`status.${finding.severity}`), id, `${title}. ${fault}`, cure],
      };
    }),
  };
}

/** The settings in force in a section, and where each comes from. Limits that are switched off are left out. */
export function basisSheet(
  { project: { settings }, translator }: Subject,
  section: string,
  title: string,
): Sheet {
  const basis = basisOf(settings);
  const rows = pathsIn(section).flatMap((path) => {
    const value = settingAt(basis, path);
    const spec = specAt(path);
    const origin = originOf(settings, path);
    if (value === undefined || (value === null && origin !== 'project')) return [];
    const listed = spec.type === 'table' && Array.isArray(value) ? spec.required : undefined;
    const cells = listed
      ? (value as Record<string, number>[]).map((row) =>
          listed.map((name) => translator.number(row[name])).join(': '),
        )
      : [];
    const unit = listed
      ? listed.map((name) => translator.t(`cell.${name}` as MessageKey)).join(': ')
      : unitOf(path, basis.prices.currency, translator);
    const shown =
      typeof value === 'number'
        ? { value, unit: { symbol: '', perSi: 1, digits: String(value).split('.')[1]?.length ?? 0 } }
        : listed
          ? cells.join('; ')
          : formatChoice(translator, settingText(path, value, translator));
    const source =
      origin === 'project' || origin === 'assumed'
        ? translator.t(`source.${origin}`)
        : codeName(settings, path) + (origin === 'unconfirmed' ? ' †' : '');
    return { cells: [translator.t(`setting.${path}`), shown, unit, source] };
  });
  const columns = [
    column(translator.t('sheet.setting')),
    column(translator.t('sheet.value'), { symbol: '' }),
    column(translator.t('budget.unit')),
    column(translator.t('sheet.source')),
  ];
  return { title, columns, rows };
}
