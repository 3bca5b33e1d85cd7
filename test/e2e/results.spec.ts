import { expect, test } from './app';

test('Huaral: findings lead to their pipes, and Design mends them, in both languages', async ({
  app,
  page,
}) => {
  await expect(page.getByText('No rule fails')).toBeVisible();
  await expect(page.getByRole('img', { name: 'Profile' })).toContainText('D-1');
  await app.sample('Huaral');
  await expect(page.getByText('Paredes Tarapaqui, Universidad')).toBeVisible();
  await app.button('2 failures').click();
  await app.button('T-27').click();
  await expect(app.fact('Shear stress')).toHaveText(/0\.732.Pa/);
  await app.button(/^ES$/).click();
  await expect(app.fact('Tensión tractiva')).toHaveText(/0\.732.Pa/);
  await app.button('Capas').click();
  await page.getByLabel('Separador decimal').selectOption('comma');
  await app.button('Capas').click();
  await expect(app.fact('Tensión tractiva')).toHaveText(/0,732.Pa/);
  await app.button(/^Diseñar$/).click();
  await expect(page.getByText('No hay observaciones.')).toBeVisible();
  await expect(page.getByText('Fijada por la autolimpieza de 1,0 Pa')).toBeVisible();
});

test('the table sorts, edits and shares its selection; locks hold', async ({ app, page }) => {
  await app.sample('Huaral');
  await app.tab('Pipes');
  await app.button('Shear stress').click();
  const rows = page.locator('tbody tr:not([aria-hidden])');
  await expect(rows.first()).toContainText('T-27');
  await app.button(/^Design$/).click();
  await app.button(/^Pipe$/).click();
  await expect(rows.first()).toContainText('T-01');

  await rows.first().getByRole('cell').nth(5).dblclick();
  await app.type('DN', '250');
  await expect(rows.nth(1).getByRole('textbox')).toBeFocused();
  await page.keyboard.press('Escape');
  await rows.first().getByRole('cell').first().click();
  await expect(rows.nth(1).getByRole('cell').nth(5)).toHaveText('250');
  await expect(app.button('Lock: Pipe size')).toHaveAttribute('aria-pressed', 'true');
  await app.button('Lock: Pipe size').click();
  await expect(rows.nth(1).getByRole('cell').nth(5)).toHaveText('160');

  await rows
    .nth(2)
    .getByRole('cell')
    .first()
    .click({ modifiers: ['Shift'] });
  await expect(page.getByRole('heading', { name: '3 elements' })).toBeVisible();
  await app.type('Slope', '20');
  for (const row of [0, 1, 2]) await expect(rows.nth(row).getByRole('cell').nth(6)).toHaveText('20.00');

  await app.tab('Manholes');
  await rows.filter({ hasText: 'BN-01' }).getByRole('cell').first().click();
  await rows
    .filter({ hasText: 'BN-03' })
    .getByRole('cell')
    .first()
    .click({ modifiers: ['Control'] });
  await app.tab('Profile');
  await expect(page.locator('.caption')).toContainText(/BN-01 → BN-03\s+120\.00/);
});

test('codes, limits and the projection are edited in place', async ({ app, page }) => {
  await app.sample('Huaral');
  await app.tab('Code');
  await app.type('Minimum shear stress', 'off');
  await app.tab('Findings');
  await expect(page.getByText('Dry start below the channel (7)').first()).toBeVisible();
  await expect(page.getByText(/^T-11/)).toBeHidden();
  await page.getByRole('combobox', { name: 'Design code' }).selectOption('us');
  await expect(page.getByText('Below the smallest size (28)')).toBeVisible();

  await app.tab('Demand');
  await app.type('Final population', '');
  await app.type('Growth rate', '2.7');
  await expect(app.button('Arithmetic')).toContainText('1,617');
  await expect(app.field('Final population')).toHaveAttribute('placeholder', '1789');
  await expect(page.getByRole('img', { name: 'Population by year' })).toBeVisible();
});

test('a drawn network can be checked with its designed values', async ({ app, page }) => {
  const cost = await page.locator('.total').textContent();
  await app.button(/^Check$/).click();
  await app.button('Fill in with the designed values').click();
  await expect(page.getByText('No rule fails')).toBeVisible();
  await expect(page.locator('.total')).toHaveText(cost);
});

test('a long list of findings keeps few rows in the page, and scrolls to its last', async ({ app, page }) => {
  await app.tab('Code');
  await app.type('Maximum depth', '1');
  await app.tab('Findings');
  const group = page.locator('section section', { hasText: '(164)' });
  await expect(group.locator('.finding').first()).toBeVisible();
  expect(await group.locator('.finding').count()).toBeLessThan(15);
  const first = await group.locator('.finding b').allInnerTexts();
  await group.locator('.box').evaluate((box) => (box.scrollTop = 1e6));
  await expect(group.locator('.finding b').first()).not.toHaveText(first[0]);
  await group.locator('.finding').last().click();
  await expect(page.locator('.inspector .callout.fail').first()).toContainText('deep');
});
