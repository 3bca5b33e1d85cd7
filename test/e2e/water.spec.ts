import { bareSolve } from '../support/bare-epanet';
import { expect, test, upload } from './app';

test('draw a loop from a tank, see it sized, and mend a low-pressure finding', async ({ app, page }) => {
  await app.startOnSlope();
  await app.tab('Demand');
  await app.type('Final population', '3000');
  await app.tab('Summary');
  await app.button(/^Tank$/).click();
  await app.click([380, 260]);
  await app.type('Floor above ground', '4');
  await page.keyboard.press('w');
  await app.click([380, 260], [470, 260], [470, 170], [600, 170], [600, 260], [470, 260]);
  await page.keyboard.press('Escape');
  await expect(app.fact('Pipes')).toHaveText(/^5 · /);

  await app.tab('Findings');
  await expect(page.getByText('No diameter gives the pressure')).toBeVisible();
  await expect(app.button(/^N-1/)).toContainText(/It is \d\.\d\d.m short/);
  await app.button(/^Raise R-1 by/).click();
  await expect(page.getByText('No diameter gives the pressure')).toBeHidden();
  await expect(app.fact('Lowest pressure')).toHaveText(/ · 10\.\d\d/);
  await app.tab(/^Pipes$/);
  await expect(page.locator('tbody tr:not([aria-hidden])')).toHaveText([
    /Warning.*Little pressure near the supply/s,
    ...Array(4).fill(/Passes.*PVC PN 7\.5/s),
  ]);

  await app.tab('24 hours');
  await page.getByRole('slider').fill('3');
  await expect(page.locator('.legend')).toContainText('At 3 h');
  await expect(page.getByRole('img', { name: 'Depth of water in the tanks' })).toBeVisible();

  await app.reload();
  const { bytes } = await app.download('Export', 'EPANET');
  const { nodes } = await bareSolve(bytes);
  expect(
    Math.min(...['N-1', 'N-2', 'N-3', 'N-4'].map((id) => nodes.get(id).pressure)),
  ).toBeGreaterThanOrEqual(10);
  await app.open([upload('mine.inp', bytes)]);
  await app.button(/^Import$/).click();
  await app.tab('Profile');
  await expect(page.locator('.legend')).toContainText('Time zero');
});

test('optimising shows its saving, can be stopped, and is one undo step', async ({ app, page }) => {
  await app.button(/^Water$/).click();
  await app.tab('Demand');
  await app.type('Final population', '30000');
  await app.tab('Summary');
  const total = page.locator('.total');
  const before = await total.textContent();
  await app.button('Optimise').click();
  await expect(page.getByText(/Saving so far: [1-9]/)).toBeVisible({ timeout: 60_000 });
  await app.button('Stop and keep the best').click();
  await expect(page.getByText(/^Saved [1-9]/)).toBeVisible();
  await app.settled();
  const figure = (text) => Number(text.replace(/\D/g, ''));
  expect(figure(await total.textContent())).toBeLessThan(figure(before));
  await app.button('Undo').click();
  await expect(total).toHaveText(before);
});
