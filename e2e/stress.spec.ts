import { expect, test, type App } from '#e2e/app';
import { ask } from '#e2e/shell';
import { readPdf } from '#testing/pdf';
import { ADOPTED } from '#testing/study';

async function finished(app: App, id: number): Promise<void> {
  await app.expectRun(id);
  await app.idle();
}

/** Narrows the first launch's study, so that each run is quick. */
async function narrowTo(app: App, ...currencies: string[]): Promise<void> {
  await app.pick('Currencies', ...currencies);
  await app.field('Horizons (months)').fill('1, 3, 12');
  await app.field('To').fill('2016-07-31');
}

test('the first launch shows a finished study, in which a click explains a factor', async ({ app }) => {
  await expect(app.button('Export…')).toBeEnabled({ timeout: 120_000 });
  const rows = await app.table(ADOPTED);
  expect(rows.map(([currency]) => currency).join(' ')).toBe('AUD BRL CHF GBP JPY NOK SEK USD');
  for (const row of rows) expect(row.slice(1).join()).toMatch(/^(0\.\d{4},){11}0\.\d{4}$/);
  await expect(app.button('Import your own rates…')).toBeInViewport();
  await expect(app.page.getByRole('list', { name: 'Warnings' })).toContainText(/History was worse.*GBP/s);
  await app.screenshot('stress-summary');
  await app.expectAccessible();

  const factor = rows[3][3];
  await app.page.getByRole('row', { name: /^GBP/ }).getByRole('cell').nth(2).click();
  await expect(app.results).toContainText(`Best fit gives ${factor}: GBP can lose`);
  await expect(app.results).toContainText('The worst 3 months in the window');
  expect((await app.table('GBP: stress factors by method'))[0]).toEqual(['Best fit', ...rows[3].slice(1)]);
  await app.screenshot('stress-currency');
  await app.expectAccessible();

  await app.tab('By rating').click();
  const [, ...byRating] = (await app.table('Adopted stress factors by rating at 3 months'))[3];
  expect(byRating[1]).toBe(factor);
  expect(byRating).toEqual([...byRating].sort());
  await app.screenshot('stress-ratings');

  for (const [name, text] of [
    ['All warnings', 'Ljung-Box'],
    ['Method notes', 'numerical convolution'],
    ['Data', 'Zeros dropped'],
  ]) {
    await app.tab(name).click();
    await expect(app.results).toContainText(text);
    await app.screenshot(`stress-${name.replace(' ', '-').toLowerCase()}`);
  }

  await app.tab('By currency').click();
  await app.button('Examine in the Workbench').click();
  await expect(app.field('Currency').locator('option:checked')).toHaveText('GBP');
});

