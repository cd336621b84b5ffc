import { readFileSync, writeFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { sharedPath } from './shared-data';

export const ADOPTED = /^Adopted stress factors against/;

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
