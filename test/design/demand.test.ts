import { describe, expect, test } from 'vitest';
import { averageFlow, peakHourFactor, peakSewage } from '../../src/design/demand/flows';
import { growthOf, populationOf } from '../../src/design/demand/population';
import { designProject } from '../../src/design/design-project';
import { basisOf } from '../../src/standards/codes';
import { at, network, reading } from '../support/networks';

const censuses = (table) =>
  Object.entries(table).map(([year, population]) => ({ year: Number(year), population }));
const demandOf = (demand) => basisOf({ demand }).demand;

describe('worked examples', () => {
  test('Huaral, from a rate', () => {
    const final = (method) =>
      populationOf(demandOf({ population_initial: 1050, projection: { method, rate_percent: 2.7 } })).final;
    expect([final('arithmetic'), final('geometric')]).toEqual([1617, 1789]);
    const demand = demandOf({ per_capita_lpd: 110 });
    expect(averageFlow(demand, 1789) * 1000).toBeCloseTo(2.28, 2);
    expect(peakSewage(demand, 1789, 'final') * 1000).toBeCloseTo(3.28, 2);
  });

  test.each([
    ['arithmetic', 1.391, 9320],
    ['geometric', 1.232, 9373],
    ['exponential', 1.224, 9372],
  ])('Galagarza, %s', (method, rate, people) => {
    const growth = growthOf(method, censuses({ 1981: 4451, 1993: 5453, 2007: 6070, 2017: 6987 }));
    expect(growth.rate * 100).toBeCloseTo(rate, 3);
    expect(Math.abs(growth.at(2041) - people)).toBeLessThan(1);
  });

  test('Motupe', () => {
    const all = censuses({ 1876: 2583, 1940: 4396, 1961: 5854 });
    expect(Math.round(growthOf('linear', all.slice(1)).at(1983))).toBe(7381);
    expect(Math.round(growthOf('geometric', all.slice(1)).at(1983))).toBe(7903);
    expect(Math.round(growthOf('parabolic', all).at(1983))).toBe(7839);
  });

  test("Harmon's factor", () => {
    expect(peakHourFactor(basisOf({ code: 'us' }).demand, 9000)).toBe(3);
  });
});

