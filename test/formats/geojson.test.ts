import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { designProject } from '../../src/design/design-project';
import { writeGeoJson } from '../../src/formats/geojson/write';
import { importFiles } from '../../src/formats/import/import-files';
import { InputError } from '../../src/formats/input-error';
import { networkOf } from '../../src/model/network';
import { propertiesOf } from '../support/cli';
import { ends, feature, file, line, point, read } from '../support/features';
import { at, byId, ORIGIN, seeded, terrain, textFile, ZONE } from '../support/networks';
import { refusal, wordNotes } from '../support/refusal';

const written = (project, results) => new TextDecoder().decode(writeGeoJson(project, results));

describe('topology', () => {
  test('bare lines get manholes, and only their main end becomes the outfall', async () => {
    const { project, notes } = await importFiles([
      file([line([0, 50]), line([50.05, 100]), line([200, 230])]),
    ]);
    expect(ends(project)).toEqual(['BZ-1>BZ-2', 'BZ-2>D-1', 'BZ-3>BZ-4']);
    expect(wordNotes(notes)).toContain('D-1, the end that most pipe drains to');
  });

  test('an end stated to be a manhole is not taken for an outfall', async () => {
    expect(byId(await read([point(50, { id: 'B', kind: 'manhole' }), line([0, 50])]), 'B').kind).toBe(
      'manhole',
    );
  });

  test('from and to beat the drawn direction, across files in different systems', async () => {
    const projected = [0, 50].map((x, i) => feature('Point', [ORIGIN[0] + x, ORIGIN[1]], { id: i + 1 }));
    const files = [file([line([50, 40, 10, 0], { from: 1, to: '2' })]), file(projected, {}, 'nodes.geojson')];
    const { project } = await importFiles(files, { crs: ZONE });
    expect(ends(project)).toEqual(['1>2']);
    expect(networkOf(project).links[0].bends).toEqual([at(10, 0), at(40, 0)]);
  });

  test('names on lines name the manholes that are made for them', async () => {
    expect(
      ends(await read([line([0, 50], { from: 'A', to: 'B' }), line([50, 90], { from: 'B', to: 'C' })])),
    ).toEqual(['A>B', 'B>C']);
  });

  test('a repeated id is renamed, and lines find the nearer of the two', async () => {
    const features = [
      point(0, { id: 'A' }),
      point(100, { id: 'A' }),
      point(50, { id: 'A_2' }),
      line([100, 50], { from: 'A', to: 'A_2' }),
    ];
    const { project, notes } = await importFiles([file(features)]);
    expect(ends(project)).toEqual(['A_3>A_2']);
    expect(wordNotes(notes)).toContain('A → A_3');
  });

  test('what cannot be placed is counted and named', async () => {
    const { notes } = await importFiles([
      file([line([0, 50]), { type: 'Feature', properties: { id: 'ghost' }, geometry: null }]),
    ]);
    expect(wordNotes(notes)).toContain('Skipped 1 feature with no usable geometry: ghost.');
  });

  test('survey points become terrain', async () => {
    const spots = [
      [0, -9, 10],
      [0, 9, 10],
      [99, 0, 0.1],
    ].map(([x, y, z]) => feature('Point', [...at(x, y), z], {}));
    const { project } = await importFiles([file([line([0, 50])]), file(spots, {}, 'spots.json')], {
      terrainFiles: ['spots.json'],
    });
    expect([...designProject(project).nodes.values()]).toMatchObject(
      [10, 5].map((ground) => ({ ground, groundSource: 'triangulation' })),
    );
  });
});

