import { describe, expect, test } from 'vitest';
import { designProject } from '../../src/design/design-project';
import { allowedSpacings } from '../../src/design/sewer/spacing';
import { applyPatch } from '../../src/model/change';
import { addManholes } from '../../src/model/edits/add-manholes';
import { at, network, reading, terrain } from '../support/networks';

/** Most of these networks run at the code's minimum flow, and the warning that they have no load is tested elsewhere. */
function run(...given) {
  const project = network(...given);
  const results = designProject(project);
  return reading(project, {
    ...results,
    findings: results.findings.filter(({ rule }) => rule !== 'no_load'),
  });
}

const LINE = { A: [0, 0, 100], B: [50, 0, 100], C: [100, 0, 100], OUT: [150, 0, 100] };
const existing = (invertUp, invertDown, diameter = 0.2) => ({
  existing: true,
  diameter,
  invertUp,
  invertDown,
});

describe('levels', () => {
  test('on flat ground a pipe starts as shallow as its manhole allows and falls just enough to clean itself', () => {
    const { pipe } = run({ A: [0, 0, 100], OUT: [50, 0, 100] }, { 'A>OUT': {} });
    const { laid, reasons } = pipe('A>OUT');
    expect(laid.invertUp).toBe(100 - 1.2);
    expect(laid.hydraulics.shear).toBeGreaterThanOrEqual(1);
    expect(laid.hydraulics.shear).toBeLessThan(1.01);
    expect(reasons).toEqual({
      size: 'min_diameter',
      slope: 'slope_formula',
      up: 'manhole_depth',
      down: 'slope',
    });
  });

  test('a pipe passes under a hollow between its manholes', () => {
    const ground = terrain((x) => (x === 25 ? 98.5 : 100));
    const { pipe, failures } = run({ A: [0, 0], OUT: [50, 0] }, { 'A>OUT': {} }, { terrain: ground });
    const { invertUp, invertDown } = pipe('A>OUT').laid;
    expect((invertUp + invertDown) / 2).toBeCloseTo(98.5 - 1.156, 2);
    expect(failures).toEqual([]);
  });

  test('a check finds the cover lost in that hollow', () => {
    const pipes = { 'A>OUT': existing(98.5, 98.1) };
    const { findings } = run({ A: [0, 0], OUT: [50, 0] }, pipes, {
      terrain: terrain((x) => (x === 25 ? 99 : 100)),
    });
    expect(findings('A>OUT')).toMatchObject([
      { rule: 'min_cover', value: expect.closeTo(0.5, 3), limit: 1, clause: 'RNE OS.070' },
    ]);
  });

  test('a surveyed level beats the terrain, and a level of 0 is a level', () => {
    const { node } = run({ A: [0, 0, 0], OUT: [50, 0] }, { 'A>OUT': {} }, { terrain: terrain(() => 0.4) });
    expect(node('A')).toMatchObject({ ground: 0, groundSource: 'survey', invert: -1.2 });
    expect(node('OUT')).toMatchObject({ ground: 0.4, groundSource: 'grid' });
  });

  test('with no grid, a level between surveyed ones is interpolated, with a warning', () => {
    const { node, rules } = run(
      { A: [0, 0, 102], B: [25, 0], OUT: [100, 0, 98] },
      { 'A>B': {}, 'B>OUT': {} },
    );
    expect(node('B')).toMatchObject({ ground: 101, groundSource: 'manholes' });
    expect(rules('B')).toEqual(['ground_interpolated']);
  });

  test('a hole in the terrain under a pipe is a warning', () => {
    const { rules } = run(
      { A: [0, 0], OUT: [50, 0] },
      { 'A>OUT': {} },
      { terrain: terrain((x) => (x === 25 ? NaN : 9)) },
    );
    expect(rules('A>OUT')).toEqual(['ground_gap']);
  });

  test('on a cliff the velocity limit holds and the height is lost in a drop', () => {
    const nodes = { A: [0, 0, 121, { inflow: 0.02 }], B: [50, 0, 120], OUT: [80, 0, 112] };
    const { pipe, failures } = run(nodes, { 'A>B': {}, 'B>OUT': {} }, { settings: { code: 'us' } });
    expect(pipe('B>OUT').laid.hydraulics.velocity).toBeCloseTo(3.05, 2);
    expect(pipe('B>OUT').reasons.slope).toBe('max_velocity');
    expect(pipe('A>B').drop).toBeGreaterThan(0.61);
    expect(failures).toEqual([]);
  });

  test('a footway needs less cover, and a house branch may be smaller', () => {
    const { laid } = run(
      { A: [0, 0, 100], OUT: [30, 0, 99] },
      { 'A>OUT': { footway: true, branch: true } },
    ).pipe('A>OUT');
    expect(laid.size.nominal).toBe('110');
    expect(laid.leastCover).toBeCloseTo(0.3, 2);
  });
});

