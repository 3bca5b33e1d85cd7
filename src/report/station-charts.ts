import { headFor } from '../design/pumping/head';
import type { MainOption, Pumping } from '../design/pumping/results';
import type { Point } from '../geo/position';
import { atmosphericHead, pumpHead, together, VAPOUR_HEAD } from '../hydraulics/pump';
import type { Translator } from '../i18n/translator';
import { materialName } from '../model/typing-rules';
import { HUES, spanOf, type Chart, type Series } from './chart';
import { formatChoice } from './format-results';

const CURVE_POINTS = 60;
const COLOURS = [HUES.blue, HUES.green, HUES.purple, HUES.orange];

export function pumpedProfile({ route, main, valves, vacuums }: Pumping, translator: Translator): Chart {
  const { chainages, grounds, levels } = route;
  const line = (level: (i: number) => number, from = -Infinity, to = Infinity) =>
    chainages.flatMap((at, i): Point[] => (at >= from && at <= to ? [[at, level(i)]] : []));
  const marks = (kind: string) =>
    valves.filter((valve) => valve.kind === kind).map(({ chainage, level }): Point => [chainage, level]);
  // Water boils before its pressure falls further.
  const boiling = (i: number) => levels[i] - atmosphericHead(levels[i]) + VAPOUR_HEAD;
  const series: Series[] = [
    { name: translator.t('chart.ground'), colour: HUES.earth, points: line((i) => grounds[i]) },
    ...vacuums.map(([from, to], i): Series => {
      const name = i ? undefined : translator.t('chart.vacuum');
      return { name, colour: HUES.orange, style: 'thick', points: line((at) => levels[at], from, to) };
    }),
    { name: translator.t('chart.pipe'), colour: HUES.ink, points: line((i) => levels[i]) },
    { name: translator.t('chart.grade'), colour: HUES.blue, points: line((i) => main.grades[i]) },
    {
      name: translator.t('chart.surge'),
      colour: HUES.red,
      style: 'dashed',
      points: line((i) => main.grades[i] + main.surge),
    },
    {
      colour: HUES.red,
      style: 'dashed',
      points: line((i) => Math.max(boiling(i), main.grades[i] - main.surge)),
    },
    {
      name: translator.t('chart.rating'),
      colour: HUES.green,
      points: main.segments.flatMap(({ from, to, pipe: { rating } }) =>
        rating === undefined ? [] : line((i) => levels[i] + rating, from, to),
      ),
    },
    { name: translator.t('station.airValves'), colour: HUES.blue, style: 'up', points: marks('air_valve') },
    { name: translator.t('station.washouts'), colour: HUES.purple, style: 'down', points: marks('washout') },
  ];
  return {
    xTitle: 'm',
    yTitle: 'm',
    x: [0, chainages[chainages.length - 1]],
    y: spanOf(series.flatMap(({ points }) => points.map(([, level]) => level))),
    series: series.filter(({ points }) => points.length),
  };
}

/** The system's curve against one, two and more pumps, with their duty points. */
export function pumpChart(
  { route, main, suction, pumps }: Pumping,
  inSeries: boolean,
  translator: Translator,
): Chart {
  const widest =
    1.25 * Math.max(...pumps.points.map(({ newFlow }) => newFlow), ...pumps.curve.map(([flow]) => flow));
  const traced = (head: (flow: number) => number) =>
    Array.from({ length: CURVE_POINTS + 1 }, (_, i): Point => {
      const flow = (widest * i) / CURVE_POINTS;
      return [flow * 1000, head(flow)];
    });
  const system = (age: 'aged' | 'new') =>
    traced((flow) => headFor(route, main.segments, suction, flow, age).total);
  const curves = pumps.points.map(({ pumps: count }, i) => ({
    name: translator.t('station.duty', { count }),
    colour: COLOURS[i % COLOURS.length],
    points: traced(together(pumpHead(pumps.curve), count, inSeries)),
  }));
  const running = pumps.points.filter(({ flow }) => flow);
  return {
    xTitle: 'L/s',
    yTitle: 'm',
    x: [0, widest * 1000],
    y: [0, 1.15 * Math.max(main.head.total, ...curves.map(({ points }) => points[0][1]))],
    series: [
      { name: translator.t('chart.aged'), colour: HUES.ink, points: system('aged') },
      { name: translator.t('chart.new'), colour: HUES.ink, style: 'dashed', points: system('new') },
      ...curves,
      {
        colour: HUES.ink,
        style: 'rings',
        points: running.map(({ newFlow, newHead }) => [newFlow * 1000, newHead]),
      },
      { colour: HUES.ink, style: 'dots', points: running.map(({ flow, head }) => [flow * 1000, head]) },
    ],
  };
}

/** Present value against size, a line for each material. Sizes far dearer than the adopted one run off the top. */
export function valueChart({ options }: Pumping, currency: string, translator: Translator): Chart {
  const point = ({ pipe, value }: MainOption): Point => [pipe.nominalMm, value.total];
  const sorted = options.toSorted((a, b) => a.pipe.nominalMm - b.pipe.nominalMm);
  const lines = [...new Set(sorted.map(({ pipe }) => materialName(pipe.material)))].sort().map((name, i) => ({
    name: formatChoice(translator, name ?? ''),
    colour: COLOURS[i % COLOURS.length],
    points: sorted.filter(({ pipe }) => materialName(pipe.material) === name).map(point),
  }));
  const adopted = options.filter((option) => option.adopted);
  const shown = options.filter(({ value }) => value.total <= 2 * adopted[0].value.total);
  const series: Series[] = [
    ...lines,
    {
      name: translator.t('chart.fails'),
      colour: HUES.red,
      style: 'rings',
      points: shown.filter(({ fault }) => fault).map(point),
    },
    { name: translator.t('chart.adopted'), colour: HUES.ink, style: 'dots', points: adopted.map(point) },
  ];
  return {
    xTitle: 'DN',
    yTitle: currency,
    x: spanOf(shown.map(({ pipe }) => pipe.nominalMm)),
    y: spanOf(shown.map(({ value }) => value.total)),
    series: series.filter(({ points }) => points.length),
  };
}
