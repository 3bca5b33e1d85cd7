import { briefId } from '../../src/report/drawing/drawing';
import { profileDrawings } from '../../src/report/drawing/profiles';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { unzip } from '../../src/formats/archive';
import { readEntities } from '../../src/formats/dxf/entities';
import { WRITERS } from '../../src/formats/outputs';
import { readSwmm } from '../../src/formats/swmm/read';
import { readSheets } from '../../src/formats/table/workbook';
import { plainGrid } from '../../src/geo/crs';
import { networkOf } from '../../src/model/network';
import { calculationReport } from '../../src/report/document/report';
import { textWidth } from '../../src/report/drawing/drawing';
import { overlaps } from '../../src/report/drawing/label-space';
import { modelSpace } from '../../src/report/drawing/sheets';
import { runsOf } from '../../src/report/runs';
import { ends, imported } from '../support/features';
import { gridTown, network, ZONE } from '../support/networks';
import { AWKWARD, awkwardChain, designed, sample, calculated, motupe } from '../support/samples';

const written = async (extension, output) => ({
  name: `a${extension}`,
  bytes: await WRITERS[extension](output),
});
const town = await designed(await sample('villa-rasante'));
const huaral = await designed({ ...(await sample('huaral')), mode: 'check' });

describe('awkward labels stay text, and stay apart', async () => {
  const output = await designed(awkwardChain());

  test('in a workbook', async () => {
    const parts = unzip(await written('.xlsx', output));
    const [{ data }] = await readSheets('a', parts);
    expect(data.slice(1).map(([id]) => id)).toEqual(AWKWARD.map((id) => id.replace('\u0001', '')));
    expect(Object.values(parts).some((part) => /<f[ >]/.test(Buffer.from(part).toString()))).toBe(false);
  });

  test.each(['.shp.zip', '.kml', '.inp'])('in %s', async (extension) => {
    const { project, nodes, links, said } = await imported(await written(extension, output));
    expect([nodes.length, links.length, new Set(ends(project)).size]).toEqual([11, 10, 10]);
    expect(said).not.toContain('repeated');
    expect(links.map(({ to }) => to).slice(0, -1)).toEqual(links.map(({ from }) => from).slice(1));
    if (extension !== '.inp') expect(nodes.slice(0, 7).map(({ id }) => id)).toEqual(AWKWARD.slice(0, 7));
  });

  test('in a drawing', async () => {
    const texts = readEntities(await written('.dxf', output)).entities.flatMap((entity) =>
      entity.groups.flatMap(([code, value]) => (code === 1 ? value : [])),
    );
    expect(texts).toEqual(expect.arrayContaining(['=1+1', '<b>&amp;', 'Ñandú', 'two lines', '%%%%%%c^ J']));
    expect(Math.max(...texts.map(({ length }) => length))).toBeLessThan(250);
  });
});

test('a workbook has numbers under units, a frozen header, and its failing rows marked', async () => {
  const parts = unzip(await written('.xlsx', huaral));
  const [{ data }] = await readSheets('a', parts);
  const shear = data[0].indexOf('Shear stress (Pa)');
  const failing = data.flatMap((row, i) => (row[shear] < 1 ? [[row[0], row[1], i + 1]] : []));
  expect(failing.map((row) => row.slice(0, 2))).toEqual([
    ['T-11', 'Fails'],
    ['T-27', 'Fails'],
  ]);
  const xml = Buffer.from(parts['xl/worksheets/sheet1.xml']).toString();
  const styleOf = (row) => new RegExp(`<c [^>]*r="A${row}"[^>]*>`).exec(xml)[0].match(/ s="(\d+)"/)[1];
  expect(xml).toMatch(/<pane [^>]*state="frozen"/);
  expect(data.slice(1).filter((_, i) => styleOf(i + 2) === styleOf(failing[0][2]))).toHaveLength(2);
});

test.each([
  ['the town', town],
  ['Huaral', huaral],
  ['Motupe', await designed(await motupe())],
])("every formula in %s's report gives its printed result", (_, output) => {
  const steps = calculationReport(output, ZONE, []).blocks.flatMap((block) => block.steps ?? []);
  expect(steps.length).toBeGreaterThan(12);
  for (const { name, numbers, result } of steps) {
    const printed = /^[-\d,.]+/.exec(result)[0].replaceAll(',', '');
    const value = calculated(numbers);
    expect(Math.abs(value - printed), name).toBeLessThan(
      0.51 * 10 ** -(printed.split('.')[1]?.length ?? 0) + 5e-4 * Math.abs(value),
    );
  }
});

test('the report lists every pipe and every open finding', () => {
  const cells = calculationReport(huaral, ZONE, [])
    .blocks.flatMap((block) => block.sheet?.rows ?? [])
    .map((row) => row.cells);
  for (const { id } of networkOf(huaral.project).links)
    expect(cells.filter(([first]) => first === id)).toHaveLength(2);
  expect(cells.filter(([first]) => first === 'Fails').map(([, id]) => id)).toEqual(['T-11', 'T-27']);
});