describe('cost', () => {
  test('is pipe, trench by depth band, and manholes', () => {
    const pipes = { 'A>OUT': { diameter: 0.152, invertUp: 98, invertDown: 97.6 } };
    const { results } = run({ A: [0, 0, 100], OUT: [50, 0, 99.6] }, pipes, { mode: 'check' });
    // 2 m to the invert, plus the wall and 0.10 m of bedding, in a trench 0.60 m wide.
    const displaced = 0.6 * 0.1 + Math.PI * 0.08 ** 2;
    const filling = 0.6 * 0.1 * 22 + (0.6 * 2.104 - displaced) * 6 + displaced * 1.25 * 7;
    const trench = 50 * (0.6 * (1.5 * 8 + 0.604 * 14) + filling);
    expect(results.totals.cost.trench).toBeCloseTo(trench, 2);
    expect(results.totals.cost.total).toBeCloseTo(50 * 11.1 + trench + 2 * (350 + 2 * 260), 2);
  });

  test("a project's catalogue replaces the smallest size, and its price is the whole cost a metre", () => {
    const catalogue = [
      { diameter_mm: 300, cost_per_m: 50 },
      { diameter_mm: 100, cost_per_m: 20 },
    ];
    const { pipe, failures } = run(
      { A: [0, 0, 100], OUT: [50, 0, 99] },
      { 'A>OUT': {} },
      { settings: { sewer: { catalogue } } },
    );
    expect(pipe('A>OUT').laid.size.diameter).toBe(0.1);
    expect(pipe('A>OUT').cost).toBeCloseTo(1000, 2);
    expect(failures).toEqual([]);
  });

  test('a larger size that costs less is found', () => {
    const catalogue = [150, 200, 250, 300, 350, 400].map((size) => ({
      diameter_mm: size,
      cost_per_m: size === 400 ? 5 : 60,
    }));
    const { pipe } = run(
      { A: [0, 0, 100], OUT: [50, 0, 99] },
      { 'A>OUT': {} },
      { settings: { sewer: { catalogue } } },
    );
    expect(pipe('A>OUT').laid.size.diameter).toBe(0.4);
  });
});

