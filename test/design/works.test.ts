import { describe, expect, test } from 'vitest';
import { designProject } from '../../src/design/design-project';
import { runDay } from '../../src/design/supply/day';
import { massCurve } from '../../src/design/water/day-pattern';
import { writeGeoJson } from '../../src/formats/geojson/write';
import { importFiles } from '../../src/formats/import/import-files';
import { faultInWorks } from '../../src/formats/works';
import { distance } from '../../src/geo/length';
import { loadEngine } from '../../src/hydraulics/epanet/engine';
import { Translator } from '../../src/i18n/translator';
import { applyPatch } from '../../src/model/change';
import { setWork } from '../../src/model/edits/set-work';
import { clashIn, inputsOf, withDefaults } from '../../src/model/works';
import { byId, network, reading, seeded } from '../support/networks';
import { motupe } from '../support/samples';

const engine = await loadEngine();
const MOTUPE = { population_final: 8000, per_capita_lpd: 195 };

function sized(project) {
  const results = designProject(project, engine);
  const values = Object.fromEntries(
    results.works.map(({ kind, steps }) => [
      kind,
      Object.fromEntries(steps.map(({ name, value }) => [name, value])),
    ]),
  );
  return { ...values, ...reading(project, results), project };
}
function expectNear(found, expected) {
  for (const [name, value] of Object.entries(expected))
    expect(Math.abs(found[name] / value - 1), `${name} is ${found[name]}`).toBeLessThan(0.01);
}

const supplied = (source, tank, demand = MOTUPE, tankRest = {}) =>
  sized(
    network(
      {
        W: [-400, 0, 96, { kind: 'source', works: source }],
        R: [0, 0, 100, { kind: 'tank', works: tank, ...tankRest }],
        A: [200, 0, 101],
        B: [600, 0, 104],
      },
      { 'W>R': { carriesOnly: true }, 'R>A': { carriesOnly: true }, 'A>B': {} },
      { water: true, settings: { demand } },
    ),
  );
const discharged = (works, flow = undefined) =>
  sized(
    network(
      { A: [0, 50, 51, { inflow: flow }], OUT: [0, 0, 50, { works }] },
      { 'A>OUT': {} },
      { settings: { demand: flow ? {} : MOTUPE } },
    ),
  );
const station = (chamber, rest = {}) =>
  sized(
    network(
      {
        S: [
          0,
          0,
          100,
          {
            kind: 'lift_station',
            inflowLowest: 0.004,
            inflowPeak: 0.021,
            invert: 95,
            locked: ['invert_m'],
            works: { chamber },
            ...rest,
          },
        ],
        OUT: [200, 0, 110],
      },
      { 'S>OUT': { kind: 'force_main' } },
    ),
  );

describe('the source', () => {
  const PEAK_18_5 = { population_final: 7992, per_capita_lpd: 200, peak_day: 1 };

  test("Motupe's well and chlorine", () => {
    const { borehole, supply } = supplied(
      { borehole: { hours_day: 10 }, supply: { dose_mgl: 3 } },
      { storage: {} },
      PEAK_18_5,
    );
    expectNear(borehole, { peak_day_lps: 18.5, pump_lps: 44.4 });
    expectNear(supply, { daily_m3: 1600, chlorine_kg_d: 4.8 });
    // The thesis gives its head and not its main, so the column's loss makes up the 90.32 m.
    const well = (column_loss_m) =>
      supplied({ borehole: { hours_day: 10, flow_lps: 45, column_loss_m } }, { storage: {} }, PEAK_18_5)
        .borehole;
    expectNear(well(90.32 - well(0).total_head_m), {
      drawdown_m: 22.5,
      dynamic_level_m: 63.5,
      shaft_cv: 83.4,
    });
  });

  test('its main carries the pump flow, and the head is the lift plus the loss in that main', () => {
    const { borehole, storage, results, project } = supplied(
      { borehole: { hours_day: 12 } },
      { storage: {} },
    );
    const { key } = byId(project, 'W>R');
    const { flow } = results.water.states.main.links.get(key);
    const { size } = results.water.pipes.get(key);
    expectNear({ flow: 1000 * flow }, { flow: borehole.pump_lps });
    const loss = (10.667 * 400 * flow ** 1.852) / (150 ** 1.852 * size.diameter ** 4.871);
    expect(borehole.total_head_m).toBeCloseTo(
      storage.highest_level_m - borehole.dynamic_level_m + loss + 3,
      1,
    );
  });

  test.each([
    ['yield_unknown', { supply: {} }],
    ['yield_short', { supply: { yield_lps: 30 }, borehole: { hours_day: 12 } }],
    ['well_runs_dry', { borehole: { bore_depth_m: 25 } }],
    ['pump_too_small', { borehole: { flow_lps: 20 } }],
  ])('%s', (rule, works) => expect(supplied(works, { storage: {} }).rules('W')).toContain(rule));
});

