import type { Plane } from '../../geo/plane';
import { Draft } from '../../model/draft';
import type { Key, Link, Node } from '../../model/elements';
import type { Project } from '../../model/project';
import { carries, isMain, startsDry, type Vertex, type Way } from './drainage-graph';
import { besideRoute } from './offset';

/** The trees as ordinary elements, numbered down each branch, and the way that each sewer stands for. */
export function drawSewers(
  project: Project,
  plane: Plane,
  vertices: readonly Vertex[],
): { project: Project; ways: Map<Key, Way> } {
  const draft = new Draft(project);
  const nodes = new Map<Vertex, Key>();
  const ways = new Map<Key, Way>();
  const order = downEachBranch(vertices);
  const sewersFrom = (vertex: Vertex) =>
    vertex.ways.filter((way) => (carries(way) ? vertex.outflow.laid : startsDry(way)));
  const isStation = ({ outlet, outflow }: Vertex) => isMain(outlet) && outflow.laid;
  const used = new Set(order.flatMap((vertex) => sewersFrom(vertex).flatMap(({ to }) => [vertex, to])));
  for (const vertex of order) if (isStation(vertex)) used.add(vertex).add(vertex.outlet?.to ?? vertex);
  for (const vertex of order.filter((one) => used.has(one))) {
    const { node, position } = vertex.place;
    nodes.set(
      vertex,
      (
        node ??
        draft.put<Node>({ ...draft.identify(isStation(vertex) ? 'lift_station' : 'manhole'), position })
      ).key,
    );
  }
  const ends = (from: Vertex, to: Vertex) => ({ from: nodes.get(from) ?? NaN, to: nodes.get(to) ?? NaN });

  for (const vertex of order) {
    const leaving = sewersFrom(vertex);
    for (const way of leaving) {
      const link: Link = { ...draft.identify('sewer'), ...ends(vertex, way.to), bends: [] };
      if (leaving.length > 1 || vertex.place.node) link.startsDry = !carries(way);
      if (way.street.span.isTie) link.carriesOnly = true;
      ways.set(draft.put(link).key, way);
    }
    const { outlet, place } = vertex;
    if (!isMain(outlet) || !isStation(vertex)) continue;
    const bends = besideRoute([place.point, ...outlet.route.map(({ to }) => to.place.point)]).map(
      plane.toPosition,
    );
    draft.put<Link>({ ...draft.identify('force_main'), ...ends(vertex, outlet.to), bends });
  }
  return { project: draft.result(), ways };
}

/** Every vertex after those that drain to it, with each branch in one run. */
function downEachBranch(vertices: readonly Vertex[]): Vertex[] {
  const order: Vertex[] = [];
  const stack = vertices.filter(({ outlet }) => !outlet);
  for (let vertex = stack.pop(); vertex; vertex = stack.pop()) {
    order.push(vertex);
    const above = [...vertex.ways.filter(({ back }) => carries(back)).map(({ to }) => to), ...vertex.fedBy];
    stack.push(...above.sort((a, b) => b.outflow.flow - a.outflow.flow));
  }
  return order.reverse();
}