describe('what is kept', () => {
  test('an existing pipe is kept, costs nothing, and is met from above and below', () => {
    const { pipe, failures } = run(LINE, { 'A>B': {}, 'B>C': existing(97.5, 97.2, 0.25), 'C>OUT': {} });
    expect(pipe('B>C')).toMatchObject({ cost: 0, laid: { invertUp: 97.5, invertDown: 97.2 } });
    expect(pipe('A>B').laid.invertDown).toBeGreaterThan(97.5);
    expect(pipe('C>OUT').laid.size.nominal).toBe('315');
    expect(pipe('C>OUT').laid.invertUp).toBe(97.15);
    expect(failures).toEqual([]);
  });

  test('locked values stay and unlocked ones are chosen afresh', () => {
    const given = { diameter: 0.2376, invertUp: 98, invertDown: 97, slope: 0.02 };
    const { pipe } = run(LINE, {
      'A>B': { ...given, locked: ['slope'] },
      'B>C': { ...given, locked: ['invert_down_m'] },
      'C>OUT': { ...given, locked: ['diameter_mm'] },
    });
    expect(pipe('A>B').laid).toMatchObject({
      slope: expect.closeTo(0.02, 9),
      size: { nominal: '160' },
      invertUp: 98.8,
    });
    expect(pipe('B>C').laid.invertDown).toBe(97);
    expect(pipe('C>OUT').laid.size.nominal).toBe('250');
  });

  test('a locked nominal size or material is looked up', () => {
    const { pipe, rules } = run(LINE, {
      'A>B': { nominal: 'DN200', locked: ['nominal'] },
      'B>C': { material: 'pvc sn2', locked: ['material'] },
      'C>OUT': { material: 'Bamboo', locked: ['material'] },
    });
    expect(pipe('A>B').laid.size.diameter).toBe(0.1902);
    expect(pipe('B>C').laid.size.diameter).toBe(0.1922);
    expect(rules('C>OUT')).toEqual(['missing_diameter']);
  });

  test('a locked nominal size beats a bore left from an earlier design', () => {
    const pipe = { nominal: '315', diameter: 0.152, locked: ['nominal'] };
    expect(run({ A: LINE.A, OUT: LINE.B }, { 'A>OUT': pipe }).pipe('A>OUT').laid.size.diameter).toBe(0.2996);
  });

  test('the known level of a pipe with no diameter is still met', () => {
    const { pipe } = run(LINE, {
      'A>B': { existing: true, invertUp: 96, invertDown: 95.5 },
      'B>C': {},
      'C>OUT': {},
    });
    expect(pipe('B>C').laid.invertUp).toBe(95.5);
  });

  test('a manhole and its outlet locked at different levels is a failure', () => {
    const nodes = { A: [0, 0, 100, { invert: 97, locked: ['invert_m'] }], OUT: LINE.B };
    expect(run(nodes, { 'A>OUT': { invertUp: 97.6, locked: ['invert_up_m'] } }).rules('A>OUT')).toEqual([
      'invert_conflict',
    ]);
  });

  test('a slope that its locked inverts do not give is a failure', () => {
    const pipe = {
      invertUp: 98,
      invertDown: 97,
      slope: 0.01,
      locked: ['slope', 'invert_up_m', 'invert_down_m'],
    };
    expect(run({ A: LINE.A, OUT: LINE.B }, { 'A>OUT': pipe }).rules('A>OUT')).toEqual(['lock_conflict']);
  });
});

describe('when no design obeys every rule', () => {
  test('uphill, depth gives way and the hydraulics hold', () => {
    const { findings, pipe } = run({ A: [0, 0, 100], OUT: [50, 0, 107] }, { 'A>OUT': {} });
    expect(findings('A>OUT')).toMatchObject([{ rule: 'max_depth', gaveWay: true, limit: 6 }]);
    expect(pipe('A>OUT').laid.hydraulics.shear).toBeGreaterThanOrEqual(1);
  });

  test('a high outfall is reached, and cover or slope gives way', () => {
    const nodes = { ...LINE, OUT: [150, 0, 100, { invert: 98.4, locked: ['invert_m'] }] };
    const { failures, pipe } = run(nodes, { 'A>B': {}, 'B>C': {}, 'C>OUT': {} });
    expect(pipe('C>OUT').laid.invertDown).toBeGreaterThanOrEqual(98.4);
    expect(failures.length).toBeGreaterThan(0);
    for (const { rule, gaveWay } of failures)
      expect([['min_cover', 'min_shear'].includes(rule), gaveWay]).toEqual([true, true]);
  });

  test('no pipe is laid above the ground to reach an outfall', () => {
    const { rules, pipe } = run(
      { A: [0, 0, 100], OUT: [50, 0, 103, { invert: 101, locked: ['invert_m'] }] },
      { 'A>OUT': {} },
    );
    expect(rules('A>OUT')).toEqual(['below_outfall', 'below_formula_slope']);
    expect(pipe('A>OUT').laid.leastCover).toBeGreaterThanOrEqual(1);
  });

  test('a locked pipe too small for its flow is reported, not buried out of sight', () => {
    const nodes = { A: [0, 0, 100, { inflow: 0.3 }], OUT: [50, 0, 100] };
    const { rules, pipe } = run(nodes, { 'A>OUT': { diameter: 0.152, locked: ['diameter_mm'] } });
    expect(rules('A>OUT')).toContain('surcharged');
    expect(pipe('A>OUT').laid.greatestDepth).toBeLessThan(2);
  });
});

