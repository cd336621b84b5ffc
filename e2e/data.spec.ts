import { readFileSync } from 'node:fs';
import { expect, test } from '#e2e/app';
import { writeIn } from '#testing/folders';
import { confirmImport, importFile, previewImport } from '#e2e/import';
import { hasShared, sharedPath } from '#testing/shared-data';

/** Daily lines from 1 January 2024, wandering by a few tenths of a percent around each level. */
function lines(from: number, to: number, ...levels: ((day: number) => number)[]): string {
  return Array.from({ length: to - from }, (_, at) => {
    const day = from + at;
    const date = new Date(Date.UTC(2024, 0, 1 + day)).toISOString().slice(0, 10);
    return [
      date,
      ...levels.map((level) => (level(day) * (1 + 0.004 * Math.sin(day * day))).toFixed(4)),
    ].join();
  }).join('\n');
}

test('previews the ECB file, stores it, and marks its findings', async ({ app }) => {
  test.skip(!hasShared, 'Needs the reference data.');
  await app.button('Import rates').click();
  await app.screenshot('data-start');
  await previewImport(app, sharedPath('data', 'rates', 'ecb-history.zip'));
  await app.field('Read USD').uncheck();
  await expect(app.page.getByRole('row', { name: /Read USD/ })).toContainText('Left out');
  await app.field('Read USD').check();
  await expect(app.page.getByText('1 EUR = 1.1684 USD on 13 April 2026')).toBeVisible();
  await app.screenshot('data-preview');
  await confirmImport(app);
  await app.page.getByRole('radio', { name: /EUR\/ISK/ }).check();
  await expect(app.page.getByRole('img', { name: 'EUR/ISK: ISK per one EUR' })).toContainText('Gap');
  await expect(app.page.getByRole('table', { name: 'Findings for EUR/ISK' })).toContainText(
    '1 February 2018',
  );
  await app.screenshot('data-dataset');
});

test('imports a file that is dropped on the window', async ({ app }) => {
  const path = writeIn(app.folder, 'dropped.csv', `Date,EUR/USD\n${lines(0, 30, () => 1.1)}`);
  await app.button('Import rates').click();
  const { x, y } = (await app.page.getByRole('group', { name: 'File' }).boundingBox())!;
  const session = await app.page.context().newCDPSession(app.page);
  const drag = { x: x + 20, y: y + 20, data: { items: [], files: [path], dragOperationsMask: 1 } };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await session.send('Input.dispatchDragEvent', { type, ...drag });
  await expect(app.page.getByText(/1 EUR = 1\.\d+ USD on 30 January 2024/)).toBeVisible();
  await confirmImport(app);
  await expect(app.page.getByRole('img', { name: 'EUR/USD: USD per one EUR' })).toBeVisible();
});

test('asks what is ambiguous, remembers the answers, and shows what a newer file changes', async ({
  app,
}) => {
  const first = 'Date;Value\n01/02/2024;1,0814\n02/02/2024;oops\n05/02/2024;1,0746\n06/02/2024;1,0743\n';
  await previewImport(app, writeIn(app.folder, 'desk-1.csv', first));
  await expect(app.button('Import')).toBeDisabled();
  await app.field('The two currencies').fill('usd/eur');
  await app.screenshot('data-question');
  await app.expectAccessible();
  await app.button('1 USD = 1,0814 EUR').click();
  await app.button(/^1 February 2024/).click();
  await expect(app.page.getByText('USD/EUR looks like the inverse')).toBeVisible();
  await app.screenshot('data-warning');
  await app.expectAccessible();
  await app.button('Set the pair of Value').click();
  await app.button('Turn round').click();
  await app.screenshot('data-pair');
  await app.button('Use this pair').click();
  await expect(app.page.getByText('1 EUR = 1.0743 USD on 6 February 2024')).toBeVisible();
  await app.tab('Skipped (1)').click();
  expect(await app.table('Skipped lines and cells')).toEqual([
    ['Line 3', '"oops" for EUR/USD is not a number.'],
  ]);
  await app.field('Name').fill('<b>Desk</b>');
  await confirmImport(app);

  const second = writeIn(app.folder, 'desk-2.csv', 'Date;Value\n06/02/2024;1,0744\n07/02/2024;1,0776\n');
  await previewImport(app, second);
  await app.button('Cancel import').click();
  await expect(app.tab('Versions (1)')).toBeVisible();

  await previewImport(app, second);
  await expect(app.page.getByText('It extends “<b>Desk</b>”: 1 quote added and 1 revised')).toBeVisible();
  await app.tab('Added and revised').click();
  expect(await app.table('Revised quotes')).toEqual([
    ['EUR/USD', '2024-02-06', '1.0743', '1.0744', '+0.009%'],
  ]);
  await app.screenshot('data-changes');
  await confirmImport(app);
  await expect(app.tab('Versions (2)')).toBeVisible();

  await previewImport(
    app,
    writeIn(app.folder, 'broken.csv', 'Date,EURUSD\n2024-01-02,1.1\n2024-01-02,1.2\n'),
  );
  await expect(app.page.getByRole('alert')).toContainText('1.1 on line 2 and 1.2 on line 3');
});

