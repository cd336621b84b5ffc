// `npm run screenshots` draws the pictures in the docs: two quarters on the ECB's public rates, with made-up people and deals.
import { expect, test, type App } from '#e2e/app';
import { twoQuarters } from '#testing/quarter-case';
import { hasShared } from '#testing/shared-data';

async function picture(app: App, name: string): Promise<void> {
  await app.idle();
  await app.page.mouse.move(0, 0);
  await app.page.screenshot({ path: `docs/images/${name}.png` });
}

test.use({ start: 'Data' });

test('the pictures in the docs', async ({ app }) => {
  test.skip(!hasShared, 'It needs the ECB file.');
  await app.electron.close();
  await twoQuarters(app.folder, 'credibility');
  await app.launch([app.path('team.tailmark')]);
  await app.page.emulateMedia({ colorScheme: 'light' });

  await app.resize(1360, 680);
  await app.open('Overview');
  await expect(app.page.getByRole('group', { name: 'Monitor' })).toContainText(/\d+ red/);
  await picture(app, 'overview');

  await app.resize(1360, 820);
  await app.open('Grid');
  await app.page.getByRole('row', { name: /^HKD/ }).getByRole('gridcell').nth(2).click();
  await picture(app, 'grid');

  await app.open('Book');
  await app.field('Second grid').selectOption({ index: 1 });
  await app.tab('Before and after').waitFor();
  await picture(app, 'book');

  await app.open('Monitor');
  await app.page.getByRole('img', { name: /move against its/ }).waitFor();
  await picture(app, 'monitor');
});
