import { expect, test, upload } from './app';

test('a saved project reopens with its terrain, and unsaved work is asked about', async ({ app, page }) => {
  const total = page.locator('.total');
  await app.type('Project name', '<b>Mine</b>');
  const cost = await total.textContent();
  await app.button('New').click();
  const { bytes } = await app.download('Save and go on');
  await expect(page.getByText('To begin')).toBeVisible();
  await app.reload();
  await app.open([upload('mine.rasante', bytes)]);
  await expect(total).toHaveText(cost);
  await expect(app.field('Project name')).toHaveValue('<b>Mine</b>');
});

test('bad files get a message and leave the project untouched', async ({ app, page }) => {
  const before = (await app.download('Save')).bytes;
  const point = (properties, rest) =>
    JSON.stringify({
      ...rest,
      features: [
        { properties: { kind: 'manhole', ...properties }, geometry: { type: 'Point', coordinates: [1, 2] } },
      ],
      rasante: {},
    });
  for (const [text, words] of [
    ['{"features": [}', 'bad.geojson, line 1, column 15'],
    [point({}, { crs: { properties: { name: 'EPSG:1' } } }), '"EPSG:1" is unknown'],
    [point({ ground_m: 99999 }), 'ground_m is 99999'],
  ]) {
    await app.open([upload('bad.geojson', text)]);
    await expect(page.getByRole('alert')).toContainText(words);
  }
  expect((await app.download('Save')).bytes).toEqual(before);
  await expect(app.button('Undo')).toBeDisabled();
});

test('a second tab does not write over the first', async ({ app, page, context }) => {
  await expect(page.getByText('Saved in this browser')).toBeVisible();
  const second = await context.newPage();
  await second.goto(page.url());
  await expect(second.getByText('Saved in this browser')).toBeVisible();
  await app.type('Project name', 'First');
  await expect(page.getByText('Saved in this browser')).toBeVisible();
  await second.getByRole('textbox', { name: 'Project name' }).fill('Second');
  await second.keyboard.press('Enter');
  await expect(second.getByRole('alert')).toContainText('Another tab');
  await second.close();
  await app.reload();
  await expect(app.field('Project name')).toHaveValue('First');
});
