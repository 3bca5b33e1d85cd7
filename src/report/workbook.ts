import type { Outline } from '../design/compare';
import type { Crs } from '../geo/crs';
import { budgetSheet, earthworksSheet, trenchSheet } from './budget-sheets';
import { comparisonSheet } from './comparison';
import { basisSheet, findingsSheet, forceMainTable } from './design-sheets';
import { summaryFacts, systemsOf } from './document/report';
import type { Subject } from './drawing/plan';
import { nodeTable } from './node-table';
import { priceSheet } from './price-list';
import { sewerTable } from './sewer-table';
import { column, sheetOf, type Sheet } from './sheet';
import { stationTable } from './station-table';
import { worksSheet } from './works/facts';
import { waterLinkTable, waterNodeTable } from './water-tables';

/** The design tables come first, since they are what a workbook is opened for. */
export function workbookSheets(subject: Subject, crs: Crs, outlines: readonly Outline[]): Sheet[] {
  const { project, results, translator } = subject;
  const { t } = translator;
  const sections = [
    ['demand', true],
    ['sewer', results.sewers.size],
    ['water', results.water],
    ['pumping', results.stations.size],
  ] as const;
  const bases = sections.flatMap(([section, isUsed]) =>
    isUsed ? basisSheet(subject, section, t('report.basis')) : [],
  );
  const summary = [[t('summary.name'), project.name], ...summaryFacts(subject, systemsOf(subject), crs)];
  return [
    sheetOf(t('sheet.sewers'), sewerTable(project, results, translator), results, translator),
    sheetOf(t('tab.nodes'), nodeTable(project, results, translator), results, translator),
    sheetOf(t('sheet.waterPipes'), waterLinkTable(project, results, translator), results, translator),
    sheetOf(t('sheet.waterNodes'), waterNodeTable(project, results, translator), results, translator),
    sheetOf(t('alternative.stations'), stationTable(subject), results, translator),
    sheetOf(t('sheet.forceMains'), forceMainTable(subject), results, translator),
    worksSheet(subject),
    findingsSheet(subject),
    budgetSheet(project, results, translator),
    earthworksSheet(project, results, translator),
    trenchSheet(results, translator),
    priceSheet(subject),
    ...(outlines.length > 1 ? [comparisonSheet(outlines, translator)] : []),
    { ...bases[0], rows: bases.flatMap(({ rows }) => rows) },
    {
      title: t('tab.summary'),
      columns: [column(t('tab.summary')), column('')],
      rows: summary.map((cells) => ({ cells: [...cells] })),
    },
  ].filter(({ rows }) => rows.length);
}
