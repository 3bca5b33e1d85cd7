import type { StepName } from '../../design/works/step-names';
import type { Work } from '../../design/works/work';
import type { Words } from '../../i18n/words';
import { networkOf } from '../../model/network';
import type { Project } from '../../model/project';
import { inputsOf, type WorkKind } from '../../model/works';
import { brief } from '../drawing/drawing';
import type { Subject } from '../drawing/plan';
import { column, type Sheet } from '../sheet';
import type { Fact } from '../station-facts';
import { DASH, quantity } from '../units';
import { stepUnit } from '../worked';

/** The results that a work is known by. */
const HEADLINES: Record<WorkKind, readonly StepName[]> = {
  supply: ['peak_day_lps', 'spare_yield_lps', 'chlorine_kg_d'],
  borehole: ['pump_lps', 'dynamic_level_m', 'total_head_m', 'shaft_cv'],
  storage: ['storage_m3', 'diameter_m', 'water_depth_m', 'tower_m', 'highest_level_m'],
  intze: ['capacity_m3', 'hoop_cm2_m', 'cone_foot_kgf_m'],
  headworks: ['screen_width_m', 'bars', 'bar_velocity_ms', 'grit_length_m'],
  chamber: ['height_m', 'bending_steel_cm2_m', 'uplift_factor'],
  ponds: ['anaerobic_ha', 'facultative_ha', 'facultative_days', 'bod_out_mgl', 'land_ha'],
};

export const isStructural = (kind: WorkKind) => kind === 'intze' || kind === 'chamber';

export const workTitle = (project: Project, { kind, node }: Work, words: Words) =>
  `${words.t(`work.${kind}`)} · ${brief(project.elements.get(node)?.id ?? '', 40)}`;

export const workFacts = ({ kind, steps }: Work, words: Words): Fact[] =>
  HEADLINES[kind]
    .flatMap((headline) => steps.filter(({ name }) => name === headline))
    .map((step) => [words.t(`sum.${step.name}`), quantity(words, step.value, stepUnit(step))]);

export const inputText = (value: number, words: Words) => words.plain(Number(value.toPrecision(4)));

/** Each input as it was used, and where it came from. */
export function inputsSheet(project: Project, { kind, node, used }: Work, words: Words): Sheet {
  const given = networkOf(project).node(node).works?.[kind] ?? {};
  return {
    title: words.t('work.inputs'),
    columns: [column(words.t('work.inputs')), column(words.t('work.value')), column(words.t('work.source'))],
    rows: inputsOf(kind).map(([name, { unit, source, whole, max }]) => {
      const value = used[name];
      const text =
        value === undefined
          ? DASH
          : whole && max === 1
            ? words.t(value ? 'work.yes' : 'work.no')
            : `${inputText(value, words)} ${unit}`.trim();
      return {
        cells: [words.t(`input.${name}`), text, words.t(`source.${name in given ? 'given' : source}`)],
      };
    }),
  };
}

/** Every result of every work, for the workbook. */
export function worksSheet({ project, results, words }: Subject): Sheet {
  return {
    title: words.t('tab.works'),
    columns: [
      column(words.t('work.choose')),
      column(words.t('budget.item')),
      column(words.t('work.value'), { symbol: '' }),
      column(words.t('budget.unit')),
    ],
    rows: results.works.flatMap((work) =>
      work.steps.map((step) => ({
        cells: [
          workTitle(project, work, words),
          words.t(`sum.${step.name}`),
          { value: step.value, unit: { ...stepUnit(step), symbol: '' } },
          step.unit,
        ],
      })),
    ),
  };
}
