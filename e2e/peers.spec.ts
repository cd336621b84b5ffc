import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeFolder, removeFolder } from '#testing/folders';
import { expect, test } from '#e2e/app';
import { readPdf } from '#testing/pdf';
import { tailmark, tailmarkJson } from '#testing/program';
import { ADOPTED } from '#testing/study';

test('a currency with no rates takes its peers’ factors, and the groups are the team’s to edit', async ({
  app,
}) => {
  await app.pick('Currencies', 'BRL');
  await app.pick('Methods', 'Credibility');
  await app.field('Currencies with no rates').fill('kes');
  await app.run(1);
  const [, frontier] = await app.table(ADOPTED);
  expect(frontier[0]).toBe('KES');
  await expect(app.results.locator('s').last()).toHaveText(frontier[12]);
  await expect(app.results).toContainText('Nothing is sized on a factor that is struck out');
  await app.screenshot('peers-summary');

  await app.page.getByRole('rowheader').getByRole('button', { name: 'BRL' }).click();
  await expect(app.results).toContainText(/BRL’s own history gives 0\.\d{4}, and its emerging peers give/);
  await app.screenshot('peers-currency');
  await app.tab('Peers').click();
  await expect(app.results).toContainText('Frontier peers: the worst episodes of depreciation');
  await app.screenshot('peers-groups');
  expect(JSON.stringify(await readPdf(await app.exportRun('peers.pdf', 'Full')))).toContain(
    'its own history and its peers',
  );

  await app.button('Edit the peers').click();
  await app.dialog.getByLabel('Currency', { exact: true }).fill('KES');
  await app.button('Move').click();
  await expect(app.dialog).toContainText('KES: Emerging, in place of Frontier');
  await app.screenshot('peers-dialog');
  await app.expectAccessible();
  await app.button('Keep').click();
  await app.field('Reason').fill('Its market has deepened');
  await app.button('Save the policy').click();
  await app.restart();
  await app.run(2);
  await app.tab('Summary').click();
  await expect(app.results).toContainText('changes to the peer groups (KES=emerging)');
  expect(Number((await app.table(ADOPTED))[1][12])).toBeGreaterThan(0.1);
});

test('a run on the team’s own panel names it, and verifies', async () => {
  const codes = ['BRL', 'MXN', 'ZAR', 'PLN'];
  const rows = Array.from({ length: 240 }, (_, month) => [
    new Date(Date.UTC(2004, month + 1, 0)).toISOString().slice(0, 10),
    ...codes.map((_code, at) => (5 * Math.exp(0.05 * Math.sin(month * month + at))).toFixed(5)),
  ]);
  const folder = makeFolder();
  const [panel, workspace] = ['panel.csv', 'own.tailmark'].map((name) => join(folder, name));
  writeFileSync(panel, [['Date', ...codes.map((code) => `EUR/${code}`)], ...rows].join('\n'));
  try {
    await tailmark('import', panel, '--dataset', 'panel', '--workspace', workspace);
    const asked = ['--currency', 'COP', '--horizons', '1', '--method', 'peers', '--workspace', workspace];
    const { factors, currencies } = await tailmarkJson('stress', ...asked, '--panel-dataset', 'panel');
    expect(currencies[0].models.peers.pool).toMatchObject({ members: codes.toSorted(), last: '2023-12-31' });
    expect(factors[0].factor).toBeCloseTo(Math.exp(-0.1), 2);
    expect(JSON.stringify(await tailmarkJson('verify', '1', '--workspace', workspace))).toContain(
      '"reproduced"',
    );
  } finally {
    removeFolder(folder);
  }
});
