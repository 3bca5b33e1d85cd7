import { expect, test } from 'vitest';
import { designProject } from '../../src/design/design-project';
import { writeEpanet } from '../../src/formats/epanet/write';
import { writeGeoJson } from '../../src/formats/geojson/write';
import { importFiles } from '../../src/formats/import/import-files';
import { InputError } from '../../src/formats/input-error';
import { readProjectFile, writeProjectFile } from '../../src/formats/project/file';
import { distance } from '../../src/geo/length';
import { loadEngine } from '../../src/hydraulics/epanet/engine';
import { applyPatch } from '../../src/model/change';
import { deleteElements } from '../../src/model/edits/delete-elements';
import { updateElements } from '../../src/model/edits/update-elements';
import { networkOf } from '../../src/model/network';
import { FLOW_UNITS, mergeSettings } from '../../src/model/settings';
import { bareSolve } from '../support/bare-epanet';
import { at, byId, network, seeded, textFile } from '../support/networks';
import { refusal } from '../support/refusal';

const MODEL = `[TITLE]
A made-up model
[JUNCTIONS]
 J1 100 0
 J2 110 999 ;by the school
 J3 60 80 day
 J4 40 30
[RESERVOIRS]
 R 90
[TANKS]
 T 200 12 2 20 90 0
[PIPES]
 P1 J1 J2 2000 10 120 2
 P2 J2 T 800 8 110 0 Open
 P3 J2 J3 1500 6 100 CV
 P4 J1 J3 3000 6 100 0 Open
[PUMPS]
 B R J1 HEAD c1 SPEED 1.05
[VALVES]
 V J3 J4 4 prv 99 0
[DEMANDS]
 J2 100 day ;homes
 J2 40
[STATUS]
 P4 Closed
 V 35
[EMITTERS]
 J4 1.5
[PATTERNS]
 day 1.4 0.6 1.1
[CURVES]
 c1 600 140
[CONTROLS]
 LINK P4 OPEN AT TIME 2
[RULES]
RULE 1
IF TANK T LEVEL ABOVE 13
THEN PUMP B STATUS IS CLOSED
[QUALITY]
 R 0.8
[TIMES]
 Duration 8:00
[OPTIONS]
 Units GPM
 Demand Multiplier 1.2
 Quality Chlorine mg/L
[END]
`;

const engine = await loadEngine();
const load = async (text, name = 'm.inp') => ({
  ...(await importFiles([typeof text === 'string' ? textFile(name, text) : { name, bytes: text }])).project,
  mode: 'check',
});
const pressuresOf = (project) =>
  new Map(
    [...designProject(project, engine).water.states.main.nodes].map(([key, { pressure }]) => [
      project.elements.get(key).id,
      pressure,
    ]),
  );
const bare = async (bytes, hours) =>
  new Map([...(await bareSolve(bytes, hours)).nodes].map(([id, { pressure }]) => [id, pressure]));
const near = (pressures) =>
  new Map([...pressures].map(([id, pressure]) => [id, expect.closeTo(pressure, 2)]));
const changed = (project, id, values) =>
  applyPatch(project, updateElements(project, [byId(project, id)], (one) => ({ ...one, ...values })).after);

test("a model gives the bare engine's pressures, in SI, on a plain grid with its own lengths", async () => {
  const project = await load(MODEL);
  expect(pressuresOf(project)).toEqual(near(await bare(MODEL)));
  expect(byId(project, 'P1')).toMatchObject({
    surveyedLength: expect.closeTo(609.6, 9),
    diameter: 0.254,
    hazenC: 120,
    minorLoss: 2,
  });
  expect(byId(project, 'J2').demand * 1000).toBeCloseTo(8.833, 2);
  expect(byId(project, 'V').settingHead).toBeCloseTo(24.62, 2);
  expect(project.crs.name).toBe('local');
});

test.each(FLOW_UNITS)(
  'written in %s, it runs the same through its controls and rules',
  async (flow_units) => {
    const project = await load(MODEL);
    const bytes = writeEpanet({
      ...project,
      settings: mergeSettings(project.settings, { water: { flow_units } }),
    });
    expect(new TextDecoder().decode(bytes)).toMatch(new RegExp(`UNITS\\s+${flow_units}\\b`));
    for (const hours of [0, 3, 7]) expect(await bare(bytes, hours)).toEqual(near(await bare(MODEL, hours)));
    expect(pressuresOf(await load(bytes))).toEqual(near(await bare(MODEL)));
  },
);

