import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test, type App } from '#e2e/app';
import { ask } from '#e2e/shell';

const POLICY = {
  method: 'historical',
  currencies: ['CHF', 'DKK', 'GBP', 'JPY', 'USD'],
  horizons: [1, 3, 6, 12],
  from: '2000-01-01',
};

const cell = (app: App, currency: string, column: number) =>
  app.page.getByRole('grid').getByRole('row', { name: currency }).getByRole('gridcell').nth(column);
const panel = (app: App) => app.page.getByRole('complementary', { name: 'The selection' });
const choose = (app: App, name: string) => app.page.getByRole('radio', { name, exact: true }).check();

async function saved(app: App, button: string, grid: number) {
  await app.dialog.getByRole('button', { name: button, exact: true }).click();
  await expect(app.page.getByText(`Grid ${grid} against EUR: draft.`)).toBeVisible();
  await app.idle();
}

test('a grid is built, judged by rules, compared, imported and published', async ({ app }) => {
  await app.idle();
  await ask(app.page, 'policies.save', { policy: POLICY, reason: 'A start', edited: 0 });
  await app.restart();
  await app.open('Grid');
  await expect(cell(app, 'GBP', 1)).toHaveText(/^0\.\d\d[05]0$/);
  const [{ id: first }] = await ask(app.page, 'grids.list');
  const model = await cell(app, 'GBP', 1).innerText();

  await test.step('a selection becomes a rule, whose effect is told before it is saved', async () => {
    await cell(app, 'GBP', 0).click();
    await app.page.keyboard.press('ArrowRight');
    await expect(panel(app).getByRole('list')).toContainText('Historical');
    await app.page.keyboard.press('Enter');
    await app.dialog.getByLabel('Factor', { exact: true }).fill('1.2');
    await expect(app.dialog).toContainText('1.2 does not');
    await app.dialog.getByLabel('Factor', { exact: true }).fill('0.612');
    await expect(app.dialog).toContainText('It changes 6 cells');
    await app.button('Save the rule').click();
    await expect(app.dialog.getByRole('alert')).toContainText('Give a reason');
    await app.field('Reason').fill('<b>Referendum</b> risk');
    await app.screenshot('grid-rule');
    await saved(app, 'Save the rule', first + 1);
    await expect(cell(app, 'GBP', 1)).toHaveText('0.6120');
    await expect(panel(app)).toContainText('Fixed at 0.6120. <b>Referendum</b> risk.');
    await cell(app, 'GBP', 2).click();
    await expect(panel(app)).toContainText('It cannot be milder than AA at 3 months');
    await app.expectAccessible();
    await app.screenshot('grid');
    await choose(app, 'Change');
    await expect(cell(app, 'GBP', 1)).toHaveText((0.612 - Number(model)).toFixed(4));
    await app.screenshot('grid-change');
    await choose(app, 'Loss');
    await expect(cell(app, 'GBP', 1)).toHaveText('38.8%');
    await choose(app, 'Factor');
  });

  await test.step('a currency with no data is added, and a check offers its remedy', async () => {
    await app.button('Add a currency…').click();
    await app.field('Currency code').fill('aed');
    await saved(app, 'Add', first + 2);
    await app.tab('Checks (2 blocking)').click();
    await app.screenshot('grid-checks');
    await app.page
      .getByRole('row', { name: /Managed rate DKK/ })
      .getByRole('button', { name: 'Add a proxy on EUR…' })
      .click();
    await saved(app, 'Save the rule', first + 3);
    await app.page
      .getByRole('row', { name: /Missing AED/ })
      .getByRole('button', { name: /Add a proxy/ })
      .click();
    await app.field('Like').selectOption('DKK');
    await expect(app.dialog).toContainText('A chain of proxies is not allowed');
    await app.field('Like').selectOption('USD');
    await app.field('Reason').fill('Pegged to the dollar');
    await saved(app, 'Save the rule', first + 4);
    await expect(app.tab('Checks (1 blocking)')).toBeVisible();
  });

  await test.step('rules are withdrawn in one place, and the history and the changes say so', async () => {
    await app.tab('Rules (3)').click();
    await app.screenshot('grid-rules');
    await app.button('Withdraw rule 1').click();
    await app.field('Reason').fill('The vote is past');
    await saved(app, 'Withdraw', first + 5);
    await app.tab('Changes').click();
    await expect
      .poll(() => app.table(/largest move/))
      .toEqual([['GBP, depreciation, AAA, 3 months', '0.6100', model, '+0.1950', '+0.1950']]);
    await app.screenshot('grid-changes');
    await app.tab('Policy').click();
    await expect(app.page.getByRole('table', { name: /^Version 6/ })).toContainText('Rule withdrawn');
    await app.screenshot('grid-policy');
    await app.button('Edit the policy…').click();
    await app.field('Rounding').fill('0.01');
    await app.field('Reason for the change').fill('Fewer digits');
    await app.screenshot('grid-policy-dialog');
    await saved(app, 'Save and build', first + 6);
  });

  await test.step('it is published, and last year’s table is imported beside it', async () => {
    const published = await app.willSave('factors.csv');
    await app.button('Publish').click();
    await app.button('CSV…').click();
    await expect(app.page.getByRole('status').filter({ hasText: 'factors.csv' })).toBeVisible();
    expect(readFileSync(published, 'utf8')).toContain(
      'EUR|DKK|depreciation|AA|3,EUR,DKK,depreciation,AA,3,0.9,',
    );

    writeFileSync(
      app.path('Last year.csv'),
      'Depreciation against EUR\nCurrency;1M;3M\nGBP;0,9;0,8\nUSD;0,88;0,81',
    );
    await app.willPick(app.path('Last year.csv'));
    await app.button('More').click();
    await app.button('Import a table as a grid…').click();
    await app.button('Choose a file…').click();
    await app.dialog.getByLabel('Rating', { exact: true }).selectOption('AA');
    await expect(app.dialog).toContainText('4 factors against EUR');
    await app.screenshot('grid-import');
    await app.button('Import').click();
    await app.tab('Table').click();
    await expect(cell(app, 'USD', 1)).toHaveText('0.8100');
    await expect(app.button('Add a rule here…')).toHaveCount(0);
  });

  await test.step('after a restart the latest draft is there, and a cell leads to the Workbench', async () => {
    await app.restart();
    await expect(app.page.getByText(`Grid ${first + 6} against EUR: draft.`)).toBeVisible();
    await choose(app, 'Appreciation');
    await cell(app, 'JPY', 1).click();
    await panel(app).getByRole('button', { name: 'Workbench' }).click();
    await expect(app.page.getByRole('radio', { name: 'Appreciation' })).toBeChecked();
    await expect(app.results).toContainText('JPY');
  });
});
