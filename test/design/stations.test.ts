import { describe, expect, test } from 'vitest';
import { designProject } from '../../src/design/design-project';
import { writeGeoJson } from '../../src/formats/geojson/write';
import { importFiles } from '../../src/formats/import/import-files';
import { readProjectFile, writeProjectFile } from '../../src/formats/project/file';
import { utm } from '../../src/geo/crs';
import { loadEngine } from '../../src/hydraulics/epanet/engine';
import { WATTS } from '../../src/hydraulics/pump';
import { wellTimes } from '../../src/hydraulics/wet-well';
import { bareSolve } from '../support/bare-epanet';
import { byId, fileAt, network, reading, seeded, terrain, textFile } from '../support/networks';
import { withinOnePercent as near } from '../support/stations';

const engine = await loadEngine();

function read(project) {
  const results = designProject(project, engine);
  const of = (id) => results.stations.get(byId(project, id).key);
  const main = (id) => results.pumped.get(byId(project, id).key);
  return { ...reading(project, results), project, of, main, station: [...results.stations.values()][0] };
}
const lift = (x, ground, rest) => [
  x,
  0,
  ground,
  { kind: 'lift_station', surgeProtected: true, npshRequired: 3, ...rest },
];
const inflows = (lowest, peak) => ({ inflowLowest: lowest / 1000, inflowPeak: peak / 1000 });
const locked = (values) => ({
  ...values,
  locked: Object.keys(values).map((name) => ({ pumpFlow: 'pump_flow_lps', wellVolume: 'wet_well_m3' })[name]),
});
const MAIN = { kind: 'force_main' };
const GALAGARZA = inflows(8.13, 40.66);

/** A station on its own, with a main to an outfall. */
const alone = (station, main = {}, fields = {}, [length, rise] = [500, 8]) =>
  read(
    network(
      { S: lift(0, 100, station), OUT: [length, 0, 100 + rise] },
      { 'S>OUT': { ...MAIN, ...main } },
      fields,
    ),
  );

/** Checks a given main, with its discharge put at so much lift above the well's stop level. */
function withLift(height, station, main, pumping = {}) {
  const run = (invertDown) =>
    alone(station, { ...main, invertDown }, { mode: 'check', settings: { pumping } }, [
      main.surveyedLength,
      0,
    ]);
  return run(run(110).station.well.levels.stop + height);
}

describe('wet wells', () => {
  test("Galagarza's, designed, with every level", () => {
    const { station, failures } = alone(GALAGARZA);
    const { floor, mouth, stop, starts, overflow, inlet } = station.well.levels;
    expect([station.flow, station.well.volume, failures]).toEqual([...near([0.0538, 9.03]), []]);
    // A 250 mm suction keeps 53.8 L/s under 1.5 m/s.
    expect([mouth - floor, stop - mouth, overflow - starts[0], inlet - overflow]).toEqual(
      near([0.5, 0.725, 0.2, 0.5]),
    );
    expect(((starts[0] - stop) * Math.PI * station.well.width ** 2) / 4).toEqual(near(9.03));
  });

  test("Galagarza's, as built", () => {
    const { station, failures } = alone({ ...GALAGARZA, ...locked({ wellVolume: 8.86 }) });
    const times = [0.00813, 0.04066].map((inflow) => wellTimes(8.86, station.cycle.firstFlow, inflow));
    expect(times.flatMap(Object.values).map((time) => time / 60)).toEqual(near([18.1, 3.23, 3.63, 11.25]));
    expect([station.cycle.shortest / 60, station.cycle.startsAnHour]).toEqual(near([11, 60 / 11 / 2]));
    expect(failures).toEqual([]);
  });

  test("Chosica's existing well holds its sewage too long", () => {
    const { findings } = alone({ ...inflows(4.06, 21.12), ...locked({ wellVolume: 19.84 }) });
    expect(findings('S')).toMatchObject([
      { rule: 'max_retention', value: near(81.4 * 60), clause: 'RNE OS.080' },
    ]);
  });

  test('Motupe is staged on two duty pumps and a standby', () => {
    const { station, failures } = alone(
      inflows(2.3, 29.6),
      {},
      { settings: { pumping: { min_cycle_min: 5 } } },
    );
    expect([station.duty, station.standby, station.flow / 2, failures]).toEqual([2, 1, near(0.0148), []]);
    expect(station.well.levels.starts[1]).toBeGreaterThan(station.well.levels.starts[0]);
  });

  test('a rectangular well keeps its given sides, and the least useful depth', () => {
    const { well } = alone({ ...GALAGARZA, rectangular: true, wellWidth: 4, wellLength: 5 }).station;
    expect([well.volume, well.method]).toEqual([near(12), 'least']);
  });
});

