import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from './app';

const SAVED = 'Saved in this browser';
const nameIn = (page) => page.getByRole('textbox', { name: 'Project name' });

/** Runs a function on the browser's store, given as text since it runs in the page. */
const withStore = (page, work, argument) =>
  page.evaluate(
    ([text, given]) =>
      new Promise((resolve) => {
        indexedDB.open('rasante').onsuccess = ({ target: { result } }) => {
          const transaction = result.transaction('autosave', 'readwrite');
          new Function(`return ${text}`)()(transaction.objectStore('autosave'), given);
          transaction.oncomplete = resolve;
        };
      }),
    [String(work), argument],
  );

test('a tab closed in the middle of a drag loses only that drag', async ({ app, page, context }) => {
  await app.startOnSlope();
  await page.keyboard.press('s');
  await app.click([400, 250], [450, 250], [500, 280]);
  await page.keyboard.press('Escape');
  await page.keyboard.press('v');
  await app.click([700, 400]);
  const pipes = await app.fact('Pipes').innerText();
  await expect(page.getByText(SAVED)).toBeVisible();
  await page.mouse.move(450, 250);
  await page.mouse.down();
  await page.mouse.move(450, 350, { steps: 3 });
  const url = page.url();
  const next = await context.newPage();
  await page.close();
  await next.goto(url);
  await expect(next.locator('aside')).toContainText(pipes);
});

test('several projects are kept, reopened and deleted, and untouched samples are not', async ({
  app,
  page,
}) => {
  await app.type('Project name', 'First');
  await app.sample('Huaral');
  await app.button('New').click();
  await app.type('Project name', 'Second');
  await app.reload();
  await app.button('Projects').click();
  await expect(page.locator('.cards > button:not(.icon)')).toHaveText([/^Second/, /^First/]);
  await app.button(/^First/).click();
  await expect(nameIn(page)).toHaveValue('First');
  await expect(page.locator('.total')).toHaveText(/1,\d{3},\d{3}/);
  await app.button('Undo').click();
  await app.type('Project name', 'Third');
  await app.button('Projects').click();
  await expect(page.locator('.cards > button:not(.icon)')).toHaveText([/^Third/, /^First/]);
  await app.button('Delete "First"').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect(page.locator('.cards > button:not(.icon)')).toHaveCount(1);
});

test('two tabs on one project both keep their work', async ({ app, page, context }) => {
  await expect(page.getByText(SAVED)).toBeVisible();
  const second = await context.newPage();
  await second.goto(page.url());
  await expect(second.getByText(SAVED)).toBeVisible();
  await app.type('Project name', 'First');
  await expect(page.getByText(SAVED)).toBeVisible();
  await nameIn(second).fill('Second');
  await second.keyboard.press('Enter');
  await expect(second.getByRole('alert')).toContainText('Another tab');
  await expect(second.getByText(SAVED)).toBeVisible();
  await second.close();
  await app.reload();
  await app.button('Projects').click();
  await expect(page.locator('.cards > button:not(.icon)')).toHaveText([/^Second/, /^First/]);
});

