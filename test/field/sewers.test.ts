import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { partFullFlow } from '../../src/hydraulics/part-full';
import { propertiesOf, rasante, scratch } from '../support/cli';
import { fieldFile } from '../support/field';
import { gdal } from '../support/gdal';
import { conventionalRule, solveLiMatthew } from '../support/li-matthew';

test("part-full results match QEsg's table", () => {
  const csv = gdal('ogr2ogr', ['-f', 'CSV', '/vsistdout/', fieldFile('sewer-gis/qesg-finished/Trechos.shp')]);
  const rows = Papa.parse(csv, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
  expect(rows).toHaveLength(8);
  for (const row of rows) {
    const [initial, final] = [row.Q_INI, row.Q_FIM].map((flow) =>
      partFullFlow(Math.max(flow, 1.5) / 1000, row.DIAMETER / 1000, row.DECL, row.MANNING),
    );
    const pairs = [
      [initial.depthRatio, row.LAM_INI],
      [final.depthRatio, row.LAM_FIM],
      [final.criticalVelocity, row.VEL_CRI],
      // QEsg takes water to weigh 10,000 N/m³.
      [(initial.shear * 10_000) / 9810, row.TRATIVA],
    ];
    for (const [ours, theirs] of pairs) expect(Math.abs(ours / theirs - 1)).toBeLessThan(0.01);
    // Its velocities have two decimals.
    expect(Math.abs(initial.velocity - row.VEL_INI)).toBeLessThan(0.006);
    expect(Math.abs(final.velocity - row.VEL_FIM)).toBeLessThan(0.006);
  }
});

test('the 79-pipe benchmark costs 1,440,000 or less and breaks no rule', () => {
  const best = solveLiMatthew();
  const conventional = solveLiMatthew(conventionalRule);
  expect([best.pipes, best.broken, conventional.broken]).toEqual([79, [], []]);
  expect(best.cost).toBeLessThanOrEqual(1_440_000);
  expect(conventional.cost / 1_642_509).toBeCloseTo(1, 2);
});

test.each([
  [[]],
  [
    [
      '--field',
      'id=arc_id',
      '--field',
      'id=node_id',
      '--field',
      'from=node_1',
      '--field',
      'to=node_2',
      '--field',
      'ground_m=top_elev',
    ],
  ],
])('Sant Boi is designed and GDAL opens it in its place, with options %j', (fields) => {
  const [arcs, nodes, dem] = ['arc.geojson', 'node.geojson', 'dem_5m.tif'].map((name) =>
    fieldFile(`sewer-gis/giswater-sant-boi/${name}`),
  );
  const output = join(scratch(), 'out.geojson');
  // It has an abandoned branch with no outfall.
  expect(
    rasante('design', arcs, nodes, '--terrain', dem, ...fields, '--out-crs', 'EPSG:25831', '-o', output)
      .status,
  ).toBe(1);
  const text = readFileSync(output, 'utf8');
  const sewers = propertiesOf(text, 'sewer');
  expect([
    sewers.length,
    propertiesOf(text, 'force_main').length,
    propertiesOf(text, 'outfall').length,
  ]).toEqual([204, 2, 4]);
  for (const pipe of sewers.filter(({ special_section }) => !special_section)) {
    expect(pipe.shear_pa, pipe.id).toBeGreaterThanOrEqual(1);
    // This pipe cannot keep its cover and still reach the invert that is given for its outfall.
    if (pipe.id === '340') expect(pipe).toMatchObject({ invert_down_m: 43.15, status: 'fail' });
    else expect(pipe.cover_min_m, pipe.id).toBeGreaterThanOrEqual(0.9994);
    expect([pipe.id, pipe.from, pipe.to]).toEqual([pipe.arc_id, pipe.node_1, pipe.node_2]);
  }
  expect(gdal('ogrinfo', ['-so', '-al', output])).toMatch(/Feature Count: 402[^]*ID\["EPSG",25831\]/);
  expect(gdal('ogrinfo', ['-al', '-where', "node_id='236'", output])).toContain(
    'POINT (419269.74 4576858.577)',
  );
});
