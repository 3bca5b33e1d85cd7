import { expect, test } from 'vitest';
import { isLink } from '../../src/model/elements';
import { backwaterByRungeKutta, uniformFlow } from '../support/manning';
import { byId, network, seeded, terrain } from '../support/networks';
import { solved } from '../support/water';

/** Whatever passes on rough ground is walked every 2 m, with Peru's limits typed again and none of the product's code. */

const SEEDS = Array.from({ length: 40 }, (_, i) => i + 1);
const STEP = 2;

function hills(random, height, tilt) {
  const waves = Array.from({ length: 4 }, () => [15 + random() * 60, random() * 6.3, random() * 6.3]);
  return (x, y) =>
    waves.reduce(
      (sum, [span, way, phase]) =>
        sum + height * (span / 75) * Math.sin((x * Math.cos(way) + y * Math.sin(way)) / span + phase),
      100 + tilt * x,
    );
}

/** A grid of 4 by 4 nodes, with a tree toward its first corner and some streets more. */
function streets(random, block, attributes) {
  const name = (i, j) => (i || j ? `N${i}${j}` : 'OUT');
  const nodes = {};
  const pipes = {};
  for (let i = 0; i < 4; i++) {
    for (let j = 0; j < 4; j++) {
      nodes[name(i, j)] = [
        block * (i + random() * 0.2),
        block * (j + random() * 0.2),
        undefined,
        attributes(),
      ];
      const ways = [i && name(i - 1, j), j && name(i, j - 1)].filter(Boolean);
      for (const to of random() < 0.4 ? ways : ways.slice(-1)) pipes[`${name(i, j)}>${to}`] = {};
    }
  }
  return { nodes, pipes };
}

function* samples([a, b], level) {
  const length = Math.hypot(b[0] - a[0], b[1] - a[1]);
  const count = Math.ceil(length / STEP);
  for (let i = 0; i <= count; i++) {
    const share = i / count;
    yield { share, length, ground: level(a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share) };
  }
}

const linksOf = (project) => [...project.elements.values()].filter(isLink);
const endsOf = (id) => id.split('>');

async function waterTown(seed) {
  const random = seeded(seed);
  const level = hills(random, 2 + random() * 10, -0.04 * random());
  const { nodes, pipes } = streets(random, 110, () => ({ demand: 0.0005 + random() * 0.003 }));
  const head = level(...nodes.OUT) + 14 + random() * 20;
  nodes.OUT[3] = { kind: 'source', head, existing: true };
  const settings = { water: { hazen_c: 140, max_valve_segment_m: null } };
  const ground = terrain(level, { from: -10, size: 200, cell: 2 });
  return {
    nodes,
    level,
    head,
    ...(await solved(network(nodes, pipes, { water: true, settings, terrain: ground }))),
  };
}

test('no water main that passes breaks a limit anywhere along it', async () => {
  const counts = { passed: 0, failedBetweenNodes: 0 };
  for (const seed of SEEDS) {
    const { nodes, level, head, project, results, rules, main } = await waterTown(seed);
    const state = results.water.states.main;
    const unbalanced = new Map(Object.entries(nodes).map(([id, node]) => [id, -(node[3].demand ?? 0)]));
    for (const { id, key } of linksOf(project)) {
      const ends = endsOf(id);
      const [up, down] = ends.map((end) => state.nodes.get(byId(project, end).key).head);
      const { flow } = state.links.get(key);
      const { diameter, rating } = main(id).size;
      const points = [
        ...samples(
          ends.map((end) => nodes[end]),
          level,
        ),
      ];
      // The heads are the engine's, so they are held to Hazen-Williams and to continuity first.
      const loss = (10.667 * points[0].length * Math.abs(flow) ** 1.852) / (140 ** 1.852 * diameter ** 4.871);
      expect(up - down, `${seed} ${id}`).toBeCloseTo(Math.sign(flow) * loss, 1);
      ends.forEach((end, i) => unbalanced.set(end, unbalanced.get(end) + (i ? flow : -flow)));

      const nodesPass = ends.every((end) => !rules(end).length);
      if (nodesPass && rules(id).length) counts.failedBetweenNodes++;
      if (!nodesPass || rules(id).length) continue;
      counts.passed++;
      expect(Math.abs(flow) / ((Math.PI * diameter ** 2) / 4)).toBeLessThan(3.001);
      const pressures = points.map(({ share, ground }) => up + (down - up) * share - ground);
      expect(Math.min(...pressures), `${seed} ${id}`).toBeGreaterThan(10 - 0.03);
      expect(head - Math.min(...points.map(({ ground }) => ground)), `${seed} ${id}`).toBeLessThan(
        Math.min(50, rating) + 0.03,
      );
    }
    for (const [id, rest] of unbalanced) if (id !== 'OUT') expect(rest).toBeCloseTo(0, 6);
  }
  expect(counts.passed).toBeGreaterThan(300);
  expect(counts.failedBetweenNodes).toBeGreaterThan(10);
});

