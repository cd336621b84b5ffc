import { z } from 'zod';
import { DECIMAL_MARKS } from '../import/formats';
import { currencyField } from '../fields';
import { SIDES } from '../rates/series';
import { cellKey, type Grid, type GridTable } from './grid';
import type { GridRecord, GridSummary } from './record';
import { option } from '../option';

/** Spreadsheets look factors up by these, so none of them ever changes. */
export const PUBLISHED = {
  sheet: 'Factors',
  name: 'TailmarkFactors',
  signatures: 'Signatures',
  columns: [
    'key',
    'base',
    'currency',
    'side',
    'rating',
    'horizon',
    'factor',
    'model',
    'source',
    'version',
    'effective',
    'status',
  ],
} as const;

export const PUBLISH_FORMATS = ['xlsx', 'csv'] as const;
export type PublishFormat = (typeof PUBLISH_FORMATS)[number];

/** Where a CSV file's signatures are. */
export function signaturesBeside(path: string): string {
  return `${path}.signatures.txt`;
}

/** As many as a spreadsheet keeps when it saves a CSV file again. */
export const DECIMALS = 8;

function published(factor: number | null): number | null {
  return factor === null ? null : Math.max(10 ** -DECIMALS, Number(factor.toFixed(DECIMALS)));
}

export function publishedRows({
  grid,
  id,
  effective,
  status,
}: Pick<GridRecord, 'grid' | 'id' | 'effective' | 'status'>): (string | number | null)[][] {
  const { base } = grid;
  return grid.cells.map((cell) => {
    const { currency, side, rating, horizon, factor, model, source } = cell;
    return [
      cellKey(base, cell),
      base,
      currency,
      side,
      rating,
      horizon,
      published(factor),
      published(model),
      source,
      id,
      effective,
      status,
    ];
  });
}

/** What the digest of a grid's cells is taken of: a line for each cell, in the order of their keys. */
export function cellsText({ base, cells }: Pick<GridTable, 'base' | 'cells'>): string {
  const fixed = (factor: number | null): string => published(factor)?.toFixed(DECIMALS) ?? '';
  return cells
    .map((cell) => `${cellKey(base, cell)},${fixed(cell.factor)},${fixed(cell.model)},${cell.source}\n`)
    .sort()
    .join('');
}

/** The task that reads a file as a grid. It takes `GridReading`, and answers with a `GridFile`. */
export const READ_GRID_TASK = 'import.grid';

/** What a table may leave unsaid. What it does say comes first. */
export const gridReading = z.object({
  base: option(currencyField.optional(), {
    label: 'Base',
    flag: '--base <code>',
    usage: 'the base, where the table does not say',
  }),
  side: option(z.enum(SIDES).optional(), {
    label: 'Side',
    flag: '--side <side>',
    usage: 'the side, where the table does not say',
  }),
  rating: option(z.string().trim().min(1).max(12).optional(), {
    label: 'Rating',
    flag: '--rating <name>',
    usage: 'the rating, where the table does not say',
  }),
  values: option(z.enum(['factor', 'loss']).optional(), {
    label: 'Its numbers are',
    flag: '--values <kind>',
    usage: 'what its numbers are: a loss of 25% is a factor of 0.75',
    names: { factor: 'Factors', loss: 'Losses' },
  }),
  sheet: option(z.string().max(500).optional(), {
    label: 'Sheet',
    flag: '--sheet <name>',
    usage: 'read this sheet alone',
  }),
  decimal: option(z.enum(DECIMAL_MARKS).optional(), { label: 'Decimal mark', flag: '--decimal <mark>' }),
});
export type GridReading = z.infer<typeof gridReading>;

export interface GridFile {
  grid: Grid;
  /** What a published file says of itself. Nothing has checked it. */
  claims: Partial<Pick<GridSummary, 'id' | 'status' | 'effective'>>;
  /** How it was read, and what was passed over. */
  notes: string[];
}
