import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { designProject } from '../../src/design/design-project';
import { ends, feature, file, imported, line, lines, point, read, runs } from '../support/features';
import { at, byId, reading, seeded, terrain } from '../support/networks';
import { EMPTY_PROJECT } from '../../src/model/project';

const outfall = (where) => point(where, { id: 'OUT', kind: 'outfall' });

describe('joining', () => {
  test('a tee is split, with its invert and its share of people, and a crossing is not', async () => {
    const main = line([0, 100], { id: 'M', invert_up_m: 10, invert_down_m: 8, population: 40 });
    const { project, said } = await imported(
      file([
        main,
        line([
          [25, 30],
          [25, 0.04],
        ]),
        line([
          [60, 30],
          [60, -30],
        ]),
      ]),
    );
    expect(runs(project)).toEqual(['0,0>25,0', '25,0>100,0', '25,30>25,0', '60,30>60,-30']);
    expect(byId(project, 'M')).toMatchObject({
      invertDown: expect.closeTo(9.5, 3),
      population: expect.closeTo(10, 2),
    });
    expect(byId(project, 'M.2')).toMatchObject({ invertUp: expect.closeTo(9.5, 3), invertDown: 8 });
    expect(said).toContain('Split pipes at 1 node');
  });

  test('lines that share a vertex where they cross are not joined', async () => {
    expect(runs(await read([line([0, 50, 100]), line([[50, 30], 50, [50, -30]])]))).toHaveLength(2);
  });

  test('one polyline is cut at its manholes, which give their floors, and keeps its bends', async () => {
    const manholes = [0, 40, [80, 30]].map((where, i) =>
      point(where, { buzon: 'ABC'[i], cota_tapa: 20, prof: 1 + i * i }),
    );
    const { project, links } = await imported(file([...manholes, line([0, 40, 80, [80, 30]])]));
    expect(ends(project)).toEqual(['A>B', 'B>C']);
    expect(links).toMatchObject([
      { invertUp: 19, invertDown: 18, bends: [] },
      { invertUp: 18, invertDown: 15, bends: [at(80, 0)] },
    ]);
  });

  test('a pipe that names its ends passes under a manhole with its own outlet', async () => {
    const features = [
      line([0, 100], { desde: 'A', hasta: 'B' }),
      line([[50, 30], 50], { desde: 'C', hasta: 'D' }),
      line([50, [50, -30]], { desde: 'D', hasta: 'E' }),
    ];
    expect(ends(await read(features))).toEqual(['A>B', 'C>D', 'D>E']);
  });

  test('a new branch joins a pipe of the open project', async () => {
    const { project } = await imported(file([line([[30, 40], 30])]), {}, await read([line([0, 100])]));
    expect(runs(project)).toEqual(['0,0>30,0', '30,0>100,0', '30,40>30,0']);
  });

  test('a near miss is reported, and a wider tolerance joins it', async () => {
    const gap = file([line([0, 50]), line([50.6, 100])]);
    expect((await imported(gap)).said).toMatch(/2 loose ends lie near.*--tolerance.*0\.60 m/);
    expect((await imported(gap, { tolerance: 1 })).nodes).toHaveLength(3);
  });

  test('a pipe shorter than the tolerance keeps two ends', async () => {
    const { project } = await imported(file([line([0, 50]), line([50, 51]), line([51, 90])]), {
      tolerance: 2,
    });
    expect(runs(project)).toEqual(['0,0>50,0', '50,0>51,0', '51,0>90,0']);
  });

  test('a closed ring of water main is a loop', async () => {
    const { links, nodes } = await imported(file([line([0, 50, [50, 50], [0, 50], 0])]), {
      network: 'water',
    });
    expect([links.length, nodes.length]).toEqual([2, 2]);
  });

  test('zero-length and doubled pipes are left out and named; twin barrels stay', async () => {
    const features = [
      line([0, 50], { id: 'a' }),
      line([50, 0], { id: 'b' }),
      line([50, 50], { id: 'c' }),
      line([50, 90], { id: 'd', dn: 200 }),
      line([50, 90], { id: 'e', dn: 300 }),
    ];
    const { links, said } = await imported(file(features));
    expect(links.map(({ id }) => id)).toEqual(['a', 'd', 'e']);
    expect(said).toMatch(/1 zero-length pipe: c[^]*1 doubled pipe: b[^]*was kept: e/);
  });

  test('parts that touch are one pipe, in any order; parts apart share their people', async () => {
    const { project, links } = await imported(
      file([
        lines(
          [
            [30, 60],
            [30, 0],
          ],
          { id: 'one' },
        ),
        lines(
          [
            [
              [0, 9],
              [30, 9],
            ],
            [
              [50, 9],
              [60, 9],
            ],
          ],
          { id: 'two', population: 40 },
        ),
      ]),
    );
    expect(runs(project)).toEqual(['0,0>60,0', '0,9>30,9', '50,9>60,9']);
    expect(links.map(({ population }) => population)).toEqual([
      undefined,
      expect.closeTo(30, 3),
      expect.closeTo(10, 3),
    ]);
  });

  test('each point of a MultiPoint is a node', async () => {
    const { nodes } = await imported(
      file([feature('MultiPoint', [at(0, 0), at(50, 0)], { id: 'P' }), line([0, 50])]),
    );
    expect(nodes.map(({ id }) => id)).toEqual(['P', 'P_2']);
  });

  test('ids match whatever their case, spaces or number format, and exactly where they can', async () => {
    const nodes = ['BZ 1', 7, 'x', 'X'].map((id, i) => point(i * 10, { id }));
    const pipes = [
      ['bz1', '007'],
      ['7.0', 'X'],
    ].map(([desde, hasta]) => ({ properties: { desde, hasta }, geometry: null }));
    const { project } = await imported([
      file(nodes),
      file(
        [
          ...pipes,
          line([
            [0, 9],
            [9, 9],
          ]),
        ],
        {},
        'tramos.json',
      ),
    ]);
    expect(ends(project).slice(0, 2)).toEqual(['BZ 1>7', '7>X_2']);
  });
});

