import { lengthOf } from '../../src/geo/plane';
import { writeGeoJson } from '../../src/formats/geojson/write';
import { importFiles } from '../../src/formats/import/import-files';
import { describe, expect, test } from 'vitest';
import { designProject } from '../../src/design/design-project';
import { liftFor } from '../../src/design/layout/lift';
import { blocksOf } from '../../src/design/layout/streets';
import { layoutRemarks } from '../../src/formats/layout-remarks';
import { distance } from '../../src/geo/length';
import { PathIndex } from '../../src/geo/path-index';
import { loadEngine } from '../../src/hydraulics/epanet/engine';
import { applyPatch } from '../../src/model/change';
import { networkOf } from '../../src/model/network';
import { EMPTY_PROJECT } from '../../src/model/project';
import { at, byId, network, seeded, terrain } from '../support/networks';
import { GROUNDS, laidOut, streetGrid, streets } from '../support/streets';

const QUICK = { effort: 0.1 };
const CORNER = { ...QUICK, outfalls: [at(0, 0)] };
const ofKind = ({ project }, kind) => [...project.elements.values()].filter((one) => one.kind === kind);
const rules = ({ results }, severity) => [
  ...new Set(
    results.findings.filter((one) => !severity || one.severity === severity).map(({ rule }) => rule),
  ),
];
const said = (before, proposal) =>
  Object.fromEntries(
    layoutRemarks(before, proposal).map(({ message, targets }) => [
      message.key,
      { ...message.params, targets },
    ]),
  );
const town = (lines, level, rest = {}) => ({
  ...EMPTY_PROJECT,
  backdrop: streets(...lines),
  terrain: terrain(level, { size: 150, cell: 10 }),
  settings: { demand: { population_final: 2000 } },
  ...rest,
});
const falling = (x, y) => 50 + 0.02 * x + 0.01 * y;
const house = (key, x, y) => [
  key,
  { key, id: `H${key}`, kind: 'building', population: 5, shape: { point: at(x, y) } },
];

/** Follows the arrows, without the engine's help. */
function expectAllToDrain({ project }) {
  const net = networkOf(project);
  for (const link of net.links.filter(({ kind }) => kind !== 'water')) {
    let node = net.node(link.to);
    for (let steps = 0; node.kind !== 'outfall'; steps++) {
      const carriers = net.linksOutOf(node.key).filter(({ startsDry }) => !startsDry);
      expect(carriers).toHaveLength(1);
      expect(steps).toBeLessThan(net.links.length);
      node = net.node(carriers[0].to);
    }
  }
}

describe('streets become blocks', () => {
  const lengths = (lines, gap = 5) =>
    blocksOf(lines, [], gap)
      .map(({ path }) => Math.round(lengthOf(path)))
      .sort((a, b) => a - b);
  const MAIN = [
    [0, 0],
    [100, 0],
  ];
  test.each([
    [
      'a crossing with no vertex',
      [
        [40, -30],
        [40, 50],
      ],
      [30, 40, 50, 60],
    ],
    [
      'a tee that stops short',
      [
        [40, 3],
        [40, 50],
      ],
      [40, 50, 60],
    ],
    [
      'a tee that overshoots',
      [
        [40, -3],
        [40, 50],
      ],
      [40, 50, 60],
    ],
    [
      'a gap too wide',
      [
        [40, 8],
        [40, 50],
      ],
      [42, 100],
    ],
    [
      'a street in two pieces',
      [
        [103, 0],
        [150, 0],
      ],
      [150],
    ],
    [
      'a street drawn twice',
      [
        [100, 0.2],
        [30, 0.1],
        [0, 0],
      ],
      [100],
    ],
    [
      'an overlap',
      [
        [70, 0],
        [160, 0],
      ],
      [160],
    ],
    [
      'a line of no length',
      [
        [9, 9],
        [9, 9],
      ],
      [100],
    ],
  ])('%s', (_, other, expected) => expect(lengths([MAIN, other])).toEqual(expected));

  test('a gap closes where two streets share an end, and where a street hooks back to itself', () => {
    expect(
      lengths([
        MAIN,
        [
          [20, 43],
          [50, 3],
        ],
        [
          [50, 3],
          [80, 43],
        ],
      ]),
    ).toHaveLength(4);
    expect(lengths([[...MAIN, [100, 50], [40, 50], [40, 3]]])).toEqual([40, 220]);
  });
});