describe('placing people', () => {
  // 864 L a day with no peak and full return: 100 people make 1 L/s.
  const PLAIN = { per_capita_lpd: 864, peak_hour: 1, return_ratio: 1 };
  const ring = (west, east) => [at(west, -10), at(east, -10), at(east, 10), at(west, 10), at(west, -10)];
  function run(demand, { node, pipe, loads } = {}) {
    const project = network(
      { A: [0, 0, 102], B: [20, 0, 101, node], OUT: [80, 0, 100] },
      { 'A>B': pipe, 'B>OUT': {} },
      { loads, settings: { demand: { ...PLAIN, ...demand } } },
    );
    const read = reading(project, designProject(project));
    const flows = (field) => ['A>B', 'B>OUT'].map((id) => Number((read.pipe(id)[field] * 1000).toFixed(4)));
    return { ...read, final: flows('finalFlow'), initial: flows('initialFlow') };
  }

  test('by length', () => {
    expect(run({ population_initial: 200, population_final: 400 })).toMatchObject({
      final: [1, 4],
      initial: [0.5, 2],
    });
  });

  test('only those whom no feature places go by length', () => {
    expect(run({ population_final: 500 }, { node: { population: 100 } })).toMatchObject({
      final: [1, 5],
      initial: [1, 5],
    });
  });

  test('a pipe with no connections takes no share', () => {
    expect(run({ population_final: 400 }, { pipe: { carriesOnly: true } }).final).toEqual([0, 4]);
  });

  test('an inflow is used as given, and infiltration goes by length', () => {
    expect(run({ peak_hour: 3, infiltration_lps_km: 10 }, { node: { inflow: 0.002 } }).final).toEqual([
      0.2, 2.8,
    ]);
  });

  test('a building goes to the nearest pipe, and a far one is flagged', () => {
    const loads = [
      { id: 'near', kind: 'building', population: 100, shape: { polygons: [[ring(5, 15)]] } },
      { id: 'far', kind: 'building', population: 200, shape: { point: at(60, 150) } },
      { id: 'blank', kind: 'building', shape: { point: at(60, 5) } },
    ];
    const { final, rules } = run({}, { loads });
    expect(final).toEqual([1, 3]);
    expect(['near', 'far', 'blank'].map(rules)).toEqual([[], ['far_from_sewer'], ['missing_population']]);
  });

  test('an area goes by the length of pipe inside it, and leaks by the hectare', () => {
    const loads = [
      { id: 'area', kind: 'service_area', population: 400, shape: { polygons: [[ring(10, 50)]] } },
    ];
    expect(run({}, { loads }).final).toEqual([1, 4]);
    expect(run({ infiltration_lps_ha: 10 }, { loads }).final[1]).toBeCloseTo(4 + 0.08 * 10, 2);
  });

  test('features that hold more than the total win, with a warning', () => {
    const { final, results } = run({ population_final: 100 }, { node: { population: 300 } });
    expect(final).toEqual([0, 3]);
    expect(results.findings).toMatchObject([{ rule: 'population_exceeded', value: 300, limit: 100 }]);
  });

  test('an overruled final total does not inflate the initial one', () => {
    const { initial, results } = run(
      { population_initial: 200, population_final: 10 },
      { node: { population: 300 } },
    );
    expect(initial).toEqual([0, 3]);
    expect(results.findings.map(({ rule }) => rule)).toEqual(['population_exceeded', 'population_falls']);
  });

  test('infiltration by area with no area is a warning', () => {
    expect(run({ infiltration_lps_ha: 0.2, population_final: 100 }).results.findings).toMatchObject([
      { rule: 'no_service_areas' },
    ]);
  });

  test('no people, no demand', () => {
    expect(run({}).final).toEqual([0, 0]);
  });

  test('a projection with too little to go on fails, even beside an initial population', () => {
    const projection = { censuses: censuses({ 2017: 900 }) };
    for (const demand of [{ projection }, { projection, population_initial: 1000 }]) {
      expect(run(demand).failures).toMatchObject([{ rule: 'projection_unusable' }]);
    }
  });
});

describe('the codes', () => {
  test("br's initial factor follows the project's own peak factors", () => {
    const initialWith = (demand) => basisOf({ code: 'br', demand }).demand.peak_hour_initial;
    expect([{}, { peak_hour: 2.4 }, { peak_hour: 2.4, peak_hour_initial: 1.1 }].map(initialWith)).toEqual([
      1.5, 2, 1.1,
    ]);
    expect(basisOf({ demand: { peak_hour: 2.4 } }).demand.peak_hour_initial).toBeNull();
  });

  test("co projects 25 years, and its water's losses do not become sewage", () => {
    const { demand } = basisOf({
      code: 'co',
      demand: { population_initial: 1000, projection: { rate_percent: 2 } },
    });
    expect(populationOf(demand).final).toBe(Math.round(1000 * 1.02 ** 25));
    expect(peakSewage(demand, 1000, 'final')).toBeCloseTo((140 * 2.08 * 0.85) / 86400, 9);
  });
});

test('a projection past the cap is a failure, and is not designed for', () => {
  const demand = {
    projection: { rate_percent: 20, censuses: [{ year: 1900, population: 5000 }], start_year: 2026 },
  };
  const project = network({ A: [0, 0, 100], OUT: [50, 0, 99] }, { 'A>OUT': {} }, { settings: { demand } });
  const { findings, totals } = designProject(project);
  expect([findings[0].rule, totals.finalPopulation]).toEqual(['projection_too_large', 0]);
});
