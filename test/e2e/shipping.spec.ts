import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import AxeBuilder from '@axe-core/playwright';
import sirv from 'sirv';
import { expect, test } from './app';

test.describe('on a plain host, under a path', () => {
  test.use({ serviceWorkers: 'allow' });

  test('one visit leaves the whole app working with the host gone', async ({ app, page }) => {
    const files = sirv('dist/app');
    const server = createServer((request, response) => {
      request.url = request.url.startsWith('/some/path/')
        ? request.url.slice('/some/path'.length)
        : '/missing';
      files(request, response);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    await page.goto(`http://127.0.0.1:${server.address().port}/some/path/`);
    await app.ready();
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    const session = await page.context().newCDPSession(page);
    const { installabilityErrors } = await session.send('Page.getInstallabilityErrors');
    expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
    server.close();
    server.closeAllConnections();

    await app.reload();
    await app.sample('Huaral');
    expect((await app.download('Export', 'Calculation report')).text).toMatch(/^%PDF/);
  });
});

test('under 700 kB of gzipped script is loaded before the map shows', async ({ page, context, address }) => {
  const scripts = new Set();
  context.on(
    'request',
    (request) => request.url().endsWith('.js') && scripts.add(new URL(request.url()).pathname),
  );
  // What waits for the map is held back, and the map must show without it.
  const isFirst = (path) =>
    /\/(index|maplibre)[^/]*$/.test(path) || readFileSync('dist/app/index.html', 'utf8').includes(path);
  await context.route('**/*.js', (route) =>
    isFirst(new URL(route.request().url()).pathname) ? route.continue() : undefined,
  );
  await page.goto(address, { waitUntil: 'commit' });
  await expect(page.locator('.maplibregl-ctrl-scale')).toBeVisible();
  await expect(page.locator('[role=toolbar]')).toBeVisible();
  const sizes = [...scripts].filter(isFirst).map((path) => gzipSync(readFileSync(`dist/app${path}`)).length);
  expect(sizes.length).toBeGreaterThan(1);
  expect(sizes.reduce((a, b) => a + b)).toBeLessThan(700_000);
});

test('the page refuses script that is not its own', async ({ page, address }) => {
  await page.goto(address);
  await page.evaluate(() =>
    document.body.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' })),
  );
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
});

test('axe finds nothing serious in any panel', async ({ app, page }) => {
  const found = new Set();
  async function scan() {
    const { violations } = await new AxeBuilder({ page }).analyze();
    for (const { id, impact, nodes } of violations)
      if (['serious', 'critical'].includes(impact)) found.add(`${id}: ${nodes[0].html.slice(0, 150)}`);
  }
  await app.sample('Motupe');
  for (const tabs of [
    ['Summary', 'Profile'],
    ['Demand', 'Pipes'],
    ['Code', 'Station'],
    ['Prices', 'Works'],
    ['Terrain', 'Findings'],
    ['Summary', 'Budget'],
    ['Summary', 'Alternatives'],
  ]) {
    for (const tab of tabs) await app.tab(tab);
    await scan();
  }
  await app.goTo('R-1');
  await app.tab('24 hours');
  await scan();
  await page.locator('canvas').first().focus();
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Reverse');
  await scan();
  expect([...found]).toEqual([]);
});

test('a table is worked by keyboard, and in US units a typed level is in feet', async ({ app, page }) => {
  await app.sample('Huaral');
  await page.getByRole('tab', { name: 'Profile' }).focus();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  await page.getByRole('group', { name: 'In a table' }).focus();
  await page.keyboard.press('ArrowDown');
  const metres = Number(await app.field('Ground level').inputValue());
  await app.button('Layers').click();
  await page.getByRole('checkbox', { name: 'US customary' }).check();
  await page.keyboard.press('Escape');
  await expect(app.field('Ground level')).toHaveValue(String(Number((metres / 0.3048).toFixed(3))));
  await app.type('Ground level', '1000');
  expect((await app.download('Export', 'GeoJSON')).text).toContain('"ground_m":304.8,');
});
