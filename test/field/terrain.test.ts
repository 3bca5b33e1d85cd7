import { join } from 'node:path';
import { expect, test } from 'vitest';
import { groundOf } from '../../src/design/ground';
import { projectionOf } from '../../src/geo/crs';
import { findCrs } from '../../src/geo/crs-lookup';
import { distance } from '../../src/geo/length';
import { scratch } from '../support/cli';
import { fieldFile } from '../support/field';
import { gdal } from '../support/gdal';
import { fileAt, open, seeded } from '../support/networks';
import { refusal } from '../support/refusal';

const SANT_BOI = fieldFile('sewer-gis/giswater-sant-boi/dem_5m.tif');
const numbersOf = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => line.split(' ').map(Number));

/** At the centres of random cells, placed and read by GDAL. */
async function expectSameAsGdal(...paths) {
  const project = await open(...paths);
  const { columns, rows } = project.terrain.grids[0];
  const random = seeded(1);
  const cells = Array.from({ length: 60 }, () => [
    Math.floor(random() * columns),
    Math.floor(random() * rows),
  ]);
  const centres = cells.map(([x, y]) => `${x + 0.5} ${y + 0.5}`).join('\n');
  const positions = numbersOf(
    gdal('gdaltransform', ['-t_srs', 'EPSG:4326', '-output_xy', paths[0]], centres),
  );
  const levels = numbersOf(
    gdal('gdallocationinfo', ['-valonly', paths[0]], cells.map((cell) => cell.join(' ')).join('\n')),
  ).flat();
  expect(positions.map((position) => groundOf(project).at(position)?.level)).toEqual(
    levels.map((level) => (level < -9000 ? undefined : expect.closeTo(level, 2))),
  );
}

test.each([
  [[SANT_BOI]],
  [[fieldFile('terrain/pysewer-example/dem_10m1.tif')]],
  [[fieldFile('epanet/ky4-gis/ky4_elevation.tif')]],
  [[fieldFile('terrain/derived/sant_boi_dem.asc'), fieldFile('terrain/derived/sant_boi_dem.prj')]],
])('grid %# reads as GDAL reads it', (paths) => expectSameAsGdal(...paths));

test.each([
  '-t_srs EPSG:4326 -co COMPRESS=LZW -co PREDICTOR=3',
  '-t_srs +proj=tmerc\t+lon_0=2\t+lat_0=41\t+x_0=1000\t+datum=WGS84',
  '-t_srs EPSG:3857 -ot Int16 -co TILED=YES -co BIGTIFF=YES',
  '-t_srs EPSG:3035 -ot Float64 -co COMPRESS=ZSTD -co ENDIANNESS=BIG',
])('so does one warped with %s', async (options) => {
  const warped = join(scratch(), 'warped.tif');
  gdal('gdalwarp', ['-q', ...options.split(' '), SANT_BOI, warped]);
  await expectSameAsGdal(warped);
});

test.each([
  [['gdalwarp', '-dstalpha', '-dstnodata', 'None', '-t_srs', 'EPSG:4326']],
  [
    [
      'gdal_translate',
      '--config',
      'GDAL_TIFF_INTERNAL_MASK',
      'YES',
      '-mask',
      '1',
      '-a_nodata',
      'none',
      '-srcwin',
      '-9',
      '-9',
      '50',
      '50',
    ],
  ],
])('holes marked by %j are no data, not sea level', async ([program, ...options]) => {
  const masked = join(scratch(), 'masked.tif');
  gdal(program, ['-q', ...options, SANT_BOI, masked]);
  const { levels } = (await open(masked)).terrain.grids[0];
  expect([levels.some(Number.isNaN), levels.includes(0), levels.some((level) => level > 10)]).toEqual([
    true,
    false,
    true,
  ]);
});

test.each(['COMPRESS=LERC', 'ENDIANNESS=BIG -co COMPRESS=LZW -co PREDICTOR=2'])(
  '%s, which would be misread, is refused',
  async (option) => {
    const odd = join(scratch(), 'odd.tif');
    gdal('gdal_translate', ['-q', '-ot', 'Int16', '-co', ...option.split(' '), SANT_BOI, odd]);
    expect(await refusal([fileAt(odd)])).toContain('DEFLATE');
  },
);

test.each([
  [5387, -77, -12],
  [31983, -46.6, -23.5],
  [3116, -74.1, 4.6],
  [9377, -75.5, 6.2],
  [6372, -99.1, 19.4],
  [22185, -58.4, -34.6],
  [2263, -73.9, 40.7],
])('EPSG:%i agrees with GDAL', async (code, ...position) => {
  const [point] = numbersOf(
    gdal(
      'gdaltransform',
      ['-s_srs', 'EPSG:4326', '-t_srs', `EPSG:${code}`, '-output_xy'],
      position.join(' '),
    ),
  );
  expect(distance(projectionOf(await findCrs(`EPSG:${code}`)).toPosition(point), position)).toBeLessThan(
    0.01,
  );
});
