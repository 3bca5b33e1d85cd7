import type { Kept } from '../design/job';
import type { Reasons } from '../design/sewer/reasons';
import { findingsOf, type Results } from '../design/results';
import { isMessageKey, type MessageKey } from '../i18n/messages';
import type { Translator } from '../i18n/translator';
import { isLink, type Element, type Key } from '../model/elements';
import type { Project } from '../model/project';
import type { System } from '../model/systems';
import { RULES, statusOf, type Finding, type Rule } from '../standards/findings';
import type { SewerRules } from '../standards/sewer-limits';
import type { Column } from './table';
import { DASH, quantity, UNITS, type Unit } from './units';

export function formatFinding(
  translator: Translator,
  { rule, element, value, limit, clause, gaveWay, other, chainage, time, cause = rule }: Finding,
  project?: Project,
) {
  const unit = unitThatTellsApart(translator, UNITS[RULES[rule].measure ?? 'count'], value, limit);
  const fault = translator.t(`fault.${rule}`, {
    value: quantity(translator, value, unit),
    limit: quantity(translator, limit, unit),
    gap: quantity(translator, Math.abs((limit ?? NaN) - (value ?? NaN)), unit),
    other: project?.elements.get(other ?? NaN)?.id ?? DASH,
  });
  const place = chainage === undefined ? '' : ` ${formatPlace(translator, project, element, chainage)}`;
  const moment = time === undefined ? '' : ` ${translator.t('finding.time', { time: clockTime(time) })}`;
  const cure = cureOf(translator, cause, !!project?.elements.get(element ?? NaN)?.existing);
  return {
    title: translator.t(`rule.${rule}`),
    fault: (clause ? `${fault.slice(0, -1)} (${clause}).` : fault) + place + moment,
    cure: (gaveWay ? `${translator.t('finding.gaveWay')} ` : '') + cure,
  };
}

/** A near miss must not read as "1.000; 1.000 is required". */
function unitThatTellsApart(translator: Translator, usual: Unit, value?: number, limit?: number): Unit {
  let unit = usual;
  while (
    value !== limit &&
    unit.digits < 6 &&
    quantity(translator, value, unit) === quantity(translator, limit, unit)
  )
    unit = { ...unit, digits: unit.digits + 1 };
  return unit;
}

/** What is built cannot be lowered or steepened, so some rules have another cure for it. */
function cureOf(translator: Translator, rule: Rule, isBuilt: boolean): string {
  const ifBuilt = `existingCure.${rule}`;
  return translator.t(isBuilt && isMessageKey(ifBuilt) ? ifBuilt : `cure.${rule}`);
}

function formatPlace(
  translator: Translator,
  project: Project | undefined,
  key: Key | undefined,
  chainage: number,
): string {
  const link = project?.elements.get(key ?? NaN);
  const start = link && isLink(link) ? project?.elements.get(link.from)?.id : undefined;
  return translator.t('finding.place', {
    distance: quantity(translator, chainage, { ...UNITS.length, digits: 0 }),
    id: start ?? DASH,
  });
}

/** Seconds from the start of a run, as hours and minutes. */
export function clockTime(seconds: number): string {
  const minutes = Math.round(seconds / 60);
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
}

type ReasonKey = { [Value in keyof Reasons]: `why.${Value}.${Exclude<Reasons[Value], Kept>}` }[keyof Reasons];

export function formatReason(
  translator: Translator,
  rules: SewerRules,
  reasons: Reasons,
  value: keyof Reasons,
): string {
  const reason = reasons[value];
  if (reason === 'locked' || reason === 'existing' || reason === 'given')
    return translator.t(`why.${reason}`);
  const key: MessageKey = `why.${value}.${reason}` as ReasonKey;
  const limits = Object.entries(rules).flatMap(([name, limit]) =>
    typeof limit === 'number'
      ? [[name, translator.number(limit, Number.isInteger(limit) ? 1 : undefined)]]
      : [],
  );
  return translator.t(key, Object.fromEntries(limits));
}

/** A listed choice in the reader's language, or as it is where it has no translation. */
export function formatChoice(translator: Translator, choice: string): string {
  // A pipe's class follows its material, as in "Ductile iron C40".
  const [, name, grade = ''] = /^(.*?)( C\d+)?$/s.exec(choice) ?? [];
  const key = `choice.${name}`;
  return isMessageKey(key) ? translator.t(key) + grade : choice;
}

type Sized = { nominal?: string; diameter: number; material?: string };

export const sizeLabel = ({ nominal, diameter }: Sized, translator: Translator) =>
  `Ø${nominal ?? translator.number(Math.round(diameter * 1e4) / 10)}`;

export const pipeName = (pipe: Sized, translator: Translator) =>
  `${sizeLabel(pipe, translator)} ${formatChoice(translator, pipe.material ?? '')}`.trim();

/** Costs are called illustrative until every price in the budget is the project's own. */
export const costColumnName = (results: Results | undefined) =>
  results?.budget.illustrative === false ? 'ownCost' : 'cost';

/** The two columns that say how an element fared. */
export function verdictColumns(
  results: Results | undefined,
  translator: Translator,
): Record<'status' | 'findings', Column<{ element: Element }>> {
  const found = (element: Element) => results && findingsOf(results, element.key);
  return {
    status: {
      name: 'status',
      value: ({ element }) => results && translator.t(`status.${statusOf(found(element))}`),
    },
    findings: {
      name: 'findings',
      value: ({ element }) =>
        found(element)
          ?.map(({ rule }) => translator.t(`rule.${rule}`))
          .join(' · '),
    },
  };
}

/** Its force mains carry drinking water, and it has no sewers. */
export const isSupplyOnly = ({ sewers, stations }: Results) =>
  !sewers.size && stations.size > 0 && [...stations.values()].every(({ clean }) => clean);

export const systemTitle = (results: Results, system: System, translator: Translator) =>
  translator.t(system === 'sewer' && isSupplyOnly(results) ? 'cost.stations' : `system.${system}`);
