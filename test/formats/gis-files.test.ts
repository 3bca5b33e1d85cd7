import fc from 'fast-check';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { designProject } from '../../src/design/design-project';
import { writeGeoJson } from '../../src/formats/geojson/write';
import { importFiles } from '../../src/formats/import/import-files';
import { InputError } from '../../src/formats/input-error';
import { writeProjectFile } from '../../src/formats/project/file';
import { projectionOf } from '../../src/geo/crs';
import { pathLength } from '../../src/geo/length';
import { networkOf } from '../../src/model/network';
import { DRAWING, dxf, entity, KML, SWMM, xy } from '../support/drawn-files';
import { ends, file, imported, line, point, runs } from '../support/features';
import { at, byId, fileAt, network, seeded, textFile, ZONE } from '../support/networks';
import { refusal } from '../support/refusal';

const options = { crs: ZONE };
/** Written by GDAL, in Windows-1252: two manholes and a pipe. */
const ZIPPED = fileAt('test/fixtures/two-manholes.shp.zip');
const loose = (change = () => {}) => {
  const entries = unzipSync(ZIPPED.bytes);
  change(entries);
  return Object.entries(entries).map(([name, bytes]) => ({ name, bytes }));
};

describe('shapefiles', () => {
  test.each([
    ['zipped', [ZIPPED]],
    ['loose', loose()],
    ['with no .cpg', loose((entries) => delete entries['buzones.cpg'])],
    [
      'in a zip in a zip',
      [
        {
          name: 'all.zip',
          bytes: zipSync({
            'gis/a.zip': ZIPPED.bytes,
            'léeme.txt': strToU8('Hola'),
            '__MACOSX/._a': strToU8('x'),
          }),
        },
      ],
    ],
  ])('%s', async (_, files) => {
    const { project, nodes, links } = await imported(files);
    expect([ends(project), runs(project)]).toEqual([['Ñ-1>Ñ-2'], ['0,0>50,0']]);
    expect([nodes[0].ground, links[0].diameter]).toEqual([100.5, 0.2]);
  });

  test('a deleted record stays deleted', async () => {
    const files = loose(({ 'buzones.dbf': dbf }) => (dbf[dbf[8] + dbf[9] * 256] = 0x2a));
    expect(
      (await imported(files.filter(({ name }) => name.startsWith('buzones')))).nodes.map(({ id }) => id),
    ).toEqual(['Ñ-2']);
  });

  test.each([
    [
      (entries) => (entries['buzones.shp'] = entries['buzones.shp'].subarray(0, 140)),
      /buzones.shp: .*cut short/,
    ],
    [(entries) => (entries['buzones.dbf'] = entries['tramos.dbf']), /2 shapes and its .dbf has 1 rows/],
    [(entries) => delete entries['tramos.prj'], /tramos.shp.*--crs/],
  ])('refusal %#', async (change, words) => expect(await refusal(loose(change))).toMatch(words));
});

describe('DXF', () => {
  test("a drawing's layers become a network, terrain and a backdrop, and the rest is named", async () => {
    const { project, links, said } = await imported(textFile('plano.dxf', DRAWING), options);
    expect(runs(project)).toEqual(['0,0>50,0', '50,0>100,0']);
    expect(byId(project, 'BZ-9').ground).toBe(20.5);
    // An arc of bulge b over a chord c is c (1 + b²) atan(b) / b long, and a positive one bows to the right.
    expect(pathLength(networkOf(project).path(links[1])) * 0.9996).toBeCloseTo(
      (50 * 1.04 * Math.atan(0.2)) / 0.2,
      1,
    );
    expect(links[1].bends[3][1]).toBeLessThan(at(0, -4)[1]);
    expect([...designProject(project).nodes.values()].map(({ ground }) => ground)).toEqual([22, 21, 20.5]);
    expect(project.backdrop[0].path.map(projectionOf(ZONE).toPoint)[1]).toEqual([
      expect.closeTo(500_000, 4),
      expect.closeTo(8_700_090, 4),
    ]);
    expect(said).toMatch(
      /Not read: 1 \(paper space\), 1 TEXT[^]*MEMBRETE: This layer of 1 feature was skipped[^]*RED_DESAGÜE/,
    );
  });

  test('a layer can be told what it is, and a misspelt one is refused', async () => {
    const files = [textFile('plano.dxf', DRAWING)];
    const { links } = await imported(files, { ...options, layers: { red_desagüe: { role: 'water' } } });
    expect(links.map(({ kind }) => kind)).toEqual(['water', 'water']);
    expect(await refusal(files, { ...options, layers: { MANSANAS: { role: 'skip' } } })).toMatch(
      /Did you mean "MANZANAS"/,
    );
  });

  test('a spline follows its control points, and 3D points are terrain', async () => {
    const controls = [
      [0, 0],
      [50, 100],
      [100, 0],
    ].flatMap(([x, y]) => xy(x, y));
    const entities = [
      entity('SPLINE', 'EJES', 71, 2, ...[0, 0, 0, 1, 1, 1].flatMap((knot) => [40, knot]), ...controls),
      entity('POINT', '0', ...xy(9, 9), 30, 77),
    ];
    const { project } = await imported(textFile('a.dxf', dxf(entities)), options);
    expect(projectionOf(ZONE).toPoint(project.backdrop[0].path[2])).toEqual([
      expect.closeTo(500_050, 4),
      expect.closeTo(8_700_050, 4),
    ]);
    expect(project.terrain.spots[0][2]).toBe(77);
  });
});