describe('mains', () => {
  const pumps = { ...GALAGARZA, ...locked({ pumpFlow: 0.05381 }) };
  const line = { surveyedLength: 1530, minorLoss: 7.48 };
  const steel = { diameter: 0.21092, material: 'Steel', wall: 0.00818 };
  const pvc = { diameter: 0.1808, material: 'PVC PN 10' };

  test.each([
    ['old steel', steel, [1.54, 34.3, 44.8, 51.4], [1265, 198.5]],
    ['new steel', { ...steel, hazenC: 120 }, [1.54, 20.1, 30.6, 35.2], [1265, 198.5]],
    ['new PVC', { ...pvc, hazenC: 150 }, [2.1, 28.2, 39.5, 45.3], [381, 81.3]],
    ['old PVC', pvc, [2.1, 32.1, 43.3, 49.7], [381, 81.3]],
  ])('Galagarza in %s', (_, pipe, steady, surge) => {
    const { station, main } = withLift(7.59, pumps, { ...line, ...pipe });
    const { velocity, headloss, size } = main('S>OUT');
    const { head } = station.pumping.main;
    expect([velocity, headloss, head.total, station.pumping.pumps.motorNeed / WATTS.CV]).toEqual(
      near(steady),
    );
    expect([size.waveSpeed, main('S>OUT').surge]).toEqual(near(surge));
  });

  test("Galagarza's PN 10 fails, and its new head is shown beside the aged", () => {
    const { findings, station } = withLift(7.59, pumps, { ...line, ...pvc });
    expect(findings('S>OUT')).toMatchObject([{ rule: 'surge_class', value: near(124.7), limit: 102 }]);
    expect(station.pumping.newHead).toEqual(near(39.5));
  });

  test('Chosica', () => {
    const { pumping } = withLift(
      24.64 - 3.55,
      { ...inflows(4.06, 21.12), ...locked({ pumpFlow: 0.02208 }), efficiency: 0.7 },
      { surveyedLength: 260.5, diameter: 0.16, hazenC: 100, minorLoss: 0 },
      { outlet_pressure_m: 0 },
    ).station;
    const { friction, total } = pumping.main.head;
    expect([friction, total, pumping.pumps.power / WATTS.CV]).toEqual(near([3.55, 24.64, 10.36]));
  });

  const sample = async (name, zone) =>
    (
      await importFiles(
        ['geojson', 'asc'].map((end) => fileAt(`data/samples/${name}.${end}`)),
        { crs: utm(zone, true) },
      )
    ).project;

  test.each([
    [0.399, 130, 289.7, 730],
    [0.474, 150, 246.3, 621],
    [0.525, 130, 242, 610],
  ])('Pasto Grande in a bore of %d m at C %i', (diameter, hazenC, head, hp) => {
    const { station } = read(
      network(
        { S: lift(0, 4272, { inflowPeak: 0.163 }), T: [14_808, 0, 4494, { kind: 'tank' }] },
        { 'S>T': { ...MAIN, diameter, hazenC } },
        {
          mode: 'check',
          settings: { pumping: { efficiency: 0.85, outlet_pressure_m: 0, fittings_percent: 10 } },
        },
      ),
    );
    expect([station.pumping.main.head.total, station.pumping.pumps.power / WATTS.hp]).toEqual(
      near([head, hp]),
    );
    expect(station.well).toBeUndefined();
  });

  test("the samples pass, and Pasto Grande's classes step down as it climbs", async () => {
    const galagarza = read(await sample('galagarza', 18));
    const pasto = read(await sample('pasto-grande', 19));
    const town = read(await sample('villa-rasante', 18));
    expect([galagarza.failures, pasto.failures, town.results.findings]).toEqual([[], [], []]);
    expect([galagarza, pasto].map(({ station }) => station.pumping.main.head.lift)).toEqual(
      near([7.59, 225]),
    );
    const ratings = pasto.station.pumping.main.segments.map(({ pipe }) => pipe.rating);
    expect(ratings[0]).toBeGreaterThan(ratings.at(-1));
    expect(town.station.flow).toBeGreaterThan(0);
  });

  test('a summit sets the head, and gets an air valve; the dip beyond it, a washout', () => {
    const ground = (x) => 100 + (x < 100 ? 0.3 * x : x < 250 ? 30 - 0.2 * (x - 100) : 0.05 * (x - 250));
    const { station } = read(
      network(
        { S: lift(0, undefined, pumps), OUT: [350, 0] },
        { 'S>OUT': { ...MAIN, ...pvc, minorLoss: 0 } },
        { terrain: terrain(ground), mode: 'check' },
      ),
    );
    const { main, suction, valves } = station.pumping;
    expect(main.head).toMatchObject(near({ summit: 100, total: 129 - suction + (32.1 * 100) / 1530 }));
    expect(main.grades[0] - suction).toBeCloseTo(main.head.total, 9);
    expect(valves).toMatchObject([
      { kind: 'air_valve', chainage: near(100) },
      { kind: 'washout', chainage: near(250) },
    ]);
  });

  test('a long climb has air valves at most 2 km apart, and its down-surge pulls a vacuum near the top', () => {
    const { station, findings, main } = alone(
      { ...GALAGARZA, surgeProtected: false },
      { diameter: 0.226, material: 'PVC PN 15', locked: ['diameter_mm'] },
      {},
      [5000, 90],
    );
    const { valves, vacuums } = station.pumping;
    expect(valves.map(({ chainage }) => chainage)).toEqual(near([5000 / 3, 10_000 / 3]));
    const { surge, headloss } = main('S>OUT');
    // Pressure rises evenly from 2 m at the outlet back toward the station.
    const length = (surge - 2) / ((90 + headloss) / 5000);
    expect(vacuums).toEqual([near([5000 - length, 5000])]);
    expect(findings('S>OUT').at(-1)).toMatchObject({ rule: 'surge_vacuum', value: near(length) });
  });

  test('the adopted size is the cheapest that passes when each is locked in turn, and dear energy widens it', () => {
    const { station, main } = alone(GALAGARZA);
    const worth = ({ pumping }) => pumping.options.find(({ adopted }) => adopted).value.total;
    const passing = ['PVC', 'PE100', 'Ductile iron'].flatMap((material) =>
      ['110', '150', '160', '200', '250', '300', '315', '355', '400'].flatMap((nominal) => {
        const tried = alone(GALAGARZA, { material, nominal, locked: ['nominal'] });
        return tried.failures.length ? [] : worth(tried.station);
      }),
    );
    expect(worth(station)).toBeCloseTo(Math.min(...passing), 6);
    const dear = alone(GALAGARZA, {}, { settings: { prices: { energy_per_kwh: 3 } } });
    expect(dear.main('S>OUT').size.diameter).toBeGreaterThan(main('S>OUT').size.diameter);
  });

  test('present value, by hand', () => {
    const catalogue = [{ diameter_mm: 200, cost_per_m: 50, rating_m: 900 }];
    const { pumping } = alone(
      { ...pumps, inflowMean: 0.05381 / 3 },
      {},
      { settings: { pumping: { catalogue } } },
    ).station;
    const kilowatts = (9.81 * 0.05381 * pumping.main.head.total) / 0.75;
    const two = 2 * 1211.2 * ((1.2 * kilowatts) / 0.7457) ** 0.7183;
    // At 12 %, a sum in ten years is worth 0.322 of itself, and twenty yearly ones 7.469.
    expect(pumping.options[0].value).toMatchObject(
      near({
        pipe: 25_000,
        pumps: two,
        replacement: 0.322 * two,
        energy: (kilowatts / 0.9) * 8 * 365 * 0.15 * 7.469,
        upkeep: 0.02 * (25_000 + two) * 7.469,
      }),
    );
  });

  test('a small station pumps enough to scour the smallest main', () => {
    const { station, failures } = alone(inflows(0.7, 2));
    expect([station.flowReason, station.pumping.main.slowest, failures]).toEqual(['scour', near(0.6), []]);
  });
});

