import { boundsOf, type Bounds, type Position } from '../geo/position';
import { isLink, isLoad, isNode, positionsOfLoad } from './elements';
import type { Element, Key, Link, Load, Node } from './elements';
import type { Project } from './project';

/** A project's elements in key order, with what is connected to what. */
export class Network {
  readonly nodes: Node[];
  readonly links: Link[];
  readonly loads: Load[];
  private readonly arriving = new Map<Key, Link[]>();
  private readonly leaving = new Map<Key, Link[]>();

  constructor(private readonly elements: Project['elements']) {
    const all = [...elements.values()].sort((a, b) => a.key - b.key);
    this.nodes = all.filter(isNode);
    this.links = all.filter(isLink);
    this.loads = all.filter(isLoad);
    for (const link of this.links) {
      append(this.leaving, link.from, link);
      append(this.arriving, link.to, link);
    }
  }

  node(key: Key): Node {
    const element = this.elements.get(key);
    if (!element || !isNode(element)) throw new Error(`No node has key ${key}`);
    return element;
  }

  linksInto(node: Key): readonly Link[] {
    return this.arriving.get(node) ?? [];
  }

  linksOutOf(node: Key): readonly Link[] {
    return this.leaving.get(node) ?? [];
  }

  linksAt(node: Key): readonly Link[] {
    return [...this.linksInto(node), ...this.linksOutOf(node)];
  }

  path(element: Element): readonly Position[] {
    if (isNode(element)) return [element.position];
    if (isLoad(element)) return positionsOfLoad(element);
    return [this.node(element.from).position, ...element.bends, this.node(element.to).position];
  }

  bounds(elements: Iterable<Element> = this.elements.values()): Bounds | undefined {
    return boundsOf([...elements].flatMap((element) => this.path(element)));
  }
}

export function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

const networks = new WeakMap<Project['elements'], Network>();

export function networkOf({ elements }: Pick<Project, 'elements'>): Network {
  let network = networks.get(elements);
  if (!network) networks.set(elements, (network = new Network(elements)));
  return network;
}
