import { EMPTY_PROJECT } from '../../src/model/project';
import { describe, expect, test } from 'vitest';
import { compareAlternatives } from '../../src/design/compare';
import { designProject, engineFor } from '../../src/design/design-project';
import { formatRemark } from '../../src/formats/input-error';
import { readProjectFile, writeProjectFile } from '../../src/formats/project/file';
import { readPrices } from '../../src/formats/table/prices';
import { writeWorkbook } from '../../src/formats/table/write-workbook';
import { applyPatch } from '../../src/model/change';
import { alternativeOf, openAlternative } from '../../src/model/edits/alternatives';
import { itemText } from '../../src/report/budget-sheets';
import { priceSheet } from '../../src/report/price-list';
import { english } from '../support/refusal';
import { gridTown, network, reading, textFile } from '../support/networks';
import { sample } from '../support/samples';

const PRICES = {
  pipes: [
    { material: 'PVC SN4', nominal: '200', cost_per_m: 20 },
    { material: 'PVC SN4', nominal: '315', cost_per_m: 40 },
  ],
  trench: [
    { from_depth_m: 0, cost_per_m3: 10 },
    { from_depth_m: 1.5, cost_per_m3: 30 },
  ],
  bedding_per_m3: 50,
  backfill_per_m3: 5,
  spoil_per_m3: 8,
  manhole: 400,
  manhole_per_m: 100,
  drop: 200,
  drop_per_m: 50,
  sewer_connection: 150,
  lump_sums: [{ name: 'Site office', cost: 1000 }],
  overhead_percent: 10,
  tax_percent: 18,
};

test('the quantities of three pipes are those worked out by hand', () => {
  // The ground falls as the pipes do, so each trench has one depth.
  const pipe = (nominal, invertUp, invertDown, surveyedLength) => ({
    nominal,
    material: 'PVC SN4',
    invertUp,
    invertDown,
    surveyedLength,
  });
  const project = network(
    { A: [0, 0, 100.5], B: [50, 40, 100.4], C: [50, 0, 100], OUT: [110, 0, 99.4] },
    {
      'A>C': pipe('200', 99.2, 98.7, 50),
      'B>C': pipe('200', 97.8, 97.4, 40),
      'C>OUT': pipe('315', 97.3, 96.7, 60),
    },
    {
      mode: 'check',
      settings: { prices: PRICES, demand: { population_initial: 100, population_final: 200 } },
    },
  );
  const { budget } = designProject(project);

  // Width is the pipe plus 0.2 m a side. Depth is to the invert, plus the wall, plus 0.1 m of bed.
  const widths = [0.6, 0.6, 0.715];
  const depths = [1.3 + 0.0049 + 0.1, 2.6 + 0.0049 + 0.1, 2.7 + 0.0077 + 0.1];
  const upper = 50 * 0.6 * depths[0] + 40 * 0.6 * 1.5 + 60 * 0.715 * 1.5;
  const lower = 40 * widths[1] * (depths[1] - 1.5) + 60 * widths[2] * (depths[2] - 1.5);
  const bedding = (90 * 0.6 + 60 * 0.715) * 0.1;
  const pipes = (Math.PI / 4) * (90 * 0.2 ** 2 + 60 * 0.315 ** 2);
  const expected = [
    ['Trench excavation, layer to 1.50 m', upper, 10],
    ['Trench excavation, layer below 1.50 m', lower, 30],
    ['Bedding', bedding, 50],
    ['Pipe Ø200 PVC SN4', 90, 20],
    ['Pipe Ø315 PVC SN4', 60, 40],
    ['Compacted backfill, of the dug soil', upper + lower - bedding - pipes, 5],
    ['Spoil removal', (bedding + pipes) * 1.25, 8],
    ['Manhole Ø1.20 m, to 1.50 m', 1, 400 + 130],
    ['Manhole Ø1.20 m, 2.50 to 3.00 m', 3, 400 + (260 + 270 + 270) / 3],
    ['Drop structure', 1, 200 + 50 * 1.4],
    ['House connection, sewer', 100 / 5, 150],
    ['Site office', 1, 1000],
  ];
  expect(budget.items.map((item) => [itemText(item, english), item.quantity, item.price])).toEqual(
    expected.map(([name, quantity, price]) => [name, expect.closeTo(quantity, 2), expect.closeTo(price, 2)]),
  );
  const direct = expected.reduce((sum, [, quantity, price]) => sum + quantity * price, 0);
  expect(Math.abs(budget.total - direct * 1.1 * 1.18)).toBeLessThan(1);
  expect(budget.illustrative).toBe(false);
});

