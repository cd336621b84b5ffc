import { toIso, type IsoDate } from '../dates';
import { comparePairs, samePair, type Pair } from './pair';
import type { RateSeries } from './series';

const MOST_REVISIONS_LISTED = 200;

export interface Revision {
  date: IsoDate;
  was: number;
  now: number;
}

/** What newer quotes do to one stored pair. */
export interface PairChange extends Pair {
  /** The pair was not stored before. */
  isNew: boolean;
  added: number;
  /** The first and last dates that were added. */
  addedSpan: [IsoDate, IsoDate] | null;
  revised: number;
  /** The first two hundred. */
  revisions: Revision[];
  /** Dates that both have, with the same rate. */
  unchanged: number;
}

/** Saving a file again can cost a rate its sixteenth digit, and that is no revision. */
function sameRate(one: number, other: number): boolean {
  return Math.abs(one - other) <= 1e-12 * one;
}

function extendPair(
  older: RateSeries | undefined,
  newer: RateSeries,
): { series: RateSeries; change: PairChange } {
  const { base, currency } = newer;
  const kept = older ?? { days: [], rates: [] };
  const change: PairChange = {
    base,
    currency,
    isNew: !older,
    added: 0,
    addedSpan: null,
    revised: 0,
    revisions: [],
    unchanged: 0,
  };
  const days = new Int32Array(kept.days.length + newer.days.length);
  const rates = new Float64Array(days.length);
  let [count, at, firstAdded, lastAdded] = [0, 0, 0, 0];
  const put = (day: number, rate: number): void => {
    days[count] = day;
    rates[count++] = rate;
  };
  newer.days.forEach((day, index) => {
    for (; kept.days[at] < day; at++) put(kept.days[at], kept.rates[at]);
    const now = newer.rates[index];
    if (kept.days[at] !== day) {
      if (change.added++ === 0) firstAdded = day;
      lastAdded = day;
      return put(day, now);
    }
    const was = kept.rates[at++];
    if (sameRate(was, now)) change.unchanged++;
    else if (change.revised++ < MOST_REVISIONS_LISTED) change.revisions.push({ date: toIso(day), was, now });
    put(day, sameRate(was, now) ? was : now);
  });
  for (; at < kept.days.length; at++) put(kept.days[at], kept.rates[at]);
  if (change.added > 0) change.addedSpan = [toIso(firstAdded), toIso(lastAdded)];
  return { series: { base, currency, days: days.slice(0, count), rates: rates.slice(0, count) }, change };
}

/** Adds newer quotes to older ones. Where both have a date the newer rules, and nothing is removed. */
export function extendSeries(
  older: readonly RateSeries[],
  newer: readonly RateSeries[],
): { series: RateSeries[]; changes: PairChange[] } {
  const extended = newer.map((series) =>
    extendPair(
      older.find((each) => samePair(each, series)),
      series,
    ),
  );
  const untouched = older.filter((series) => !newer.some((each) => samePair(each, series)));
  return {
    series: [...untouched, ...extended.map(({ series }) => series)].sort(comparePairs),
    changes: extended.map(({ change }) => change),
  };
}
