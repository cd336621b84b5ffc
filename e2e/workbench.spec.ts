import type { GoodnessOfFit } from '#shared/inference/fit-result';
import type { Locator } from '@playwright/test';
import { expect, test, type App } from '#e2e/app';
import { readPdf } from '#testing/pdf';
import { tailmark } from '#testing/program';
import { hasShared, reference, sharedPath } from '#testing/shared-data';

const chart = (app: App, name: string): Locator => app.page.getByRole('img', { name }).locator('svg');

async function computeTab(app: App, name: string): Promise<void> {
  await app.tab(name).click();
  await app.idle();
}

/** Runs a small study on the Stress factors screen, and goes on to the Workbench as a user would. */
async function examine(app: App, currency: string): Promise<void> {
  await app.pick('Currencies', 'USD', currency);
  await app.field('Horizons (months)').fill('1, 3');
  await app.field('To').fill('2016-07-31');
  await app.button('Run').click();
  await expect(app.page.getByText(new RegExp(`^Run \\d+: ${currency} and USD against`))).toBeVisible();
  await computeTab(app, 'By currency');
  await app.field('Currency shown').selectOption(currency);
  await app.button('Examine in the Workbench').click();
  await expect(app.results).toContainText(`EUR/${currency}, depreciation over 1 month`);
  await app.idle();
}

test('each panel shows its evidence, and what is kept reaches the study', async ({ app }) => {
  test.slow();
  await examine(app, 'BRL');

  await test.step('Fit', async () => {
    await expect(app.field('To')).toHaveValue('2016-07-31');
    await expect(app.results).toContainText(
      'Votes: KS for Student t, AD for Student t and CvM for Student t.',
    );
    for (const name of [
      'density of daily',
      'density on a log scale',
      'distribution function',
      'QQ plot',
      'PP plot',
    ]) {
      await expect(chart(app, `BRL: ${name}`)).toBeVisible();
    }
    await app.screenshot('workbench-fit');
    await app.expectAccessible();

    await app.field('Family').selectOption('Log-normal');
    await expect(app.field('Family')).toHaveAccessibleDescription(/not positive/);
    await expect(app.button('Keep the family')).toBeDisabled();
    await app.field('Family').selectOption('Hyperbolic');
    await app.button('Keep the family').click();
    await app.field('Reason').fill('The 1999 float will not recur');
    await app.button('Keep the choice').click();
    await expect(app.results).toContainText(
      'Hyperbolic is chosen by hand. Reason: The 1999 float will not recur.',
    );
  });

  let refitted = '';
  await test.step('Tails', async () => {
    await computeTab(app, 'Tails');
    await app.field('Block size').fill('5000');
    await expect(app.field('Block size')).toHaveAccessibleDescription(/needs at least 5 blocks/);
    await expect(app.button('Keep the block size')).toBeDisabled();
    await app.button('Undo the block size').click();
    await app.field('Threshold').fill('99.9');
    await expect(app.field('Threshold')).toHaveAccessibleDescription(/needs at least 10 losses above/);

    await app.field('Drag the threshold').fill('0.89');
    await app.field('Drag the threshold').press('ArrowRight');
    await expect(chart(app, 'POT factor against threshold')).toContainText('In use: 90%');
    await expect(app.field('Threshold')).toHaveValue('90');
    refitted = /POT factor\s*(0\.\d{4})/.exec(await app.results.innerText())![1];
    await app.field('Threshold').selectText();
    await app.field('Threshold').pressSequentially('92x');
    await expect(app.button('Keep the threshold')).toBeDisabled();
    await app.button('Restore the earlier value').click();
    await app.button('Keep the threshold').click();
    await app.field('Reason').fill('Flat from there');
    await app.button('Keep the choice').click();
    await expect(app.page.getByText('Kept for BRL: 90%.')).toBeVisible();
    await app.page.getByRole('radio', { name: 'Appreciation' }).check();
    await expect(app.page.getByText('Kept for BRL: 85%.')).toBeVisible();
    await app.page.getByRole('radio', { name: 'Depreciation' }).check();
    await app.field('Base').selectOption('USD');
    await expect(app.page.getByText('Kept for BRL: 85%.')).toBeVisible();
    await expect(app.field('Threshold')).toHaveValue('85');
    await app.field('Base').selectOption('EUR');
    await expect(app.field('Threshold')).toHaveValue('90');
    for (const name of ['GEV return levels', 'standard errors against block size', 'mean residual life']) {
      await expect(chart(app, name)).toBeVisible();
    }
    await app.screenshot('workbench-tails');
  });

  await test.step('Assumptions', async () => {
    await computeTab(app, 'Assumptions');
    await expect(app.results.getByText('Verdict.', { exact: true })).toHaveCount(7);
    await app.screenshot('workbench-assumptions');
    await app.field('Split date').fill('2016-07-28');
    await expect(app.field('Split date')).toHaveAccessibleDescription(/1 return to test/);
    await app.field('Split date').fill('2012-12-31');
    await expect(app.results).toContainText('The Hyperbolic law fitted up to 31 December 2012');
  });

  await test.step('Comparisons', async () => {
    await computeTab(app, 'Comparisons');
    await app.field('Compare from').fill('2040-01-01');
    await expect(app.field('Compare from')).toHaveAccessibleDescription(/second window cannot be used/);
    await expect(app.results.getByRole('table')).toHaveCount(0);
    await app.field('Compare from').fill('2010-01-01');
    await expect(app.results).toContainText('2010-01-04');
    expect(await app.table(/Monte Carlo variants/)).toHaveLength(2);
    await expect(chart(app, 'both sides')).toBeVisible();
    await app.idle();
    await app.screenshot('workbench-comparisons');
    await app.expectAccessible();
  });

  await test.step('the PDF', async () => {
    const { text, bookmarks } = await readPdf(await app.exportRun('workbench.pdf'));
    expect(text).toContain('The 1999 float will not recur');
    expect(text).toContain(refitted);
    for (const title of ['QQ plot', 'Mean residual life', 'Split by date', 'Both sides'])
      expect(bookmarks.join()).toContain(title);
  });

  await test.step('the study', async () => {
    await app.open('Stress factors');
    await app.button('Update results').click();
    await expect(app.results).toContainText('The 1999 float will not recur');
    await app.idle();
    const rows = await app.table('BRL: stress factors by method');
    expect(rows.find(([method]) => method === 'POT')![1]).toBe(refitted);
  });
});