describe('spacing', () => {
  const long = (length) => network({ A: [0, 0, 104], OUT: [length, 0, 100] }, { 'A>OUT': {} });

  test.each([
    [60, '160', []],
    [75, '200', []],
    [95, '250', ['enlarged_for_spacing']],
    [200, '160', ['max_spacing']],
  ])('%i m between manholes takes DN %s', (length, nominal, rules) => {
    const project = { ...long(length), settings: { demand: { population_final: 10 } } };
    const read = reading(project, designProject(project));
    expect([read.pipe('A>OUT').laid.size.nominal, read.rules('A>OUT')]).toEqual([nominal, rules]);
  });

  test('manholes are added for the size that the flow needs', () => {
    const project = long(130);
    const { sewers } = designProject(
      applyPatch(project, addManholes(project, allowedSpacings(project), 10).after),
    );
    expect([...sewers.values()].map(({ length, laid }) => [length.toFixed(2), laid.size.nominal])).toEqual(
      Array(3).fill(['43.33', '160']),
    );
  });
});

describe('drainage', () => {
  const BLOCK = {
    H: [-50, 0, 101.5, { inflow: 0.01 }],
    A: [0, 0, 101],
    B: [50, 0, 100.5],
    C: [0, 50, 102],
    OUT: [50, 50, 100],
  };
  const STREETS = { 'H>A': {}, 'A>C': {}, 'A>B': {}, 'B>OUT': {}, 'C>OUT': {} };

  test('the flow takes the downhill way, and the other pipe starts dry', () => {
    const { pipe } = run(BLOCK, STREETS);
    expect(pipe('A>B')).toMatchObject({ startsDry: false, finalFlow: 0.01 });
    expect(pipe('A>C')).toMatchObject({ startsDry: true, finalFlow: 0 });
  });

  test.each([[{ 'A>B': { startsDry: true } }], [{ 'A>C': { startsDry: false } }]])(
    'the user may choose: %j',
    (marks) => {
      const { pipe } = run(BLOCK, { ...STREETS, ...marks });
      expect([pipe('C>OUT').finalFlow, pipe('B>OUT').finalFlow]).toEqual([0.01, 0]);
    },
  );

  test('a dry start that must dive under a hollow takes the channel down with it', () => {
    const ground = terrain((x, y) => 101 - x / 100 - y / 100 - (x === 0 && y === 5 ? 0.8 : 0));
    const nodes = { H: [-50, 0], A: [0, 0], B: [50, 0], C: [0, 50], OUT: [50, 50] };
    const { pipe, results } = run(nodes, { ...STREETS, 'A>C': { startsDry: true } }, { terrain: ground });
    expect(pipe('A>C').laid.invertUp).toBeLessThan(99.3);
    expect(pipe('A>B').laid.invertUp).toBeLessThanOrEqual(pipe('A>C').laid.invertUp);
    expect(pipe('A>B').reasons.up).toBe('dry_start');
    expect(results.findings).toEqual([]);
  });

  test('a dry start can be held above the channel', () => {
    const { pipe } = run(BLOCK, STREETS, { settings: { sewer: { dry_start_step_m: 0.2 } } });
    expect(pipe('A>C').laid.invertUp - pipe('A>B').laid.invertUp).toBeCloseTo(0.2, 6);
  });

  test('people on an outfall, a doubled pipe and a wild measured length are warnings', () => {
    const nodes = { A: LINE.A, OUT: [50, 0, 99, { population: 900 }] };
    const { rules } = run(nodes, { 'A>OUT': { surveyedLength: 5 }, 'A>OUT>again': {} });
    expect(['OUT', 'A>OUT', 'A>OUT>again'].map(rules)).toEqual([
      ['load_not_served'],
      ['length_mismatch'],
      ['doubled_pipe'],
    ]);
  });

  test('among existing pipes the flow finds the lowest', () => {
    const { pipe } = run(BLOCK, { ...STREETS, 'A>C': existing(99, 98.7), 'A>B': existing(99.5, 99) });
    expect(pipe('A>C').finalFlow).toBe(0.01);
  });

  test('the only outlet carries the flow, even if marked dry', () => {
    const { pipe, rules } = run(
      { H: BLOCK.H, A: BLOCK.A, OUT: BLOCK.B },
      { 'H>A': {}, 'A>OUT': { startsDry: true } },
    );
    expect([pipe('A>OUT').finalFlow, rules('A>OUT')]).toEqual([0.01, ['dry_start_ignored']]);
  });

  test('a cycle, a loose end and a missing level are findings, and the rest is designed', () => {
    const ring = { P: [0, 100, 100], Q: [40, 100, 100], R: [20, 130, 100], S: [-40, 100, 101] };
    const loose = { L: [0, 200, 100], M: [40, 200, 99], N: [80, 200, 98], X: [-900, 0] };
    const pipes = { 'P>Q': {}, 'Q>R': {}, 'R>P': {}, 'S>P': {}, 'L>M': {}, 'M>N': {}, 'X>B': {} };
    const { rules, pipe } = run(
      { ...LINE, ...ring, ...loose },
      { 'A>B': {}, 'B>C': {}, 'C>OUT': {}, ...pipes },
    );
    expect(['P>Q', 'Q>R', 'R>P'].map(rules)).toEqual(Array(3).fill(['cycle']));
    expect(['S>P', 'L>M', 'M>N', 'N'].map(rules).flat()).toEqual([
      'no_outfall_downstream',
      'tailwater_unknown',
      'no_outfall_downstream',
      'no_outfall',
      'no_outfall',
    ]);
    expect(['X', 'X>B', 'B>C', 'C>OUT'].map(rules)).toEqual([
      ['missing_ground'],
      ['missing_ground'],
      ['inlet_not_laid'],
      [],
    ]);
    expect(pipe('X>B').laid).toBeUndefined();
    expect(pipe('M>N').laid.size.nominal).toBe('160');
  });

  test('a ring with a way out is cut by a dry start, with a warning', () => {
    const { rules, failures } = run(
      { ...LINE, C: [30, 30, 100], OUT: [60, 60, 99] },
      { 'A>B': {}, 'B>C': {}, 'C>A': {}, 'C>OUT': {} },
    );
    expect(rules('C>A')).toContain('cycle_cut');
    expect(failures).toEqual([]);
  });

  test('flow goes on through a force main that has no station, and the sewer below starts shallow', () => {
    const nodes = { ...LINE, A: [0, 0, 95, { inflow: 0.004 }], B: [50, 0, 94] };
    const { pipe, rules } = run(nodes, { 'A>B': {}, 'B>C': { kind: 'force_main' }, 'C>OUT': {} });
    expect(pipe('C>OUT')).toMatchObject({ finalFlow: 0.004, laid: { invertUp: 98.8 } });
    expect(rules('B>C')).toEqual(['not_designed']);
  });
});

