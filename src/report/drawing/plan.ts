import { lengthOf } from '../../geo/plane';
import { findingsOf, type Results } from '../../design/results';
import { clippedTo } from '../../geo/clip';
import { between, boundsOf, contains, overlap, type Bounds, type Point } from '../../geo/position';
import type { Translator } from '../../i18n/translator';
import type { Link, Node } from '../../model/elements';
import { networkOf } from '../../model/network';
import type { Project } from '../../model/project';
import { isPlainNode, systemOf, systemOfKind, type System } from '../../model/systems';
import { statusOf } from '../../standards/findings';
import { ticks } from '../ticks';
import { figure, quantity, UNITS } from '../units';
import { sizeLabel } from '../format-results';
import { box, brief, briefId, circle, line, text, type Drawing, type Mark, type Pen } from './drawing';
import { Labeller } from './plan-labels';
import type { Site } from './site';

export interface Subject {
  project: Project;
  results: Results;
  translator: Translator;
}

export interface PlanView {
  /** In the site's metres. */
  window: Bounds;
  /** The 1000 of 1:1000. */
  scale: number;
  systems: readonly System[];
  textHeight: number;
  /** Only what is no plain node is named. */
  isOverview?: boolean;
}

const LEVEL = { ...UNITS.level, digits: 2 };
const ONE_PLACE = { digits: 1 };

/** A window on the plan, with its grid and north arrow. */
export function planDrawing(subject: Subject, site: Site, view: PlanView): Drawing & { dropped: number } {
  const { project, results, translator } = subject;
  const { window, scale, systems, textHeight, isOverview } = view;
  const network = networkOf(project);
  const onPaper = ([x, y]: Point): Point => [
    ((x - window[0]) * 1000) / scale,
    ((y - window[1]) * 1000) / scale,
  ];
  const [width, height] = onPaper([window[2], window[3]]);
  const frame: Bounds = [0, 0, width, height];
  const labeller = new Labeller(textHeight, frame, isOverview);
  const marks = gridMarks(view, onPaper, labeller, translator);
  const visible = (points: readonly Point[]) => clippedTo(points.map(onPaper), frame);

  const background = site.background
    .filter(({ bounds }) => overlap(bounds, window))
    .flatMap((one) => visible(one.points).map((points) => ({ ...one, points })));
  for (const { pen, points } of background) marks.push(line(pen, points));

  const links = network.links.flatMap((link) => {
    const path = site.paths.get(link.key) ?? [];
    const isShown =
      systems.includes(systemOf(network, link) ?? 'sewer') && overlap(boundsOf(path) ?? window, window);
    const pieces = isShown ? visible(path) : [];
    const failed = statusOf(findingsOf(results, link.key)) === 'fail';
    const pen = failed
      ? 'failing'
      : link.existing
        ? 'existing'
        : link.kind === 'force_main'
          ? 'forceMain'
          : systemOf(network, link) === 'water'
            ? 'water'
            : 'sewer';
    for (const piece of pieces) {
      marks.push(line(pen, piece));
      labeller.avoid(piece);
    }
    const segments = pieces.flatMap((piece) => piece.slice(1).map((end, i) => [piece[i], end]));
    return segments.length
      ? { link, path, longest: segments.reduce((a, b) => (lengthOf(b) > lengthOf(a) ? b : a)) }
      : [];
  });
  for (const { link, path, longest } of links) {
    const flow = results.water?.states.main?.links.get(link.key)?.flow;
    if (lengthOf(longest) > 6 && (systemOf(network, link) === 'sewer' || Math.abs(flow ?? 0) > 5e-6))
      marks.push(
        arrow(
          (flow ?? 0) < 0 ? longest.toReversed() : longest,
          systemOf(network, link) === 'water' ? 'waterNode' : 'arrow',
          isOverview,
        ),
      );
    const ends = [
      [results.sewers.get(link.key)?.startsDry || link.gateAtFrom, path],
      [link.gateAtTo, path.toReversed()],
    ] as const;
    for (const [isMarked, [start, next]] of isOverview ? [] : ends)
      if (isMarked && contains(window, start))
        marks.push(crossBar(onPaper(start), onPaper(next), link.kind === 'water'));
  }

  const nodes = network.nodes.flatMap((node) => {
    const at = onPaper((site.paths.get(node.key) ?? [])[0]);
    return contains(frame, at) && systems.includes(systemOfKind(node.kind)) ? { node, at } : [];
  });
  for (const { node, at } of nodes) {
    marks.push(...symbolOf(node, at, isOverview));
    labeller.reserve(at, isPlainNode(node.kind) ? 2 : 3.4);
  }

  // Pipes have fewer places to be named in than nodes, so they go first.
  const homeless = (isOverview ? [] : links).flatMap(({ link, longest }) => {
    const pen: Pen = systemOf(network, link) === 'water' ? 'waterText' : 'sewerText';
    const [name, data] = pipeLabel(subject, link);
    const forms = [[`${name}  ${data}`], [name, data]];
    if (labeller.along(pen, longest, forms[0]) || labeller.astride(pen, longest, name, data)) return [];
    return labeller.along(pen, longest, forms[1]) ||
      (lengthOf(longest) < 3 && !contains(window, site.paths.get(link.from)?.[0] ?? [0, 0]))
      ? []
      : { pen, rows: forms[1], at: between(longest[0], longest[1], 0.5) };
  });
  for (const { node, at } of nodes) {
    const pen = systemOfKind(node.kind) === 'water' ? 'waterText' : 'manholeText';
    if (!isOverview) labeller.beside(pen, at, nodeLabel(subject, node));
    else if (!isPlainNode(node.kind)) labeller.beside(pen, at, [briefId(node.id)]);
  }
  for (const { pen, at, rows } of homeless) labeller.beside(pen, at, rows, true);
  for (const { level, points } of background) {
    const middle = points.length >> 1;
    if (level !== undefined && points.length > 20)
      labeller.along(
        'contour',
        [points[middle - 1], points[middle + 1]],
        [translator.number(level)],
        Infinity,
      );
  }
  return {
    width,
    height,
    marks: [...marks, ...labeller.marks, box('frame', frame)],
    dropped: labeller.dropped,
  };
}

