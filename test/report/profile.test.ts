import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { designProject, engineFor } from '../../src/design/design-project';
import { readProjectFile } from '../../src/formats/project/file';
import { longProfile } from '../../src/report/long-profile';
import { routeBetween, routeThrough, supplyRoute } from '../../src/report/route';
import { sewerTable } from '../../src/report/sewer-table';
import { rowSorter } from '../../src/report/table';
import { formatFinding } from '../../src/report/format-results';
import { finding } from '../../src/standards/findings';
import { byId, network, open, terrain } from '../support/networks';
import { english } from '../support/refusal';
import { solvedWater } from '../support/water';

const project = { ...(await open('data/samples/huaral.geojson')), mode: 'check' };
const results = designProject(project);
const key = (id) => byId(project, id).key;
const ids = ({ links }) => links.map(({ id }) => id).join(' ');

test('a profile through a pipe follows its flow from the head to the outfall', () => {
  expect(ids(routeThrough(project, results, key('T-25')))).toBe('T-25 T-18 T-27 T-11');
  expect(ids(routeThrough(project, results))).toBe('T-01 T-02 T-12 T-13 T-14 T-15 T-16 T-17 T-18 T-27 T-11');
});

test('a profile between two heads runs down one branch and up the other', () => {
  const route = routeBetween(project, results, key('BN-01'), key('BN-03'));
  const { nodes, pipes, length } = longProfile(project, results, route);
  expect(nodes.map(({ node }) => node.id)).toEqual(['BN-01', 'BN-02', 'BN-04', 'BN-03']);
  expect(length).toBeCloseTo(120, 2);
  expect(pipes[2].invert).toEqual([
    [length, 197.203],
    [expect.closeTo(90, 2), 196.828],
  ]);
  expect(pipes[2].ground.map(([, level]) => level)).toEqual([198.628, 198.603]);
});

test('the table sorts by value', () => {
  const { columns, rows } = sewerTable(project, results, english);
  const sorted = rowSorter()(
    rows,
    columns.find(({ name }) => name === 'shear'),
    1,
  );
  expect(sorted.slice(0, 3).map(({ element }) => element.id)).toEqual(['T-27', 'T-11', 'T-26']);
});

test('a near miss is worded with enough digits to show', () => {
  expect(formatFinding(english, finding('min_shear', 1, 0.9997, 1)).fault).toMatch(/0.9997.Pa; 1.0000.Pa/);
});

test("a sewer's profile has its water surface, from the tailwater up to the normal depth", () => {
  const nodes = { A: [0, 0, 102, { inflow: 0.01 }], OUT: [80, 0, 101, { tailwater: 99.3 }] };
  const project = network(
    nodes,
    { 'A>OUT': { diameter: 0.2, invertUp: 100, invertDown: 99 } },
    { mode: 'check' },
  );
  const results = designProject(project);
  const [{ water, result }] = longProfile(project, results, routeThrough(project, results)).pipes;
  expect(water[0]).toEqual({
    chainage: expect.closeTo(80, 3),
    invert: 99,
    depthRatio: expect.closeTo(1.5, 9),
  });
  expect(water.at(-1)).toMatchObject({
    chainage: 0,
    depthRatio: expect.closeTo(result.laid.hydraulics.depthRatio, 6),
  });
  // The pipe falls 12.5 ‰ and loses 0.93 ‰ when full, so its crown comes clear 8.6 m from the outlet.
  expect(80 - water[1].chainage).toBeCloseTo(0.1 / (0.0125 - 0.00093), 1);
});

test("a main's profile marks the ridge at which it fails, whichever way it was drawn", async () => {
  const ridge = terrain((x) => 100 + Math.max(0, 25 - Math.abs(x - 100) / 2));
  const nodes = {
    S: [0, 0, undefined, { kind: 'source', head: 130 }],
    J: [300, 0, undefined, { demand: 0.001 }],
  };
  for (const id of ['S>J', 'J>S']) {
    const { project, results } = await solvedWater(nodes, { [id]: {} }, { terrain: ridge });
    const { spots } = longProfile(project, results, supplyRoute(project, results.water.states.main));
    expect(spots).toContainEqual({
      chainage: expect.closeTo(100, 0),
      ground: expect.closeTo(125, 1),
      pressure: expect.closeTo(4.8, 0),
      status: 'fail',
    });
  }
});

test('an outfall that only a force main reaches shows the main sewer, not an empty profile', async () => {
  const project = readProjectFile({
    name: 'a.rasante',
    bytes: readFileSync('test/fixtures/version-3.rasante'),
  });
  const results = designProject(project, await engineFor(project));
  const outfall = [...project.elements.values()].find(({ id }) => id === 'OUT');
  const last = routeThrough(project, results, outfall.key).links.at(-1);
  expect([last.kind, project.elements.get(last.to).kind]).toEqual(['sewer', 'lift_station']);
});