describe('every rule can fail a check', () => {
  const good = { diameter: 0.2, invertUp: 98, invertDown: 97.5 };
  test.each([
    ['min_shear', { invertDown: 97.9 }],
    ['min_full_velocity', { invertDown: 97.9 }, { code: 'us' }],
    ['min_velocity', {}, { sewer: { min_velocity_ms: 0.6 } }],
    ['min_slope', {}, { sewer: { min_slope: 0.011 } }],
    ['adverse_slope', { invertDown: 98 }],
    ['max_depth_ratio', { inflow: 0.031 }],
    ['surcharged', { inflow: 0.036 }],
    ['max_depth_ratio_supercritical', { inflow: 0.09, invertDown: 88 }, { sewer: { max_depth_m: null } }],
    ['max_velocity', { inflow: 0.03, invertDown: 88 }, { code: 'us', sewer: { max_depth_m: null } }],
    ['min_diameter', { diameter: 0.1036 }],
    ['min_diameter', { diameter: 0.152, population: 2500 }, { code: 'co' }],
    ['min_cover', { invertUp: 98.81 }],
    ['max_depth', { invertDown: 93.9 }],
    ['max_spacing', { surveyedLength: 80.01 }],
    ['bend_without_manhole', { bends: [at(25, 10)] }],
    ['missing_diameter', { diameter: undefined }],
    ['missing_invert', { invertUp: undefined }],
  ])('%s', (rule, change, settings = {}) => {
    const check = (pipe) => run({ A: LINE.A, OUT: LINE.B }, { 'A>OUT': pipe }, { mode: 'check', settings });
    expect(check({ ...good, ...change }).rules('A>OUT')).toEqual([rule]);
  });

  test.each([
    [[], {}],
    [['diameter_shrinks'], { diameter: 0.1902 }],
    [['outlet_above_inlet'], { invertUp: 97.502 }],
    [['crowns_not_matched'], { diameter: 0.25 }],
  ])('%j at a manhole', (rules, change) => {
    const pipes = { 'A>B': good, 'B>OUT': { diameter: 0.2, invertUp: 97.5, invertDown: 97, ...change } };
    expect(run({ A: LINE.A, B: LINE.B, OUT: LINE.C }, pipes, { mode: 'check' }).rules('B>OUT')).toEqual(
      rules,
    );
  });

  test('null switches a limit off, and a small Colombian town may use 140 mm', () => {
    const check = (pipe, settings) =>
      run({ A: LINE.A, OUT: LINE.B }, { 'A>OUT': pipe }, { mode: 'check', settings }).failures;
    expect(check({ ...good, invertDown: 97.9 }, { sewer: { min_shear_pa: null } })).toEqual([]);
    expect(check({ ...good, diameter: 0.152, population: 2499 }, { code: 'co' })).toEqual([]);
  });
});

