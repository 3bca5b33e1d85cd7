import { expect, test } from 'vitest';
import { designProject } from '../../src/design/design-project';
import { longProfile } from '../../src/report/long-profile';
import { routeBetween, routeThrough } from '../../src/report/route';
import { sewerTable } from '../../src/report/sewer-table';
import { rowSorter } from '../../src/report/table';
import { wordFinding } from '../../src/report/wording';
import { finding } from '../../src/standards/findings';
import { byId, open } from '../support/networks';
import { english } from '../support/refusal';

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
  expect(wordFinding(english, finding('min_shear', 1, 0.9997, 1)).fault).toMatch(/0.9997.Pa; 1.0000.Pa/);
});
