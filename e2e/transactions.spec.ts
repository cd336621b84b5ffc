import { readFileSync, writeFileSync } from 'node:fs';
import { expect, numberIn, test, type App } from '#e2e/app';
import { readPdf } from '#testing/pdf';

async function row(app: App, label: string, table: RegExp = /^Reserves and guarantee/) {
  return (await app.table(table)).find(([name]) => name === label)?.slice(1) ?? [];
}

const expectRow = (app: App, label: string, table?: RegExp) =>
  expect.poll(() => row(app, label, table), { timeout: 120_000 });

async function fromMenu(app: App, item: string) {
  await app.button('More').click();
  await app.button(item).click();
}

test('sizes the guarantee of a pool, and explains each figure', async ({ app }) => {
  await app.open('Transactions');
  await expectRow(app, 'Loss reserve').toEqual(['9.95%', '10.00%', '10.00%']);
  await expect(app.page.getByText('This pool’s figures are made up.')).toBeVisible();
  await expect(app.page.getByText('the DBRS total lacks the servicing reserve')).toBeVisible();
  await app.expectAccessible();
  await app.screenshot('transactions');

  await test.step('follows the form, and opens a formula', async () => {
    await app.field('Name').fill('Ohio tools');
    await app.field('Loss ratio').fill('2');
    await expectRow(app, 'Loss reserve').toEqual(['14.00%', '13.50%', '13.50%']);
    await expect(app.page.getByText('This pool’s figures are made up.')).toHaveCount(0);
    await app.button('14.00%').click();
    await expect(app.page.getByText('= 2.25 × 2% × 3 + 0.5%')).toBeVisible();
    await app.page.keyboard.press('Escape');
  });

  await test.step('doubts a slip, and shows no figures for a mistake', async () => {
    await app.field('Margin').fill('0.011');
    await expect(app.field('Margin')).toHaveAccessibleDescription(/Was 1.1% meant/);
    await app.field('Margin').fill('110');
    await expect(app.field('Margin')).toHaveAccessibleDescription(/must be under 100%/);
    await expect(app.page.getByRole('table')).toHaveCount(0);
    await app.screenshot('transactions-mistake');
    await app.field('Margin').fill('1.1');
  });

  await test.step('adds the team’s own methodology', async () => {
    await app.tab('Criteria').click();
    await app.button('Edit or add a methodology…').click();
    await app.button('Add a methodology').click();
    await app.field('Multiple at AA').fill('3');
    await app.field('What has changed').fill('Our own multiples');
    await app.expectAccessible();
    await app.screenshot('criteria-dialog');
    await app.button('Save as version 1').click();
    await expectRow(app, 'Multiple at AA', /^Team criteria, version 1/).toEqual([
      '2.25',
      '2.25',
      '2.25',
      '3',
    ]);
    await app.screenshot('criteria');
    await app.tab('Across ratings').click();
    await app.screenshot('ratings');
    await app.tab('Guarantee').click();
    await expectRow(app, 'Loss reserve').toEqual(['14.00%', '13.50%', '13.50%', '18.50%']);
  });

  await test.step('takes an override, with its reason', async () => {
    await app.tab('FX step').click();
    await app.screenshot('fx-step');
    await app.button('Override spot or factors…').click();
    await app.field('Spot').fill('1.25');
    await app.page.getByRole('textbox', { name: 'Depreciation factor' }).fill('0.8');
    await app.field('Reason').fill('Contractual rate');
    await app.button('Override').click();
    await expectRow(app, 'FX loss (EUR)', /^The pool in EUR/).toEqual(['6,400,000']);
    await app.field('Maturity').fill('12');
    await expect(app.results).not.toContainText('depreciation factor 0.8');
    await app.tab('Guarantee').click();
    await expect(app.results).toContainText('overridden for AA at 3 months');
    await app.field('Maturity').fill('3');
    await app.tab('FX step').click();
    await expectRow(app, 'FX loss (EUR)', /^The pool in EUR/).toEqual(['6,400,000']);
  });

  await test.step('stores the run, and prints it', async () => {
    await app.button('Save and store the run').click();
    await expect(app.page.getByText(/^Run \d+: Ohio tools/)).toBeVisible({ timeout: 60_000 });
    const pdf = JSON.stringify(await readPdf(await app.exportRun('reserves.pdf')));
    for (const text of ['In-house', '6,400,000', 'Contractual rate']) expect(pdf).toContain(text);
  });

  await test.step('brings the stored run back with its inputs', async () => {
    await app.field('Loss ratio').fill('1');
    await app.button('Save').click();
    await app.open('Runs');
    await app.button('Run 1').click();
    await app.button('Open in Transactions').click();
    await app.button('Take over its settings').click();
    await expect(app.field('Loss ratio')).toHaveValue('2');
    await expect(app.page.getByText(/^Run 1: Ohio tools/)).toBeVisible();
  });
});

