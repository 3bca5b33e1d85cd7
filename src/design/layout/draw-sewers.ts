import type { Plane } from '../../geo/plane';
import { Draft } from '../../model/draft';
import type { Key, Link, Node } from '../../model/elements';
import type { Project } from '../../model/project';
import { carries, isMain, startsDry, type Inlet, type Way } from './drains';
import { besideRoute } from './offset';

/** The trees as ordinary elements, numbered down each branch, and the way that each sewer stands for. */
export function drawSewers(
  project: Project,
  plane: Plane,
  inlets: readonly Inlet[],
): { project: Project; ways: Map<Key, Way> } {
  const draft = new Draft(project);
  const nodes = new Map<Inlet, Key>();
  const ways = new Map<Key, Way>();
  const order = downEachBranch(inlets);
  const sewersFrom = (inlet: Inlet) =>
    inlet.ways.filter((way) => (carries(way) ? inlet.outflow.laid : startsDry(way)));
  const isStation = ({ outlet, outflow }: Inlet) => isMain(outlet) && outflow.laid;
  const used = new Set(order.flatMap((inlet) => sewersFrom(inlet).flatMap(({ to }) => [inlet, to])));
  for (const inlet of order) if (isStation(inlet)) used.add(inlet).add(inlet.outlet?.to ?? inlet);
  for (const inlet of order.filter((one) => used.has(one))) {
    const { node, position } = inlet.place;
    nodes.set(
      inlet,
      (
        node ??
        draft.put<Node>({ ...draft.identify(isStation(inlet) ? 'lift_station' : 'manhole'), position })
      ).key,
    );
  }
  const ends = (from: Inlet, to: Inlet) => ({ from: nodes.get(from) ?? NaN, to: nodes.get(to) ?? NaN });

  for (const inlet of order) {
    const leaving = sewersFrom(inlet);
    for (const way of leaving) {
      const link: Link = { ...draft.identify('sewer'), ...ends(inlet, way.to), bends: [] };
      if (leaving.length > 1 || inlet.place.node) link.startsDry = !carries(way);
      if (way.street.span.isTie) link.carriesOnly = true;
      ways.set(draft.put(link).key, way);
    }
    const { outlet, place } = inlet;
    if (!isMain(outlet) || !isStation(inlet)) continue;
    const bends = besideRoute([place.point, ...outlet.route.map(({ to }) => to.place.point)]).map(
      plane.toPosition,
    );
    draft.put<Link>({ ...draft.identify('force_main'), ...ends(inlet, outlet.to), bends });
  }
  return { project: draft.result(), ways };
}

/** Every inlet after those that drain to it, with each branch in one run. */
function downEachBranch(inlets: readonly Inlet[]): Inlet[] {
  const order: Inlet[] = [];
  const stack = inlets.filter(({ outlet }) => !outlet);
  for (let inlet = stack.pop(); inlet; inlet = stack.pop()) {
    order.push(inlet);
    const above = [...inlet.ways.filter(({ back }) => carries(back)).map(({ to }) => to), ...inlet.fedBy];
    stack.push(...above.sort((a, b) => b.outflow.flow - a.outflow.flow));
  }
  return order.reverse();
}
