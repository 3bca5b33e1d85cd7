import { describe, expect, test } from 'vitest';
import { network, terrain } from '../support/networks';
import { solved, solvedWater } from '../support/water';

const spring = (ground, rest) => [0, 0, ground, { kind: 'source', existing: true, ...rest }];
const TOWN = [700, 0, 95, { population: 1500 }];
const FEED = { carriesOnly: true };

describe('in a water network', () => {
  test.each([
    [170, []],
    [190, ['valve_cavitates']],
  ])('a valve that reduces a head of %d to 115', async (head, rules) => {
    // With 15 m at its outlet, 25 m above vapour pressure, it may take out about 62 m.
    const { rules: of } = await solvedWater(
      { R: spring(head), U: [450, 0, 100], D: [452, 0, 100], E: TOWN },
      { 'R>U': FEED, 'U>D': { kind: 'valve', settingHead: 15, diameter: 0.1 }, 'D>E': {} },
    );
    expect(of('U>D')).toEqual(rules);
  });

  test.each([
    [200, []],
    [210, ['chamber_head']],
  ])('a chamber at 130 below a spring at %d', async (head, rules) => {
    const nodes = { R: spring(head), C: [450, 0, 130, { kind: 'break_chamber' }], E: TOWN };
    expect((await solvedWater(nodes, { 'R>C': FEED, 'C>E': FEED })).rules('C')).toEqual(rules);
  });

  test.each([
    [127, []],
    [118, ['supply_sunken']],
  ])('a spring whose water stands at %d under ground at 130', async (head, rules) => {
    expect((await solvedWater({ R: spring(130, { head }), E: TOWN }, { 'R>E': FEED })).rules('R')).toEqual(
      rules,
    );
  });

  test.each([
    [0.006, false],
    [0.06, true],
  ])('a booster built for %d m³/s that passes 5.6 L/s', async (duty, isOversized) => {
    const { rules } = await solvedWater(
      { R: spring(100), D: [5, 0, 100], E: TOWN },
      { 'R>D': { kind: 'pump', curve: [[duty, 30]] }, 'D>E': {} },
    );
    expect(rules('R>D').includes('pump_oversized')).toBe(isOversized);
  });
});

test.each([
  ['as Rasante sizes it', {}, 400, []],
  ['whose top level is above the street', { tailwater: 100.2 }, 400, ['well_overflows']],
  ['typed too narrow', { wellWidth: 0.6 }, 400, ['well_narrow']],
  ['whose main holds 9 hours of sewage', {}, 6000, ['main_septic']],
])('a wet well %s', async (_, given, length, rules) => {
  const station = { kind: 'lift_station', npshRequired: 3, ...given };
  const nodes = { A: [-50, 0, 101, { population: 1000 }], S: [0, 0, 100, station], OUT: [length, 0, 105] };
  expect((await solved(network(nodes, { 'A>S': {}, 'S>OUT': { kind: 'force_main' } }))).rules('S')).toEqual(
    rules,
  );
});

const falling = (x) => 100 - 0.05 * Math.min(x, 100);

test.each([
  ['on ground that falls and levels out', falling, {}, []],
  ['whose second row climbs again', (x) => falling(x) + 0.08 * Math.max(0, x - 100), {}, ['ponds_uphill']],
  ['on a hillside', (x) => 100 - 0.16 * x, {}, ['ponds_on_slope']],
  ['200 m from the outfall', falling, { east_m: 200 }, ['ponds_far']],
  ['at 10 °C', falling, { temperature_c: 10 }, ['pond_too_cold']],
  ['at 10 °C, removing 40 %', falling, { temperature_c: 10, removal_percent: 40 }, []],
])('ponds %s', async (_, level, ponds, rules) => {
  const nodes = { A: [0, 0, undefined, { population: 3000 }], OUT: [50, 0, undefined, { works: { ponds } }] };
  const project = network(nodes, { 'A>OUT': {} }, { terrain: terrain(level) });
  expect((await solved(project)).rules('OUT')).toEqual(rules);
});

test('ponds above the end of a force main get nothing from it', async () => {
  const nodes = {
    S: [0, 0, undefined, { kind: 'lift_station', inflowPeak: 0.01 }],
    OUT: [100, 0, undefined, { works: { ponds: {} } }],
  };
  const project = network(
    nodes,
    { 'S>OUT': { kind: 'force_main' } },
    { terrain: terrain((x) => 100 + 0.05 * x) },
  );
  expect((await solved(project)).rules('OUT')).toContain('ponds_above_sewer');
});
