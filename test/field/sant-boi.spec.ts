import { expect, test } from '../e2e/app';
import { propertiesOf, rasante } from '../support/cli';
import { fieldFile } from '../support/field';
import { gdal } from '../support/gdal';

test('Sant Boi imports, designs and exports in the browser as on the command line', async ({ app, page }) => {
  const files = ['arc.geojson', 'node.geojson', 'dem_5m.tif'].map((name) =>
    fieldFile(`sewer-gis/giswater-sant-boi/${name}`),
  );
  await app.open(files);
  await expect(page.getByRole('dialog')).toContainText('Ground level ← top_elev');
  await app.button(/^Import$/).click();
  await expect(app.fact('Pipes')).toHaveText(/^204 · /);
  const { text, path } = await app.download('Export', 'GeoJSON, WGS84');
  expect(propertiesOf(text)).toEqual(propertiesOf(rasante('design', ...files, '-o', '-').stdout));
  expect(gdal('ogrinfo', ['-so', '-al', path])).toMatch(/Feature Count: 402\nExtent: \(2\.0\d+, 41\.3\d+\)/);
});
