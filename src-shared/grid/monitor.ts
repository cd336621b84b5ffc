import { toDay, toIso, type DatedValues, type IsoDate } from '../dates';
import { currenciesAgainst, seriesFor } from '../rates/crosses';
import { CALENDAR_DAYS_PER_MONTH, inWindow, MAX_GAP_DAYS, overlappingLosses } from '../rates/returns';
import type { RateData, RateSeries, Side } from '../rates/series';

/** Gravest first. */
export const LIGHTS = ['red', 'amber', 'green', 'no-data'] as const;
export type Light = (typeof LIGHTS)[number];

export interface WatchedCell {
  currency: string;
  side: Side;
  horizon: number;
  factor: number | null;
}

/** What the market has made of one approved stress. */
export interface Move extends WatchedCell {
  /** The lowest realised factor, and the day on which its window ended. */
  worst: number | null;
  date: IsoDate | null;
  /** The share of the stress that it used. Null with no window, and for a loss against a factor of 1. */
  used: number | null;
  status: Light;
}

/** Windows that end after `since`, up to `to`. They may start before it. */
export interface Period {
  since: IsoDate;
  to: IsoDate;
}

/** Empty for a currency that the data lacks. */
export function quotesOf(data: RateData, base: string, currency: string): RateSeries {
  if (currenciesAgainst(data, base).includes(currency)) return seriesFor(data, base, currency);
  return { base, currency, days: new Int32Array(), rates: new Float64Array() };
}

export function realisedFactors(
  series: RateSeries,
  { side, horizon }: Pick<WatchedCell, 'side' | 'horizon'>,
  { since, to }: Period,
): DatedValues {
  const from = toIso(toDay(since) - CALENDAR_DAYS_PER_MONTH * horizon - MAX_GAP_DAYS);
  const { days, values } = overlappingLosses(inWindow(series, { from, to }), side, horizon);
  const first = days.filter((day) => day <= toDay(since)).length;
  return { days: days.slice(first), values: values.slice(first).map((loss) => Math.exp(-loss)) };
}

export function moveIn(series: RateSeries, cell: WatchedCell, period: Period, amberAt: number): Move {
  const { currency, side, horizon, factor } = cell;
  const { days, values } = realisedFactors(series, cell, period);
  const at = values.reduce((lowest, value, index) => (value < values[lowest] ? index : lowest), 0);
  const [worst, date] = values.length > 0 ? [values[at], toIso(days[at])] : [null, null];
  const seen = { currency, side, horizon, worst, date, factor };
  if (worst === null || factor === null) return { ...seen, used: null, status: 'no-data' };
  const used = worst >= 1 ? 0 : factor < 1 ? (1 - worst) / (1 - factor) : null;
  return { ...seen, used, status: worst < factor ? 'red' : Number(used) >= amberAt ? 'amber' : 'green' };
}

export function byGravity(a: Move, b: Move): number {
  return (
    LIGHTS.indexOf(a.status) - LIGHTS.indexOf(b.status) ||
    (b.used ?? Number.MAX_VALUE) - (a.used ?? Number.MAX_VALUE)
  );
}

/** The gravest move of each currency, or of each of its sides, gravest first. */
export function gravestMoves(moves: readonly Move[], { bySide = false } = {}): Move[] {
  const found = new Map<string, Move>();
  for (const move of moves.toSorted(byGravity)) {
    const key = move.currency + (bySide ? move.side : '');
    if (!found.has(key)) found.set(key, move);
  }
  return [...found.values()];
}

export function isLit({ status }: Move): boolean {
  return status === 'red' || status === 'amber';
}

export interface MonitorResponse {
  text: string;
  user: string;
  at: string;
}

/** A breach of an approved grid, on one side of one currency. It is open until it has a response that came after it. */
export interface Red {
  grid: number;
  rating: string;
  /** The gravest of its breaches. */
  move: Move;
  /** The day of its latest new worst, at any horizon. */
  through: IsoDate;
  response: MonitorResponse | null;
}
