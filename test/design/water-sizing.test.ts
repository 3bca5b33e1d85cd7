import { expect, test } from 'vitest';
import { designProject } from '../../src/design/design-project';
import { keepSizes, optimiseWater } from '../../src/design/supply/optimise';
import { writeEpanet } from '../../src/formats/epanet/write';
import { loadEngine } from '../../src/hydraulics/epanet/engine';
import { applyPatch } from '../../src/model/change';
import { bareSolve } from '../support/bare-epanet';
import { bisect } from '../support/manning';
import { network, seeded, waterTown } from '../support/networks';

const engine = await loadEngine();
const CATALOGUE = [
  [60, 10],
  [90, 16],
  [120, 25],
  [170, 44],
].map(([diameter_mm, cost_per_m]) => ({ diameter_mm, cost_per_m }));

function optimised(project, effort, seed) {
  const best = [...optimiseWater(project, engine, effort, seed)].at(-1);
  const kept = applyPatch(project, keepSizes(project, best.sizes).after);
  return { best, project: kept, results: designProject(kept, engine) };
}

/** Every sizing of one ring, each balanced by bisection on the flow in its first pipe. */
function exhaust(lengths, grounds, demands) {
  let best = Infinity;
  for (let code = 0; code < 4 ** lengths.length; code++) {
    const sizes = lengths.map((_, i) => CATALOGUE[(code >> (2 * i)) & 3]);
    const heads = (first) => {
      let head = 130;
      let flow = first;
      return lengths.map((length, i) => {
        head -=
          (Math.sign(flow) * 10.667 * length * Math.abs(flow / 150) ** 1.852) /
          (sizes[i].diameter_mm / 1000) ** 4.871;
        flow -= demands[i] ?? 0;
        return head;
      });
    };
    const balanced = heads(bisect((first) => heads(first).at(-1) < 130, 0, 1));
    const cost = sizes.reduce((sum, size, i) => sum + size.cost_per_m * lengths[i], 0);
    if (grounds.every((ground, i) => balanced[i] - ground >= 10)) best = Math.min(best, cost);
  }
  return best;
}

test.each([1, 2, 3, 4, 5, 6])('ring %i is optimised to the best of all sizings', (seed) => {
  const random = seeded(seed);
  const lengths = Array.from({ length: 5 }, () => 150 + Math.round(random() * 400));
  const grounds = lengths.slice(1).map(() => 100 + random() * 12);
  const demands = grounds.map(() => 0.002 + random() * 0.008);
  const name = (i) => (i % 5 ? `N${i}` : 'S');
  const project = network(
    {
      S: [0, 0, 130, { kind: 'source' }],
      ...Object.fromEntries(
        grounds.map((ground, i) => [name(i + 1), [50 * i + 50, i * i * 9, ground, { demand: demands[i] }]]),
      ),
    },
    Object.fromEntries(lengths.map((surveyedLength, i) => [`${name(i)}>${name(i + 1)}`, { surveyedLength }])),
    { water: true, settings: { water: { catalogue: CATALOGUE, max_velocity_ms: null } } },
  );
  const least = exhaust(lengths, grounds, demands);
  expect(optimised(project, 0.05).results.totals.cost.water).toBeCloseTo(least, 6);
  expect(designProject(project, engine).totals.cost.water / least).toBeLessThan(1.15);
});

test.each(['pe', 'br', 'co', 'us'])(
  'a looped town with hydrants passes every case under %s, and the bare engine agrees',
  async (code) => {
    const town = waterTown(80, 3, true);
    const elements = new Map(
      [...town.elements].map(([key, one]) => [key, one.kind === 'tank' ? { ...one, tower: 34 } : one]),
    );
    const project = { ...town, elements, settings: { code, demand: { population_final: 9000 } } };
    const results = designProject(project, engine);
    expect(results.findings.filter(({ severity }) => severity === 'fail')).toEqual([]);
    const { nodes } = await bareSolve(writeEpanet(project, results));
    for (const [key, { pressure }] of results.water.states.main.nodes) {
      const { id, kind } = project.elements.get(key);
      if (kind === 'junction') expect(Math.abs(nodes.get(id).pressure - pressure)).toBeLessThan(0.005);
    }
  },
);

test('the search repeats, never loses ground, keeps what is locked, and survives the next quick sizing', () => {
  const town = waterTown(40, 2, true);
  const [first] = [...town.elements.values()].filter(({ kind }) => kind === 'water');
  const elements = new Map(town.elements).set(first.key, {
    ...first,
    diameter: 0.3,
    locked: ['diameter_mm'],
  });
  const project = { ...town, elements, settings: { demand: { population_final: 30_000 } } };
  const costs = [...optimiseWater(project, engine, 0.1, 7)].map(({ cost }) => cost);
  expect(costs).toEqual(costs.toSorted((a, b) => b - a));

  const { best, results } = optimised(project, 0.1, 7);
  expect([best.cost, best.cost < best.firstCost]).toEqual([costs.at(-1), true]);
  expect(results.findings.filter(({ severity }) => severity === 'fail')).toEqual([]);
  expect(results.water.pipes.get(first.key).size.diameter).toBe(0.3);
  const saved = designProject(project, engine).totals.cost.water - results.totals.cost.water;
  expect(saved).toBeGreaterThan(best.firstCost - best.cost - 0.01);
});