describe('networks that could mislead', () => {
  const water = (nodes, pipes) =>
    sized(network(nodes, pipes, { water: true, settings: { demand: { per_capita_lpd: 200 } } }));
  const tank = (x, ground, rest = {}) => [x, 0, ground, { kind: 'tank', works: { storage: {} }, ...rest }];
  const well = (x, y) => [x, y, 96, { kind: 'source', works: { borehole: {} } }];
  const people = (x, ground, population) => [x, 0, ground, { population }];

  test('a pipe drawn toward the tank still counts, and the tower stops at a booster', () => {
    const { storage } = water(
      { R: tank(0, 100), A: people(100, 100, 500), B: people(-100, 100, 3000), C: people(110, 160, 1000) },
      { 'R>A': {}, 'B>R': {}, 'A>C': { kind: 'pump', curve: [[0.005, 80]] } },
    );
    expect([storage.regulation_m3, storage.tower_m]).toEqual([expect.closeTo(225), 11.5]);
  });

  test('two wells whose flows do not divide as their pumps would are not passed', () => {
    const { rules } = water(
      { V: well(-100, 0), W: well(0, 1500), R: tank(0, 100), A: people(100, 100, 4000) },
      { 'V>R': {}, 'W>R': {}, 'R>A': {} },
    );
    expect([...rules('V'), ...rules('W')]).toContain('well_flow_differs');
  });

  test('a well above its tank lifts to its own wellhead, and its main takes no share of the people', () => {
    const nodes = {
      W: [-900, 0, 150, { kind: 'source', works: { borehole: {} } }],
      R: tank(0, 130),
      A: [100, 0, 100],
    };
    const { borehole, storage } = sized(
      network(nodes, { 'W>R': {}, 'R>A': {} }, { water: true, settings: { demand: MOTUPE } }),
    );
    expect(borehole.total_head_m).toBeCloseTo(10 + borehole.drawdown_m + 3, 6);
    expect(storage.mean_day_m3).toBeCloseTo(1560, 6);
  });

  test('an existing tank is checked as it is', () => {
    const built = { existing: true, tankDiameter: 4, levelMax: 3, works: { storage: {}, intze: {} } };
    const { rules, results, project } = water(
      { R: tank(0, 100, built), A: people(100, 100, 4000) },
      { 'R>A': {} },
    );
    expect(rules('R')).toContain('storage_short');
    expect(results.water.states.main.nodes.get(byId(project, 'R').key).head).toBeCloseTo(100, 3);
  });

  test("other sewage adds its BOD to the people's, and groundwater adds none", () => {
    const settings = { demand: { population_final: 100, infiltration_lps_km: 20 } };
    const { ponds } = sized(
      network(
        { A: [0, 50, 51, { inflow: 0.02 }], OUT: [0, 0, 50, { works: { ponds: {} } }] },
        { 'A>OUT': {} },
        { settings },
      ),
    );
    expect(ponds.bod_kg_d).toBeCloseTo(5 + 432, 1);
  });

  test('works at the wrong node are named', () =>
    expect(discharged({ storage: {} }).rules('OUT')).toEqual(['work_misplaced']));
});

