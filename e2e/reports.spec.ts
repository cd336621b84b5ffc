import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { read, utils } from '@e965/xlsx';
import { expect, test, type App } from '#e2e/app';
import { importFile } from '#e2e/import';
import { readPdf } from '#testing/pdf';
import { CLI, expectRefusal, run, tailmark, tailmarkJson } from '#testing/program';
import { hasShared } from '#testing/shared-data';
import { ask } from '#e2e/shell';
import { ADOPTED, ecbUpTo, rowPattern } from '#testing/study';

const ORGANISATION = 'Crédit Général de Łódź & <b>Fils</b>';

async function addToStudy(app: App): Promise<void> {
  await app.button('Add to study…').click();
  await app.button('Add').click();
  await expect(app.field('Period')).toBeVisible();
}

async function issue(app: App, count: number): Promise<void> {
  await app.button('Issue…').click();
  await expect(app.field('Prepared by')).toBeEmpty();
  await app.field('Prepared by').fill('Zoë Müller');
  await app.field('Reviewed by').fill('Åke Ødegård');
  await app.button('Issue').click();
  await expect(app.page.getByText(new RegExp(`as report ${count}$`))).toBeVisible({ timeout: 240_000 });
}

async function exported(app: App, item: string, name: string): Promise<string> {
  const path = await app.willSave(name);
  await app.button('Export').click();
  await app.button(item).click();
  await expect(app.page.getByRole('status').filter({ hasText: name })).toBeVisible({ timeout: 240_000 });
  return path;
}

test('one quarter is issued, rolled forward and issued again, and the first still verifies', async ({
  app,
}) => {
  test.skip(!hasShared, 'Needs the reference data.');
  await importFile(app, ecbUpTo('2025-09-30', app.path('ecb-q3.csv')));
  await app.open('Stress factors');
  await app.pick('Currencies', 'GBP', 'USD');
  await app.field('Horizons (months)').fill('1, 6, 12');
  await app.run(1);
  const third = await app.table(ADOPTED);
  await addToStudy(app);
  await app.field('Period').fill('Q3 2025');
  await app.button('Issue…').click();
  await app.field('Prepared by').fill('Cancelled');
  await app.field('Reviewed by').fill('In time');
  // In one go, so that Cancel comes before the printing can end.
  await app.dialog.evaluate(async (dialog) => {
    dialog.querySelector('form')!.requestSubmit();
    await new Promise((resolve) => setTimeout(resolve, 50));
    dialog.querySelector<HTMLElement>('.end button')!.click();
  });
  await issue(app, 1);
  await ask(app.page, 'identities.create', { name: 'Zoë Müller', passphrase: 'her own words' });
  await app.button('Sign…').click();
  await app.field('Passphrase').fill('her own words');
  await app.button('Sign').click();
  await expect(app.page.getByRole('cell', { name: /^Zoë Müller Signed/ })).toBeVisible();
  await app.screenshot('reports-signed');
  const first = readFileSync(await exported(app, 'PDF…', 'q3.pdf'));

  await importFile(app, ecbUpTo('2025-12-31', app.path('ecb-q4.csv')));
  await app.open('Reports');
  await expect(app.page.getByText('There is newer data')).toBeVisible();
  await app.button('Roll forward…').click();
  await expect(app.field('New period')).toHaveValue('Q4 2025');
  await app.screenshot('reports-roll');
  await app.button('Roll forward').click();
  await expect(app.page.getByText('Since run 1 (data to 30 September 2025).')).toBeVisible({
    timeout: 240_000,
  });
  const changes = await app.table('Change in each adopted factor');
  for (const [, , , , change, ...causes] of await app.table(
    'The largest move of each currency, and its causes',
  )) {
    expect(causes.slice(0, 4)).toEqual(['0.0000', change, '0.0000', '0.0000']);
  }
  await expect(app.page.getByRole('img', { name: /period by period/ })).toContainText(/Q3 2025.*Q4 2025/s);
  await app.screenshot('reports-changes');
  await app.expectAccessible();
  await app.tab('Summary').click();
  const fourth = await app.table(ADOPTED);
  expect(fourth).not.toEqual(third);
  changes.forEach(([, ...row], down) =>
    row.forEach((change, at) => {
      // Three figures, each rounded to four decimals.
      expect(
        Math.abs(Number(fourth[down][at + 1]) - Number(third[down][at + 1]) - Number(change)),
      ).toBeLessThan(0.000151);
    }),
  );

  await issue(app, 2);
  const second = await readPdf(await exported(app, 'PDF…', 'q4.pdf'));
  expect(second.pages[0]).toMatch(/Q4 2025.*31 December 2025.*Zoë Müller.*Åke Ødegård.*Issued on/);
  expect(second.text).not.toContain('DRAFT');
  for (const row of fourth) expect(second.text).toMatch(rowPattern(row));
  for (const row of changes) expect(second.text).toMatch(rowPattern(row));
  const [kept] = await ask(app.page, 'issues.list');
  expect(kept.preparer).toBe('Zoë Müller');
  expect(kept.pdfHash).toBe(createHash('sha256').update(first).digest('hex'));
  await app.screenshot('reports-issued');

  await app.open('Runs');
  await app.button('Run 1').click();
  await app.button('Verify').click();
  await expect(app.page.getByText(/Run 1 matches/)).toBeVisible({ timeout: 240_000 });
  expect(await app.table(ADOPTED)).toEqual(third);
  await app.screenshot('runs-verified');
  await app.expectAccessible();
  // The command line has another JavaScript engine than the window.
  expect(await tailmark('verify', '1', '--workspace', app.workspace)).toContain('Run 1 matches');
});

