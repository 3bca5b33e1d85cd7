import { distance } from '../../geo/length';
import { PathIndex } from '../../geo/path-index';
import { planeAt, type Plane } from '../../geo/plane';
import { between, boundsOf, centreOf, type Point, type Position } from '../../geo/position';
import type { Key, Node } from '../../model/elements';
import { networkOf } from '../../model/network';
import type { Project } from '../../model/project';
import { SPACING_TOLERANCE } from '../../model/tolerances';
import { Catalogue } from '../../standards/catalogue';
import { basisOf } from '../../standards/codes';
import { maxSpacing, undersize } from '../../standards/sewer-limits';
import { centreOfLoad, lengthInside } from '../demand/load-geometry';
import { groundOf } from '../ground';
import { manholeSites, type Setting } from './manhole-sites';
import { blocksOf, DISTRICT_SHARE, withoutFragments, type Corner } from './streets';

/** The streets as places where a manhole may stand and straight spans where a pipe may run. */

export interface Place {
  point: Point;
  position: Position;
  /** NaN off the terrain. */
  ground: number;
  /** The outfall or manhole that is already there. */
  node?: Node;
  spans: Span[];
}

export interface Span {
  ends: [Place, Place];
  length: number;
  isTie: boolean;
  /** The buildings and areas that it serves, with its share of each. */
  loads: { key: Key; share: number }[];
}

export interface Site {
  plane: Plane;
  places: Place[];
  spans: Span[];
  offTerrain: Span[];
  /** Buildings and areas too far from any street. */
  far: Key[];
}

/** A pipe this near a centre line is in that street. */
export const STREET_HALF_WIDTH = 8;
export const FURTHEST_TIE = 5000;
const LONGEST_DETOUR = 100;
const STRAY = 1.5;
/** Where a code sets none, about as far as a sewer can be cleaned. */
const WIDEST_SPACING = 150;

export const otherEnd = ({ ends }: Span, place: Place) => ends[ends[0] === place ? 1 : 0];
export const pathOf = ({ ends }: Span) => ends.map(({ position }) => position);
export const streetsOf = ({ backdrop }: Project) => backdrop.filter(({ kind }) => kind === 'street');

export function surveySite(project: Project, gap: number): Site {
  const network = networkOf(project);
  const ground = groundOf(project);
  const basis = basisOf(project.settings);
  const streets = streetsOf(project).map(({ path }) => path);
  const plane = planeAt(centreOf(boundsOf(streets.flat()) ?? [0, 0, 0, 0]));
  const lines = streets.map((line) => line.map(plane.toPoint));
  const [all, main] = [blocksOf(lines, [], gap)].flatMap((blocks) =>
    [blocks, withoutFragments(blocks)].map(
      (some) => new PathIndex(some, ({ path }) => path.map(plane.toPosition)),
    ),
  );
  /** An outfall passes by a stray scrap of street to reach the town. */
  const towardTown = (position: Position) => {
    const found = main.nearest(position, (all.nearest(position)?.gap ?? 0) + LONGEST_DETOUR);
    return found && plane.toPoint(found.position);
  };
  const pins = network.nodes.flatMap((node) => {
    const isDrained = node.kind === 'manhole' && network.linksAt(node.key).length > 0;
    const radius = node.kind === 'outfall' ? FURTHEST_TIE : isDrained ? STREET_HALF_WIDTH : 0;
    return radius
      ? {
          point: plane.toPoint(node.position),
          radius,
          node,
          toward: node.kind === 'outfall' ? towardTown(node.position) : undefined,
        }
      : [];
  });

  const smallest = new Catalogue(basis.sewer).sizes.find((size) => !undersize(basis.sewer, {}, size, 0));
  const setting: Setting = {
    spacing:
      Math.min(WIDEST_SPACING, maxSpacing(basis.sewer, smallest ?? { nominalMm: 0 })) + SPACING_TOLERANCE / 2,
    stray: STRAY,
    distance: (a, b) => distance(plane.toPosition(a), plane.toPosition(b)),
    groundAt: (point) => ground.at(plane.toPosition(point))?.level,
  };
  const places = new Map<Corner<(typeof pins)[number]>, Place>();
  const placeAt = (corner: Corner<(typeof pins)[number]>) => {
    const node = corner.pin?.node;
    const position = node?.position ?? plane.toPosition(corner.point);
    const level = (node ? ground.atNode(node) : ground.at(position))?.level ?? NaN;
    const place = places.get(corner) ?? { point: corner.point, position, ground: level, node, spans: [] };
    places.set(corner, place);
    return place;
  };

  const spans: Span[] = [];
  const offTerrain: Span[] = [];
  for (const { ends, path, isTie } of blocksOf(lines, pins, gap)) {
    // Between two ends, a pipe needs a manhole to start from.
    const inner = manholeSites(path, setting, ends.every(({ pin }) => pin) || ends[0] === ends[1]);
    const row = [ends[0], ...inner.map((point) => ({ point })), ends[1]].map(placeAt);
    for (let i = 1; i < row.length; i++) {
      const a = row[i - 1];
      const b = row[i];
      const span: Span = { ends: [a, b], length: distance(a.position, b.position), isTie, loads: [] };
      if (span.length < 0.1 || a.spans.some(({ ends }) => ends.includes(b))) continue;
      const isKnown = !Number.isNaN(a.ground + b.ground);
      (isKnown ? spans : offTerrain).push(span);
      if (isKnown) for (const end of span.ends) end.spans.push(span);
    }
  }
  const far = shareLoads(
    project,
    spans.filter(({ isTie }) => !isTie),
  );
  return { plane, places: [...places.values()].filter(({ spans }) => spans.length), spans, offTerrain, far };
}

