import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { App, expect, test } from '#e2e/app';
import { execute } from '#e2e/sql';
import { ask, catchMessages, chooseMenu, switching } from '#e2e/shell';
import { EXAMPLE_DEALS } from '#shared/deals/example-book';
import { expectRefusal, tailmark } from '#testing/program';

const RULE = {
  kind: 'at-most',
  currencies: ['GBP'],
  factor: 0.5,
  reason: 'Referendum',
  reviewBy: '2001-01-01',
};
const POLICY = { method: 'historical', currencies: ['GBP', 'USD'], horizons: [3, 12], rules: [RULE] };
const [ZOE, BEN, SHARED] = ['zoe’s own words', 'ben’s own words', 'told on the phone'];
const REASON = 'Reason for waiving “Review due”';

const press = (app: App, name: string) =>
  app.dialog.last().getByRole('button', { name, exact: true }).click();
const saved = (app: App, name: string) =>
  expect(app.page.getByRole('status').filter({ hasText: name })).toBeVisible();

async function newPassphrase(app: App, passphrase: string, button: string) {
  await app.dialog.last().getByLabel('Passphrase', { exact: true }).fill(passphrase);
  await app.field('The same again').fill(passphrase);
  await press(app, button);
}

async function makeIdentity(app: App, name: string, passphrase: string) {
  await press(app, 'Make an identity…');
  await app.field('Your name').fill(name);
  await newPassphrase(app, passphrase, 'Make identity');
  await expect(app.field('Your name')).toBeHidden();
}

async function unlock(app: App, passphrase: string, button: string) {
  await app.field('Passphrase').fill(passphrase);
  await press(app, button);
}

async function betweenLaptops(app: App, item: string) {
  await app.button('Another laptop').click();
  await app.button(item).click();
}

test.use({ start: 'Runs' });

