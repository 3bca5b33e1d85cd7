import type { Results } from '../design/results';
import type { Words } from '../i18n/words';
import type { Key } from '../model/elements';
import type { Project } from '../model/project';
import { groupByRule, UNCHECKED_RULES } from '../standards/findings';
import { brief } from './drawing/drawing';

/** What every summary must say beside its verdict and its total. */

const MOST_NAMED = 12;

/** Undefined if everything was checked. */
export function uncheckedNote({ findings }: Results, words: Words): string | undefined {
  const groups = [...groupByRule(findings.filter(({ rule }) => UNCHECKED_RULES.has(rule)))];
  const list = groups.map(([rule, found]) => `${words.t(`rule.${rule}`)} (${words.number(found.length)})`);
  return list.length ? words.t('summary.unchecked', { list: list.join('; ') }) : undefined;
}

/** Pipes that have no size or no levels, and so no price. */
export function unpricedCount({ sewers, water, pumped }: Results): number {
  let count = 0;
  for (const { laid } of sewers.values()) if (!laid) count++;
  for (const { size } of [...(water?.pipes.values() ?? []), ...pumped.values()]) if (!size) count++;
  return count;
}

/** A sentence for each kind of thing that the total leaves out. */
export function omissionNotes(project: Project, results: Results, words: Words): string[] {
  const { unpriced, untreated } = results.omissions;
  const count = unpricedCount(results);
  const names = (keys: readonly Key[]) =>
    keys
      .slice(0, MOST_NAMED)
      .map((key) => brief(project.elements.get(key)?.id ?? ''))
      .join(', ') + (keys.length > MOST_NAMED ? '…' : '');
  return [
    count && words.t('summary.unlaid', { count }),
    unpriced.length && words.t('budget.leftOut', { list: names(unpriced) }),
    untreated.length && words.t('summary.untreated', { list: names(untreated) }),
  ].flatMap((note) => note || []);
}
