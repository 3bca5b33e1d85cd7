import type { Well } from '../../design/pumping/results';
import type { Translator } from '../../i18n/translator';
import { figure, quantity, UNITS } from '../units';
import { box, line, text, type Drawing, type Mark } from './drawing';

/** From the top down. */
export function wellLevels(
  { levels }: Well,
  ground: number | undefined,
  translator: Translator,
): [name: string, level: number][] {
  const { floor, mouth, stop, starts, overflow, inlet } = levels;
  return [
    ...(ground !== undefined && ground > inlet
      ? [[translator.t('level.ground'), ground] as [string, number]]
      : []),
    [translator.t('level.inlet'), inlet],
    [translator.t('level.overflow'), overflow],
    ...starts
      .map((level, i): [string, number] => [
        translator.t('level.start', { number: starts.length > 1 ? i + 1 : '' }),
        level,
      ])
      .reverse(),
    [translator.t('level.stop'), stop],
    [translator.t('level.mouth'), mouth],
    [translator.t('level.floor'), floor],
  ];
}

export const wellSize = ({ width, length }: Well, translator: Translator) =>
  length
    ? `${figure(translator, width, UNITS.length)} × ${quantity(translator, length, UNITS.length)}`
    : `Ø ${quantity(translator, width, UNITS.length)}`;

/** A section to scale, with its levels. */
export function wellDrawing(well: Well, ground: number | undefined, translator: Translator): Drawing {
  const levels = wellLevels(well, ground, translator);
  const { floor, mouth, stop, starts, inlet } = well.levels;
  const scale = Math.min(58 / (levels[0][1] - floor), 45 / well.width);
  const y = (level: number) => 8 + (level - floor) * scale;
  const left = 12;
  const right = 12 + well.width * scale;
  const top = y(levels[0][1]);
  const marks: Mark[] = [
    box('grid', [left, y(floor), right, y(stop)], { fill: '#e3f0f8' }),
    box('grid', [left, y(stop), right, y(starts[0])], { fill: '#9fd0ee' }),
    line(
      'frame',
      [
        [left, top],
        [left, y(floor)],
        [right, y(floor)],
        [right, top],
      ],
      { weight: 0.8 },
    ),
    line(
      'sewer',
      [
        [left - 7, y(inlet) + 0.4],
        [left + 2, y(inlet) + 0.4],
      ],
      { weight: 0.9 },
    ),
    line(
      'forceMain',
      [
        [right - 4, y(mouth)],
        [right - 4, top],
      ],
      { dashed: false },
    ),
    text('note', [(left + right) / 2, 4], wellSize(well, translator), 1.9, 'centre'),
  ];
  let last = top + 3.4;
  for (const [name, level] of levels) {
    last = Math.min(y(level), last - 3.4);
    marks.push(
      line('grid', [
        [left, y(level)],
        [right + 3, y(level)],
        [right + 7, last],
      ]),
      text('note', [right + 8, last], `${figure(translator, level, UNITS.level)}  ${name}`, 1.9),
    );
  }
  return { width: right + 50, height: top + 3, marks };
}
