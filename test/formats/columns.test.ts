import { describe, expect, test } from 'vitest';
import { searchCrs, LISTED_CRS } from '../../src/geo/crs-list';
import { findCrs } from '../../src/geo/crs-lookup';
import { distance } from '../../src/geo/length';
import { feature, file, imported, line, point } from '../support/features';
import { at, ORIGIN, textFile, ZONE } from '../support/networks';
import { refusal } from '../support/refusal';

const pipes = (column, values, rest) =>
  file(
    values.map((value, i) =>
      line(
        [
          [0, i * 9],
          [50, i * 9],
        ],
        { [column]: value, ...rest },
      ),
    ),
  );
const points = (column, values) => file(values.map((value, i) => point(i * 9, { [column]: value })));
const millimetres = ({ links }) => links.map(({ diameter }) => diameter && Math.round(diameter * 1e4) / 10);

describe('columns are guessed', () => {
  test.each([
    [{ 'Cota de Tapa (msnm)': 12, 'Cota de Fondo': 10 }],
    [{ COTA_TERRENO: 12, PROFUNDIDAD: 2 }],
    [{ 'Cota do tampão': 12, Profundidade: 2 }],
    [{ RIMELEV: 12, INVERTELEV: 10 }],
    [{ 'Elevation (Invert) (m)': 10, 'Elevation (Rim) (m)': 12 }],
    [{ RIM: 12, 'INV IN': 10.1, 'INV OUT': 10 }],
    [{ top_elev: 12, ymax: 2 }],
    [{ Elevation: 10, MaxDepth: 2 }],
    [{ 'C.T.': '12,00', 'C.F.': '10,00 m' }],
    [{ RIM_FT: 12 / 0.3048, DEPTH: 2 / 0.3048 }],
  ])('a manhole of %j', async (properties) => {
    const { nodes, links } = await imported(file([point(0, properties), line([0, 50])]));
    expect([nodes[0].ground, links[0].invertUp]).toEqual([expect.closeTo(12, 6), expect.closeTo(10, 6)]);
  });

  test.each([
    [
      {
        'Buzón inicial': 'A',
        'Buzón final': 'B',
        'Cota fondo inicial': 9,
        'Cota fondo final': 8,
        'Ø (mm)': 200,
      },
    ],
    [{ PVM: 'A', PVJ: 'B', CCM: 9, CCJ: 8, DIAMETER: 200 }],
    [{ PV_Montante: 'A', PV_Jusante: 'B', CTM: 10, CTJ: 10, PRFM: 1, PRFJ: 2, Diâmetro: 0.2 }],
    [{ node_1: 'A', node_2: 'B', elev1: 9, elev2: 8, arccat_id: 'CC020' }],
    [{ 'Start Node': 'A', 'Stop Node': 'B', 'Invert (Start) (m)': 9, 'Invert (Stop) (m)': 8, D: '200 PVC' }],
    [{ DE: 'A', AL: 'B', OUT_INVERT: 8, IN_INVERT: 9, D: '200 mm (8")' }],
    [{ DE: 'A', AL: 'B', 'COTA FONDO LLEGADA': 8, 'COTA FONDO SALIDA': 9, D: '210x5' }],
    [{ FROMMH: 'A', TOMH: 'B', UPELEV: 9, DOWNELEV: 8, PipeSize: 200 }],
    [{ US_NODE: 'A', DS_NODE: 'B', US_INV: 9, DS_INV: 8, DN: 200 }],
  ])('a pipe of %j', async (properties) => {
    const { nodes, links } = await imported(file([line([0, 50], properties)]));
    expect(nodes.map(({ id }) => id)).toEqual(['A', 'B']);
    expect(links[0]).toMatchObject({ invertUp: 9, invertDown: 8, diameter: 0.2 });
  });

  test("a node's id is the column that the pipes quote", async () => {
    const nodes = file(
      [0, 50].map((x, i) => point(x, { OBJECTID: i, Ref: `K${i}` })),
      {},
      'a.json',
    );
    expect(
      (await imported([nodes, file([line([0, 50], { desde: 'K0', hasta: 'K1' })])])).nodes.map(
        ({ id }) => id,
      ),
    ).toEqual(['K0', 'K1']);
  });
});

describe('sizes', () => {
  test('columns and sections that are not understood are named', async () => {
    expect((await imported(pipes('COTA_CLAVE', [9], { SECCION: 'Tipo B' }))).said).toMatch(
      /not used: COTA_CLAVE[^]*taken as round: Tipo B/,
    );
  });

  test.each([
    [
      [200, 0.2, '8"', 'DN200', 'Ø160', '0,25', '315 mm', 'PVC DN 200', '1 1/2"', '3/4”', 250, 250],
      [200, 200, 203.2, 200, 160, 250, 315, 200, 38.1, 19.1, 250, 250],
    ],
    [
      [8, 8, 10, 12, 60],
      [203.2, 203.2, 254, 304.8, 1524],
    ],
    [
      [0.2, 0.25, 1.2],
      [200, 250, 1200],
    ],
    [
      [200, 0, -9999, 's/d', '1.200'],
      [200, undefined, undefined, undefined, 1200],
    ],
    [
      ['CC040', 'CC100', 'CC315'],
      [400, 1000, 315],
    ],
  ])('%j', async (values, expected) => {
    expect(millimetres(await imported(pipes('DIAMETRO', values)))).toEqual(expected);
  });

  test('20, 25 and 30 could be inches, centimetres or millimetres, and are asked about', async () => {
    const ambiguous = pipes('DIAM', [20, 25, 30]);
    expect(await refusal([ambiguous])).toMatch(/DIAM is 20.*--unit diameter_mm=/);
    expect(millimetres(await imported(ambiguous, { units: [{ name: 'diameter_mm', unit: 'cm' }] }))).toEqual([
      200, 250, 300,
    ]);
  });

  test('a column chosen as nominal is not also the bore', async () => {
    const { links } = await imported(pipes('DN', [200]), { fields: [{ name: 'nominal', column: 'DN' }] });
    expect([links[0].nominal, links[0].diameter]).toEqual(['200', undefined]);
  });
});