describe.each([
  ['one point', [[50, 30]]],
  [
    'three points',
    [
      [0, 42],
      [45, 33],
      [90, 12],
    ],
  ],
  [
    'many points',
    [
      [0, 44],
      [20, 41],
      [45, 33],
      [70, 22],
      [110, 3],
    ],
  ],
])('duty points on a curve of %s', (_, points) => {
  test.each([false, true])("are EPANET's, in series: %s", async (inSeries) => {
    const curve = points.map(([flow, head]) => [flow / 1000, head]);
    const { pumping } = alone(
      { ...GALAGARZA, curve, inSeries, dutyPumps: 2 },
      { diameter: 0.2, material: 'PVC PN 15', minorLoss: 7, surveyedLength: 900 },
      { mode: 'check' },
    ).station;
    expect(pumping.pumps.points).toHaveLength(3);
    for (const { pumps, flow, newFlow } of pumping.pumps.points) {
      const each = Array.from({ length: pumps }, (_, i) => i);
      const last = inSeries ? pumps - 1 : 0;
      const model = (hazenC) => `[JUNCTIONS]\n${each
        .slice(0, last + 1)
        .map((i) => `J${i} 0`)
        .join('\n')}
[RESERVOIRS]\nW ${pumping.suction}\nD ${108 - 1 + 2}
[PIPES]\nP J${last} D 900 200 ${hazenC} 7
[PUMPS]\n${each.map((i) => `B${i} ${inSeries && i ? `J${i - 1} J${i}` : 'W J0'} HEAD c`).join('\n')}
[CURVES]\n${points.map((point) => `c ${point.join(' ')}`).join('\n')}
[OPTIONS]\nUnits LPS`;
      const theirs = [await bareSolve(model(140)), await bareSolve(model(150))];
      expect([flow, newFlow]).toEqual(near(theirs.map(({ links }) => links.get('P').flow / 1000)));
    }
  });
});

