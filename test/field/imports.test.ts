import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { designProject, engineFor } from '../../src/design/design-project';
import { Ground } from '../../src/design/ground';
import { projectionOf } from '../../src/geo/crs';
import { LISTED_CRS } from '../../src/geo/crs-list';
import { findCrs } from '../../src/geo/crs-lookup';
import { distance } from '../../src/geo/length';
import { networkOf } from '../../src/model/network';
import { scratch } from '../support/cli';
import { ends, imported } from '../support/features';
import { fieldFile } from '../support/field';
import { gdal } from '../support/gdal';
import { byId, fileAt } from '../support/networks';

const set = (folder, pattern = /./) =>
  readdirSync(fieldFile(folder))
    .filter((name) => pattern.test(name))
    .map((name) => fileAt(fieldFile(`${folder}/${name}`)));
const check = async (project) => designProject({ ...project, mode: 'check' }, await engineFor(project));

test('Victoria needs no column named, and no 0 becomes a level', async () => {
  const { project, nodes, links, said } = await imported(set('sewer-gis/victoria'));
  expect(new Set(links.map(({ extra }) => extra.AssetID)).size).toBe(528);
  expect(nodes.filter(({ extra }) => extra)).toHaveLength(500);
  for (const link of links.filter(({ id }) => !/\.\d$/.test(id) && !byId(project, `${id}.2`))) {
    expect(link.diameter * 1000).toBeCloseTo(link.extra.Diameter, 6);
    if (link.extra.UpstreamInvert) expect(link.invertUp).toBe(link.extra.UpstreamInvert);
    expect([link.invertUp, link.invertDown]).not.toContain(0);
  }
  expect(said).toMatch(/DownstreamInvert is 0 in 58[^]*UpstreamInvert is 0 in 9/);
});

test('Sant Boi needs no column named', async () => {
  const { project, nodes, links } = await imported(set('sewer-gis/giswater-sant-boi'));
  expect([nodes.length, links.length, networkOf(project).loads.length, project.backdrop.length]).toEqual([
    196, 206, 471, 26,
  ]);
  const sizes = { CC040: 0.4, CC060: 0.6, CC080: 0.8, CC100: 1, CC315: 0.315, PP020: 0.2 };
  for (const { extra, diameter, specialSection, invertUp } of links) {
    if (extra.arc_type !== 'VARC') expect(diameter, extra.arc_id).toBe(sizes[extra.arccat_id]);
    expect([!diameter, invertUp]).toEqual([!!specialSection, extra.elev1]);
  }
});

test.each([[/zip$/], [/^[NT]/]])(
  "QEsg's network, impossible in its zone, gives QEsg's slopes: %s",
  async (pattern) => {
    const { project, links, said } = await imported(set('sewer-gis/qesg-finished', pattern));
    const { sewers } = await check(project);
    expect([links.length, said]).toEqual([8, expect.stringContaining('impossible in SIRGAS')]);
    for (const { key, extra } of links)
      expect(Math.abs(sewers.get(key).laid.slope / extra.DECL - 1)).toBeLessThan(0.012);
  },
);

test('the roads and buildings of a town in Oman', async () => {
  const { project } = await imported(set('terrain/pysewer-example'));
  expect([project.backdrop.length, networkOf(project).loads.length, project.terrain.grids.length]).toEqual([
    148, 800, 1,
  ]);
});

test('a survey in feet loses only its one outlier', async () => {
  const { project, said } = await imported(set('terrain/survey'), { crs: await findCrs('EPSG:2264') });
  const levels = project.terrain.spots.map(([, , level]) => level);
  expect([levels.length, Math.min(...levels), said]).toEqual([
    1310,
    expect.closeTo(665.08853 * 0.3048, 4),
    expect.stringContaining('1 outlier'),
  ]);
});

test('1 m contours give the ground of the grid that they were drawn from', async () => {
  const { project } = await imported(set('terrain/derived', /dxf|kml/), { crs: await findCrs('EPSG:25831') });
  const [contours, grid] = [project, (await imported(set('terrain/derived', /dem/))).project].map(
    (one) => new Ground(one),
  );
  const gaps = project.backdrop
    .flatMap(({ path }) =>
      path.map((position) => Math.abs(contours.at(position)?.level - grid.at(position)?.level)),
    )
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  expect([project.backdrop.length, gaps.length > 100]).toEqual([26, true]);
  expect(gaps[gaps.length >> 1]).toBeLessThan(0.15);
  expect(gaps.at(-1)).toBeLessThan(1);
});