test.each([
  ['the town', town],
  ['Huaral', huaral],
])("%s's plan names every element, upright, and no label lies on another", (_, output) => {
  const labels = modelSpace(output, ZONE).plan.filter(
    ({ type, pen }) => type === 'text' && pen.endsWith('Text'),
  );
  const { nodes, links } = networkOf(output.project);
  const names = new Set(labels.map(({ text }) => text.split(' ')[0]));
  expect([...nodes, ...links].filter(({ id }) => !names.has(id))).toEqual([]);
  const plots = labels.map(({ at, text, height, angle }) => ({
    at,
    height,
    width: textWidth(text, height),
    angle: (angle * Math.PI) / 180,
  }));
  expect(labels.every(({ angle }) => angle > -90 && angle <= 90.001)).toBe(true);
  expect(plots.some((a, i) => plots.slice(0, i).some((b) => overlaps(a, b)))).toBe(false);
});

test('the profiles take in every pipe once', () => {
  const routes = ['sewer', 'water'].flatMap((system) => runsOf(town.project, town.results, system));
  expect(routes.flatMap(({ links }) => links.map(({ key }) => key)).sort()).toEqual(
    networkOf(town.project)
      .links.map(({ key }) => key)
      .sort(),
  );
  for (const { start, links } of routes)
    expect(
      links.reduce((node, { from, to }) => (from === node ? to : to === node ? from : NaN), start),
    ).not.toBeNaN();
});

test.each([
  ['the town', async () => town],
  [
    "a grid under Harmon's factor",
    () => designed({ ...gridTown(60), settings: { code: 'us', demand: { population_final: 9000 } } }),
  ],
])("the inflows of %s's SWMM model add up to the design flows, at the design's levels", async (_, make) => {
  const output = await make();
  const file = await written('.inp', { ...output, format: 'swmm' });
  const { links } = readSwmm(file);
  const inflows = new Map(
    [
      ...Buffer.from(file.bytes)
        .toString()
        .matchAll(/^(\S+) +FLOW +"".* (\S+)\r$/gm),
    ].map(([, node, flow]) => [node, flow / 1000]),
  );
  const flowIn = (link) =>
    links
      .filter(({ to }) => to === link.from)
      .reduce((sum, inlet) => sum + flowIn(inlet), inflows.get(link.from.id) ?? 0);
  expect(new Set(links.map(({ from }) => from)).size).toBe(links.length);
  for (const [key, { finalFlow, laid }] of output.results.sewers) {
    const link = links.find(({ id }) => id === output.project.elements.get(key).id);
    expect([flowIn(link), link.invertUp, link.invertDown]).toEqual([
      expect.closeTo(finalFlow, 7),
      expect.closeTo(laid.invertUp, 3),
      expect.closeTo(laid.invertDown, 3),
    ]);
  }
});

test('the whole set leaves out what cannot be made, and says why', async () => {
  const project = network({ A: [0, 0, 10], OUT: [50, 0, 9] }, { 'A>OUT': {} }, { mode: 'check' });
  const near = new Map(
    [...project.elements].map(([key, element]) => [
      key,
      element.position ? { ...element, position: [key / 2000, 0] } : element,
    ]),
  );
  const files = unzipSync(
    await WRITERS['.zip'](await designed({ ...project, elements: near, crs: plainGrid([0, 0], 1) })),
  );
  expect(Object.keys(files).map((name) => name.replace(/^\w+/, ''))).toEqual([
    '.pdf',
    '.dxf',
    '.xlsx',
    '.csv',
    '.shp.zip',
    '.geojson',
    '.rasante',
    '.txt',
  ]);
  expect(Buffer.from(files['README.txt']).toString()).toMatch(
    /network.kml: .*local grid[^]*swmm.inp: .*A>OUT/,
  );
});

test('a force main is profiled class by class, as it is budgeted', async () => {
  const subject = await designed(await sample('pasto-grande'));
  const [drawing] = profileDrawings(subject, 'sewer', {
    along: 2000,
    up: 200,
    tallest: 100,
    textHeight: 1.5,
  });
  const written = drawing.marks.map(({ text }) => text).join('\n');
  const budgeted = subject.results.budget.items.filter(({ name }) => name === 'pipe');
  expect(budgeted.length).toBeGreaterThan(1);
  for (const { material } of budgeted) expect(written).toContain(material.split(' ').at(-1));
});

test('long ids that differ only in the middle are drawn apart', () => {
  const [a, b] = ['1', '2'].map((sign) => briefId(`${'X'.repeat(150)}${sign}${'X'.repeat(150)}`));
  expect([a === b, a.length <= 24]).toEqual([false, true]);
});
