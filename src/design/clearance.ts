import { shareAt } from '../geo/length';
import { PathIndex } from '../geo/path-index';
import { apart, crossing, footOnSegment, planeAt } from '../geo/plane';
import { between, boundsOf, type Point } from '../geo/position';
import type { Key, Link } from '../model/elements';
import { append } from '../model/network';
import { finding } from '../standards/findings';
import { LEVEL_TOLERANCE } from '../standards/sewer-checks';
import { levelAlong } from './ground';
import type { Job } from './job';
import type { SewerResult } from './results';
import type { WaterResults } from './water/results';

/** Where a water main passes over a sewer. */
export interface Crossing {
  main: Key;
  /** Of the sewer's length. */
  share: number;
  /** The underside of the main, at the project's cover. */
  underside: number;
}

/** Pipes that run side by side for less than this merely pass each other. */
const SHORTEST_RUN = 3;
const MANHOLE_WALL = 0.15;
const PARALLEL_COSINE = Math.cos(Math.PI / 6);

/** Finds the crossings of each sewer, and reports the mains that run too close to a pipe of sewage. */
export function findCrossings(job: Job, water: WaterResults): Map<Key, Crossing[]> {
  const { network, ground, basis, findings } = job;
  const { sewer_clearance_m: clearance, sewer_crossing_m: overSewer, cover_m: cover } = basis.water;
  const crossings = new Map<Key, Crossing[]>();
  const sewage = network.links.filter((link) => carriesSewage(job, link));
  const index = new PathIndex(sewage, (link) => network.path(link));
  for (const main of sewage.length ? network.links : []) {
    const pipe = water.pipes.get(main.key);
    if (!pipe) continue;
    const { closest, crossed } = surveyMain(job, main, index, clearance ?? 0);
    if (closest) {
      const found = finding(
        'sewer_clearance',
        main.key,
        closest.gap,
        clearance ?? 0,
        'water.sewer_clearance_m',
      );
      findings.push({ ...found, other: closest.link.key });
    }
    const outside = pipe.size ? pipe.size.diameter + 2 * pipe.size.wall : 0;
    for (const { link, share } of overSewer === null ? [] : crossed) {
      const profile = link.kind === 'sewer' && ground.along(link);
      if (profile)
        append(crossings, link.key, {
          main: main.key,
          share,
          underside: levelAlong(profile, share) - cover - outside,
        });
      else if (link.kind === 'force_main' && !(link.existing && main.existing))
        findings.push({ ...finding('force_main_crossing', main.key), other: link.key });
    }
  }
  return crossings;
}

/** A force main carries drinking water if its line ends at a tank. */
function carriesSewage({ network }: Job, link: Link): boolean {
  if (link.kind !== 'force_main') return link.kind === 'sewer';
  const ends = new Set([link.to]);
  for (const end of ends) {
    const { kind } = network.node(end);
    if (kind === 'tank') return false;
    for (const next of kind === 'lift_station' ? [] : network.linksOutOf(end))
      if (next.kind !== 'sewer') ends.add(next.to);
  }
  return true;
}

/** The pipes that a main crosses, and the closest that runs beside it within a margin. */
function surveyMain({ network }: Job, main: Link, index: PathIndex<Link>, margin: number) {
  const path = network.path(main);
  const [west, south, ...corner] = boundsOf(path) ?? [0, 0, 0, 0];
  const plane = planeAt([west, south]);
  const [east, north] = plane.toPoint(corner);
  const points = path.map(plane.toPoint);
  const crossed: { link: Link; share: number }[] = [];
  let closest: { gap: number; link: Link } | undefined;
  for (const link of index.near([
    ...plane.toPosition([-margin, -margin]),
    ...plane.toPosition([east + margin, north + margin]),
  ])) {
    const line = network.path(link).map(plane.toPoint);
    for (let i = 1; i < line.length; i++) {
      for (let j = 1; j < points.length; j++) {
        const gap = gapAlongside(line[i - 1], line[i], points[j - 1], points[j]);
        if (gap < (closest?.gap ?? margin - 0.005)) closest = { gap, link };
        const at = crossing(line[i - 1], line[i], points[j - 1], points[j]);
        if (at === undefined) continue;
        crossed.push({ link, share: shareAt(network.path(link), i, at) });
      }
    }
  }
  return { closest, crossed };
}

/** How near c–d comes to a–b over the stretch where the two run side by side; infinite if they do not. */
function gapAlongside(a: Point, b: Point, c: Point, d: Point): number {
  const length = apart(a, b);
  const other = apart(c, d);
  const cosine = Math.abs((b[0] - a[0]) * (d[0] - c[0]) + (b[1] - a[1]) * (d[1] - c[1])) / (length * other);
  const shares = [c, d].map((end) => footOnSegment(end, a, b).share);
  if (!(cosine > PARALLEL_COSINE) || Math.abs(shares[0] - shares[1]) * length < SHORTEST_RUN) return Infinity;
  if (crossing(a, b, c, d) !== undefined) return 0;
  return Math.min(...shares.map((share) => footOnSegment(between(a, b, share), c, d).gap));
}

export function checkCrossings(
  { basis, findings }: Job,
  crossings: Map<Key, Crossing[]>,
  sewers: Map<Key, SewerResult>,
): void {
  const limit = basis.water.sewer_crossing_m ?? 0;
  for (const [key, found] of crossings) {
    const laid = sewers.get(key)?.laid;
    for (const { main, share, underside } of laid ? found : []) {
      const top = laid
        ? laid.invertUp + (laid.invertDown - laid.invertUp) * share + laid.size.diameter + laid.size.wall
        : NaN;
      if (underside - top >= limit - 2 * LEVEL_TOLERANCE) continue;
      findings.push({
        ...finding('sewer_crossing', key, underside - top, limit, 'water.sewer_crossing_m'),
        other: main,
      });
    }
  }
}

/** A main may not pass through a manhole, whatever their levels. */
export function checkManholesOnMains({ network, nodes, findings }: Job, water: WaterResults): void {
  const manholes = network.nodes.filter(({ key }) => nodes.get(key)?.manholeDiameter);
  const mains = manholes.length ? network.links.filter(({ key }) => water.pipes.has(key)) : [];
  const index = new PathIndex(mains, (main) => network.path(main));
  for (const { key, position, existing } of manholes) {
    const radius = (nodes.get(key)?.manholeDiameter ?? 0) / 2 + MANHOLE_WALL;
    const found = index.nearest(position, radius, (main) => !(existing && main.existing));
    if (found)
      findings.push({ ...finding('main_through_manhole', found.item.key, found.gap, radius), other: key });
  }
}
