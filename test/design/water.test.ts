import { describe, expect, test } from 'vitest';
import { designProject } from '../../src/design/design-project';
import { runDay } from '../../src/design/supply/day';
import { dayPattern } from '../../src/design/water/day-pattern';
import { loadEngine } from '../../src/hydraulics/epanet/engine';
import { frictionGradient } from '../../src/hydraulics/head-loss';
import { applyPatch } from '../../src/model/change';
import { insertDevice } from '../../src/model/edits/insert-device';
import { snap } from '../../src/model/snap';
import { bisect } from '../support/manning';
import { at, byId, network, reading, terrain } from '../support/networks';

const engine = await loadEngine();

function read(project) {
  const results = designProject(project, engine);
  const key = (id) => byId(project, id).key;
  return {
    ...reading(project, results),
    project,
    water: results.water,
    key,
    main: (id) => results.water.pipes.get(key(id)),
    at: (id, state = 'main') => results.water.states[state]?.nodes.get(key(id)),
    flow: (id, state = 'main') => results.water.states[state]?.links.get(key(id)),
  };
}
const run = (nodes, pipes, fields) => read(network(nodes, pipes, { water: true, ...fields }));
const check = (nodes, pipes, settings = {}) => run(nodes, pipes, { mode: 'check', settings });
const source = (head, x = 0, y = 0) => [x, y, head, { kind: 'source', existing: true }];
const hazen = (flow, length, diameter, c) =>
  (10.667 * length * flow ** 1.852) / (c ** 1.852 * diameter ** 4.871);
const percent = (value, expected) => Math.abs(value / expected - 1) * 100;

describe('worked examples', () => {
  const RING = Object.fromEntries(
    Object.entries({ 'A>B': 266, 'B>C': 216, 'C>D': 569, 'D>E': 172, 'E>A': 332 }).map(
      ([id, surveyedLength]) => [id, { surveyedLength, diameter: 0.1524, hazenC: 140 }],
    ),
  );
  const ring = (demands, extra) => ({
    A: source(130),
    ...Object.fromEntries(
      [...'BCDE'].map((id, i) => [
        id,
        [100 + i * 50, i * i * 20, 100, { demand: demands[i] / 1000, ...extra?.[id] }],
      ]),
    ),
  });
  const flowsOf = ({ flow }, state) => Object.keys(RING).map((id) => flow(id, state).flow * 1000);

  test("Motupe's ring at the peak hour", () => {
    expect(flowsOf(check(ring([8.9, 3.9, 12.7, 11.5]), RING))).toEqual(
      [18.16, 9.26, 5.36, -7.34, -18.84].map((flow) => expect.closeTo(flow, 1.8)),
    );
  });

  test("Motupe's ring with a fire at C", () => {
    const solved = check(ring([4.5, 2, 6.3, 5.7], { C: { hydrant: true } }), RING, {
      water: { fire_flow_lps: 30 },
    });
    expect(flowsOf(solved, 'fire')).toEqual(
      [26.24, 21.74, -10.26, -16.56, -22.26].map((flow) => expect.closeTo(flow, 1.8)),
    );
    expect(percent(130 - solved.at('C', 'fire').head, 5.32)).toBeLessThan(1);
    expect(solved.water.worstFire).toMatchObject({ hydrant: solved.key('C'), node: solved.key('C') });
    expect(solved.water.lowestLevels.get(solved.key('A'))).toBeCloseTo(100 + 10 + 5.32, 1);
  });

  test("Huaral's supply line loses 28.5 m, and fails", () => {
    const pipe = { diameter: 0.059, hazenC: 150, surveyedLength: 777.3 };
    const { flow, rules, at } = check(
      { A: source(209), B: [700, 0, 200, { demand: 0.0041 }] },
      { 'A>B': pipe },
    );
    expect(percent(flow('A>B').headloss, 28.5)).toBeLessThan(1);
    expect([rules('B'), at('B').pressure]).toEqual([['negative_pressure'], expect.closeTo(-19.5, 0)]);
  });

  test("Darcy-Weisbach is within 1 % of Colebrook's, and minor losses add K·v²/2g", () => {
    const flow = 0.02;
    const diameter = 0.15;
    const roughness = 0.0001;
    const velocity = flow / ((Math.PI * diameter ** 2) / 4);
    const reynolds = (velocity * diameter) / 1.02e-6;
    const f = bisect(
      (one) =>
        1 / Math.sqrt(one) < -2 * Math.log10(roughness / 3.7 / diameter + 2.51 / reynolds / Math.sqrt(one)),
      0.005,
      0.1,
    );
    const head = velocity ** 2 / 2 / 9.81;
    const solved = check(
      { A: source(130), B: [500, 0, 100, { demand: flow }] },
      { 'A>B': { diameter, roughness, minorLoss: 8 } },
      { water: { headloss: 'darcy' } },
    );
    expect(percent(solved.flow('A>B').headloss, ((f * 500) / diameter + 8) * head)).toBeLessThan(1);
    expect(percent(frictionGradient('darcy', flow, diameter, roughness), (f / diameter) * head)).toBeLessThan(
      1,
    );
  });
});