test('the builder’s choices reach the preview, the PDF and the workbook', async ({ app }) => {
  await app.pick('Currencies', 'GBP');
  await app.field('Horizons (months)').fill('1, 3');
  await app.run(1);
  const [[, model]] = await app.table(ADOPTED);
  await addToStudy(app);
  await app.field('Organisation').fill(ORGANISATION);
  await app.field('Confidentiality mark').fill('Strictly internal');
  await app.page.getByRole('radio', { name: 'Letter' }).check();
  await app.page.locator('input[type=file]').setInputFiles('resources/icon.png');
  await expect(app.page.getByRole('img', { name: 'The logo' })).toBeVisible();

  // Only a study that has had overrides, as an earlier release's may, offers them.
  await expect(app.tab('Overrides')).toHaveCount(0);
  const [{ id }] = await ask(app.page, 'studies.list');
  await ask(app.page, 'studies.override', {
    id,
    overrides: [{ currency: 'GBP', horizon: 1, factor: 0.9, reason: 'Earlier' }],
  });
  await app.open('Runs');
  await app.open('Reports');
  await app.tab('Overrides').click();
  await app.button('GBP').click();
  await app.field('1 month').fill('0.8');
  await app.field('Reason').fill('');
  await app.button('Save').click();
  await expect(app.page.getByRole('alert')).toContainText('Give a reason');
  await app.field('Reason').fill('Referndum');
  await app.button('Save').click();
  await app.button('Correct the reason…').click();
  await app.field('Reason').fill('=Referendum risk');
  await app.button('Save').click();
  await expect(app.page.getByRole('table', { name: 'Overrides in force' })).toContainText(model);
  await app.screenshot('reports-overrides');
  await app.button('Turn them into rules…').click();
  await app.screenshot('reports-to-rules');
  await app.button('Add the rules').click();
  await expect(app.page.getByText('The policy has 1 new rule.')).toBeVisible();
  await app.expectAccessible();

  await app.tab('Sections').click();
  await app.button('Add commentary').first().click();
  await app.page.keyboard.type('A <i>calm</i> quarter.');
  await app.page.getByRole('radio', { name: 'Brief' }).check();
  await expect(app.page.getByRole('group', { name: 'Method notes' })).toBeHidden();
  await app.page.getByRole('radio', { name: 'Standard' }).check();
  await app.field('Choose single sections').check();
  await app.page.getByRole('checkbox', { name: 'Method notes' }).uncheck();
  await app.page.getByRole('checkbox', { name: 'Factors by rating' }).check();
  await app.page
    .getByRole('group', { name: 'Factors by rating' })
    .getByRole('button', { name: 'Move up' })
    .click();
  await app.screenshot('reports-sections');
  await app.expectAccessible();
  await app.tab('Preview').click();
  await expect(app.page.getByRole('img', { name: /^Page 1 of/ })).toBeVisible({ timeout: 240_000 });

  const pdf = await readPdf(await exported(app, 'PDF…', 'draft.pdf'));
  expect(pdf.width).toBe(612);
  for (const page of pdf.pages)
    for (const mark of ['DRAFT', 'Strictly internal', ORGANISATION]) expect(page).toContain(mark);
  expect(pdf.pages[0]).toMatch(/1 Summary 2 2 Factors by rating \d+ 3 Factor against horizon/);
  expect(pdf.pages[0]).not.toContain('Method notes');
  expect(pdf.pages[1]).toMatch(
    new RegExp(`A <i>calm</i> quarter.*0\\.8000.*model ${model}.*=Referendum risk`),
  );
  const book = read(readFileSync(await exported(app, 'Excel workbook…', 'draft.xlsx')));
  const rows = utils.sheet_to_json<unknown[]>(book.Sheets['Summary'], { header: 1 });
  expect(rows.find(([name]) => name === 'GBP')?.slice(1, 3)).toEqual([0.8, expect.any(Number)]);

  const file = await exported(app, 'Study file, with its data, for a colleague…', 'study.tailmark');
  expect((await tailmarkJson('study', 'list', '--workspace', file)).studies).toMatchObject([
    { parts: [{ run: 1 }] },
  ]);
  await app.open('Runs');
  await app.tab('Audit log').click();
  await expect(app.page.getByRole('table', { name: /^Audit log/ })).toContainText(
    `GBP at 1 month set to 0.8000 in place of ${model}`,
  );
  await app.expectAccessible();
});

