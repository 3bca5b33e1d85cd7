import { expect, test } from 'vitest';
import { Translator } from '../../src/i18n/translator';
import { omissionNotes, uncheckedNote } from '../../src/report/caveats';
import { network, terrain } from '../support/networks';
import { solved, solvedWater } from '../support/water';

const translator = new Translator('en');

test('nodes with no pipe do not pass', async () => {
  const { results } = await solved(network({}, {}));
  expect(uncheckedNote(results, translator)).toBe('Not checked: No pipes (1).');
});

test('only the tree that no one drains to has no load, and groundwater is none', async () => {
  const nodes = {
    A: [0, 0, 100, { population: 50 }],
    B: [50, 40, 100],
    C: [50, 0, 99],
    OUT: [90, 0, 98],
    D: [0, 99, 100],
    OUT2: [50, 99, 99],
  };
  const pipes = { 'A>C': {}, 'B>C': {}, 'C>OUT': {}, 'D>OUT2': {} };
  const { rules } = await solved(
    network(nodes, pipes, { settings: { demand: { infiltration_lps_km: 0.5 } } }),
  );
  expect(Object.keys(pipes).map(rules)).toEqual([[], [], [], ['no_load']]);
});

test('mains that nothing draws on have no load', async () => {
  const source = (y) => [0, y, 100, { kind: 'source', head: 130 }];
  const nodes = {
    S: source(0),
    A: [90, 0, 100, { demand: 0.001 }],
    B: [150, 0, 100],
    S2: source(99),
    C: [90, 99, 100],
  };
  const pipes = { 'S>A': {}, 'A>B': {}, 'S2>C': {} };
  expect(Object.keys(pipes).map((await solvedWater(nodes, pipes)).rules)).toEqual([[], [], ['no_load']]);
});

test('a new tank or intake that is not priced says so, and the summary lists it', async () => {
  const scheme = (source, tank) =>
    solvedWater(
      {
        S: [0, 0, 140, { kind: 'source', ...source }],
        T: [100, 0, 120, { kind: 'tank', ...tank }],
        J: [300, 0, 100, { population: 500 }],
      },
      { 'S>T': { carriesOnly: true }, 'T>J': { carriesOnly: true } },
    );
  const bare = await scheme();
  expect(['S', 'T'].map(bare.rules)).toEqual([['not_priced'], ['not_priced']]);
  expect(omissionNotes(bare.project, bare.results, translator)).toEqual([
    expect.stringMatching(/excludes.*: S, T\.$/),
  ]);
  const whole = await scheme({ existing: true }, { works: { storage: {} } });
  expect([
    whole.rules('S'),
    whole.rules('T'),
    omissionNotes(whole.project, whole.results, translator),
  ]).toEqual([[], [], []]);
});

test.each([
  [0, ['ponds_above_sewer']],
  [0.1, []],
])('ponds on ground that falls %d beyond the outfall', async (fall, rules) => {
  const nodes = {
    A: [0, 0, undefined, { population: 3000 }],
    OUT: [50, 0, undefined, { works: { ponds: {} } }],
  };
  const ground = terrain((x) => 100 - fall * Math.max(0, x - 50));
  expect((await solved(network(nodes, { 'A>OUT': {} }, { terrain: ground }))).rules('OUT')).toEqual(rules);
});
