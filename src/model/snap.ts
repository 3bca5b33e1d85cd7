import { PathIndex } from '../geo/path-index';
import type { Position } from '../geo/position';
import type { Key, Link, Node } from './elements';
import { networkOf, type Network } from './network';
import type { Project } from './project';
import { systemOf, type System } from './systems';

/** Where a gesture lands: on a node, on a link, or on open ground. */
export interface Landing {
  position: Position;
  node?: Key;
  link?: Key;
}

const indexes = new WeakMap<Network, { nodes: PathIndex<Node>; links: PathIndex<Link> }>();

/**
 * Snaps within a reach in metres, to nodes before links. A node being dragged is passed over with its links,
 * and stays within its own network.
 */
export function snap(
  project: Project,
  position: Position,
  reach: number,
  dragged?: Key,
  only?: System,
): Landing {
  const network = networkOf(project);
  let index = indexes.get(network);
  if (!index) {
    index = {
      nodes: new PathIndex(network.nodes, (node) => [node.position]),
      links: new PathIndex(network.links, (link) => network.path(link)),
    };
    indexes.set(network, index);
  }
  const system = dragged === undefined ? only : systemOf(network, network.node(dragged));
  const belongs = (element: Node | Link) => !system || systemOf(network, element) === system;
  const node = index.nodes.nearest(position, reach, (one) => one.key !== dragged && belongs(one))?.item;
  if (node) return { position: node.position, node: node.key };
  const onLink = index.links.nearest(
    position,
    reach,
    (link) =>
      link.from !== dragged &&
      link.to !== dragged &&
      link.kind !== 'pump' &&
      link.kind !== 'valve' &&
      belongs(link),
  );
  return onLink ? { position: onLink.position, link: onLink.item.key } : { position };
}