describe('direction', () => {
  test('a pipe that rises as drawn follows its inverts', async () => {
    const { project, links } = await imported(file([line([0, 50], { cf_ini: 8, cf_fin: 9 })]));
    expect([runs(project), links[0].invertUp, links[0].invertDown]).toEqual([['50,0>0,0'], 9, 8]);
  });

  test('a rising pipe that is the only way to the outfall stays, and fails its check', async () => {
    const levels = (up, down) => ({ invert_up_m: up, invert_down_m: down, diameter_mm: 200 });
    const project = await read([
      outfall(100),
      line([0, 50], levels(9, 8)),
      line([50, 100], { id: 'T', ...levels(8, 8.2) }),
    ]);
    expect(reading(project, designProject({ ...project, mode: 'check' })).rules('T')).toContain(
      'adverse_slope',
    );
  });

  test('a line drawn backwards keeps its upstream and downstream inverts', async () => {
    const { project, links } = await imported(
      file([outfall(50), line([50, 0], { UpstreamInvert: 9, DownstreamInvert: 8 })]),
    );
    expect([runs(project), links[0].invertUp]).toEqual([['0,0>50,0'], 9]);
  });

  test("with no outfall, a line drawn backwards is known by its neighbours' inverts", async () => {
    const chain = [
      [0, 50],
      [100, 50],
      [100, 150],
    ].map((xs, i) => line(xs, { CF_INI: 99 - i, CF_FIN: 98 - i }));
    expect(runs(await read(chain))).toEqual(['0,0>50,0', '100,0>150,0', '50,0>100,0']);
  });

  test('with no outfall, lines drawn any way drain to the lowest end', async () => {
    const base = { ...EMPTY_PROJECT, terrain: terrain((x) => 50 - x / 50) };
    const { project } = await imported(file([line([50, 0]), line([50, 100]), line([150, 100])]), {}, base);
    expect(runs(project)).toEqual(['0,0>50,0', '100,0>150,0', '50,0>100,0']);
  });

  test('any tree, shuffled and drawn any way round, drains to its outfall', () =>
    fc.assert(
      fc.asyncProperty(fc.integer({ min: 1, max: 1e6 }), async (seed) => {
        const random = seeded(seed);
        const pipes = Array.from({ length: 24 }, (_, i) => {
          const x = (i + 1) % 5;
          const y = Math.floor((i + 1) / 5);
          return [[x, y], x && (!y || random() < 0.5) ? [x - 1, y] : [x, y - 1]].map((place) =>
            place.map((step) => step * 40),
          );
        });
        const drawn = pipes
          .map((pipe) => line(random() < 0.5 ? pipe : pipe.toReversed()))
          .sort(() => random() - 0.5);
        expect(runs(await read([outfall(0), ...drawn]))).toEqual(pipes.map((pipe) => pipe.join('>')).sort());
      }),
      { numRuns: 25 },
    ));

  test('force mains are known by their type, or by leaving a station', async () => {
    const features = [
      point(50, { kind: 'lift_station' }),
      point(200, { kind: 'manhole' }),
      outfall(250),
      ...[
        [0, 50],
        [120, 50],
        [120, 200],
        [200, 250],
      ].map((xs) => line(xs)),
    ];
    const { project, links } = await imported([
      file(features),
      file(
        [
          line(
            [
              [0, 90],
              [90, 90],
            ],
            { TIPO: 'Impulsión' },
          ),
        ],
        {},
        'b.json',
      ),
    ]);
    expect(links.map(({ kind }) => kind)).toEqual([
      'sewer',
      'force_main',
      'force_main',
      'sewer',
      'force_main',
    ]);
    expect(runs(project)).toContain('50,0>120,0');
  });
});

describe('Z coordinates', () => {
  const sloping = file([
    line([
      [50, 0, 8],
      [0, 0, 9],
    ]),
  ]);

  test('are asked about, and not used until then', async () => {
    const { links, nodes, said } = await imported(sloping);
    expect([links[0].invertUp, nodes[0].ground]).toEqual([undefined, undefined]);
    expect(said).toContain('ground or invert (--heights');
  });

  test('as inverts, they direct the pipe', async () => {
    const { project, links } = await imported(sloping, { heights: 'invert' });
    expect([runs(project), links[0].invertUp, links[0].invertDown]).toEqual([['0,0>50,0'], 9, 8]);
  });

  test('as ground, they level its nodes', async () => {
    expect((await imported(sloping, { heights: 'ground' })).nodes.map(({ ground }) => ground)).toEqual([
      8, 9,
    ]);
  });
});

test('a section that is not round is kept, passes its flow on, and is not designed', async () => {
  const nodes = [0, 50, 100].map((x) => point(x, { ground_m: 20 - x / 50, inflow_lps: x ? 0 : 7 }));
  const project = await read([
    ...nodes,
    line([0, 50], { id: 'egg', forma: 'Ovoide', dn: 900 }),
    line([50, 100], { id: 'round' }),
  ]);
  const { pipe, rules } = reading(project, designProject(project));
  expect([byId(project, 'egg').specialSection, rules('egg'), pipe('egg').laid]).toEqual([
    'Ovoide 900',
    ['not_designed'],
    undefined,
  ]);
  expect(pipe('round').finalFlow).toBeCloseTo(0.007, 9);
});