function pipeLabel({ results, translator }: Subject, link: Link): [string, string] {
  const sewer = results.sewers.get(link.key);
  const main = results.water?.pipes.get(link.key) ?? results.pumped.get(link.key);
  const size = sewer?.laid?.size ?? main?.size;
  const length = (sewer ?? main)?.length;
  const data = [
    length !== undefined && quantity(translator, length, UNITS.length),
    sewer?.laid && quantity(translator, sewer.laid.slope, { ...UNITS.slope, ...ONE_PLACE }),
  ];
  const what = size
    ? sizeLabel(size, translator)
    : (link.specialSection ?? (sewer || main ? '' : translator.t(`kind.${link.kind}`)));
  return [`${briefId(link.id)}  ${brief(what)}`.trim(), data.filter(Boolean).join('  ')];
}

function nodeLabel({ results, translator }: Subject, node: Node): string[] {
  const { ground, invert: lowestPipe } = results.nodes.get(node.key) ?? {};
  const invert = results.stations.get(node.key)?.well?.levels.floor ?? lowestPipe;
  const pressure = results.water?.states.main?.nodes.get(node.key)?.pressure;
  const last =
    systemOfKind(node.kind) === 'water'
      ? `P ${quantity(translator, pressure, { ...UNITS.head, ...ONE_PLACE })}`
      : `${translator.t('map.invert')} ${figure(translator, invert, LEVEL)}`;
  return [briefId(node.id), `${translator.t('map.ground')} ${figure(translator, ground, LEVEL)}`, last];
}

/** Points given along and across a direction, from an origin. */
function turned([a, b]: readonly Point[], origin: Point, points: readonly Point[]): Point[] {
  const cos = (b[0] - a[0]) / (lengthOf([a, b]) || 1);
  const sin = (b[1] - a[1]) / (lengthOf([a, b]) || 1);
  return points.map(([along, across]) => [
    origin[0] + along * cos - across * sin,
    origin[1] + along * sin + across * cos,
  ]);
}