test.each([
  ['LPS', 10, 4],
  ['GPM', 158.503, 5.364],
])(
  'a power in a %s file is that of the water, and is written back as it came',
  async (units, flow, power) => {
    const project = await load(
      `[JUNCTIONS]\nJ 0 ${flow}\n[RESERVOIRS]\nR 0\n[PUMPS]\nB R J POWER ${power}\n[OPTIONS]\nUnits ${units}`,
    );
    expect(pressuresOf(project).get('J')).toBeCloseTo(4000 / (9810 * 0.01), 1);
    expect(new TextDecoder().decode(writeEpanet(project))).toContain(`POWER\t${power}\n`);
  },
);

test.each([
  ' B OPEN',
  ' B CLOSED\n B 0.98',
  ' V OPEN',
  ' V OPEN\n V 25',
  ' V CLOSED\n V 25',
  ' B CLOSED\n B OPEN',
])('the status "%s" means what it does to the engine', async (lines) => {
  const text = MODEL.replace(' V 35', ` V 35\n${lines}`);
  const project = await load(text);
  expect(pressuresOf(project)).toEqual(near(await bare(text)));
  expect(await bare(writeEpanet(project))).toEqual(near(await bare(text)));
});

test("a model's static case fills its tanks", async () => {
  const project = await load(
    '[JUNCTIONS]\nJ 95 1\n[TANKS]\nT 140 1 0 10 9 0\n[PIPES]\nP T J 90 99 130\n[OPTIONS]\nUnits LPS',
  );
  expect(designProject(project, engine).findings).toMatchObject([
    { rule: 'max_pressure', value: expect.closeTo(55, 3) },
    { rule: 'tank_no_supply' },
    { rule: 'not_priced' },
  ]);
});

test('a pressure-driven model reports what it does not deliver, and is sized for its whole demand', async () => {
  const text =
    '[JUNCTIONS]\nJ 100 15\n[RESERVOIRS]\nR 140\n[PIPES]\nP R J 1500 100 130\n[OPTIONS]\nUnits LPS\nDemand Model PDA\nRequired Pressure 30';
  const project = await load(text);
  const delivered = (await bareSolve(text)).links.get('P').flow;
  expect(designProject(project, engine).findings).toContainEqual(
    expect.objectContaining({ rule: 'demand_unmet', value: expect.closeTo((15 - delivered) / 1000, 5) }),
  );
  const { water } = designProject({ ...project, mode: 'design' }, engine);
  expect(water.states.main.links.get(byId(project, 'P').key).flow).toBeCloseTo(0.015, 6);
});