function shareLoads(project: Project, spans: readonly Span[]): Key[] {
  const network = networkOf(project);
  const index = new PathIndex(spans, pathOf);
  const limit = basisOf(project.settings).demand.max_connection_m ?? Infinity;
  return network.loads.flatMap((load) => {
    const { key, kind, shape } = load;
    const polygons = kind === 'service_area' && 'polygons' in shape && shape.polygons;
    const bounds = network.bounds([load]);
    const inside =
      polygons && bounds
        ? index.near(bounds).map((span) => ({ span, length: lengthInside(pathOf(span), polygons) }))
        : [];
    const total = inside.reduce((sum, { length }) => sum + length, 0);
    for (const { span, length } of inside) if (length) span.loads.push({ key, share: length / total });
    if (total) return [];
    const nearest = index.nearest(centreOfLoad(load), limit);
    nearest?.item.loads.push({ key, share: 1 });
    return nearest ? [] : key;
  });
}

/** The spans that need a new pipe of this kind: those asked for, less those that have one. */
export function spansToServe(
  project: Project,
  site: Site,
  kind: 'sewer' | 'water',
  everyStreet: boolean,
): Set<Span> {
  const network = networkOf(project);
  const laid = new PathIndex(
    network.links.filter((link) => link.kind === kind && !link.carriesOnly),
    (link) => network.path(link),
  );
  const hasPipe = ({ ends: [a, b] }: Span) =>
    [0.2, 0.5, 0.8].every((share) => laid.nearest(between(a.position, b.position, share), STREET_HALF_WIDTH));
  return new Set(
    site.spans.filter((span) => !span.isTie && (everyStreet || span.loads.length) && !hasPipe(span)),
  );
}

export function reachedFrom(starts: readonly Place[]): Set<Place> {
  const reached = new Set(starts);
  for (const place of reached) for (const span of place.spans) reached.add(otherEnd(span, place));
  return reached;
}

/** In each sizeable group of connected streets, the place that scores highest. */
export function bestOfEachDistrict({ places }: Site, score: (place: Place) => number): Place[] {
  const left = new Set(places);
  const districts: Place[][] = [];
  for (const place of left) {
    districts.push([...reachedFrom([place])]);
    for (const member of districts[districts.length - 1]) left.delete(member);
  }
  const largest = districts.reduce((most, { length }) => Math.max(most, length), 0);
  return districts
    .filter(({ length }) => length >= DISTRICT_SHARE * largest)
    .map((district) => district.reduce((a, b) => (score(b) > score(a) ? b : a)));
}
