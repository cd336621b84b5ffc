import type { Side } from '#shared/rates/series';
import { cellAt, type Cell, type Sheet } from '../sheet';
import { baseIn, horizonIn, pairIn, ratingIn, roleOf, sideIn, type Role } from './headings';

/** What titles, headings and a row's own labels say of a number. */
export interface Labels {
  base?: string;
  side?: Side;
  rating?: string;
  horizon?: number;
}

/** One table on a sheet: its rows, the columns that label them, and the columns of numbers. */
export interface Layout {
  rows: number[];
  roles: Partial<Record<Role, number>>;
  values: { column: number; labels: Labels; holds?: 'factor' | 'loss' }[];
}

function labelsIn(text: Cell): Labels {
  const found = { base: baseIn(text), side: sideIn(text), rating: ratingIn(text) };
  return Object.fromEntries(Object.entries(found).filter(([, value]) => value !== undefined));
}

/** A heading such as `3M`, `AA`, `AA 3M`, or the published workbook's `Depreciation at AA, by months: 3`. */
function headingLabels(heading: Cell): Labels | null {
  const { rating, side } = labelsIn(heading);
  const rest = String(heading)
    .replace(rating ?? '', '')
    .replace(/\b(de|ap)preciation\b|\(?sf\)?|\bat , by(?= months)/gi, '');
  const horizon = horizonIn(rest);
  if (horizon === undefined && (!rating || /\w/.test(rest))) return null;
  return { ...(horizon !== undefined && { horizon }), ...(rating && { rating }), ...(side && { side }) };
}

/** A merged cell above the headings holds its text in its first column alone. */
function spanningLabels(above: readonly Cell[], column: number): Labels {
  const isBanner = above.filter((cell) => Object.keys(labelsIn(cell)).length > 0).length > 1;
  return isBanner ? labelsIn(above.slice(0, column + 1).findLast((cell) => cell !== '') ?? '') : {};
}

function layoutAt(sheet: Sheet, row: number, titles: Labels): Layout | null {
  const headings = sheet.rows[row];
  const roles: Layout['roles'] = {};
  headings.forEach((heading, column) => {
    const role = roleOf(heading);
    if (role) roles[role] ??= column;
  });
  const holds = roles.factor !== undefined ? 'factor' : roles.loss !== undefined ? 'loss' : undefined;
  if (holds && roles.currency !== undefined)
    return { rows: [], roles, values: [{ column: Number(roles[holds]), labels: titles, holds }] };

  const values = headings.flatMap((heading, column) => {
    const own = headingLabels(heading);
    return own
      ? [{ column, labels: { ...titles, ...spanningLabels(sheet.rows[row - 1] ?? [], column), ...own } }]
      : [];
  });
  const below = sheet.rows[row + 1] ?? [];
  const currency = roles.currency ?? below.findIndex((cell) => pairIn(cell) && !ratingIn(cell));
  // A row of data can hold a rating, or factors of exactly 1, which read as headings.
  const isData =
    headings.some((cell) => /^0?[.,]\d|%$/.test(String(cell))) ||
    (roles.currency === undefined && pairIn(headings[currency] ?? ''));
  if (values.length === 0 || currency < 0 || currency >= values[0].column || isData) return null;
  return { rows: [], roles: { ...roles, currency }, values };
}

/** Every table on a sheet, long or laid out wide. Each takes its labels from the sheet's name and the titles above it. */
export function layoutsOf(sheet: Sheet): Layout[] {
  const layouts: Layout[] = [];
  let titles = labelsIn(sheet.qualified || sheet.name !== sheet.fileName ? sheet.name : '');
  let open: Layout | null = null;
  sheet.rows.forEach((cells, row) => {
    const next = layoutAt(sheet, row, titles);
    if (next) return void layouts.push((open = next));
    const isTitle =
      cells.filter((cell) => cell !== '').length <= 2 &&
      !pairIn(cellAt(sheet, row, open?.roles.currency ?? 0));
    const named = labelsIn(cells.join(' '));
    if (open && !isTitle) return void open.rows.push(row);
    titles = { ...titles, ...named };
    // A title between two runs of rows, under one row of headings.
    if (open && Object.keys(named).length > 0) {
      const values = open.values.map((value) => ({ ...value, labels: { ...value.labels, ...named } }));
      layouts.push((open = { ...open, rows: [], values }));
    }
  });
  return layouts.filter(({ rows }) => rows.length > 0);
}
