import { longDate, toIso, type Day, type IsoDate } from '../dates';
import { formatValue } from '../document/format';
import { InputError } from '../errors';
import { inWindow } from './returns';
import { pairName, type RateSeries } from './series';
import { spacingOf } from './spacing';

/** Sources fix their rates hours apart. A larger step than this at the join is more than that explains. */
const LARGEST_PLAIN_STEP = 0.03;

/** The quotes of `older` before `day`, then those of `newer`, whose pair it keeps. */
export function joinedAt(older: RateSeries, newer: RateSeries, day: Day): RateSeries {
  const [head, tail] = [inWindow(older, { to: toIso(day - 1) }), inWindow(newer, { from: toIso(day) })];
  return {
    ...newer,
    days: Int32Array.from([...head.days, ...tail.days]),
    rates: Float64Array.from([...head.rates, ...tail.rates]),
  };
}

/** Where a spliced series passes from the older quotes to its own. */
export interface SpliceJoin {
  taken: number;
  first: IsoDate;
  before: { date: IsoDate; rate: number };
  after: { date: IsoDate; rate: number };
  warning: string | null;
}

export function describeJoin(spliced: RateSeries, day: Day): SpliceJoin {
  const { days, rates } = spliced;
  const taken = days.findIndex((each) => each >= day);
  if (taken < 0)
    throw new InputError(`${pairName(spliced)} has no quote on or after ${longDate(day)}.`, 'date');
  if (taken === 0) throw new InputError(`The older series has no quote before ${longDate(day)}.`, 'date');
  const step = rates[taken] / rates[taken - 1] - 1;
  const [older, own] = [spacingOf(days.subarray(0, taken)), spacingOf(days.subarray(taken))];
  const warnings = [
    Math.abs(step) > LARGEST_PLAIN_STEP &&
      `The rate jumps by ${formatValue(step, 'percent')} at the join, and analyses would take that for a market move. Check the pair and the factor.`,
    older.frequency !== own.frequency &&
      `The older quotes are ${older.frequency}, and these are ${own.frequency}.`,
    days[taken] - days[taken - 1] > own.longestStep && 'There is a gap at the join.',
  ];
  return {
    taken,
    first: toIso(days[0]),
    before: { date: toIso(days[taken - 1]), rate: rates[taken - 1] },
    after: { date: toIso(days[taken]), rate: rates[taken] },
    warning: warnings.filter(Boolean).join(' ') || null,
  };
}
