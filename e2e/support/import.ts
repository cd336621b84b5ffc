import { expect, type App } from './app';

/** Opens the preview of these files through the sidebar's button, from any screen. */
export async function previewImport(app: App, ...paths: string[]): Promise<void> {
  await app.willPick(...paths);
  await app.button('Import rates').click();
  await app.button('Choose files…').click();
  await expect(app.button('Import').or(app.page.getByRole('alert')).first()).toBeVisible({
    timeout: 120_000,
  });
  await app.idle();
}

/** Presses Import, and waits for the dataset to show. */
export async function confirmImport(app: App): Promise<void> {
  await app.button('Import').click();
  await expect(app.button('Import rates…')).toBeVisible({ timeout: 120_000 });
  await app.idle();
}

/** Imports a file that needs no answers. Its dataset becomes the current one, and the Data screen is left open. */
export async function importFile(app: App, path: string): Promise<void> {
  await previewImport(app, path);
  await confirmImport(app);
}
