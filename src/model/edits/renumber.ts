import type { Change } from '../change';
import { edit } from '../draft';
import type { Element, Key, Link, Node } from '../elements';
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

/** Numbers manholes and sewers from upstream to downstream. Existing ones keep the labels that their owner uses. */
export function renumber(project: Project): Change {
  const network = networkOf(project);
  const nodes = nodesDownstream(network);
  const links: Link[] = nodes.flatMap(({ key }) => network.linksOutOf(key));
  const labels = new Labels(project.elements.values());
  return edit(project, (draft) => {
    const relabel = (family: Element[], kind: 'manhole' | 'sewer') => {
      // A manhole that became the outfall keeps its place in the series.
      const inSeries = ({ kind: own, id }: Element) =>
        own === kind || (own === 'outfall' && id.startsWith(labels.prefixOf(kind)));
      const isRenamed = (element: Element) => inSeries(element) && !element.existing;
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
    relabel(nodes, 'manhole');
    relabel(links, 'sewer');
  });
}
