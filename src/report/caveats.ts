import type { Results } from '../design/results';
import type { Translator } from '../i18n/translator';
import type { Key } from '../model/elements';
import type { Project } from '../model/project';
import { groupByRule, UNCHECKED_RULES } from '../standards/findings';
import { brief } from './drawing/drawing';

/** What every summary must say beside its verdict and its total. */

const MOST_NAMED = 12;

/** Undefined if everything was checked. */
export function uncheckedNote({ findings }: Results, translator: Translator): string | undefined {
  const groups = [...groupByRule(findings.filter(({ rule }) => UNCHECKED_RULES.has(rule)))];
  const list = groups.map(
    ([rule, found]) => `${translator.t(`rule.${rule}`)} (${translator.number(found.length)})`,
  );
  return list.length ? translator.t('summary.unchecked', { list: list.join('; ') }) : undefined;
}

/** Pipes that have no size or no levels, and so no price. */
export function unpricedCount({ sewers, water, pumped }: Results): number {
  let count = 0;
  for (const { laid } of sewers.values()) if (!laid) count++;
  for (const { size } of [...(water?.pipes.values() ?? []), ...pumped.values()]) if (!size) count++;
  return count;
}

/** A sentence for each kind of thing that the total leaves out. */
export function omissionNotes(project: Project, results: Results, translator: Translator): string[] {
  const { unpriced, untreated } = results.omissions;
  const count = unpricedCount(results);
  const names = (keys: readonly Key[]) =>
    keys
      .slice(0, MOST_NAMED)
      .map((key) => brief(project.elements.get(key)?.id ?? ''))
      .join(', ') + (keys.length > MOST_NAMED ? '…' : '');
  return [
    count && translator.t('summary.unlaid', { count }),
    unpriced.length && translator.t('budget.leftOut', { list: names(unpriced) }),
    untreated.length && translator.t('summary.untreated', { list: names(untreated) }),
  ].flatMap((note) => note || []);
}
