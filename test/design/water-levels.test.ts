import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { designProject } from '../../src/design/design-project';
import { waterSurface } from '../../src/hydraulics/water-surface';
import { Translator } from '../../src/i18n/translator';
import { formatFinding } from '../../src/report/format-results';
import { backwaterByRungeKutta, uniformFlow } from '../support/manning';
import { byId, network, reading } from '../support/networks';

const run = (project) => reading(project, designProject(project));

/** Four pipes of 80 m and 300 mm that fall 0.24 m each to 100.00, carrying 20, 30, 40 and 40 L/s. */
function fourPipes({ tailwater = 100.6, loss = 0, ground = 104, places = [] } = {}) {
  const names = ['A', 'B', 'C', 'D', 'OUT'];
  const inflows = [0.02, 0.01, 0.01];
  const nodes = names.map((id, i) => [
    id,
    [...(places[i] ?? [80 * i, 0]), ground, id === 'OUT' ? { tailwater } : { inflow: inflows[i] }],
  ]);
  const pipes = names
    .slice(1)
    .map((to, i) => [
      `${names[i]}>${to}`,
      { diameter: 0.3, surveyedLength: 80, invertUp: 100.96 - 0.24 * i, invertDown: 100.72 - 0.24 * i },
    ]);
  const settings = { sewer: { junction_loss_k: loss, min_cover_m: 0, min_manhole_depth_m: null } };
  return run(network(Object.fromEntries(nodes), Object.fromEntries(pipes), { mode: 'check', settings }));
}

const levelsOf = ({ node }) => ['A', 'B', 'C', 'D', 'OUT'].map((id) => node(id).waterLevel);
const within = (metres) => (level) => expect.closeTo(level, -Math.log10(2 * metres));

describe('the worked example of four pipes', () => {
  test('meets the levels that EPA SWMM gives, to 2 mm', () => {
    expect(levelsOf(fourPipes())).toEqual([101.088, 100.944, 100.874, 100.737, 100.6].map(within(0.002)));
  });

  test('has the levels of uniform flow when its outfall is free', () => {
    const free = fourPipes({ tailwater: 99 });
    expect(levelsOf(free).slice(0, 4)).toEqual([101.088, 100.882, 100.675, 100.435].map(within(0.002)));
    expect(free.results.findings).toEqual([]);
  });

  test('fails its drowned pipes, whose shear follows the friction slope and whose y/D stays uniform', () => {
    const { rules, pipe } = fourPipes();
    expect(['A>B', 'B>C', 'C>D', 'D>OUT'].map(rules)).toEqual([
      [],
      ['drowned', 'min_shear'],
      ['drowned'],
      ['drowned'],
    ]);
    // 30 L/s in a full 300 mm pipe loses 0.962 m/km.
    expect(pipe('B>C').laid.hydraulics.shear).toBeCloseTo(9810 * 0.075 * 0.000962, 2);
    expect(pipe('B>C').laid.hydraulics.depthRatio).toBeCloseTo(uniformFlow(0.03, 0.3, 0.003, 0.013).ratio, 5);
  });

  test("adds each manhole's loss, by the given coefficient or by its angle", () => {
    const head = (0.04 / (Math.PI * 0.15 ** 2)) ** 2 / (2 * 9.81);
    const lostAtD = (options) => fourPipes(options).node('D').waterLevel - fourPipes().node('D').waterLevel;
    expect(lostAtD({ loss: 0.8 })).toBeCloseTo(0.8 * head, 5);
    expect(lostAtD({ loss: null })).toBeCloseTo(0.15 * head, 5);
    expect(lostAtD({ loss: null, places: { 4: [240, 80] } })).toBeCloseTo(head, 5);
    const inChannel = fourPipes({ loss: null, tailwater: 99, places: { 4: [240, 80] } });
    const { ratio, velocity } = uniformFlow(0.04, 0.3, 0.003, 0.013);
    expect(inChannel.node('D').waterLevel).toBeCloseTo(
      100.24 + 0.3 * ratio + (0.4 * velocity ** 2) / 19.62,
      4,
    );
  });

  test('finds the manholes that overflow, and those that nearly do', () => {
    const { rules } = fourPipes({ tailwater: 101.5, ground: 101.8 });
    // The water stands at 101.89, 101.85, 101.77 and 101.64.
    expect(['A', 'B', 'C', 'D', 'OUT'].map(rules)).toEqual([
      ['manhole_overflows'],
      ['manhole_overflows'],
      ['min_freeboard'],
      ['min_freeboard'],
      [],
    ]);
  });
});

