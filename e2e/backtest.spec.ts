import { expect, numberIn, test } from '#e2e/app';
import { readPdf } from '#testing/pdf';

const LEAGUE = /^League table/;

test('a walk-forward ranks the methods, explains the breaches and leads to an adoption', async ({ app }) => {
  await app.pick('Currencies', 'GBP');
  await app.field('Horizons (months)').fill('1');
  await app.open('Backtest');
  await expect(app.results).toContainText('Which method would have held?');
  await expect(app.field('First year')).toHaveValue('2004');
  await app.screenshot('backtest-empty');

  await app.pick('Methods', 'Exact', 'Historical', 'Robust GARCH');
  await app.pick('Currencies', 'GBP', 'NOK', 'KRW');
  await app.field('Horizons (months)').fill('1, 3');
  await app.page.getByText('Simulation', { exact: true }).click();
  await app.field('Paths').fill('200000');
  await app.run(1);

  const league = await app.table(LEAGUE);
  expect(league.map(([method]) => method)).toEqual(['Robust GARCH', 'Exact', 'Historical']);
  expect(new Set(league.map(([, windows]) => windows)).size).toBe(1);
  await expect(app.results).toContainText('Robust GARCH has the lowest pinball loss.');
  await expect(app.results).toContainText('Fewer than 100 paths lie beyond the quantile');
  await app.screenshot('backtest-league');
  await app.expectAccessible();

  await app.tab('Episodes').click();
  await app.field('Method shown').selectOption('Historical');
  const episodes = await app.table(/episodes, in order of date$/);
  const [, , breaches, episodeCount] = league[2];
  expect(episodes).toHaveLength(numberIn(episodeCount));
  expect(episodes.reduce((sum, row) => sum + numberIn(row[5]), 0)).toBe(numberIn(breaches));
  await app.screenshot('backtest-episodes');

  await app.tab('Coverage tests').click();
  await expect(app.results).toContainText('a pass proves little');
  const coverage = await app.table(/^Coverage at 1 month/);
  expect([...new Set(coverage.map((row) => row[1]))]).toEqual(['99.985%', '99.9%', '99%']);
  await app.screenshot('backtest-coverage');

  await app.tab('Breakdown').click();
  await app.screenshot('backtest-breakdown');
  await app.results.getByRole('button', { name: 'NOK' }).click();
  await expect(app.results).toContainText('NOK: realised 1-month factors against the stress lines');
  expect((await app.table('NOK: the 1-month factor from each calibration'))[0][0]).toBe('2004-12-31');
  await app.screenshot('backtest-currency');
  await app.expectAccessible();

  const pdf = JSON.stringify(await readPdf(await app.exportRun('backtest.pdf')));
  for (const text of ['League table', 'a pass proves little', 'KRW in the backtest'])
    expect(pdf).toContain(text);

  await app.tab('League table').click();
  await app.button('Adopt a method…').click();
  await app.button('Adopt and run').click();
  await expect(app.dialog).toContainText('Give a reason');
  await app.field('Reason').fill('Lowest pinball loss since 2005');
  await app.screenshot('backtest-adopt');
  await app.expectAccessible();
  await app.button('Adopt and run').click();
  await expect(app.page.getByRole('heading', { level: 1 })).toHaveText('Stress factors');
  await expect(app.results).toContainText('In backtest run 1 (GBP, KRW and NOK against EUR', {
    timeout: 240_000,
  });
  await expect(app.results).toContainText('Lowest pinball loss since 2005');
  await app.screenshot('backtest-adopted');

  await app.open('Runs');
  await app.button('Run 1').click();
  await app.button('Open in Backtest').click();
  await app.tab('By currency').click();
  await app.field('Currency shown').selectOption('GBP');
  await app.button('Adopt for GBP…').click();
  await app.field('Method').selectOption('Historical');
  await app.field('Reason').fill('As the committee asked');
  await app.button('Adopt and run').click();
  await app.expectRun(3);
  await expect(app.results).toContainText(/For GBP: In backtest run 1 \(.*\), Historical was breached/);

  await app.open('Transactions');
  await app.button('Use run 3').click({ timeout: 240_000 });
  await app.tab('FX step').click();
  await expect(app.results).toContainText('Robust GARCH, with the settings of stress run 3');
});

test('a split says when history is too short on either side, and survives a restart', async ({ app }) => {
  await app.open('Backtest');
  await app.page.getByRole('radio', { name: 'One split' }).check();
  await app.pick('Methods', 'Historical');
  await app.pick('Currencies', 'USD');
  for (const [split, message] of [
    ['1999-06-30', /a calibration needs 250/],
    ['2030-01-01', /no quote follows the split date/],
  ] as const) {
    await app.field('Split date').fill(split);
    await app.button('Run').click();
    await expect(app.field('Split date')).toHaveAccessibleDescription(message, { timeout: 120_000 });
  }

  await app.field('Split date').fill('2016-07-31');
  await app.run(1);
  await expect(app.results).toContainText('Too little happened to choose on.');
  const league = await app.table(LEAGUE);

  await app.restart();
  await expect(app.field('Split date')).toHaveValue('2016-07-31');
  expect(await app.table(LEAGUE)).toEqual(league);
  await expect(app.button('Update results')).toHaveCount(0);
});
