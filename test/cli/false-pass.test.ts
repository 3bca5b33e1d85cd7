import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bareSolve } from '../support/bare-epanet';
import { runCase } from '../support/cases';
import { scratch } from '../support/cli';

test("a SWMM outfall's stage drowns both pipes", () => {
  const { status, O, P1, P2, A, B } = runCase('swmm-outfall-stage', 'check fixed.inp');
  expect([status, O.tailwater_m]).toEqual([1, 101.5]);
  for (const pipe of [P1, P2]) expect(pipe.findings).toContain('drowned');
  // 5 L/s in a full 200 mm pipe loses 18.6 mm in 80 m.
  expect([B.water_level_m, A.water_level_m]).toEqual([
    expect.closeTo(101.519, 2),
    expect.closeTo(101.537, 2),
  ]);
  expect(B.findings).toContain('manhole_overflows');
});

test('a steep pipe needs anchors, and its jump is found', () => {
  const { B4, elements } = runCase('steep-no-jump-warning', 'design in.geojson');
  expect(elements.filter(({ findings }) => findings.includes('hydraulic_jump'))).toEqual([B4]);
  for (const { slope, findings } of elements) expect(findings.includes('needs_anchors')).toBe(slope > 0.2);
});

test("an outfall's given invert is kept", () => {
  const { status, OUT, T1, T2, T3 } = runCase('outfall-invert-overwritten', 'design in.geojson');
  expect([status, OUT.invert_m, T3.invert_down_m]).toEqual([1, 98.9, 98.9]);
  for (const pipe of [T1, T2, T3]) expect(pipe.findings).toContain('min_cover');
});

test('a new sewer under the water of its trunk fails, and no one is told to lower the trunk', () => {
  const { status, stderr, E2, N2, X2 } = runCase('join-drowned', 'design in.geojson');
  expect(E2.water_level_m).toBeCloseTo(98.42, 1);
  expect([status, N2.findings, X2.findings]).toEqual([
    1,
    expect.arrayContaining(['drowned', 'joins_below_crown']),
    [],
  ]);
  expect(stderr).not.toMatch(/Lower /);
});

test('a footway gets boxes and shallow manholes, and a branch its own spacing', () => {
  const { status, B1, B2, T1, T2 } = runCase('footway-buzon', 'design in.geojson');
  expect([B1.manhole_type, B2.manhole_type, B2.manhole_diameter_m]).toEqual(['box', 'shallow', 0.6]);
  expect([status, T1.findings, T2.findings]).toEqual([1, ['max_spacing'], []]);
});

test("Brazil's initial flow takes the peak hour without the peak day", () => {
  const pipes = runCase('brazil-initial-flow', 'design in.geojson').elements.filter(
    ({ kind }) => kind === 'sewer',
  );
  expect(pipes.at(-1).flow_initial_lps).toBeCloseTo(6.25, 4);
});

test("Colombia's water is designed with its losses", () => {
  const { elements } = runCase('colombia-no-losses', 'design in.geojson');
  const supplied = -elements.find(({ kind }) => kind === 'source' || kind === 'tank').demand_used_lps;
  expect(supplied).toBeCloseTo((5000 * 140 * 2.08) / 0.75 / 86400, 2);
});

test('a projection past the cap on a typed population is refused', () => {
  const command = 'design bare.geojson --terrain mdt.asc --crs EPSG:32718 --settings rate.json';
  const { status, stderr } = runCase('projection-unbounded', command);
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/rate\.json, .*demand\.projection.*100,000,000/),
  ]);
});

test('a gravity line over a ridge fails, and nothing beyond it passes', () => {
  const { status, stderr, LC, RES, J1 } = runCase(
    'gravity-line-over-ridge',
    'design in.geojson --terrain t.asc --crs EPSG:32718',
  );
  expect([status, LC.findings]).toEqual([1, ['above_grade_line']]);
  expect(Math.abs(LC.min_pressure_m + 42)).toBeLessThan(1.5);
  expect(stderr).toMatch(/This is 1,0\d\d\sm from CAP/);
  for (const { findings } of [RES, J1]) expect(findings).toContain('supply_interrupted');
});

test('a model with patterns is sized for its peak, as the bare engine confirms', async () => {
  const file = join(scratch(), 'out.inp');
  expect(runCase('epanet-time-zero', `design eps.inp -o ${file}`).status).toBe(0);
  for (let hour = 0; hour <= 24; hour += 4) {
    const { nodes } = await bareSolve(readFileSync(file), hour);
    expect(Math.min(nodes.get('J1').pressure, nodes.get('J2').pressure)).toBeGreaterThan(10);
  }
});

test('a sewer with no load does not pass, and the summary says why', () => {
  const { stderr, elements } = runCase('sewer-no-flow-passes', 'check Trechos.geojson --code br');
  expect(elements.find(({ kind }) => kind === 'sewer')).toMatchObject({
    status: 'warn',
    findings: ['no_load'],
  });
  expect(stderr).toContain('Not checked: Network has no load (1).');
});

test.each(['n.shp.zip', 'n.kml'])(
  '%s, read back without its population, says that it has no load',
  (name) => {
    const file = join(scratch(), name);
    const made = runCase(
      'shp-kml-lose-flow',
      `design bare.geojson --terrain mdt.asc --settings settings.json --crs EPSG:32718 -o ${file}`,
    );
    expect(made.stderr).not.toContain('no_load');
    const pipes = runCase('shp-kml-lose-flow', `check ${file}`).elements.filter(
      ({ kind }) => kind === 'sewer',
    );
    expect(new Set(pipes.map(({ findings }) => findings.join()))).toEqual(new Set(['no_load']));
  },
);

test('ponds at 3,830 m are sized for the cold, and lie above their sewer', () => {
  const { OUT } = runCase('ponds-at-3830m', 'design in.geojson');
  expect(OUT.work_ponds_facultative_ha).toBeCloseTo(0.59, 2);
  expect(OUT.findings).toEqual(expect.arrayContaining(['pond_temperature', 'ponds_above_sewer']));
});
