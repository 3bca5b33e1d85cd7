import type { Results } from '../../design/results';
import { isPlainGrid, projectionOf, type Crs } from '../../geo/crs';
import { boundsOf, type Position } from '../../geo/position';
import type { Translator } from '../../i18n/translator';
import type { Project } from '../../model/project';
import { brief } from '../../report/drawing/drawing';
import { fittedNames } from '../fitted-names';
import { crsComment } from '../import/place-model';
import { encodeText } from '../text';
import { sewerModel, type Conduit, type Junction } from './model';

const LONGEST_ID = 63;
/** The run lasts three times as long as sewage at this speed takes to cross the network. */
const SLOW_VELOCITY = 0.3;

const plain = (label: string) =>
  label
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^!-~]|[;"[]/g, '_')
    .replace(/^\*?$/, '_');
const fixed = (value: number, digits = 4) => String(Number(value.toFixed(digits)));

const dateAt = (hours: number) => `01/${String(1 + Math.floor(hours / 24)).padStart(2, '0')}/2000`;
const timeAt = (hours: number) => `${String(hours % 24).padStart(2, '0')}:00:00`;

function namer<Item extends { label: string }>(items: readonly Item[]): (item: Item) => string {
  // Two made nodes may come to one label, so each goes by its place too.
  const seen = new Set<string>();
  const keys = new Map(
    items.map((item, i) => [
      item,
      seen.has(item.label) || !seen.add(item.label) ? `${item.label}~${i}` : item.label,
    ]),
  );
  const names = fittedNames(keys.values(), LONGEST_ID, plain);
  return (item) => names.get(keys.get(item) ?? '') ?? '';
}

function hoursToSettle(conduits: readonly Conduit[]): number {
  const outlets = new Map(conduits.map((conduit) => [conduit.from, conduit]));
  const runToEnd = new Map<Conduit | undefined, number>();
  for (const first of conduits) {
    const way = new Set<Conduit>();
    for (
      let next: Conduit | undefined = first;
      next && !runToEnd.has(next) && !way.has(next);
      next = outlets.get(next.to)
    )
      way.add(next);
    for (const conduit of [...way].reverse())
      runToEnd.set(conduit, conduit.length + (runToEnd.get(outlets.get(conduit.to)) ?? 0));
  }
  const longest = [...runToEnd.values()].reduce((a, b) => Math.max(a, b));
  return Math.min(240, 6 + Math.ceil((3 * longest) / SLOW_VELOCITY / 3600));
}

/** The final design flows as steady inflows, with every station's duty pumps running. */
export function writeSwmm(project: Project, results: Results, translator: Translator, crs: Crs): Uint8Array {
  const { junctions, conduits } = sewerModel(project, results);
  const node = namer(junctions);
  const link = namer(conduits);
  const { toPoint, inDegrees } = projectionOf(crs);
  const place = (position: Position) => toPoint(position).map((value) => fixed(value, inDegrees ? 9 : 3));
  const depth = ({ ground, invert }: Junction) => fixed(Math.max(0, (ground ?? invert) - invert));
  const pumps = conduits.filter(({ isPump }) => isPump);
  const pipes = conduits.filter(({ isPump }) => !isPump);
  const wells = junctions.flatMap((one) => (one.well && !one.isEnd ? { one, ...one.well } : []));
  const hours = hoursToSettle(conduits);
  const bounds = boundsOf(junctions.map(({ position }) => toPoint(position))) ?? [0, 0, 1, 1];
  const margin = (bounds[2] - bounds[0] + bounds[3] - bounds[1]) / 40;

  const sections: [name: string, heading: string, rows: (string | number)[][]][] = [
    [
      'TITLE',
      '',
      [[`Rasante: ${brief(project.name, 200).replaceAll(';', ',')}`], [translator.t('swmm.about')]],
    ],
    [
      'OPTIONS',
      '',
      Object.entries({
        FLOW_UNITS: 'LPS',
        FLOW_ROUTING: 'DYNWAVE',
        LINK_OFFSETS: 'DEPTH',
        START_DATE: '01/01/2000',
        START_TIME: '00:00:00',
        // The summary then leaves out the filling of the pipes.
        REPORT_START_DATE: dateAt(hours - 1),
        REPORT_START_TIME: timeAt(hours - 1),
        END_DATE: dateAt(hours),
        END_TIME: timeAt(hours),
        REPORT_STEP: '00:10:00',
        ROUTING_STEP: 2,
        VARIABLE_STEP: 0.75,
        LENGTHENING_STEP: 2,
        INERTIAL_DAMPING: 'FULL',
        NORMAL_FLOW_LIMITED: 'BOTH',
        HEAD_TOLERANCE: 0.0001,
        MAX_TRIALS: 20,
      }),
    ],
    [
      'JUNCTIONS',
      'Name Elevation MaxDepth InitDepth SurDepth Aponded',
      junctions
        .filter(({ isEnd, well }) => !isEnd && !well)
        .map((one) => [node(one), fixed(one.invert), depth(one), 0, one.isSealed ? 100 : 0, 0]),
    ],
    [
      'OUTFALLS',
      'Name Elevation Type Stage Gated',
      junctions
        .filter(({ isEnd }) => isEnd)
        .map((one) => [
          node(one),
          fixed(one.invert),
          ...(one.tailwater === undefined ? ['NORMAL', ''] : ['FIXED', fixed(one.tailwater)]),
          'NO',
        ]),
    ],
    [
      'STORAGE',
      'Name Elevation MaxDepth InitDepth Shape A1 A2 A0',
      wells.map(({ one, area, start }) => [
        node(one),
        fixed(one.invert),
        fixed(Math.max(Number(depth(one)), start - one.invert + 1.5)),
        fixed(start - one.invert),
        'FUNCTIONAL',
        0,
        0,
        fixed(area),
      ]),
    ],
    [
      'CONDUITS',
      'Name From To Length Roughness InOffset OutOffset',
      pipes.map((one) => {
        const { from, to, length, pipe } = one;
        return [
          link(one),
          node(from),
          node(to),
          fixed(length),
          pipe?.n ?? 0.013,
          fixed(pipe ? pipe.invertUp - from.invert : 0),
          fixed(pipe ? pipe.invertDown - to.invert : 0),
        ];
      }),
    ],
    [
      'PUMPS',
      'Name From To Curve Status Startup Shutoff',
      pumps.map((one) => {
        const { invert, well: { start = 0, stop = 0 } = {} } = one.from;
        return [
          link(one),
          node(one.from),
          node(one.to),
          link(one),
          'ON',
          fixed(start - invert),
          fixed(stop - invert),
        ];
      }),
    ],
    [
      'XSECTIONS',
      'Link Shape Geom1 Geom2 Geom3 Geom4 Barrels',
      pipes.map((one) => [
        link(one),
        one.pipe ? 'CIRCULAR' : 'DUMMY',
        fixed(one.pipe?.diameter ?? 0, 5),
        0,
        0,
        0,
        1,
      ]),
    ],
    [
      'INFLOWS',
      'Node Constituent Series Type Mfactor Sfactor Baseline',
      junctions
        .filter(({ inflow }) => Math.abs(inflow) > 1e-10)
        .map((one) => [node(one), 'FLOW', '""', 'FLOW', 1, 1, fixed(one.inflow * 1000, 7)]),
    ],
    [
      'CURVES',
      'Name Type Depth Flow',
      pumps.map((one) => [link(one), 'PUMP2', 1000, fixed(one.flow * 1000, 7)]),
    ],
    [
      'REPORT',
      '',
      [
        ['NODES', 'ALL'],
        ['LINKS', 'ALL'],
      ],
    ],
    ['MAP', '', [['DIMENSIONS', ...bounds.map((edge, i) => fixed(edge + (i < 2 ? -margin : margin), 6))]]],
    [
      'COORDINATES',
      'Node X Y',
      [
        ...(isPlainGrid(crs) ? [] : [[crsComment(crs)]]),
        ...junctions.map((one) => [node(one), ...place(one.position)]),
      ],
    ],
    ['VERTICES', 'Link X Y', conduits.flatMap((one) => one.bends.map((bend) => [link(one), ...place(bend)]))],
  ];
  const row = (cells: readonly (string | number)[]) =>
    cells
      .map((cell, i) => String(cell).padEnd(i ? 10 : 18))
      .join(' ')
      .trimEnd();
  const lines = sections.flatMap(([name, heading, rows]) =>
    rows.length
      ? [`[${name}]`, ...(heading ? [row(`;;${heading}`.split(' '))] : []), ...rows.map(row), '']
      : [],
  );
  return encodeText(lines.join('\r\n'));
}
