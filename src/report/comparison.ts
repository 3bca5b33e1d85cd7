import type { Outline } from '../design/compare';
import type { MessageKey } from '../i18n/messages';
import type { Translator } from '../i18n/translator';
import { CODES } from '../standards/codes';
import { column, type Cell, type Sheet } from './sheet';
import { money, shownUnit, UNITS, type Unit } from './units';
import { formatChoice } from './format-results';

/** One column for each design. */
export function comparisonSheet(outlines: readonly Outline[], translator: Translator): Sheet {
  const { currency, total: first } = outlines[0];
  const sameMoney = outlines.every((one) => one.currency === currency);
  const row = (name: string, cell: (outline: Outline) => Cell, strong = false) => ({
    cells: [name, ...outlines.map(cell)],
    strong,
  });
  const measured = (key: MessageKey, field: keyof Outline, unit: Unit, strong = false) =>
    outlines.some((one) => one[field]) || field === 'fails' || field === 'warnings'
      ? [
          row(
            translator.t(key) + (unit.symbol && ` (${shownUnit(translator, unit).symbol})`),
            (one) => ({ value: one[field] as number | undefined, unit }),
            strong,
          ),
        ]
      : [];
  const price = money(sameMoney ? currency : '');
  const percent = { symbol: '%', perSi: 100, digits: 1 };
  return {
    title: translator.t('tab.alternatives'),
    columns: [
      column(''),
      ...outlines.map(({ name }) => column(name ?? translator.t('alternative.current'), { symbol: '' })),
    ],
    rows: [
      ...(sameMoney ? [] : [row(translator.t('setting.prices.currency'), (one) => one.currency)]),
      ...measured('budget.total', 'total', price, true),
      ...(sameMoney && first
        ? [
            row(`${translator.t('alternative.difference')} (%)`, ({ total }) => ({
              value: total / first - 1,
              unit: percent,
            })),
          ]
        : []),
      ...measured('alternative.fails', 'fails', UNITS.count),
      ...measured('alternative.warnings', 'warnings', UNITS.count),
      ...measured('summary.deepest', 'greatestDepth', UNITS.length),
      ...measured('alternative.meanDepth', 'meanDepth', UNITS.length),
      ...measured('budget.direct', 'direct', price),
      ...measured('alternative.sewers', 'sewerLength', UNITS.length),
      ...measured('alternative.mains', 'waterLength', UNITS.length),
      ...measured('alternative.stations', 'stations', UNITS.count),
      ...measured('column.population', 'population', UNITS.count),
      row(translator.t('code.label'), ({ code }) => CODES.get(code)?.name),
      row(translator.t('column.material'), ({ material = '' }) => formatChoice(translator, material)),
    ],
  };
}