describe('sewers', () => {
  test('a straight street gets the fewest manholes, evenly spaced', () => {
    const { results } = laidOut(
      town(
        [
          [
            [0, 0],
            [250, 0],
          ],
        ],
        falling,
      ),
      CORNER,
    );
    expect([...results.sewers.values()].map(({ length }) => Math.round(length))).toEqual([
      50, 50, 50, 50, 50,
    ]);
  });

  test('a gentle curve gets no more manholes than a straight, and a corner gets one', () => {
    const arc = Array.from({ length: 60 }, (_, i) => [
      600 * Math.sin(i / 125),
      600 - 600 * Math.cos(i / 125),
    ]);
    expect(laidOut(town([arc], falling), CORNER).results.sewers.size).toBe(Math.ceil((600 * 59) / 125 / 60));
    const bent = laidOut(
      town(
        [
          [
            [0, 0],
            [25, 0],
            [25, 25],
          ],
        ],
        falling,
      ),
      CORNER,
    );
    expect(
      ofKind(bent, 'manhole').filter(({ position }) => distance(position, at(25, 0)) < 0.01),
    ).toHaveLength(1);
  });

  test.each(Object.keys(GROUNDS))(
    'a %s grid drains whole, passes, and costs no more than by shortest paths',
    (name) => {
      const given = streetGrid(6, GROUNDS[name]);
      const proposal = laidOut(given, CORNER);
      expectAllToDrain(proposal);
      expect(rules(proposal, 'fail')).toEqual([]);
      expect(proposal.results.totals.length).toBeCloseTo(2 * 7 * 600, 0);
      expect(proposal.results.totals.finalFlow).toBeGreaterThanOrEqual(
        (1800 * 180 * 1.8 * 0.8) / 86_400_000 - 1e-9,
      );
      expect(designProject(proposal.project).totals.cost.total).toBeLessThanOrEqual(
        laidOut(given, { ...CORNER, effort: 0 }).results.totals.cost.total,
      );
      expect([...laidOut(given, CORNER).project.elements]).toEqual([...proposal.project.elements]);
    },
  );

  test.each([1, 2, 3, 4, 5, 6, 7, 8])(
    'random streets on random hills (%i): each is served or listed, and nothing fails',
    (seed) => {
      const random = seeded(seed);
      const lines = Array.from({ length: 9 }, () =>
        Array.from({ length: 2 + Math.floor(random() * 3) }, () => [random() * 700, random() * 700]),
      );
      const a = 80 + random() * 150;
      const b = 80 + random() * 150;
      const code = ['pe', 'br', 'co', 'us'][seed % 4];
      const given = town(lines, (x, y) => 60 + 6 * Math.sin(x / a) * Math.cos(y / b), {
        settings: { code, demand: { population_final: 3000 } },
      });
      const proposal = laidOut(given, { ...QUICK, outfalls: [at(...lines[0][0])] });
      expectAllToDrain(proposal);
      expect(rules(proposal, 'fail')).toEqual([]);
      const net = networkOf(proposal.project);
      const paths = [
        ...ofKind(proposal, 'sewer').map((link) => net.path(link)),
        ...proposal.unreached.sewer.streets.map(({ ends }) => ends.map(({ position }) => position)),
      ];
      const index = new PathIndex(paths, (path) => path);
      for (const [[x0, y0], [x1, y1]] of lines)
        expect(index.nearest(at((x0 + x1) / 2, (y0 + y1) / 2)).gap).toBeLessThan(6);
    },
  );

  test('an escarpment gets manholes at its crest and toe', () => {
    const given = {
      ...town(
        [
          [
            [0, 0],
            [300, 0],
          ],
        ],
        falling,
      ),
      terrain: terrain((x) => 50 + 0.01 * x + (x > 148 ? 15 : 0)),
    };
    expect(rules(laidOut(given, CORNER), 'fail')).toEqual([]);
  });

  test('an outfall passes a stray scrap of street, and spans a small hole in the terrain', () => {
    const given = town(
      [
        [
          [0, 0],
          [600, 0],
        ],
        [
          [-35, 10],
          [-35, 20],
        ],
      ],
      (x, y) => (Math.abs(x - 60) < 4 ? NaN : falling(x, y)),
    );
    const proposal = laidOut(given, { ...QUICK, outfalls: [at(-40, 0)] });
    expect([ofKind(proposal, 'outfall').length, Math.round(proposal.results.totals.length)]).toEqual([
      1, 640,
    ]);
  });

  test('below stations in series, a check of the written design finds the same flows', async () => {
    const given = streetGrid(3, GROUNDS.flat, {
      settings: { demand: { population_final: 2000 }, sewer: { max_depth_m: 1.7 } },
    });
    const { project, results } = laidOut(given, { ...CORNER, effort: 0 });
    const read = (await importFiles([{ name: 'a.geojson', bytes: writeGeoJson(project, results) }])).project;
    const flows = ({ sewers }) => [...sewers.values()].map(({ initialFlow }) => initialFlow.toFixed(6));
    expect(results.stations.size).toBeGreaterThan(3);
    expect(flows(designProject({ ...read, mode: 'check' }))).toEqual(flows(results));
  });

  const overRidge = (height) =>
    town(
      [
        [
          [0, 0],
          [900, 0],
        ],
      ],
      (x) => 50 + 0.012 * x + height * Math.exp(-(((x - 400) / 70) ** 2)),
    );

  test('a low ridge is dug through, and a high one pumped over from the hollow behind it', () => {
    expect(ofKind(laidOut(overRidge(2.5), CORNER), 'lift_station')).toEqual([]);
    const proposal = laidOut(overRidge(12), CORNER);
    const [station, ...others] = ofKind(proposal, 'lift_station');
    expect(others).toEqual([]);
    expect(distance(station.position, at(540, 0))).toBeLessThan(90);
    expect(
      distance(networkOf(proposal.project).node(ofKind(proposal, 'force_main')[0].to).position, at(400, 0)),
    ).toBeLessThan(70);
    expect(rules(proposal, 'fail')).toEqual([]);
  });

  test('with no depth limit, price alone chooses between a trench and a station', () => {
    const given = {
      ...overRidge(14),
      settings: { demand: { population_final: 2000 }, sewer: { max_depth_m: null } },
    };
    const stations = (stationAllowance) =>
      ofKind(laidOut(given, { ...CORNER, stationAllowance }), 'lift_station').length;
    expect([stations(0), stations(1e6)]).toEqual([1, 0]);
  });

  test('a station with few or no people says what it rests on', () => {
    const proposal = laidOut({ ...overRidge(12), settings: {} }, CORNER);
    expect(rules(proposal, 'fail')).toEqual([]);
    expect(rules(proposal)).toEqual(expect.arrayContaining(['minimum_inflow', 'timed_start']));
    expect([...proposal.results.stations.values()][0].inflows.peak).toBe(0.0015);
  });

  test('each side of a ridge takes its own outfall', () => {
    const proposal = laidOut(
      town(
        [
          [
            [0, 0],
            [600, 0],
          ],
        ],
        (x) => 70 - 0.04 * Math.abs(x - 300),
      ),
      { ...QUICK, outfalls: [at(0, 0), at(600, 0)] },
    );
    expect(
      ofKind(proposal, 'outfall').map(({ key }) => networkOf(proposal.project).linksInto(key).length),
    ).toEqual([1, 1]);
    expect(proposal.results.totals.greatestDepth).toBeLessThan(1.3);
  });

  test('with no outfall, one is suggested at the foot of each district', () => {
    const given = town(
      [
        [
          [100, 0],
          [300, 0],
        ],
        [
          [400, 200],
          [600, 200],
        ],
      ],
      falling,
    );
    const proposal = laidOut(given, QUICK);
    expect(
      ofKind(proposal, 'outfall').map(({ position }, i) =>
        Math.round(distance(position, [at(100, 0), at(400, 200)][i])),
      ),
    ).toEqual([0, 0]);
    expect(said(given, proposal)['layout.suggested.outfall'].count).toBe(2);
  });

  test('only the streets that reach buildings are served, and what is left out is listed', () => {
    const lines = [
      [
        [0, 0],
        [600, 0],
      ],
      [
        [120, 0],
        [120, 300],
      ],
      [
        [0, 600],
        [120, 600],
      ],
      [
        [600, 0],
        [2000, 0],
      ],
    ];
    const given = town(lines, falling, {
      elements: new Map([house(1, 130, 290), house(2, 500, 400), house(3, 30, 610)]),
      settings: {},
    });
    expect(
      laidOut({ ...given, settings: { demand: { population_final: 900 } } }, CORNER).results.totals.length,
    ).toBeGreaterThan(1500);
    const proposal = laidOut(given, CORNER);
    expect(proposal.results.totals.length).toBeCloseTo(420, 0);
    const remarks = said(given, proposal);
    expect([remarks['layout.far'].targets, remarks['layout.unreachedLoads'].targets]).toEqual([[2], [3]]);
    expect(remarks['layout.offTerrain'].length).toBeGreaterThan(600);
    const whole = laidOut(given, { ...CORNER, everyStreet: true });
    expect(said(given, whole)['layout.unreached.sewer'].length).toBe(120);
    expect(whole.results.totals.length + remarks['layout.offTerrain'].length).toBeCloseTo(2300, -1);
  });

  test('new sewers join those that exist, from above, and do not double them', () => {
    const built = { existing: true, diameter: 0.2 };
    const old = network(
      { A: [100, 2, undefined, { existing: true }], B: [50, 2, undefined, { existing: true }], OUT: [0, 2] },
      {
        'A>B': { ...built, invertUp: 50.3, invertDown: 49.3 },
        'B>OUT': { ...built, invertUp: 49.3, invertDown: 48.3 },
      },
    );
    const proposal = laidOut(
      town(
        [
          [
            [0, 0],
            [220, 0],
          ],
          [
            [75, 0],
            [75, 120],
          ],
        ],
        falling,
        { elements: old.elements },
      ),
      QUICK,
    );
    expectAllToDrain(proposal);
    expect(rules(proposal, 'fail')).toEqual([]);
    expect(proposal.results.totals.length - 100).toBeCloseTo(238, 0);
    expect(ofKind(proposal, 'sewer').filter(({ existing }) => existing)).toHaveLength(3);
    expect(laidOut(proposal.project, QUICK).obstacle).toBe('nothing');
  });

  test.each([
    ['noStreets', EMPTY_PROJECT, {}],
    [
      'noTerrain',
      {
        ...EMPTY_PROJECT,
        backdrop: streets([
          [0, 0],
          [90, 0],
        ]),
      },
      {},
    ],
    ['endTooFar', streetGrid(1, falling), { outfalls: [at(90_000, 0)] }],
    ['endOffTerrain', streetGrid(1, falling), { outfalls: [at(900, 0)] }],
  ])('refuses with %s', (obstacle, project, options) =>
    expect(laidOut(project, options).obstacle).toBe(obstacle),
  );
});

