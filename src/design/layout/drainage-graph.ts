import { groundShape, type GroundShape } from '../sewer/ground-shape';
import type { Ground } from '../ground';
import { shortestPaths, byDistance } from '../shortest-paths';
import { pathOf, type Place, type Span } from './site';

/** The graph that the search works on. Every vertex has one outlet, so the outlets form trees down to the ends. */

export interface Vertex {
  place: Place;
  /** All that leave it. */
  ways: Way[];
  /** Undefined at an end. With a main, it is a lift station. */
  outlet?: Way | Main;
  /** The stations that pump to it. */
  fedBy: Vertex[];
  /** At an end, the lowest level at which a pipe may arrive. */
  floor?: number;
  outflow: Outflow;
  /** Marks of the last walk that passed, and of the last trial that must estimate it again. */
  walk: number;
  stale: number;
}

export interface Street {
  span: Span;
  /** It gets a pipe even if nothing has to flow through it. */
  required: boolean;
  /** Its own peak sewage. */
  flow: number;
  /** Which way its pipe runs when it carries no manhole's flow on, and so starts dry. */
  dry?: Way;
  /** Depth kept in hand under the limit, where the design engine has gone deeper than the estimate. */
  margin: number;
}

/** One direction of a span. */
export interface Way {
  street: Street;
  from: Vertex;
  to: Vertex;
  back: Way;
  length: number;
  ground: GroundShape;
  /** Its pipe as a head pipe, once estimated. */
  alone?: Outflow;
}

export interface Main {
  route: readonly Way[];
  to: Vertex;
  length: number;
  summit: number;
  /** How much of it runs well downhill to its discharge, where it would drain and trap air. */
  descent: number;
}

const LEAST_DESCENT = 4;

/** What leaves a vertex, and what the vertex and its outlet cost. */
export interface Outflow {
  laid: boolean;
  flow: number;
  pumped: number;
  size: number;
  up: number;
  down: number;
  cost: number;
  /** By how much it passes the depth limit or the floor of an end. */
  excess: number;
}

export const NOTHING: Outflow = {
  laid: false,
  flow: 0,
  pumped: 0,
  size: 0,
  up: Infinity,
  down: Infinity,
  cost: 0,
  excess: 0,
};

export const isMain = (outlet: Vertex['outlet']): outlet is Main => !!outlet && 'route' in outlet;
export const carries = (way: Way) => way.from.outlet === way;
export const startsDry = (way: Way) =>
  way.street.dry === way && way.street.required && !carries(way) && !carries(way.back);

/** A route that comes back on itself is cut short. */
export function mainAlong(ways: readonly Way[]): Main | undefined {
  const route: Way[] = [];
  for (const way of ways) {
    const met = route.findIndex(({ from }) => from === way.to);
    if (met < 0) route.push(way);
    else route.length = met;
  }
  if (!route.length) return undefined;
  const { to } = route[route.length - 1];
  let length = 0;
  let summit = route[0].from.place.ground;
  let atSummit = 0;
  for (const way of route) {
    length += way.length;
    if (way.to.place.ground > summit) [summit, atSummit] = [way.to.place.ground, length];
  }
  return {
    route,
    to,
    length,
    summit,
    descent: summit - to.place.ground > LEAST_DESCENT ? length - atSummit : 0,
  };
}

export function setOutlet(vertex: Vertex, outlet: Vertex['outlet']): void {
  if (isMain(vertex.outlet)) vertex.outlet.to.fedBy.splice(vertex.outlet.to.fedBy.indexOf(vertex), 1);
  vertex.outlet = outlet;
  if (isMain(outlet)) outlet.to.fedBy.push(vertex);
}

export const isOutfall = ({ place }: Vertex) => place.node?.kind === 'outfall';

/** Downhill, but always into an outfall. */
export const naturalWay = (way: Way) =>
  isOutfall(way.to) || (!isOutfall(way.from) && way.from.place.ground >= way.to.place.ground)
    ? way
    : way.back;

export function verticesOf(
  floors: ReadonlyMap<Place, number | undefined>,
  streets: readonly Street[],
  ground: Ground,
): Vertex[] {
  const vertices = new Map<Place, Vertex>();
  for (const [place, floor] of floors)
    vertices.set(place, {
      place,
      ways: [],
      outlet: undefined,
      fedBy: [],
      floor,
      outflow: NOTHING,
      walk: 0,
      stale: 0,
    });
  for (const street of streets) {
    const { ends, length } = street.span;
    const [from, to] = ends.map((end) => vertices.get(end));
    if (!from || !to) continue;
    const line = ground.between(ends[0].ground, ends[1].ground, pathOf(street.span));
    const turned = {
      shares: line.shares.map((share) => 1 - share).reverse(),
      levels: line.levels.toReversed(),
    };
    const way = { street, from, to, length, ground: groundShape(line, length), alone: undefined } as Way;
    way.back = {
      street,
      from: to,
      to: from,
      length,
      ground: groundShape(turned, length),
      alone: undefined,
      back: way,
    };
    from.ways.push(way);
    to.ways.push(way.back);
  }
  return [...vertices.values()];
}

interface UpstreamStep {
  node: Vertex;
  way?: Way;
  distance: number;
}

/** Drains every vertex by its way of least effort to an end (Dijkstra, from the ends up). Returns them upstream first. */
export function growTrees(vertices: readonly Vertex[], effortOf: (way: Way) => number): Vertex[] {
  const done = new Set<Vertex>();
  const ends = vertices
    .filter(({ floor }) => floor !== undefined)
    .map((node): UpstreamStep => ({ node, distance: 0 }));
  const onward = ({ node, distance }: UpstreamStep): UpstreamStep[] =>
    node.ways
      .filter(({ to }) => !done.has(to))
      .map(({ to, back }) => ({ node: to, way: back, distance: distance + effortOf(back) }));
  for (const { node, way } of shortestPaths(ends, onward, byDistance)) {
    done.add(node);
    setOutlet(node, way);
    for (const { back, street } of node.ways) street.dry = naturalWay(back);
  }
  return [...done].reverse();
}