describe('in the network', () => {
  const chain = (population, first = {}) =>
    network(
      {
        A: [0, 0, 100, { population }],
        S: lift(55, 101.5, first),
        B: [400, 0, 110],
        T: lift(455, 109),
        C: [900, 0, 120],
        OUT: [955, 0, 119],
      },
      { 'A>S': {}, 'S>B': MAIN, 'B>T': {}, 'T>C': MAIN, 'C>OUT': {} },
      { settings: { demand: { per_capita_lpd: 150, peak_hour: 2.5, return_ratio: 1 } } },
    );

  test('a station takes its inflows and inlet from the sewers; those below carry its pumps and start shallow', () => {
    const { of, pipe, node, failures, results } = read(chain(9369));
    expect(of('S').inflows).toEqual(near({ lowest: 0.00813, mean: 0.01627, peak: 0.04066 }));
    expect(of('S').well.levels.inlet).toBe(pipe('A>S').laid.invertDown);
    expect([pipe('B>T').finalFlow, pipe('C>OUT').finalFlow]).toEqual([of('S').flow, of('T').flow]);
    expect(of('T').inflows).toEqual(near({ lowest: 0.00813, mean: 0.01627, peak: 0.0538 }));
    expect([node('S').depth > 2.5, node('B').depth < 1.4, failures]).toEqual([true, true, []]);
    const costs = [...results.nodes.values(), ...results.sewers.values(), ...results.pumped.values()];
    expect(costs.reduce((sum, { cost }) => sum + cost, 0)).toBeCloseTo(results.totals.cost.total, 4);
  });

  test("a maker's pump upstream resizes all that follows", () => {
    const { of, pipe } = read(chain(9369, { curve: [[0.09, 25]] }));
    const { greatestFlow } = of('S').pumping.main;
    expect(greatestFlow).toBeGreaterThan(0.08);
    expect([pipe('B>T').finalFlow, of('T').inflows.peak]).toEqual(near([greatestFlow, greatestFlow]));
    expect(pipe('C>OUT').finalFlow).toEqual(near(of('T').flow));
  });

  test("a station that fills a tank pumps the town's peak day in its hours", () => {
    const { station, failures } = read(
      network(
        { S: lift(0, 100), T: [600, 0, 150, { kind: 'tank' }], A: [900, 0, 120, { population: 4800 }] },
        { 'S>T': MAIN, 'T>A': {} },
        { water: true, settings: { pumping: { hours_day: 12 } } },
      ),
    );
    expect([station.flow, station.pumping.main.head.lift, failures]).toEqual([
      ...near([0.01 * 1.3 * 2, 53]),
      [],
    ]);
  });

  test('a main drawn as several links is one line', () => {
    const { station, failures } = read(
      network(
        { S: lift(0, 100, GALAGARZA), A: [250, 0, 104], OUT: [500, 0, 108] },
        { 'S>A': MAIN, 'A>OUT': MAIN },
      ),
    );
    expect([station.pumping.main.head, failures]).toMatchObject([
      { total: near(alone(GALAGARZA).station.pumping.main.head.total) },
      [],
    ]);
  });

  const S = lift(0, 100, GALAGARZA);
  test.each([
    ['no_inflow', { S: lift(0, 100), OUT: [99, 0, 105] }, { 'S>OUT': MAIN }],
    ['inflows_disagree', { S: lift(0, 100, inflows(9, 3)), OUT: [99, 0, 105] }, { 'S>OUT': MAIN }],
    ['no_force_main', { S }, {}],
    ['no_outfall', { S, A: [99, 0, 105] }, { 'S>A': MAIN }],
    ['cycle', { S, T: lift(99, 105) }, { 'S>T': MAIN, 'T>S': MAIN }],
    ['missing_ground', { S: lift(0, undefined, GALAGARZA), OUT: [99, 0] }, { 'S>OUT': MAIN }],
    [
      'main_joined',
      { S, T: lift(9, 100, GALAGARZA), A: [99, 9, 105], OUT: [200, 0, 106] },
      { 'S>A': MAIN, 'T>A': MAIN, 'A>OUT': MAIN },
    ],
    ['wrong_node', { A: [-50, 0, 101], S, T: [99, 0, 120, { kind: 'tank' }] }, { 'A>S': {}, 'S>T': MAIN }],
    [
      'pump_too_weak',
      { S: lift(0, 100, { ...GALAGARZA, curve: [[0.05, 10]] }), OUT: [99, 0, 130] },
      { 'S>OUT': MAIN },
    ],
    [
      'pump_too_small',
      { S: lift(0, 100, { ...GALAGARZA, curve: [[0.02, 14]] }), OUT: [99, 0, 105] },
      { 'S>OUT': MAIN },
    ],
    [
      'missing_curve',
      {
        S: lift(0, 100, {
          ...GALAGARZA,
          curve: [
            [0, 9],
            [0.02, 14],
          ],
        }),
        OUT: [99, 0, 105],
      },
      { 'S>OUT': MAIN },
    ],
    [
      'cavitation',
      { S: lift(0, 4250, { ...GALAGARZA, npshRequired: 7 }), OUT: [99, 0, 4255] },
      { 'S>OUT': MAIN },
    ],
    [
      'min_standby',
      { S: lift(0, 100, { ...GALAGARZA, standbyPumps: 0 }), OUT: [99, 0, 105] },
      { 'S>OUT': MAIN },
    ],
    [
      'max_starts',
      { S: lift(0, 100, { ...GALAGARZA, ...locked({ wellVolume: 1.5 }) }), OUT: [99, 0, 105] },
      { 'S>OUT': MAIN },
    ],
    ['min_main_velocity', { S, OUT: [99, 0, 105] }, { 'S>OUT': { ...MAIN, existing: true, diameter: 0.5 } }],
    ['max_main_velocity', { S, OUT: [99, 0, 105] }, { 'S>OUT': { ...MAIN, existing: true, diameter: 0.12 } }],
    ['surge_class', { S, OUT: [999, 0, 900] }, { 'S>OUT': MAIN }],
  ])('%s is a failure, and no result is NaN', (rule, nodes, links) => {
    const { failures, results } = read(network(nodes, links));
    expect(failures.map((one) => one.rule)).toContain(rule);
    JSON.stringify(
      [[...results.stations], [...results.pumped], results.findings, results.totals],
      (name, value) => {
        expect(value, name).not.toBeNaN();
        return value;
      },
    );
  });

  test('an existing pipe of no stated class is not taken to hold', () => {
    expect(alone(GALAGARZA, { existing: true, nominal: '250', material: 'PVC' }).rules('S>OUT')).toContain(
      'class_unknown',
    );
  });

  test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12])(
    'seed %i: the design holds everywhere, and checks the same from its files',
    async (seed) => {
      const random = seeded(seed);
      const lowest = 1 + random() * 30;
      const rise = random() * 0.06;
      const ground = (x) => 100 + rise * x + 12 * Math.sin(x / (90 + 10 * seed));
      const project = network(
        {
          S: lift(0, undefined, inflows(lowest, lowest * (1 + random() * 9))),
          OUT: [600 + random() * 1800, 0],
        },
        { 'S>OUT': MAIN },
        { terrain: terrain(ground, { cell: 30 }) },
      );
      const { station, failures, results } = read(project);
      const { route, main } = station.pumping;
      expect(failures).toEqual([]);
      route.chainages.forEach((at, i) => {
        const { pipe } = main.segments.find(({ to }) => at <= to);
        expect(main.grades[i] - route.levels[i]).toBeGreaterThanOrEqual(0);
        expect(main.grades[i] - route.levels[i] + main.surge).toBeLessThanOrEqual(pipe.rating);
      });
      const written = await importFiles([{ name: 'out.geojson', bytes: writeGeoJson(project, results) }]);
      const stored = readProjectFile({
        name: 'p',
        bytes: writeProjectFile({ ...written.project, terrain: project.terrain }),
      });
      const checked = read({ ...stored, mode: 'check' });
      expect([
        checked.failures,
        checked.station.pumping.main.head.total,
        checked.results.totals.cost.total,
      ]).toEqual([[], expect.closeTo(main.head.total, 3), expect.closeTo(results.totals.cost.total, 0)]);
    },
  );
});

