import { lengthOf } from '../../geo/plane';
import { boundsOf, contains, type Bounds } from '../../geo/position';
import { networkOf } from '../../model/network';
import { systemOf, type System } from '../../model/systems';
import { clippedTo } from '../../geo/clip';
import { box, inRows, moved, text, type Drawing } from '../drawing/drawing';
import { legendDrawing } from '../drawing/legend';
import { planDrawing, type PlanView, type Subject } from '../drawing/plan';
import { profileDrawings } from '../drawing/profiles';
import type { Site } from '../drawing/site';
import { systemTitle } from '../format-results';
import { PAPERS, paragraph, section, type Block } from './blocks';

const SCALES = [
  200, 250, 500, 750, 1000, 1250, 1500, 2000, 2500, 3000, 4000, 5000, 7500, 10_000, 15_000, 20_000, 25_000,
  50_000, 100_000,
];
const TEXT = 1.6;
const EDGE = 5;
/** Past these, the DXF is the place for the drawings. */
const MOST_SHEETS = 40;
const MOST_PROFILED = 5000;

/** A scale at which the usual pipe has this many millimetres for its label. */
export function scaleForLabels(
  { project }: Subject,
  site: Site,
  systems: readonly System[],
  millimetres: number,
): number {
  const network = networkOf(project);
  const lengths = network.links
    .filter((link) => systems.includes(systemOf(network, link) ?? 'sewer'))
    .map(({ key }) => lengthOf(site.paths.get(key) ?? []));
  const usual = new Float64Array(lengths).sort().at(lengths.length >> 1) ?? 50;
  return SCALES.findLast((scale) => (usual * 1000) / scale >= millimetres) ?? SCALES[0];
}

/** A key plan, then as many sheets as it takes to read every label. */
export function planBlocks(subject: Subject, site: Site, system: System): Block[] {
  const { project, translator } = subject;
  const network = networkOf(project);
  const own = [...network.nodes, ...network.links]
    .filter((element) => systemOf(network, element) === system)
    .map(({ key }) => site.paths.get(key) ?? []);
  if (system === 'sewer')
    own.push(...site.background.flatMap(({ pen, points }) => (pen === 'works' ? [points] : [])));
  const [west, south, east, north] = boundsOf(own.flat()) ?? site.bounds;
  const legend = legendDrawing(subject, [system], PAPERS.large[0] - EDGE, TEXT);
  const width = PAPERS.large[0] - EDGE;
  const height = PAPERS.large[1] - 26 - legend.height;
  const windowAt = (x: number, y: number, scale: number): Bounds => [
    x - (width * scale) / 2000,
    y - (height * scale) / 2000,
    x + (width * scale) / 2000,
    y + (height * scale) / 2000,
  ];
  const sheet = (
    view: Pick<PlanView, 'window' | 'scale' | 'isOverview'>,
    name: string,
    more: Drawing['marks'] = [],
  ): Block => {
    const plan = planDrawing(subject, site, { ...view, systems: [system], textHeight: TEXT });
    const marks = [
      ...moved([...plan.marks, ...more], [EDGE, legend.height + EDGE]),
      ...moved(legend.marks, [EDGE, 0]),
    ];
    const caption = translator.t('drawing.caption', {
      name,
      scale: translator.number(view.scale),
      crs: site.crs.name.slice(0, 40),
    });
    return {
      type: 'drawing',
      drawing: { width: PAPERS.large[0], height: height + EDGE + legend.height, marks },
      caption:
        plan.dropped && !view.isOverview
          ? `${caption} ${translator.t('drawing.dropped', { count: plan.dropped })}`
          : caption,
    };
  };

  const needed = 1000 * Math.max((east - west) / (width - 24), (north - south) / (height - 18));
  const whole = SCALES.find((scale) => scale >= needed) ?? Math.ceil(needed / 1e5) * 1e5;
  const detail = scaleForLabels(subject, site, [system], 32);
  const overview = { window: windowAt((west + east) / 2, (south + north) / 2, whole), scale: whole };
  const title = section(systemTitle(subject.results, system, translator));
  if (whole <= 1.3 * detail) return [title, sheet(overview, translator.t('drawing.plan'))];

  // Sheets overlap, so that what is at the edge of one is whole on the next.
  const across = ((width - 24) * detail) / 1000;
  const up = ((height - 18) * detail) / 1000;
  const columns = Math.ceil((east - west) / across) || 1;
  const rows = Math.ceil((north - south) / up) || 1;
  const cores = Array.from({ length: Math.min(columns * rows, 2000) }, (_, i): Bounds => {
    const x = (west + east) / 2 + ((i % columns) - columns / 2) * across;
    const y = (south + north) / 2 + (rows / 2 - Math.floor(i / columns)) * up;
    return [x, y - up, x + across, y];
  }).filter((core) => own.some((path) => contains(core, path[0]) || clippedTo(path, core).length));
  if (cores.length > MOST_SHEETS || columns * rows > 2000)
    return [
      title,
      sheet({ ...overview, isOverview: true }, translator.t('drawing.keyPlan')),
      paragraph(translator.t('report.seeDxf')),
    ];
  const key = cores.flatMap((core, i) => {
    const [left, bottom, right, top] = core.map((value, axis) =>
      Math.max(0, Math.min(axis % 2 ? height : width, ((value - overview.window[axis % 2]) * 1000) / whole)),
    );
    return [
      box('note', [left, bottom, right, top], { dashed: true }),
      text('note', [left + 1.5, top - 3], String(i + 1), 2.8),
    ];
  });
  return [
    title,
    sheet({ ...overview, isOverview: true }, translator.t('drawing.keyPlan'), key),
    ...cores.map(([left, bottom, right, top], i) =>
      sheet(
        { window: windowAt((left + right) / 2, (bottom + top) / 2, detail), scale: detail },
        translator.t('drawing.sheet', { number: i + 1, count: cores.length }),
      ),
    ),
  ];
}

export function profileBlocks(subject: Subject, site: Site, system: System): Block[] {
  const title = section(systemTitle(subject.results, system, subject.translator));
  if (networkOf(subject.project).links.length > MOST_PROFILED)
    return [title, paragraph(subject.translator.t('report.seeDxf'))];
  const along = scaleForLabels(subject, site, [system], 20);
  const drawings = profileDrawings(
    subject,
    system,
    { along, up: Math.min(200, along / 10), tallest: 28, textHeight: 1.35 },
    PAPERS.wide[0] - 32,
  );
  return [
    title,
    ...inRows(drawings, PAPERS.wide[0], 6).map((drawing): Block => ({ type: 'drawing', drawing })),
  ];
}
