import type { Results } from '../../design/results';
import { valueOf, type Work } from '../../design/works/work';
import { planeAt } from '../../geo/plane';
import { between, boundsOf, type Point } from '../../geo/position';
import type { Translator } from '../../i18n/translator';
import { HUES, type Chart } from '../chart';
import { box, line, text, type Drawing, type Mark } from '../drawing/drawing';

const TEXT = 2;
const WATER = '#cfe8f7';
const CONCRETE = '#c9ced3';

export function massCurveChart({ massCurve }: Work, translator: Translator): Chart | undefined {
  if (!massCurve) return undefined;
  const { supplied, drawn } = massCurve;
  return {
    xTitle: 'h',
    yTitle: 'm³',
    x: [0, 24],
    y: [0, 1.05 * drawn[drawn.length - 1][1]],
    series: [
      { name: translator.t('work.supplied'), colour: HUES.blue, points: supplied },
      { name: translator.t('work.drawn'), colour: HUES.orange, points: drawn, style: 'dashed' },
    ],
  };
}

/** A level or upright dimension line with its figure. */
function dimension(a: Point, b: Point, metres: number, translator: Translator): Mark[] {
  const isUpright = a[0] === b[0];
  const [x, y] = between(a, b, 0.5);
  const tick = ([u, v]: Point) =>
    line('note', [
      [u - 0.7, v - 0.7],
      [u + 0.7, v + 0.7],
    ]);
  return [
    line('note', [a, b]),
    tick(a),
    tick(b),
    text(
      'note',
      isUpright ? [x + 1.2, y] : [x, y + 1.8],
      translator.number(metres, 2),
      TEXT,
      isUpright ? 'left' : 'centre',
    ),
  ];
}

function intzeSection({ used }: Work, translator: Translator): Drawing {
  const {
    wall_radius_m: R = 1,
    ring_radius_m: r = 1,
    wall_height_m: h = 1,
    floor_rise_m: f1 = 1,
    roof_rise_m: f = 1,
    shaft_radius_m: s = 0,
  } = used;
  const c = R - r;
  const scale = Math.min(48 / R, 56 / (c + h + f));
  const at = (x: number, y: number): Point => [6 + (R + x) * scale, 24 + y * scale];
  const dome = (half: number, rise: number, base: number) => {
    const radius = (half ** 2 + rise ** 2) / (2 * rise);
    return Array.from({ length: 33 }, (_, i) => (half * (i - 16)) / 16).map((x) =>
      at(x, base + rise - radius + Math.sqrt(radius ** 2 - x ** 2)),
    );
  };
  const shell = [at(-R, c + h), at(-R, c), ...dome(r, f1, 0), at(R, c), at(R, c + h)];
  const side = at(R, 0)[0] + 7;
  const upright = (x: number, from: number, to: number) =>
    dimension([x, at(0, from)[1]], [x, at(0, to)[1]], to - from, translator);
  const level = (half: number, y: number) =>
    dimension([at(-half, 0)[0], y], [at(half, 0)[0], y], 2 * half, translator);
  const marks = [
    line('grid', shell, { closed: true, fill: WATER }),
    box('frame', [...at(-s, f1), ...at(s, c + h)], { fill: '#ffffff' }),
    line('frame', shell, { weight: 0.8 }),
    line('frame', dome(R, f, c + h), { weight: 0.5 }),
    ...[-r, r].map((x) => line('existing', [at(x, 0), [at(x, 0)[0], 18]], { weight: 0.8 })),
    ...upright(side, 0, c),
    ...upright(side, c, c + h),
    ...upright(side, c + h, c + h + f),
    ...upright(at(0, 0)[0], 0, f1),
    ...level(r, 13),
    ...level(R, 7),
    text(
      'note',
      [6, 1.5],
      `${translator.t('work.metres')}. ${translator.t('input.wall_m')}: ${translator.number(used.wall_m ?? 0, 2)}`,
      TEXT,
    ),
  ];
  return { width: side + 12, height: at(0, c + h + f)[1] + 3, marks };
}

