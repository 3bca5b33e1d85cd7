import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PROGRAM, propertiesOf, rasante, scratch } from '../support/cli';

const CASE = 'test/fixtures/false-pass/output-overwrites-input';
const CRS = ['--crs', 'EPSG:32718'];

/** A copy of the case's files, with Huaral beside them. Returns a name's path in it. */
function folder() {
  const made = scratch();
  fs.cpSync(CASE, made, { recursive: true });
  fs.copyFileSync('data/samples/huaral.geojson', join(made, 'huaral.geojson'));
  fs.writeFileSync(join(made, 'settings.json'), '{}');
  return (name = '') => join(made, name);
}

const contents = (at) => fs.readdirSync(at()).map((name) => [name, fs.readFileSync(at(name), 'latin1')]);

function linked(link) {
  return (at) => {
    link(at('red.dxf'), at('other.dxf'));
    return [at('red.dxf'), '-o', at('other.dxf')];
  };
}

test.each(
  Object.entries({
    'a survey': (at) => [at('bare.geojson'), '--terrain', at('puntos.csv'), '-o', at('puntos.csv')],
    'a drawing': (at) => [at('red.dxf'), '-o', at('red.dxf')],
    'a drawing by another path': (at) => [at('red.dxf'), '-o', `${at()}/./red.dxf`],
    'a drawing by a symbolic link': linked(fs.symlinkSync),
    'a drawing by a hard link': linked(fs.linkSync),
    'the settings': (at) => [at('red.dxf'), '--settings', at('settings.json'), '-o', at('settings.json')],
    "another program's GeoJSON": (at) => [at('bare.geojson'), '-o', at('bare.geojson')],
    'GeoJSON that is only a backdrop': (at) => [
      at('red.dxf'),
      '--backdrop',
      at('huaral.geojson'),
      '-o',
      at('huaral.geojson'),
    ],
    'GeoJSON that is skipped': (at) => [
      at('red.dxf'),
      at('huaral.geojson'),
      '--layer',
      'huaral=skip',
      '-o',
      at('huaral.geojson'),
    ],
  }),
)('an output that is %s among the inputs is refused', (_, argumentsIn) => {
  const at = folder();
  const given = argumentsIn(at);
  const before = contents(at);
  const { status, stderr } = rasante('design', ...given, ...CRS, '-o', at('fresh.csv'));
  expect([status, stderr]).toEqual([2, expect.stringContaining('would replace the input')]);
  expect(contents(at)).toEqual(before);
});

test('a read-only output is refused', () => {
  const at = folder();
  fs.chmodSync(at('puntos.csv'), 0o444);
  const before = contents(at);
  const { status, stderr } = rasante('design', at('huaral.geojson'), '-o', at('puntos.csv'));
  expect([status, stderr]).toEqual([2, expect.stringContaining('puntos.csv: It is read-only')]);
  expect(contents(at)).toEqual(before);
});

test("a project and Rasante's own GeoJSON are replaced by their updates, through a link too", () => {
  const at = folder();
  fs.symlinkSync(at('huaral.geojson'), at('link.geojson'));
  fs.chmodSync(at('huaral.geojson'), 0o600);
  expect(
    rasante('design', at('huaral.geojson'), '-o', at('link.geojson'), '-o', at('p.rasante')).status,
  ).toBe(0);
  expect(propertiesOf(fs.readFileSync(at('huaral.geojson'), 'utf8'), 'sewer')[0].shear_pa).toBeGreaterThan(1);
  expect(fs.lstatSync(at('link.geojson')).isSymbolicLink()).toBe(true);
  expect(fs.statSync(at('huaral.geojson')).mode & 0o777).toBe(0o600);
  expect(rasante('design', at('p.rasante'), '--code', 'br', '-o', at('p.rasante')).status).toBe(0);
  expect(JSON.parse(rasante('convert', at('p.rasante'), '-o', '-').stdout).rasante.settings.code).toBe('br');
});

/** Loaded before the program, this holds it at its first rename, when every part file is on the disk. */
const STALL = `data:text/javascript,${encodeURIComponent(`
  import fs from 'node:fs/promises';
  import { syncBuiltinESMExports } from 'node:module';
  fs.rename = () => new Promise(() => { console.log('stalled'); setInterval(() => {}, 1000); });
  syncBuiltinESMExports();
`)}`;

test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])(
  'a write interrupted by %s leaves no part file',
  async (signal) => {
    const at = folder();
    const before = contents(at);
    const command = ['--import', STALL, PROGRAM, 'design', at('huaral.geojson'), '-o', at('puntos.csv')];
    const run = spawn(process.execPath, command);
    await once(run.stdout, 'data');
    expect(contents(at)).toHaveLength(before.length + 1);
    run.kill(signal);
    expect((await once(run, 'exit'))[1]).toBe(signal);
    expect(contents(at)).toEqual(before);
  },
);

test('the part file of a run that was killed goes with the next run, and that of a live one stays', () => {
  const at = folder();
  const parts = [spawnSync(process.execPath, ['-v']).pid, process.pid].map((pid) =>
    at(`t.csv.${pid}-0.part`),
  );
  for (const part of parts) fs.writeFileSync(part, 'half');
  rasante('design', at('huaral.geojson'), '-o', at('t.csv'));
  expect(parts.map((part) => fs.existsSync(part))).toEqual([false, true]);
});
