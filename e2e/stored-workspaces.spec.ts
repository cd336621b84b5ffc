// What users stored with a released version must open, whole, in every later one.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { test } from '@playwright/test';
import { MIGRATIONS } from '#main/store/schema';
import { App, expect } from '#e2e/app';
import { makeFolder, removeFolder } from '#testing/folders';
import { inventoryOf } from '#e2e/inventory';
import { ask } from '#e2e/shell';
import { readPdf } from '#testing/pdf';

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

const FIXTURES = readdirSync('e2e/fixtures').filter((name) => name.endsWith('.tailmark.gz'));

// The newest format may still change, so it gets its workspace when it is released.
test('every earlier format has its workspace', () => {
  expect(FIXTURES.length).toBeGreaterThanOrEqual(MIGRATIONS.length - 1);
});

FIXTURES.forEach((_, at) => {
  test(`a workspace of format ${at + 1} opens whole, verifies, prints, and can be worked on`, async () => {
    const fixture = `e2e/fixtures/format-${at + 1}`;
    const app = new App(makeFolder());
    mkdirSync(dirname(app.workspace));
    writeFileSync(app.workspace, gunzipSync(readFileSync(`${fixture}.tailmark.gz`)));
    try {
      await app.launch();
      expect(await inventoryOf(app.page)).toEqual(JSON.parse(readFileSync(`${fixture}.json`, 'utf8')));
      const runs = await ask(app.page, 'runs.list', {});
      for (const { id } of runs)
        expect(await ask(app.page, 'runs.verify', { id })).toMatchObject({ differences: [], matches: true });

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
      await expect(app.page.getByRole('table', { name: /^Adopted/ })).toContainText(
        /0\.8000.*model 0\.\d{4}/,
      );

      // A study of every analysis rolls forward, so each must take the cut-off date.
      const others = runs.filter(({ kind }) => kind !== 'stress' && kind !== 'change');
      for (const run of others) await ask(app.page, 'studies.addRun', { name: 'Quarterly', run: run.id });
      const [{ id }] = await ask(app.page, 'studies.list');
      await ask(app.page, 'studies.rollForward', { id, to: '2016-05-31' });
      const { parts } = await ask(app.page, 'studies.open', { id });
      expect(parts).toHaveLength(others.length + 1);
      for (const { run } of parts)
        if (run.sources.length > 0) expect(run.options).toMatchObject({ to: '2016-05-31' });
      expect(app.faults).toEqual([]);
    } finally {
      await app.electron?.close();
      removeFolder(app.folder);
    }
  });
});
