import fc from 'fast-check';
import { expect, test } from 'vitest';
import { designProject } from '../../src/design/design-project';
import { uniformFlowBySlope } from '../../src/hydraulics/depth-table';
import { uniformFlow } from '../support/manning';
import { gridTown, network, reading } from '../support/networks';

const run = (project) => reading(project, designProject(project));

test('the table of depths agrees with Manning solved by bisection', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 5000 }), fc.integer({ min: 1, max: 3000 }), (tenths, slopes) => {
      const flow = tenths / 10_000;
      const slope = slopes / 10_000;
      const ratio = uniformFlow(flow, 0.3, slope, 0.013)?.ratio;
      fc.pre(ratio < 0.85);
      expect(Math.abs(uniformFlowBySlope(flow, 0.3, 0.013)(slope).depth / 0.3 - ratio)).toBeLessThan(0.0002);
    }),
  );
});

test('every dry start of a town lies above the water that passes it', () => {
  const town = gridTown(300);
  const { sewers, nodes } = designProject(town);
  const passed = new Set([...sewers.keys()].map((key) => town.elements.get(key).to));
  const dry = [...sewers].filter(
    ([key, { startsDry }]) => startsDry && passed.has(town.elements.get(key).from),
  );
  expect(dry.length).toBeGreaterThan(100);
  for (const [key, { laid }] of dry)
    expect(laid.invertUp).toBeGreaterThan(nodes.get(town.elements.get(key).from).waterLevel - 0.001);
});

test("an outlet is lowered by a manhole's loss where its inlet would be backed up", () => {
  const nodes = { A: [0, 0, 100, { inflow: 0.03 }], B: [55, 0, 100], OUT: [110, 0, 100] };
  const stepAt = (loss) => {
    const settings = { sewer: { junction_loss_k: loss } };
    const size = { diameter: 0.2376, locked: ['diameter_mm'] };
    const { pipe, results } = run(network(nodes, { 'A>B': size, 'B>OUT': size }, { settings }));
    expect(results.findings).toEqual([]);
    return pipe('A>B').laid.invertDown - pipe('B>OUT').laid.invertUp;
  };
  // Both run at y/D 0.75, where 30 L/s moves at 0.841 m/s.
  expect([stepAt(0), stepAt(2)]).toEqual([0, expect.closeTo((2 * 0.841 ** 2) / 19.62, 2)]);
});

test('a pipe is not steepened under the water to spare a drop', () => {
  const arrival = (tailwater) => {
    const outfall = { invert: 97.7, locked: ['invert_m'], tailwater };
    const { pipe, rules } = run(
      network(
        { A: [0, 0, 100.3, { inflow: 0.002 }], OUT: [50, 0, 100, outfall] },
        { 'A>OUT': {} },
        { settings: { sewer: { drop_above_m: 0.5 }, prices: { drop: 5000 } } },
      ),
    );
    expect(rules('A>OUT')).toEqual([]);
    return pipe('A>OUT').laid.invertDown;
  };
  expect(arrival(undefined)).toBeCloseTo(98.2, 9);
  expect(arrival(98.7)).toBeGreaterThan(98.7);
});

test('a dearer pipe that runs flatter is chosen where it clears the water of a surcharged trunk', () => {
  const lateral = (tailwater) => {
    const trunk = { existing: true, diameter: 0.6, invertUp: 96.9, invertDown: 96.8 };
    const nodes = {
      A: [0, 0, 100, { inflow: 0.02 }],
      J: [40, 0, 100, { existing: true }],
      OUT: [80, 0, 100, { tailwater }],
    };
    const { pipe, rules } = run(
      network(nodes, { 'A>J': {}, 'J>OUT': trunk }, { settings: { sewer: { drop_above_m: null } } }),
    );
    expect(rules('A>J')).toEqual([]);
    return pipe('A>J').laid;
  };
  const free = lateral(undefined);
  const crown = free.invertDown + free.size.diameter;
  const raised = lateral(crown);
  expect(raised.size.diameter).toBeGreaterThan(free.size.diameter);
  expect(raised.invertDown + 0.75 * raised.size.diameter).toBeGreaterThan(crown);
});
