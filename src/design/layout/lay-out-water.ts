import { distance } from '../../geo/length';
import { apart, footOnSegment } from '../../geo/plane';
import type { Point } from '../../geo/position';
import { Draft } from '../../model/draft';
import type { Link, Node } from '../../model/elements';
import type { Project } from '../../model/project';
import { basisOf } from '../../standards/codes';
import { populationOf } from '../demand/population';
import { shortestPaths, byDistance } from '../shortest-paths';
import { offsetPath } from './offset';
import { otherEnd, type Place, type Site, type Span } from './site';
import { simplified } from './streets';
import { placeHydrants, placeValves } from './water-fittings';

/** A tank, a source or a junction already drawn, and the place at which the new mains meet it. */
export interface Feed {
  node: Node;
  place: Place;
}

/** Beyond the code's clearance, which is measured between centre lines. */
const SPARE_CLEARANCE = 0.5;
/** A street with nobody on it gets a main if that closes a loop within this length. */
const LONGEST_CLOSURE = 250;
/** Peru's figures, for a code that gives none: between hydrants, between valves, and the town that has hydrants. */
const USUAL = { spacing: 300, segment: 500, population: 10_000 };
/** Pressures are checked at junctions, so one stands wherever the ground strays this far from the line between two. */
const SUMMIT = 2;

export function layOutWater(
  project: Project,
  { plane }: Site,
  feeds: readonly Feed[],
  required: ReadonlySet<Span>,
): Project {
  const { water: rules, demand } = basisOf(project.settings);
  const offset = (rules.sewer_clearance_m ?? 2) + SPARE_CLEARANCE;
  const spacing = rules.max_hydrant_spacing_m ?? USUAL.spacing;
  const segment = rules.max_valve_segment_m ?? USUAL.segment;
  const isLarge =
    (populationOf(demand).final ?? 0) >= (rules.fire_population ?? USUAL.population) &&
    rules.fire_flow_lps !== null;
  const longest = 0.9 * Math.min(spacing / 2, segment);
  const laid = spansWithMains(
    feeds.map(({ place }) => place),
    required,
  );
  const fed = new Set(feeds.map(({ place }) => place));

  const draft = new Draft(project);
  const junctions = new Map<Place, Node>();
  const junctionAt = (place: Place) => {
    const junction =
      junctions.get(place) ??
      draft.put<Node>({
        ...draft.identify('junction'),
        position: plane.toPosition(besideSewers(place, offset)),
      });
    junctions.set(place, junction);
    return junction;
  };
  for (const { node, place } of feeds) {
    if (!place.spans.some((span) => laid.has(span))) continue;
    const link = draft.put<Link>({
      ...draft.identify('water'),
      from: node.key,
      to: junctionAt(place).key,
      bends: [],
    });
    if (node.kind !== 'junction' || distance(node.position, place.position) > longest)
      draft.put({ ...link, carriesOnly: true });
  }
  const mains = runsOf(laid, (place) => fed.has(place))
    .flatMap((run) => pieces(run, longest))
    .map((run) => {
      const from = junctionAt(run[0]);
      const to = junctionAt(run[run.length - 1]);
      const path = mainBeside(
        run.map(({ point }) => point),
        plane.toPoint(from.position),
        plane.toPoint(to.position),
        offset,
      );
      return draft.put<Link>({
        ...draft.identify('water'),
        from: from.key,
        to: to.key,
        bends: path.slice(1, -1).map(plane.toPosition),
      });
    });
  if (rules.max_hydrant_spacing_m !== null || isLarge) placeHydrants(draft, mains, spacing);
  placeValves(draft, mains, segment);
  return draft.result();
}

/** A street that needs a main anyway counts for this share of its length on the way to another. */
const REQUIRED_WEIGHT = 0.2;

interface StreetStep {
  node: Place;
  span?: Span;
  distance: number;
}

/** Those asked for, the cheapest ways to them, and short closures. They come in order outward from the supply. */
function spansWithMains(starts: readonly Place[], required: ReadonlySet<Span>): Set<Span> {
  const ways = new Map<Place, Span | undefined>();
  const laid = new Set<Span>();
  const wet = new Set(starts);
  const layBackFrom = (end: Place) => {
    for (let place = end, span = ways.get(place); span && !wet.has(place); span = ways.get(place)) {
      wet.add(place);
      laid.add(span);
      place = otherEnd(span, place);
    }
  };
  const onward = ({ node, distance }: StreetStep): StreetStep[] =>
    node.spans
      .filter(({ isTie }) => !isTie)
      .map((span) => ({
        node: otherEnd(span, node),
        span,
        distance: distance + span.length * (required.has(span) ? REQUIRED_WEIGHT : 1),
      }));
  const first = starts.map((node): StreetStep => ({ node, distance: 0 }));
  for (const { node, span: way } of shortestPaths(first, onward, byDistance)) {
    ways.set(node, way);
    for (const span of node.spans) {
      if (span.isTie || !required.has(span)) continue;
      layBackFrom(node);
      laid.add(span);
    }
  }
  const spare = new Set(
    [...ways.keys()].flatMap(({ spans }) => spans.filter((span) => !laid.has(span) && !span.isTie)),
  );
  const isServed = (place: Place) => place.spans.some((span) => required.has(span));
  for (const run of runsOf(spare, (place) => wet.has(place))) {
    const spans = run
      .slice(1)
      .flatMap((place, i) => place.spans.find(({ ends }) => ends.includes(run[i])) ?? []);
    const isShort = spans.reduce((sum, { length }) => sum + length, 0) <= LONGEST_CLOSURE;
    if (isShort && isServed(run[0]) && isServed(run[run.length - 1]))
      for (const span of spans) laid.add(span);
  }
  return laid;
}

