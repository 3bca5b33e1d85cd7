import { expect, test } from 'vitest';
import { writeEpanet } from '../../src/formats/epanet/write';
import { Translator } from '../../src/i18n/translator';
import { waterFacts } from '../../src/report/water-use';
import { formatFinding } from '../../src/report/format-results';
import { bareSolve } from '../support/bare-epanet';
import { seeded } from '../support/networks';
import { solvedModel } from '../support/water';

const line = (
  times,
  pattern = 'D',
) => `[JUNCTIONS]\nJ 10 10 ${pattern}\n[RESERVOIRS]\nR 50\n[PIPES]\nP R J 800 90 140
[PATTERNS]\n${pattern || 1} 0.3 0.8 2 1\n[TIMES]\nPATTERN TIMESTEP 6:00\n${times}`;

test.each([
  ['runs for a day', line('DURATION 24'), 12],
  ['runs for no time', line('DURATION 0'), 12],
  ['starts part-way through its pattern', line('DURATION 24\nPATTERN START 6:00'), 6],
  ['names no pattern but has a default one', line('DURATION 24', ''), 12],
])('a check names the failures of the worst period, in a model that %s', async (_, text, hour) => {
  const { findings, project, results } = await solvedModel(text);
  const lowest = 40 - (10.667 * 800 * 0.02 ** 1.852) / (140 ** 1.852 * 0.09 ** 4.871);
  const [found] = findings('J');
  expect(found).toMatchObject({
    rule: 'negative_pressure',
    value: expect.closeTo(lowest, 0),
    time: hour * 3600,
  });
  expect(findings('P')).toMatchObject([{ rule: 'max_water_velocity', time: hour * 3600 }]);
  const translator = new Translator('en');
  expect(formatFinding(translator, found, project).fault).toContain(`at ${hour}:00 h`);
  expect(waterFacts(project, results.water, translator)).toContainEqual([
    'Lowest pressure',
    expect.stringContaining(`J · ${hour}:00 h · ${found.value.toFixed(2)}`),
  ]);
});

/** A ladder of mains whose three districts peak at different hours, fed by a reservoir whose level swings. */
function ladder(seed) {
  const random = seeded(seed);
  const rungs = [...Array(6).keys()];
  const junction = (id) =>
    `${id} ${(random() * 8).toFixed(1)} ${(1 + random() * 5).toFixed(2)} D${Math.floor(random() * 3)}`;
  const pipe = (from, to) => `${from}${to} ${from} ${to} ${Math.round(100 + random() * 400)} 0.0001 140`;
  const pattern = (id) => `D${id} ${rungs.map(() => (0.2 + 2 * random() ** 2).toFixed(2)).join(' ')}`;
  return [
    '[JUNCTIONS]',
    ...rungs.flatMap((i) => [junction(`A${i}`), junction(`B${i}`)]),
    '[RESERVOIRS]\nR 40 H\n[PIPES]',
    pipe('R', 'A0'),
    ...rungs.flatMap((i) => [
      pipe(`A${i}`, `B${i}`),
      ...(i ? [pipe(`A${i - 1}`, `A${i}`), pipe(`B${i - 1}`, `B${i}`)] : []),
    ]),
    '[PATTERNS]',
    ...[0, 1, 2].map(pattern),
    `H ${rungs.map(() => (0.7 + 0.3 * random()).toFixed(2)).join(' ')}`,
    '[TIMES]\nDURATION 24\nPATTERN TIMESTEP 4:00',
  ].join('\n');
}

test.each([1, 2, 3, 4, 5, 6, 7, 8])('ladder %i holds in every period, by the bare engine', async (seed) => {
  const { project, results, failures } = await solvedModel(ladder(seed), 'design', {
    water: { max_velocity_ms: 1.5 },
  });
  expect(failures).toEqual([]);
  const bytes = writeEpanet(project, results);
  let lowest = Infinity;
  for (let hour = 0; hour < 24; hour += 4) {
    const { nodes, links } = await bareSolve(bytes, hour);
    for (const { pressure, isJunction } of nodes.values())
      if (isJunction) lowest = Math.min(lowest, pressure);
    for (const { velocity } of links.values()) expect(velocity).toBeLessThan(1.501);
  }
  expect(lowest).toBeGreaterThan(9.999);
  expect(results.water.extremes.lowest.pressure).toBeCloseTo(lowest, 2);
});
