import { DRAWING } from '../support/drawn-files';
import { expect, test, upload } from './app';

const windows = (name, ...rows) => upload(name, Buffer.from(rows.join('\r\n'), 'latin1'));

test('a Spanish CSV saved on Windows in PSAD56 lands in its place, as one undo step', async ({
  app,
  page,
}) => {
  await app.button('New').click();
  await app.open([
    windows(
      'buzones.csv',
      'Relación de buzones;;;;',
      ';;;;',
      'Buzón;Norte;Este;Cota de tapa;Profundidad',
      'Ñ-1;8.161.277,71;349.870,29;4.412,50;1,20',
      'Ñ-2;8.161.277,71;349.920,29;4.411,90;1,30',
    ),
    windows('tramos.csv', 'Tramo;Desde;Hasta;Diámetro', 'T-1;Ñ-1;Ñ-2;8"', 'T-2;Ñ-2;Ñ-3;8"'),
  ]);
  await expect(app.button(/^Import$/)).toBeDisabled();
  await page.getByRole('combobox', { name: 'Coordinate system' }).fill('psad 19 sur');
  await page.getByRole('option', { name: 'PSAD56 / UTM 19S' }).click();
  await page.getByRole('checkbox', { name: 'built already' }).check();
  await app.settled();
  await app.button(/^Import$/).click();

  await app.button(/names a node which no file places: T-2 \(Ñ-3\)/).click();
  await expect(page.getByRole('heading', { name: 'Ñ-2' })).toBeVisible();
  const [first, , pipe] = JSON.parse((await app.download('Export', 'GeoJSON, WGS84')).text).features;
  // As GDAL gives it, with Peru's shift.
  expect(first.geometry.coordinates).toEqual([
    expect.closeTo(-70.409394926, 7),
    expect.closeTo(-16.62941169, 7),
  ]);
  expect(first.properties).toMatchObject({ id: 'Ñ-1', ground_m: 4412.5 });
  expect(pipe.properties).toMatchObject({ diameter_mm: 203.2, invert_up_m: 4411.3, invert_down_m: 4410.6 });
  await app.button('Undo').click();
  await expect(page.getByText('To begin')).toBeVisible();
});

test("a drawing's guesses can be changed, and cancelling changes nothing", async ({ app, page }) => {
  await app.open([upload('plano.dxf', DRAWING)]);
  await page.getByRole('combobox', { name: 'Coordinate system' }).fill('32718');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('textbox', { name: 'Join ends closer than' })).toHaveValue('0.7');
  await page.getByRole('combobox', { name: /What .*RED_DESAGÜE is/ }).selectOption('water');
  await expect(page.getByRole('dialog')).toContainText('Read 2 features as water mains');
  await app.button('Cancel').click();
  await expect(app.button('Undo')).toBeDisabled();
});

test('a long import shows its progress and can be cancelled', async ({ app, page }) => {
  const rows = Array.from({ length: 600_000 }, (_, i) => `${-77 + (i % 800) / 1e5},${-11 + i / 8e7},100`);
  await app.open([upload('big.csv', `lon,lat,z\n${rows.join('\n')}`)]);
  await expect(page.getByRole('progressbar')).toBeVisible();
  await app.button('Cancel').click();
  await app.settled();
  await expect(app.button('Undo')).toBeDisabled();
});
