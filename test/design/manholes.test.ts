import { expect, test } from 'vitest';
import { designProject } from '../../src/design/design-project';
import { allowedSpacings } from '../../src/design/sewer/spacing';
import { network, reading } from '../support/networks';

function street(pipe, fields) {
  const nodes = { A: [0, 0, 100, { inflow: 0.001 }], B: [18, 0, 99], OUT: [36, 0, 98] };
  const project = network(nodes, { 'A>B': pipe, 'B>OUT': pipe }, fields);
  return { project, ...reading(project, designProject(project)) };
}
const sized = (diameter) => ({ diameter, locked: ['diameter_mm'] });
const given = (depth, rest) => ({ diameter: 0.152, invertUp: 100 - depth, invertDown: 99 - depth, ...rest });

test.each([
  ['a road', {}, 'standard', 1.2, 1.2],
  ['a footway', { footway: true }, 'shallow', 0.6, 0.456],
  ['a footway, at DN 200', { footway: true, ...sized(0.1902) }, 'shallow', 0.6, 0.496],
  ['a footway, past DN 200', { footway: true, ...sized(0.2376) }, 'standard', 1.2, 1.2],
  ['a branch', { footway: true, branch: true }, 'box', 0.4, 0.407],
])('under pe, %s gets its own structure', (_, pipe, manholeType, manholeDiameter, depth) => {
  const { node, results } = street(pipe);
  expect(node('B')).toMatchObject({ manholeType, manholeDiameter, depth: expect.closeTo(depth, 3) });
  expect(results.findings).toEqual([]);
});

test('a pipe reaches a manhole of the least depth at its floor, with no step', () => {
  const { pipe } = street({});
  expect([pipe('A>B').laid.invertDown, pipe('B>OUT').laid.invertUp]).toEqual([97.8, 97.8]);
});

test('other codes have one type, and no least depth', () => {
  const { node } = street({ footway: true }, { settings: { code: 'br' } });
  expect(node('B')).toMatchObject({ manholeType: 'standard', depth: expect.closeTo(0.757, 3) });
});

test('a check finds a shallow new manhole, and types a deep one', () => {
  const headOf = (pipe) => {
    const project = network(
      { A: [0, 0, 100, { inflow: 0.001 }], OUT: [18, 0, 99] },
      { 'A>OUT': pipe },
      { mode: 'check' },
    );
    const { node, rules, results } = reading(project, designProject(project));
    return [
      node('A').manholeType,
      rules('A'),
      results.budget.items.some(({ name }) => name === 'reinforced_manhole'),
    ];
  };
  expect(headOf(given(1.17))).toEqual(['standard', ['min_manhole_depth'], false]);
  expect(headOf(given(3, { footway: true, branch: true }))).toEqual(['standard', [], false]);
  expect(headOf(given(3.1))).toEqual(['reinforced', [], true]);
});

test("manholes are added to a branch at its boxes' spacing", () => {
  expect([...allowedSpacings(street({ branch: true }).project).values()]).toEqual([20, 20]);
});