describe('the tank', () => {
  test("Motupe's volume; its levels feed the network, and its tower serves the highest junction", () => {
    const { storage, results, project } = supplied({ borehole: {} }, { storage: { regulation_percent: 30 } });
    expectNear(storage, { storage_m3: 468 });
    expectNear({ held: (Math.PI * storage.diameter_m ** 2 * storage.water_depth_m) / 4 }, { held: 468 });
    expect(storage.tower_m).toBe(104 + 10 + 1 + 3 - 100);
    expect(results.water.states.main.nodes.get(byId(project, 'R').key).head).toBeCloseTo(118, 3);
    expect(results.findings.filter(({ severity }) => severity === 'fail')).toEqual([]);
    const heads = runDay(project, results.water, engine).map(
      ({ nodes }) => nodes.get(byId(project, 'R').key).head,
    );
    expect(Math.max(...heads)).toBeLessThan(storage.highest_level_m + 0.01);
  });

  test('fire and reserve add to it, and given sizes are kept and checked', () => {
    const { storage, rules } = supplied(
      undefined,
      { storage: { reserve_percent: 10 } },
      { ...MOTUPE, population_final: 10_000 },
      { tankDiameter: 10, levelMax: 4, tower: 25 },
    );
    expectNear(storage, { storage_m3: 1950 * 0.35 + 50, diameter_m: 10, tower_m: 25 });
    expect(rules('R')).toContain('storage_short');
  });

  test.each([1, 2, 3, 4, 5])(
    'the mass curve is the range of a tank followed minute by minute (%i)',
    (seed) => {
      const random = seeded(seed);
      const pattern = Array.from({ length: 24 }, () => 0.2 + random());
      const hours = 1 + Math.floor(random() * 46) / 2;
      const start = Math.floor(random() * 24);
      const total = pattern.reduce((a, b) => a + b);
      const levels = [0];
      for (let minute = 0; minute < 1440; minute++)
        levels.push(
          levels[minute] +
            (((minute - 60 * start + 1440) % 1440 < 60 * hours ? 1 / hours : 0) -
              pattern[Math.floor(minute / 60)] / total) /
              60,
        );
      const { surplus, deficit } = massCurve(pattern, hours, start);
      expect(surplus + deficit).toBeCloseTo(Math.max(...levels) - Math.min(...levels), 9);
    },
  );

  test('a share too small for short pumping hours is pointed out', () => {
    const rules = (storage) => supplied({ borehole: { hours_day: 8 } }, { storage }).rules('R');
    expect([rules({}), rules({ mass_curve: 1 })]).toEqual([['storage_under_curve'], []]);
  });

  test("Motupe's Intze tank", () => {
    const given = {
      wall_radius_m: 6.5,
      ring_radius_m: 4.5,
      wall_height_m: 3,
      wall_m: 0.1,
      cone_m: 0.15,
      floor_rise_m: 2,
      roof_rise_m: 1.6,
    };
    const { intze } = supplied(undefined, { intze: given });
    expectNear(intze, {
      over_dome_m3: 247,
      over_cone_m3: 272,
      roof_radius_m: 14,
      roof_down_kgf_m: 579,
      roof_out_kgf_m: 1105,
      roof_ring_kgf: 7180,
      hoop_kgf_m: 19_500,
      hoop_cm2_m: 19.5,
      wall_ring_kgf: 8444,
    });
    // The published 17,220 kgf/m adds the wall's load a metre as if the cone's foot were as long as its rim.
    const forgotten = intze.wall_foot_kgf_m * (6.5 / 4.5 - 1) * Math.SQRT2;
    expectNear({ published: intze.cone_foot_kgf_m - forgotten }, { published: 17_220 });
    const weight =
      2 * Math.PI * 14 * 1.6 * 168 +
      2400 * 2 * Math.PI * 6.5 * 3 * 0.1 +
      272_300 +
      2400 * 0.15 * Math.PI * 11 * Math.hypot(2, 2);
    expectNear({ upward: intze.cone_foot_kgf_m * Math.SQRT1_2 * 2 * Math.PI * 4.5 }, { upward: weight });
  });
});

test("Galagarza's screen, and a grit channel that keeps its velocity and rate", () => {
  const { headworks } = discharged(
    { headworks: { screen_width_m: 0.5, bar_mm: 25.4, gap_mm: 25.4 } },
    0.04066,
  );
  expect(headworks.bars).toBe(10);
  const { grit_width_m: width, flow_depth_m: depth, grit_length_m: length, bar_velocity_ms } = headworks;
  expectNear(
    { speed: 0.04066 / (width * depth), rate: (3600 * 0.04066) / (width * length), bar_velocity_ms },
    { speed: 0.3, rate: 45 / 1.25, bar_velocity_ms: 0.04066 / (0.246 * depth) },
  );
  expect(discharged({ headworks: {} }, 0.04066).rules('OUT')).toEqual([]);
  expect(discharged({ headworks: { screen_width_m: 1.5 } }, 0.04066).rules('OUT')).toEqual([
    'screen_velocity',
  ]);
});

describe('ponds', () => {
  const THESIS = {
    bod_mgl: 180,
    anaerobic_kg_ha: 1400,
    removal_percent: 70,
    facultative_kg_ha: 92,
    anaerobic_depth_m: 1.3,
    facultative_depth_m: 1.3,
  };

  test("Motupe's, as sized and as built", () => {
    expectNear(discharged({ ponds: THESIS }).ponds, {
      mean_flow_m3_d: 1248,
      bod_kg_d: 224.6,
      anaerobic_ha: 0.16,
      facultative_ha: 0.732,
    });
    const built = discharged({ ponds: { ...THESIS, anaerobic_ha: 0.2, facultative_ha: 0.8 } });
    expectNear(built.ponds, { anaerobic_days: 2.08, facultative_days: 8.33 });
    expect(built.rules('OUT')).toEqual(['pond_depth', 'ponds_above_sewer']);
  });

  test('a colder town needs more, and too little fails', () => {
    expectNear(discharged({ ponds: { temperature_c: 10 } }).ponds, {
      facultative_ha: 200 / 153.5,
      anaerobic_ha: 0.1333,
    });
    expect(discharged({ ponds: { facultative_ha: 0.2 } }).rules('OUT')).toEqual([
      'pond_overloaded',
      'effluent_bod',
      'ponds_above_sewer',
    ]);
  });

  test('their rims are to scale, and lie along their bearing', () => {
    const [{ footprint }] = discharged({ ponds: { trains: 1, facultative_ha: 0.5, bearing_deg: 90 } }).results
      .works;
    const [a, b, c] = footprint.rings[1];
    expect([distance(a, b), distance(b, c)].map((side) => side.toFixed(1))).toEqual(['55.0', '105.0']);
    expect([c[0] > b[0], Math.abs(c[1] - b[1]) < 1e-9]).toEqual([true, true]);
  });
});

