import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { propertiesOf, rasante, scratch } from '../support/cli';
import { fieldFile } from '../support/field';

const oman = (name) => fieldFile(`terrain/pysewer-example/${name}`);
const santBoi = (name) => fieldFile(`sewer-gis/giswater-sant-boi/${name}`);

test.each([
  [
    "pysewer's town",
    [
      oman('roads_projected.shp'),
      '--terrain',
      oman('dem_10m1.tif'),
      '--buildings',
      oman('buildings_projected.shp'),
      '--crs',
      'EPSG:32640',
      '--outfall',
      '690500,2557000',
    ],
    15_000,
  ],
  ['Sant Boi', [santBoi('streets.geojson'), '--terrain', santBoi('dem_5m.tif')], 8500],
])('%s is laid out, and the written design passes a check', { timeout: 120_000 }, (_, args, length) => {
  const file = join(scratch(), 'town.geojson');
  expect(rasante('layout', ...args, '-o', file).status).toBe(0);
  const sewers = propertiesOf(readFileSync(file, 'utf8'), 'sewer');
  expect(sewers.reduce((sum, { length_m }) => sum + length_m, 0)).toBeGreaterThan(length);
  expect(sewers.flatMap(({ findings }) => findings).filter((rule) => /outfall|cycle/.test(rule))).toEqual([]);
  expect(rasante('check', file).status).toBe(0);
});