test("ky4's layers give the network of its EPANET model", async () => {
  const layers = set('epanet/ky4-gis', /^ky4_[^d]/);
  const { project, links } = await imported(layers, {
    fields: [{ name: 'surveyed_length_m', column: 'length' }],
  });
  const model = (await imported(fileAt(fieldFile('epanet/ky4.inp')))).project;
  expect(ends(project).sort()).toEqual(ends(model).sort());
  for (const link of links) expect(link.diameter ?? 0).toBeCloseTo(byId(model, link.id).diameter ?? 0, 9);
  for (const node of networkOf(project).nodes.filter(({ kind }) => kind === 'junction')) {
    const twin = byId(model, node.id);
    expect(node.ground).toBeCloseTo(twin.ground, 4);
    expect(node.demand).toBeCloseTo(twin.demand ?? 0, 7);
  }
  expect((await check(project)).findings.map(({ rule }) => rule)).not.toContain('water_unsolvable');
  const loose = await imported(set('epanet/ky4-gis', /^ky4_(?!pipes)/));
  expect(ends(loose.project).sort()).toEqual(ends(model).sort());
});

test.each([
  ['Test_5_2', 14, 15],
  ['bellinge_small', 16, 15],
  ['model_state_plane', 45, 44],
  ['user1', 60, 59],
  ['user3', 141, 139],
])('the SWMM model %s has all its nodes and links', async (name, ...counts) => {
  const { project, nodes, links } = await imported(fileAt(fieldFile(`swmm/${name}.inp`)));
  expect([nodes.length, links.length]).toEqual(counts);
  const { sewers } = await check(project);
  for (const { key, kind, specialSection } of links)
    expect(!!sewers.get(key)?.laid).toBe(kind === 'sewer' && !specialSection);
});

test.each([
  ['ESRI Shapefile', 'shp.zip'],
  ['KML', 'kml'],
  ['CSV', 'csv', '-lco', 'GEOMETRY=AS_WKT'],
  ['DXF', 'dxf'],
])("Victoria's mains as GDAL's %s lie where they did", async (driver, extension, ...more) => {
  const source = fieldFile('sewer-gis/victoria/sanitary_mains.geojson');
  const copy = join(scratch(), `mains.${extension}`);
  gdal('ogr2ogr', [
    '-q',
    '-f',
    driver,
    copy,
    source,
    ...(driver === 'KML' ? [] : ['-t_srs', 'EPSG:32610']),
    ...more,
  ]);
  const before = await imported(fileAt(source), {
    fields: ['from', 'to'].map((name) => ({ name, column: null })),
  });
  const after = await imported(fileAt(copy), {
    crs: await findCrs('EPSG:32610'),
    fields: driver === 'DXF' ? [] : ['from', 'to'].map((name) => ({ name, column: null })),
  });
  expect(after.nodes.length).toBe(before.nodes.length);
  for (const [i, { position }] of after.nodes.entries())
    expect(distance(position, before.nodes[i].position)).toBeLessThan(0.001);
});

test('each listed system has the zone and the place that GDAL gives it', async () => {
  for (const { code, title } of LISTED_CRS.filter(
    ({ title }, i) => !title.includes('lon') && (!title.startsWith('WGS') || i % 20 === 0),
  )) {
    const wkt = gdal('gdalsrsinfo', ['-o', 'wkt2', code]);
    expect(/"([^"]*)"/.exec(wkt)[1].replace(' zone', ''), code).toContain(title.split(' / ')[1]);
    const [south, west, north, east] = /BBOX\[(.*?)\]/.exec(wkt)[1].split(',').map(Number);
    const centre = [(west + east) / 2, (south + north) / 2];
    const [x, y] = gdal('gdaltransform', ['-s_srs', 'EPSG:4326', '-t_srs', code], centre.join(' '))
      .split(' ')
      .map(Number);
    const gap = distance(projectionOf(await findCrs(code)).toPosition([x, y]), centre);
    // The old datums have a different shift in each country.
    expect(gap, code).toBeLessThan(/SAD/.test(title) ? 90 : 2);
  }
});
