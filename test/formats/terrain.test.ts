import { writeArrayBuffer } from 'geotiff';
import { expect, test } from 'vitest';
import { groundOf } from '../../src/design/ground';
import { importFiles } from '../../src/formats/import/import-files';
import { projectionOf, WGS84 } from '../../src/geo/crs';
import { textFile, ZONE } from '../support/networks';
import { refusal, wordNotes } from '../support/refusal';

const HEADER = 'ncols 3\nnrows 2\nxllcorner 500000\nyllcorner 8700000\ncellsize 10\nNODATA_value -9999\n';
const LEVELS = '10 20 -9999\n0 10 0\n';

async function levelsOf(files, options, crs = ZONE) {
  const { project, notes } = await importFiles(files, options);
  return {
    notes: wordNotes(notes),
    at: (x, y) => groundOf(project).at(projectionOf(crs).toPosition([x, y]))?.level,
  };
}

test.each([
  ['plain', HEADER + LEVELS],
  [
    'by its centres',
    HEADER.replace('xllcorner 500000', 'XLLCENTER 500005').replace('yllcorner 8700000', 'YLLCENTER 8700005') +
      LEVELS,
  ],
  ['from Spanish Windows', (HEADER + LEVELS.replaceAll('10', '10,0')).replaceAll('\n', '\r\n')],
  ['with a no-data that it does not declare', HEADER + LEVELS.replace('-9999', '-3.4e38')],
])('an ASCII grid, %s, is bilinear and keeps no-data apart from sea level', async (_, text) => {
  const { at } = await levelsOf([textFile('t.asc', text)], { crs: ZONE });
  expect([at(500005, 8700015), at(500010, 8700010), at(500007.5, 8700005)]).toEqual([10, 10, 2.5]);
  expect([at(500025, 8700005), at(500025, 8700015), at(500031, 8700005)]).toEqual([0, undefined, undefined]);
  expect(at(500019, 8700015)).toBe(20);
});

test('a .prj beside a grid places it, and PSAD56 gets the Peruvian shift', async () => {
  const prj =
    'PROJCS["PSAD_1956_UTM_Zone_19S",GEOGCS["GCS_Provisional_S_American_1956",DATUM["D_Provisional_S_American_1956",SPHEROID["International_1924",6378388.0,297.0]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",10000000.0],PARAMETER["Central_Meridian",-69.0],PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]';
  const grid = HEADER.replace('500000', '349860.29').replace('8700000', '8161267.71') + LEVELS;
  const { at, notes } = await levelsOf([textFile('t.asc', grid), textFile('T.PRJ', prj)], {}, WGS84);
  expect(at(-70.409394926, -16.62941169)).toBeCloseTo(10, 1);
  expect(notes).toContain('16 m');
});

const tiff = (keys) => ({
  name: 't.tif',
  bytes: new Uint8Array(
    writeArrayBuffer(new Float32Array([10, 20, 0, 10]), {
      width: 2,
      height: 2,
      ModelPixelScale: [10, 10, 0],
      ModelTiepoint: [0, 0, 0, 500000, 8700020, 0],
      GTModelTypeGeoKey: 1,
      ProjectedCSTypeGeoKey: 32718,
      ...keys,
    }),
  ),
});

test('a GeoTIFF is placed by its corners or its centres, and its feet are converted', async () => {
  expect((await levelsOf([tiff()])).at(500005, 8700015)).toBe(10);
  expect((await levelsOf([tiff({ GTRasterTypeGeoKey: 2 })])).at(500010, 8700020)).toBe(20);
  expect((await levelsOf([tiff({ VerticalUnitsGeoKey: 9002 })])).at(500005, 8700015)).toBe(3.048);
});

test.each([
  [textFile('t.asc', HEADER + '1 2 3\n4 x 6'), /line 8: "x" is not a level/],
  [textFile('t.asc', HEADER + '1 2 3\n4 5'), /5 levels and the header promises 6/],
  [textFile('t.asc', HEADER.replace('cellsize 10', 'cellsize 0') + LEVELS), /cellsize/],
  [textFile('t.asc', HEADER.replace('ncols 3', 'ncols 999999999') + LEVELS), /Clip it/],
  [textFile('t.asc', HEADER + '-9999 '.repeat(6)), /no level/],
  [textFile('t.tif', 'not a picture'), /GeoTIFF cannot be read/],
  [{ name: 't.tif', bytes: tiff().bytes.slice(0, -4) }, /GeoTIFF cannot be read/],
])('bad terrain %# is refused', async (file, words) => {
  expect(await refusal([file], { crs: ZONE })).toMatch(words);
});