test('a scheduler imports and reports with no display, while the window has the workspace open', async ({
  app,
}) => {
  const rates = (days: number): string => {
    const rows = Array.from(
      { length: days },
      (_, day) =>
        `${new Date(Date.UTC(2020, 0, 1 + day)).toISOString().slice(0, 10)},${(1.1 + 0.01 * Math.sin(day * day) + (day > 920 ? 0.06 : 0)).toFixed(4)}`,
    );
    writeFileSync(app.path('rates.csv'), ['Date,EUR/USD', ...rows].join('\n'));
    return app.path('rates.csv');
  };
  const command = [process.execPath, CLI];
  const unattended = (...args: string[]) =>
    run([...command, ...args, '--workspace', app.workspace], { env: { ...process.env, DISPLAY: undefined } });
  await app.open('Reports');
  await app.screenshot('reports-empty');
  await unattended('import', rates(900));
  await unattended('stress', '--method', 'historical', '--horizons', '1');
  await unattended('study', 'add', 'Desk', '--run', '1');
  await unattended('import', rates(990));
  await unattended('report', '--study', 'Desk', '--out', app.path('desk.pdf'));
  expect((await readPdf(app.path('desk.pdf'))).text).toMatch(
    /Data to 16 September 2022.*Since run 1 \(data to 18 June 2022\)\. 1 of 1 factor moved/,
  );
  await expect(app.button('Take out run 2')).toBeVisible();

  await app.open('Runs');
  for (const id of [1, 2]) await app.field(`Tick run ${id}`).check();
  await app.screenshot('runs-list');
  await app.expectAccessible();
  await app.button('Compare').click();
  await expect(app.page.getByRole('table', { name: 'Change in each adopted factor' })).toContainText(
    /USD\s*-0\.0/,
  );

  for (const [message, ...args] of [
    ['has no study "Other". It has "Desk"', '--study', 'Other', '--out', app.path('x.pdf')],
    ['--seed cannot be used with --run', '--run', '1', '--seed', '3', '--out', app.path('x.pdf')],
    ['must name a .pdf or an .xlsx', '--run', '1', '--out', app.path('x.doc')],
  ]) {
    await expectRefusal(unattended('report', ...args), message);
  }
});

test('an export that fills the disk says so, and leaves the old file', async () => {
  test.skip(process.platform === 'win32', 'Needs a limit on file size.');
  const out = test.info().outputPath('report.xlsx');
  writeFileSync(out, 'last quarter');
  const limited = ['sh', '-c', 'ulimit -f 4 && exec "$@"', 'sh', process.execPath, CLI];
  const failing = run([...limited, 'report', '--currency', 'USD', '--method', 'historical', '--out', out]);
  await expect(failing).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringContaining('report.xlsx was not written'),
  });
  expect(readFileSync(out, 'utf8')).toBe('last quarter');
  expect(readdirSync(test.info().outputDir)).toEqual(['report.xlsx']);
});

test('a grid leads a study, which rolls forward on the present policy', async ({ app }) => {
  const save = (more: object, edited: number) => {
    const policy = { method: 'historical', currencies: ['GBP', 'USD'], horizons: [1, 3], ...more };
    return ask(app.page, 'policies.save', { policy, reason: 'A test', edited });
  };
  await save({}, 0);
  await app.page.reload();
  await app.open('Grid');
  await expect(app.button('Publish')).toBeEnabled();
  await app.button('More').click();
  await addToStudy(app);
  await save({ rules: [{ kind: 'fixed', currencies: ['GBP'], factor: 0.5, reason: 'Referendum' }] }, 1);
  await app.button('Roll forward…').click();
  await app.button('Roll forward').click();
  await expect(app.page.getByText(/Since grid \d+\..*mostly from rules/)).toBeVisible();
  await app.tab('Summary').click();
  expect((await app.table('Depreciation against EUR at AA'))[0]).toEqual(['GBP', '0.5000', '0.5000']);
  await app.screenshot('reports-grid');
  expect((await readPdf(await exported(app, 'PDF…', 'grid.pdf'))).text).toMatch(
    /Departures from the defaults.*Referendum/s,
  );
});
