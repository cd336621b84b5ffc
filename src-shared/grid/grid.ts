import type { IsoDate } from '../dates';
import type { Warning } from '../document/warnings/warning';
import type { CurrencyModel } from './currency-model';
import type { Policy } from './policy';
import type { CellPlace } from './place';

export type { CellPlace };

/** The steps that make a cell, in order. A cell names the last that changed it, rounding aside. */
export const SOURCES = {
  model: 'Model',
  history: 'History floor',
  proxy: 'Proxy',
  'at-most': 'Least stress',
  fixed: 'Fixed',
  coherence: 'Coherence',
  imported: 'Imported',
} as const;
export type Source = keyof typeof SOURCES;

export interface GridCell extends CellPlace {
  /** Null where no method and no rule gives one. */
  factor: number | null;
  model: number | null;
  source: Source;
  /** The factor rests on an implausible one. Nothing is sized on it unless a person waives the check. */
  implausible?: true;
}

/** Factors alone: what deals, the monitor and a published file need of a grid. */
export interface GridTable {
  base: string;
  currencies: string[];
  /** The highest first. */
  ratings: string[];
  horizons: number[];
  cells: GridCell[];
}

/** A warning on a grid. One that blocks must be mended or waived before the grid is submitted. */
export interface Check extends Warning {
  blocking: boolean;
}

export interface Grid extends GridTable {
  /** Null for an imported table, as is the policy. */
  cutOff: IsoDate | null;
  /** As it was applied: with its currencies named, and without the dataset's name. */
  policy: Policy | null;
  /** All that the rules are applied to, so that another rule needs no refit. */
  models: CurrencyModel[];
  checks: Check[];
}

/** `EUR|USD|depreciation|AA|3`: what a spreadsheet looks a factor up by. */
export function cellKey(base: string, { currency, side, rating, horizon }: CellPlace): string {
  return [base, currency, side, rating, horizon].join('|');
}

export type CellFinder<Cell> = (place: CellPlace) => Cell | undefined;

/** Finds a cell in constant time, whatever the case of its rating. */
export function cellFinder<Cell extends CellPlace>(cells: readonly Cell[]): CellFinder<Cell> {
  const keyOf = (place: CellPlace): string => cellKey('', place).toUpperCase();
  const byKey = new Map(cells.map((cell) => [keyOf(cell), cell]));
  return (place) => byKey.get(keyOf(place));
}

/** `USD, depreciation, AA, 3 months`. */
export function placeText({ currency, side, rating, horizon }: CellPlace): string {
  return `${currency}, ${side}, ${rating}, ${horizon} ${horizon === 1 ? 'month' : 'months'}`;
}
