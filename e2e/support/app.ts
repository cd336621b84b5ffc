import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type ElectronApplication, type Locator, type Page } from '@playwright/test';
import { launchApp } from './electron';
import { makeFolder, removeFolder } from '#testing/folders';

export { expect };

/** The number in a table's cell, such as `1,250`. */
export function numberIn(text: string): number {
  return Number(text.replaceAll(',', ''));
}

/** The real application on a workspace of its own. Only the system's file dialogs are stood in for. */
export class App {
  electron!: ElectronApplication;
  page!: Page;
  readonly faults: string[] = [];

  constructor(readonly folder: string) {}

  /** A file in the test's own folder. */
  path(name: string): string {
    return join(this.folder, name);
  }

  get workspace(): string {
    return join(this.folder, 'profile', 'workspace.tailmark');
  }

  /** A first launch goes on to `start`, before the Overview has stored its draft of the sample. */
  async launch(args: string[] = [], start = 'Stress factors'): Promise<void> {
    const isFirst = !existsSync(this.workspace) && args.length === 0;
    this.electron = await launchApp({ userData: this.path('profile'), args });
    this.page = await this.electron.firstWindow();
    this.page.on('pageerror', (error) => this.faults.push(error.stack ?? error.message));
    await this.resize(1280, 720);
    await this.page.getByRole('heading', { level: 1 }).waitFor();
    if (isFirst) await this.open(start);
  }

  async restart(): Promise<void> {
    await this.electron.close();
    await this.launch();
  }

  /** Opens a screen by its name in the sidebar. */
  async open(screen: string): Promise<void> {
    await this.page
      .getByRole('navigation', { name: 'Screens' })
      .getByRole('button', { name: screen, exact: true })
      .click();
    await this.page.getByRole('heading', { level: 1, name: screen }).waitFor();
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  field(label: string | RegExp): Locator {
    return this.page.getByLabel(label, { exact: true });
  }

  tab(name: string | RegExp): Locator {
    return this.page.getByRole('tab', { name });
  }

  get dialog(): Locator {
    return this.page.getByRole('dialog');
  }

  get results(): Locator {
    return this.page.getByRole('region', { name: 'Results' });
  }

  /** Ticks these choices of a group alone. */
  async pick(group: string, ...labels: string[]): Promise<void> {
    const picker = this.page.getByRole('group', { name: group }).last();
    await picker.getByRole('button', { name: 'None' }).click();
    for (const label of labels) await picker.getByLabel(label, { exact: true }).check();
  }

  /** Waits for the stored run with this number to be on screen. */
  async expectRun(id: number): Promise<void> {
    await expect(this.page.getByText(new RegExp(`^Run ${id}: `))).toBeVisible({ timeout: 240_000 });
  }

  /** Presses Run, and waits until the run with this number is finished. */
  async run(id: number): Promise<void> {
    await this.button('Run').click();
    await this.expectRun(id);
    await this.idle();
  }

  /** Waits until no work is in progress. */
  async idle(): Promise<void> {
    await expect(this.page.locator('[data-busy]')).toHaveCount(0, { timeout: 240_000 });
  }

  /** The body of a result table, as the text of each cell without its footnote marks and second line. */
  async table(title: string | RegExp): Promise<string[][]> {
    return this.page
      .getByRole('table', { name: title })
      .first()
      .evaluate((table: HTMLTableElement) =>
        [...table.tBodies[0].rows].map((row) =>
          [...row.cells].map((cell) => {
            const copy = cell.cloneNode(true) as HTMLElement;
            copy.querySelectorAll('sup, small, [popover]').forEach((extra) => extra.remove());
            return copy.textContent.trim();
          }),
        ),
      );
  }

  /** Answers the next Open dialogs with these files. */
  async willPick(...filePaths: string[]): Promise<void> {
    await this.electron.evaluate(({ dialog }, filePaths) => {
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths });
    }, filePaths);
  }

  /** Answers the next Save dialogs with this name in the test's folder, and gives the path. */
  async willSave(name: string): Promise<string> {
    await this.electron.evaluate(({ dialog }, filePath) => {
      dialog.showSaveDialog = async () => ({ canceled: false, filePath });
    }, this.path(name));
    return this.path(name);
  }

  /** Exports the run on screen through its Export dialog, and gives the file's path. */
  async exportRun(name: `${string}.pdf` | `${string}.xlsx`, preset?: 'Brief' | 'Full'): Promise<string> {
    const path = await this.willSave(name);
    await this.button('Export…').click();
    if (name.endsWith('.xlsx')) await this.page.getByRole('radio', { name: 'Excel workbook' }).check();
    if (preset) await this.page.getByRole('radio', { name: preset }).check();
    await this.button('Save…').click();
    await expect(this.page.getByRole('status').filter({ hasText: name })).toBeVisible({ timeout: 240_000 });
    return path;
  }

  async resize(width: number, height: number): Promise<void> {
    await this.page.setViewportSize({ width, height });
  }

  async expectAccessible(): Promise<void> {
    // The legacy mode needs no second page, which Electron cannot open.
    const { violations } = await new AxeBuilder({ page: this.page }).setLegacyMode().analyze();
    expect(
      violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 160)).join(' | ')}`),
    ).toEqual([]);
  }

  /** With TAILMARK_SCREENSHOTS set to a folder, saves the window there: large and small, dark and light. */
  async screenshot(name: string): Promise<void> {
    const folder = process.env.TAILMARK_SCREENSHOTS;
    if (!folder) return;
    mkdirSync(folder, { recursive: true });
    const views = [
      [1920, 1080, 'light'],
      [1280, 720, 'dark'],
      [1920, 1080, 'dark'],
      [1280, 720, 'light'],
    ] as const;
    for (const [width, height, colorScheme] of views) {
      await this.page.emulateMedia({ colorScheme });
      await this.resize(width, height);
      await this.page.evaluate(
        () => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))),
      );
      await this.page.screenshot({ path: join(folder, `${name}-${width}-${colorScheme}.png`) });
    }
  }
}

export const test = base.extend<{ app: App; start: string }>({
  start: ['Stress factors', { option: true }],
  app: async ({ start }, use) => {
    const app = new App(makeFolder());
    try {
      await app.launch([], start);
      await use(app);
    } finally {
      await app.electron?.close();
      removeFolder(app.folder);
    }
    expect(app.faults).toEqual([]);
  },
});
