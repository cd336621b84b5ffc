import { readFileSync, writeFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { expect, type App } from './app';
import { sharedPath } from './shared-data';

export const ADOPTED = /^Adopted stress factors against/;

/** Ticks these currencies alone. */
export async function pickCurrencies(app: App, ...currencies: string[]): Promise<void> {
  const picker = app.page.getByRole('group', { name: 'Currencies' }).last();
  await picker.getByRole('button', { name: 'None' }).click();
  for (const currency of currencies) await picker.getByLabel(currency).check();
}

/** Presses Run on the Stress factors screen, and waits for the run with this number. */
export async function runStress(app: App, id: number): Promise<void> {
  await app.button('Run').click();
  await expect(app.page.getByText(new RegExp(`^Run ${id}: `))).toBeVisible({ timeout: 240_000 });
  await app.idle();
}

/** Writes the ECB's history as it stood on a date. */
export function ecbUpTo(last: string, path: string): string {
  const [csv] = Object.values(unzipSync(readFileSync(sharedPath('data', 'rates', 'ecb-history.zip'))));
  const [header, ...rows] = strFromU8(csv).split('\n');
  writeFileSync(path, [header, ...rows.filter((row) => row.slice(0, 10) <= last)].join('\n'));
  return path;
}

/** Matches a table's row in a PDF's text, whatever footnote marks stand between its cells. */
export function rowPattern(cells: string[]): RegExp {
  return new RegExp(cells.map((cell) => cell.replace(/[.+]/g, '\\$&')).join('[a-z†, ]*'));
}
