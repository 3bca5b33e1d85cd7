import { clippedTo } from '../../geo/clip';
import { contains, type Bounds, type Point } from '../../geo/position';
import type { Translator } from '../../i18n/translator';
import type { Chart, Series } from '../chart';
import { ticks } from '../ticks';
import { box, circle, inRows, line, moved, text, textWidth, type Drawing, type Mark } from './drawing';

const SIZE = 1.9;

function seriesMarks({ style, colour }: Series, points: readonly Point[], frame: Bounds): Mark[] {
  if (!style || style === 'dashed' || style === 'thick')
    return clippedTo(points, frame).map((piece) =>
      line('note', piece, { colour, dashed: style === 'dashed', weight: style === 'thick' ? 1.4 : 0.35 }),
    );
  return points
    .filter((point) => contains(frame, point))
    .map(([x, y]) => {
      if (style === 'dots' || style === 'rings')
        return circle('note', [x, y], 0.8, { colour, fill: style === 'dots' ? colour : '#ffffff' });
      const rise = style === 'up' ? 2 : -2;
      return line(
        'note',
        [
          [x, y],
          [x - 0.9, y + rise],
          [x + 0.9, y + rise],
        ],
        { colour, fill: colour, closed: true },
      );
    });
}

/** The chart of the screen, for paper. */
export function chartDrawing(chart: Chart, translator: Translator, width: number, height: number): Drawing {
  const keys = chart.series.flatMap((series) => {
    const sample: Point[] =
      series.style && !['dashed', 'thick'].includes(series.style)
        ? [[3, 0]]
        : [
            [0, 0],
            [6, 0],
          ];
    return series.name
      ? {
          width: 8 + textWidth(series.name, SIZE),
          height: 4,
          marks: [...seriesMarks(series, sample, [-1, -1, 9, 1]), text('note', [7.5, 0], series.name, SIZE)],
        }
      : [];
  });
  const legend = inRows(keys, width - 14, 2);
  const levels = ticks(...chart.y, 7);
  const left = Math.max(8, ...levels.map((level) => textWidth(translator.number(level), SIZE))) + 2;
  const frame: Bounds = [left, 4 * legend.length + 6, width - 1, height - 4];
  const place = ([x, y]: Point): Point => [
    frame[0] + ((x - chart.x[0]) / (chart.x[1] - chart.x[0])) * (frame[2] - frame[0]),
    frame[1] + ((y - chart.y[0]) / (chart.y[1] - chart.y[0])) * (frame[3] - frame[1]),
  ];
  const marks: Mark[] = [
    text('note', [left, height - 1.5], chart.yTitle, SIZE),
    text('note', [width - 1, frame[1] - 2.5], chart.xTitle, SIZE, 'right'),
  ];
  for (const level of levels) {
    const [, y] = place([0, level]);
    marks.push(
      line('grid', [
        [left, y],
        [frame[2], y],
      ]),
      text('note', [left - 1, y], translator.number(level), SIZE, 'right'),
    );
  }
  for (const value of ticks(...chart.x, width / 18)) {
    const [x] = place([value, 0]);
    marks.push(
      line('grid', [
        [x, frame[1]],
        [x, frame[3]],
      ]),
    );
    if (x < width - 14)
      marks.push(text('note', [x, frame[1] - 2.5], translator.number(value), SIZE, 'centre'));
  }
  marks.push(
    box('grid', frame),
    ...chart.series.flatMap((series) => seriesMarks(series, series.points.map(place), frame)),
  );
  return {
    width,
    height,
    marks: [...marks, ...legend.flatMap((row, i) => moved(row.marks, [left, 4 * (legend.length - i) - 2]))],
  };
}