describe('the buried well', () => {
  test('a rectangular wall, worked by hand', () => {
    const { chamber } = station(
      { water_table_m: 50 },
      { rectangular: true, wellWidth: 3.75, wellLength: 3.75 },
    );
    const z = chamber.height_m;
    const moment = (1.7 * 1000 * z * 4 ** 2) / 12;
    expectNear(chamber, {
      earth_kgf_m2: 600 * z,
      moment_kgf_m: moment,
      shear_kgf: 3400 * z,
      shear_strength_kgf: 13_398,
      least_steel_cm2_m: 6.25,
    });
    // The steel that it gives resists the moment.
    const steel = chamber.bending_steel_cm2_m;
    expectNear(
      { moment: (0.9 * steel * 4200 * (19 - (steel * 4200) / (0.85 * 245 * 100) / 2)) / 100 },
      { moment },
    );
  });

  test.each([
    ['uplift', { water_table_m: 0 }, { wellWidth: 5.7 }],
    ['wall_shear', { wall_m: 0.12 }, { wellWidth: 5.7 }],
    ['wall_bending', { wall_m: 0.15 }, { rectangular: true, wellWidth: 6 }],
  ])('%s', (rule, inputs, rest) => {
    expect(station(inputs, rest).rules('S')).toContain(rule);
    expect(station({ wall_m: 0.9, floor_m: 2.5 }, rest).rules('S')).not.toContain(rule);
  });
});

describe('the whole scheme', async () => {
  const project = await motupe();
  const results = designProject(project, engine);

  test('passes, and its works are in the cost and the budget', () => {
    expect(results.findings.filter(({ severity }) => severity === 'fail')).toEqual([]);
    const budgeted = results.budget.items
      .filter(({ chapter }) => chapter === 'works')
      .reduce((sum, { amount }) => sum + amount, 0);
    expectNear({ budgeted }, { budgeted: results.totals.cost.works });
    expect(results.works).toHaveLength(8);
  });

  test('written and read back, it still follows the population', async () => {
    const read = (await importFiles([{ name: 'a.geojson', bytes: writeGeoJson(project, results) }])).project;
    for (const id of ['P-1', 'R-1']) {
      const { works, tower, head, tankDiameter, extra } = byId(read, id);
      expect({ works, tower, head, tankDiameter, extra }).toEqual({ works: byId(project, id).works });
    }
  });

  test.each([1, 2, 3, 4, 5, 6])('any inputs that are accepted give numbers, never NaN (%i)', (seed) => {
    const random = seeded(seed);
    let changed = project;
    for (const { node, kind } of results.works) {
      const inputs = Object.fromEntries(
        inputsOf(kind).flatMap(([name, { min, max, whole }]) => {
          const value = [min, max, min + (max - min) * random() ** 4][Math.floor(random() * 5)];
          return value === undefined ? [] : [[name, whole ? Math.round(value) : value]];
        }),
      );
      if (!clashIn(withDefaults(kind, inputs)))
        changed = applyPatch(changed, setWork(changed, node, kind, inputs).after);
    }
    const { works, budget } = designProject(changed, engine);
    expect(works.flatMap(({ steps }) => steps).filter(({ value }) => !Number.isFinite(value))).toEqual([]);
    expect(budget.total).toBeGreaterThan(0);
  });
});

test.each([
  [{ pond: {} }, /Did you mean "ponds"/],
  [{ ponds: { temperatur_c: 9 } }, /Did you mean "temperature_c"/],
  [{ ponds: { temperature_c: 90 } }, /works.ponds.temperature_c.*4.*35/],
  [{ ponds: { trains: 1.5 } }, /whole/],
  [{ intze: { wall_radius_m: 4, ring_radius_m: 5 } }, /base ring" must be less than "Radius of the wall/],
])('%j is refused', (works, words) =>
  expect(new Translator('en').format(faultInWorks(works))).toMatch(words),
);
