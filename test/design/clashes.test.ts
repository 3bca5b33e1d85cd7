import { expect, test } from 'vitest';
import { designProject, engineFor } from '../../src/design/design-project';
import { DesignCache } from '../../src/design/cache';
import { networkOf } from '../../src/model/network';
import { at, gridTown, network, reading, seeded } from '../support/networks';

async function solved(nodes, pipes) {
  const project = network(nodes, pipes);
  return reading(project, designProject(project, await engineFor(project)));
}

const LOAD = { inflow: 0.002 };
const STREET = { A: [0, 0, 100, LOAD], OUT: [50, 0, 99.5] };

test.each([
  [98.6, ['sewers_clash']],
  [98.15, ['sewers_clash']],
  [98.05, []],
  [98.95, []],
])('a new sewer over a trunk whose invert at the crossing is %d', async (invert, rules) => {
  // Halfway along, the new 200 mm pipe lies from 98.5 to 98.7; the trunk is 300 mm.
  const nodes = { ...STREET, B: [25, 25, 101, { inflow: 0.03 }], OUT2: [25, -25, 101] };
  const { rules: of } = await solved(nodes, {
    'A>OUT': {
      diameter: 0.2,
      invertUp: 98.75,
      invertDown: 98.25,
      locked: ['diameter', 'invertUp', 'invertDown'],
    },
    'B>OUT2': { existing: true, diameter: 0.3, invertUp: invert + 0.2, invertDown: invert - 0.2 },
  });
  expect([of('A>OUT'), of('B>OUT2')]).toEqual([rules, []]);
});

test('two manholes need room between them', async () => {
  const apart = async (gap) =>
    (
      await solved(
        { ...STREET, B: [25, 0, 99.8], C: [25 + gap, 0, 99.8] },
        { 'A>B': {}, 'B>C': {}, 'C>OUT': {} },
      )
    ).rules('B>C');
  expect([await apart(1.1), await apart(1.3)]).toEqual([['manholes_overlap'], []]);
});

test.each([
  ['a right angle', 0.5, [50, 50], false],
  ['a hairpin', 0.5, [0, 8], true],
  ['a right angle at speed', 7, [50, 50], true],
  ['a slight bend at speed', 7, [95, 20], false],
])('%s in a manhole', async (_, fall, place, isSharp) => {
  const nodes = { A: [0, 0, 100 + fall, { inflow: 0.04 }], B: [50, 0, 100], OUT: [...place, 100 - fall] };
  expect((await solved(nodes, { 'A>B': {}, 'B>OUT': {} })).rules('B').includes('sharp_turn')).toBe(isSharp);
});

const mainAlong = (from, to) => ({
  R: [...from, 100, { kind: 'source', head: 130 }],
  J: [...to, 100, { kind: 'junction', demand: 0.003 }],
});
const MAIN = { 'R>J': { kind: 'water' } };

test('a water main keeps out of a manhole', async () => {
  const passing = async (x) =>
    (await solved({ ...STREET, ...mainAlong([x, 50], [x, -50]) }, { 'A>OUT': {}, ...MAIN })).rules('R>J');
  expect([await passing(-0.7), await passing(-0.8)]).toEqual([['main_through_manhole'], []]);
});

test.each([
  ['beside', [20, 1], [200, 1], 'outfall', ['sewer_clearance']],
  ['across', [100, 50], [100, -50], 'outfall', ['force_main_crossing']],
  ['across', [100, 50], [100, -50], 'tank', []],
])('a water main %s a force main from %j to %j, which ends at a %s', async (_, from, to, kind, rules) => {
  const nodes = {
    S: [0, 0, 100, { kind: 'lift_station', inflowPeak: 0.01 }],
    E: [300, 0, 110, { kind }],
    ...mainAlong(from, to),
  };
  expect((await solved(nodes, { 'S>E': { kind: 'force_main' }, ...MAIN })).rules('R>J')).toEqual(rules);
});

test('the clashes after each of many moves are those of a full design', () => {
  const random = seeded(5);
  const cache = new DesignCache();
  const clashes = ({ findings }) => findings.filter(({ rule }) => rule === 'sewers_clash');
  let town = gridTown(120);
  let seen = 0;
  for (let move = 0; move < 25; move++) {
    const { key } = networkOf(town).nodes[1 + Math.floor(random() * 50)];
    const moved = { ...town.elements.get(key), position: at(random() * 300, random() * 300) };
    town = { ...town, elements: new Map(town.elements).set(key, moved) };
    const found = clashes(designProject(town, undefined, cache));
    expect(found).toEqual(clashes(designProject(town)));
    seen += found.length;
  }
  expect(seen).toBeGreaterThan(25);
});