test.describe('with the store itself changed', () => {
  test.use({ bypassCSP: true });

  for (const [part, good] of [
    ['journal', 'Good'],
    ['snapshot', 'Latest'],
  ]) {
    test(`a damaged ${part} offers the last good copy`, async ({ app, page }) => {
      await app.type('Project name', 'Good');
      await expect(page.getByText(SAVED)).toBeVisible();
      await app.type('Project name', 'Latest');
      await expect(page.getByText(SAVED)).toBeVisible();
      const spoil = (store, name) => {
        store.openCursor(IDBKeyRange.bound([name], [name, []]), 'prev').onsuccess = ({
          target: { result },
        }) =>
          result.update({
            ...result.value,
            elements: [[1, { kind: 'rubbish' }]],
            document: { elements: [] },
          });
      };
      await withStore(page, spoil, part);
      await page.reload();
      await expect(page.getByRole('alert')).toContainText('could not be read');
      await app.button('Open the last good copy').click();
      await expect(nameIn(page)).toHaveValue(good);
      await expect(page.locator('.total')).toHaveText(/1,\d{3},\d{3}/);
    });
  }

  test('a store that holds one project of format 1 opens it', async ({ app, page }) => {
    await expect(page.getByText(SAVED)).toBeVisible();
    const files = unzipSync(readFileSync('test/fixtures/version-1.rasante'));
    const levels = Object.keys(files)
      .filter((name) => name.endsWith('.f32'))
      .sort()
      .map((name) => [...files[name]]);
    const plant = (store, { document, levels }) => {
      store.clear();
      store.put({ document, filed: false, revision: 0.5 }, 'project');
      store.put(
        levels.map((bytes) => new Float32Array(new Uint8Array(bytes).buffer)),
        'levels',
      );
    };
    await withStore(page, plant, { document: JSON.parse(strFromU8(files['project.json'])), levels });
    for (let visit = 0; visit < 2; visit++) {
      await app.reload();
      await expect(nameIn(page)).toHaveValue('Formato 1');
    }
  });

  test('a store of format 2 opens whole, with its journal, and says that it held no design', async ({
    app,
    page,
  }) => {
    await expect(page.getByText(SAVED)).toBeVisible();
    const files = unzipSync(readFileSync('test/fixtures/version-2.rasante'));
    const document = JSON.parse(strFromU8(files['project.json']));
    const plant = (store, { document, levels }) => {
      const snapshot = { document, levels: [new Float32Array(new Uint8Array(levels).buffer)], time: 1 };
      const moved = { ...document.elements[0], id: 'Edited' };
      store.clear();
      store.put(
        {
          id: 'old',
          name: document.name,
          time: 2,
          elements: 5,
          filed: false,
          revision: 0.5,
          entries: 1,
          base: 1,
        },
        ['card', 'old'],
      );
      store.put(snapshot, ['snapshot', 'old']);
      store.put(snapshot, ['spare', 'old']);
      store.put({ number: 0, base: 1, time: 2, elements: [[moved.key, moved]], fields: {} }, [
        'journal',
        'old',
        0,
      ]);
    };
    await withStore(page, plant, { document, levels: [...files['terrain/0.f32']] });
    await app.reload();
    await expect(page.getByText('It was saved without its design')).toBeVisible();
    await app.reload();
    const saved = unzipSync((await app.download(/^Save/)).bytes);
    expect(JSON.parse(strFromU8(saved['project.json']))).toMatchObject({
      ...document,
      version: 3,
      elements: document.elements.with(0, { ...document.elements[0], id: 'Edited' }),
    });
    expect(saved['terrain/0.f32']).toEqual(files['terrain/0.f32']);
  });
});

for (const [what, sabotage] of Object.entries({
  full: () =>
    (IDBObjectStore.prototype.put = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    }),
  denied: () =>
    (IDBFactory.prototype.open =
      Storage.prototype.getItem =
      Storage.prototype.setItem =
        () => {
          throw new DOMException('Denied', 'SecurityError');
        }),
})) {
  test(`with storage ${what}, it says so and asks before work is left`, async ({ app, page }) => {
    await page.addInitScript(sabotage);
    await app.reload();
    await app.type('Project name', 'Precious');
    await expect(page.getByRole('alert')).toContainText('Autosave is not working');
    await app.button('New').click();
    const { bytes } = await app.download('Save and go on');
    expect(strFromU8(unzipSync(bytes)['project.json'])).toContain('Precious');
  });
}

test('a worker that dies without a word is replaced', async ({ app, page }) => {
  const before = await page.locator('.total').innerText();
  await page
    .workers()
    .find((worker) => worker.url().includes('design'))
    .evaluate(() => void setTimeout(() => self.close()));
  await app.tab('Demand');
  await app.type('Final population', '30000');
  await app.tab('Summary');
  await expect(page.locator('.total')).not.toHaveText(before);
  await expect(page.getByRole('alert')).toBeHidden();
});

test('with no WebGL, the results and the exports still work', async ({ app, page }) => {
  await page.addInitScript(() => {
    const real = HTMLCanvasElement.prototype.getContext;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind.startsWith('webgl') ? null : real.call(this, kind, ...rest);
    };
  });
  await page.reload();
  await expect(page.getByText('This browser cannot draw the map')).toBeVisible();
  await app.settled();
  expect((await app.download('Export', 'GeoJSON')).text).toContain('"depth_ratio"');
});

for (const [what, answer] of Object.entries({
  fails: (route) =>
    route.fulfill({
      contentType: 'text/html',
      body: 'Out of order',
      headers: { 'access-control-allow-origin': '*' },
    }),
  hangs: () => {},
})) {
  test(`a tile server that ${what} holds nothing up, and is told nothing of the project`, async ({
    app,
    page,
    context,
  }) => {
    const asked = [];
    await context.route(/openstreetmap|amazonaws/, (route) => {
      asked.push(`${route.request().method()} ${route.request().url()}`);
      return answer(route);
    });
    await app.sample('Huaral');
    await page.addInitScript(() =>
      localStorage.setItem('rasante.preferences', '{"baseMap":"streets","onlineTerrain":true}'),
    );
    await app.reload();
    await expect.poll(() => asked.length).toBeGreaterThan(0);
    await app.button(/^Design$/).click();
    await app.settled();
    await expect(page.getByText(/No rule fails|0 failures/)).toBeVisible();
    expect(asked.filter((line) => !/^GET https:[^?]*\/\d+\/\d+\/\d+\.png$/.test(line))).toEqual([]);
  });
}
