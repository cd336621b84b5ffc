// What users stored with a released version must open, whole, in every later one.
import { existsSync, readFileSync } from 'node:fs';
import { test } from '@playwright/test';
import { MIGRATIONS } from '#main/store/schema';
import { App, expect } from '#e2e/app';
import { makeFolder, removeFolder } from '#testing/folders';
import { fixturePath, inventoryOf, placeFixture } from '#e2e/inventory';
import { ask } from '#e2e/shell';
import type { RunSummary } from '#shared/analyses/run';
import { readPdf } from '#testing/pdf';
import { tailmark } from '#testing/program';

const SCREENS = [
  'Stress factors',
  'Workbench',
  'Backtest',
  'Portfolios',
  'Tail lab',
  'Plans',
  'Data',
  'Runs',
];

/** Opens a format's fixture, and finds every record there and every run true. */
async function withFixture(format: number, work: (app: App, runs: RunSummary[]) => Promise<void>) {
  const app = new App(makeFolder());
  placeFixture(format, app.workspace);
  try {
    await app.launch();
    const inventory = JSON.parse(readFileSync(`${fixturePath(format)}.json`, 'utf8'));
    expect(await inventoryOf(app.page, format)).toEqual(inventory);
    const runs = await ask(app.page, 'runs.list', {});
    for (const { id } of runs)
      expect(await ask(app.page, 'runs.verify', { id })).toMatchObject({ differences: [], matches: true });
    await work(app, runs);
    expect(app.faults).toEqual([]);
  } finally {
    await app.electron?.close();
    removeFolder(app.folder);
  }
}

test('every format has its workspace', () => {
  expect(MIGRATIONS.filter((_, at) => !existsSync(`${fixturePath(at + 1)}.tailmark.gz`))).toEqual([]);
});

test('a workspace of format 1 opens whole, verifies, prints, and can be worked on', () =>
  withFixture(1, async (app, runs) => {
    for (const screen of SCREENS) await app.open(screen);
    await app.button('Run 2').click();
    await app.button('Verify').click();
    await expect(app.page.getByText(/Run 2 (matches|was changed only by)/)).toBeVisible();
    await app.screenshot('runs-first-release');
    for (const { id, label } of runs) {
      const pdf = await app.willSave(`run-${id}.pdf`);
      await ask(app.page, 'runs.export', { id, format: 'pdf' });
      expect((await readPdf(pdf)).text).toContain(label);
    }

    await app.open('Transactions');
    await expect(app.field('Loss ratio')).toHaveValue('1.9');
    await app.open('Reports');
    await expect(app.page.getByRole('table', { name: /^Adopted/ })).toContainText(/0\.8000.*model 0\.\d{4}/);

    // A study of every analysis rolls forward, so each must take the cut-off date.
    const others = runs.filter(({ kind }) => kind !== 'stress' && kind !== 'change');
    for (const run of others) await ask(app.page, 'studies.addRun', { name: 'Quarterly', run: run.id });
    const [{ id }] = await ask(app.page, 'studies.list');
    await ask(app.page, 'studies.rollForward', { id, to: '2016-05-31' });
    const { parts } = await ask(app.page, 'studies.open', { id });
    expect(parts).toHaveLength(others.length + 1);
    for (const { run } of parts)
      if (run.sources.length > 0) expect(run.options).toMatchObject({ to: '2016-05-31' });
  }));

test('a workspace of format 2 opens whole, verifies, and gives its paper', () =>
  withFixture(2, async (app) => {
    const approved = (await ask(app.page, 'grids.list')).find(({ status }) => status === 'approved')!;
    await app.open('Book');
    await expect(app.page.getByRole('table', { name: /Alpha/ }).first()).toBeVisible();
    const paper = app.path('paper.pdf');
    await tailmark('grid', 'paper', String(approved.id), '--workspace', app.workspace, '--out', paper);
    expect((await readPdf(paper)).text).toMatch(/Referendum risk[^]*Åke|Åke[^]*Referendum risk/);
  }));
