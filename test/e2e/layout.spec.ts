import { expect, test, upload } from './app';

const row = (y) => Array.from({ length: 50 }, (_, x) => (100 + 0.2 * x + 0.1 * y).toFixed(1)).join(' ');
const DEM = `ncols 50\nnrows 50\nxllcorner -77.2005\nyllcorner -11.5005\ncellsize 0.0001\n${Array.from({ length: 50 }, (_, y) => row(50 - y)).join('\n')}`;
const STREETS = JSON.stringify({
  type: 'FeatureCollection',
  features: [0, 1, 2, 3].flatMap((i) =>
    [
      [
        [-77.2, -11.5 + i / 1000],
        [-77.197, -11.5 + i / 1000],
      ],
      [
        [-77.2 + i / 1000, -11.5],
        [-77.2 + i / 1000, -11.497],
      ],
    ].map((coordinates) => ({
      type: 'Feature',
      properties: {},
      geometry: { type: 'LineString', coordinates },
    })),
  ),
});

test('from dropped streets and terrain to a costed network in four actions, undone in one', async ({
  app,
  page,
}) => {
  await app.open([upload('calles.geojson', STREETS), upload('terreno.asc', DEM)]);
  await app.button(/^Import$/).click();
  await app.button('Lay out the network').click();
  await expect(page.getByText('Outfall suggested at the lowest point')).toBeVisible();
  await app.button('Add to the project').click();

  await app.settled();
  await expect(app.fact('Pipes')).toHaveText(/^48 · 2,63\d\.\d\d\sm$/);
  await expect(page.locator('.total')).toHaveText(/\d{3},\d{3}\sUSD/);
  // Nobody lives there yet, so nothing fails and nothing passes.
  await expect(app.button(/^0 failures/)).toBeVisible();
  await expect(page.getByText('Not checked: Network has no load (48).')).toBeVisible();
  await app.button('Undo').click();
  await expect(page.getByText('There are streets.')).toBeVisible();
});

test('sketched streets get water too, from a placed outfall, and cancelling changes nothing', async ({
  app,
  page,
}) => {
  await app.startOnSlope();
  await page.keyboard.press('k');
  await app.click([400, 200], [600, 200], [600, 330], [400, 330], [400, 200]);
  await page.keyboard.press('Enter');
  await app.button('Lay out the network').click();
  await app.type('Final population', '900');
  await page.getByRole('checkbox', { name: 'Water' }).check();
  await app.button('Place an outfall').click();
  await app.click([630, 330]);
  await expect(page.getByText(/km of water mains/)).toBeVisible();
  await expect(page.getByText('Outfall suggested')).toBeHidden();
  await app.button('Cancel').click();
  await expect(page.getByText('There are streets.')).toBeVisible();
});