test('a grid is submitted on one laptop, approved on another, and proves itself', async ({ app: zoe }) => {
  const ben = new App(zoe.path('ben'));
  mkdirSync(ben.folder);
  await ask(zoe.page, 'policies.save', { policy: POLICY, reason: 'A start', edited: 0 });
  const deal = {
    ...EXAMPLE_DEALS[0],
    name: 'Alder Finance',
    obligors: [],
    availableEnhancement: 0.05,
    balances: [{ currency: 'GBP', amount: 1e7, hedged: 0 }],
  };
  await ask(zoe.page, 'documents.save', {
    kind: 'transaction',
    name: deal.name,
    body: JSON.parse(JSON.stringify({ ...deal, example: undefined })),
  });
  const { id } = await ask(zoe.page, 'grids.build', { base: 'EUR' });
  await zoe.restart();
  await zoe.open('Grid');

  await test.step('the preparer makes an identity, waives the check and submits', async () => {
    await zoe.button('Submit…').click();
    await makeIdentity(zoe, 'Zoë Adler', ZOE);
    await expect(zoe.button('Sign and submit')).toBeDisabled();
    await zoe.page.getByRole('checkbox', { name: /^Waive “Review due”/ }).check();
    await zoe.field(REASON).fill('The committee meets in March');
    await unlock(zoe, 'not it', 'Sign and submit');
    await expect(zoe.dialog).toContainText('does not unlock the identity of Zoë Adler');
    await zoe.expectAccessible();
    await zoe.screenshot('approval-submit');
    await unlock(zoe, ZOE, 'Sign and submit');
    await expect(zoe.results.getByRole('row', { name: 'Alder Finance' })).toBeVisible();
    await zoe.screenshot('approval-submitted');
    await zoe.button('Approve…').click();
    await expect(zoe.dialog).toContainText('somebody else must approve');
    await press(zoe, 'Cancel');
  });

  const effect = (await zoe.results.getByRole('row', { name: 'Alder Finance' }).textContent())!;
  const review = await zoe.willSave('grid.tmreview.age');
  await betweenLaptops(zoe, 'Save a locked review file…');
  await newPassphrase(zoe, SHARED, 'Lock');
  await saved(zoe, 'grid.tmreview.age');

  await test.step('the approver recomputes it in a profile of his own, and signs', async () => {
    try {
      await ben.launch([], 'Runs');
      await ben.willPick(review);
      await chooseMenu(ben, 'open-review');
      await unlock(ben, SHARED, 'Unlock');
      await expect(ben.dialog).toContainText(
        /Recomputed on this computer[^]*meets in March[^]*Alder Finance/,
      );
      await expect(ben.dialog.getByRole('row', { name: 'Alder Finance' })).toHaveText(effect);
      await ben.screenshot('approval-review');
      await press(ben, 'Approve…');
      await makeIdentity(ben, 'Ben Okafor', BEN);
      await ben.willSave('ben.pub');
      await press(ben, 'Save card…');
      await saved(ben, 'ben.pub');
      await ben.field('Effective from').fill('2026-01-01');
      await ben.field('The committee’s reference').fill('RC-12');
      await ben.screenshot('approval-approve');
      await ben.willSave('grid.tmdecision');
      await unlock(ben, BEN, 'Sign and approve');
      await saved(ben, 'Send it to Zoë Adler');
    } finally {
      await ben.electron?.close();
    }
    expect(ben.faults).toEqual([]);
  });

  await test.step('the decision comes back, and counts once its signer is enrolled', async () => {
    await zoe.willPick(ben.path('ben.pub'));
    await zoe.button('Team…').click();
    await press(zoe, 'Enrol from a card…');
    await zoe.button('Enrol').click();
    await expect(zoe.page.getByRole('table', { name: 'The team', exact: true })).toContainText('Ben Okafor');
    await zoe.screenshot('approval-team');
    await press(zoe, 'Close');
    await zoe.willPick(ben.path('grid.tmdecision'));
    await betweenLaptops(zoe, 'Receive a decision…');
    await expect(zoe.results).toContainText(
      'Approved by Ben Okafor, effective 1 January 2026. Reference: RC-12.',
    );
    await expect(zoe.page.locator('output')).toContainText(`Grid ${id}: approved`);
    await zoe.expectAccessible();
    await zoe.screenshot('approval-approved');
  });

  await test.step('the published file and the log pass the commands', async () => {
    const file = await zoe.willSave('factors.csv');
    await zoe.button('Publish').click();
    await zoe.button('CSV…').click();
    await saved(zoe, 'factors.csv and factors.csv.signatures.txt');
    const { team } = await ask(zoe.page, 'team.get');
    const keys = team.members.map(({ fingerprint }) => fingerprint);
    expect(await tailmark('grid', 'check', file, '--trust', keys.join())).toContain('approved and unaltered');
    await expect(tailmark('grid', 'check', file, '--trust', keys[0])).rejects.toMatchObject({ code: 1 });
    expect(await tailmark('log', 'verify', '--workspace', zoe.workspace)).toContain('2 signatures');
    await expectRefusal(
      tailmark('team', 'second-signature', 'off', '--reason', 'Haste', '--workspace', zoe.workspace),
      'team of one',
    );
  });

  await test.step('the next draft is offered the last waiver, to confirm', async () => {
    await tailmark('grid', 'build', '--to', '2015-12-31', '--workspace', zoe.workspace);
    await zoe.button('Submit…').click();
    await expect(zoe.field(REASON)).toHaveValue('The committee meets in March');
    await expect(zoe.button('Sign and submit')).toBeDisabled();
    await zoe.page.getByRole('checkbox', { name: /^Waive “Review due”/ }).check();
    await unlock(zoe, ZOE, 'Sign and submit');
    await expect(zoe.results).toContainText(`Compared with: Grid ${id}, approved`);
    await expect(zoe.results).toContainText(`to Grid ${id + 1} (submitted)`);
    await zoe.screenshot('approval-next');
  });

  await test.step('the log is filtered and exported', async () => {
    await zoe.open('Runs');
    await zoe.tab('Audit log').click();
    await expect(zoe.results).toContainText('The log holds.');
    await zoe.screenshot('approval-log');
    await zoe.field('Action').selectOption({ label: 'Signature' });
    const file = await zoe.willSave('log.json');
    await zoe.button('Export').click();
    await zoe.button('These entries as JSON…').click();
    await saved(zoe, 'log.json');
    expect(JSON.parse(readFileSync(file, 'utf8')).entries).toHaveLength(3);
  });

  await test.step('a locked backup is restored, and no secret is in the profile’s files', async () => {
    const message = await catchMessages(zoe);
    const backup = await zoe.willSave('backup.tailmark.age');
    await chooseMenu(zoe, 'back-up-locked');
    await newPassphrase(zoe, SHARED, 'Lock');
    await expect.poll(message).toContain('backed up and locked');
    await zoe.willPick(backup);
    await zoe.willSave('restored.tailmark');
    await chooseMenu(zoe, 'open');
    await switching(zoe, () => unlock(zoe, SHARED, 'Unlock'));
    expect(await ask(zoe.page, 'audit.verify')).toMatchObject({ holds: true, signatures: 3 });
    for (const name of readdirSync(zoe.path('profile')).filter((each) => /tailmark|\.json$/.test(each)))
      for (const secret of [ZOE, SHARED, 'PRIVATE KEY'])
        expect(readFileSync(zoe.path(`profile/${name}`)).includes(secret)).toBe(false);
  });

  await test.step('the window names an entry that was changed', async () => {
    execute(
      zoe.path('restored.tailmark'),
      "DROP TRIGGER audit_log_no_update; UPDATE audit_log SET user = 'x' WHERE id = 2",
    );
    await expect(zoe.results).toContainText('The log does not hold. Entry 2 has been changed');
  });
});
