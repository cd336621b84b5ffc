// `npm run fixture` writes the workspace that stands for the current format. A released one is never written again.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { test } from '@playwright/test';
import { MIGRATIONS } from '#main/store/schema';
import { App, expect } from '#e2e/app';
import { makeFolder, removeFolder } from '#testing/folders';
import { inventoryOf } from '#e2e/inventory';
import { tailmark } from '#testing/program';
import { ask, chooseMenu } from '#e2e/shell';

const FIXTURE = `e2e/fixtures/format-${MIGRATIONS.length}`;
const FEW_PATHS = ['--paths', '20000'];

async function importSample(app: App, dataset: string, from: string, to: string): Promise<void> {
  const rates = await tailmark(
    'rates',
    '--base',
    'EUR',
    '--currency',
    'GBP,USD',
    '--from',
    from,
    '--to',
    to,
    '--format',
    'csv',
  );
  writeFileSync(app.path('rates.csv'), rates);
  await tailmark('import', app.path('rates.csv'), '--dataset', dataset, '--workspace', app.workspace);
}

async function adjust(app: App): Promise<void> {
  const [{ id }, older] = await ask(app.page, 'datasets.list');
  const pair = { base: 'EUR', currency: 'GBP' };
  await ask(app.page, 'datasets.adjust', {
    id,
    version: 1,
    ...pair,
    kind: 'exclude',
    date: '2013-03-01',
    reason: 'An example of an exclusion',
  });
  await ask(app.page, 'datasets.adjust', {
    id,
    version: 2,
    ...pair,
    kind: 'rescale',
    date: '2012-06-01',
    factor: 1.001,
    reason: 'An example of a rescaling',
  });
  await ask(app.page, 'datasets.splice', {
    id,
    version: 3,
    ...pair,
    date: '2012-01-03',
    older: { id: older.id, ...pair, factor: 1 },
    reason: 'An example of a splice',
  });
}

/** Through each screen's own buttons, so that the workspace holds what a user's would. */
async function saveDocuments(app: App): Promise<void> {
  await app.open('Stress factors');
  await app.button('Edit scale…').click();
  await app.button('Add a rating').click();
  await app.field('Rating 6').fill('B');
  await app.field('Confidence 6').fill('97.5');
  await app.field('Reason').fill('For our weakest pools');
  await app.button('Save the scale').click();
  await app.field('To').fill('2016-03-31');
  await app.open('Transactions');
  await app.page.getByRole('tab', { name: 'Criteria' }).click();
  await app.button('Edit or add a methodology…').click();
  await app.button('Add a methodology').click();
  await app.field('What has changed').fill('Our own column');
  await app.button('Save as version 1').click();
  await app.idle();
  await app.button('Save and store the run').click();
  await expect(app.page.getByText(/^Run \d+: /)).toBeVisible();
  await app.field('Loss ratio').fill('1.9');
  await app.open('Portfolios');
  await app.button('Save').click();
  await app.open('Plans');
  await app.button('Save').click();
  await app.idle();
}

async function runEverything(app: App): Promise<void> {
  const scope = ['--horizons', '1,3', ...FEW_PATHS];
  const everyMethod = 'bestfit,exact,empirical,body-tail,gev,pot,historical,garch,garch-robust';
  for (const command of [
    [
      'stress',
      ...scope,
      '--method',
      everyMethod,
      '--adopt',
      'GBP=bestfit,historical',
      '--reason',
      'History is a floor',
    ],
    ['fit', '--currency', 'USD'],
    ['diagnose', '--currency', 'USD', ...scope, '--panel', 'fit'],
    [
      'backtest',
      '--currency',
      'USD',
      '--split',
      '2015-06-30',
      '--horizons',
      '1',
      '--method',
      'exact,historical',
    ],
    ['portfolio', '--position', 'USD=6e6', '--position', 'GBP=-2e6', '--days', '1', ...FEW_PATHS],
    ['tail', '--currency', 'USD', '--from', '2015-01-01'],
    ['plan', '--draws', '1000'],
  ]) {
    await tailmark(...command, '--workspace', app.workspace);
  }
}

async function issueAndRollForward(app: App): Promise<void> {
  const [stress] = await ask(app.page, 'runs.list', { kind: 'stress' });
  const id = await ask(app.page, 'studies.addRun', { name: 'Quarterly', run: stress.id });
  const override = { currency: 'GBP', horizon: 1, factor: 0.8, reason: 'Referendum risk' };
  await ask(app.page, 'studies.override', { id, overrides: [override] });
  const sections = (await ask(app.page, 'runs.get', { id: stress.id })).sections.map((section) => ({
    ref: `stress-1/${section.id}`,
    included: false,
    commentary: '',
  }));
  await ask(app.page, 'studies.edit', {
    id,
    layout: { title: 'Facteurs de stress', period: 'Q1 2016', organisation: 'Crédit Général' },
    sections: [{ ref: 'study/summary', included: true, commentary: 'A calm quarter.' }, ...sections],
  });
  await ask(app.page, 'studies.issue', {
    id,
    signOff: { preparer: 'Zoë', reviewer: 'Åke', date: '2016-04-05' },
  });
  await importSample(app, 'Sample', '2016-04-01', '2016-06-30');
  await ask(app.page, 'studies.rollForward', { id, period: 'Q2 2016' });
  await ask(app.page, 'studies.override', { id, overrides: [override] });
}

test('a small workspace with every kind of record', async () => {
  expect(existsSync(`${FIXTURE}.json`), 'This format has its fixture already.').toBe(false);
  const app = new App(makeFolder());
  mkdirSync(dirname(app.workspace));
  await importSample(app, 'Older', '2011-01-01', '2012-01-31');
  await importSample(app, 'Sample', '2012-01-01', '2016-03-31');
  await app.launch();
  await adjust(app);
  await app.restart();
  await saveDocuments(app);
  await runEverything(app);
  await issueAndRollForward(app);
  for (const screen of ['Workbench', 'Backtest', 'Tail lab', 'Data', 'Reports', 'Runs'])
    await app.open(screen);
  await app.restart();

  const copy = await app.willSave('copy.tailmark');
  await chooseMenu(app, 'back-up');
  await expect.poll(() => existsSync(copy)).toBe(true);
  writeFileSync(`${FIXTURE}.tailmark.gz`, gzipSync(readFileSync(copy), { level: 9 }));
  writeFileSync(`${FIXTURE}.json`, `${JSON.stringify(await inventoryOf(app.page), null, 2)}\n`);
  await app.electron.close();
  removeFolder(app.folder);
});