function chamberSection(work: Work, { stations }: Results, translator: Translator): Drawing | undefined {
  const well = stations.get(work.node)?.well;
  const z = valueOf(work, 'height_m');
  if (!well || !z) return undefined;
  const { wall_m: t = 0, floor_m: tf = 0, water_table_m: table = 0 } = work.used;
  const width = well.width;
  const scale = Math.min(58 / (z + tf), 50 / (well.width + 2 * t));
  const at = (x: number, y: number): Point => [34 + (x + t) * scale, 15 + (y + tf) * scale];
  const left = at(-t, 0)[0];
  const top = at(0, z)[1];
  const right = at(width + t, 0)[0];
  const foot = at(0, 0)[1];
  const section = [
    at(-t, z),
    at(-t, -tf),
    at(width + t, -tf),
    at(width + t, z),
    at(width, z),
    at(width, 0),
    at(0, 0),
    at(0, z),
  ];
  const earth = `${translator.number(valueOf(work, 'earth_kgf_m2') ?? 0, 0)} kgf/m²`;
  const marks = [
    box('grid', [...at(0, 0), ...at(width, well.levels.starts[0] - well.levels.floor)], { fill: WATER }),
    line('frame', section, { closed: true, fill: CONCRETE }),
    line('ground', [
      [6, top],
      [left, top],
    ]),
    line('ground', [
      [right, top],
      [right + 4, top],
    ]),
    line(
      'ground',
      [
        [left - 1, top],
        [left - 14, foot],
        [left - 1, foot],
      ],
      { closed: true },
    ),
    text('note', [left - 2, foot - 2.5], earth, TEXT, 'right'),
    ...(table < z + tf
      ? [
          line('grade', [
            [6, at(0, z - table)[1]],
            [left, at(0, z - table)[1]],
          ]),
          text('waterText', [6, at(0, z - table)[1] - 2], translator.t('work.groundwater'), TEXT),
        ]
      : []),
    ...dimension([right + 7, foot], [right + 7, top], z, translator),
    ...dimension([right + 7, 15], [right + 7, foot], tf, translator),
    ...dimension([at(0, 0)[0], 8], [at(width, 0)[0], 8], width, translator),
    ...dimension([at(width, 0)[0], top + 3], [right, top + 3], t, translator),
    text('note', [6, 1.5], translator.t('work.metres'), TEXT),
  ];
  return { width: right + 20, height: top + 8, marks };
}

/** Squared to the page, with the flow from left to right. */
function pondsPlan({ footprint, used }: Work, translator: Translator): Drawing | undefined {
  if (!footprint) return undefined;
  const bearing = ((used.bearing_deg ?? 0) * Math.PI) / 180;
  const rims = footprint.rings.flatMap((ring) => {
    const points = ring.map(planeAt(footprint.anchor).toPoint);
    const bounds = boundsOf(
      points.map(([x, y]) => [
        x * Math.sin(bearing) + y * Math.cos(bearing),
        y * Math.sin(bearing) - x * Math.cos(bearing),
      ]),
    );
    return bounds ? [bounds] : [];
  });
  const [, south, east, north] = boundsOf(
    rims.flatMap(([a, b, c, d]): Point[] => [
      [a, b],
      [c, d],
    ]),
  ) ?? [0, 0, 1, 1];
  const scale = Math.min(110 / east, 52 / (north - south));
  const at = (x: number, y: number): Point => [17 + x * scale, 13 + (y - south) * scale];
  const marks = rims.map(([a, b, c, d]) => box('works', [...at(a, b), ...at(c, d)], { fill: WATER }));
  const top = at(0, north)[1];
  for (const [stage, [a, b, c, d]] of [rims[0], rims[rims.length / 2]].entries()) {
    const x = stage ? at(c, 0)[0] + 3 : 3;
    marks.push(
      ...dimension([at(a, 0)[0], 7], [at(c, 0)[0], 7], c - a, translator),
      ...dimension([x, at(0, b)[1]], [x, at(0, d)[1]], d - b, translator),
      text(
        'note',
        [at((a + c) / 2, 0)[0], top + 2.5],
        translator.t(stage ? 'work.facultative' : 'work.anaerobic'),
        TEXT,
        'centre',
      ),
    );
  }
  marks.push(text('note', [3, 1.5], translator.t('work.metres'), TEXT));
  return { width: at(east, 0)[0] + 15, height: top + 5, marks };
}

export function workDrawing(work: Work, results: Results, translator: Translator): Drawing | undefined {
  if (work.kind === 'intze') return work.steps.length ? intzeSection(work, translator) : undefined;
  return work.kind === 'chamber' ? chamberSection(work, results, translator) : pondsPlan(work, translator);
}
