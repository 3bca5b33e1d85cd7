import { expect, test } from './app';

const number = async (fact) => parseFloat((await fact.innerText()).replaceAll(',', ''));

test("raising Motupe's population resizes every work", async ({ app, page }) => {
  await app.sample('Motupe');
  const facts = [
    'P-1 · Peak-day flow',
    'P-1 · Pump flow',
    'R-1 · Volume needed',
    'R-1 · Capacity',
    'EB-1 · Width of the screen',
    'EB-1',
    'PTAR · Anaerobic area',
  ].map(app.fact);
  await expect(facts[2]).toHaveText(/^468\.0/);
  const before = await Promise.all([...facts, page.locator('.total')].map(number));
  await app.tab('Demand');
  await app.type('Final population', '12000');
  await app.tab('Summary');
  await expect(facts[2]).toHaveText(/^702\.0/);
  const after = await Promise.all([...facts, page.locator('.total')].map(number));
  expect(after.map((value, i) => value > before[i])).toEqual(after.map(() => true));
});

test('ponds are added to an outfall, refuse what cannot be, and are moved by hand', async ({ app, page }) => {
  await app.startOnSlope();
  await page.keyboard.press('s');
  await app.click([400, 250], [450, 250]);
  await page.keyboard.press('Escape');
  await page.keyboard.press('o');
  await app.click([450, 250]);
  await page.keyboard.press('v');
  await app.click([700, 420]);
  await app.tab('Demand');
  await app.type('Final population', '8000');
  await app.click([450, 250]);
  await app.button('Add: Stabilisation ponds').click();
  await expect(app.fact('Facultative area')).toHaveText(/^0\.800/);

  await page.locator('summary', { hasText: 'Inputs' }).click();
  await app.type("Coldest month's temperature", '90');
  await expect(page.getByRole('alert')).toContainText('between 4 and 35');
  await app.type("Coldest month's temperature", '25');
  await app.drag([540, 270], [540, 330]);
  expect(Number(await app.field('North of the outfall').inputValue())).toBeLessThan(-40);
  await app.button('Show calculations').click();
  await expect(page.getByText('= 250 × 1.05^(25 − 20)')).toBeVisible();
});
