import type { Point } from '../../geo/position';
import type { Translator } from '../../i18n/translator';
import type { LongProfile, Mark as Level, ProfilePipe } from '../long-profile';
import { roundStep, ticks } from '../ticks';
import { figure, UNITS } from '../units';
import { pipeName, sizeLabel } from '../format-results';
import { box, brief, briefId, line, text, textWidth, type Drawing, type Mark } from './drawing';

export interface ProfileScales {
  /** The 1000 of 1:1000, along and up. The second is coarsened until the levels fit `tallest` millimetres. */
  along: number;
  up: number;
  tallest: number;
  textHeight: number;
}

type Row = readonly [title: string, value: (index: number) => string];

/** A long profile over its data bands. Values at nodes stand upright, one on each side of the node for its two pipes. */
export function profileDrawing(
  profile: LongProfile,
  title: string,
  translator: Translator,
  scales: ProfileScales,
  startsAt = 0,
): Drawing | undefined {
  const { nodes, pipes, levels } = profile;
  if (!levels) return undefined;
  const size = scales.textHeight;
  const relief = levels.highest - levels.lowest + 1;
  const needed = (relief * 1000) / scales.tallest;
  const up = Math.max(
    scales.up,
    [250, 300, 400].find((scale) => needed > 200 && scale >= needed) ?? roundStep(needed),
  );
  const isPressure = pipes.some(({ main }) => main);
  const two = (value: number | undefined) => figure(translator, value, UNITS.length);
  const level = (value: number | undefined) => figure(translator, value, UNITS.level);

  const gradeAt = (i: number) =>
    [...(pipes[i]?.main?.grade ?? []), ...(pipes[i - 1]?.main?.grade ?? [])].find(
      ([at]) => Math.abs(at - nodes[i].chainage) < 1e-6,
    )?.[1];
  const nodeRows: Row[] = [
    [translator.t('band.chainage'), (i) => two(startsAt + nodes[i].chainage)],
    [translator.t(isPressure ? 'profile.terrain' : 'profile.ground'), (i) => level(nodes[i].ground)],
    isPressure
      ? [translator.t('band.grade'), (i) => two(gradeAt(i))]
      : [translator.t('profile.invert'), () => ''],
    ...(pipes.some(({ link }) => link.kind === 'force_main')
      ? []
      : [
          isPressure
            ? ([translator.t('profile.pressure'), (i) => two(nodes[i].pressure)] satisfies Row)
            : ([translator.t('band.depth'), (i) => two(nodes[i].depth)] satisfies Row),
        ]),
    ...(isPressure ? [] : [[translator.t('profile.water'), (i) => level(nodes[i].waterLevel)] satisfies Row]),
  ];
  const sizeOf = ({ result, main }: ProfilePipe) => result?.laid?.size ?? main?.size;
  const pipeRows: Row[] = [
    [translator.t('column.pipe'), (i) => briefId(pipes[i].link.id)],
    [
      translator.t('band.size'),
      (i) => {
        const pipe = sizeOf(pipes[i]);
        const whole = pipe ? pipeName(pipe, translator) : (pipes[i].link.specialSection ?? '');
        return brief(
          pipe && textWidth(whole, size) > x(pipes[i].end) - x(pipes[i].start) - 1
            ? sizeLabel(pipe, translator) +
                (pipes[i].link.kind === 'force_main' ? (/ (C|PN )[\d.]+$/.exec(whole)?.[0] ?? '') : '')
            : whole,
          32,
        );
      },
    ],
    [translator.t('profile.length'), (i) => two(pipes[i].end - pipes[i].start)],
    isPressure
      ? [translator.t('profile.velocity'), (i) => two(pipes[i].main?.velocity)]
      : [translator.t('profile.slope'), (i) => figure(translator, pipes[i].result?.laid?.slope, UNITS.slope)],
  ];

  const titles = Math.max(...[...nodeRows, ...pipeRows].map(([name]) => textWidth(name, size))) + 2;
  const short = 2.1 * size;
  const margin = 3 * size;
  const talls = nodeRows.map(
    ([, value], row) =>
      textWidth(
        row === 2 && !isPressure
          ? level(levels.highest)
          : nodes.map((_, i) => value(i)).reduce((a, b) => (b.length > a.length ? b : a)),
        size,
      ) + 1.5,
  );
  const bottoms = talls.map(
    (_, row) => pipeRows.length * short + talls.slice(row + 1).reduce((a, b) => a + b, 0),
  );
  const floor = bottoms[0] + talls[0];
  const x = (chainage: number) => titles + margin + (chainage * 1000) / scales.along;
  const y = (height: number) => floor + ((height - levels.lowest + 0.6) * 1000) / up;
  const right = x(profile.length) + margin;
  const top = y(levels.highest + 0.4);
  const traced = (marks: readonly Level[], rise = 0) =>
    marks.map(([at, height]): Point => [x(at), y(height + rise)]);

  const marks: Mark[] = [
    box('frame', [0, 0, right, floor]),
    line('frame', [
      [titles, 0],
      [titles, top],
    ]),
  ];
  for (const height of ticks(levels.lowest - 0.45, levels.highest + 0.4, (top - floor) / (2.4 * size)))
    marks.push(
      line('grid', [
        [titles, y(height)],
        [right, y(height)],
      ]),
      text('note', [titles - 1, y(height)], translator.number(height), size, 'right'),
    );
  const band = (name: string, bottom: number, height: number) =>
    marks.push(
      line('grid', [
        [0, bottom],
        [right, bottom],
      ]),
      text('note', [1, bottom + height / 2], name, size),
    );
  nodeRows.forEach(([name], row) => band(name, bottoms[row], talls[row]));
  pipeRows.forEach(([name], row) => band(name, (pipeRows.length - 1 - row) * short, short));

  for (const [i, pipe] of pipes.entries()) {
    const { link, result, start, end, ground, invert, main, status } = pipe;
    const pen =
      status === 'fail'
        ? 'failing'
        : link.existing
          ? 'existing'
          : link.kind === 'force_main'
            ? 'forceMain'
            : main
              ? 'water'
              : 'sewer';
    if (ground.length) marks.push(line('ground', traced(ground)));
    if (invert)
      marks.push(
        line(pen, traced(invert), { weight: 0.25 }),
        line(pen, traced(invert, sizeOf(pipe)?.diameter), { weight: 0.25 }),
      );
    const diameter = sizeOf(pipe)?.diameter ?? 0;
    const surface = pipe.water.map((at): Level => [at.chainage, at.invert + at.depthRatio * diameter]);
    if (surface.length) marks.push(line('grade', traced(surface), { weight: 0.13 }));
    if (invert && result?.drop) {
      const [[at, height]] = traced([invert[1]]);
      const back = at - 1.6;
      const low = y(invert[1][1] - result.drop);
      marks.push(
        line(
          pen,
          [
            [back, height],
            [back, low],
            [at, low],
          ],
          { weight: 0.25 },
        ),
      );
    }
    if (main?.axis.length) marks.push(line(pen, traced(main.axis)));
    if (main?.grade.length) marks.push(line('grade', traced(main.grade)));
    for (const [row, [, value]] of pipeRows.entries()) {
      const height = Math.min(size, (x(end) - x(start) - 0.6) / textWidth(value(i), 1));
      if (height > size * 0.55)
        marks.push(
          text(
            status === 'fail' ? 'failing' : 'note',
            [x((start + end) / 2), (pipeRows.length - 0.5 - row) * short],
            value(i),
            height,
            'centre',
          ),
        );
    }
  }

  for (const { chainage, ground, pressure, status } of profile.spots) {
    const pen = status === 'fail' ? 'failing' : 'waterText';
    marks.push(
      line(
        pen,
        [
          [x(chainage), y(ground)],
          [x(chainage), y(ground) + size],
        ],
        { weight: 0.18 },
      ),
      text(pen, [x(chainage), y(ground) + 1.8 * size], `P ${two(pressure)}`, size, 'centre'),
    );
  }

  // Nodes too close for their figures have them pushed along.
  let last = -Infinity;
  let names = 0;
  for (const [i, { node, chainage, ground, invert }] of nodes.entries()) {
    const at = x(chainage);
    const written = (last = Math.max(at, last + 3.1 * size));
    const crest = y(Math.max(ground ?? levels.highest, gradeAt(i) ?? -Infinity));
    marks.push(
      line('grid', [
        [at, 0],
        [at, pipeRows.length * short],
      ]),
      line('grid', [
        [written, floor],
        [at, floor + 1.5],
        [at, crest],
      ]),
    );
    if (ground !== undefined && invert !== undefined)
      marks.push(box('manhole', [at - 0.6, y(invert), at + 0.6, y(ground)], { weight: 0.18 }));
    marks.push(text('manholeText', [written, crest + 1], briefId(node.id, 16), size, 'left', 90));
    names = Math.max(names, crest + 1 + textWidth(briefId(node.id, 16), size));
    const write = (row: number, value: string, side = 0) =>
      value &&
      marks.push(
        text(
          'note',
          [written + side * 0.72 * size, bottoms[row] + talls[row] / 2],
          value,
          size,
          'centre',
          90,
        ),
      );
    nodeRows.forEach(([, value], row) => write(row, value(i)));
    const inverts = [pipes[i - 1], pipes[i]].flatMap(
      (pipe) =>
        pipe?.invert
          ?.filter(([mark]) => mark === chainage)
          .map(([, height]) => level(height))
          .slice(0, 1) ?? [],
    );
    const distinct = isPressure ? [] : [...new Set(inverts)];
    distinct.forEach((value, side) => write(2, value, distinct.length > 1 ? 2 * side - 1 : 0));
  }
  const heading = [title, translator.t('drawing.scales', { along: String(scales.along), up: String(up) })];
  const head = Math.max(top, names) + 2 * size;
  marks.push(
    text('note', [0, head + 2 * size], heading[0], 1.25 * size),
    text('note', [0, head], heading[1], size),
  );
  return {
    width: Math.max(right, last + size, textWidth(title, 1.25 * size)),
    height: head + 3.2 * size,
    marks,
  };
}
