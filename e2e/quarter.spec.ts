import { readFileSync } from 'node:fs';
import type { Locator } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test, type App } from '#e2e/app';
import { importFile } from '#e2e/import';
import { ask } from '#e2e/shell';
import { dealOf } from '#testing/book';
import { writeIn } from '#testing/folders';
import { readPdf } from '#testing/pdf';
import { ecbFile, tailmark } from '#testing/program';
import { hasShared } from '#testing/shared-data';

test.use({ start: 'Overview' });

test('a first launch is alive on the sample, and a later one computes nothing', async ({ app }) => {
  const card = (name: string | RegExp) => app.page.getByRole('group', { name });
  await expect(card('Draft')).toContainText('Grid 1, draft');
  await expect(card('Monitor')).toContainText(/\d+ red, \d+ amber, \d+ green/);
  await expect(card('Book (a made-up example)')).toContainText('short');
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

const [ZOE, BEN] = ['zoe’s own words', 'ben’s own words'];
const MOST_CLICKS = 10;

/** The ECB's file as it stood on a day, with a few of its currencies. */
function ecbOn(app: App, day: string): string {
  const [csv] = Object.values(unzipSync(readFileSync(ecbFile(app.folder))));
  const [head, ...rows] = strFromU8(csv)
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  const kept = ['Date', 'USD', 'JPY', 'BGN', 'GBP', 'CHF'].map((name) => head.indexOf(name));
  const lines = [head, ...rows.filter(([date]) => date <= day)].map((row) =>
    kept.map((at) => row[at]).join(),
  );
  return writeIn(app.folder, 'eurofxref-hist.csv', lines.join('\n'));
}

/** Reaches a control by Tab and Shift+Tab alone. */
async function tabTo(control: Locator): Promise<void> {
  await expect(control).toBeEnabled();
  const target = (await control.elementHandle())!;
  for (let left = 80; left > 0; left--) {
    const key = await target.evaluate((element) => {
      const place = element.compareDocumentPosition(document.activeElement!);
      return place === 0 ? null : place & Node.DOCUMENT_POSITION_FOLLOWING ? 'Shift+Tab' : 'Tab';
    });
    if (!key) break;
    await control.page().keyboard.press(key);
  }
  await expect(control).toBeFocused();
}

async function press(control: Locator, key = 'Enter'): Promise<void> {
  await tabTo(control);
  await control.page().keyboard.press(key);
}

async function enter(field: Locator, text: string): Promise<void> {
  await press(field, 'ControlOrMeta+A');
  await field.page().keyboard.insertText(text);
}

test('a new user does one quarter by keyboard, the next in ten clicks, and answers the monitor', async ({
  app,
}) => {
  test.skip(!hasShared, 'Needs the reference data.');
  const { page, dialog } = app;
  const next = page.getByRole('group', { name: 'Next step' });
  const screen = (name: string) => page.getByRole('navigation').getByRole('button', { name, exact: true });
  const saved = (name: string) => expect(page.getByRole('status').filter({ hasText: name })).toBeVisible();
  const look = async (name: string) => {
    await app.idle();
    await app.expectAccessible();
    await app.screenshot(`walk-${name}`);
  };
  const follow = async (label: string) => {
    await press(screen('Overview'));
    await press(next.getByRole('button', { name: label }));
  };
  const sign = async (passphrase: string) => {
    await enter(app.field('Passphrase'), passphrase);
    await page.keyboard.press('Enter');
    await expect(dialog).toHaveCount(0);
  };
  const makeIdentity = async (name: string, passphrase: string) => {
    await press(app.button('Make an identity…'));
    await enter(app.field('Your name'), name);
    await enter(app.field('Passphrase'), passphrase);
    await enter(app.field('The same again'), passphrase);
    await page.keyboard.press('Enter');
    await expect(app.field('Your name')).toBeHidden();
    await expect(app.field('Passphrase')).toBeFocused();
  };
  const approve = async (effective: string) => {
    await follow('Go to its approval');
    await press(app.button('Approve…'));
    await look('approve');
    await enter(app.field('Effective from'), effective);
    await sign(BEN);
    await expect(app.results).toContainText('Approved by Ben Okafor');
  };

  await test.step('the rates, a draft and the policy', async () => {
    await app.willPick(ecbOn(app, '2014-09-30'));
    await follow('Import your rates');
    await press(app.button('Choose files…'));
    await press(app.button('Import'));
    await expect(app.button('Import rates…')).toBeVisible();
    await app.idle();
    await follow('Build the draft');
    await expect(next).toContainText('is a draft');
    await look('overview-draft');
    await press(screen('Grid'));
    await press(app.tab('Table'), 'ArrowLeft');
    await page.keyboard.press('ArrowLeft');
    await look('policy');
    await press(app.button('Edit the policy…'));
    await press(app.field('Every currency that is still quoted'), 'Space');
    await press(app.field('BGN'), 'Space');
    await enter(app.field(/^Horizons/), '1, 3, 6');
    await enter(app.field('Reason for the change'), 'What the deals need');
    await look('policy-dialog');
    await press(app.button('Save and build'));
    await expect(page.getByText(/draft. Rates to 30 September 2014, policy version 1/)).toBeVisible();
  });

  await test.step('the book', async () => {
    const swiss = [{ currency: 'CHF', amount: 2e7, hedged: 0 }];
    const deals = [dealOf(), dealOf({ name: 'Helvetia', balances: swiss, availableEnhancement: 0.25 })];
    await app.willPick(writeIn(app.folder, 'book.json', JSON.stringify({ deals })));
    await press(screen('Book'));
    await press(app.button('Import…'));
    await press(app.button('Choose files…'));
    await look('book-import');
    await press(app.button('Import 2 deals'));
    await expect(app.button('Helvetia')).toBeVisible();
    await look('book');
  });

  await test.step('a rejection, and then an approval, on one laptop', async () => {
    await follow('Review and submit');
    await press(app.button('Submit…'));
    await makeIdentity('Zoë Adler', ZOE);
    await look('submit');
    await sign(ZOE);
    await follow('Go to its approval');
    await press(app.button('Reject…'));
    await enter(app.field('Reason'), 'The franc has a floor');
    await makeIdentity('Ben Okafor', BEN);
    await look('reject');
    await sign(BEN);
    await follow('See why');
    await expect(app.results).toContainText('The franc has a floor');

    await press(app.tab('Approval'), 'ArrowRight');
    await look('grid');
    await press(page.getByRole('grid').locator('[tabindex="0"]'), 'Enter');
    await enter(dialog.getByLabel('Factor', { exact: true }), '0.85');
    for (const name of ['Sides', 'Ratings'])
      await press(dialog.getByRole('group', { name }).getByRole('button', { name: 'All', exact: true }));
    await enter(app.field('Reason'), 'The committee’s view');
    await look('rule');
    await press(app.button('Save the rule'));
    await expect(page.getByText(/draft. Rates to 30 September 2014, policy version 2/)).toBeVisible();
    await follow('Review and submit');
    await press(app.button('Submit…'));
    await expect(app.field('Signed by')).toHaveValue(/./);
    await sign(ZOE);
    await approve('2014-10-01');
  });

  await test.step('publication', async () => {
    const file = await app.willSave('factors.xlsx');
    await follow('Publish the grid…');
    await saved('factors.xlsx');
    expect(await tailmark('grid', 'check', file)).toContain('approved and unaltered');
  });

  await test.step('from the next quarter’s file to a submitted grid with its paper', async () => {
    await app.willPick(ecbOn(app, '2014-12-31'));
    const paper = await app.willSave('paper.pdf');
    const clicks = await page.evaluateHandle(() => {
      const seen: Event[] = [];
      addEventListener('mousedown', (event) => seen.push(event), true);
      return seen;
    });
    await app.button('Import new rates').click();
    await app.button('Choose files…').click();
    await app.button('Import').click();
    await expect(app.button('Import rates…')).toBeVisible();
    await app.button('Go to the next step').click();
    await app.button('Build the draft').click();
    await app.button('Review and submit').click();
    await look('review-next');
    await app.button('Submit…').click();
    await expect(app.field('Passphrase')).toBeFocused();
    await page.keyboard.type(ZOE);
    await app.button('Sign and submit').click();
    await expect(dialog).toHaveCount(0);
    await app.button('Committee paper…').click();
    await look('paper');
    await app.button('Save…').click();
    await saved('paper.pdf');
    expect(await clicks.evaluate((seen) => seen.length)).toBeLessThanOrEqual(MOST_CLICKS);
    expect((await readPdf(paper)).text).toMatch(/31 December 2014[^]*Zoë Adler[^]*The committee’s view/);
    await approve('2015-01-01');
  });

  await test.step('the franc’s jump is a red, until somebody responds', async () => {
    await importFile(app, ecbOn(app, '2015-01-30'));
    await press(screen('Overview'));

    await follow('Respond to the red');
    await expect(app.results).toContainText(/CHF awaits a response[^]*Helvetia/);
    await look('monitor');
    await press(app.button('Record a response…').first());
    await enter(app.field('Response'), 'The floor is gone; a rule follows');
    await look('response');
    await press(app.button('Record'));
    await expect(app.results).toContainText('The floor is gone');
    await press(screen('Overview'));
    await expect(next).toContainText('Publish');
  });
});
