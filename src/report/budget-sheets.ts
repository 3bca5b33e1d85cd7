import { CHAPTERS, type Item } from '../design/budget/bill';
import { depthClass } from '../design/budget/take-off';
import { earthworksOf, trenchWidth } from '../design/cost/trench';
import type { Results } from '../design/results';
import { WATTS } from '../hydraulics/pump';
import type { Translator } from '../i18n/translator';
import type { Project } from '../model/project';
import { basisOf } from '../standards/codes';
import { omissionNotes } from './caveats';
import { column, type Sheet, type SheetRow } from './sheet';
import { money, UNITS } from './units';
import { pipeName } from './format-results';

const TWO_PLACES = { symbol: '', perSi: 1, digits: 2 };
const VOLUME = { ...UNITS.volume, digits: 2 };

export function bandText([top, bottom]: readonly [number, number], translator: Translator): string {
  const params = { top: translator.number(top, 2), bottom: translator.number(bottom, 2) };
  return translator.t(bottom === Infinity ? 'band.below' : top ? 'band.between' : 'band.upTo', params);
}

export function itemText(
  { name, label = '', material, band, size = 0 }: Item,
  translator: Translator,
): string {
  return translator.t(`item.${name}`, {
    label,
    pipe: pipeName({ nominal: label, material, diameter: 0 }, translator),
    band: band ? bandText(band, translator) : '',
    size: translator.number(size, 2),
    power: translator.number(size / WATTS.hp, 1),
  });
}

export function budgetSheet(project: Project, results: Results, translator: Translator): Sheet {
  const { budget } = results;
  const { prices } = basisOf(project.settings);
  const unit = { ...money(prices.currency), digits: 2 };
  const total = (text: string, value: number, strong = true, code = ''): SheetRow => ({
    cells: [code, text, '', undefined, undefined, { value, unit }],
    strong,
  });
  const two = (number: number) => String(number).padStart(2, '0');
  const chapters = CHAPTERS.map((chapter) => ({
    chapter,
    items: budget.items.filter((item) => item.chapter === chapter),
  })).filter(({ items }) => items.length);
  const rows = chapters.flatMap(({ chapter, items }, i) => [
    total(
      translator.t(`chapter.${chapter}`),
      items.reduce((sum, { amount }) => sum + amount, 0),
      true,
      two(i + 1),
    ),
    ...items.map((item, j): SheetRow => ({
      cells: [
        `${two(i + 1)}.${two(j + 1)}`,
        itemText(item, translator) + (item.illustrative ? ' *' : ''),
        translator.t(`measure.${item.unit}`),
        { value: item.quantity, unit: TWO_PLACES },
        { value: item.price, unit },
        { value: item.amount, unit },
      ],
    })),
  ]);
  return {
    title: translator.t('sheet.budget'),
    columns: [
      ...(['budget.code', 'budget.item', 'budget.unit'] as const).map((key) => column(translator.t(key))),
      column(translator.t('budget.quantity'), TWO_PLACES),
      column(translator.t('budget.price'), unit),
      column(translator.t('budget.amount'), unit),
    ],
    rows: [
      ...rows,
      total(translator.t('budget.direct'), budget.direct),
      total(translator.t('budget.overhead', { percent: prices.overhead_percent }), budget.overhead, false),
      total(translator.t('budget.tax', { percent: prices.tax_percent }), budget.tax, false),
      total(translator.t('budget.total'), budget.total),
    ],
    remark: [
      ...(budget.illustrative ? [translator.t('budget.illustrative')] : []),
      ...omissionNotes(project, results, translator),
    ].join(' '),
  };
}

/** Each sewer's trench, from which the budget's volumes are summed. */
export function earthworksSheet(project: Project, { sewers }: Results, translator: Translator): Sheet {
  const { prices } = basisOf(project.settings);
  const measures = [
    ['column.length', UNITS.length],
    ['earth.width', UNITS.length],
    ['earth.depth', UNITS.length],
    ['earth.dug', VOLUME],
    ['earth.bedding', VOLUME],
    ['earth.backfill', VOLUME],
    ['earth.spoil', VOLUME],
  ] as const;
  const sum = (values: readonly number[]) => values.reduce((a, b) => a + b);
  const rows = [...sewers].flatMap(([key, { laid, length, trenchDepths: depths }]) => {
    if (!laid || !depths) return [];
    const { dug, bedding, backfill, spoil } = earthworksOf(prices, laid.size, length, depths);
    const values = [
      length,
      trenchWidth(prices, laid.size),
      sum(depths) / depths.length,
      sum(dug),
      bedding,
      backfill,
      spoil,
    ];
    return {
      cells: [
        project.elements.get(key)?.id,
        pipeName(laid.size, translator),
        ...values.map((value, i) => ({ value, unit: measures[i][1] })),
      ],
    };
  });
  const columns = [
    column(translator.t('column.pipe')),
    column(translator.t('band.size')),
    ...measures.map(([key, unit]) => column(translator.t(key), unit)),
  ];
  return { title: translator.t('sheet.earthworks'), columns, rows };
}

/** Metres of sewer trench by how deep it is, for those who price it by the metre. */
export function trenchSheet({ sewers }: Results, translator: Translator): Sheet {
  const lengths = new Map<number, number>();
  for (const { length, trenchDepths = [] } of sewers.values()) {
    for (const depth of trenchDepths) {
      const [, bottom] = depthClass(depth);
      lengths.set(bottom, (lengths.get(bottom) ?? 0) + length / trenchDepths.length);
    }
  }
  return {
    title: translator.t('sheet.trench'),
    columns: [column(translator.t('column.depth')), column(translator.t('column.length'), UNITS.length)],
    rows: [...lengths]
      .sort(([a], [b]) => a - b)
      .map(([bottom, value]) => ({
        cells: [bandText(depthClass(bottom), translator), { value, unit: UNITS.length }],
      })),
  };
}
