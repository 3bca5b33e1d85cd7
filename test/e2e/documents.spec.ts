import { unzipSync } from 'fflate';
import { expect, test, upload } from './app';

test('one click gives the whole set, with progress', async ({ app, page }) => {
  await app.sample('Huaral');
  const [{ bytes }] = await Promise.all([
    app.download('Export', 'The whole set'),
    expect(page.getByRole('progressbar')).toBeVisible(),
  ]);
  const files = unzipSync(bytes);
  expect(Object.keys(files)).toHaveLength(9);
  expect(Buffer.from(files['calculation_report.pdf'].subarray(0, 5)).toString()).toBe('%PDF-');
});

test('prices are loaded, the total follows, and alternatives are compared', async ({ app, page }) => {
  await app.sample('Huaral');
  const total = page.locator('.total');
  const before = Number((await total.textContent()).replace(/\D/g, ''));
  await app.tab('Alternatives');
  await app.button('Keep as an alternative').click();

  await app.tab('Prices');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), app.button('Load prices').click()]);
  await chooser.setFiles(upload('prices.csv', 'Code,Price\nlump:Site office,1000'));
  await expect(page.getByText('Loaded 1 price')).toBeVisible();
  await app.tab('Summary');
  const after = (before + 1000 * 1.15 * 1.18).toLocaleString('en');
  await expect(total).toContainText(after);
  await expect(page.getByRole('row', { name: /^Total/ })).toContainText(
    `${before.toLocaleString('en')}${after}`,
  );

  await app.reload();
  await app.button(/^Open$/).click();
  await expect(total).toContainText(before.toLocaleString('en'));
  await expect(app.field('Name of alternative 2')).toHaveValue('Alternative 2');
});