test('the budget is the cost that the design minimised, with connections on top', async () => {
  const project = await sample('villa-rasante');
  const { budget, totals } = designProject(project, await engineFor(project));
  const built = budget.items.filter(({ name }) => !name.endsWith('_connection'));
  expect(built.reduce((sum, { amount }) => sum + amount, 0) / totals.cost.total).toBeCloseTo(1, 4);
  expect(budget.illustrative).toBe(true);
});

test("a pipe's own price steers the design", () => {
  const sizeWith = (pipes) => {
    const project = network(
      { A: [0, 0, 10], OUT: [50, 0, 9] },
      { 'A>OUT': {} },
      { settings: { prices: { pipes } } },
    );
    return reading(project, designProject(project)).pipe('A>OUT').laid.size.nominal;
  };
  expect([sizeWith(undefined), sizeWith([{ material: 'PVC SN4', nominal: '160', cost_per_m: 90 }])]).toEqual([
    '160',
    '200',
  ]);
});

describe('price lists', () => {
  test('the list that is written loads back as the same prices', async () => {
    const project = { ...gridTown(10), settings: { prices: { ...PRICES, currency: 'PEN' } } };
    const bytes = await writeWorkbook([
      priceSheet({ project, results: designProject(project), translator: english }),
    ]);
    const { prices } = await readPrices(
      { name: 'a.xlsx', bytes },
      { ...EMPTY_PROJECT, settings: { prices: { trench: PRICES.trench } } },
    );
    expect(prices).toEqual(project.settings.prices);
  });

  test('a Spanish CSV is read over the prices there are', async () => {
    const { prices } = await readPrices(
      textFile('a.csv', 'Lista;;\nCódigo;Descripción;Precio\nmanhole;;S/ 1.250,50\ndrop;;\nhydrant;;4.000'),
      { ...EMPTY_PROJECT, settings: { prices: { drop: 9 } } },
    );
    expect(prices).toEqual({ manhole: 1250.5, drop: 9, hydrant: 4000 });
  });

  test('a percentage is read from text, and refused where a cell may hold a share', async () => {
    expect(
      (await readPrices(textFile('a.csv', 'Code,Price\ntax_percent,19 %'), EMPTY_PROJECT)).prices,
    ).toEqual({ tax_percent: 19 });
    const columns = ['Code', 'Price'].map((title) => ({ title, isNumber: false }));
    const bytes = await writeWorkbook([
      {
        title: 'A',
        columns,
        rows: [{ cells: ['tax_percent', { value: 0.18, unit: { symbol: '', perSi: 1, digits: 2 } }] }],
      },
    ]);
    await expect(readPrices({ name: 'a.xlsx', bytes }, EMPTY_PROJECT)).rejects.toThrow('priceShare');
  });

  test("one layer's price leaves the others illustrative", async () => {
    const { prices } = await readPrices(textFile('a.csv', 'Code,Price\ntrench:3,99'), EMPTY_PROJECT);
    const { items } = designProject({ ...gridTown(10), settings: { prices } }).budget;
    expect(items.find(({ name }) => name === 'digging').illustrative).toBe(true);
  });

  test.each([
    ['Code,Price\nmanhol,5', /row 2.*Did you mean "manhole"/],
    ['Code,Price\nmanhole,"1,250"', /two ways/],
    ['Code,Price\ntax_percent,500', /between 0 and 100/],
    ['Code,Price\npipe:PVC SN-4:200,9', /Did you mean "pipe:PVC SN4:200"/],
    ['Code,Price\nlump:Freight,100\nlump:Freight,200', /row 3.*higher up/],
    ['A,B\n1,2', /no prices/],
  ])('%j is refused', async (text, words) => {
    expect(
      await readPrices(textFile('a.csv', text), EMPTY_PROJECT).catch(({ remark }) =>
        formatRemark(english, remark),
      ),
    ).toMatch(words);
  });
});

test('alternatives are stored, compared, and opened without losing the current design', async () => {
  const first = gridTown(40);
  const edited = {
    ...first,
    alternatives: [alternativeOf(first, 'A')],
    settings: { ...first.settings, code: 'co' },
  };
  const project = readProjectFile({ name: 'a', bytes: writeProjectFile(edited) });
  const outlines = await compareAlternatives(project, designProject(project));
  expect(outlines).toMatchObject([
    { name: 'A', isCurrent: false, code: 'pe', total: designProject(first).budget.total },
    { isCurrent: true, code: 'co', total: designProject(edited).budget.total },
  ]);
  const opened = applyPatch(project, openAlternative(project, project.alternatives[0], 'B').after);
  expect([
    opened.settings.code,
    opened.alternatives.map(({ name, settings }) => [name, settings.code]),
  ]).toEqual([
    undefined,
    [
      ['A', undefined],
      ['B', 'co'],
    ],
  ]);
  expect(
    applyPatch(opened, openAlternative(opened, opened.alternatives[1], 'C').after).alternatives,
  ).toHaveLength(2);
});
