import { readFileSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test, upload } from './app';

/** A file whose sewer was saved in a size that no redesign would choose. */
function savedOtherwise() {
  const files = unzipSync(readFileSync('test/fixtures/version-3.rasante'));
  const document = JSON.parse(strFromU8(files['project.json']));
  const sewer = document.savedDesign.elements.find(({ invertUp }) => invertUp);
  Object.assign(sewer, { diameter: 0.2996, nominal: '315' });
  return upload('old.rasante', zipSync({ ...files, 'project.json': strToU8(JSON.stringify(document)) }));
}

for (const [choice, nominal] of [
  ['Keep the saved design', '315'],
  ['Adopt the new design', '160'],
]) {
  test(`"${choice}" settles a redesign that differs, and is not asked again`, async ({ app, page }) => {
    await app.open([savedOtherwise()]);
    await expect(page.getByRole('dialog')).toContainText(/B>S.*315.*160/s);
    await app.button(choice).click();
    await app.settled();
    await app.reload();
    const { features } = JSON.parse((await app.download('Export', 'GeoJSON')).text);
    expect(features.find(({ properties }) => properties.id === 'B>S').properties.nominal).toBe(nominal);
    await expect(page.getByRole('dialog')).toBeHidden();
  });
}

test('the browser is asked to keep its storage once there is work in it', async ({ app, page }) => {
  await page.addInitScript(() => (StorageManager.prototype.persist = async () => (window.asked = true)));
  await app.reload();
  await app.type('Project name', 'Mine');
  await expect.poll(() => page.evaluate(() => window.asked)).toBe(true);
});
