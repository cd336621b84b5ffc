import type { Task } from '#shared/compute';
import { toIso } from '#shared/dates';
import { capitalised } from '#shared/document/format';
import { DECIMALS, PUBLISHED } from '#shared/grid/published';
import { DATE_ORDERS, type FileContent } from '#shared/import/formats';
import { SIDES } from '#shared/rates/series';
import { namingFile } from '../ambiguity';
import { dateShape } from '../cells/dates';
import { parseNumber } from '../cells/numbers';
import { quoted } from '../cells/text';
import { openSheets } from '../files/open';
import { placeOf, type Cell, type Sheet } from '../sheet';

/** A published file, read to the letter: nothing is mended or passed over. */
export interface PublishedContent {
  /** What the digest of its cells is taken of. */
  cellsText: string;
  /** Each value that these columns hold. A date that a spreadsheet has rewritten may read in several ways. */
  claims: { version: string[]; status: string[]; effective: string[][] };
  /** The sheet of signatures. Null for a file that has none. */
  proof: string | null;
  faults: string[];
}

type Row = Record<(typeof PUBLISHED.columns)[number], Cell>;

/** No factor is above 1, so a comma can only be the decimal mark. */
function fixed(cell: Cell = ''): string {
  return parseNumber(cell, String(cell).includes(',') ? 'comma' : 'point')?.toFixed(DECIMALS) ?? String(cell);
}

function readings(cell: string): string[] {
  const shape = dateShape(cell);
  const days =
    shape?.kind === 'open'
      ? DATE_ORDERS.map((order) => shape[order])
      : [shape?.kind === 'fixed' ? shape.day : null];
  return [cell, ...days.flatMap((day) => (day === null ? [] : [toIso(day)]))];
}

/** The sheets that people read must show the factors that lookups find. */
function layoutFaults(sheet: Sheet, side: string, factors: Map<string, string>): string[] {
  let title: string[] = [];
  let horizons: (string | undefined)[] = [];
  return sheet.rows.flatMap((cells, row) => {
    title = / against ([A-Z]{3}) at (.+?)(?:, continued)?$/.exec(String(cells[0])) ?? title;
    if (cells[0] === 'Currency') horizons = cells.map((heading) => /\d+$/.exec(String(heading))?.[0]);
    if (!/^[A-Z]{3}$/.test(String(cells[0]))) return [];
    return Array.from({ length: Math.max(cells.length, horizons.length) }).flatMap((_, at) => {
      const key = [title[1], cells[0], side, title[2], horizons[at]].join('|');
      // A number under no known heading finds no factor, and so fails.
      const [shown, found] = [fixed(cells[at]), factors.get(key)].map((text) => (text ? Number(text) : NaN));
      const isSame = Object.is(shown, found) || Math.abs(shown - found) < 1.5 * 10 ** -DECIMALS;
      const [one, other] = [shown, found].map((value) => (Number.isNaN(value) ? 'empty' : value));
      return isSame
        ? []
        : [`${key} is ${one} on ${placeOf(sheet, row)}, and ${other} on ${PUBLISHED.sheet}.`];
    });
  });
}

function contentOf(sheets: Sheet[]): PublishedContent {
  const named = (name: string): Sheet | undefined => sheets.find((each) => each.name === name);
  const sheet = named(PUBLISHED.sheet) ?? sheets[0];
  const [headings, ...lines] = sheet.rows;
  const proof =
    named(PUBLISHED.signatures)
      ?.rows.map(([line]) => `${line}\n`)
      .join('') ?? null;
  if (headings.join() !== PUBLISHED.columns.join()) {
    const faults = [`Its columns are not those of a published grid: ${PUBLISHED.columns.join(', ')}.`];
    return { cellsText: '', claims: { version: [], status: [], effective: [] }, proof, faults };
  }
  const rows = lines.map(
    (cells) => Object.fromEntries(PUBLISHED.columns.map((name, at) => [name, cells[at] ?? ''])) as Row,
  );
  const faults = rows.flatMap(({ key, base, currency, side, rating, horizon }, at) => {
    const place = capitalised(placeOf(sheet, at + 1));
    if (lines[at].length > headings.length) return [`${place} has more cells than the table has columns.`];
    return key === [base, currency, side, rating, horizon].join('|')
      ? []
      : [`${place} does not match its key, ${quoted(key)}.`];
  });
  const factors = new Map(rows.map(({ key, factor }) => [String(key), fixed(factor)]));
  const shown = SIDES.flatMap((side) => {
    const laidOut = named(capitalised(side));
    return laidOut ? layoutFaults(laidOut, side, factors) : [];
  });
  const distinct = (name: keyof Row): string[] => [...new Set(rows.map((row) => String(row[name])))];
  return {
    cellsText: rows
      .map(({ key, factor, model, source }) => `${key},${fixed(factor)},${fixed(model)},${source}\n`)
      .sort()
      .join(''),
    claims: {
      version: distinct('version'),
      status: distinct('status'),
      effective: distinct('effective').map(readings),
    },
    proof,
    faults: [...faults, ...shown],
  };
}

export const readPublishedTask: Task<FileContent, PublishedContent> = {
  name: 'import.published',
  run: (file) => namingFile(file.fileName, async () => contentOf(await openSheets(file))),
};
