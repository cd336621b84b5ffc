import { expect, test, type App } from '#e2e/app';
import { setSimulationOption } from '#e2e/computing';
import { ask, catchMessages, chooseMenu, windowTitle } from '#e2e/shell';

async function view(app: App, run: number, screen: string) {
  await app.open('Runs');
  await app.button(`Run ${run}`).click();
  await app.button(`Open in ${screen}`).click();
  await expect(app.page.getByText(`You are viewing run ${run}`)).toBeVisible();
  await app.expectRun(run);
}

async function retype(app: App, label: string, text: string) {
  await app.field(label).selectText();
  await app.field(label).pressSequentially(text);
}

async function fromMenu(app: App, item: string) {
  await app.button('More').click();
  await app.button(item).click();
}

test('a stored run, a refused entry and a slip of the hand leave the team’s settings alone', async ({
  app,
}) => {
  const adoption = () => app.button('Remove the adoption');
  await app.pick('Currencies', 'USD');
  await app.pick('Methods', 'Historical');
  await retype(app, 'To', '31.07.2010');
  await app.run(1);
  await expect(app.field('To')).toHaveValue('2010-07-31');

  await test.step('a refused entry hides the figures and stops every action', async () => {
    await retype(app, 'To', '2012-01-311');
    await expect(app.results).toBeHidden();
    for (const name of ['Export…', 'Add to study…', 'Change…']) await expect(app.button(name)).toBeDisabled();
    await app.button('Run').click();
    await app.screenshot('refused');
    await app.open('Runs');
    await expect(app.page.getByText('"2012-01-311" was refused')).toBeVisible();
    await expect(app.button('Run 2')).toBeHidden();
    await app.open('Stress factors');
    await expect(app.field('To')).toHaveValue('2010-07-31');
  });

  await test.step('Escape and the menu ask before they discard a dialog’s edits', async () => {
    await app.button('Change…').click();
    await app.field('Reason').fill('Our committee');
    for (let press = 0; press < 3; press++) await app.page.keyboard.press('Escape');
    await app.field('Reason').press('!');
    await chooseMenu(app, 'screen:runs');
    await expect(app.dialog).toContainText('Discard your edits?');
    await app.screenshot('discard');
    await app.button('Keep editing').click();
    await app.button('Adopt and run').click();
    await app.expectRun(2);
  });

  await test.step('a stored run is a view, and a takeover is undone even after a restart', async () => {
    await view(app, 1, 'Stress factors');
    await app.expectAccessible();
    await app.screenshot('viewing');
    await app.button('Back to my work').click();
    await app.expectRun(2);
    await expect(adoption()).toBeAttached();

    await view(app, 1, 'Stress factors');
    await app.button('Take over its settings').click();
    await expect(app.button('Undo the takeover')).toBeVisible();
    await expect(adoption()).toHaveCount(0);
    expect(await ask(app.page, 'policies.list')).toMatchObject([{ version: 1, reason: 'Our committee!' }]);
    await expect(app.button('Return to the policy’s')).toBeVisible();
    await app.screenshot('taken-over');
    await app.restart();
    await app.button('Undo the takeover').click();
    await app.expectRun(2);
    await expect(adoption()).toBeAttached();
    await expect(app.button('Update results')).toBeHidden();
  });

  await test.step('a run is not left for another workspace, or by quitting, without a question', async () => {
    const lastMessage = await catchMessages(app);
    await app.pick('Methods', 'Best fit');
    await setSimulationOption(app, 'Paths', 1e9);
    await app.button('Run').click();
    await app.willSave('other');
    await chooseMenu(app, 'new');
    await expect.poll(lastMessage).toContain('Discard the unfinished work?');
    await catchMessages(app);
    await chooseMenu(app, 'quit');
    await expect.poll(lastMessage).toContain('Discard the unfinished work?');
    await app.button('Cancel').click();
    expect(await windowTitle(app)).toContain('workspace.tailmark');
  });
});

test('what is saved and exported is the document as it stands', async ({ app }) => {
  const pools = () => ask(app.page, 'documents.list', { kind: 'transaction' });

  await test.step('a pool is saved as it was typed, or not at all', async () => {
    await app.open('Transactions');
    await app.field('Name').fill('Ohio');
    await retype(app, 'Outstanding', '45.000.00');
    await expect(app.button('Save')).toBeDisabled();
    await app.field('Outstanding').press('Enter');
    expect(await pools()).toEqual([]);
    await app.field('Outstanding').press('0');
    await app.button('Save and store the run').click();
    await app.expectRun(1);
    expect(await pools()).toMatchObject([{ body: { outstanding: 45_000_000 } }]);
  });

  await test.step('an old run changes no criteria, and its pool is saved beside the newer one', async () => {
    await app.field('Outstanding').fill('50m');
    await app.button('Save').click();
    await app.tab('Criteria').click();
    await app.button('Edit or add a methodology…').click();
    await app.button('Add a methodology').click();
    await app.page.keyboard.press('Escape');
    await app.button('Keep editing').click();
    await retype(app, 'Multiple at AA', '2,375');
    await app.field('What has changed').fill('Ours');
    await app.button('Save as version 1').click();
    await expect(app.results).toContainText('2.375');

    await view(app, 1, 'Transactions');
    await app.button('Back to my work').click();
    await expect(app.results).toContainText('In-house');
    await view(app, 1, 'Transactions');
    await app.button('Take over its settings').click();
    await app.button('Save').click();
    await expect(app.page.getByText('Saved "Ohio (run 1)".')).toBeVisible();
    await app.button('Undo the takeover').click();
    await app.button('Go back').click();
    await expect(app.field('Name')).toHaveValue('Ohio');
    await expect(app.results).toContainText('In-house');
  });

  await test.step('an export asks once the document has moved on, and another document has no results', async () => {
    await app.open('Portfolios');
    await app.pick('Methods', 'Historical');
    await app.run(2);
    await app.field('Name').fill('Renamed');
    await app.expectRun(2);
    await app.button('Export…').click();
    await app.screenshot('out-of-date');
    await app.button('Run again first').click();
    await expect(app.dialog).toContainText('Export run 3');
    await app.button('Cancel').click();
    await fromMenu(app, 'New portfolio');
    await app.button('Discard edits').click();
    await expect(app.button('Export…')).toBeDisabled();
  });
});
