import { lineString, simplify } from '@turf/turf';
import Flatbush from 'flatbush';
import { apart, lengthOf, crossing, footOnSegment } from '../../geo/plane';
import { between, type Point } from '../../geo/position';
import { append } from '../../model/network';

/** Turns centre lines as drawn into blocks that meet at corners. Everything is in metres on a plane. */

export interface Corner<Pin> {
  point: Point;
  pin?: Pin;
}

export interface Block<Pin> {
  ends: [Corner<Pin>, Corner<Pin>];
  path: Point[];
  /** It only ties a pin to the nearest street. */
  isTie: boolean;
}

/** Something that must be a corner, if a street passes within its reach. */
interface Pinned {
  point: Point;
  radius: number;
  /** Where it is to meet the streets, if not at their nearest point. */
  toward?: Point;
}

interface Segment {
  a: Point;
  b: Point;
  line: number;
  /** How far along its line it starts. */
  mark: number;
  cuts: number[];
}

/** Lines this close touch. */
const TOUCH = 0.5;
/** Two blocks between the same corners that keep this close are one street drawn twice. */
const DOUBLED = 3;

export function simplified(path: readonly Point[], tolerance: number): Point[] {
  const distinct = path.filter((point, i) => !i || apart(point, path[i - 1]) > 1e-3);
  if (distinct.length < 3) return distinct;
  const line = lineString(distinct.map(([x, y]) => [x, y]));
  return simplify(line, { tolerance, highQuality: true, mutate: true }).geometry.coordinates.map(([x, y]) => [
    x,
    y,
  ]);
}

export function blocksOf<Pin extends Pinned>(
  lines: readonly (readonly Point[])[],
  pins: readonly Pin[],
  gap: number,
): Block<Pin>[] {
  const paths = lines.map((line) => simplified(line, 0.1)).filter((path) => path.length > 1);
  const segments = paths.flatMap((path, line) => {
    let reached = 0;
    return path.slice(1).map((b, i): Segment => {
      const mark = reached;
      reached += apart(path[i], b);
      return { a: path[i], b, line, mark, cuts: [0, 1] };
    });
  });
  if (!segments.length) return [];
  const index = new Flatbush(segments.length);
  for (const segment of segments) index.add(...boxOf(segment));
  index.finish();

  const feetNear = (point: Point, radius: number) =>
    index
      .search(point[0] - radius, point[1] - radius, point[0] + radius, point[1] + radius)
      .map((i) => ({ segment: segments[i], ...footOnSegment(point, segments[i].a, segments[i].b) }))
      .filter((foot) => foot.gap <= radius)
      .sort((a, b) => a.gap - b.gap);
  const cutAt = ({ segment, share }: { segment: Segment; share: number }) => {
    segment.cuts.push(share);
    return between(segment.a, segment.b, share);
  };

  for (const one of segments) {
    for (const i of index.search(...boxOf(one))) {
      const share = crossing(one.a, one.b, segments[i].a, segments[i].b);
      if (share !== undefined) one.cuts.push(share);
    }
    for (const end of [one.a, one.b]) feetNear(end, TOUCH).forEach(cutAt);
  }

  const cornerAt = cornerFinder<Pin>();
  const pieces: Block<Pin>[] = [];
  const join = (a: Corner<Pin>, b: Corner<Pin>, isTie = false) => {
    if (a !== b) pieces.push({ ends: [a, b], path: [a.point, b.point], isTie });
  };
  for (const pin of pins) {
    const [foot] = feetNear(pin.toward ?? pin.point, pin.radius);
    if (foot) join({ point: pin.point, pin }, cornerAt(cutAt(foot)), true);
  }
  paths.forEach((path, line) => {
    for (const [end, mark] of [
      [path[0], 0],
      [path[path.length - 1], lengthOf(path)],
    ] as const) {
      const met = new Set<number>();
      for (const foot of feetNear(end, gap)) {
        const { a, b, line: other, mark: start } = foot.segment;
        const isOwnEnd = other === line && Math.abs(start + foot.share * apart(a, b) - mark) <= 4 * gap;
        if (isOwnEnd || met.has(other)) continue;
        met.add(other);
        join(cornerAt(end), cornerAt(cutAt(foot)));
      }
    }
  });
  for (const { a, b, cuts } of segments) {
    const corners = cuts.sort((p, q) => p - q).map((share) => cornerAt(between(a, b, share)));
    for (let i = 1; i < corners.length; i++) join(corners[i - 1], corners[i]);
  }
  const tidied = withoutDoubles(contracted(joinedUp(withoutDoubles(pieces)), Math.max(gap, 2 * TOUCH)));
  return joinedUp(tidied);
}

const boxOf = ({ a, b }: Segment) =>
  [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[0], b[0]), Math.max(a[1], b[1])] as const;

