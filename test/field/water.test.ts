import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeEpanet } from '../../src/formats/epanet/write';
import { mergeSettings } from '../../src/model/settings';
import { open } from '../support/networks';
import { bareSolve } from '../support/bare-epanet';
import { propertiesOf, rasante, scratch } from '../support/cli';
import { fieldFile } from '../support/field';
import { solved } from '../support/water';
import { solveWaterBenchmark, WATER_BENCHMARKS } from '../support/water-benchmarks';

const worstGap = (pressures, bare) =>
  [...bare.nodes].reduce(
    (worst, [id, { pressure }]) => Math.max(worst, Math.abs((pressures.get(id) ?? NaN) - pressure)),
    0,
  );
const checked = (...args) =>
  new Map(
    propertiesOf(rasante('check', ...args, '-o', '-').stdout).flatMap((one) =>
      'pressure_m' in one ? [[one.id, one.pressure_m]] : [],
    ),
  );

test.each(readdirSync(fieldFile('epanet'), { recursive: true }).filter((name) => name.endsWith('.inp')))(
  "%s gives the bare engine's pressures within 0.01 m, also after export and re-import",
  async (name) => {
    const original = fieldFile(`epanet/${name}`);
    const exported = join(scratch(), 'out.inp');
    const bare = await bareSolve(readFileSync(original));
    expect(worstGap(checked(original, '-o', exported), bare)).toBeLessThan(0.01);
    expect(worstGap(checked(exported), bare)).toBeLessThan(0.01);
    const again = await bareSolve(readFileSync(exported));
    expect(
      worstGap(new Map([...again.nodes].map(([id, { pressure }]) => [id, pressure])), bare),
    ).toBeLessThan(0.01);
    expect(again.counts).toEqual(bare.counts);
  },
);

test.each(['Net1', 'Net3', 'Net6', 'ky4', 'exnet-3'])(
  '%s runs the same after a change of units',
  async (name) => {
    const project = await open(fieldFile(`epanet/${name}.inp`));
    const flow_units = project.modelFile.flowUnits === 'GPM' ? 'CMH' : 'MGD';
    const bytes = writeEpanet({
      ...project,
      settings: mergeSettings(project.settings, { water: { flow_units } }),
    });
    // The bare engine takes a kilowatt for 1.34 kW.
    const text = new TextDecoder()
      .decode(bytes)
      .replace(/(?<=POWER\t)\S+/g, (power) => (flow_units === 'CMH' ? power * 0.7457 : power));
    const theirs = await bareSolve(readFileSync(fieldFile(`epanet/${name}.inp`)), 14);
    const ours = await bareSolve(text, 14);
    expect(
      worstGap(new Map([...ours.nodes].map(([id, { pressure }]) => [id, pressure])), theirs),
    ).toBeLessThan(0.01);
  },
);

test("Net3's summary has the extremes of its findings", async () => {
  const { results } = await solved({ ...(await open(fieldFile('epanet/Net3.inp'))), mode: 'check' });
  const valuesOf = (pattern) =>
    results.findings.filter(({ rule }) => pattern.test(rule)).map(({ value }) => value);
  expect(results.water.extremes).toMatchObject({
    lowest: { pressure: Math.min(...valuesOf(/^(min|negative)_pressure/)) },
    highest: { pressure: Math.max(...valuesOf(/^max_pressure/)) },
  });
});

test('ky11 restated in L/s keeps its true solution, where the bare engine finds a false one', async () => {
  const project = await open(fieldFile('epanet/constant-power/ky11.inp'));
  const restated = join(scratch(), 'lps.inp');
  writeFileSync(
    restated,
    writeEpanet({ ...project, settings: { ...project.settings, water: { flow_units: 'LPS' } } }),
  );
  expect(checked(restated).get('I-RV-11')).toBeCloseTo(79, 0);
});

test.each([
  ['TLN', 1],
  ['HAN', 1],
  ['PES', 0.1],
  ['BIN', 0.1],
])('%s meets its target at effort %d, by a cold solve of the export', async (id, effort) => {
  const { cost, feasible, findings } = await solveWaterBenchmark(id, 1, effort);
  expect([feasible, findings]).toEqual([true, []]);
  expect(cost).toBeLessThanOrEqual(WATER_BENCHMARKS[id].target);
});

test('the command line optimises the two-loop network to 419,000', () => {
  const rows = readFileSync(fieldFile('water-design/costs.csv'), 'utf8')
    .split('\n')
    .filter((row) => row.startsWith('TLN'))
    .map((row) => row.split(',').map(Number));
  const catalogue = rows.map(([, diameter_mm, cost_per_m]) => ({ diameter_mm, cost_per_m }));
  const settings = join(scratch(), 's.json');
  writeFileSync(
    settings,
    JSON.stringify({ water: { min_pressure_m: 30, max_pressure_m: null, max_velocity_ms: null, catalogue } }),
  );
  const { status, stdout, stderr } = rasante(
    'design',
    fieldFile('water-design/TLN.inp'),
    '--settings',
    settings,
    '-o',
    '-',
  );
  expect([status, stderr]).toEqual([0, expect.stringContaining('Optimising: 100 %')]);
  expect(propertiesOf(stdout).reduce((sum, { cost }) => sum + cost, 0)).toBe(419_000);
});
