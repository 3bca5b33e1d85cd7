import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { propertiesOf, rasante, scratch, serveApp } from '../support/cli';

const HUARAL = 'data/samples/huaral.geojson';
const TOWN = [
  'data/samples/villa-rasante.geojson',
  '--terrain',
  'data/samples/villa-rasante.asc',
  '--crs',
  'EPSG:32718',
];

test('check gives the right results for Huaral, and fails exactly T-11 and T-27', () => {
  const { status, stdout, stderr } = rasante('check', HUARAL, '-o', '-');
  const pipes = propertiesOf(stdout, 'sewer');
  const expected = Papa.parse(readFileSync('test/fixtures/huaral-expected.csv', 'utf8'), {
    header: true,
    skipEmptyLines: true,
  }).data;
  expect(pipes).toHaveLength(28);
  expected.forEach(({ id, from, to, ...numbers }, i) => {
    expect(pipes[i]).toMatchObject({ id, from, to });
    for (const [name, value] of Object.entries(numbers)) {
      expect(Math.abs(pipes[i][name] / Number(value) - 1), `${id} ${name}`).toBeLessThan(0.01);
    }
  });
  const found = (wanted) => propertiesOf(stdout).filter(({ status }) => status === wanted);
  expect(found('fail').map(({ id, findings }) => [id, findings[0]])).toEqual([
    ['T-11', 'min_shear'],
    ['T-27', 'min_shear'],
  ]);
  // The thesis starts its dry pipes level with the channel that passes them.
  expect(new Set(found('warn').flatMap(({ findings }) => findings))).toEqual(new Set(['dry_start_low']));
  expect(stderr).toContain('T-27 [min_shear] Shear stress is 0.732');
  expect(status).toBe(1);
});

test.each([
  ['pe', [HUARAL]],
  ['br', [HUARAL]],
  ['co', [HUARAL]],
  ['us', [HUARAL]],
  ['pe', TOWN],
])('what design writes under %s passes, and passes a check when read back', (code, inputs) => {
  const file = join(scratch(), 'out.geojson');
  expect(rasante('design', ...inputs, '--code', code, '--effort', '0', '-o', file).status).toBe(0);
  const designed = propertiesOf(readFileSync(file, 'utf8'), 'sewer');
  expect(designed.map(({ status }) => status)).toEqual(designed.map(() => 'pass'));
  const checked = rasante('check', file, '-o', '-');
  expect(checked.status).toBe(0);
  propertiesOf(checked.stdout, 'sewer').forEach((pipe, i) =>
    expect(pipe.shear_pa).toBeCloseTo(designed[i].shear_pa, 3),
  );
});

test('convert writes inputs alone, through a project file and another CRS', () => {
  const folder = scratch();
  const project = join(folder, 'a.rasante');
  const projected = join(folder, 'b.geojson');
  expect(rasante('convert', HUARAL, '-o', project).status).toBe(0);
  expect(rasante('convert', project, '--out-crs', 'EPSG:32718', '-o', projected).status).toBe(0);
  const back = rasante('convert', projected, '-o', '-').stdout;
  const original = readFileSync(HUARAL, 'utf8');
  expect(propertiesOf(back)).toEqual(propertiesOf(original));
  expect(JSON.parse(back).rasante).toEqual(JSON.parse(original).rasante);
  expect(JSON.parse(back).features[0].geometry.coordinates).toEqual([
    expect.closeTo(-77.19856157, 7),
    expect.closeTo(-11.49144816, 7),
  ]);
});

test('a settings file overrides the input, and the language reaches messages and tables', () => {
  const folder = scratch();
  const settings = join(folder, 's.json');
  const table = join(folder, 't.csv');
  writeFileSync(settings, '{"sewer": {"min_shear_pa": 0.7}}');
  const { status, stderr } = rasante('check', HUARAL, '--settings', settings, '--lang', 'es', '-o', table);
  expect([status, stderr]).toEqual([0, expect.stringContaining('28 tramos, 1\u00a0138.50\u00a0m')]);
  expect(readFileSync(table, 'utf8')).toContain('T-01;Cumple;BN-01;BN-02;30,00;160;10,60;');
});

test.each([
  [['design'], 'missing required argument'],
  [['desing', HUARAL], 'design'],
  [['design', 'absent.geojson'], 'absent.geojson: It cannot be read'],
  [['design', HUARAL, '--code', 'xx'], 'br, co, pe, us'],
  [['design', HUARAL, '--out-crs', 'EPSG:999999'], 'is unknown'],
  [['design', HUARAL, '--out-crs', 'EPSG:32631'], 'outside the reach'],
  [['design', HUARAL, '--field', 'ground=X'], '"ground_m"'],
  [['design', HUARAL, '--field', 'id=stret'], '"street"'],
  [['design', HUARAL, '-o', 'plan.dwg'], 'cannot be written'],
  [['design', HUARAL, '-o', 'no/such/folder.csv'], 'cannot be written'],
  [['design', ...TOWN.slice(0, 3)], '--crs'],
])('%j exits 2 and writes nothing', (args, words) => {
  const folder = scratch();
  const earlier = join(folder, 'earlier.geojson');
  writeFileSync(earlier, 'kept');
  const { status, stdout, stderr } = rasante(...args, '-o', earlier, '-o', '-');
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringContaining(words)]);
  expect([readdirSync(folder), readFileSync(earlier, 'utf8')]).toEqual([['earlier.geojson'], 'kept']);
});

test.each([[[]], [['serve']]])('rasante %j serves the app, and nothing beside it', async (args) => {
  const { url, stop } = await serveApp(...args);
  try {
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expect(await (await fetch(url)).text()).toContain('<title>Rasante</title>');
    expect(existsSync('dist/cli/rasante.js')).toBe(true);
    expect((await fetch(`${url}..%2fcli/rasante.js`)).status).toBe(404);
    expect(rasante('serve', '--port', new URL(url).port).status).toBe(2);
  } finally {
    stop();
  }
});

test.each([
  [[], '.', ','],
  [['--code', 'co'], ',', ','],
  [['--decimal', 'comma'], ',', ','],
  [['--code', 'co', '--decimal', 'point'], '.', '.'],
])('in Spanish with %j, messages have a decimal "%s" and a CSV has "%s"', (flags, inMessages, inCsv) => {
  const file = join(scratch(), 'pipes.csv');
  const { stderr } = rasante('design', 'data/samples/huaral.geojson', '--lang', 'es', ...flags, '-o', file);
  expect(/28 tramos, 1\s\d{3}(.)\d\d\sm/.exec(stderr)[1]).toBe(inMessages);
  expect(readFileSync(file, 'utf8')).toMatch(inCsv === ',' ? /;1,500;/ : /,1\.500,/);
});
