import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { designProject } from '../../src/design/design-project';
import { readProjectFile, writeProjectFile } from '../../src/formats/project/file';
import { FIELD_LIST } from '../../src/model/fields';
import { withSavedDesign } from '../../src/model/saved-design';
import { byId, fileAt, network, open } from '../support/networks';
import { refusal } from '../support/refusal';

const VERSION_1 = 'test/fixtures/version-1.rasante';

test('a file of format 1 opens whole', async () => {
  const project = await open(VERSION_1);
  expect(project).toMatchObject({
    name: 'Formato 1',
    credit: 'Made up',
    mode: 'design',
    crs: { name: 'EPSG:32718' },
  });
  expect(project.settings).toEqual({
    code: 'co',
    demand: { population_final: 900 },
    sewer: { max_depth_m: null },
  });
  expect([...project.terrain.grids[0].levels]).toEqual([12, 11, NaN, 12, 11, 10]);
  expect(project.terrain.spots).toHaveLength(1);
  expect(byId(project, 'T-1')).toMatchObject({
    diameter: expect.closeTo(0.1902, 12),
    locked: ['diameter_mm'],
    footway: true,
    extra: { calle: 'Ñaña' },
  });
  expect(byId(project, 'T-2')).toMatchObject({
    existing: true,
    invertUp: 9,
    invertDown: 8.5,
    bends: [expect.anything()],
  });
  expect(byId(project, 'A-1')).toMatchObject({ kind: 'service_area', population: 300 });
  expect(designProject(project).totals.finalFlow).toBeCloseTo((900 * 0.14 * 2.08 * 0.85) / 86400 + 0.002, 12);
  expect(readProjectFile({ name: 'again', bytes: writeProjectFile(project) })).toEqual(project);
});

test('a file of format 1 with water and a station opens whole', async () => {
  const project = await open('test/fixtures/version-1-pressure.rasante');
  expect(project.settings.pumping).toEqual({ discount_percent: 8 });
  expect(byId(project, 'EB-1')).toMatchObject({
    inflowLowest: 0.008,
    inflowPeak: 0.04,
    wellVolume: 9,
    rectangular: true,
    wellLength: 4,
    dutyPumps: 2,
    inSeries: true,
    curve: [[0.05, 15]],
    npshRequired: 4,
    surgeProtected: true,
  });
  expect(byId(project, 'LI-1').classes[1]).toEqual([300, 'PVC PN 7.5']);
  expect(byId(project, 'T')).toMatchObject({ levelInitial: 2, levelMax: 4, tankDiameter: 9 });
  expect(byId(project, 'P1')).toMatchObject({ checkValve: true, minorLoss: 2, hazenC: 140 });
  expect(byId(project, 'V')).toMatchObject({ valveType: 'prv', settingHead: 20 });
  expect(byId(project, 'J2').epanet.demands).toMatchObject([{ pattern: 'day' }]);
  expect(project.modelFile.sections.flatMap(({ lines }) => lines)).toContain(
    'LINK B CLOSED IF NODE T ABOVE 3.9',
  );
  expect(readProjectFile({ name: 'again', bytes: writeProjectFile(project) })).toEqual(project);
});

function altered(change) {
  const entries = unzipSync(fileAt(VERSION_1).bytes);
  const document = JSON.parse(new TextDecoder().decode(entries['project.json']));
  change(document, entries);
  return {
    name: 'p.rasante',
    bytes: zipSync({ ...entries, 'project.json': strToU8(JSON.stringify(document)) }),
  };
}

test.each([
  [
    'cut short',
    { name: 'p.rasante', bytes: fileAt(VERSION_1).bytes.subarray(0, 500) },
    /cut short or damaged/,
  ],
  ['newer', altered((document) => (document.version = 99)), /format 99.*Update Rasante/],
  ['without a node', altered((document) => document.elements.shift()), /damaged \(T-1\)/],
  ['without its terrain', altered((_, entries) => delete entries['terrain/0.f32']), /damaged/],
])('a project file that is %s is refused', async (_, file, words) => {
  expect(await refusal([file])).toMatch(words);
});

test('a file of format 2 opens whole', async () => {
  const project = await open('test/fixtures/version-2.rasante');
  expect(project.backdrop).toMatchObject([{ kind: 'street', name: 'Lima' }]);
  expect(project.alternatives).toMatchObject([{ name: 'Colombia', settings: { code: 'co' } }]);
  expect(project.alternatives[0].elements.size).toBe(project.elements.size);
  expect(project.settings.prices).toEqual({ lump_sums: [{ name: 'Flete', cost: 900 }] });
  expect(byId(project, 'A>S').specialSection).toBe('egg');
  expect(byId(project, 'S')).toMatchObject({ timedStart: true, works: { chamber: { wall_m: 0.3 } } });
  expect(byId(project, 'OUT').works).toEqual({ ponds: { bearing_deg: 45 } });
  expect(project.terrain.grids[0].levels).toHaveLength(16);
  expect(readProjectFile({ name: 'again', bytes: writeProjectFile(project) })).toEqual(project);
});

test('a file of format 3 opens whole, with its design', async () => {
  const project = await open('test/fixtures/version-3.rasante');
  expect(byId(project, 'OUT').tailwater).toBe(103.5);
  expect(project.settings.sewer).toEqual({ junction_loss_k: 0.5 });
  expect(byId(project, 'B>S').invertUp).toBeUndefined();
  expect(byId(withSavedDesign(project), 'B>S')).toMatchObject({ nominal: '160', invertUp: 98.8 });
  expect(readProjectFile({ name: 'again', bytes: writeProjectFile(project) })).toEqual(project);
});

test('every field of the table survives a project file', () => {
  const EXAMPLES = {
    flag: true,
    text: 'x',
    valveType: 'fcv',
    curve: [[0.01, 20]],
    classes: [[0, 'PVC PN 10']],
    works: { ponds: {} },
    origin: { id: 'x' },
  };
  const all = (family) =>
    Object.fromEntries(
      FIELD_LIST.filter(({ on }) => on.includes(family)).map(({ field, type, range }) => [
        field,
        EXAMPLES[type] ?? range[1],
      ]),
    );
  const load = { key: 4, id: 'L', kind: 'building', shape: { point: [-75, -12] }, ...all('load') };
  const project = network(
    { A: [0, 0, 1, all('node')], OUT: [9, 0, 1] },
    { 'A>OUT': all('link') },
    { loads: [load] },
  );
  expect(readProjectFile({ name: 'all', bytes: writeProjectFile(project) })).toEqual(project);
});