describe('properties', () => {
  test('unknown ones are written back, and results are never read', async () => {
    const own = {
      kind: 'sewer',
      calle: 'Ñaña',
      nested: { a: [1] },
      status: 'ACTIVE',
      slope: 0.5,
      flow_lps: 99,
      length_m: 1,
    };
    const project = await read([
      point(0, { ground_m: 10, invert_m: 2 }),
      point(50, { ground_m: 9 }),
      line([0, 50], own),
    ]);
    const [pipe] = propertiesOf(written(project, designProject(project)), 'sewer');
    expect(pipe).toMatchObject({
      calle: 'Ñaña',
      nested: { a: [1] },
      source_status: 'ACTIVE',
      status: 'warn',
      flow_lps: 0,
      invert_up_m: 8.8,
    });
    expect([pipe.length_m, pipe.slope]).toEqual([expect.closeTo(50, 3), expect.closeTo(0.02, 5)]);
  });

  test('an unknown level is written as null, and 0 as 0', async () => {
    const project = await read([point(0, { ground_m: 0 }), point(50, { ground_m: '' }), line([0, 50])]);
    expect(
      propertiesOf(written(project, designProject(project))).map(({ ground_m, slope }) => [ground_m, slope]),
    ).toEqual([
      [0, undefined],
      [null, undefined],
      [undefined, null],
    ]);
  });

  test('a level that came from terrain gives way to terrain again, and serves without it', async () => {
    const drawn = { ...(await read([line([0, 50])])), terrain: terrain(() => 20) };
    const { project } = await importFiles([textFile('out.geojson', written(drawn, designProject(drawn)))]);
    const first = (one) => [...designProject(one).nodes.values()][0];
    expect(first(project)).toMatchObject({ ground: 20, groundSource: 'carried' });
    expect(first({ ...project, terrain: terrain(() => 18.5) })).toMatchObject({
      ground: 18.5,
      groundSource: 'grid',
    });
  });

  test('survey points are written back', async () => {
    const project = await read([line([0, 50]), point(20, { kind: 'spot_level', ground_m: 7 })]);
    expect(propertiesOf(written(project), 'spot_level')).toEqual([{ kind: 'spot_level', ground_m: 7 }]);
  });

  test.each([
    [{ locked: 1, diameter_mm: 300, slope: 0.02 }, ['diameter_mm', 'slope']],
    [{ locked: 'sí', invert_up_m: 9, invert_down_m: 8, slope: 0.02 }, ['invert_up_m', 'invert_down_m']],
    [{ locked: true, nominal: '200', slope: 0.02, status: 'pass' }, ['nominal']],
    [{ locked: '(2:nominal,slope)', nominal: '200', slope: 0.02 }, ['nominal', 'slope']],
    [{ locked: 0, diameter_mm: 300 }, undefined],
  ])('locks as a GIS writes them: %j', async (properties, locked) => {
    expect(networkOf(await read([line([0, 50], properties)])).links[0].locked).toEqual(locked);
  });

  test("an existing outfall's invert is kept", async () => {
    const project = await read([
      point(50, { id: 'O', kind: 'outfall', existing: true, invert_m: 8 }),
      line([0, 50]),
    ]);
    expect(byId(project, 'O')).toMatchObject({ invert: 8, locked: ['invert_m'] });
  });

  test('a chosen column beats a guessed one, and numbers may be text', async () => {
    const files = [file([point(0, { COTA_TAPA: '12,5', Z2: ' 7.25 ' }), line([0, 50])])];
    const ground = async (fields) =>
      networkOf((await importFiles(files, { fields })).project).nodes[0].ground;
    expect([await ground([]), await ground([{ name: 'ground_m', column: 'z2' }])]).toEqual([12.5, 7.25]);
  });

  test.each([
    ['a byte-order mark', (text) => Buffer.from(`\ufeff${text}`)],
    [
      'UTF-8 with a stray byte',
      (text) => Buffer.concat([Buffer.from('{"note": "\xf1", ', 'latin1'), Buffer.from(text.slice(1))]),
    ],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['Windows-1252', (text) => Buffer.from(text.replace('–', '\x96'), 'latin1')],
  ])('%s is decoded', async (_, encode) => {
    const bytes = encode(JSON.stringify(line([0, 50], { id: 'Ñu–1' })));
    expect(networkOf((await importFiles([{ name: 'a.json', bytes }])).project).links[0].id).toBe('Ñu–1');
  });
});

