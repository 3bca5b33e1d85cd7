import fc from 'fast-check';
import { expect, test } from 'vitest';
import { projectionOf } from '../../src/geo/crs';
import { datumCaveat, findCrs } from '../../src/geo/crs-lookup';
import { distance } from '../../src/geo/length';
import { PathIndex } from '../../src/geo/path-index';
import { gridSurface } from '../../src/geo/terrain/grid';
import { levelOn } from '../../src/geo/terrain/surface';
import {
  decodeTerrarium,
  encodeTerrarium,
  mosaic,
  tilePosition,
  tilesCovering,
} from '../../src/geo/terrain/tiles';
import { triangulatedSurface } from '../../src/geo/terrain/triangulation';
import { parseCoordinates } from '../../src/geo/typed-coordinates';
import { at, seeded, ZONE } from '../support/networks';

test('lengths are on the ellipsoid: a degree of latitude at the equator is 110,574.4 m', () => {
  expect(distance([-77, 0], [-77, 1])).toBeCloseTo(110574.39, 1);
});

test('PSAD56 lands where GDAL puts it', async () => {
  const crs = await findCrs('urn:ogc:def:crs:EPSG::24879');
  expect(
    distance(projectionOf(crs).toPosition([349870.29, 8161277.71]), [-70.409394926, -16.62941169]),
  ).toBeLessThan(0.001);
  expect(datumCaveat(crs)).toBe('psad56');
});

test.each([
  ['32718', 'EPSG:32718'],
  ['epsg:9377', 'EPSG:9377'],
  ['urn:ogc:def:crs:EPSG:6.6:31983', 'EPSG:31983'],
  ['http://www.opengis.net/def/crs/EPSG/0/4674', 'EPSG:4674'],
  ['urn:ogc:def:crs:OGC:1.3:CRS84', 'EPSG:4326'],
  ['EPSG:32799', undefined],
  ['+proj=nonsense', undefined],
  ['Lima', undefined],
])('%s is %s', async (text, name) => {
  expect((await findCrs(text))?.name).toBe(name);
});

test('a triangulation of a plane is that plane, and stops at its edge', () => {
  const random = seeded(3);
  const plane = (x, y) => 20 + 0.03 * x - 0.02 * y;
  const places = [
    [0, 0],
    [200, 0],
    [0, 200],
    [200, 200],
    ...Array.from({ length: 40 }, () => [random() * 200, random() * 200]),
  ];
  const surface = triangulatedSurface(places.map(([x, y]) => [...at(x, y), plane(x, y)]));
  const inside = fc.integer({ min: 0, max: 200 });
  fc.assert(
    fc.property(inside, inside, (x, y) => Math.abs(levelOn(surface, at(x, y)) - plane(x, y)) < 0.001),
  );
  expect(levelOn(surface, at(202, 50))).toBeNaN();
});

test('the nearest path is the nearest of all', () => {
  const random = seeded(8);
  const place = () => [random() * 500, random() * 500];
  const segments = Array.from({ length: 30 }, () => [place(), place()]);
  const index = new PathIndex(segments, (ends) => ends.map((end) => at(...end)));
  for (const [x, y] of Array.from({ length: 20 }, place)) {
    const gaps = segments.flatMap(([a, b]) =>
      Array.from({ length: 2001 }, (_, i) =>
        Math.hypot(a[0] + ((b[0] - a[0]) * i) / 2000 - x, a[1] + ((b[1] - a[1]) * i) / 2000 - y),
      ),
    );
    expect(Math.abs(index.nearest(at(x, y)).gap - gaps.reduce((a, b) => Math.min(a, b)))).toBeLessThan(0.15);
  }
});

test('terrarium pixels are R·256 + G + B/256 − 32768', () => {
  expect([...decodeTerrarium(Uint8ClampedArray.of(137, 219, 68, 255))]).toEqual([2523.265625]);
  expect([...encodeTerrarium(Float32Array.of(2523.266, NaN), 0)]).toEqual([
    137, 219, 68, 255, 128, 0, 0, 255,
  ]);
});

test('a mosaic puts each tile in its place', () => {
  // Berlin's Brandenburg Gate is in tile 17/70406/42987.
  expect(tilesCovering([13.37771, 52.51628, 13.37771, 52.51628], 17)).toMatchObject({
    left: 70406,
    top: 42987,
  });
  const tiles = [1, 2, 3].map((level) => new Float32Array(65536).fill(level));
  const surface = gridSurface(
    mosaic('', { zoom: 14, left: 4678, top: 8718, right: 4679, bottom: 8719 }, tiles),
  );
  const places = [
    [4678.99, 8718.99],
    [4679.01, 8718.99],
    [4678.99, 8719.01],
    [4679.01, 8719.01],
  ];
  expect(places.map(([x, y]) => levelOn(surface, tilePosition(14, x, y)))).toEqual(
    [1, 2, 3, NaN].map((level) => (level ? expect.closeTo(level, 6) : NaN)),
  );
});

test.each([
  ['-11.49, -77.2', [-77.2, -11.49]],
  ['-11.49,-77.2', [-77.2, -11.49]],
  ['-11,49 -77,2', [-77.2, -11.49]],
  ['500000 8700000', at(0, 0)],
  ['500000; 0 31N', [3, 0]],
  ['8700000 500000', undefined],
  ['Calle 18', undefined],
])('typed coordinates: %s', (text, position) => {
  expect(parseCoordinates(text, ZONE)?.position).toEqual(
    position?.map((degrees) => expect.closeTo(degrees, 8)),
  );
});
