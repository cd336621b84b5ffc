import { expect, test } from '#e2e/app';
import { importFile } from '#e2e/import';
import { bitmapsOn, readPdf } from '#testing/pdf';
import { ecbFile } from '#testing/program';
import { ask } from '#e2e/shell';
import { ADOPTED, rowPattern } from '#testing/study';

test('from the ECB’s file to a PDF that says what the screen says, and back after a restart', async ({
  app,
}) => {
  await importFile(app, ecbFile(app.folder));
  await app.open('Stress factors');
  await app.pick('Currencies', 'GBP', 'JPY', 'USD');
  await app.field('From').fill('2005-01-01');
  await app.field('To').fill('2016-07-31');
  await app.page.getByRole('radio', { name: 'Appreciation' }).check();
  await app.field('Rating').selectOption({ label: 'A, 99.95% (example)' });
  await app.run(1);

  const title = 'Adopted stress factors against EUR: appreciation, 99.95% (A)';
  const adopted = await app.table(title);
  expect(adopted.map((row) => [row[0], row.length])).toEqual([
    ['GBP', 13],
    ['JPY', 13],
    ['USD', 13],
  ]);
  await expect(app.page.getByRole('img', { name: /against horizon/ })).toContainText(/GBP.*USD|USD.*GBP/s);
  await app.page.getByRole('rowheader').getByRole('button', { name: 'USD' }).click();
  const methods = await app.table('USD: stress factors by method');
  const fits = await app.table('USD: best fit to the daily returns');

  const path = await app.exportRun('study.pdf', 'Full');
  const { pages, bookmarks } = await readPdf(path);
  const pageOf = (heading: string): number =>
    Number(new RegExp(`${heading} (\\d+)`).exec(pages[0] + pages[1])?.[1]);
  const from = (heading: string): string => pages.slice(pageOf(heading) - 1, pageOf(heading) + 1).join(' ');
  expect(pages[0]).toContain('Stress factors');
  for (const row of adopted) expect(pages[pageOf('Summary') - 1]).toMatch(rowPattern(row));
  for (const row of [...methods, ...fits]) expect(from('USD against EUR')).toMatch(rowPattern(row));
  expect(pages[pageOf('Factor against horizon') - 1]).toContain('Horizon (months)');
  expect(await bitmapsOn(path, pageOf('Factor against horizon'))).toBe(0);
  expect(bookmarks.join()).toMatch(/Summary.*GBP against EUR.*Method notes.*Provenance/);
  const [{ sources, version }] = await ask(app.page, 'runs.list', {});
  const provenance = pages.slice(pageOf('Provenance') - 1).join(' ');
  for (const fact of [
    sources[0].hash,
    `Tailmark ${version}`,
    'From 2005-01-01',
    'To 2016-07-31',
    'Seed 20170601',
  ])
    expect(provenance).toContain(fact);

  await app.restart();
  await app.open('Runs');
  await app.button('Run 1').click();
  expect(await app.table(ADOPTED)).toEqual(adopted);
});
