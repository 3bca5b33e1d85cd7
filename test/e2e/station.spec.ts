import { expect, test } from './app';

test('place a station, draw its main, and see the head rise as the discharge is dragged uphill', async ({
  app,
  page,
}) => {
  await app.startOnSlope();
  await app.button(/^Lift station$/).click();
  await app.click([600, 250]);
  await expect(page.getByText('Nothing flows to it')).toBeVisible();
  await app.type('Lowest inflow', '8.13');
  await app.type('Peak inflow', '40.66');
  await expect(app.field('Pump flow')).toHaveAttribute('placeholder', /^53\.[78]/);

  await app.button(/^Force main$/).click();
  await app.click([600, 250], [560, 200], [520, 200]);
  await page.keyboard.press('Enter');
  await page.keyboard.press('o');
  await app.click([520, 200]);
  await page.keyboard.press('v');
  await app.click([600, 250]);
  const metres = async (name) => parseFloat(await app.fact(name).textContent());
  const lift = await metres('Static lift');
  const head = await metres('Total head');

  await app.drag([520, 200], [400, 200]);
  await app.click([600, 250]);
  expect(await metres('Static lift')).toBeGreaterThan(lift + 1);
  expect(await metres('Total head')).toBeGreaterThan(head + 1);

  await app.button('Show charts').click();
  await expect(page.getByText('A generic curve')).toBeVisible();
  await app.field('Flow (L/s) 1').evaluate((input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text', 'Q\tH\n0\t4\n40\t3\n80\t1');
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await expect(page.getByText(/At no flow the pumps give 4\.00/)).toBeVisible();
  await app.button('Undo').click();

  await app.reload();
  await page.getByRole('tabpanel').getByRole('button', { name: 'Force main' }).click();
  await expect(page.getByText("Joukowsky's estimate")).toBeVisible();
  await app.button(/^Wet well$/).click();
  await expect(page.getByRole('img', { name: 'Wet well' })).toContainText(/9\.03.m³/);
});

test('the pumping samples open, and a size can be locked', async ({ app, page }) => {
  await app.sample('Pasto Grande');
  await expect(page.getByText('The route and the ground are illustrative')).toBeVisible();
  await expect(app.fact('EB-1')).toContainText('163.0');
  await app.sample('Galagarza');
  await app.goTo('LI-1');
  await page.getByRole('combobox', { name: 'Pipe' }).selectOption({ label: 'Ø200 PVC' });
  await app.button(/^Economic size$/).click();
  await expect(page.locator('tr.adopted')).toContainText('Ø200 PVC PN 15');
});