describe('bad input names the file, the place, the cause and the cure', () => {
  const crs = (name) => ({ crs: { type: 'name', properties: { name } } });
  const settings = (value) => ({ rasante: { version: 1, settings: value } });
  const projected = [feature('Point', [260000, 8700000], {})];
  test.each([
    [
      textFile('net.geojson', '{\n"type": oops}'),
      /^net.geojson, line 2, column 9: The JSON is broken near "oops}"/,
    ],
    [textFile('net.geojson', '{"features": [{"type": "Fea'), /ends too soon/],
    [textFile('net.geojson', ' '), /empty/],
    [textFile('net.geojson', '[1]'), /not GeoJSON/],
    [textFile('net.docx', 'PK'), /not recognised/],
    [file([]), /no feature/],
    [file(projected), /feature 1: .*260000.*--crs/],
    [file(projected, crs('EPSG:123456')), /"EPSG:123456" is unknown/],
    [file([feature('Point', [8700000, 26000000], {})], crs('EPSG:32718')), /impossible in EPSG:32718/],
    [file([point(0)], crs('EPSG:32718')), /impossible in EPSG:32718/],
    [
      file([
        feature(
          'LineString',
          [
            [0, 0],
            [50, 0],
          ],
          {},
        ),
      ]),
      /km long/,
    ],
    [file([feature('Point', [null, 3], {})]), /valid Point/],
    [
      file([line([0, 50], { id: 'T-9', diameter_mm: 0.2 })]),
      /feature 1 \("T-9"\): diameter_mm is 0.2, and must lie between 10 and 10,000/,
    ],
    [file([point(0, { population: -3 })]), /population is -3/],
    [file([point(0, { ground_m: -7000 })]), /leave it empty/],
    [file([point(0, { population: '1,050' })]), /not a number/],
    [file([point(0, { ground_m: true })]), /not a number/],
    [file([point(0, { existing: 'maybe' })]), /true or false/],
    [file([point(0, { kind: 'manhol' })]), /Did you mean "manhole"/],
    [file([point(0, { kind: 'sewer' })]), /cannot be a Point/],
    [file([line([0, 50], { locked: ['diameter'] })]), /Did you mean "diameter_mm"/],
    [file([line([0, 50], { locked: ['invert_up_m'] })]), /locked but has no value/],
    [file([point(0, { id: 'A' }), line([0, 50], { from: 'Z' })]), /"Z", which does not exist/],
    [file([point(500, { id: 'A' }), line([0, 50], { from: 'A' })]), /450 m from the end/],
    [file([line([0, 0])]), /1 zero-length pipe/],
    [file([point(0, { id: 'A' }), line([0, 9, 0], { from: 'A', to: 'A' })]), /same node/],
    [file([], settings({ sewer: { min_cover: 1 } })), /setting sewer.min_cover: .*"min_cover_m"/],
    [file([], settings({ max_depth_m: 4 })), /"sewer.max_depth_m"/],
    [file([], settings({ demand: { per_capita_lpd: null } })), /must be a number/],
    [file([], settings({ sewer: { catalogue: [{ diameter_mm: 200 }] } })), /catalogue\[1\].*cost_per_m/],
    [file([point(0, { population: '1.050' })]), /not a number/],
    [file([], { rasante: { setings: {} } }), /Did you mean "settings"/],
    [file([], { rasante: { demand: {} } }), /"settings.demand"/],
    [file([], { rasante: { version: 2 } }), /Update Rasante/],
  ])('case %#', async (input, words) => {
    expect(await refusal([input])).toMatch(words);
  });

  test('seeded damage gives a design or a refusal, never a crash', async () => {
    const random = seeded(5);
    const text = readFileSync('data/samples/huaral.geojson', 'utf8');
    const values = [...text.matchAll(/(?<=[:[,])("[^"]*"|-?[\d.]+)(?=[,\]}])/g)];
    const any = (list) => list[Math.floor(random() * list.length)];
    let designed = 0;
    for (let i = 0; i < 300; i++) {
      const { index, 0: old } = any(values);
      const damaged =
        text.slice(0, index) +
        any(['null', '0', '-1', '1e999', '""', '[]', '{}', 'true', '"BN-03"', '}']) +
        text.slice(index + old.length);
      try {
        const { project } = await importFiles([textFile('x.geojson', damaged)]);
        expect(
          designProject({ ...project, mode: any(['design', 'check']) }).totals.cost.total,
        ).toBeGreaterThan(0);
        designed++;
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }
    expect(designed).toBeGreaterThan(30);
  });
});