describe('an output that is edited and read again', () => {
  const first = alone(GALAGARZA, {}, {}, [1000, 50]);
  async function edited(id, change, mode = 'design') {
    const file = JSON.parse(new TextDecoder().decode(writeGeoJson(first.project, first.results)));
    Object.assign(file.features.find(({ properties }) => properties.id === id).properties, change);
    return read({ ...(await importFiles([textFile('out.geojson', file)])).project, mode });
  }
  const pipes = ({ main }) => main('S>OUT').segments.map(({ pipe }) => pipe);

  test('a locked nominal size beats the old bore, and gets its own classes', async () => {
    expect(pipes(first).length).toBeGreaterThan(1);
    for (const { diameter } of pipes(await edited('S>OUT', { nominal: '160', locked: ['nominal'] })))
      expect(diameter).toBeLessThan(0.16);
    expect(alone(GALAGARZA, { nominal: '200', locked: ['nominal'] }).failures).toEqual([]);
  });

  test('a new material or bore beats the old classes', async () => {
    const weak = await edited('S>OUT', { material: 'PVC PN 7.5' }, 'check');
    expect(weak.rules('S>OUT')).toContain('surge_class');
    expect(pipes(await edited('S>OUT', { diameter_mm: 200, locked: ['diameter_mm'] }))).toMatchObject([
      { diameter: 0.2 },
    ]);
  });

  test("an existing station's pump and well are facts", async () => {
    const built = await edited('S', { existing: true, pump_flow_lps: 30, wet_well_m3: 19.84 }, 'check');
    expect(built.rules('S')).toEqual(['pump_too_small', 'max_retention']);
  });
});

test('what is typed is used, or said to be overruled', () => {
  expect(alone(GALAGARZA, { invertDown: 125 }).station.pumping.route.outlet).toBe(125);
  expect(alone(GALAGARZA, { material: 'HDPE', locked: ['material'] }).main('S>OUT').size.material).toMatch(
    /^PE100/,
  );
  expect(alone({ inflow: 0.02, inflowPeak: 0.01 }).findings('S')).toMatchObject([
    { rule: 'flow_overruled', value: 0.02 },
  ]);
  expect(alone({ ...GALAGARZA, curve: [[0.08, 20]], ...locked({ pumpFlow: 0.045 }) }).rules('S')).toContain(
    'flow_overruled',
  );
  const brief = alone({ ...GALAGARZA, inflowMean: 0.01627 }, {}, { settings: { pumping: { hours_day: 2 } } });
  expect(brief.station.pumping.hours).toEqual(near((24 * 16.27) / 53.8));
  const joined = network(
    { S: lift(0, 100, GALAGARZA), A: [250, 0, 104], OUT: [500, 0, 108] },
    { 'S>A': MAIN, 'A>OUT': { ...MAIN, inflow: 0.03 } },
  );
  expect(read(joined).rules('S')).toContain('main_joined');
});