test('the direct step agrees with a fine integration of the backwater equation', () => {
  const number = (min, max) => fc.integer({ min: 0, max: 1000 }).map((i) => min + ((max - min) * i) / 1000);
  fc.assert(
    fc.property(
      number(0.15, 2),
      number(-3.7, -1),
      number(5, 150),
      number(0.03, 1.5),
      number(0, 2),
      (diameter, logSlope, length, load, tail) => {
        const slope = 10 ** logSlope;
        const flow = (load * 0.3117 * diameter ** (8 / 3) * Math.sqrt(slope)) / 0.013;
        const pipe = { diameter, manningN: 0.013, length, invertUp: slope * length, invertDown: 0 };
        const expected = backwaterByRungeKutta(flow, diameter, slope, 0.013, length, tail * diameter);
        const trace = [];
        for (const points of [undefined, trace])
          expect(
            Math.abs(waterSurface(pipe, flow, tail * diameter, undefined, points).upDepth - expected),
          ).toBeLessThan(0.002 * Math.max(1, diameter));
        expect(trace.map(([distance]) => distance)).toEqual(
          trace.map(([distance]) => distance).sort((a, b) => a - b),
        );
      },
    ),
    { numRuns: 400 },
  );
});

test('a pipe that rises holds water back, and one with no flow holds a level pool', () => {
  const pipe = { diameter: 0.3, manningN: 0.013, length: 80, invertUp: 0, invertDown: 0.5 };
  const { upDepth } = waterSurface(pipe, 0.04, -Infinity);
  // It must lift 40 L/s over the outlet's critical depth of 0.154 m; full all the way, it would lose 0.137 m more.
  expect(upDepth).toBeGreaterThan(0.5 + 0.154 + 0.1);
  expect(upDepth).toBeLessThan(0.5 + 0.3 + 0.137);
  expect(waterSurface({ ...pipe, invertUp: 0.7 }, 0, 0.9).upDepth).toBeCloseTo(0.2, 9);
});

test("a wet well's given top level backs up its sewer, and sets the well's own levels", () => {
  const project = (tailwater) =>
    network(
      {
        A: [0, 0, 100, { inflow: 0.01 }],
        S: [50, 0, 100, { kind: 'lift_station', tailwater }],
        OUT: [300, 0, 105],
      },
      {
        'A>S': { existing: true, diameter: 0.2, invertUp: 98, invertDown: 97.5 },
        'S>OUT': { kind: 'force_main' },
      },
    );
  const [free, high] = [undefined, 98.4].map((level) => run(project(level)));
  expect([free.node('S').waterLevel, free.rules('A>S')]).toEqual([97, []]);
  expect([high.node('S').waterLevel, high.rules('A>S')]).toEqual([98.4, ['drowned', 'min_shear']]);
  expect(high.results.stations.get(byId(project(), 'S').key).well.levels.starts[0]).toBeCloseTo(98.2, 9);
});

test('a force main pumps against the tailwater of its outfall', () => {
  const headAt = (tailwater) => {
    const nodes = {
      S: [0, 0, 100, { kind: 'lift_station', inflowPeak: 0.02 }],
      OUT: [300, 0, 105, { tailwater }],
    };
    const { results, node } = run(network(nodes, { 'S>OUT': { kind: 'force_main' } }));
    const [station] = results.stations.values();
    expect(node('OUT').waterLevel).toBe(tailwater);
    return station.pumping.route.outlet;
  };
  expect([headAt(undefined), headAt(107)]).toEqual([104, 107]);
});

test('a pipe that enters one whose level is unknown says that its backwater is not checked', () => {
  const nodes = { A: [0, 0, 100, { inflow: 0.002 }], B: [50, 0, 99], OUT: [100, 0, 98] };
  const { rules, node } = run(network(nodes, { 'A>B': {}, 'B>OUT': { specialSection: 'egg' } }));
  expect([rules('A>B'), node('B').waterLevel]).toEqual([['tailwater_unknown'], undefined]);
});

test('water that is given in a manhole stands there, and may overflow it', () => {
  const nodes = {
    A: [0, 0, 101, { inflow: 0.002 }],
    B: [50, 0, 99.5, { tailwater: 99.7 }],
    OUT: [100, 0, 99],
  };
  const { node, rules } = run(network(nodes, { 'A>B': {}, 'B>OUT': {} }));
  expect([node('B').waterLevel, rules('B')]).toEqual([99.7, ['manhole_overflows']]);
});

test('a pipe that silts because it is drowned is not told to go steeper', () => {
  const cures = fourPipes()
    .findings('B>C')
    .map((found) => formatFinding(new Translator('en'), found).cure);
  expect(cures).toEqual([expect.stringMatching(/^Arrive higher/), cures[0]]);
});