describe('cases', () => {
  // 864 L a day: 100 people use 1 L/s.
  const demand = { population_final: 400, per_capita_lpd: 864, peak_day: 1.5, peak_hour: 2.5 };
  const tank = [0, 0, 100, { kind: 'tank', tower: 20, levelMin: 0.5, levelMax: 4, tankDiameter: 12 }];
  const town = (rest) =>
    check(
      { T: tank, A: [100, 0, 100, { demand: 0.001 }], B: [400, 0, 95, rest] },
      { 'T>A': { diameter: 0.15, carriesOnly: true }, 'A>B': { diameter: 0.15 } },
      { demand },
    );

  test('the peak hour draws from a low tank, and the static case from a full one', () => {
    const { flow, at } = town();
    expect([flow('T>A').flow, flow('A>B').flow]).toEqual([
      expect.closeTo(0.011, 6),
      expect.closeTo(0.005, 6),
    ]);
    expect(at('A').head).toBeCloseTo(120.5 - hazen(0.011, 100, 0.15, 150), 2);
    expect(at('B', 'static').pressure).toBeCloseTo(29, 3);
  });

  test('a fire comes on top of the peak day', () => {
    expect(town({ hydrant: true }).flow('T>A', 'fire').flow).toBeCloseTo(0.006 + 0.001 + 0.015, 6);
  });

  test('over a day a tank with no inlet loses what the town uses', () => {
    const { project, water, key } = check(
      { T: [0, 0, 100, { ...tank[3], tankDiameter: 30, levelInitial: 3 }], B: [400, 0, 95] },
      { 'T>B': { diameter: 0.15 } },
      { demand },
    );
    const day = runDay(project, water, engine);
    expect(day).toHaveLength(25);
    expect(day[24].nodes.get(key('T')).head).toBeCloseTo(123 - (0.006 * 86400) / (Math.PI * 225), 3);
    expect(Math.max(...day.map(({ nodes }) => nodes.get(key('B')).demand))).toBeCloseTo(0.01, 6);
  });

  test("a project's own pattern is used as given", () => {
    const pattern = [
      { from_hour: 6, factor: 2 },
      { from_hour: 22, factor: 0.5 },
    ];
    expect(dayPattern({ pattern }, 9).filter((_, hour) => [0, 6, 21, 22].includes(hour))).toEqual([
      0.5, 2, 2, 0.5,
    ]);
  });

  test("a tank's supply line is sized for the peak day, against its top level", () => {
    const nodes = { S: source(126, -900), T: tank, B: [400, 0, 95] };
    const pipes = { 'S>T': { carriesOnly: true }, 'T>B': {} };
    const { flow, main, failures } = run(nodes, pipes, { settings: { demand } });
    expect(flow('S>T').flow).toBeCloseTo(0.006, 7);
    // With 2 m to lose, DN 110 (102.0 mm) would lose 4.4 m and DN 140 (129.8 mm) 1.4 m.
    expect([main('S>T').size.nominal, failures]).toEqual(['140', []]);
    expect(run({ ...nodes, S: source(123, -900) }, pipes, { settings: { demand } }).rules('T')).toEqual([
      'supply_short',
      'not_priced',
    ]);
  });
});

