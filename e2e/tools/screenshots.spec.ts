// `npm run screenshots` draws the pictures in the docs, from the bundled sample.
import { expect, test, type App } from '#e2e/app';

async function picture(app: App, name: string): Promise<void> {
  await app.idle();
  await app.page.mouse.move(0, 0);
  await app.page.screenshot({ path: `docs/images/${name}.png` });
}

test('the pictures in the docs', async ({ app }) => {
  await app.page.emulateMedia({ colorScheme: 'light' });
  await app.resize(1440, 1000);
  await expect(app.button('Export…')).toBeEnabled({ timeout: 240_000 });
  await picture(app, 'stress-factors');
  await app.resize(1440, 860);
  await app.open('Transactions');
  await app.page.getByRole('table').first().waitFor();
  await picture(app, 'transactions');
  await app.open('Plans');
  await app.page.getByText('Chance of a covenant breach').waitFor();
  await picture(app, 'plans');
});
