import { chainages } from '../geo/length';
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
const PARALLEL_COSINE = Math.cos(Math.PI / 6);

/** Finds the crossings of each sewer, and reports the mains that run too close beside one. */
export function findCrossings(
  { network, ground, basis, findings }: Job,
  water: WaterResults,
): Map<Key, Crossing[]> {
  const { sewer_clearance_m: clearance, sewer_crossing_m, cover_m } = basis.water;
  const crossings = new Map<Key, Crossing[]>();
  const sewers = network.links.filter(({ kind }) => kind === 'sewer');
  const index = new PathIndex(sewers, (sewer) => network.path(sewer));
  for (const main of sewers.length ? network.links : []) {
    const pipe = water.pipes.get(main.key);
    const bounds = pipe && boundsOf(network.path(main));
    if (!pipe || !bounds) continue;
    const plane = planeAt([bounds[0], bounds[1]]);
    const margin = clearance ?? 0;
    const [east, north] = plane.toPoint([bounds[2], bounds[3]]);
    const points = network.path(main).map(plane.toPoint);
    let closest: { gap: number; sewer: Link } | undefined;
    for (const sewer of index.near([
      ...plane.toPosition([-margin, -margin]),
      ...plane.toPosition([east + margin, north + margin]),
    ])) {
      const line = network.path(sewer).map(plane.toPoint);
      for (let i = 1; i < line.length; i++) {
        for (let j = 1; j < points.length; j++) {
          const gap = gapAlongside(line[i - 1], line[i], points[j - 1], points[j]);
          if (gap < (closest?.gap ?? margin - 0.005)) closest = { gap, sewer };
          const at =
            sewer_crossing_m === null ? undefined : crossing(line[i - 1], line[i], points[j - 1], points[j]);
          const profile = at === undefined ? undefined : ground.along(sewer);
          if (at === undefined || !profile) continue;
          const marks = chainages(network.path(sewer));
          const share = (marks[i - 1] + at * (marks[i] - marks[i - 1])) / marks[marks.length - 1];
          const outside = pipe.size ? pipe.size.diameter + 2 * pipe.size.wall : 0;
          append(crossings, sewer.key, {
            main: main.key,
            share,
            underside: levelAlong(profile, share) - cover_m - outside,
          });
        }
      }
    }
    if (closest)
      findings.push({
        ...finding('sewer_clearance', main.key, closest.gap, margin, 'water.sewer_clearance_m'),
        other: closest.sewer.key,
      });
  }
  return crossings;
}

/** How near c–d comes to a–b over the stretch where the two run side by side; infinite if they do not. */
function gapAlongside(a: Point, b: Point, c: Point, d: Point): number {
  const [length, other] = [apart(a, b), apart(c, d)];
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