describe('water', () => {
  test('two tanks of one district stand at one level', async () => {
    const proposal = laidOut(
      streetGrid(3, falling),
      { sewers: false, water: true, tanks: [at(310, 310), at(-10, -10)] },
      await loadEngine(),
    );
    const [a, b] = ofKind(proposal, 'tank').map(({ key }) =>
      proposal.results.water.states.main.nodes.get(key),
    );
    expect(a.head).toBeCloseTo(b.head, 3);
    expect(Math.max(a.demand, b.demand)).toBeLessThan(0);
  });

  test.each(['pe', 'br', 'co', 'us'])(
    'under %s, mains loop beside the sewers and keep every rule',
    async (code) => {
      const given = streetGrid(5, GROUNDS.sloping);
      const proposal = laidOut(
        { ...given, settings: { ...given.settings, code } },
        { ...CORNER, water: true, tanks: [at(520, 530)] },
        await loadEngine(),
      );
      expect(rules(proposal, 'fail')).toEqual([]);
      expect(rules(proposal).filter((rule) => /clearance|crossing|spacing|no_valves/.test(rule))).toEqual([]);
      const [mains, junctions] = ['water', 'junction'].map((kind) => ofKind(proposal, kind));
      expect(mains.length - junctions.length).toBe(25);
      expect(junctions.some(({ hydrant }) => hydrant)).toBe(code === 'pe');
    },
  );
});

