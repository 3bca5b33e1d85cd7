import type { Change } from '../change';
import { edit } from '../draft';
import type { Element, Key, Link, Node } from '../elements';
import { fieldValue } from '../fields';
import { Labels } from '../labels';
import { networkOf, type Network } from '../network';
import type { Project } from '../project';

/** Every node after all those that drain to it, with each branch in one unbroken run. */
export function nodesDownstream(network: Network): Node[] {
  const ends = network.nodes.filter(({ key }) => !network.linksOutOf(key).length);
  const seen = new Set<Key>();
  const order: Node[] = [];
  // Nodes that no end leads back to drain into a cycle; they come last.
  for (const start of [...ends, ...network.nodes]) {
    if (seen.has(start.key)) continue;
    seen.add(start.key);
    const stack = [start.key];
    while (stack.length) {
      const key = stack[stack.length - 1];
      const inlet = network.linksInto(key).find(({ from }) => !seen.has(from));
      if (inlet) {
        seen.add(inlet.from);
        stack.push(inlet.from);
      } else {
        order.push(network.node(key));
        stack.pop();
      }
    }
  }
  return order;
}

/** Numbers sewers from upstream to downstream, and water outward from its supply. What is existing or imported keeps the labels that their owner uses. */
export function renumber(project: Project): Change {
  const network = networkOf(project);
  const nodes = nodesDownstream(network);
  const links: Link[] = nodes.flatMap(({ key }) => network.linksOutOf(key));
  const outward = new Set(network.nodes.filter(({ kind }) => kind === 'source'));
  for (const node of outward.size ? [] : network.nodes) if (node.kind === 'tank') outward.add(node);
  for (const { key } of outward)
    for (const { from, to } of network.linksAt(key)) outward.add(network.node(from === key ? to : from));
  const labels = new Labels(project.elements.values());
  return edit(project, (draft) => {
    const relabel = (family: Element[], kind: 'manhole' | 'sewer' | 'junction' | 'water') => {
      // A manhole that became the outfall keeps its place in the series.
      const inSeries = ({ kind: own, id }: Element) =>
        own === kind || (own === 'outfall' && id.startsWith(labels.prefixOf(kind)));
      const isRenamed = (element: Element) =>
        inSeries(element) && !element.existing && !fieldValue(element, 'epanet');
      const taken = new Set(family.filter((element) => !isRenamed(element)).map(({ id }) => id));
      const renamed = family.filter(isRenamed);
      const digits = String(renamed.length).length;
      let count = 0;
      for (const element of renamed) {
        let id: string;
        do id = labels.prefixOf(kind) + String(++count).padStart(digits, '0');
        while (taken.has(id));
        if (id !== element.id) draft.put({ ...element, id });
      }
    };
    // Each series keeps clear of the labels that the other network has.
    const now = <E extends Element>(first: Iterable<E>, rest: E[]) =>
      [...new Set([...first, ...rest])].map(({ key }) => draft.get(key) as E);
    relabel(nodes, 'manhole');
    relabel(links, 'sewer');
    relabel(now(outward, nodes), 'junction');
    relabel(
      now(
        [...outward].flatMap(({ key }) => network.linksAt(key)),
        links,
      ),
      'water',
    );
  });
}
