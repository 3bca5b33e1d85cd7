import { PathIndex } from '../geo/path-index';
import type { Position } from '../geo/position';
import { patchBetween } from './change';
import { isLink, isNode, type Key, type Link, type Node } from './elements';
import { networkOf, type Network } from './network';
import type { Project } from './project';
import { systemOf, type System } from './systems';

/** Where a gesture lands: on a node, on a link, or on open ground. */
export interface Landing {
  position: Position;
  node?: Key;
  link?: Key;
}

interface Index {
  nodes: PathIndex<Node>;
  links: PathIndex<Link>;
}

const indexOf = (network: Network, nodes: readonly Node[], links: readonly Link[]): Index => ({
  nodes: new PathIndex(nodes, (node) => [node.position]),
  links: new PathIndex(links, (link) => network.path(link)),
});

/** With more changes than this since the whole network was indexed, it is indexed again. */
const MOST_CHANGED = 500;
let whole: { elements: Project['elements']; index: Index } | undefined;
const indexes = new WeakMap<Network, { old: Index; fresh: Index; stale: ReadonlySet<Key> }>();

/** A city takes too long to index at each edit, so the last index serves, with a small one of what has changed. */
function indexesOf(project: Project) {
  const network = networkOf(project);
  let found = indexes.get(network);
  if (found) return found;
  let stale = new Set(
    whole && patchBetween({ ...project, elements: whole.elements }, project).elements.keys(),
  );
  if (!whole || stale.size > Math.min(MOST_CHANGED, project.elements.size / 4)) {
    whole = { elements: project.elements, index: indexOf(network, network.nodes, network.links) };
    stale = new Set();
  }
  for (const key of [...stale]) for (const link of network.linksAt(key)) stale.add(link.key);
  const changed = [...stale].flatMap((key) => project.elements.get(key) ?? []);
  indexes.set(
    network,
    (found = {
      old: whole.index,
      fresh: indexOf(network, changed.filter(isNode), changed.filter(isLink)),
      stale,
    }),
  );
  return found;
}

/**
 * Snaps within a reach in metres, to nodes before links. A node being dragged is passed over with its links,
 * and stays within its own network.
 */
export function snap(
  project: Project,
  position: Position,
  radius: number,
  dragged?: Key,
  only?: System,
): Landing {
  const network = networkOf(project);
  const { old, fresh, stale } = indexesOf(project);
  function nearest<Item extends Node | Link>(
    among: [PathIndex<Item>, PathIndex<Item>],
    accept: (item: Item) => boolean,
  ) {
    const kept = among[0].nearest(position, radius, (item) => !stale.has(item.key) && accept(item));
    return among[1].nearest(position, kept?.gap ?? radius, accept) ?? kept;
  }
  const system = dragged === undefined ? only : systemOf(network, network.node(dragged));
  const belongs = (element: Node | Link) => !system || systemOf(network, element) === system;
  const node = nearest([old.nodes, fresh.nodes], (one) => one.key !== dragged && belongs(one))?.item;
  if (node) return { position: node.position, node: node.key };
  const onLink = nearest(
    [old.links, fresh.links],
    (link) =>
      link.from !== dragged &&
      link.to !== dragged &&
      link.kind !== 'pump' &&
      link.kind !== 'valve' &&
      belongs(link),
  );
  return onLink ? { position: onLink.position, link: onLink.item.key } : { position };
}