describe('a station for a sewer that lies too deep', () => {
  function cured(levels, last = 'OUT') {
    const names = levels.map((_, i) => (i === levels.length - 1 ? last : `M${i}`));
    let project = network(
      Object.fromEntries(names.map((name, i) => [name, [i * 60, 0, levels[i]]])),
      Object.fromEntries(names.slice(1).map((name, i) => [`${names[i]}>${name}`, {}])),
      { settings: { demand: { population_final: 6000 } } },
    );
    const before = designProject(project);
    const deep = before.findings.findLast(({ rule }) => rule === 'max_depth');
    project = applyPatch(project, liftFor(project, before, deep.element).after);
    const proposal = { project, results: designProject(project) };
    expectAllToDrain(proposal);
    expect(rules(proposal, 'fail').filter((rule) => rule !== 'max_retention')).toEqual([]);
    expect(proposal.results.totals.finalPopulation).toBe(6000);
    return { project, station: ofKind(proposal, 'lift_station')[0], main: ofKind(proposal, 'force_main')[0] };
  }

  test('stands in the hollow and pumps to the summit', () => {
    const { project, station, main } = cured([104, 102, 100, 103, 106, 109, 105, 101]);
    expect([station.position, main.to]).toEqual([at(120, 0), byId(project, 'M5').key]);
  });
  test('pumps to an outfall on a hill', () => {
    const { project, main } = cured([104, 102, 100, 104, 108]);
    expect(main.to).toBe(byId(project, 'OUT').key);
  });
  test('lifts in place on a plain', () => {
    const { project, station, main } = cured(Array(45).fill(100));
    expect(distance(station.position, project.elements.get(main.to).position)).toBeCloseTo(6, 1);
  });
});