describe('numbers', () => {
  const grounds = async (column, values) =>
    (await imported(points(column, values))).nodes.map(({ ground }) => ground);

  test.each([
    [
      ['3.825,50', '3.826', '3 827,1'],
      [3825.5, 3826, 3827.1],
    ],
    [
      ['3,825.50', '3,826'],
      [3825.5, 3826],
    ],
    [
      ['199,513', '198,204'],
      [199.513, 198.204],
    ],
    [
      [210, 0, -9999, 'N/A', 208],
      [210, undefined, undefined, undefined, 208],
    ],
    [
      [98, -1, -99],
      [98, undefined, undefined],
    ],
    [
      [2.1, 0.8, 0, -1],
      [2.1, 0.8, 0, -1],
    ],
    [
      [2.1, 0.8, 0, 0, 0],
      [2.1, 0.8, undefined, undefined, undefined],
    ],
  ])('levels of %j', async (values, expected) =>
    expect(await grounds('COTA_TAPA', values)).toEqual(expected),
  );

  test("under the contract's own name, 0 stays 0", async () => {
    expect(await grounds('ground_m', [210, 0, -9999])).toEqual([210, 0, undefined]);
  });

  test('a level that may be 3 or 3,000 is refused', async () => {
    expect(await refusal([points('COTA_TAPA', ['3,825'])])).toMatch(/COTA_TAPA is "3,825".*two ways/);
  });

  test('one bad cell among many is set aside and named', async () => {
    const { nodes, said } = await imported(points('COTA_TAPA', [...Array(30).fill(100), '1O0.2']));
    expect(nodes[30]).toMatchObject({ extra: { COTA_TAPA: '1O0.2' } });
    expect([nodes[30].ground, said]).toEqual([undefined, expect.stringContaining('#31 (1O0.2)')]);
  });
});

describe('coordinates', () => {
  const crs = (name) => ({ crs: { type: 'name', properties: { name } } });
  const gap = async (...given) => distance((await imported(...given)).nodes[0].position, at(0, 0));

  test.each([
    ['latitude first', file([feature('Point', at(0, 0).toReversed(), {})])],
    ['northing first', file([feature('Point', ORIGIN.toReversed(), {})], crs('EPSG:32718'))],
  ])('%s is put right', async (_, input) => expect(await gap(input)).toBeLessThan(1e-6));

  test('--crs serves where the declared system is impossible', async () => {
    expect(await gap(file([feature('Point', ORIGIN, {})], crs('EPSG:4326')), { crs: ZONE })).toBeLessThan(
      1e-6,
    );
  });

  test('a zone given as WKT has limits too, and stated lengths rescue the network', async () => {
    const wkt =
      'PROJCS["x",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000],PARAMETER["False_Northing",10000000],PARAMETER["Central_Meridian",-75],PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0],UNIT["Meter",1]]';
    const far = (properties) =>
      file(
        [
          feature(
            'LineString',
            [
              [4e6, 9e6],
              [4e6 + 80, 9e6],
            ],
            properties,
          ),
        ],
        crs(wkt),
      );
    expect(await refusal([far({})])).toMatch(/impossible in x/);
    const { nodes, said } = await imported(far({ LONGITUD: 80 }));
    expect([distance(nodes[0].position, nodes[1].position), said]).toEqual([
      expect.closeTo(80, 3),
      expect.stringContaining('local grid'),
    ]);
  });

  test('where coordinates and lengths are in feet, so are the levels', async () => {
    const pipe = feature(
      'LineString',
      [
        [1_450_000, 540_000],
        [1_450_300, 540_000],
      ],
      { LENGTH: 300, UPELEV: 1000, DOWNELEV: 990, DIAMETER: 60 },
    );
    const { links } = await imported(file([pipe], crs('EPSG:2264')));
    expect(links[0]).toMatchObject({ invertUp: 304.8, diameter: expect.closeTo(1.524, 9) });
  });

  test('a grid filled with 0 where it declares -9999 has holes there', async () => {
    const rows = ['0 -1 210 211', '0 209 210 211', '208 209 210 211'];
    const grid = textFile(
      'dem.asc',
      `ncols 4\nnrows 3\nxllcorner 500000\nyllcorner 8700000\ncellsize 10\nNODATA_value -9999\n${rows.join('\n')}`,
    );
    const { project, said } = await imported(
      [
        grid,
        file([
          line([
            [35, 5],
            [200, 5],
          ]),
        ]),
      ],
      { crs: ZONE },
    );
    expect([...project.terrain.grids[0].levels].filter(Number.isNaN)).toHaveLength(3);
    expect(said).toContain('does not cover 1 node');
  });

  test('the list is searched as people speak, and every entry is known', async () => {
    const codes = (typed) => searchCrs(LISTED_CRS, typed).map(({ code }) => code);
    expect([codes('psad 56 zona 18 sur'), codes('wgs84 18s'), codes('bogotá')]).toEqual([
      ['EPSG:24878'],
      ['EPSG:32718'],
      ['EPSG:3116'],
    ]);
    for (const { code } of LISTED_CRS) expect(await findCrs(code), code).toBeDefined();
  });
});
