import { expect, test } from 'vitest';
import { solvedModel, solvedWater } from '../support/water';

const tank = (rest) => [0, 0, 100, { kind: 'tank', tower: 30, existing: true, ...rest }];
const PEOPLE = {
  settings: { demand: { population_final: 2000 }, water: { storage_ratio: null, max_valve_segment_m: null } },
};

test.each([
  ['nothing', {}, {}, ['tank_no_supply']],
  ['a source', { S: [-200, 0, 140, { kind: 'source' }] }, { 'S>T': { carriesOnly: true } }, []],
  ['a station', { S: [-200, 0, 90, { kind: 'lift_station' }] }, { 'S>T': { kind: 'force_main' } }, []],
])('a tank that %s fills', async (_, nodes, pipes, rules) => {
  const all = { T: tank({ tankDiameter: 8, levelMax: 4 }), J: [200, 0, 100], ...nodes };
  expect((await solvedWater(all, { 'T>J': {}, ...pipes }, PEOPLE)).rules('T')).toEqual(rules);
});

test('a tank too small for the swing of the day fails', async () => {
  // The peak day's 468 m³ are drawn at 0.5 of their mean for 12 hours and at 1.5 for 12: a swing of 117 m³.
  const pattern = [
    { from_hour: 0, factor: 0.5 },
    { from_hour: 12, factor: 1.5 },
  ];
  const fields = { settings: { ...PEOPLE.settings, water: { ...PEOPLE.settings.water, pattern } } };
  const holding = async (volume) => {
    const nodes = {
      S: [-200, 0, 140, { kind: 'source' }],
      T: tank({ tankDiameter: Math.sqrt(volume / Math.PI), levelMax: 4 }),
      J: [200, 0, 100],
    };
    return (await solvedWater(nodes, { 'S>T': { carriesOnly: true }, 'T>J': {} }, fields)).findings('T');
  };
  expect(await holding(116)).toMatchObject([{ rule: 'tank_too_small', limit: expect.closeTo(117, 6) }]);
  expect(await holding(118)).toEqual([]);
});

test('a floating tank that the peak hours empty fails, though the steady cases pass', async () => {
  const across = async (tankDiameter) => {
    const nodes = {
      S: [-2000, 0, 100, { kind: 'source', head: 175 }],
      J: [-100, 0, 115],
      T: tank({ tankDiameter, levelMax: 3 }),
    };
    const pipes = { 'S>J': { diameter: 0.078, carriesOnly: true }, 'J>T': { diameter: 0.1 } };
    const settings = { ...PEOPLE.settings, water: { ...PEOPLE.settings.water, max_pressure_m: null } };
    return (await solvedWater(nodes, pipes, { settings, mode: 'check' })).failures.map(({ rule }) => rule);
  };
  expect([await across(1.5), await across(10)]).toEqual([['tank_runs_dry'], []]);
});

test("a model's tank that empties is named, with the hour", async () => {
  const { findings } = await solvedModel(
    '[JUNCTIONS]\nJ 10 5\n[TANKS]\nT 40 2 0 4 10\n[PIPES]\nP T J 100 150 140\n[TIMES]\nDURATION 24',
  );
  // 157 m³ last 8.73 hours at 5 L/s.
  expect(findings('T')).toContainEqual(
    expect.objectContaining({ rule: 'tank_runs_dry', time: expect.closeTo(31_416, -1) }),
  );
  expect(findings('J').map(({ rule }) => rule)).toContain('cut_off');
});

test('a tank that is pumped for a third of the day must hold the other two thirds', async () => {
  // Of the peak day's 468 m³, drawn evenly, 312 are drawn while the pumps rest.
  const water = { ...PEOPLE.settings.water, pattern: [{ from_hour: 0, factor: 1 }] };
  const settings = { ...PEOPLE.settings, water, pumping: { hours_day: 8 } };
  const nodes = {
    S: [-200, 0, 90, { kind: 'lift_station' }],
    T: tank({ tankDiameter: 8, levelMax: 4 }),
    J: [200, 0, 100],
  };
  const { findings } = await solvedWater(nodes, { 'S>T': { kind: 'force_main' }, 'T>J': {} }, { settings });
  expect(findings('T')).toMatchObject([{ rule: 'tank_too_small', limit: expect.closeTo(312, 6) }]);
});

test.each([
  ['too low to refill it', 30, 'CV', ['tank_not_refilled']],
  ['shut, with no control to open it', 50, 'Closed', ['tank_no_supply', 'tank_not_refilled']],
  ['able to refill it', 50, 'CV', []],
])("a model's tank whose reservoir is %s", async (_, head, status, rules) => {
  const { rules: of } = await solvedModel(
    `[JUNCTIONS]\nJ 10 5\n[RESERVOIRS]\nR ${head}\n[TANKS]\nT 40 3 0 4 20\n[TIMES]\nDURATION 24
[PIPES]\nP T J 100 150 140\nF R J 100 100 140 0 ${status}`,
  );
  expect(of('T').filter((rule) => rule !== 'not_priced')).toEqual(rules);
});

test('a spring with no tank must yield the fire flow too', async () => {
  const spring = [0, 0, 130, { kind: 'source', works: { supply: { yield_lps: 3 } } }];
  const served = async (hydrant) =>
    (await solvedWater({ S: spring, J: [200, 0, 100, { population: 600, hydrant }] }, { 'S>J': {} })).rules(
      'S',
    );
  expect([await served(false), await served(true)]).toEqual([[], ['yield_short']]);
});
