import { writeFileSync } from 'node:fs';
import { expect, test, type App } from '#e2e/app';
import { readPdf } from '#testing/pdf';
import { hasShared, sharedPath } from '#testing/shared-data';

async function computeTab(app: App, name: string): Promise<void> {
  await app.tab(name).click();
  await app.idle();
}

async function estimates(app: App): Promise<string[][]> {
  await app.page.getByRole('table', { name: /Three estimates/ }).waitFor({ timeout: 240_000 });
  await app.idle();
  return app.table(/Three estimates/);
}

test('a file gets a recommended figure with its evidence, a movable cut and a report', async ({ app }) => {
  test.skip(!hasShared, 'The reference data is not here.');
  await app.open('Tail lab');
  await app.screenshot('tail-empty');
  await app.willPick(sharedPath('data', 'samples', 'river-nidd.csv'));
  await app.button('Choose a file…').click();
  await app.field('Confidence').fill('99');
  expect((await estimates(app))[2].slice(1, 5)).toEqual([
    'Shape -0.09, worst 34',
    '262.23',
    '262.23',
    '302.88',
  ]);
  await expect(app.page.getByText('Recommended ES at 99%')).toBeInViewport();
  await app.expectAccessible();
  await app.screenshot('tail-overview');

  await app.field('Exact cut').pressSequentially('15o');
  await expect(app.page.getByRole('table')).toHaveCount(0);
  await expect(app.field('Exact cut')).toBeFocused();
  await app.screenshot('tail-refused');
  await app.field('Exact cut').fill('150');
  expect((await estimates(app))[1][1]).toMatch(/worst 15$/);
  await app.page.getByRole('slider', { name: 'Cut' }).press('ArrowRight');
  await expect(app.field('Exact cut')).toHaveValue('151');
  await app.button('Automatic').click();

  await computeTab(app, 'GPD');
  await expect(app.page.getByText('302.88', { exact: true })).toBeVisible();
  await app.field('Confidence').fill('91');
  await app.field('Exact threshold').fill('170');
  await expect(app.page.getByText(/would serve, and/)).toBeVisible();
  await app.screenshot('tail-gpd-short');
  await app.button('Use the threshold that would serve').click();
  await expect(app.page.getByText(/would serve/)).toHaveCount(0);
  await app.button('Automatic').click();
  await app.field('Confidence').fill('99');

  for (const name of ['Tail fits', 'GPD', 'Return levels', 'Johnson', 'More measures', 'Mixtures']) {
    await computeTab(app, name);
    await app.screenshot(`tail-${name.toLowerCase().replace(' ', '-')}`);
  }
  await app.button('Type a mixture').click();
  await app.idle();
  expect((await app.table('Typed mixture')).at(-1)?.[0]).toBe('The mixture');
  await app.expectAccessible();
  await app.screenshot('tail-typed-mixture');

  const { text } = await readPdf(await app.exportRun('tail.pdf'));
  for (const words of ['Recommended ES', '302.88', 'AU²', 'Return levels from the GEV', 'Typed mixture'])
    expect(text).toContain(words);
});

test('pasted cells, an unclear file and a currency are all samples, and a stored run opens again', async ({
  app,
}) => {
  await app.open('Tail lab');
  await app.electron.evaluate(({ clipboard }) => clipboard.writeText('7\n'.repeat(30)));
  await app.page.keyboard.press('ControlOrMeta+V');
  expect((await estimates(app)).map((row) => row[3])).toEqual(['–', '–', '–']);
  await expect(app.page.getByText('All values are equal, so there is no tail.').first()).toBeVisible();

  await app.page.getByRole('radio', { name: 'Low values' }).check();

  const rows = Array.from(
    { length: 36 },
    (_, at) => `01/${(at % 12) + 1}/${2020 + Math.floor(at / 12)};${((at * 7) % 36) + 1};0`,
  );
  writeFileSync(app.path('claims.csv'), ['Date;Claim;Fee', ...rows].join('\n'));
  await app.willPick(app.path('claims.csv'));
  await app.button('Choose a file…').click();
  await app.button(/day, month, year/).click();
  await app.field('Column').selectOption({ label: 'Claim' });
  await expect(app.page.getByRole('radio', { name: 'High values' })).toBeChecked();
  await app.field('Confidence').fill('75');
  expect((await estimates(app))[0].slice(3, 5).map(Number)).toEqual([27, 32]);
  await app.button('Store as a run').click();
  await expect(app.page.getByText(/^Run 1: Claim \(claims.csv\): 36 values/)).toBeVisible({
    timeout: 240_000,
  });

  await app.field('Sample').selectOption({ label: 'A currency’s daily returns' });
  await app.field('Confidence').fill('99.9');
  const [[, , quantile, valueAtRisk]] = await estimates(app);
  expect(Number(valueAtRisk)).toBeGreaterThan(0.01);
  expect(Number(quantile)).toBe(-Number(valueAtRisk));
  await app.screenshot('tail-returns');
  await computeTab(app, 'Return levels');
  await expect(app.page.getByText(/each of \d+ calendar years/)).toBeVisible();
  await computeTab(app, 'Over time');
  expect((await app.table(/independent draws/))[1].slice(0, 2)).toEqual([
    'No clusters of large values',
    'Fails',
  ]);
  await expect(app.page.getByText('Likelihood ratio')).toBeVisible();
  await app.screenshot('tail-over-time');

  await app.open('Runs');
  await app.button('Run 1').click();
  await app.button('Open in Tail lab').click();
  await expect(app.page.getByText(/^Run 1: Claim/)).toBeVisible();
  expect(Number((await estimates(app))[0][3])).toBe(27);
});