describe('pumps, valves and chambers', () => {
  const pipe = { diameter: 0.1 };
  const HILL = { S: source(200), A: [100, 0, 160], B: [110, 0, 160], C: [400, 0, 130, { demand: 0.004 }] };

  test('a low district needs a pressure zone, and a reducing valve makes one', () => {
    const open = check(HILL, { 'S>A': pipe, 'A>B': pipe, 'B>C': pipe });
    expect([open.rules('C'), open.water.zoneBelow]).toEqual([['max_pressure'], expect.closeTo(150, 2)]);
    const zoned = check(HILL, { 'S>A': pipe, 'A>B': { kind: 'valve', settingHead: 15 }, 'B>C': pipe });
    expect([zoned.failures, zoned.at('C', 'static').pressure]).toEqual([[], expect.closeTo(45, 2)]);
  });

  test('a chamber breaks the pressure to nothing', () => {
    const { at, failures } = check(
      { S: HILL.S, A: [100, 0, 160, { kind: 'break_chamber' }], C: HILL.C },
      { 'S>A': pipe, 'A>C': pipe },
    );
    expect(at('C').head).toBeCloseTo(160 - hazen(0.004, 300, 0.1, 150), 2);
    expect([at('A').inletHead, failures]).toEqual([expect.closeTo(200 - hazen(0.004, 100, 0.1, 150), 2), []]);
  });

  test('a valve may stand right at a source', () => {
    const { at } = check(
      { S: HILL.S, B: HILL.B, C: HILL.C },
      { 'S>B': { kind: 'valve', settingHead: 15 }, 'B>C': pipe },
    );
    expect(at('B').pressure).toBeCloseTo(15, 3);
  });

  test('a pump runs where its curve meets the system', () => {
    const curve = [[0.01, 30]];
    const { flow } = check(
      { S: source(100), A: [5, 0, 100], R: source(120, 505) },
      { 'S>A': { kind: 'pump', curve }, 'A>R': pipe },
    );
    // A one-point curve is the parabola from 4/3 of its head at no flow to none at twice its flow.
    const duty = bisect((q) => 40 - 10 * (q / 0.01) ** 2 < 20 + hazen(q, 500, 0.1, 150), 0, 0.02);
    expect(percent(flow('S>A').flow, duty)).toBeLessThan(0.5);
  });

  test('a pump of constant power gives the water that power', () => {
    const { at } = check(
      { S: source(100), A: [5, 0, 100, { demand: 0.01 }] },
      { 'S>A': { kind: 'pump', pumpPower: 4000 } },
    );
    expect(percent(at('A').pressure, 4000 / (9810 * 0.01))).toBeLessThan(0.2);
  });

  test('the class follows the static pressure', () => {
    const trunk = { carriesOnly: true };
    const nodes = {
      S: source(300),
      A: [100, 0, 240],
      B: [200, 0, 210],
      C: [300, 0, 160],
      D: [400, 0, 100, { demand: 0.003 }],
    };
    const { main } = run(nodes, { 'S>A': trunk, 'A>B': trunk, 'B>C': trunk, 'C>D': trunk });
    expect(['S>A', 'A>B', 'B>C', 'C>D'].map((id) => main(id).size.material)).toEqual([
      'PVC PN 7.5',
      'PVC PN 10',
      'PVC PN 15',
      'Ductile iron C40',
    ]);
  });

  test('a hollow between two nodes sets the class', () => {
    const { main } = run(
      { S: [0, 0, undefined, { kind: 'source' }], A: [200, 0, undefined, { demand: 0.001 }] },
      { 'S>A': {} },
      { terrain: terrain((x) => (x === 100 ? 110 : 200 - x / 10)) },
    );
    expect(main('S>A')).toMatchObject({
      maxPressure: expect.closeTo(90, 1),
      size: { material: 'PVC PN 10' },
    });
  });

  test('a device put into a pipe asks for its setting', () => {
    const project = network({ S: HILL.S, C: HILL.C }, { 'S>C': {} }, { water: true });
    const { rules, water } = read(
      applyPatch(project, insertDevice(project, snap(project, at(200, 1), 5), 'valve').after),
    );
    expect([rules('V-1'), rules('C'), water.states.main]).toEqual([
      ['missing_setting'],
      ['water_not_solved'],
      undefined,
    ]);
  });
});

