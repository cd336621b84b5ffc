import { expect, numberIn, test, type App } from '#e2e/app';
import { readPdf } from '#testing/pdf';

function paste(app: App, text: string) {
  return app.page.evaluate((cells) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', cells);
    document.activeElement?.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, text);
}

test('sizes the guarantee of three pools together', async ({ app }) => {
  await app.open('Transactions');
  await app.button('Size several pools together…').click();
  await expect(app.page.getByText('over 3 months at 99.985%')).toBeVisible();
  expect((await app.table('Positions to add')).map(([, amount]) => amount.slice(0, 5))).toEqual([
    'USD -',
    'GBP -',
    'SEK -',
  ]);
  await app.expectAccessible();
  await app.screenshot('pools-dialog');
  await app.button('Size them together').click();
  await app.expectRun(1);

  const verdict = await app.page.getByText(/that is owed at spot, after the joint stress/).innerText();
  const [together, atSpot, apart] = [...verdict.matchAll(/EUR ([\d,]+)/g)].map(([, amount]) =>
    numberIn(amount),
  );
  expect(atSpot).toBeLessThan(together);
  expect(together).toBeLessThan(apart);
  await app.screenshot('pools');

  await app.button('From transactions…').click();
  await expect(app.dialog).toContainText('replace the 3 positions');
  await app.button('Add the positions').click();
  await expect(app.field(/^Amount \d$/)).toHaveCount(3);

  await app.field('Unit of amount 1').selectOption('in EUR');
  await app.field('Amount 1').fill('5m');
  await app.field('Base').selectOption('JPY');
  await app.screenshot('base-question');
  await app.button('Cancel').click();
  await expect(app.field('Base').locator('option:checked')).toHaveText('EUR');
  await app.field('Base').selectOption('JPY');
  await app.button('Convert the amounts').click();
  await expect(app.field('Amount 1')).toHaveValue(/^\d{3},\d{3},\d{3}/);
});

test('measures pasted positions, with contributions, scenarios and a report', async ({ app }) => {
  await app.open('Portfolios');
  await app.screenshot('portfolios-empty');
  await app.button('Paste…').click();
  await paste(
    app,
    'Desk\tCurrency\tAmount\nExports\tUSD\t6,000,000\nImports\tCHF\t(2,000,000)\nDanish arm\tDKK\t1,000,000\n',
  );
  await app.page.getByRole('radio', { name: 'EUR' }).check();
  await app.screenshot('paste-dialog');
  await app.button('Use these positions').click();
  await expect(app.field('Amount 2')).toHaveValue('-2,000,000');
  await app.field('Horizons (months)').fill('1');
  await app.button('Run').click();
  await app.expectRun(1);
  await expect(app.page.getByText(/EUR\/DKK .* pegged or managed/)).toBeVisible();
  await app.expectAccessible();
  await app.screenshot('portfolios');

  await app.tab('Contributions').click();
  await app.field('Horizon shown').selectOption('10 days');
  const parts = (await app.table(/t copula, 10 days/)).map((row) => numberIn(row[4]));
  expect(Math.abs(parts[0] + parts[1] + parts[2] - parts[3])).toBeLessThanOrEqual(2);
  for (const name of ['Contributions', 'All horizons', 'Dependence', 'Backtest', 'Details', 'Scenarios']) {
    await app.tab(name).click();
    await app.screenshot(`portfolios-${name.toLowerCase().replace(' ', '-')}`);
  }

  await app.button('Edit shocks and episodes…').click();
  await app.button('Add a shock').click();
  const shock = app.page.getByRole('group', { name: 'Shock 3' });
  await shock.getByLabel('CHF').fill('20');
  await shock.getByLabel('USD').fill('-5');
  await app.expectAccessible();
  await app.screenshot('scenarios-dialog');
  await app.button('Apply and run').click();
  await app.expectRun(2);
  expect((await app.table(/^Shocks/))[2].slice(0, 2)).toEqual(['Shock 3', '700,000']);

  const pdf = JSON.stringify(await readPdf(await app.exportRun('portfolio.pdf')));
  for (const text of ['t copula, 10 days', '700,000', 'Tail dependence']) expect(pdf).toContain(text);

  await app.open('Runs');
  await app.button('Run 1').click();
  await app.button('Open in Portfolios').click();
  await app.button('Take over its settings').click();
  await app.button('Discard edits').click();
  await app.expectRun(1);
  await expect(app.button('Update results')).toHaveCount(0);

  await app.field('Confidence').fill('100');
  await app.button('Run').click();
  await expect(app.field('Confidence')).toHaveAccessibleDescription(/must lie between/);
});
