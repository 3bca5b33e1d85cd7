import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { writeProjectFile } from '../../src/formats/project/file';
import { findChromium } from '../e2e/chromium.js';
import { scratch, serveApp } from '../support/cli';
import { gridTown } from '../support/networks';
import { median, report, shown } from './report';

const PIPES = 50_000;
const file = join(scratch(), 'city.rasante');
writeFileSync(
  file,
  writeProjectFile({
    ...gridTown(PIPES),
    name: 'City',
    settings: { demand: { population_final: 5 * PIPES } },
  }),
);
const { url, stop } = await serveApp('serve');
const browser = await chromium.launch({ executablePath: findChromium() });
const page = await browser.newPage({
  viewport: { width: 1366, height: 768 },
  locale: 'en',
  serviceWorkers: 'block',
});
page.setDefaultTimeout(40_000);
const settled = () => page.waitForSelector('.app[aria-busy=false]');

try {
  await page.goto(url);
  await settled();
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Open or drop' }).click(),
  ]);
  const start = performance.now();
  await chooser.setFiles(file);
  await page.getByText('50,000 ·').waitFor();
  report(
    '50,000 pipes in the browser, from choosing the file to results, ms',
    performance.now() - start,
    8000,
    'the map is still drawing',
  );

  await page.getByRole('searchbox').fill('N80_80');
  await page.keyboard.press('Enter');
  await page.waitForTimeout(15_000);
  // With no GPU the map's own frames are long, so only scripts that are not its drawing are counted.
  await page.evaluate(() => {
    window.tasks = [];
    new PerformanceObserver((list) => {
      for (const { scripts } of list.getEntries())
        for (const { duration, invoker } of scripts)
          if (invoker !== 'FrameRequestCallback') window.tasks.push([duration, invoker]);
    }).observe({ type: 'long-animation-frame' });
  });
  const times = [];
  for (const tab of ['Profile', 'Pipes']) {
    await page.getByRole('tab', { name: tab }).click();
    for (const [name, text] of [
      ['Ground level', '107'],
      ['Final population', '40'],
      ['Ground level', '106.5'],
      [undefined],
    ]) {
      if (name)
        await page.getByRole('textbox', { name, exact: true }).fill(text + (tab === 'Pipes' ? '1' : ''));
      else await page.locator('canvas').first().focus();
      const before = performance.now();
      await page.keyboard.press(name ? 'Enter' : 'Control+z');
      await settled();
      times.push(performance.now() - before);
      await page.waitForTimeout(2500);
    }
  }
  const tasks = await page.evaluate(() => window.tasks);
  const longest = (ofClicks) =>
    Math.max(0, ...tasks.flatMap(([time, cause]) => (cause.endsWith('onclick') === ofClicks ? time : [])));
  report(
    'The same, longest script while editing, ms',
    longest(false),
    100,
    `opening the table ${shown(longest(true))}; from an edit to its results ${shown(median(times))}`,
  );
} finally {
  await browser.close();
  stop();
}
