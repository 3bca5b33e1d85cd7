import { describe, expect, test } from 'vitest';
import { Translator } from '../../src/i18n/translator';
import { waterFacts } from '../../src/report/water-use';
import { terrain } from '../support/networks';
import { solvedWater } from '../support/water';

/** Flat at 100, but for a ridge or a valley 100 m wide whose top or bottom is at `at`. */
const bump = (height, at = 200) =>
  terrain((x) => 100 + height * Math.max(0, 1 - Math.abs(x - at) / 50), { size: 130 });
const hazen = (length, flow, bore, c = 150) =>
  (10.667 * length * flow ** 1.852) / (c ** 1.852 * bore ** 4.871);
const source = (head) => [0, 0, undefined, { kind: 'source', head }];
const line = (height, pipe, fields, head = 130, end = {}) =>
  solvedWater(
    { S: source(head), J: [400, 0, undefined, { demand: 0.01, ...end }] },
    { 'S>J': pipe },
    { terrain: bump(height), ...fields },
  );
const CHECK = { mode: 'check' };
const GIVEN = { diameter: 0.1, hazenC: 150 };

describe('a check', () => {
  test('finds the least pressure on a ridge between two nodes that pass', async () => {
    const { main, findings, rules, results, project } = await line(20, GIVEN, CHECK);
    const pressure = 130 - hazen(200, 0.01, 0.1) - 120;
    expect(main('S>J')).toMatchObject({
      minPressure: expect.closeTo(pressure, 1),
      minPressureAt: expect.closeTo(200, 0),
    });
    expect([rules('J'), findings('S>J')]).toMatchObject([
      [],
      [{ rule: 'crest_pressure', limit: 10, chainage: expect.closeTo(200, 0) }],
    ]);
    expect(results.water.lowestLevels.values().next().value).toBeCloseTo(130 + 10 - pressure, 1);
    expect(waterFacts(project, results.water, new Translator('en'))).toContainEqual([
      'Lowest pressure',
      expect.stringMatching(/^S>J · 7\.\d\d/),
    ]);
  });

  test('asks less of a transmission main', async () => {
    expect((await line(20, { ...GIVEN, carriesOnly: true }, CHECK)).rules('S>J')).toEqual([]);
    expect((await line(26.5, { ...GIVEN, carriesOnly: true }, CHECK)).rules('S>J')).toEqual([
      'crest_pressure',
    ]);
  });

  test('finds the greatest pressure in a valley, where houses are served', async () => {
    const { findings } = await line(-25, GIVEN, CHECK);
    expect(findings('S>J')).toMatchObject([
      { rule: 'valley_pressure', value: expect.closeTo(55, 2), chainage: expect.closeTo(200, 0) },
    ]);
    expect((await line(-25, { ...GIVEN, carriesOnly: true }, CHECK)).rules('S>J')).toEqual([]);
  });

  test('finds a ridge that only a fire drains', async () => {
    const { rules } = await line(15, GIVEN, CHECK, 130, { hydrant: true });
    expect(rules('S>J')).toEqual(['crest_fire_pressure']);
  });

  test('lets a main leave a spring with no pressure, but not climb from it', async () => {
    const fromSpring = (level) =>
      solvedWater(
        { S: source(), J: [400, 0, undefined, { demand: 0.005 }] },
        { 'S>J': { ...GIVEN, carriesOnly: true } },
        { terrain: terrain(level, { size: 130 }), ...CHECK },
      );
    expect((await fromSpring((x) => 100 - x / 20)).rules('S>J')).toEqual([]);
    expect((await fromSpring((x) => 100 + Math.min(x / 100, (150 - x) / 10, 0.4))).rules('S>J')).toEqual([
      'low_near_supply',
    ]);
    expect((await fromSpring((x) => 100 + Math.min(x / 50, (150 - x) / 10))).rules('S>J')).toEqual([
      'above_grade_line',
    ]);
  });

  test('says so when a long line has no profile to be checked', async () => {
    const nodes = { S: [0, 0, 140, { kind: 'source' }], J: [900, 0, 100, { demand: 0.005 }] };
    expect(
      (await solvedWater(nodes, { 'S>J': { ...GIVEN, carriesOnly: true } }, CHECK)).rules('S>J'),
    ).toEqual(['profile_unknown']);
  });
});

describe('a design', () => {
  test.each([17, 19, 19.8])('takes the smallest pipe that clears a ridge of %d m', async (height) => {
    const bores = [0.08, 0.1, 0.125, 0.15, 0.2, 0.25];
    const catalogue = bores.map((bore) => ({ diameter_mm: bore * 1000, cost_per_m: bore * 100 }));
    const { main, failures } = await line(height, { hazenC: 150 }, { settings: { water: { catalogue } } });
    expect([main('S>J').size.diameter, failures]).toEqual([
      bores.find((bore) => hazen(200, 0.01, bore) < 20 - height),
      [],
    ]);
  });

  test('raises a tower for a ridge between its junctions', async () => {
    const nodes = {
      T: [0, 0, undefined, { kind: 'tank', works: { storage: {} } }],
      A: [100, 0],
      B: [400, 0],
    };
    const { failures, node } = await solvedWater(
      nodes,
      { 'T>A': { carriesOnly: true }, 'A>B': {} },
      { terrain: bump(12), settings: { demand: { population_final: 500 } } },
    );
    expect(failures).toEqual([]);
    expect(node('T').sized.tower).toBeGreaterThan(22);
  });
});

describe("a hydrant's path", () => {
  const nodes = {
    S: [0, 0, 100, { kind: 'source', head: 148 }],
    A: [50, 0, 100],
    B: [100, 0, 100],
    H: [110, 0, 100, { hydrant: true, demand: 0.001 }],
    C: [50, 60, 100],
  };
  const small = { nominal: '90', material: 'PVC PN 10', existing: true };
  const large = { nominal: '110', material: 'PVC PN 10', existing: true };

  test('fails on its narrowest main, however wide the last one is', async () => {
    const { findings, project } = await solvedWater(nodes, { 'S>A': large, 'A>B': small, 'B>H': large });
    const [found] = findings('H');
    expect([found.rule, found.value, project.elements.get(found.other).id]).toEqual([
      'hydrant_main',
      0.09,
      'A>B',
    ]);
  });

  test('is sized whole, and goes round a small main that exists', async () => {
    const { main, failures } = await solvedWater(nodes, {
      'S>A': {},
      'A>B': small,
      'B>H': {},
      'A>C': {},
      'C>B': {},
    });
    expect(failures).toEqual([]);
    for (const id of ['S>A', 'A>C', 'C>B', 'B>H'])
      expect(main(id).size.nominalMm).toBeGreaterThanOrEqual(100);
  });
});