export function arrow(piece: readonly Point[], pen: Pen, small = false): Mark {
  const size = small ? 0.7 : 1;
  const outline = [
    [1.1, 0],
    [-1.1, 0.6],
    [-1.1, -0.6],
  ].map(([x, y]): Point => [x * size, y * size]);
  return line(pen, turned(piece, between(piece[0], piece[1], 0.62), outline), { closed: true, fill: 'pen' });
}

/** A dry start is a bar across its pipe, and a valve a bow tie. */
export function crossBar(start: Point, next: Point, isValve: boolean): Mark {
  const outline: Point[] = isValve
    ? [
        [1.6, -0.7],
        [1.6, 0.7],
        [3.4, -0.7],
        [3.4, 0.7],
      ]
    : [
        [2, -0.9],
        [2, 0.9],
      ];
  return line(isValve ? 'waterNode' : 'sewer', turned([start, next], start, outline), { closed: isValve });
}

export function symbolOf(
  { kind, hydrant }: Pick<Node, 'kind' | 'hydrant'>,
  at: Point,
  small = false,
): Mark[] {
  const pen = systemOfKind(kind) === 'water' ? 'waterNode' : 'manhole';
  const shape = (...corners: Point[]) =>
    line(
      pen,
      corners.map(([x, y]): Point => [at[0] + x, at[1] + y]),
      { closed: true, fill: '#ffffff' },
    );
  const square = shape([-1.4, -1.4], [1.4, -1.4], [1.4, 1.4], [-1.4, 1.4]);
  const scale = small ? 0.55 : 1;
  switch (kind) {
    case 'manhole':
      return [circle(pen, at, 0.85 * scale, { fill: '#ffffff' })];
    case 'junction':
      return hydrant
        ? [circle(pen, at, 1, { fill: '#ffffff' }), circle(pen, at, 0.4, { fill: 'pen' })]
        : [circle(pen, at, 0.45 * scale, { fill: 'pen' })];
    case 'outfall':
      return [shape([-1.6, 1.1], [1.6, 1.1], [0, -1.6])];
    case 'lift_station':
      return [square, shape([-0.8, -0.8], [0.8, -0.8], [0, 0.8])];
    case 'tank':
      return [square, circle(pen, at, 0.9)];
    case 'break_chamber':
      return [square];
    case 'source':
      return [shape([-1.6, 0], [0, 1.6], [1.6, 0], [0, -1.6])];
  }
}

function gridMarks(
  { window, scale, textHeight }: PlanView,
  onPaper: (point: Point) => Point,
  labeller: Labeller,
  translator: Translator,
): Mark[] {
  const [width, height] = onPaper([window[2], window[3]]);
  const longest = Math.max(width, height);
  const [eastings, northings] = [0, 1].map((axis) =>
    ticks(window[axis], window[axis] + (longest * scale) / 1000, longest / 60).filter(
      (at) => at < window[axis + 2],
    ),
  );
  const marks: Mark[] = [];
  for (const east of eastings) {
    const [x] = onPaper([east, 0]);
    marks.push(
      line('grid', [
        [x, 0],
        [x, height],
      ]),
      text('note', [x, -2], `E ${translator.number(east)}`, textHeight, 'centre'),
    );
  }
  for (const north of northings) {
    const [, y] = onPaper([0, north]);
    marks.push(
      line('grid', [
        [0, y],
        [width, y],
      ]),
      text('note', [-2, y], `N ${translator.number(north)}`, textHeight, 'centre', 90),
    );
  }
  const x = width - 6;
  const y = height - 12;
  labeller.reserve([x, y + 2], 7, 16);
  return [
    ...marks,
    line(
      'note',
      [
        [x, y + 5],
        [x + 2, y - 4],
        [x, y - 2],
        [x - 2, y - 4],
      ],
      { closed: true, fill: 'pen' },
    ),
    text('note', [x, y + 7.5], 'N', 2.4, 'centre'),
  ];
}
