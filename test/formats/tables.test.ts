import { describe, expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { inputCrs } from '../../src/formats/import/georeference';
import { projectionOf, utm } from '../../src/geo/crs';
import { distance } from '../../src/geo/length';
import { ends, imported } from '../support/features';
import { textFile, ZONE } from '../support/networks';
import { refusal } from '../support/refusal';

const options = { crs: ZONE };
const MANHOLES = [
  ['Buzón', 'Este', 'Norte', 'Cota tapa', 'Cota fondo'],
  ['Ñ-1', 260000.5, 8728000.25, 1210.5, 1209.3],
  ['Ñ-2', 260050.5, 8728000.25, 1210, 1208.75],
];
const PIPES = [
  ['Tramo', 'Desde', 'Hasta', 'Diámetro', 'Longitud'],
  ['T-1', 'Ñ-1', 'Ñ-2', 200, 50.2],
];
const text = (rows, separator, number = String) =>
  rows
    .map((row) => row.map((cell) => (typeof cell === 'number' ? number(cell) : cell)).join(separator))
    .join('\r\n');
const commas = (value) => String(value).replace('.', ',');
const utf8 = (content) => Buffer.from(content);

function expectClean({ project, nodes, links }) {
  expect(ends(project)).toEqual(['Ñ-1>Ñ-2']);
  expect(projectionOf(ZONE).toPoint(nodes[0].position)).toEqual([
    expect.closeTo(260000.5, 4),
    expect.closeTo(8728000.25, 4),
  ]);
  expect(nodes.map(({ ground }) => ground)).toEqual([1210.5, 1210]);
  expect(links[0]).toMatchObject({
    id: 'T-1',
    diameter: 0.2,
    invertUp: 1209.3,
    invertDown: 1208.75,
    surveyedLength: 50.2,
  });
}

describe('tables of manholes and pipes', () => {
  test.each([
    ['commas', (rows) => utf8(text(rows, ','))],
    ['Spanish Windows', (rows) => Buffer.from(text(rows, ';', commas), 'latin1')],
    ["Excel's Unicode text", (rows) => Buffer.from(`\ufeff${text(rows, '\t', commas)}`, 'utf16le')],
    ['a mark and sep=', (rows) => utf8(`\ufeffsep=|\n${text(rows, '|')}`)],
    ['grouped with points', (rows) => utf8(text(rows, ';', (value) => value.toLocaleString('de')))],
    ['grouped and quoted', (rows) => utf8(text(rows, ',', (value) => `"${value.toLocaleString('en')}"`))],
    [
      'a title, empty rows and a total',
      (rows) =>
        utf8(
          text(
            [
              ['Proyecto: Red, etapa 2', '', ''],
              [],
              rows[0],
              ['', '', ''],
              ...rows.slice(1),
              ['TOTAL', '', '', '', 50.2],
            ],
            ';',
          ),
        ),
    ],
    [
      'a row of units',
      (rows) =>
        utf8(
          text(
            [
              rows[0],
              rows === PIPES ? ['', '', '', 'mm', 'm'] : ['', '(m)', '(m)', 'msnm', 'msnm'],
              ...rows.slice(1),
            ],
            ';',
          ),
        ),
    ],
    [
      'a header on two rows',
      (rows) =>
        utf8(
          text(
            rows === PIPES
              ? rows
              : [
                  ['Buzón', 'Coordenada', '', 'Cota', ''],
                  ['', 'Este', 'Norte', 'Tapa', 'Fondo'],
                  ...rows.slice(1),
                ],
            ';',
          ),
        ),
    ],
  ])('as %s', async (_, write) => {
    expectClean(
      await imported(
        [
          { name: 'a.csv', bytes: write(PIPES) },
          { name: 'b.csv', bytes: write(MANHOLES) },
        ],
        options,
      ),
    );
  });

  test('as the sheets of a workbook, with numbers as text', async () => {
    const sheets = [
      { sheet: 'Notas', data: [['Revisado']] },
      { sheet: 'Hoja1', data: [['Cuadro de buzones'], [], ...MANHOLES] },
      { sheet: 'Hoja2', data: PIPES.map((row) => row.map(commas)) },
    ];
    const result = await imported(
      { name: 'red.xlsx', bytes: await writeXlsxFile(sheets).toBuffer() },
      options,
    );
    expectClean(result);
    expect(result.said).toContain('red.xlsx › Notas: This sheet holds no table');
  });

  test('with geometry as well-known text', async () => {
    const { links } = await imported(
      textFile(
        'a.csv',
        'WKT,name\n"MULTILINESTRING Z ((260000 8728000 1,260030 8728000 2,260030 8728040 3))",T',
      ),
      options,
    );
    expect(links).toMatchObject([{ id: 'T', bends: [expect.anything()] }]);
  });

  test('a pipe that names no known manhole is skipped, and says which', async () => {
    const { said } = await imported(
      [
        textFile('a.csv', text([...PIPES, ['T-2', 'Ñ-2', 'Ñ-9', 200, 9]], ',')),
        textFile('b.csv', text(MANHOLES, ',')),
      ],
      options,
    );
    expect(said).toContain('no file places: T-2 (Ñ-9)');
  });

  test.each([
    [[text(PIPES, ',')], /Open it together with the table of manholes/],
    [[text(MANHOLES, ',', commas)], /row 2: The row has 9 cells and the table 5/],
    [
      [text([...MANHOLES, ['Ñ-1', 260090, 8728000, 1209, 1208]], ','), text(PIPES, ',')],
      /row 2 \("T-1"\): It names "Ñ-1", and more than one/,
    ],
    [[text([...MANHOLES, ['Ñ-3', '26O090', 8728000, 1209, 1208]], ',')], /row 4 \("Ñ-3"\): Este is "26O090"/],
    [[text([...MANHOLES, ['"Ñ-3', 1, 2, 3, 4]], ',')], /row 4: A quotation mark/],
    [['Uno,Dos,Tres\n1,2,3'], /not clear which columns.*--field x=/],
    [['Estimado ingeniero'], /holds no table/],
  ])('refusal %#', async (texts, words) => {
    expect(
      await refusal(
        texts.map((one, i) => textFile(`${i}.csv`, one)),
        options,
      ),
    ).toMatch(words);
  });
});

describe('survey points', () => {
  const survey = Array.from({ length: 25 }, (_, i) => ({
    P: i + 1,
    E: 260000 + (i % 5) * 10.5,
    N: 728000 + Math.floor(i / 5) * 10,
    Z: 100 + i / 10,
    D: 'TN borde',
  }));
  const written = (order, separator, { north = 8e6, number } = {}, rows = survey) =>
    text(
      rows.map((row) => [...order].map((key) => (key === 'N' ? row.N + north : row[key]))),
      separator,
      number,
    );
  const spots = ({ project }, crs = ZONE) =>
    project.terrain.spots.map(([x, y, z]) => [
      ...projectionOf(crs)
        .toPoint([x, y])
        .map((value) => Number(value.toFixed(3))),
      z,
    ]);
  const expected = (north) => survey.map(({ E, N, Z }) => [E, N + north, Z]);

  test.each([
    ['PNEZD', written('PNEZD', ',')],
    ['PENZD', written('PENZD', ',')],
    ['PENZD with spaces and decimal commas', written('PENZD', '  ', { number: commas })],
    [
      'long point numbers',
      written(
        'PNEZD',
        ',',
        {},
        survey.map((row) => ({ ...row, P: row.P + 1e5 })),
      ),
    ],
    ['ALTURA, and a comma in a remark', `PUNTO,NORTE,ESTE,ALTURA,OBS\n${written('PNEZD', ',')}, clavo`],
    ['XYZ', written('ENZ', ' ')],
    ['a header', `Punto;Norte;Este;Cota;Descripción\n${written('PNEZD', ';', { number: commas })}`],
    ['one-letter names', `P,N,E,Z,D\n${written('PNEZD', ',')}`],
  ])('as %s', async (_, content) =>
    expect(spots(await imported(textFile('a.txt', content), options))).toEqual(expected(8e6)),
  );

  test('near the equator either order is possible, so the name or the user decides', async () => {
    const crs = utm(18, false);
    const content = written('PENZD', ',', { north: 0 });
    expect(await refusal([textFile('a.csv', content)], { crs })).toMatch(/both PNEZD and PENZD/);
    expect(spots(await imported(textFile('a_PENZD.csv', content), { crs }), crs)).toEqual(expected(0));
    const fields = [
      { name: 'x', column: '2' },
      { name: 'y', column: '3' },
    ];
    expect(spots(await imported(textFile('a.csv', content), { crs, fields }), crs)).toEqual(expected(0));
  });

  test('a blunder, a missing level and a stray are each left out and named', async () => {
    const rows = survey.map((row) => ({
      ...row,
      ...{ 13: { Z: 11.2 }, 7: { Z: 0 }, 3: { E: 620021 } }[row.P],
    }));
    const result = await imported(textFile('a.csv', written('PNEZD', ',', {}, rows)), options);
    expect(result.project.terrain.spots).toHaveLength(22);
    expect(result.said).toMatch(/far from all the rest: #3[^]*no level: 7[^]*1 outlier.*: 13 \(11.20 m\)/);
  });

  test('on a local grid in feet, lengths and levels become metres', async () => {
    const { project } = await imported(
      textFile('a.csv', 'X,Y,Z\n5000,1000,100\n5100,1000,90\n5000,1100,80'),
      { crs: await inputCrs('', 'local-ft') },
    );
    const [a, b] = project.terrain.spots;
    expect([distance(a, b), a[2], project.crs.name]).toEqual([expect.closeTo(30.48, 4), 30.48, 'local']);
  });
});
