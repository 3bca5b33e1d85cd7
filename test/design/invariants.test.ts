import { describe, expect, test } from 'vitest';
import { designProject } from '../../src/design/design-project';
import { isLink } from '../../src/model/elements';
import { uniformFlow } from '../support/manning';
import { gridTown, network, PLAN_RULES, reading, seeded, terrain } from '../support/networks';

/** The codes' limits, typed again from their sources, and checked with none of the product's code. */
const LIMITS = {
  pe: {
    n: 0.013,
    flow: 0.0015,
    shear: 1,
    ratio: 0.75,
    fast: 0.5,
    velocity: 5,
    cover: 1,
    bore: 0.15,
    drop: 1,
  },
  br: {
    n: 0.013,
    flow: 0.0015,
    shear: 1,
    ratio: 0.75,
    fast: 0.5,
    velocity: 5,
    cover: 0.9,
    bore: 0.1,
    drop: 0.5,
  },
  co: { flow: 0.0015, shear: 1, ratio: 0.85, fast: 1, velocity: 5, cover: 1.2, bore: 0.17, drop: 0.75 },
  us: { n: 0.013, flow: 0, full: 0.61, ratio: 1, fast: 1, velocity: 3.05, cover: 1, bore: 0.2, drop: 0.61 },
};

function roughTown(seed, code) {
  const random = seeded(seed);
  const tilt = [0.002, 0.03, 0.25][seed % 3];
  const bumps = random() * 0.8;
  const level = (x, y) => 100 + tilt * x + bumps * Math.sin(x / 13) + bumps * Math.cos(y / 17);
  const places = [[0, 150]];
  const nodes = { OUT: places[0] };
  const pipes = {};
  for (let i = 1; i < 14; i++) {
    const to = Math.floor(random() * Math.min(i, 6));
    places.push([places[to][0] + 15 + random() * 30, places[to][1] + (random() - 0.5) * 60]);
    nodes[`N${i}`] = [...places[i], undefined, { inflow: random() ** 3 * 0.05 }];
    pipes[`N${i}>${to ? `N${to}` : 'OUT'}`] = {};
  }
  const settings = { code, sewer: { max_depth_m: null } };
  return {
    nodes,
    level,
    project: network(nodes, pipes, { settings, terrain: terrain(level, { from: -20, size: 400, cell: 1 }) }),
  };
}

describe.each(Object.entries(LIMITS))('under code %s', (code, limit) => {
  test.each([1, 2, 3, 4, 5, 6, 7, 8, 9])('rough town %i obeys every rule', (seed) => {
    const { nodes, level, project } = roughTown(seed, code);
    const { pipe, failures, results } = reading(project, designProject(project));
    expect(failures).toEqual([]);
    for (const { id } of [...project.elements.values()].filter(isLink)) {
      const { laid, finalFlow, length, next, drop } = pipe(id);
      const { size, invertUp, invertDown } = laid;
      const n = limit.n ?? (size.material === 'Concrete' ? 0.013 : 0.01);
      const slope = (invertUp - invertDown) / length;
      const state = uniformFlow(Math.max(finalFlow, limit.flow), size.diameter, slope, n);
      expect(size.diameter).toBeGreaterThanOrEqual(limit.bore);
      expect(state.ratio).toBeLessThanOrEqual(
        (state.velocity > state.critical + 1e-6 ? limit.fast : limit.ratio) + 1e-6,
      );
      expect(state.velocity).toBeLessThanOrEqual(limit.velocity + 1e-6);
      if (limit.shear) expect(state.shear).toBeGreaterThanOrEqual(limit.shear - 1e-6);
      else
        expect(((size.diameter / 4) ** (2 / 3) * Math.sqrt(slope)) / n).toBeGreaterThanOrEqual(
          limit.full - 1e-6,
        );

      const [a, b] = id.split('>').map((end) => nodes[end]);
      for (let t = 0; t <= 1; t += 0.01) {
        const crown = invertUp + (invertDown - invertUp) * t + size.diameter + size.wall;
        expect(level(a[0] + (b[0] - a[0]) * t, a[1] + (b[1] - a[1]) * t) - crown).toBeGreaterThan(
          limit.cover - 0.004,
        );
      }
      const outlet = results.sewers.get(next)?.laid;
      if (!outlet) continue;
      expect(outlet.size.diameter).toBeGreaterThanOrEqual(size.diameter);
      expect(outlet.invertUp + outlet.size.diameter).toBeLessThanOrEqual(
        invertDown + size.diameter + 0.00061,
      );
      expect(drop !== undefined).toBe(invertDown - outlet.invertUp > limit.drop + 0.0006);
    }
  });
});

test('locking parts of a design that passes leaves one that passes, at no more cost', () => {
  for (let seed = 1; seed <= 30; seed++) {
    const random = seeded(seed);
    const { project } = roughTown(seed, 'pe');
    const free = designProject(project);
    const elements = new Map(project.elements);
    for (const [key, { laid }] of free.sewers) {
      const locked = ['diameter_mm', 'invert_up_m', 'invert_down_m', 'slope'].filter(() => random() < 0.2);
      const { size, invertUp, invertDown, slope } = laid;
      elements.set(key, {
        ...elements.get(key),
        diameter: size.diameter,
        invertUp,
        invertDown,
        slope,
        locked,
      });
    }
    const { findings, totals } = designProject({ ...project, elements });
    expect(
      findings.filter(({ rule }) => !['needs_anchors', 'hydraulic_jump', ...PLAN_RULES].includes(rule)),
      `seed ${seed}`,
    ).toEqual([]);
    expect(totals.cost.total / free.totals.cost.total, `seed ${seed}`).toBeLessThan(1.005);
  }
});

test('all that enters a street grid reaches its outfall, and the result repeats', () => {
  const town = gridTown(300);
  const results = designProject(town);
  expect(results.totals.finalFlow).toBeCloseTo((9000 * 0.18 * 1.8 * 0.8) / 86400, 12);
  expect(results.findings).toEqual([]);
  expect(designProject({ ...town, elements: new Map([...town.elements].reverse()) })).toEqual(results);
});

test('a trunk 20,000 pipes deep is designed', () => {
  const nodes = {};
  const pipes = {};
  const name = (i) => (i ? `N${i}` : 'OUT');
  for (let i = 0; i <= 20_000; i++) nodes[name(i)] = [(i % 2) * 3, i * 10, 10 + i * 0.08];
  for (let i = 1; i <= 20_000; i++) pipes[`${name(i)}>${name(i - 1)}`] = {};
  const { findings, sewers } = designProject(
    network(nodes, pipes, { settings: { demand: { population_final: 100 } } }),
  );
  expect(findings).toEqual([]);
  expect([...sewers.values()].filter(({ laid }) => laid)).toHaveLength(20_000);
});