test('takes pasted cells, opened from the menu, and asks what bare codes are quoted against', async ({
  app,
}) => {
  await app.electron.evaluate(({ Menu }) => {
    const items = Menu.getApplicationMenu()?.items.flatMap(({ submenu }) => submenu?.items ?? []);
    items?.find(({ label }) => label === 'Import rates…')?.click();
  });
  await app.button('Choose files…').evaluate((target) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'Date\tUSD\tJPY\r\n15/01/2024\t1,0945\t159,67\r\n');
    target.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await app.field('The other currency').fill('eur');
  await app.button('1 EUR = 1,0945 USD').click();
  await app.field('Read JPY').click();
  await expect(app.page.getByText('The file has 1 quote in 1 pair.')).toBeVisible();
  await confirmImport(app);
  await expect(app.page.getByText('On 15 January 2024, 1 EUR = 1.0945 USD.')).toBeVisible();
});

test('excludes a spike, rescales a break, splices, exports, renames and deletes', async ({ app }) => {
  const rates = lines(
    0,
    120,
    (day) => (day === 60 ? 1.49 : 1.09),
    (day) => (day < 80 ? 14250 : 2.85),
  );
  await importFile(app, writeIn(app.folder, 'desk.csv', `Date,EUR/USD,EUR/BYN\n${rates}\n`));
  await app.screenshot('data-spike');
  await app.expectAccessible();

  await app.button('Exclude…').click();
  await app.button('Exclude').click();
  await expect(app.dialog).toContainText('Give a reason');
  await app.field('Reason').fill('Bad tick');
  await app.screenshot('data-exclude');
  await app.button('Exclude').click();
  await expect(app.page.getByText('None: no gap, spike')).toBeVisible();

  await app.button('Splice onto older rates…').click();
  await expect(app.dialog).toContainText('from 4 January 1999');
  await app.field('Reason').fill('Deeper history');
  await app.screenshot('data-splice');
  await app.button('Splice').click();
  await expect(app.page.getByText(/daily quotes from 4 January 1999/)).toBeVisible();

  await app.page.getByRole('radio', { name: /EUR\/BYN/ }).check();
  await expect(app.page.getByRole('img', { name: /EUR\/BYN/ })).toBeVisible();
  await app.button('Rescale…').click();
  await expect(app.field('Factor')).toHaveValue('0.0002');
  await app.field('Reason').fill('Redenomination');
  await app.button('Record').click();
  await app.tab('Adjustments (3)').click();
  await expect(app.page.getByRole('table', { name: 'Adjustments' })).toContainText('multiplied by 0.0002');
  await app.screenshot('data-adjustments');
  await app.tab('Versions (4)').click();
  await app.screenshot('data-versions');

  const exported = await app.willSave('export.csv');
  await app.button('Manage').click();
  await app.button('Export as CSV…').click();
  await expect(app.page.getByText('Saved export.csv.')).toBeVisible();
  expect(readFileSync(exported, 'utf8')).toMatch(
    /^Date,EUR\/BYN,EUR\/USD\n1999-01-04,,1.1812\n[^]*\n2024-03-01,2.8\d+,\n/,
  );

  await app.button('Manage').click();
  await app.button('Rename…').click();
  await app.dialog.getByLabel('Name', { exact: true }).fill('Treasury');
  await app.button('Rename').click();
  await app.button('Manage').click();
  await app.button('Delete…').click();
  await expect(app.dialog).toContainText('Delete “Treasury”?');
  await app.button('Delete').click();
  await expect(app.page.getByText('Federal Reserve sample, version 1')).toBeVisible();
});

test('asks about likely misreads, confirms a real move, and offers the splice for a pair the other way round', async ({
  app,
}) => {
  const rates = lines(
    30,
    90,
    (day) => (day === 60 ? 1.49 : 1.085),
    () => 0.5875,
    () => 1.265,
  );
  await previewImport(app, writeIn(app.folder, 'desk.csv', `Date,EUR/USD,JPY/CHF,USD/GBP\n${rates}\n`));
  await expect(app.page.getByText('JPY/CHF looks 100 times too high')).toBeVisible();
  await expect(app.button('Import')).toBeDisabled();
  await app.screenshot('data-misreads');
  await app.expectAccessible();
  await app.button('Read it as 100 JPY/CHF').click();
  await expect(app.page.getByText(/1 JPY = 0\.005\d+ CHF/)).toBeVisible();
  await app.button('It is right: USD/GBP').click();
  await app.dialog.getByLabel('Reason').fill('A test rate');
  await app.button('Confirm').click();
  await confirmImport(app);

  await expect(app.page.getByRole('radio', { name: 'EUR/USD 1 to check' })).toBeChecked();
  await app.button('It is real…').click();
  await app.field('Reason').fill('Seen on two screens');
  await app.screenshot('data-confirm');
  await app.button('Confirm').click();
  await expect(app.page.getByText('to check')).toHaveCount(0);
  await app.tab('Adjustments (2)').click();
  await app.screenshot('data-confirmed');
  await app.button('Withdraw…').first().click();
  await app.dialog.getByLabel('Reason').fill('A slip');
  await app.button('Withdraw').click();
  await app.page.getByRole('radio', { name: 'USD/GBP 1 to check' }).check();
  await expect(app.page.getByRole('img', { name: /USD\/GBP/ })).toBeVisible();
  await app.screenshot('data-open-misread');
  await app.button('Read it as GBP/USD…').click();
  await app.button('Correct').click();
  await expect(app.page.getByRole('radio', { name: 'GBP/USD', exact: true })).toBeVisible();

  await previewImport(app, writeIn(app.folder, 'older.csv', `Date,USD/EUR\n${lines(0, 30, () => 0.917)}\n`));
  await app.field('Store in').selectOption({ label: 'desk' });
  await app.button('Store apart and splice…').click();
  await expect(app.dialog).toContainText('Splice EUR/USD onto older rates');
  await expect(app.dialog).toContainText('This takes 30 quotes from 1 January 2024');
});