describe('findings, never plausible numbers', () => {
  const pipe = { diameter: 0.1 };
  const LINE = { S: source(130), A: [100, 0, 100, { demand: 0.002 }], B: [200, 0, 100, { demand: 0.002 }] };

  test.each([
    ['a closed pipe', { 'A>B': { ...pipe, closed: true } }],
    ['a check valve the wrong way', { 'B>A': { ...pipe, checkValve: true } }],
    ['a pump the wrong way', { 'B>A': { kind: 'pump', curve: [[0.01, 30]] } }],
  ])('%s cuts a node off, and its demand is not drawn', (_, link) => {
    const { rules, at, flow } = check(LINE, { 'S>A': pipe, ...link });
    expect([rules('B'), at('B'), flow('S>A').flow]).toEqual([
      ['cut_off'],
      undefined,
      expect.closeTo(0.002, 7),
    ]);
  });

  test('a network with no supply is cut off', () => {
    const { rules, water } = run({ A: LINE.A, B: LINE.B }, { 'A>B': {} });
    expect([rules('A'), rules('A>B'), water.states]).toEqual([['cut_off'], ['cut_off'], {}]);
  });

  test('one with no demand is at rest', () => {
    const { at, failures } = run(
      { S: LINE.S, A: [100, 0, 100], B: [50, 90, 100] },
      { 'S>A': {}, 'A>B': {}, 'B>S': {} },
    );
    expect([at('B').pressure, failures]).toEqual([expect.closeTo(30, 3), []]);
  });

  test('a model that cannot converge shows no pressure', () => {
    const modelFile = {
      flowUnits: 'LPS',
      pressureUnit: 1,
      sections: [{ name: 'OPTIONS', lines: ['TRIALS 1'] }],
    };
    const { results, water } = run(
      LINE,
      { 'S>A': pipe, 'A>B': pipe, 'S>B': pipe },
      { mode: 'check', modelFile },
    );
    expect([results.findings[0].rule, water.states.main]).toEqual(['not_converged', undefined]);
  });

  test('where no diameter can work, the node and its shortfall are named, and the rest is sized sensibly', () => {
    const { findings, main, rules } = run(
      { ...LINE, B: [200, 0, 124, { demand: 0.002 }] },
      { 'S>A': {}, 'A>B': {} },
    );
    expect(findings('B')).toMatchObject([
      { rule: 'pressure_unreachable', value: expect.closeTo(6, 2), limit: 10 },
    ]);
    expect([rules('A'), main('S>A').size.nominalMm < 160]).toEqual([[], true]);
  });

  test.each([
    ['min_pressure', 'A', { A: [100, 0, 121, { demand: 0.002 }] }],
    ['min_fire_pressure', 'A', { A: [100, 0, 118, { hydrant: true }] }],
    ['hydrant_main', 'A', { A: [100, 0, 90, { hydrant: true }] }, { diameter: 0.09 }],
    ['max_water_velocity', 'S>A', { A: [100, 0, 100, { demand: 0.024 }] }],
    ['max_headloss', 'S>A', { A: [100, 0, 100, { demand: 0.01 }] }, {}, { code: 'br' }],
    ['min_diameter', 'S>A', {}, { diameter: 0.05 }],
    ['pressure_class', 'S>A', { A: [100, 0, 70, { demand: 0.002 }] }, { material: 'PVC PN 5' }],
    ['slow_transmission', 'S>A', {}, { carriesOnly: true }],
    ['missing_diameter', 'S>A', {}, { diameter: undefined }],
    ['wrong_node', 'S>A', { A: [100, 0, 100, { kind: 'manhole' }] }],
    [
      'storage_short',
      'S',
      { S: [0, 0, 130, { kind: 'tank', tankDiameter: 4.3, existing: true }] },
      {},
      { demand: { population_final: 1000 } },
    ],
  ])('%s', (rule, id, nodes, change, settings) => {
    expect(
      check({ S: LINE.S, A: LINE.A }, { 'S>A': pipe }, settings && { ...settings, demand: {} }).results
        .findings,
    ).toEqual([]);
    expect(
      check({ S: LINE.S, A: LINE.A, ...nodes }, { 'S>A': { ...pipe, ...change } }, settings).rules(id),
    ).toEqual(rule === 'storage_short' ? [rule, 'tank_no_supply'] : [rule]);
  });

  test('hydrants and valves are spaced along the mains', () => {
    const nodes = {
      S: source(140),
      A: [200, 0, 100, { hydrant: true }],
      B: [400, 0, 100],
      C: [600, 0, 100, { hydrant: true }],
    };
    const big = { diameter: 0.2 };
    const { water, rules } = check(nodes, {
      'S>A': { ...big, gateAtFrom: true },
      'A>B': big,
      'B>C': { ...big, surveyedLength: 210 },
    });
    expect([water.hydrantSpacing, water.longestSegment]).toEqual([
      expect.closeTo(410, 1),
      expect.closeTo(610, 1),
    ]);
    expect([rules('A'), rules('B>C')]).toEqual([['hydrant_spacing'], ['no_load', 'valve_spacing']]);
    expect(
      check(nodes, { 'S>A': big, 'A>B': { ...big, gateAtTo: true }, 'B>C': big }).water.longestSegment,
    ).toBeCloseTo(400, 1);
  });
});