describe("the formula's slope", () => {
  const FORMULA = 0.0055 * 1.5 ** -0.47;
  function flat(settings, outfall) {
    const nodes = { A: [0, 0, 100, { inflow: 0.001 }], B: [50, 0, 100], OUT: [100, 0, 100, outfall] };
    const project = network(nodes, { 'A>B': {}, 'B>OUT': {} }, { settings });
    return reading(project, designProject(project));
  }

  test('governs under pe where it is the greater, and not under br or another shear', () => {
    const { laid, reasons } = flat({}).pipe('A>B');
    expect([laid.slope >= FORMULA, laid.slope < FORMULA + 0.00002, reasons.slope]).toEqual([
      true,
      true,
      'slope_formula',
    ]);
    for (const settings of [{ code: 'br' }, { sewer: { min_shear_pa: 0.6 } }])
      expect(flat(settings).pipe('A>B').reasons.slope).toBe('min_shear');
  });

  test('gives way to a fixed outfall before any rule does, with a warning', () => {
    // In 100 m, 1.0 Pa needs 0.45 m of fall and this formula 0.58 m.
    const { results } = flat(
      { sewer: { slope_formula_factor: 0.007 } },
      { invert: 98.33, locked: ['invert_m'] },
    );
    expect(new Set(results.findings.map(({ rule }) => rule))).toEqual(new Set(['below_formula_slope']));
  });
});
