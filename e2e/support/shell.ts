import type { Page } from '@playwright/test';
import type { ApiInput, ApiName, ApiOutput } from '#shared/api';
import type { App } from './app';

/** Clicks an item of the native menu, by its id. */
export async function chooseMenu(app: App, id: string): Promise<void> {
  await app.electron.evaluate(({ Menu }, id) => Menu.getApplicationMenu()!.getMenuItemById(id)!.click(), id);
}

/** Does something that opens another workspace, and follows it to its window. */
export async function switching(app: App, act: () => Promise<unknown>): Promise<void> {
  const [page] = await Promise.all([
    app.electron.waitForEvent('window', { timeout: 120_000 }),
    app.page.waitForEvent('close'),
    act(),
  ]);
  app.page = page;
  await page.getByRole('heading', { level: 1 }).waitFor();
}

export function windowTitle(app: App): Promise<string> {
  return app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getTitle());
}

/** Stands in for message boxes, which take their first button. It gives a way to read the latest. */
export async function catchMessages(app: App): Promise<() => Promise<string>> {
  await app.electron.evaluate(({ dialog }) => {
    Reflect.set(globalThis, 'lastMessage', '');
    dialog.showMessageBox = async (_window: unknown, box?: Electron.MessageBoxOptions) => {
      Reflect.set(globalThis, 'lastMessage', `${box?.message}: ${box?.detail}`);
      return { response: 0, checkboxChecked: false };
    };
  });
  return () => app.electron.evaluate(() => Reflect.get(globalThis, 'lastMessage') ?? '');
}

/** Asks the main process as the page does. */
export async function ask<Name extends ApiName>(page: Page, name: Name, input?: ApiInput<Name>) {
  const reply = await page.evaluate(
    ([name, input]) => Reflect.get(window, 'tailmark').invoke(Math.random(), name, input),
    [name, input as unknown],
  );
  if (!reply.ok) throw new Error(reply.error.message);
  return reply.value as ApiOutput<Name>;
}
