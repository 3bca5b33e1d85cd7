import { designProject } from '../../src/design/design-project';
import { applyPatch } from '../../src/model/change';
import { moveNode } from '../../src/model/edits/move-node';
import { networkOf } from '../../src/model/network';
import { conventionalRule, solveLiMatthew } from '../support/li-matthew';
import { gridTown } from '../support/networks';

import { median, report, shown, timed } from './report';

// First, while the code is cold, as on the command line. Each run has a fresh copy, so nothing is cached.
const city = gridTown(10_000);
const runs = Array.from({ length: 5 }, () => {
  const copy = { ...city, elements: new Map(city.elements) };
  return timed(() => designProject(copy));
});
const { findings, totals } = designProject(city);
report(
  '10,000 pipes on terrain, first design, ms',
  runs[0],
  1000,
  `median of 5 ${shown(median(runs))}; ${shown(totals.finalFlow * 1000)} L/s, ${findings.filter(({ severity }) => severity === 'fail').length} failures`,
);

// The change and the results are cloned, as they are on the way to the worker and back.
let town = gridTown(1000);
const edits = Array.from({ length: 31 }, (_, i) => {
  const { key, position } = networkOf(town).nodes[i * 13 + 1];
  return timed(() => {
    const change = moveNode(town, key, { position: [position[0] + 1e-5, position[1]] });
    town = applyPatch(town, structuredClone(change.after));
    structuredClone(designProject(town));
  });
});
report(
  '1,000 pipes, edit to results, worst of 31, ms',
  Math.max(...edits),
  100,
  `median ${shown(median(edits))}`,
);

const best = solveLiMatthew();
const conventional = solveLiMatthew(conventionalRule);
const broken = [...best.broken, ...conventional.broken];
if (broken.length) throw new Error(`A benchmark design breaks a rule: ${JSON.stringify(broken)}`);
report(
  '79-pipe benchmark, cost',
  best.cost,
  1_440_000,
  `conventional rule ${shown(conventional.cost)}, saving ${(100 * (1 - best.cost / conventional.cost)).toFixed(1)} %`,
);
