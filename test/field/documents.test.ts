import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { WRITERS } from '../../src/formats/outputs';
import { findCrs } from '../../src/geo/crs-lookup';
import { distance } from '../../src/geo/length';
import { networkOf } from '../../src/model/network';
import { scratch } from '../support/cli';
import { gdal } from '../support/gdal';
import { awkwardChain, designed, sample } from '../support/samples';

const town = await designed(await sample('villa-rasante'));
const manholes = networkOf(town.project).nodes.filter(({ kind }) =>
  ['manhole', 'outfall', 'lift_station'].includes(kind),
);

async function saved(extension, output) {
  const path = join(scratch(), `a${extension}`);
  writeFileSync(path, await WRITERS[extension](output));
  return path;
}
const inDegrees = (path, ...args) =>
  JSON.parse(gdal('ogr2ogr', ['-f', 'GeoJSON', '/vsistdout/', '-t_srs', 'EPSG:4326', path, ...args]))
    .features;

test.each([['.kml'], ['.shp.zip'], ...[24878, 5387, 4326, 3857].map((code) => ['.shp.zip', code])])(
  'GDAL finds the manholes of a %s in their places (%s)',
  async (extension, code) => {
    const features = inDegrees(
      await saved(extension, { ...town, crs: code && (await findCrs(`EPSG:${code}`)) }),
      'manholes',
    );
    expect(features.map(({ properties }) => properties.id)).toEqual(manholes.map(({ id }) => id));
    // GDAL may choose another of PSAD56's shifts.
    for (const [i, { geometry }] of features.entries())
      expect(distance(geometry.coordinates, manholes[i].position)).toBeLessThan(code === 24878 ? 16 : 0.01);
  },
);

test("GDAL reads a shapefile's numbers, flags and polygons", async () => {
  const path = await saved('.shp.zip', town);
  const sewers = [...town.results.sewers.values()];
  for (const [i, { properties }] of inDegrees(path, 'sewers').entries()) {
    expect(properties.inv_up_m).toBeCloseTo(sewers[i].laid.invertUp, 6);
    expect(['T', true].includes(properties.starts_dry)).toBe(sewers[i].startsDry);
  }
  expect(
    gdal('ogrinfo', [
      path,
      '-dialect',
      'sqlite',
      '-sql',
      'select min(ST_IsValid(geometry)) v from buildings',
    ]),
  ).toContain('= 1');
});

test("GDAL finds a DXF's pipes in their places", async () => {
  const features = inDegrees(
    await saved('.dxf', town),
    '-s_srs',
    'EPSG:32718',
    '-where',
    "Layer='SEWER_PIPES'",
  ).filter(({ geometry }) => geometry.coordinates.length === 2);
  const network = networkOf(town.project);
  for (const link of network.links.filter(({ kind }) => kind === 'sewer'))
    expect(
      features.some(({ geometry }) =>
        network.path(link).every((end, i) => distance(end, geometry.coordinates[i]) < 0.001),
      ),
      link.id,
    ).toBe(true);
});

test('GDAL reads the workbook, with real numbers', async () => {
  expect(gdal('ogrinfo', ['-so', await saved('.xlsx', town), 'Sewers'])).toMatch(
    new RegExp(`Feature Count: ${town.results.sewers.size}[^]*Shear stress .Pa.: Real`),
  );
});

test("the PDF's contents point at the right pages, and its labels are text", async () => {
  const pages = execFileSync(
    'pdftotext',
    ['-layout', await saved('.pdf', await designed(awkwardChain())), '-'],
    { encoding: 'utf8' },
  ).split('\f');
  const entries = [...pages[1].matchAll(/^ *([\d.]+) +(\S.*?) {2,}(\d+)$/gm)];
  expect(entries.length).toBeGreaterThan(12);
  for (const [, , title, page] of entries)
    expect(pages[page - 1]).toMatch(new RegExp(`${title}[^]*Page ${page} of ${pages.length - 1}`));
  for (const label of ['=1+1', '<b>&amp;', 'a;b', 'Ñandú', 'two lines'])
    expect(pages.join()).toContain(label);
});
