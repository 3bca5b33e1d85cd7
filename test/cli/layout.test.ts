import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { projectionOf, utm } from '../../src/geo/crs';
import { propertiesOf, rasante, scratch } from '../support/cli';

const STREETS = 'data/samples/streets.geojson';
const TOWN = [STREETS, '--terrain', 'data/samples/motupe.asc', '--crs', 'EPSG:32717', '--effort', '0.1'];

test('an outfall and a tank give both networks, the same each time', () => {
  const run = () =>
    rasante('layout', ...TOWN, '--outfall', '641970,9319694', '--tank', '642440,9320430', '-o', '-');
  const { status, stdout } = run();
  expect([status, run().stdout === stdout]).toEqual([0, true]);
  expect(['outfall', 'tank'].map((kind) => propertiesOf(stdout, kind).length)).toEqual([1, 1]);
  const outfall = JSON.parse(stdout).features.find(({ properties }) => properties.kind === 'outfall');
  expect(projectionOf(utm(17, true)).toPoint(outfall.geometry.coordinates).map(Math.round)).toEqual([
    641_970, 9_319_694,
  ]);
  for (const kind of ['sewer', 'water']) expect(propertiesOf(stdout, kind).length).toBeGreaterThan(90);
});

test.each([
  [[...TOWN, '--outfall', '641970'], /--outfall.*not a point/],
  [[...TOWN, '--outfall', '541970,9319694'], /more than 5 km/],
  [[STREETS, '--outfall', '641970,9319694'], /--crs/],
  [[STREETS, '--outfall', '-79.716,-6.153'], /No street has terrain/],
  [[...TOWN, '--serve', 'buildings'], /no pipe to add/],
])('%j exits 2 and writes nothing', (args, words) => {
  const file = join(scratch(), 'town.geojson');
  const { status, stderr } = rasante('layout', ...args, '-o', file);
  expect([status, existsSync(file)]).toEqual([2, false]);
  expect(stderr).toMatch(words);
});