test.each([
  ['KML', textFile('red.kml', KML)],
  [
    'KMZ',
    { name: 'red.kmz', bytes: zipSync({ 'doc.kml': strToU8(KML), 'files/icon.png': new Uint8Array(9) }) },
  ],
])('%s gives a layer for each folder', async (_, input) => {
  const { project, nodes, links } = await imported(input);
  expect([nodes[0], links[0]]).toMatchObject([
    { id: 'A & B', ground: 180.5, position: [-77.2, -11.5] },
    { id: 'T-1', diameter: 0.2 },
  ]);
  expect(project.backdrop).toMatchObject([{ kind: 'street', name: 'Jr. Lima' }]);
});

test('folders of one name stay apart, and other services are no sewers', async () => {
  const folder = (name, y) =>
    `<Folder><name>${name}</name><Folder><name>Sector 1</name><Placemark><LineString><coordinates>-77,-11 -77,${y}</coordinates></LineString></Placemark></Folder></Folder>`;
  const kml = textFile(
    'a.kml',
    `<kml><Document>${folder('Agua potable', -11.001)}${folder('Desagüe', -10.999)}</Document></kml>`,
  );
  const drawing = textFile(
    'a.dxf',
    dxf(
      ['C-WATR-PIPE', 'C-STRM-PIPE', 'RED_GAS', 'C-SSWR-PIPE'].map((layer, i) =>
        entity('LINE', layer, ...xy(0, i * 9), ...xy(50, i * 9, 1)),
      ),
    ),
  );
  for (const input of [kml, drawing])
    expect((await imported(input, options)).links.map(({ kind }) => kind)).toEqual(['water', 'sewer']);
});

test('a contour at a mistyped level is left out', async () => {
  const contours = [100, 101, 1020, 103, 104].map((level, i) =>
    entity('LWPOLYLINE', 'CURVAS', 38, level, ...xy(i * 9, 0), ...xy(i * 9, 5)),
  );
  expect((await imported(textFile('a.dxf', dxf(contours)), options)).said).toMatch(
    /1 outlier.*#3 \(1020.00 m\)/,
  );
});

test('streets are pipes for a command that has no others, unless given as a backdrop', async () => {
  const streets = file([line([0, 50])], {}, 'calles.geojson');
  expect((await imported(streets, { needsPipes: true })).links).toHaveLength(1);
  expect(
    (await imported(streets, { needsPipes: true, backdropFiles: ['calles.geojson'] })).project.backdrop,
  ).toHaveLength(1);
});

function claiming(size) {
  const bytes = Buffer.from(zipSync({ 'a.csv': new Uint8Array(9) }, { level: 0 }));
  bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24);
  return bytes;
}
const flipped = Buffer.from(zipSync({ 'a.csv': strToU8('X,Y,Z\n1,2,100') }, { level: 0 }));
flipped.write('9', flipped.indexOf('100'));

test.each([
  [{ name: 'a.zip', bytes: claiming(4e9) }, /Unzipped it is 4,000 MB.*limit is 1,000/],
  [{ name: 'a.zip', bytes: flipped }, /damaged.*CRC/],
  [
    { name: 'a.zip', bytes: [1, 2, 3, 4].reduce((inner) => zipSync({ 'a.zip': inner }), ZIPPED.bytes) },
    /4 zips deep/,
  ],
  [textFile('a.json', `{"features":${'['.repeat(50_000)}`), /nests 50,001 levels/],
  [textFile('a.kml', `<kml>${'<Folder>'.repeat(500)}`), /nests 500 levels/],
  [textFile('a.csv', '1,2,3\n'.repeat(1_000_009)), /limit is 1,000,000/],
  [
    textFile(
      'a.dxf',
      dxf(
        [entity('INSERT', '0', 2, 'A')],
        [entity('BLOCK', '0', 2, 'A'), entity('INSERT', '0', 2, 'A'), entity('ENDBLK', '0')],
      ),
    ),
    /nests 101/,
  ],
  [textFile('a.dxf', DRAWING.slice(0, 700)), /ends too soon/],
  [textFile('a.dxf', DRAWING.replace('500000.6', '500000,6')), /line \d+: The DXF has "500000,6"/],
  [textFile('a.dwg', 'AC1032\0\0'), /Save it as a text \(ASCII\) DXF/],
  [textFile('a.kml', KML.slice(0, 400)), /XML is cut short/],
  [textFile('a.kml', KML.replace('-77.199,-11.5,0', '-77.1x9,-11.5,0')), /line 4: "-77.1x9,-11.5,0"/],
])('limits and damage, case %#', async (input, words) =>
  expect(await refusal([input], options)).toMatch(words),
);

