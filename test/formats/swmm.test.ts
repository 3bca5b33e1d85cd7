import { expect, test } from 'vitest';
import { ends, imported } from '../support/features';
import { byId, textFile } from '../support/networks';
import { refusal } from '../support/refusal';
import { SWMM } from '../support/drawn-files';

test('a model in feet comes in with its offsets, inflows and special links', async () => {
  const { project, said } = await imported(textFile('m.inp', SWMM));
  expect(ends(project)).toEqual(['A>B', 'B>Out', 'B>Out']);
  expect(byId(project, 'A')).toMatchObject({
    ground: expect.closeTo(110 * 0.3048, 9),
    inflow: expect.closeTo(0.0141584, 6),
  });
  expect(byId(project, 'B').ground).toBeUndefined();
  expect(byId(project, 'C1')).toMatchObject({
    surveyedLength: 91.44,
    diameter: 0.3048,
    manningN: 0.013,
    invertUp: 30.48,
    invertDown: expect.closeTo(98.5 * 0.3048, 9),
    bends: [expect.anything()],
  });
  expect(['C2', 'W'].map((id) => byId(project, id).specialSection)).toEqual(['EGG 0.914 m', 'WEIR']);
  expect(said).toContain('Not read: [RAINGAGES]');
});

test('offsets may be elevations, and none lies under its floor', async () => {
  const model = SWMM.replace('CFS', 'LPS\nLINK_OFFSETS ELEVATION').replace('0.013 0 0.5', '0.013 * 98.25');
  const { project } = await imported(textFile('m.inp', model));
  expect(['C1', 'C2'].map((id) => byId(project, id))).toMatchObject([
    { invertUp: 100, invertDown: 98.25 },
    { invertUp: 98, invertDown: 95 },
  ]);
});

test.each([
  ['C1 A b', 'C1 A Z', /m.inp, line 11: It names "Z"/],
  ['B 98 0', 'A 98 0', /"A" is defined already/],
  ['0.013 0 0.5', '0,013 0 0.5', /"0,013" is not a number/],
  ['CFS', 'LITRES', /must be one of: CFS/],
])('"%s" as "%s" is refused', async (old, wrong, words) => {
  expect(await refusal([textFile('m.inp', SWMM.replace(old, wrong))])).toMatch(words);
});
