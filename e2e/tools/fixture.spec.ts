// `npm run fixture` writes the workspace that stands for the current format: the last format's, with today's records added.
// A released one is never written again.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { test } from '@playwright/test';
import { MIGRATIONS } from '#main/store/schema';
import { App, expect } from '#e2e/app';
import { fixturePath, inventoryOf, placeFixture } from '#e2e/inventory';
import { ask, chooseMenu } from '#e2e/shell';
import { dealOf } from '#testing/book';
import { makeFolder, removeFolder } from '#testing/folders';
import { CLI, run, tailmark } from '#testing/program';

const FORMAT = MIGRATIONS.length;
const FEW_PATHS = ['--paths', '20000'];

async function runEverything(app: App): Promise<void> {
  const scope = ['--horizons', '1,3', ...FEW_PATHS];
  const everyMethod =
    'bestfit,exact,empirical,body-tail,gev,pot,historical,garch,garch-robust,peers,credibility';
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

/** A policy with a rule, a book, an approved grid, and the draft that follows it. */
async function workQuarter(app: App): Promise<void> {
  const env = { ...process.env, TAILMARK_PASSPHRASE: 'seven quiet harbour lanterns' };
  const here = (...args: string[]) =>
    run([process.execPath, CLI, ...args, '--workspace', app.workspace], { env });
  const file = (name: string, content: object) => {
    writeFileSync(app.path(name), JSON.stringify(content));
    return app.path(name);
  };
  const rules = [{ kind: 'at-most', currencies: ['GBP'], factor: 0.8, reason: 'Referendum risk' }];
  const policy = { dataset: 'Sample', ratings: ['AAA', 'AA'], horizons: [1, 3, 6], rules };
  await here('policy', 'save', file('policy.json', policy), '--reason', 'Our first grid');
  const { id, checks } = JSON.parse(await here('grid', 'build', '--to', '2016-03-31', '--format', 'json'));
  for (const name of ['Zoë', 'Åke']) {
    await here('identity', 'create', '--name', name, '--out', app.path(name));
    await here('team', 'add', `${app.path(name)}.pub`);
  }
  const waivers = checks
    .filter((check: { blocking: boolean }) => check.blocking)
    .flatMap(({ code }: { code: string }) => ['--waive', `${code}=An example of a waiver`]);
  await here('grid', 'submit', String(id), '--identity', app.path('Zoë'), ...waivers);
  const decision = ['--effective', '2016-04-15', '--reference', 'RC-1'];
  await here('grid', 'approve', String(id), '--identity', app.path('Åke'), ...decision);
  await here('book', file('book.json', { deals: [dealOf()] }), '--import', '--as-of', '2016-05-31');
  await here('book');
  await here('monitor');
  await here('grid', 'build');
}

test('a small workspace with every kind of record', async () => {
  const fixture = fixturePath(FORMAT);
  expect(existsSync(`${fixture}.json`), 'This format has its fixture already.').toBe(false);
  const app = new App(makeFolder());
  placeFixture(FORMAT - 1, app.workspace);
  await runEverything(app);
  await workQuarter(app);
  await app.launch();
  expect(await ask(app.page, 'audit.verify')).toMatchObject({ holds: true });

  const copy = await app.willSave('copy.tailmark');
  await chooseMenu(app, 'back-up');
  await expect.poll(() => existsSync(copy)).toBe(true);
  writeFileSync(`${fixture}.tailmark.gz`, gzipSync(readFileSync(copy), { level: 9 }));
  writeFileSync(`${fixture}.json`, `${JSON.stringify(await inventoryOf(app.page, FORMAT), null, 2)}\n`);
  await app.electron.close();
  removeFolder(app.folder);
});
