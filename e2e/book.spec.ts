import { writeFileSync } from 'node:fs';
import { expect, test } from '#e2e/app';
import { dealOf } from '#testing/book';
import { readPdf } from '#testing/pdf';
import { expectRefusal, tailmark, tailmarkJson } from '#testing/program';

const gridFile = (factor: number) =>
  [
    'base,currency,side,rating,horizon,factor',
    ...['depreciation', 'appreciation'].map((side) => `EUR,USD,${side},AA,3,${factor}`),
  ].join('\n');

test('sets the book against two grids, from import to paper', async ({ app }) => {
  const write = (name: string, content: string) => (writeFileSync(app.path(name), content), app.path(name));
  const headroom = async () => (await app.table('Deals, worst first')).map((row) => `${row[0]} ${row[5]}`);
  const choose = async (path: string) => {
    await app.willPick(path);
    await app.button('Choose files…').click();
  };

  await test.step('offers a grid, and then shows the example', async () => {
    await tailmark(
      'policy',
      'save',
      write('policy.json', '{"method":"historical","horizons":[1,3,6]}'),
      '--reason',
      'Quick',
      '--workspace',
      app.workspace,
    );
    await app.open('Book');
    await app.screenshot('book-empty');
    await app.button('Build a draft grid').click();
    await expect(app.page.getByText('The deals and obligors here are made up.')).toBeVisible();
    await expect(app.page.getByText(/of 12 deals are short/)).toBeVisible();
    await app.expectAccessible();
    await app.screenshot('book');
  });

  await test.step('imports deals, and only once there is no fault', async () => {
    for (const factor of [0.9, 0.5])
      await tailmark(
        'grid',
        'import',
        write(`at-${factor}.csv`, gridFile(factor)),
        '--workspace',
        app.workspace,
      );
    const deals = [dealOf(), dealOf({ name: '=Beta', availableEnhancement: 0.5 })];
    await tailmark(
      'book',
      write('book.json', JSON.stringify({ deals })),
      '--import',
      '--as-of',
      '2024-01-31',
      '--workspace',
      app.workspace,
    );
    await expect(app.field('Grid').locator('option')).toHaveCount(4);
    await app.field('Grid').selectOption({ label: 'at-0.9.csv (grid 2, draft)' });
    await expect(app.button('=Beta')).toBeVisible();
    await app.button('Import…').click();
    await choose(write('bad.csv', 'Deal,Currency,Amount,Hedged\nAlpha,USD,5,120%\nGamma,USD,5,0'));
    await expect(app.dialog).toContainText('2 faults to mend');
    await expect(app.button('Import')).toBeDisabled();
    await app.screenshot('book-faults');
    await app.button('Read something else').click();
    await choose(write('february.csv', 'Deal,Available enhancement\nAlpha,25%'));
    await app.field('Balances as of').fill('2024-02-29');
    await app.field('Balances as of').blur();
    await expect(app.dialog).toContainText('What changes');
    await app.idle();
    expect(await app.table('What changes')).toEqual([['Alpha', 'Available enhancement', '30%', '25%']]);
    const deleting = app.dialog.getByRole('checkbox', { name: /^Delete the 1 deal/ });
    await deleting.check();
    await expect(app.dialog).toContainText('will be deleted: =Beta');
    await app.screenshot('book-import');
    await deleting.uncheck();
    await app.button('Import 1 deal').click();
    // S&P at AA asks 10% + 9.41% + 2.05% + 0.37% before FX, and a fifth of the deal is unhedged dollars.
    await expect.poll(headroom).toEqual(['Alpha +1.16%', '=Beta +26.16%']);
  });

  await test.step('shows what a second grid does, after a restart too', async () => {
    await app.field('Second grid').selectOption({ label: 'at-0.5.csv (grid 3, draft)' });
    await expect(app.page.getByText('1 deal turns short')).toBeVisible();
    await app.screenshot('book-change');
    const { text } = await readPdf(await app.exportRun('book.pdf'));
    expect(text).toMatch(/1 deal turns short[^]*=Beta[^]*Exposure by currency/);
    await app.restart();
    await expect(app.page.getByText('1 deal turns short')).toBeVisible();
    await app.button('Alpha').click();
    await expect
      .poll(async () => (await app.table('History')).map((row) => row[3]))
      .toEqual(['25.00%', '25.00%', '30.00%']);
    await app.screenshot('book-deal');
  });

  await test.step('edits a deal in Transactions', async () => {
    await app.button('Edit in Transactions').click();
    await app.button('Balances and obligors…').click();
    await app.button('Add an obligor').click();
    await app.field('Obligor 1').fill('Acme');
    await app.field('Owed by obligor 1').fill('70m');
    await app.button('Apply').click();
    await expect(app.dialog).toContainText('exceeds the balance');
    await app.screenshot('deal-lines');
    await app.field('Owed by obligor 1').fill('15m');
    await app.button('Apply').click();
    await expect(app.page.getByText('The obligors that set the concentration floor of 15.00%')).toBeVisible();
    await app.expectAccessible();
    await app.screenshot('deal');
    await app.button('Save').click();
    await expect(app.button('Save')).toBeDisabled();
  });

  await test.step('gives the same figures on the command line', async () => {
    const { deals } = await tailmarkJson(
      'book',
      '--grid',
      '3',
      '--against',
      '2',
      '--workspace',
      app.workspace,
    );
    expect(deals[1]).toMatchObject({
      name: 'Alpha',
      loss: 0.15,
      fx: expect.closeTo(0.1, 12),
      before: { fx: expect.closeTo(0.02, 12) },
    });
    await expectRefusal(
      tailmark('book', app.path('bad.csv'), '--grid', app.path('at-0.5.csv')),
      'bad.csv, row 3, column A (Deal)',
    );
  });

  await test.step('opens the unhedged balances as a portfolio', async () => {
    await app.open('Book');
    await app.idle();
    await app.button('More').click();
    await app.button('Open as a portfolio').click();
    await expect(app.field('Name')).toHaveValue('The book’s unhedged balances');
  });
});