const LOSS = 0.3;

async function sewerTown(seed) {
  const random = seeded(seed);
  const level = hills(random, 0.2 + random(), [0.003, 0.02, 0.1][seed % 3]);
  const { nodes, pipes } = streets(random, 45, () => ({ inflow: random() ** 3 * 0.03 }));
  const tailwater = level(...nodes.OUT) - 0.8 - random() * 2;
  nodes.OUT[3] = { tailwater };
  const settings = { sewer: { junction_loss_k: LOSS, max_depth_m: 5 } };
  const ground = terrain(level, { from: -10, size: 180, cell: 1 });
  return { nodes, level, tailwater, ...(await solved(network(nodes, pipes, { settings, terrain: ground }))) };
}

/** The depth at the head of a sewer, the level in the manhole that it leaves, and the level that it enters. */
function waterIn(sewers, { laid, finalFlow, length, next }, tailwater) {
  const {
    size: { diameter },
    invertUp,
    invertDown,
  } = laid;
  const tail = next ? waterIn(sewers, sewers.get(next), tailwater).head : tailwater;
  const flow = Math.max(0.0015, finalFlow);
  const depth = backwaterByRungeKutta(
    flow,
    diameter,
    (invertUp - invertDown) / length,
    0.013,
    length,
    tail - invertDown,
  );
  const angle = 2 * Math.acos(1 - 2 * Math.min(1, depth / diameter));
  const velocity = flow / ((diameter ** 2 * (angle - Math.sin(angle))) / 8);
  return { depth, tail, head: invertUp + depth + (LOSS * velocity ** 2) / 19.62 };
}

test('no sewer that passes breaks a limit anywhere along it', async () => {
  const counts = { passed: 0, dryStarts: 0, drowned: 0 };
  for (const seed of SEEDS) {
    const { nodes, level, tailwater, project, results, rules, pipe } = await sewerTown(seed);
    for (const { id, from } of linksOf(project)) {
      if (rules(id).includes('drowned')) counts.drowned++;
      if (rules(id).length) continue;
      counts.passed++;
      const where = `${seed} ${id}`;
      const { laid, finalFlow, length, startsDry } = pipe(id);
      const {
        size: { diameter, wall },
        invertUp,
        invertDown,
      } = laid;
      const flow = Math.max(0.0015, finalFlow);
      const slope = (invertUp - invertDown) / length;
      const uniform = uniformFlow(flow, diameter, slope, 0.013);
      expect(uniform.shear, where).toBeGreaterThan(1 - 1e-6);
      expect(uniform.velocity, where).toBeLessThan(5 + 1e-6);
      expect(slope, where).toBeGreaterThan(0.0055 * (1000 * flow) ** -0.47 - 1e-7);

      const water = waterIn(results.sewers, pipe(id), tailwater);
      expect(Math.max(water.depth, water.tail - invertDown), where).toBeLessThan(0.75 * diameter + 0.005);
      const points = [
        ...samples(
          endsOf(id).map((end) => nodes[end]),
          level,
        ),
      ];
      const depths = points.map(({ share, ground }) => ground - invertUp - (invertDown - invertUp) * share);
      expect(Math.min(...depths) - diameter - wall, where).toBeGreaterThan(1 - 0.005);
      expect(Math.max(...depths), where).toBeLessThan(5 + 0.005);

      const carrier = linksOf(project).find((link) => link.from === from && !pipe(link.id).startsDry);
      if (!startsDry && !rules(endsOf(id)[0]).length) expect(depths[0], where).toBeGreaterThan(1.2 - 0.005);
      if (!startsDry || !linksOf(project).some(({ to }) => to === from)) continue;
      counts.dryStarts++;
      expect(invertUp, where).toBeGreaterThan(
        waterIn(results.sewers, pipe(carrier.id), tailwater).head - 0.005,
      );
    }
  }
  expect(counts.passed).toBeGreaterThan(500);
  expect(counts.dryStarts).toBeGreaterThan(30);
  expect(counts.drowned).toBeGreaterThan(5);
});
