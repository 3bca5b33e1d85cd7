import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { serveApp } from '../support/cli';

/** 400 m square, falling 2 % to the east. */
const ROW = Array.from({ length: 40 }, (_, column) => (100 - column * 0.2).toFixed(1)).join(' ');
const SLOPE = `ncols 40\nnrows 40\nxllcorner 260000\nyllcorner 8728000\ncellsize 10\n${`${ROW}\n`.repeat(40)}`;

/** What a user does, in few words. Places on the map are pixels of the window. */
function driver(page) {
  const button = (name) => page.getByRole('button', { name }).first();
  const settled = () => expect(page.locator('.app')).toHaveAttribute('aria-busy', 'false');
  const app = {
    button,
    settled,
    field: (name) => page.getByRole('textbox', { name, exact: true }),
    tab: (name) => page.getByRole('tab', { name }).click(),
    fact: (name) =>
      page
        .locator('aside dl > div:visible')
        .filter({ has: page.getByText(name, { exact: true }) })
        .last()
        .locator('dd'),
    async ready() {
      await expect(page.getByRole('toolbar')).toBeVisible();
      await settled();
    },
    async type(name, text) {
      await app.field(name).fill(text);
      await app.field(name).press('Enter');
      await settled();
    },
    async click(...places) {
      for (const [x, y] of places) await page.mouse.click(x, y);
      await settled();
    },
    async drag([x, y], to) {
      await page.mouse.move(x, y);
      await page.mouse.down();
      await page.mouse.move(...to, { steps: 4 });
      await page.mouse.up();
      await settled();
    },
    async goTo(text) {
      await page.getByRole('searchbox').fill(text);
      await page.keyboard.press('Enter');
    },
    async open(files) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button('Open or drop').click()]);
      await chooser.setFiles(files);
    },
    async sample(name) {
      await button('Samples').click();
      await button(name).click();
      await expect(page).toHaveTitle(new RegExp(name));
      await settled();
    },
    async download(...names) {
      const download = page.waitForEvent('download');
      for (const name of names) await button(name).click();
      const path = await (await download).path();
      return { path, bytes: readFileSync(path), text: readFileSync(path, 'utf8') };
    },
    async startOnSlope() {
      await app.button('New').click();
      await app.open([upload('slope.asc', SLOPE)]);
      await page.getByRole('dialog').getByRole('combobox').fill('EPSG:32718');
      await page.keyboard.press('Enter');
      await app.button(/^Import$/).click();
      await expect(page.getByText('Terrain of 40 × 40 cells').first()).toBeVisible();
      await app.button('Close').click();
    },
    async reload() {
      await expect(page.getByText('Saved in this browser')).toBeVisible();
      await page.reload();
      await app.ready();
    },
  };
  return app;
}

function skipPainting() {
  WebGL2RenderingContext.prototype.drawElements = () => {};
  WebGL2RenderingContext.prototype.drawArrays = () => {};
}

/** Opens the built app; fails the test on a console error, or on a request that leaves loopback unmocked. */
export const test = base.extend({
  address: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const { url, stop } = await serveApp('serve');
      await use(url);
      stop();
    },
    { scope: 'worker' },
  ],
  /** With no GPU, painting the map takes most of a test's time. The style, the tiles and the shaders are built all the same. */
  paintsMap: [false, { option: true }],
  app: async ({ page, context, address, paintsMap }, use) => {
    if (!paintsMap) await context.addInitScript(skipPainting);
    const faults = [];
    page.on('console', (line) => line.type() === 'error' && faults.push(line.text()));
    page.on('pageerror', (error) => faults.push(error.stack));
    await context.route(/^https?:\/\/(?!127\.0\.0\.1)/, (route) => {
      faults.push(`Went online: ${route.request().url()}`);
      return route.abort();
    });
    const app = driver(page);
    await page.goto(address);
    await app.ready();
    await use(app);
    expect(faults).toEqual([]);
  },
});

export const upload = (name, text) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(text),
});
export { expect };
