import { expect, test } from './app';

/** A terrarium tile that is 250.5 m high all over. */
const flatTile = (page) =>
  page.evaluate(() => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 256, height: 256 });
    Object.assign(canvas.getContext('2d'), { fillStyle: 'rgb(128, 250, 128)' }).fillRect(0, 0, 256, 256);
    return canvas.toDataURL().split(',')[1];
  });

test('start anywhere: a place, a street map, own tiles and public terrain, all mocked', async ({
  app,
  page,
  context,
}) => {
  const body = Buffer.from(await flatTile(page), 'base64');
  const headers = { 'access-control-allow-origin': '*' };
  const hosts = new Set();
  await context.route(/\/\d+\/\d+\/\d+\.png$/, (route) => {
    hosts.add(new URL(route.request().url()).host);
    return route.fulfill({ body, headers, contentType: 'image/png' });
  });
  await context.route(/nominatim.*q=Motupe/, (route) =>
    route.fulfill({
      headers,
      json: [{ display_name: 'Motupe, Lambayeque', boundingbox: ['-6.152', '-6.150', '-79.715', '-79.713'] }],
    }),
  );

  await app.button('New').click();
  await app.goTo('Motupe');
  await app.button('Motupe, Lambayeque').click();
  await expect(page.locator('footer .crs')).toHaveText('EPSG:32717');
  expect([...hosts]).toEqual([]);

  await app.button('Layers').click();
  await page.getByRole('radio', { name: 'OpenStreetMap streets' }).check();
  const credits = page.locator('.maplibregl-ctrl-attrib');
  await expect(credits).toContainText('OpenStreetMap contributors');
  await page.getByRole('radio', { name: 'Your own tiles' }).check();
  await app.type('Tile URL', 'http://127.0.0.1:9099/{z}/{x}/{y}.png');
  await app.type('Attribution', '<i>Town</i>');
  await expect(credits).toContainText('<i>Town</i>');
  await page.getByRole('checkbox', { name: 'Public world terrain' }).check();
  await expect(page.getByText('too coarse for final design')).toBeVisible();
  await expect(credits).toContainText('Mapzen');
  await app.button('Layers').click();

  await app.button('Sewer').click();
  await app.click([300, 200], [360, 200]);
  await app.goTo('BZ-1');
  await expect(app.field('Ground level')).toHaveAttribute('placeholder', '250.500');
  await expect(page.getByText('Online terrain (coarse)')).toBeVisible();
  await app.tab('Findings');
  await expect(page.getByText(/^Online terrain, for a first look only/)).toBeVisible();
  expect([...hosts].sort()).toEqual(['127.0.0.1:9099', 's3.amazonaws.com', 'tile.openstreetmap.org']);
});
