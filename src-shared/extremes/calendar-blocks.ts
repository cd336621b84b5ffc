import { calendarOf, type Day } from '../dates';
import { DAYS_PER_YEAR, type Gap } from './time-covered';

export const CALENDAR_BLOCKS = ['year', 'month', 'week'] as const;
export type CalendarBlock = (typeof CALENDAR_BLOCKS)[number];

const PER_YEAR: Record<CalendarBlock, number> = { year: 1, month: 12, week: DAYS_PER_YEAR / 7 };

export interface CalendarMaxima {
  /** In order of date. */
  maxima: Float64Array;
  /** The years from the first block to each. */
  times: Float64Array;
  /** How many blocks of a year hold an observation, on average. */
  perYear: number;
  /** Blocks between the first and the last that hold none, outside the gaps. */
  empty: number;
  /** The first and last block, where either has under half the usual number of observations. */
  thinEnds: number;
}

function blockNumber(day: Day, block: CalendarBlock): number {
  // Day 0 is a Thursday, and weeks start on Monday.
  if (block === 'week') return Math.floor((day + 3) / 7);
  const { year, month } = calendarOf(day);
  return block === 'year' ? year : 12 * year + month;
}

/** The greatest value of each calendar year, month or week. The dates may come in any order. */
export function calendarMaxima(
  days: ArrayLike<Day>,
  values: ArrayLike<number>,
  block: CalendarBlock,
  gaps: readonly Gap[] = [],
): CalendarMaxima {
  const found = new Map<number, { maximum: number; count: number }>();
  for (let at = 0; at < values.length; at++) {
    const number = blockNumber(days[at], block);
    const { maximum, count } = found.get(number) ?? { maximum: -Infinity, count: 0 };
    found.set(number, { maximum: Math.max(maximum, values[at]), count: count + 1 });
  }
  const blocks = [...found].sort(([a], [b]) => a - b);
  const unobserved = gaps.reduce(
    (sum, [from, to]) => sum + Math.max(0, blockNumber(to, block) - blockNumber(from, block) - 1),
    0,
  );
  const span = blocks[blocks.length - 1][0] - blocks[0][0] + 1 - unobserved;
  const counts = blocks.map(([, { count }]) => count);
  const usual = counts.toSorted((a, b) => a - b)[counts.length >> 1];
  return {
    maxima: Float64Array.from(blocks, ([, { maximum }]) => maximum),
    times: Float64Array.from(blocks, ([number]) => (number - blocks[0][0]) / PER_YEAR[block]),
    perYear: (PER_YEAR[block] * blocks.length) / span,
    empty: span - blocks.length,
    thinEnds: [counts[0], counts[counts.length - 1]].filter((count) => count < usual / 2).length,
  };
}
