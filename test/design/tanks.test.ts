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