describe('beside the sewers', () => {
  const both = (ends, sewer, fields) =>
    run(
      {
        M: [0, 0, 100, { kind: 'manhole', inflow: 0.0008 }],
        OUT: [50, 0, 99.5],
        S: [...ends[0], 99.75, { kind: 'source', head: 130 }],
        A: [...ends[1], 99.75, { demand: 0.001 }],
      },
      { 'M>OUT': { kind: 'sewer', ...sewer }, 'S>A': {} },
      fields,
    );
  const ACROSS = [
    [25, -20],
    [25, 20],
  ];

  test('a sewer is laid to pass 0.25 m under a main', () => {
    const { pipe, results } = both(ACROSS);
    const { invertUp, invertDown } = pipe('M>OUT').laid;
    expect((invertUp + invertDown) / 2 + 0.156).toBeCloseTo(99.75 - 1 - 0.075 - 0.25, 2);
    expect(results.findings).toEqual([]);
  });

  test('an existing one that does not is reported', () => {
    const { findings, key } = both(ACROSS, {
      existing: true,
      diameter: 0.2,
      invertUp: 98.6,
      invertDown: 98.1,
    });
    expect(findings('M>OUT')).toMatchObject([
      { rule: 'sewer_crossing', value: expect.closeTo(0.125, 3), other: key('S>A') },
    ]);
  });

  test('a main that runs within 2 m of a sewer is reported', () => {
    expect(
      both([
        [10, 1.5],
        [80, 1.5],
      ]).findings('S>A'),
    ).toMatchObject([{ rule: 'sewer_clearance', value: expect.closeTo(1.5, 2) }]);
    expect(
      both([
        [10, 2.1],
        [80, 2.1],
      ]).rules('S>A'),
    ).toEqual([]);
  });

  test('the same people use the water and fill the sewer', () => {
    const { pipe, at } = both(ACROSS, {}, { settings: { demand: { population_final: 1000 } } });
    expect(pipe('M>OUT').finalFlow / at('A').demand).toBeCloseTo(0.8, 5);
  });
});

describe('what a steady solve could hide', () => {
  const tank = (ground) => [800, 0, ground, { kind: 'tank' }];
  const A = [400, 0, 100, { demand: 0.005 }];
  const floating = { 'S>A': {}, 'A>T': {} };

  test('once a floating tank is full, the town feels the source', () => {
    const { at, rules } = run({ S: source(160), A, T: tank(130) }, floating);
    expect([at('A', 'static').pressure, rules('A')]).toEqual([expect.closeTo(60, 2), ['max_pressure']]);
  });

  test('a tank that its source cannot refill runs down', () => {
    expect(run({ S: source(110), A, T: tank(135) }, floating).rules('T')).toEqual([
      'tank_runs_dry',
      'tank_drains',
      'not_priced',
    ]);
    expect(run({ S: source(148), A, T: tank(125) }, floating).failures).toEqual([]);
  });

  test('a pump of constant power has no static pressure', () => {
    const { at, results } = run(
      { S: source(100), P: [5, 0, 100], A },
      { 'S>P': { kind: 'pump', pumpPower: 1500, npshRequired: 3, existing: true }, 'P>A': {} },
    );
    expect([at('A', 'static'), results.findings.map(({ rule }) => rule)]).toEqual([
      undefined,
      ['static_not_solved'],
    ]);
  });

  test.each([
    { valveType: 'fcv', settingFlow: 0.002 },
    { valveType: 'psv', settingHead: 45 },
  ])('a valve that holds back the demand is named, and no pipe grows for it: %o', (valve) => {
    const { at, rules, main } = run(
      { S: source(140), B: [100, 0, 100], C: [105, 0, 100], A },
      { 'S>B': {}, 'B>C': { kind: 'valve', ...valve }, 'C>A': {} },
    );
    expect([at('A'), rules('A'), main('S>B').size.nominal]).toEqual([undefined, ['cut_off'], '75']);
    expect(rules('B>C')).toContain(valve.valveType === 'fcv' ? 'valve_limits' : 'cut_off');
  });

  test('a chamber under a tank overflows', () => {
    const { findings } = run(
      { S: source(170), C: [200, 0, 130, { kind: 'break_chamber' }], A, T: tank(135) },
      { 'S>C': {}, 'C>A': {}, 'A>T': {} },
    );
    expect(findings('C')).toMatchObject([{ rule: 'chamber_overflows', value: expect.closeTo(8, 1) }]);
  });
});
