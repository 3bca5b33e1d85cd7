import { expect, test } from 'vitest';
import { designProject } from '../../src/design/design-project';
import { bisect, uniformFlow } from '../support/manning';
import { network, seeded, PLAN_RULES } from '../support/networks';

/** An exhaustive search written from the rules and prices alone, against the whole product. */

const SIZES = [
  [0.152, 0.004, 11.1],
  [0.1902, 0.0049, 15.1],
  [0.2376, 0.0062, 21.5],
  [0.2996, 0.0077, 31.4],
  [0.3376, 0.0087, 38.8],
];
const DIGGING = 25;

function randomTree(random, count, relief) {
  const nodes = [{ x: 0, y: 0, ground: 100 }];
  for (let i = 1; i <= count; i++) {
    const to = Math.max(0, i - 1 - Math.floor(random() * 2.2));
    const length = 30 + random() * 28;
    const angle = random() * 2 * Math.PI;
    const { x, y, ground } = nodes[to];
    nodes.push({
      to,
      length,
      x: x + length * Math.cos(angle),
      y: y + length * Math.sin(angle),
      ground: Math.round((ground + (random() - 0.45) * relief) * 1000) / 1000,
      inflow: 0.0005 + random() ** 2 * 0.014,
    });
  }
  for (const node of nodes.toReversed()) {
    node.flow = (node.flow ?? 0) + (node.inflow ?? 0);
    if (node.to !== undefined) nodes[node.to].flow = (nodes[node.to].flow ?? 0) + node.flow;
  }
  return nodes;
}

function design(nodes, prices) {
  const name = (i) => (i ? `N${i}` : 'OUT');
  const project = network(
    Object.fromEntries(nodes.map(({ x, y, ground, inflow }, i) => [name(i), [x, y, ground, { inflow }]])),
    Object.fromEntries(nodes.slice(1).map(({ to }, i) => [`${name(i + 1)}>${name(to)}`, {}])),
    {
      settings: {
        sewer: { max_depth_m: null, junction_loss_k: 0 },
        prices: {
          trench: [{ from_depth_m: 0, cost_per_m3: DIGGING }],
          bedding_per_m3: 0,
          backfill_per_m3: 0,
          spoil_per_m3: 0,
          manhole: 300,
          manhole_per_m: 200,
          ...prices,
        },
      },
    },
  );
  const { totals, findings } = designProject(project);
  expect(findings.filter(({ rule }) => !PLAN_RULES.includes(rule))).toEqual([]);
  return totals.cost.total;
}

function leastSlope(flow, diameter) {
  const works = (slope) => {
    const state = uniformFlow(Math.max(flow, 0.0015), diameter, slope, 0.013);
    return (
      state &&
      state.ratio <= 0.75 &&
      state.shear >= 1 &&
      slope >= 0.0055 * Math.max(1.5, flow * 1000) ** -0.47
    );
  };
  return bisect(works, 1e-5, 1);
}

const pipeCost = (node, next, [d, wall, price], up, down) =>
  node.length *
  (price +
    DIGGING * Math.max(0.6, d + 2 * wall + 0.4) * ((node.ground - up + next.ground - down) / 2 + wall + 0.1));

/** Every assignment of sizes; each pipe as shallow as it can lie, or with its end lowered by each of `lowerings`. */
function exhaust(nodes, lowerings, dropCost) {
  const slopes = nodes.map(({ flow }) => SIZES.map(([d]) => leastSlope(flow, d)));
  const laid = [];
  const manhole = (i, level) =>
    laid.reduce(
      (sum, pipe) => sum + (pipe.to === i && pipe.down - level > 1.0006 ? dropCost(pipe.down - level) : 0),
      300 + 200 * (nodes[i].ground - level),
    );
  function search(i) {
    const inlets = laid.filter(({ to }) => to === i);
    if (!i) return manhole(0, Math.min(...inlets.map(({ down }) => down)));
    const node = nodes[i];
    let best = Infinity;
    SIZES.forEach((size, s) => {
      const [d, wall] = size;
      if (inlets.some((inlet) => inlet.d > d)) return;
      const up = Math.min(
        node.ground - Math.max(1.2, 1 + d + wall),
        ...inlets.map((inlet) => inlet.down + inlet.d - d),
      );
      const highest = Math.min(
        up - slopes[i][s] * node.length,
        nodes[node.to].ground - Math.max(1.2, 1 + d + wall),
      );
      for (const lowering of lowerings) {
        const down = highest - lowering;
        const state = uniformFlow(Math.max(node.flow, 0.0015), d, (up - down) / node.length, 0.013);
        if (state.velocity > 5 || (state.velocity > state.critical && state.ratio > 0.5)) continue;
        const cost = pipeCost(node, nodes[node.to], size, up, down) + manhole(i, up);
        laid.push({ to: node.to, d, down });
        best = Math.min(best, cost + search(i - 1));
        laid.pop();
      }
    });
    return best;
  }
  return search(nodes.length - 1);
}

// Levels set out to the millimetre cost up to 0.1 % more than exact ones.
const ROUNDING = 1.001;

test.each(Array.from({ length: 40 }, (_, i) => i + 1))(
  'tree %i costs what the best of all sizings costs',
  (seed) => {
    const nodes = randomTree(seeded(seed), 3 + (seed % 4), seed % 2 ? 0.3 : 1.5);
    const ratio = design(nodes, { drop: 0, drop_per_m: 0 }) / exhaust(nodes, [0], () => 0);
    expect(ratio).toBeGreaterThan(1 - 1e-5);
    expect(ratio).toBeLessThan(ROUNDING);
  },
);

test.each(Array.from({ length: 12 }, (_, i) => i + 100))(
  'with dear drops, tree %i is no dearer than a search of levels',
  (seed) => {
    const nodes = randomTree(seeded(seed), 3, 4);
    const lowerings = Array.from({ length: 9 }, (_, i) => i * 0.15);
    const searched = exhaust(nodes, lowerings, (height) => 400 + 50 * height);
    expect(design(nodes, { drop: 400, drop_per_m: 50 })).toBeLessThan(searched * ROUNDING);
  },
);
