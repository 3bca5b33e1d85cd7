import { isSupplyOnly } from '../format-results';
import type { Outline } from '../../design/compare';
import type { Crs } from '../../geo/crs';
import { networkOf } from '../../model/network';
import { systemOf, type System } from '../../model/systems';
import { basisOf, codeName } from '../../standards/codes';
import { budgetSheet, trenchSheet } from '../budget-sheets';
import { comparisonSheet } from '../comparison';
import { basisSheet, findingsSheet, forceMainTable } from '../design-sheets';
import type { Subject } from '../drawing/plan';
import { siteOf } from '../drawing/site';
import { nodeTable } from '../node-table';
import { sewerTable } from '../sewer-table';
import { sheetOf } from '../sheet';
import type { Fact } from '../station-facts';
import type { ColumnName, Table } from '../table';
import { figure, money, quantity, UNITS } from '../units';
import { waterLinkTable, waterNodeTable } from '../water-tables';
import { paragraph, remark, table, type Block, type Document, type Paper } from './blocks';
import { flowBlocks } from './flows';
import { sewerMethod, waterMethod } from './methods';
import { planBlocks, profileBlocks } from './plans';
import { stationBlocks } from './stations';
import { workBlocks } from './works';
import type { Element } from '../../model/elements';
import type { MessageKey } from '../../i18n/messages';
import { omissionNotes, uncheckedNote } from '../caveats';

export function systemsOf({ project }: Pick<Subject, 'project'>): System[] {
  const network = networkOf(project);
  return (['sewer', 'water'] as const).filter((system) =>
    network.links.some((link) => systemOf(network, link) === system),
  );
}

/** The calculation report (memoria de cálculo). */
export function calculationReport(subject: Subject, crs: Crs, outlines: readonly Outline[]): Document {
  const { project, results, translator } = subject;
  const { t } = translator;
  const systems = systemsOf(subject);
  const site = siteOf(subject, crs);
  const chapter = (key: MessageKey, blocks: Block[], paper?: Paper): Block[] =>
    blocks.length ? [{ type: 'chapter', text: t(key), paper }, ...blocks] : [];
  const findings = findingsSheet(subject);
  const { sewers, stations, water } = results;
  return {
    title: project.name || t('report.untitled'),
    subtitle: t('report.title'),
    cover: summaryFacts(subject, systems, crs),
    blocks: [
      ...chapter('report.basis', [
        paragraph(t('report.basisAbout')),
        ...(results.findings.some(({ rule }) => rule === 'coarse_terrain')
          ? [remark(t('fault.coarse_terrain'))]
          : []),
        ...(sewers.size ? table(basisSheet(subject, 'sewer', t('system.sewer'))) : []),
        ...(water ? table(basisSheet(subject, 'water', t('system.water'))) : []),
        ...(stations.size ? table(basisSheet(subject, 'pumping', t('cost.stations'))) : []),
      ]),
      ...flowBlocks(subject),
      ...chapter('report.hydraulics', [
        ...(sewers.size ? sewerMethod(subject) : []),
        ...waterMethod(subject),
      ]),
      ...chapter(
        'report.plans',
        systems.flatMap((system) => planBlocks(subject, site, system)),
        'large',
      ),
      ...chapter('report.tables', designTables(subject), 'wide'),
      ...chapter(
        'report.profiles',
        systems.flatMap((system) => profileBlocks(subject, site, system)),
        'wide',
      ),
      ...stationBlocks(subject),
      ...chapter('tab.works', workBlocks(subject)),
      ...chapter('report.budget', [
        paragraph(t('report.budgetAbout')),
        ...table(budgetSheet(project, results, translator)),
        ...table(trenchSheet(results, translator)),
      ]),
      ...chapter(
        'tab.alternatives',
        outlines.length > 1 ? [{ type: 'table', sheet: comparisonSheet(outlines, translator) }] : [],
      ),
      ...chapter('report.findings', [
        findings.rows.length ? { type: 'table', sheet: findings } : paragraph(t('report.noFindings')),
      ]),
    ],
  };
}

export function summaryFacts(
  { project, results, translator }: Subject,
  systems: readonly System[],
  crs: Crs,
): Fact[] {
  const { t } = translator;
  const { totals, sewers, water, stations, budget, findings } = results;
  const fails = findings.filter(({ severity }) => severity === 'fail').length;
  const pipes = (count: number, length: number) =>
    t('report.pipes', { count, length: quantity(translator, length, UNITS.length) });
  const people = Math.max(totals.finalPopulation, water?.population ?? 0);
  const all: [string, string | false | 0 | undefined][] = [
    [
      t('code.label'),
      [
        ...new Set(
          systems.map((system) => codeName(project.settings, isSupplyOnly(results) ? 'water' : system)),
        ),
      ].join(', '),
    ],
    [t('mode.label'), t(`report.mode.${project.mode}`)],
    [t('column.population'), people && figure(translator, people, UNITS.count)],
    [t('system.sewer'), sewers.size && pipes(sewers.size, totals.length)],
    [t('system.water'), water && pipes(water.pipes.size, water.length)],
    [t('alternative.stations'), stations.size && String(stations.size)],
    [
      t(budget.illustrative ? 'summary.cost' : 'summary.ownCost'),
      quantity(translator, budget.total, { ...money(basisOf(project.settings).prices.currency), digits: 2 }),
    ],
    [t('report.incomplete'), omissionNotes(project, results, translator).join(' ')],
    [
      t('column.findings'),
      findings.length
        ? t('summary.counts', { fails, warnings: findings.length - fails })
        : t('summary.passes'),
    ],
    [t('report.unchecked'), uncheckedNote(results, translator)],
    [t('terrain.crs'), crs.name.slice(0, 60)],
    [t('report.credit'), project.credit],
  ];
  return all.flatMap(([name, value]) => (value ? [[name, value] as const] : []));
}

function designTables(subject: Subject): Block[] {
  const { project, results, translator } = subject;
  const of = <Row extends { element: Element }>(title: MessageKey, whole: Table<Row>, names: string) =>
    table(sheetOf(translator.t(title), whole, results, translator, names.split(/\s+/) as ColumnName[]));
  const sewers = sewerTable(project, results, translator);
  return [
    ...of(
      'sheet.sewerLevels',
      sewers,
      'pipe from to length groundUp groundDown invertUp invertDown depthUp depthDown cover drop startsDry nominal material',
    ),
    ...of(
      'sheet.sewerFlows',
      sewers,
      'pipe served initialFlow finalFlow designFlow slope formulaSlope diameter manningN fullFlow depthRatio velocity criticalVelocity shear status',
    ),
    ...of(
      isSupplyOnly(results) ? 'alternative.stations' : 'tab.nodes',
      nodeTable(project, results, translator),
      'node kind easting northing ground invert depth waterLevel manholeType manholeDiameter groundSource status',
    ),
    ...of(
      'sheet.forceMains',
      forceMainTable(subject),
      'pipe from to length material diameter flow velocity headloss surge maxPressure rating status',
    ),
    ...of(
      'sheet.waterPipes',
      waterLinkTable(project, results, translator),
      'pipe from to length nominal material diameter hazenC roughness manningN flow velocity headloss gradient minPressure maxPressure status',
    ),
    ...of(
      'sheet.waterNodes',
      waterNodeTable(project, results, translator),
      'junction kind easting northing terrain drawn head pressure staticPressure periodPressure firePressure status',
    ),
  ];
}
