import { propertiesOf } from '../support/cli';
import { expect, test } from './app';

test.use({ paintsMap: true });

test('draw a branched network, drag a manhole, undo, reload and export', async ({ app, page }) => {
  await app.startOnSlope();
  await app.button('Sewer').click();
  await app.click([400, 260], [450, 260]);
  await page.mouse.move(500, 260);
  await expect(page.locator('.measure')).toHaveText(/5\d\.\d\d.m\s+ground falls 20\.0.‰/);
  await app.click([500, 260], [550, 260]);
  await page.keyboard.press('Escape');
  await app.click([475, 170], [475, 215], [475, 262]);
  await page.keyboard.press('o');
  await app.click([550, 260]);
  await page.keyboard.press('Escape');
  await page.keyboard.press('Escape');
  await app.tab('Demand');
  await app.type('Final population', '2000');
  await app.tab('Summary');
  await expect(page.getByText('No rule fails')).toBeVisible();
  await expect(app.fact('Pipes')).toHaveText(/^6 · /);
  await expect(app.fact('Flow discharged')).toHaveText(/6\.000 → 6\.000/);

  const total = page.locator('.total');
  const before = await total.textContent();
  await app.drag([400, 260], [425, 290]);
  await expect(page.getByRole('heading', { name: 'Manhole BZ-1' })).toBeVisible();
  await expect(page.getByText('Terrain grid')).toBeVisible();
  await expect(total).not.toHaveText(before);
  await page.keyboard.press('Control+z');
  await expect(total).toHaveText(before);
  await page.keyboard.press('Control+y');
  await expect(total).not.toHaveText(before);
  await app.button('Undo').click();

  await app.reload();
  await expect(total).toHaveText(before);
  const { text } = await app.download('Export', 'GeoJSON, WGS84');
  const pipes = propertiesOf(text, 'sewer');
  expect(pipes.map(({ from, to }) => `${from}>${to}`).sort()).toEqual([
    'BZ-1>BZ-2',
    'BZ-2>BZ-7',
    'BZ-3>BZ-4',
    'BZ-5>BZ-6',
    'BZ-6>BZ-7',
    'BZ-7>BZ-3',
  ]);
  expect(pipes.find(({ to }) => to === 'BZ-4').flow_lps).toBeCloseTo(6, 5);
  for (const pipe of pipes) expect(pipe).toMatchObject({ status: 'pass', nominal: '160' });
  expect((await app.download('Export', 'Sewer table')).text.trim().split('\r\n')).toHaveLength(7);
});

test('with no terrain, typed levels and coordinates give a design, and one click cures the spacing', async ({
  app,
  page,
}) => {
  await app.button('New').click();
  await app.goTo('18S 260000 8728000');
  await page.keyboard.press('s');
  await app.click([300, 200], [500, 200]);
  await page.keyboard.press('v');
  await app.tab('Findings');
  await app.button('Make BZ-2 an outfall').click();
  for (const [id, easting, ground] of [
    ['BZ-1', '259900', '103'],
    ['BZ-2', '260070', '100'],
  ]) {
    await app.goTo(id);
    await app.type('Easting', easting);
    await app.type('Northing', '8728000');
    await app.type('Ground level', ground);
    await expect(page.getByText('Surveyed level')).toBeVisible();
  }
  await app.type('Ground level', 'high');
  await expect(page.getByRole('alert')).toHaveText('Type a number, with no unit.');
  await expect(page.getByText('Manholes too far apart (1)')).toBeVisible();
  await app.button('Add manholes').click();
  await app.button('Back to the project').click();
  await expect(app.fact('Pipes')).toHaveText(/^3 · 169\.95/);
  await app.button('Renumber').click();
  await app.tab('Pipes');
  await expect(page.locator('tbody tr:not([aria-hidden])')).toHaveText([
    /T-1.*BZ-1\s*BZ-2/s,
    /T-2.*BZ-2\s*BZ-3/s,
    /T-3.*BZ-3\s*BZ-4/s,
  ]);
});
