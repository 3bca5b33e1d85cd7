import { lengthOf } from '../../geo/plane';
import { findingsOf, type Results, pipeResult } from '../../design/results';
import { clippedTo } from '../../geo/clip';
import { between, boundsOf, contains, overlap, type Bounds, type Point } from '../../geo/position';
import type { Translator } from '../../i18n/translator';
import type { Link, Node } from '../../model/elements';
import { networkOf, type Network } from '../../model/network';
import type { Project } from '../../model/project';
import { isPlainNode, systemOf, systemOfKind, type System } from '../../model/systems';
import { statusOf } from '../../standards/findings';
import { ticks } from '../ticks';
import { figure, quantity, UNITS } from '../units';
import { sizeLabel } from '../format-results';
import { box, brief, briefId, circle, line, text, type Drawing, type Mark, type Pen } from './drawing';
import { linkPen } from './link-pen';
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
/** A pipe gets an arrow if it is this many millimetres long on paper, and a main only if it has this flow. */
const SHORTEST_WITH_ARROW = 6;
const LEAST_FLOW = 5e-6;

/** A window on the plan, with its grid and north arrow. */
export function planDrawing(subject: Subject, site: Site, view: PlanView): Drawing & { dropped: number } {
  const plan = new Plan(subject, site, view);
  const background = plan.drawBackground();
  const links = networkOf(subject.project).links.flatMap((link) => plan.drawLink(link) ?? []);
  for (const link of links) plan.drawLinkSymbols(link);
  const nodes = plan.drawNodes();
  // Pipes have fewer places to be named in than nodes, so they go first.
  const unplaced = view.isOverview ? [] : links.flatMap((link) => plan.labelLink(link) ?? []);
  for (const node of nodes) plan.labelNode(node);
  for (const { pen, at, rows } of unplaced) plan.labeller.beside(pen, at, rows, true);
  for (const contour of background) plan.labelContour(contour);
  const [, , width, height] = plan.frame;
  return {
    width,
    height,
    marks: [...plan.marks, ...plan.labeller.marks, box('frame', plan.frame)],
    dropped: plan.labeller.dropped,
  };
}

interface DrawnLink {
  link: Link;
  isWater: boolean;
  /** In the site's metres. */
  path: readonly Point[];
  /** Its longest straight piece in the window, on paper. */
  longest: Point[];
}

interface DrawnNode {
  node: Node;
  at: Point;
}

/** The marks and labels of one window, as they are drawn. */
class Plan {
  readonly frame: Bounds;
  readonly labeller: Labeller;
  readonly marks: Mark[];
  private readonly network: Network;

  constructor(
    private readonly subject: Subject,
    private readonly site: Site,
    private readonly view: PlanView,
  ) {
    this.network = networkOf(subject.project);
    this.frame = [0, 0, ...this.onPaper([view.window[2], view.window[3]])];
    this.labeller = new Labeller(view.textHeight, this.frame, view.isOverview);
    this.marks = gridMarks(view, this.onPaper, this.labeller, subject.translator);
  }

  drawBackground() {
    const background = this.site.background
      .filter(({ bounds }) => overlap(bounds, this.view.window))
      .flatMap((one) => this.visible(one.points).map((points) => ({ ...one, points })));
    for (const { pen, points } of background) this.marks.push(line(pen, points));
    return background;
  }

  /** Undefined if none of it is in the window. */
  drawLink(link: Link): DrawnLink | undefined {
    const { window, systems } = this.view;
    const system = systemOf(this.network, link) ?? 'sewer';
    const path = this.site.paths.get(link.key) ?? [];
    if (!systems.includes(system) || !overlap(boundsOf(path) ?? window, window)) return undefined;
    const pieces = this.visible(path);
    const pen = linkPen(link, statusOf(findingsOf(this.subject.results, link.key)), system === 'water');
    for (const piece of pieces) {
      this.marks.push(line(pen, piece));
      this.labeller.avoid(piece);
    }
    const segments = pieces.flatMap((piece) => piece.slice(1).map((end, i) => [piece[i], end]));
    if (!segments.length) return undefined;
    return {
      link,
      isWater: system === 'water',
      path,
      longest: segments.reduce((a, b) => (lengthOf(b) > lengthOf(a) ? b : a)),
    };
  }

