import { strToU8, zipSync } from 'fflate';
import { expect, test, upload } from './app';

test('a saved project reopens with its terrain', async ({ app, page }) => {
  const total = page.locator('.total');
  await app.type('Project name', '<b>Mine</b>');
  const cost = await total.textContent();
  const { bytes } = await app.download('Save');
  await app.button('New').click();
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

test('a project file that is cut short, or from a newer version, is refused', async ({ app, page }) => {
  const { bytes } = await app.download('Save');
  await app.open([upload('cut.rasante', bytes.subarray(0, bytes.length >> 1))]);
  await expect(page.getByRole('alert')).toContainText(/cut\.rasante.*(damaged|cut short)/);
  await app.open([
    upload('new.rasante', zipSync({ 'project.json': strToU8('{"format":"rasante","version":99}') })),
  ]);
  await expect(page.getByRole('alert')).toContainText(/new\.rasante.*99/);
  await expect(app.field('Project name')).toHaveValue('Villa Rasante');
});