test('reads a servicer report, takes a stress run’s factor, and exchanges files', async ({ app }) => {
  await app.button('None').first().click();
  await app.page.getByRole('checkbox', { name: 'USD' }).check();
  await app.field('Horizons (months)').fill('3');
  await app.field('To').fill('2016-07-31');
  await app.button('Run').click();
  await expect(app.page.getByText(/^Run 1: USD/)).toBeVisible({ timeout: 120_000 });
  const adopted = (await app.table(/^Adopted/))[0].at(-1);

  await app.open('Transactions');
  await app.tab('FX step').click();
  await app.field('Stress run').selectOption({ index: 1 });
  await expectRow(app, 'Depreciation factor', /^The pool in EUR/).toEqual([adopted]);

  const months = Array.from({ length: 18 }, (_, at) => {
    const month = new Date(Date.UTC(2023, at)).toISOString().slice(0, 7);
    return `${month};${at === 17 ? '1.300.000,00' : '1.000.000,00'};2.000.000,00;${at === 12 ? 16_000 : 10_000};20000`;
  });
  writeFileSync(
    app.path('report.csv'),
    ['Month;Gross sales;Ending receivables;Write-offs;Credit notes', ...months].join('\n'),
  );
  await app.willPick(app.path('report.csv'));
  await app.button('Derive ratios from a servicer report…').click();
  await app.button('Choose a file…').click();
  await expectRow(app, 'Loss ratio', /^Ratios as of 2024-06/).toContain('1.200%');
  await app.field('Loss average').fill('1');
  await expectRow(app, 'Loss ratio', /^Ratios as of/).toContain('1.600%');
  await app.expectAccessible();
  await app.screenshot('servicer-dialog');
  await app.button('Use these ratios').click();
  await expect(app.field('Loss horizon ratio')).toHaveValue('2.15');

  const file = await app.willSave('pool.json');
  await fromMenu(app, 'Export to a file…');
  await expect(app.page.getByText('Saved pool.json.')).toBeVisible();
  const exported = JSON.parse(readFileSync(file, 'utf8'));
  expect(exported).toMatchObject({ format: 'tailmark-transaction/1', lossRatio: 0.016 });
  await app.button('Save').click();
  await expect(app.button('Save')).toBeDisabled();

  await fromMenu(app, 'New transaction');
  await expect(app.page.getByText(/fields still to fill in/)).toBeVisible();
  await app.screenshot('transactions-blank');
  writeFileSync(file, JSON.stringify({ ...exported, name: 'In euros', currency: 'EUR' }));
  await app.willPick(file);
  await fromMenu(app, 'Import from a file…');
  await app.tab('Guarantee').click();
  await expectRow(app, 'Appreciation factor').toEqual(['1.0000', '1.0000', '1.0000']);
  expect(numberIn((await row(app, 'Guarantee stressed (EUR)'))[0])).toBe(
    numberIn((await row(app, 'Reserves (EUR)'))[0]) - 2_000_000,
  );
});