test('the ECB’s rouble is explained, and its dollar is set against the Bank of England’s', async ({
  app,
}) => {
  test.skip(!hasShared, 'The reference data is absent.');
  const importing = (file: string, ...flags: string[]) =>
    tailmark('import', sharedPath('data', 'rates', file), '--workspace', app.workspace, ...flags);
  await importing('boe-xudlerd-1975.csv', '--pair', 'USD/EUR', '--dataset', 'Bank of England');
  await importing('ecb-history.zip', '--dataset', 'ECB');
  await app.field('Dataset').selectOption('ECB');
  await app.field(/currencies no longer quoted/).check();
  await examine(app, 'RUB');
  await expect(app.results).toContainText(
    /Student t law with 1\.\d\d degrees of freedom.*in essence that one day/,
  );
  await expect(app.results).toContainText('Very heavy tail.');
  await app.screenshot('workbench-rouble');

  await app.field('Currency').selectOption('USD');
  await app.page.getByRole('radio', { name: 'Appreciation' }).check();
  await expect(app.button('Return to its options')).toBeVisible();
  await computeTab(app, 'Assumptions');
  const { ks, ad, cvm } =
    reference<Record<string, GoodnessOfFit>>('published').lastReturnsAgainstThatHyperbolic;
  const [, ...cells] = (await app.table(/up to 7 August 2015/)).find(([family]) => family === 'Hyperbolic')!;
  expect(cells.map(Number)).toEqual(
    [ks, ad, cvm].flatMap(({ statistic, p }) => [expect.closeTo(statistic, 2), expect.closeTo(p, 2)]),
  );

  await computeTab(app, 'Comparisons');
  await app.field('Compare with').selectOption('Bank of England');
  await expect(app.results).toContainText('1975-01-02');
  expect((await app.table('USD: the two samples')).map((row) => row.slice(0, 2))).toEqual([
    ['ECB', '1999-01-04'],
    ['Bank of England', '1975-01-02'],
  ]);
  await app.screenshot('workbench-sources');

  await app.button('Store as a run').click();
  const id = /run (\d+)/.exec(await app.page.getByText(/^Stored as run/).innerText())![1];
  await app.button('Return to its options').click();
  await app.open('Runs');
  await app.button(`Run ${id}`).click();
  await app.button('Open in Workbench').click();
  await expect(app.results).toContainText('EUR/USD, appreciation over 1 month');
});
