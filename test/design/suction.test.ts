import { expect, test } from 'vitest';
import { network } from '../support/networks';
import { solved, solvedWater } from '../support/water';

const onSuction = (found) => found.filter(({ rule }) => /npsh|cavitation/.test(rule));

async function station(ground, rest) {
  const own = { kind: 'lift_station', pumpFlow: 0.16, locked: ['pump_flow_lps'], pumpLevel: ground, ...rest };
  const nodes = { S: [0, 0, ground, own], T: [500, 0, ground + 40, { kind: 'tank' }] };
  return onSuction((await solved(network(nodes, { 'S>T': { kind: 'force_main' } }))).findings('S'));
}

test("a station with no maker's NPSH is checked against an estimate, and never passes", async () => {
  // (1750 × √0.16 / 160)^(4/3) is 7.15 m. The air gives 10.3 m at the coast, and 6.0 m at 4,250 m.
  expect(await station(0)).toMatchObject([{ rule: 'npsh_estimated', limit: expect.closeTo(7.65, 1) }]);
  expect(await station(4250)).toMatchObject([{ rule: 'cavitation_likely', value: expect.closeTo(5.6, 0) }]);
  expect(await station(4250, { npshRequired: 4 })).toEqual([]);
  expect(await station(4250, { npshRequired: 6 })).toMatchObject([{ rule: 'cavitation' }]);
});

test('a booster is checked too, for the lift on its suction', async () => {
  const drawingFrom = async (head, npshRequired) => {
    const nodes = {
      S: [0, 0, 100, { kind: 'source', head }],
      A: [5, 0, 100],
      J: [200, 0, 100, { demand: 0.005 }],
    };
    const pipes = { 'S>A': { kind: 'pump', curve: [[0.005, 30]], npshRequired }, 'A>J': {} };
    return onSuction((await solvedWater(nodes, pipes)).findings('S>A')).map(({ rule }) => rule);
  };
  expect([
    await drawingFrom(100),
    await drawingFrom(92),
    await drawingFrom(92, 1),
    await drawingFrom(89),
  ]).toEqual([['npsh_estimated'], ['cavitation_likely'], [], ['cavitation']]);
});