describe('seeded damage gives a project or a refusal, never a crash', async () => {
  const table = [
    ['Buzón', 'Este', 'Norte', 'CT', 'CF'],
    ['A', 500000, 8700000, 12.5, 11],
    ['B', 500050, 8700000, 12, 10.5],
  ];
  const workbook = unzipSync(await writeXlsxFile(table).toBuffer());
  const single = (name, text) => [{ [name]: strToU8(text) }, false];
  test.each([
    ['DXF', ...single('a.dxf', DRAWING)],
    ['KML', ...single('a.kml', KML)],
    ['SWMM', ...single('a.inp', SWMM)],
    ['CSV', { 'a.csv': strToU8(table.join('\n')), 'b.csv': strToU8('De;A;DN\nA;B;8"') }, false],
    [
      'GeoJSON',
      { 'a.json': file([point(0, { CT: 9 }), line([0, 50, 90], { DN: 200 }), line([[50, 9], 50])]).bytes },
      false,
    ],
    ['shapefile', unzipSync(ZIPPED.bytes), false],
    ['zip', { 'a.zip': ZIPPED.bytes }, false],
    ['XLSX', workbook, true],
  ])('%s', async (_, parts, zips) => {
    const random = seeded(11);
    const below = (count) => Math.floor(random() * count);
    const outcomes = new Set();
    for (let round = 0; round < 250; round++) {
      const name = Object.keys(parts)[below(Object.keys(parts).length)];
      const bytes = [...parts[name]];
      const start = below(bytes.length);
      const pieces = [
        [],
        [below(256)],
        [255, 255, 255, 127],
        [...Buffer.from('-9e9')],
        bytes.slice(below(start), start).slice(0, 40),
      ];
      bytes.splice(start, [0, 1, 4, 30, 1e9][below(5)], ...pieces[below(5)]);
      const damaged = { ...parts, [name]: Uint8Array.from(bytes) };
      const files = zips
        ? [{ name: 'a.xlsx', bytes: zipSync(damaged) }]
        : Object.entries(damaged).map(([one, content]) => ({ name: one, bytes: content }));
      try {
        const { project } = await importFiles(files, options);
        designProject(project);
        // Whatever comes in can be saved and opened again.
        await expect(
          importFiles([{ name: 'a.rasante', bytes: writeProjectFile(project) }]),
          `round ${round}`,
        ).resolves.toBeDefined();
        outcomes.add('read');
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        outcomes.add('refused');
      }
    }
    expect(outcomes.size).toBe(2);
  });
});

test('export then import gives the same project', () => {
  const some = (arbitrary) => fc.option(arbitrary, { nil: undefined });
  const level = some(fc.integer({ min: -5, max: 4_000_000 }).map((value) => value / 1000));
  const text = fc.constantFrom('=1+1', '<b>', 'a;b', 'Ñandú 2', 'x\ny', '007');
  const node = fc.record({
    ground: level,
    population: some(fc.nat(500)),
    existing: some(fc.boolean()),
    extra: some(fc.record({ COTA_TAPA: text, Depth: fc.nat(9) })),
  });
  const link = fc.record({
    from: fc.nat(5),
    step: fc.integer({ min: 1, max: 5 }),
    kind: fc.constantFrom('sewer', 'force_main'),
    diameter: some(fc.constantFrom(0.1902, 0.5)),
    invertUp: level,
    invertDown: level,
    material: some(text),
    specialSection: some(text),
    startsDry: some(fc.boolean()),
  });
  const plain = (project) =>
    JSON.parse(
      JSON.stringify({ ...project, elements: [...project.elements.values()] }, (_, value) =>
        typeof value === 'number' ? Number(value.toFixed(8)) : value,
      ),
    );
  return fc.assert(
    fc.asyncProperty(
      fc.array(node, { minLength: 6, maxLength: 6 }),
      fc.array(link, { maxLength: 9 }),
      text,
      async (nodes, links, name) => {
        // In one row, so that pipes lie over each other and over nodes, and must still come back unrepaired.
        const project = network(
          Object.fromEntries(
            nodes.map((rest, i) => [`${name}${i}`.replace('>', ''), [i * 30, 0, undefined, rest]]),
          ),
          {},
          {
            name,
            settings: { code: 'br' },
            backdrop: [{ kind: 'street', name, path: [at(0, 5), at(90, 5)] }],
            terrain: { grids: [], spots: [[...at(1, 1), 0]] },
          },
        );
        for (const [i, { from, step, ...rest }] of links.entries())
          project.elements.set(i + 7, {
            key: i + 7,
            id: `T${i}`,
            from: from + 1,
            to: ((from + step) % 6) + 1,
            bends: [],
            ...rest,
          });
        const back = await importFiles([{ name: 'calles.geojson', bytes: writeGeoJson(project, undefined) }]);
        expect(plain(back.project)).toEqual(plain(project));
      },
    ),
    { numRuns: 60 },
  );
});
