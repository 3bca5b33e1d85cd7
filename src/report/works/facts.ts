import type { StepName } from '../../design/works/step-names';
import type { Work } from '../../design/works/work';
import type { Translator } from '../../i18n/translator';
import { networkOf } from '../../model/network';
import type { Project } from '../../model/project';
import { inputsOf, type WorkKind } from '../../model/works';
import { brief } from '../drawing/drawing';
import type { Subject } from '../drawing/plan';
import { column, type Sheet } from '../sheet';
import type { Fact } from '../station-facts';
import { DASH, quantity } from '../units';
import { stepUnit } from '../format-formula';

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

export const workTitle = (project: Project, { kind, node }: Work, translator: Translator) =>
  `${translator.t(`work.${kind}`)} · ${brief(project.elements.get(node)?.id ?? '', 40)}`;

export const workFacts = ({ kind, steps }: Work, translator: Translator): Fact[] =>
  HEADLINES[kind]
    .flatMap((headline) => steps.filter(({ name }) => name === headline))
    .map((step) => [
      translator.t(`calculation.${step.name}`),
      quantity(translator, step.value, stepUnit(step)),
    ]);

export const inputText = (value: number, translator: Translator) =>
  translator.plain(Number(value.toPrecision(4)));

/** Each input as it was used, and where it came from. */
export function inputsSheet(project: Project, { kind, node, used }: Work, translator: Translator): Sheet {
  const given = networkOf(project).node(node).works?.[kind] ?? {};
  return {
    title: translator.t('work.inputs'),
    columns: [
      column(translator.t('work.inputs')),
      column(translator.t('work.value')),
      column(translator.t('work.source')),
    ],
    rows: inputsOf(kind).map(([name, { unit, source, whole, max }]) => {
      const value = used[name];
      const text =
        value === undefined
          ? DASH
          : whole && max === 1
            ? translator.t(value ? 'work.yes' : 'work.no')
            : `${inputText(value, translator)} ${unit}`.trim();
      return {
        cells: [
          translator.t(`input.${name}`),
          text,
          translator.t(`source.${name in given ? 'given' : source}`),
        ],
      };
    }),
  };
}

/** Every result of every work, for the workbook. */
export function worksSheet({ project, results, translator }: Subject): Sheet {
  return {
    title: translator.t('tab.works'),
    columns: [
      column(translator.t('work.choose')),
      column(translator.t('budget.item')),
      column(translator.t('work.value'), { symbol: '' }),
      column(translator.t('budget.unit')),
    ],
    rows: results.works.flatMap((work) =>
      work.steps.map((step) => ({
        cells: [
          workTitle(project, work, translator),
          translator.t(`calculation.${step.name}`),
          { value: step.value, unit: { ...stepUnit(step), symbol: '' } },
          step.unit,
        ],
      })),
    ),
  };
}
