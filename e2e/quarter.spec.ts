import { expect, test } from '#e2e/app';
import { ask } from '#e2e/shell';
import { readPdf } from '#testing/pdf';

test.use({ start: 'Overview' });

test('a first launch is alive on the sample, and a later one computes nothing', async ({ app }) => {
  const card = (name: string | RegExp) => app.page.getByRole('group', { name });
  await expect(card('Draft')).toContainText('Grid 1, draft');
  await expect(card('Monitor')).toContainText(/\d+ red, \d+ amber, \d+ green/);
  await expect(card('Deals (a made-up example)')).toContainText('short');
  await expect(card('Next step')).toContainText('Import your rates');
  await app.idle();
  await app.expectAccessible();
  await app.screenshot('overview');
  const shown = await app.results.innerText();

  await app.open('Monitor');
  await expect(app.page.getByRole('img', { name: /move against its/ })).toBeVisible();
  await app.page
    .getByRole('table', { name: /^Share of each AA stress/ })
    .getByRole('button', { name: 'GBP' })
    .click();
  await expect(app.page.getByRole('img', { name: /^GBP: each/ })).toBeVisible();
  await app.expectAccessible();
  await app.screenshot('monitor');
  const sheet = await app.willSave('monitor.pdf');
  await app.button('Print…').click();
  await expect(app.page.getByRole('status').filter({ hasText: 'monitor.pdf' })).toBeVisible();
  expect((await readPdf(sheet)).pages).toEqual([expect.stringContaining('Share of each AA stress')]);

  await app.open('Grid');
  await app.screenshot('grid-sample');
  await app.open('Data');
  await app.idle();
  await app.screenshot('data-sample');
  await app.open('Overview');
  await app.restart();
  await expect.poll(() => app.results.innerText()).toBe(shown);
  expect(await ask(app.page, 'runs.list', {})).toHaveLength(1);
});