  /** Draws its flow arrow, and a bar for a dry start or a gate valve. */
  drawLinkSymbols({ link, isWater, path, longest }: DrawnLink): void {
    const { results } = this.subject;
    const { window, isOverview } = this.view;
    const flow = results.water?.states.main?.links.get(link.key)?.flow ?? 0;
    if (lengthOf(longest) > SHORTEST_WITH_ARROW && (!isWater || Math.abs(flow) > LEAST_FLOW))
      this.marks.push(
        arrow(flow < 0 ? longest.toReversed() : longest, isWater ? 'waterNode' : 'arrow', isOverview),
      );
    const ends = [
      [results.sewers.get(link.key)?.startsDry || link.gateAtFrom, path],
      [link.gateAtTo, path.toReversed()],
    ] as const;
    for (const [isMarked, [start, next]] of isOverview ? [] : ends)
      if (isMarked && contains(window, start))
        this.marks.push(crossBar(this.onPaper(start), this.onPaper(next), link.kind === 'water'));
  }

  drawNodes(): DrawnNode[] {
    const nodes = this.network.nodes.flatMap((node) => {
      const at = this.onPaper((this.site.paths.get(node.key) ?? [])[0]);
      return contains(this.frame, at) && this.view.systems.includes(systemOfKind(node.kind))
        ? { node, at }
        : [];
    });
    for (const { node, at } of nodes) {
      this.marks.push(...symbolOf(node, at, this.view.isOverview));
      this.labeller.reserve(at, isPlainNode(node.kind) ? 2 : 3.4);
    }
    return nodes;
  }

  /** Returns its label if there was no room for it along the pipe. */
  labelLink({ link, isWater, longest }: DrawnLink): { pen: Pen; rows: string[]; at: Point } | undefined {
    const { labeller } = this;
    const pen = isWater ? 'waterText' : 'sewerText';
    const rows = pipeLabel(this.subject, link);
    const isPlaced =
      labeller.along(pen, longest, [rows.join('  ')]) ||
      labeller.astride(pen, longest, ...rows) ||
      labeller.along(pen, longest, rows);
    const isOnNextSheet =
      lengthOf(longest) < 3 && !contains(this.view.window, this.site.paths.get(link.from)?.[0] ?? [0, 0]);
    return isPlaced || isOnNextSheet ? undefined : { pen, rows, at: between(longest[0], longest[1], 0.5) };
  }

  labelNode({ node, at }: DrawnNode): void {
    const pen = systemOfKind(node.kind) === 'water' ? 'waterText' : 'manholeText';
    if (!this.view.isOverview) this.labeller.beside(pen, at, nodeLabel(this.subject, node));
    else if (!isPlainNode(node.kind)) this.labeller.beside(pen, at, [briefId(node.id)]);
  }

  labelContour({ level, points }: { level?: number; points: Point[] }): void {
    if (level === undefined || points.length <= 20) return;
    const middle = points.length >> 1;
    this.labeller.along(
      'contour',
      [points[middle - 1], points[middle + 1]],
      [this.subject.translator.number(level)],
      Infinity,
    );
  }

  private readonly onPaper = ([x, y]: Point): Point => {
    const { window, scale } = this.view;
    return [((x - window[0]) * 1000) / scale, ((y - window[1]) * 1000) / scale];
  };

  private visible(points: readonly Point[]): Point[][] {
    return clippedTo(points.map(this.onPaper), this.frame);
  }
}

function pipeLabel({ results, translator }: Subject, link: Link): [string, string] {
  const { size, length, slope } = pipeResult(results, link.key);
  const data = [
    length !== undefined && quantity(translator, length, UNITS.length),
    slope !== undefined && quantity(translator, slope, { ...UNITS.slope, ...ONE_PLACE }),
  ];
  const what = size
    ? sizeLabel(size, translator)
    : (link.specialSection ?? (length !== undefined ? '' : translator.t(`kind.${link.kind}`)));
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
