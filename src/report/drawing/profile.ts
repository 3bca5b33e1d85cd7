import type { Point } from '../../geo/position';
import type { Translator } from '../../i18n/translator';
import type { LongProfile, Mark as Level, ProfilePipe, PressureSpot } from '../long-profile';
import { roundStep, ticks } from '../ticks';
import { figure, UNITS } from '../units';
import { box, briefId, line, text, textWidth, type Drawing, type Mark } from './drawing';
import { linkPen } from './link-pen';
import { gradeAt, INVERT_ROW, isPressureLine, nodeBands, pipeBands, sizeOf, type Row } from './profile-bands';

export interface ProfileScales {
  /** The 1000 of 1:1000, along and up. The second is coarsened until the levels fit `tallest` millimetres. */
  along: number;
  up: number;
  tallest: number;
  textHeight: number;
}

/** Where things lie on the sheet, in millimetres. */
interface Frame {
  profile: LongProfile;
  translator: Translator;
  levels: NonNullable<LongProfile['levels']>;
  /** The height of its text. */
  size: number;
  nodeRows: Row[];
  pipeRows: Row[];
  /** The width of the bands' titles, and the height of a band of pipes. */
  titles: number;
  short: number;
  /** The height and the foot of each band of nodes, and the top of them all. */
  talls: number[];
  bottoms: number[];
  floor: number;
  right: number;
  top: number;
  x(chainage: number): number;
  y(level: number): number;
}

/** A long profile over its data bands. Values at nodes stand upright, one on each side of the node for its two pipes. */
export function profileDrawing(
  profile: LongProfile,
  title: string,
  translator: Translator,
  scales: ProfileScales,
  startsAt = 0,
): Drawing | undefined {
  const { levels } = profile;
  if (!levels) return undefined;
  const relief = levels.highest - levels.lowest + 1;
  const needed = (relief * 1000) / scales.tallest;
  const up = Math.max(
    scales.up,
    [250, 300, 400].find((scale) => needed > 200 && scale >= needed) ?? roundStep(needed),
  );
  const frame = frameOf(profile, levels, translator, { ...scales, up }, startsAt);
  const { size, right, top } = frame;
  const marks = gridMarks(frame);
  profile.pipes.forEach((pipe, i) => marks.push(...pipeMarks(frame, pipe), ...pipeFigures(frame, i)));
  for (const spot of profile.spots) marks.push(...spotMarks(frame, spot));
  const { last, names } = addNodes(frame, marks);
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

function frameOf(
  profile: LongProfile,
  levels: Frame['levels'],
  translator: Translator,
  scales: ProfileScales,
  startsAt: number,
): Frame {
  const { textHeight: size, up } = scales;
  const { nodes } = profile;
  const nodeRows = nodeBands(profile, translator, startsAt);
  const pipeRows = pipeBands(
    profile,
    translator,
    (name, { start, end }) => textWidth(name, size) <= x(end) - x(start) - 1,
  );
  const titles = Math.max(...[...nodeRows, ...pipeRows].map(([name]) => textWidth(name, size))) + 2;
  const short = 2.1 * size;
  const margin = 3 * size;
  const talls = nodeRows.map(
    ([, value], row) =>
      textWidth(
        row === INVERT_ROW && !isPressureLine(profile)
          ? figure(translator, levels.highest, UNITS.level)
          : nodes.map((_, i) => value(i)).reduce((a, b) => (b.length > a.length ? b : a)),
        size,
      ) + 1.5,
  );
  const bottoms = talls.map(
    (_, row) => pipeRows.length * short + talls.slice(row + 1).reduce((a, b) => a + b, 0),
  );
  const floor = bottoms[0] + talls[0];
  const x = (chainage: number): number => titles + margin + (chainage * 1000) / scales.along;
  const y = (height: number) => floor + ((height - levels.lowest + 0.6) * 1000) / up;
  const right = x(profile.length) + margin;
  const top = y(levels.highest + 0.4);
  return {
    profile,
    translator,
    levels,
    size,
    nodeRows,
    pipeRows,
    titles,
    short,
    talls,
    bottoms,
    floor,
    right,
    top,
    x,
    y,
  };
}

function gridMarks(frame: Frame): Mark[] {
  const {
    translator,
    levels,
    size,
    nodeRows,
    pipeRows,
    titles,
    short,
    talls,
    bottoms,
    floor,
    right,
    top,
    y,
  } = frame;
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
  return marks;
}

function pipeMarks({ x, y }: Frame, pipe: ProfilePipe): Mark[] {
  const { link, result, ground, invert, main, status } = pipe;
  const pen = linkPen(link, status, !!main);
  const traced = (points: readonly Level[], rise = 0) =>
    points.map(([at, height]): Point => [x(at), y(height + rise)]);
  const marks: Mark[] = [];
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
  return marks;
}

/** A figure shrinks to fit under its pipe, and is left out where it would be too small to read. */
function pipeFigures({ profile, pipeRows, size, short, x }: Frame, i: number): Mark[] {
  const { start, end, status } = profile.pipes[i];
  const marks: Mark[] = [];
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
  return marks;
}

function spotMarks(
  { translator, size, x, y }: Frame,
  { chainage, ground, pressure, status }: PressureSpot,
): Mark[] {
  const pen = status === 'fail' ? 'failing' : 'waterText';
  return [
    line(
      pen,
      [
        [x(chainage), y(ground)],
        [x(chainage), y(ground) + size],
      ],
      { weight: 0.18 },
    ),
    text(
      pen,
      [x(chainage), y(ground) + 1.8 * size],
      `P ${figure(translator, pressure, UNITS.length)}`,
      size,
      'centre',
    ),
  ];
}

/** Returns how far right the last node's figures stand, and how high the names reach. */
function addNodes(frame: Frame, marks: Mark[]): { last: number; names: number } {
  const { profile, translator, levels, size, nodeRows, pipeRows, short, talls, bottoms, floor, x, y } = frame;
  const { nodes, pipes } = profile;
  // Nodes too close for their figures have them pushed along.
  let last = -Infinity;
  let names = 0;
  for (const [i, { node, chainage, ground, invert }] of nodes.entries()) {
    const at = x(chainage);
    const written = (last = Math.max(at, last + 3.1 * size));
    const crest = y(Math.max(ground ?? levels.highest, gradeAt(profile, i) ?? -Infinity));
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
          .map(([, height]) => figure(translator, height, UNITS.level))
          .slice(0, 1) ?? [],
    );
    const distinct = isPressureLine(profile) ? [] : [...new Set(inverts)];
    distinct.forEach((value, side) => write(INVERT_ROW, value, distinct.length > 1 ? 2 * side - 1 : 0));
  }
  return { last, names };
}