function cornerFinder<Pin>(): (point: Point) => Corner<Pin> {
  const cells = new Map<string, Corner<Pin>[]>();
  return (point) => {
    const [column, row] = point.map(Math.round);
    for (let i = -1; i <= 1; i++) {
      for (let j = -1; j <= 1; j++) {
        const found = cells
          .get(`${column + i} ${row + j}`)
          ?.find((one) => apart(one.point, point) <= 1.01 * TOUCH);
        if (found) return found;
      }
    }
    const corner = { point };
    append(cells, `${column} ${row}`, corner);
    return corner;
  };
}

function byCorner<Pin>(blocks: readonly Block<Pin>[]): Map<Corner<Pin>, Block<Pin>[]> {
  const meeting = new Map<Corner<Pin>, Block<Pin>[]>();
  for (const block of blocks) for (const end of block.ends) append(meeting, end, block);
  return meeting;
}

/** Makes one block of those that meet two by two. */
function joinedUp<Pin>(blocks: readonly Block<Pin>[]): Block<Pin>[] {
  const meeting = byCorner(blocks);
  const left = new Set(blocks);
  return blocks.flatMap((first) => {
    if (!left.delete(first)) return [];
    const { ends, path, isTie } = {
      ...first,
      ends: [...first.ends] as Block<Pin>['ends'],
      path: [...first.path],
    };
    for (let side = 0; side < 2; side++) {
      for (;;) {
        const here = meeting.get(ends[1]) ?? [];
        const next =
          here.length === 2 && !ends[1].pin && here.find((one) => one.isTie === isTie && left.has(one));
        if (!next) break;
        left.delete(next);
        const forward = next.ends[0] === ends[1];
        for (const point of (forward ? next.path : next.path.toReversed()).slice(1)) path.push(point);
        ends[1] = next.ends[forward ? 1 : 0];
      }
      ends.reverse();
      path.reverse();
    }
    return { ends, path, isTie };
  });
}

/** Corners too close for two manholes become one, and overshoots vanish. A pin never moves. */
function contracted<Pin>(blocks: readonly Block<Pin>[], gap: number): Block<Pin>[] {
  const meeting = byCorner(blocks);
  const merged = new Map<Corner<Pin>, Corner<Pin>>();
  const rootOf = (corner: Corner<Pin>) => {
    for (let next = merged.get(corner); next; next = merged.get(corner)) corner = next;
    return corner;
  };
  const weight = (corner: Corner<Pin>) => (corner.pin ? 1e9 : (meeting.get(corner)?.length ?? 0));
  const short = blocks
    .filter(({ path }) => lengthOf(path) <= gap)
    .sort((a, b) => lengthOf(a.path) - lengthOf(b.path));
  for (const { ends } of short) {
    const [kept, lost] = ends.map(rootOf).sort((a, b) => weight(b) - weight(a));
    if (kept !== lost && !lost.pin && apart(kept.point, lost.point) <= gap) merged.set(lost, kept);
  }
  return blocks.flatMap((block) => {
    const [a, b] = block.ends.map(rootOf);
    if (a === b && lengthOf(block.path) <= 4 * gap) return [];
    const inner = block.path
      .slice(1, -1)
      .filter((point) => [a, b].every((end, i) => end === block.ends[i] || apart(point, end.point) > gap));
    return { ...block, ends: [a, b], path: [a.point, ...inner, b.point] };
  });
}

function withoutDoubles<Pin>(blocks: readonly Block<Pin>[]): Block<Pin>[] {
  const kept = new Map<Corner<Pin>, Block<Pin>[]>();
  const follows = (path: Point[], other: Point[]) =>
    path.every((point) =>
      other.some((end, i) => i && footOnSegment(point, other[i - 1], end).gap <= DOUBLED),
    );
  return blocks.filter((block) => {
    const { ends, path } = block;
    const isTwin = (other: Block<Pin>) =>
      other.ends.includes(ends[1]) && follows(path, other.path) && follows(other.path, path);
    if (kept.get(ends[0])?.some(isTwin)) return false;
    for (const end of ends) append(kept, end, block);
    return true;
  });
}

/** A group of streets counts as a district only if it is this share of the largest. */
export const DISTRICT_SHARE = 0.1;

export function withoutFragments<Pin>(blocks: readonly Block<Pin>[]): Block<Pin>[] {
  const meeting = byCorner(blocks);
  const left = new Set(blocks);
  const groups = blocks.flatMap((first) => {
    const group = left.delete(first) ? [first] : [];
    for (const { ends } of group)
      for (const end of ends) group.push(...(meeting.get(end) ?? []).filter((one) => left.delete(one)));
    return { group, length: group.reduce((sum, { path }) => sum + lengthOf(path), 0) };
  });
  const largest = groups.reduce((most, { length }) => Math.max(most, length), 0);
  return groups.flatMap(({ group, length }) => (length >= DISTRICT_SHARE * largest ? group : []));
}