/** The rows of places from one meeting or end of some spans to the next. */
function runsOf(spans: ReadonlySet<Span>, isStop: (place: Place) => boolean): Place[][] {
  const left = new Set(spans);
  const extended = (run: Place[]) => {
    for (;;) {
      const end = run[run.length - 1];
      const here = end.spans.filter((span) => spans.has(span));
      const next = here.length === 2 && !isStop(end) && here.find((span) => left.delete(span));
      if (!next) return run.reverse();
      run.push(otherEnd(next, end));
    }
  };
  return [...spans].flatMap((span) => (left.delete(span) ? [extended(extended([...span.ends]))] : []));
}

/** Cuts a run at its summits and hollows, and then in the middle, until each piece is short enough. */
function pieces(run: Place[], longest: number): Place[][] {
  const marks = [0];
  for (let i = 1; i < run.length; i++) marks.push(marks[i - 1] + apart(run[i - 1].point, run[i].point));
  const last = run.length - 1;
  const length = marks[run.length - 1];
  const inner = marks.map((_, i) => i).slice(1, -1);
  const beyond = (i: number) =>
    Math.max(
      run[i].ground - Math.max(run[0].ground, run[last].ground),
      Math.min(run[0].ground, run[last].ground) - run[i].ground,
    );
  const count = Math.max(run[0] === run[last] ? 3 : 1, Math.ceil(length / longest));
  const middle = (length * Math.floor(count / 2)) / count;
  const cut =
    inner.filter((i) => beyond(i) > SUMMIT).sort((a, b) => beyond(b) - beyond(a))[0] ??
    (count > 1
      ? inner.sort((a, b) => Math.abs(marks[a] - middle) - Math.abs(marks[b] - middle))[0]
      : undefined);
  return cut === undefined
    ? [run]
    : [run.slice(0, cut + 1), run.slice(cut)].flatMap((piece) => pieces(piece, longest));
}

/** The nearest point that is clear of every pipe of a place, on the north and east side where there is a choice. */
function besideSewers(place: Place, offset: number): Point {
  const [x, y] = place.point;
  const bearings = place.spans
    .map((span) => otherEnd(span, place).point)
    .map(([east, north]) => Math.atan2(north - y, east - x))
    .sort((a, b) => a - b);
  const sectors = bearings.flatMap((from, i) => {
    const width = (bearings[i + 1] ?? bearings[0] + 2 * Math.PI) - from;
    const setback = offset / Math.sin(Math.min(width, Math.PI) / 2);
    const sides =
      width > 1.2 * Math.PI ? [from + Math.PI / 2, from + width - Math.PI / 2] : [from + width / 2];
    return sides.map((bearing) => ({
      bearing,
      setback,
      score: Math.cos(bearing - 0.9) - (setback > 2 * offset ? setback : 0),
    }));
  });
  const { bearing, setback } = sectors.reduce((a, b) => (b.score > a.score ? b : a));
  return [x + setback * Math.cos(bearing), y + setback * Math.sin(bearing)];
}

/** Along the side of the street that its junctions are on. To change sides it crosses squarely. */
function mainBeside(street: readonly Point[], from: Point, to: Point, offset: number): Point[] {
  const sides = [offset, -offset].map((by) => {
    const path = offsetPath(street, by);
    for (const end of [from, to]) {
      const [[x, y], [nextX, nextY]] = path;
      const share = Math.min(
        0.45,
        Math.max(footOnSegment(end, path[0], path[1]).share, offset / apart(path[0], path[1])),
      );
      const start: Point = [x + (nextX - x) * share, y + (nextY - y) * share];
      path.splice(0, 1, end, start);
      path.reverse();
    }
    return path;
  });
  const detour = (path: Point[]) =>
    apart(path[0], path[1]) + apart(path[path.length - 2], path[path.length - 1]);
  return simplified(detour(sides[0]) <= detour(sides[1]) ? sides[0] : sides[1], 0.25);
}
