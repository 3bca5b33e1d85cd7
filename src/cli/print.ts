import { designChanges } from '../design/design-changes';
import type { Results } from '../design/results';
import { excerpt } from '../formats/input-error';
import type { Translator } from '../i18n/translator';
import type { Project } from '../model/project';
import { omissionNotes, uncheckedNote } from '../report/caveats';
import { mainSystem, withPipeTable } from '../report/pipe-table';
import { stationFacts } from '../report/station-facts';
import { headingOf, type ColumnName, type Table } from '../report/table';
import { DASH, figure, money, quantity, UNITS } from '../report/units';
import { formatFinding } from '../report/format-results';
import { basisOf } from '../standards/codes';
import { groupByRule } from '../standards/findings';

const SHOWN: ColumnName[] = [
  'pipe',
  'status',
  'length',
  'nominal',
  'slope',
  'finalFlow',
  'depthRatio',
  'velocity',
  'shear',
  'flow',
  'headloss',
];
const MOST_PER_RULE = 10;

/** The heart of the design table, on standard output, for a run that writes no file. */
export function printTable(
  project: Project,
  results: Results,
  translator: Translator,
  system = mainSystem(project),
): void {
  withPipeTable(
    project,
    results,
    translator,
    system,
    (table) => table.rows.length && printColumns(table, translator),
  );
  for (const [key, station] of results.stations) {
    const facts = stationFacts(station, translator);
    const width = Math.max(...facts.map(([name]) => name.length));
    const lines = facts.map(([name, value]) => `  ${name.padEnd(width)}  ${value}\n`);
    process.stdout.write(
      `\n${translator.t('kind.lift_station')} ${excerpt(project.elements.get(key)?.id)}\n${lines.join('')}`,
    );
  }
}

function printColumns<Row>({ columns, rows }: Table<Row>, translator: Translator): void {
  const printed = columns
    .filter(({ name }) => SHOWN.includes(name))
    .map((column) => {
      const { unit } = column;
      const values = rows.map(column.value);
      const cells = values.map((value) =>
        unit ? figure(translator, value as number | undefined, unit) : excerpt(value ?? DASH),
      );
      const lines = [headingOf(column, translator), ...cells];
      const width = lines.reduce((most, line) => Math.max(most, line.length), 0);
      return lines.map((line) => (unit ? line.padStart(width) : line.padEnd(width)));
    });
  process.stdout.write(
    printed[0].map((_, line) => `${printed.map((column) => column[line]).join('  ')}\n`).join(''),
  );
}

/** Says so when a redesign is not the design that the project was saved with. */
export function printChanges(project: Project, results: Results, translator: Translator): void {
  const changed = new Set(designChanges(project, results).map(({ key }) => key));
  if (changed.size) console.error(translator.t('cli.redesigned', { count: changed.size }));
}

export function printFindings(project: Project, results: Results, translator: Translator): void {
  const { findings, sewers, pumped, water, totals, budget } = results;
  for (const [rule, found] of groupByRule(findings)) {
    for (const finding of found.slice(0, MOST_PER_RULE)) {
      const id = project.elements.get(finding.element ?? NaN)?.id ?? translator.t('finding.project');
      const { fault, cure } = formatFinding(translator, finding, project);
      console.error(
        `${translator.t(`status.${finding.severity}`)}: ${excerpt(id)} [${rule}] ${fault} ${cure}`,
      );
    }
    const count = found.length - MOST_PER_RULE;
    if (count > 0)
      console.error(translator.t('cli.moreFindings', { count, rule: translator.t(`rule.${rule}`) }));
  }
  const currency = money(basisOf(project.settings).prices.currency);
  const fails = findings.filter(({ severity }) => severity === 'fail').length;
  console.error(
    translator.t('cli.summary', {
      pipes: sewers.size + pumped.size + (water?.pipes.size ?? 0),
      length: quantity(
        translator,
        [...pumped.values()].reduce((sum, { length }) => sum + length, totals.length + (water?.length ?? 0)),
        UNITS.length,
      ),
      cost: quantity(translator, totals.cost.total, currency),
      prices: translator.t(budget.illustrative ? 'cli.illustrative' : 'cli.ownPrices'),
      budget: quantity(translator, budget.total, currency),
      fails,
      warnings: findings.length - fails,
    }),
  );
  for (const note of [uncheckedNote(results, translator), ...omissionNotes(project, results, translator)])
    if (note) console.error(note);
}
