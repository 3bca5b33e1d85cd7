import { boundsOf, type Bounds, type Position } from '../geo/position';
import { isLink, isLoad, isNode, positionsOfLoad } from './elements';
import type { Element, Key, Link, Load, Node } from './elements';
import type { Project } from './project';

const NO_LINKS: readonly Link[] = [];
const LONGEST_LIST = 2 ** 21;

/** A project's elements in key order, with what is connected to what. */
export class Network {
  readonly nodes: Node[] = [];
  readonly links: Link[] = [];
  readonly loads: Load[] = [];
  // By key: plain lists are several times quicker than maps.
  private readonly nodeAt: (Node | undefined)[] = [];
  private readonly arriving: (Link[] | undefined)[] = [];
  private readonly leaving: (Link[] | undefined)[] = [];

  constructor(private readonly elements: Project['elements']) {
    const all = [...elements.values()].sort((a, b) => a.key - b.key);
    for (const element of all) {
      if (isNode(element)) {
        this.nodes.push(element);
        this.nodeAt[element.key] = element;
        this.arriving[element.key] = this.leaving[element.key] = undefined;
      } else if (isLink(element)) this.links.push(element);
      else this.loads.push(element);
    }
    for (const link of this.links) {
      (this.leaving[link.from] ??= []).push(link);
      (this.arriving[link.to] ??= []).push(link);
    }
  }

  node(key: Key): Node {
    const element = this.nodeAt[key];
    if (!element) throw new Error(`No node has key ${key}`);
    return element;
  }

  /** An empty list to be filled by key. Made at its full size, it stays quick in whatever order it is filled. */
  listByKey<Value>(): (Value | undefined)[] {
    const last = Math.max(this.nodes.at(-1)?.key ?? 0, this.links.at(-1)?.key ?? 0);
    return new Array<Value | undefined>(Math.min(last + 1, LONGEST_LIST));
  }

  linksInto(node: Key): readonly Link[] {
    return this.arriving[node] ?? NO_LINKS;
  }

  linksOutOf(node: Key): readonly Link[] {
    return this.leaving[node] ?? NO_LINKS;
  }

  linksAt(node: Key): readonly Link[] {
    return [...this.linksInto(node), ...this.linksOutOf(node)];
  }

  path(element: Element): readonly Position[] {
    if (isNode(element)) return [element.position];
    if (isLoad(element)) return positionsOfLoad(element);
    return [this.node(element.from).position, ...element.bends, this.node(element.to).position];
  }

  private *positionsOf(elements: Iterable<Element>): Generator<Position> {
    for (const element of elements) yield* this.path(element);
  }

  bounds(elements: Iterable<Element> = this.elements.values()): Bounds | undefined {
    return boundsOf(this.positionsOf(elements));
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

export const otherEnd = (link: Link, node: Key) => (link.from === node ? link.to : link.from);