test('it survives GeoJSON and the project file', async () => {
  const project = await load(MODEL);
  const text = async (one) => new TextDecoder().decode(writeEpanet(one)).replace(/\[COORDINATES\][^[]*/, '');
  const viaGeoJson = await load(writeGeoJson(project, designProject(project, engine)), 'm.geojson');
  expect(await text(viaGeoJson)).toBe(await text(project));
  expect(await text(readProjectFile({ name: 'p', bytes: writeProjectFile(project) }))).toBe(
    await text(project),
  );
  expect(await text(project)).toMatch(/;by the school[^]*;homes[^]*Quality Chlorine mg\/L[^]* R 0\.8/);
});

test('edits reach the file, controls follow a new name, and those of a deleted element are reported', async () => {
  let project = changed(await load(MODEL), 'T', { id: 'Tanque alto' });
  project = changed(changed(project, 'J2', { demand: byId(project, 'J2').demand * 2 }), 'B', {
    curve: [[0.04, 50]],
  });
  const edited = MODEL.replace('J2 100', 'J2 200')
    .replace('J2 40', 'J2 80')
    .replace('c1 600 140', 'c1 634.01 164.042')
    .replace(/\bT\b/g, 'Tanque_alto');
  expect(await bare(writeEpanet(project), 7)).toEqual(near(await bare(edited, 7)));

  const cut = applyPatch(project, deleteElements(project, [byId(project, 'P4').key]).after);
  expect(designProject(cut, engine).findings.find(({ rule }) => rule === 'model_lines_dropped').value).toBe(
    1,
  );
  expect((await bareSolve(writeEpanet(cut))).counts.slice(2)).toEqual([0, 1]);
});

test.each(FLOW_UNITS)(
  'a drawn network goes out in %s with any labels, and comes back in its place',
  async (flow_units) => {
    const labels = ['a;b', 'a b', `ñ${'x'.repeat(300)}1`, `ñ${'x'.repeat(300)}2`, '[END]\n'];
    const nodes = Object.fromEntries(
      labels.map((id, i) => [`N${i}`, [100 * i + 100, 0, 100 - i, { id, demand: 0.002 }]]),
    );
    const pipes = Object.fromEntries(
      labels.map((_, i) => [
        `${i ? `N${i - 1}` : 'T'}>N${i}`,
        i === 2 ? { kind: 'valve', settingHead: 15 } : {},
      ]),
    );
    const settings = { water: { flow_units, headloss: 'darcy' }, demand: { population_final: 900 } };
    const project = network(
      { S: [-300, 0, 150, { kind: 'source' }], T: [0, 0, 135, { kind: 'tank' }], ...nodes },
      { 'S>T': {}, ...pipes },
      { water: true, settings },
    );
    const results = designProject(project, engine);
    const back = await load(writeEpanet(project, results));
    const there = networkOf(back).nodes.filter(({ demand }) => demand);
    expect(there.map(({ id }) => pressuresOf(back).get(id))).toEqual(
      labels.map((id) => expect.closeTo(pressuresOf(project).get(id), 2)),
    );
    expect(distance(there[0].position, at(100, 0))).toBeLessThan(0.001);
  },
);

test('a node with no level, or a pipe with no size, is not exported at 0', async () => {
  const project = network({ S: [0, 0, 150, { kind: 'source' }], A: [50, 0] }, { 'S>A': {} }, { water: true });
  expect(() => writeEpanet(changed(project, 'S>A', { diameter: 0.1 }))).toThrow('error.modelLacks');
  expect(() => writeEpanet(changed(project, 'A', { ground: 100 }))).toThrow('error.modelLacks');
});

test.each([
  [' J3 60 80', ' J3 6O 80', /line 6: "6O" is not a number/],
  ['80 day', '80 night', /line 6: It names "night"/],
  ['J4 40 30', 'J1 40 30', /line 7: "J1" is defined already/],
  ['12 2 20', '32 2 20', /line 11: The initial depth/],
  ['P1 J1 J2', 'P1 J1 J9', /line 13: It names "J9"/],
  ['800 8 110 0 Open', '800', /line 14: .* lacks some values/],
  ['J3 1500', 'J3 -1500', /line 15: -1500 is impossible/],
  ['HEAD c1', 'HEAD c2', /line 18: It names "c2"/],
  ['4 prv', '4 xyz', /line 20: .*PRV, PSV/],
  ['[EMITTERS]', '[EMITERS]', /line 27: .*\[EMITTERS\]/],
  ['LINK P4', 'LINK P9', /line 34: It names "P9"/],
  ['AT TIME 2', 'AT TIME soon', /line 34: EPANET does not accept/],
  ['ABOVE 13', 'ABOVE full', /line 37: EPANET does not accept/],
  ['Units GPM', 'Units GPH', /line 44: .*GPM/],
])('"%s" as "%s" is refused with its line', async (good, bad, words) => {
  expect(await refusal([textFile('m.inp', MODEL.replace(good, bad))])).toMatch(words);
});

test('seeded damage gives results or a refusal, never a crash', async () => {
  const random = seeded(9);
  const words = [...MODEL.matchAll(/\S+/g)];
  const any = (list) => list[Math.floor(random() * list.length)];
  let solved = 0;
  for (let i = 0; i < 400; i++) {
    const { index, 0: old } = any(words);
    try {
      const project = await load(
        MODEL.slice(0, index) +
          any(['', '0', '-1', '1e9', 'J1', 'x', '\n', ';', '[END]']) +
          MODEL.slice(index + old.length),
      );
      const { water, findings } = designProject({ ...project, mode: any(['check', 'design']) }, engine);
      expect(!!water.states.main || findings.length > 0).toBe(true);
      solved++;
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
  }
  expect(solved).toBeGreaterThan(50);
});
