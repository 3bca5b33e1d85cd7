import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { designChanges } from '../../src/design/design-changes';
import { WRITERS } from '../../src/formats/outputs';
import { readProjectFile, writeProjectFile } from '../../src/formats/project/file';
import { utm } from '../../src/geo/crs';
import { alternativeOf } from '../../src/model/edits/alternatives';
import { inMode, withSavedDesign } from '../../src/model/saved-design';
import { mergeSettings } from '../../src/model/settings';
import { propertiesOf, rasante, scratch } from '../support/cli';
import { fileAt } from '../support/networks';
import { designed, sample } from '../support/samples';

const CASE = 'test/fixtures/false-pass/project-check-convert-lose-design';
const CRS = ['--crs', 'EPSG:32718'];
const HUARAL = 'data/samples/huaral.geojson';

const pipesIn = ({ stdout }) =>
  propertiesOf(stdout)
    .filter(({ from }) => from)
    .map((pipe) =>
      [pipe.id, pipe.diameter_mm, pipe.invert_up_m, pipe.invert_down_m].map(
        (one) => one?.toFixed?.(6) ?? one,
      ),
    );

test.each([
  [[HUARAL]],
  [[`${CASE}/bare.geojson`, '--terrain', `${CASE}/mdt.asc`, ...CRS]],
  [[`${CASE}/epanet.inp`, ...CRS, '--effort', '0']],
])('check and convert show the design that was saved from %j', (inputs) => {
  const [first, second] = ['a', 'b'].map((name) => join(scratch(), `${name}.rasante`));
  const made = rasante('design', ...inputs, '-o', first, '-o', '-');
  expect(rasante('convert', first, '-o', second).status).toBe(0);
  expect(readProjectFile(fileAt(second))).toEqual(readProjectFile(fileAt(first)));
  for (const command of ['check', 'convert']) {
    const again = rasante(command, second, '-o', '-');
    expect([again.status, pipesIn(again)]).toEqual([0, pipesIn(made)]);
  }
});

test('the command line says when a project has no design, and when a redesign differs', () => {
  const file = join(scratch(), 'a.rasante');
  rasante('convert', HUARAL, '-o', file);
  expect(rasante('check', file).stderr).toContain('saved without its design');
  rasante('design', file, '-o', file);
  expect(rasante('design', file).stderr).not.toMatch(/differs|without its design/);
  expect(rasante('design', file, '--code', 'co').stderr).toContain(
    'differs from the saved one in 28 elements',
  );
});

test('saving an alternative over its own project keeps the design that was current', async () => {
  const file = join(scratch(), 'a.rasante');
  const project = await sample('huaral');
  const alternatives = [alternativeOf({ ...project, settings: { code: 'br' } }, 'B')];
  writeFileSync(file, writeProjectFile({ ...project, alternatives }));
  rasante('design', file, '--alternative', 'B', '-o', file);
  const saved = readProjectFile({ name: file, bytes: readFileSync(file) });
  expect([saved.settings, saved.alternatives[1].settings]).toEqual([{ code: 'br' }, project.settings]);
});

test.each([
  ['villa-rasante', 18],
  ['motupe', 17],
  ['galagarza', 18],
  ['pasto-grande', 19],
])('%s comes back as saved, even where the rules have changed', async (name, zone) => {
  const original = await designed(await sample(name, utm(zone, true)));
  const opened = readProjectFile({ name, bytes: WRITERS['.rasante'](original) });
  expect(opened.elements).toEqual(original.project.elements);
  expect(designChanges(opened, (await designed(opened)).results)).toEqual([]);
  const checked = (await designed(inMode(opened, 'check'))).results;
  expect(checked.budget.total / original.results.budget.total).toBeCloseTo(1, 6);
  expect(checked.findings.filter(({ severity }) => severity === 'fail')).toEqual([]);

  // Other settings stand in for the rules of a later release.
  const rules = {
    demand: { per_capita_lpd: 300 },
    pumping: { min_cycle_min: 10, material: 'Ductile iron', outlet_pressure_m: 60 },
  };
  const later = { ...opened, settings: mergeSettings(opened.settings, rules) };
  expect(designChanges(later, (await designed(later)).results)).not.toEqual([]);
  const kept = await designed(withSavedDesign(later, { lockPipes: true }));
  expect(designChanges({ ...kept.project, savedDesign: opened.savedDesign }, kept.results)).toEqual([]);
});
