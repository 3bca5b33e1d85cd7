import type { DesignChange } from '../design/design-changes';
import type { Translator } from '../i18n/translator';
import type { Project } from '../model/project';
import type { ChosenNumber, ChosenValues } from '../model/saved-design';
import { inputsOf } from '../model/works';
import { column, type Sheet } from './sheet';
import { DASH, quantity, UNITS, type Unit } from './units';
import { pipeName, formatChoice } from './format-results';

const MOST_ROWS = 200;

const NUMBER_UNITS: Record<ChosenNumber, Unit> = {
  diameter: UNITS.diameter,
  invertUp: UNITS.level,
  invertDown: UNITS.level,
  pumpFlow: UNITS.flow,
  dutyPumps: UNITS.count,
  standbyPumps: UNITS.count,
  wellVolume: { ...UNITS.volume, digits: 2 },
  wellWidth: UNITS.length,
  wellLength: UNITS.length,
  tower: UNITS.length,
  levelMax: UNITS.length,
  tankDiameter: UNITS.length,
};

/** What a redesign would change. Levels come last, since they are many and matter least. */
export function changesSheet(
  project: Project,
  changes: readonly DesignChange[],
  translator: Translator,
): Sheet {
  const { t } = translator;
  const isLevel = ({ field }: DesignChange) => Number(field === 'invertUp' || field === 'invertDown');
  const shown = changes.toSorted((a, b) => isLevel(a) - isLevel(b)).slice(0, MOST_ROWS);
  const hidden = changes.length - shown.length;
  return {
    title: t('review.changes'),
    columns: (['element', 'value', 'saved', 'now'] as const).map((name) => column(t(`review.${name}`))),
    rows: shown.map((change) => ({
      cells: [project.elements.get(change.key)?.id, ...cellsOf(change, translator)],
    })),
    remark: hidden ? t('review.more', { count: hidden }) : undefined,
  };
}

function cellsOf(change: DesignChange, translator: Translator): string[] {
  if (change.field === 'size')
    return [
      translator.t('review.size'),
      sizeText(change.saved, translator),
      sizeText(change.now, translator),
    ];
  const amounts = (unit: Unit) =>
    [change.saved, change.now].map((value) => quantity(translator, value, unit));
  if (change.field !== 'work')
    return [translator.t(`column.${change.field}`), ...amounts(NUMBER_UNITS[change.field])];
  const symbol = inputsOf(change.work).find(([name]) => name === change.input)?.[1].unit ?? '';
  return [translator.t(`input.${change.input}`), ...amounts({ symbol, perSi: 1, digits: 3, isFixed: true })];
}

function sizeText(values: ChosenValues | undefined, translator: Translator): string {
  if (values?.diameter === undefined) return DASH;
  const classes = values.classes?.map(
    ([start, material]) =>
      `${quantity(translator, start, UNITS.length)}: ${formatChoice(translator, material)}`,
  );
  return [pipeName({ ...values, diameter: values.diameter }, translator), ...(classes ?? [])].join(' · ');
}
