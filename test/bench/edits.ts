import { designProject } from '../../src/design/design-project';
import { DesignCache } from '../../src/design/cache';
import { applyPatch } from '../../src/model/change';
import { moveNode } from '../../src/model/edits/move-node';
import { updateElements } from '../../src/model/edits/update-elements';
import { networkOf } from '../../src/model/network';
import { gridTown } from '../support/networks';
import { median, report, shown, timed } from './report';

let town = gridTown(10_000);
const cache = new DesignCache();
let results = designProject(town, undefined, cache);

const EDITS = {
  'moving a manhole': ({ key, position }) =>
    moveNode(town, key, { position: [position[0] + 1e-5, position[1]] }),
  'typing a level': (node) =>
    updateElements(town, [node], () => ({ ...node, ground: results.nodes.get(node.key).ground - 0.2 })),
};
for (const [name, edit] of Object.entries(EDITS)) {
  const times = Array.from({ length: 31 }, (_, i) => {
    const node = networkOf(town).nodes[i * 157 + 3];
    return timed(() => {
      town = applyPatch(town, edit(node).after);
      results = designProject(town, undefined, cache);
    });
  });
  report(
    `10,000 pipes, from ${name} to results, median of 31, ms`,
    median(times),
    100,
    `worst ${shown(Math.max(...times))}`,
  );
}