test('an adoption and a family need a reason, which reaches the PDF and outlives a restart', async ({
  app,
}) => {
  await narrowTo(app, 'DKK', 'GBP');
  await app.button('Change…').click();
  await app.dialog.getByLabel('Historical').check();
  await app.button('Adopt and run').click();
  await expect(app.dialog).toContainText('Give a reason');
  await app.field('Reason').fill('History is a floor');
  await app.screenshot('stress-adopt');
  await app.expectAccessible();
  await app.button('Adopt and run').click();
  await finished(app, 1);

  await app.page.getByRole('rowheader').getByRole('button', { name: 'GBP' }).click();
  await app.button('Decide for GBP').click();
  await app.button('Choose the family by hand…').click();
  await app.field('Family').selectOption('Laplace');
  await app.field('Reason').fill('As in the last paper');
  await app.button('Keep and run').click();
  await finished(app, 2);
  const methods = await app.table('GBP: stress factors by method');
  const lowest = [1, 2, 3].map((at) => [methods[0][at], methods[4][at]].sort()[0]);

  await app.tab('Summary').click();
  expect((await app.table(ADOPTED))[1]).toEqual(['GBP', ...lowest]);
  await expect(app.page.getByRole('list', { name: 'Warnings' })).toContainText(/Managed rate.*DKK/s);
  await app.screenshot('stress-adopted');
  const { text } = await readPdf(await app.exportRun('study.pdf'));
  for (const expected of [...lowest, 'History is a floor', 'As in the last paper', 'Managed rate: DKK']) {
    expect(text).toContain(expected);
  }

  await app.restart();
  await finished(app, 2);
  expect((await app.table(ADOPTED))[1]).toEqual(['GBP', ...lowest]);
  await app.button('Remove GBP: Laplace family').click();
  await app.field('Reason').fill('The vote has come round');
  await app.button('Save the policy').click();
  await expect(app.button('Update results')).toBeVisible();

  await app.open('Runs');
  await app.button('Run 2').click();
  await app.button('Open in Stress factors').click();
  await app.button('Take over its settings').click();
  await expect(app.page.getByRole('group', { name: 'Adopted method' })).toContainText('GBP: Laplace family');
  await expect(app.button('Update results')).toBeHidden();
  const versions = await ask(app.page, 'policies.history', { base: 'EUR' });
  expect(versions.map(({ reason }) => reason)).toEqual([
    'The vote has come round',
    'As in the last paper',
    'History is a floor',
  ]);

  await app.page.getByRole('rowheader').getByRole('button', { name: 'GBP' }).click();
  await app.button('Decide for GBP').click();
  await app.button('Override by a rule…').click();
  await expect(app.dialog.getByLabel('GBP', { exact: true })).toBeChecked();
  await expect(app.dialog.getByLabel('USD', { exact: true })).not.toBeChecked();
});

test('bad options are named beside their field, and a rating scale and a precision are used', async ({
  app,
}) => {
  await narrowTo(app, 'USD');
  await app.field('From').fill('2030-01-01');
  await app.button('Run').click();
  await expect(app.field('From')).toHaveAccessibleDescription(/The window is empty/);
  await app.field('From').fill('');
  await app.field('Rating').selectOption('Another confidence');
  await app.field('Confidence').fill('100');
  await app.button('Run').click();
  await expect(app.field('Confidence')).toHaveAccessibleDescription(/between 0.5 and 1/);
  await app.screenshot('stress-error');

  await app.button('Edit scale…').click();
  await app.button('Add a rating').click();
  await app.field('Rating 6').fill('AA');
  await app.field('Confidence 6').fill('97.5');
  await app.button('Save the scale').click();
  await expect(app.dialog).toContainText('AA is in the scale twice.');
  await app.screenshot('stress-scale');
  await app.expectAccessible();
  await app.field('Rating 6').fill('AA+');
  await expect(app.dialog).toContainText('The scale is out of order');
  await app.field('Rating 6').fill('B');
  await app.field('Reason').fill('For our weakest pools');
  await app.button('Save the scale').click();
  await app.field('Rating').selectOption('B, 97.5%');

  await app.page.getByText('Simulation', { exact: true }).click();
  await app.page.getByRole('radio', { name: 'A precision' }).check();
  await app.field('Precision (±)').fill('0.002');
  await app.page.getByText('GEV and POT', { exact: true }).click();
  await app.field('Block size').fill('5000');
  await app.run(1);
  await expect(app.field('Block size')).toHaveAccessibleDescription(/USD: A GEV fit needs at least 5 blocks/);
  await expect(app.page.getByRole('table', { name: ADOPTED })).toHaveAccessibleName(/97\.5% \(B\)/);
  await app.page.getByRole('rowheader').getByRole('button', { name: 'USD' }).click();
  await app.page.getByText('Intervals and fitted models').click();
  for (const [, , factor, , low, high] of await app.table('USD: 95% intervals')) {
    expect(Math.max(Number(factor) - Number(low), Number(high) - Number(factor))).toBeLessThan(0.0021);
  }
  await app.screenshot('stress-advanced');

  await app.page.getByRole('radio', { name: 'A path count' }).check();
  await app.field('Paths').fill('2000');
  await app.button('Backtest USD').click();
  await expect(app.button('Adopt for USD…')).toBeEnabled();
});
