import { longDate, toIso } from '../../dates';
import { counted, listed } from '../../document/format';
import { warning, type Warning } from '../../document/warnings/warning';
import { attempt, InputError } from '../../errors';
import { sum } from '../../math/statistics';
import { seriesFor } from '../../rates/crosses';
import { seriesWarnings } from '../../rates/findings';
import { inWindow, requireDaily } from '../../rates/returns';
import { pairName, type RateData, type RateSeries } from '../../rates/series';
import { changesOver, onCommonDates, type Changes } from './history';
import type { PortfolioOptions } from './options';
import type { Exposure, Holding } from './result';

const LEAST_DAYS = 30;
/** About four years. */
const ENOUGH_DAYS = 1000;
const MOST_CURRENCIES = 60;
/** Different holidays cost a few dates in a hundred. Losing more than this is worth a warning. */
const COMMON_SHARE = 0.9;

/** The positions, netted and valued, with the history that they share. Arrays follow the holdings. */
export interface Book {
  holdings: Holding[];
  values: number[];
  exposure: Exposure;
  /** All quotes, for episodes outside the window. */
  whole: RateSeries[];
  /** The pairs that those are derived from. */
  stored: RateSeries[];
  common: RateSeries[];
  daily: Changes;
  warnings: Warning[];
}

function spanText(series: RateSeries): string {
  const { days } = series;
  if (days.length === 0) return `${pairName(series)} has no quotes`;
  return `${pairName(series)} has ${counted(days.length, 'quote')} from ${longDate(days[0])} to ${longDate(days[days.length - 1])}`;
}

function quotesOf(data: RateData, options: PortfolioOptions, currency: string): [RateSeries, RateSeries] {
  const whole = seriesFor(data, options.base, currency);
  const own = inWindow(whole, options);
  if (own.days.length === 0)
    throw new InputError(`The window is empty for ${currency}: ${spanText(whole)}.`, 'from');
  const daily = attempt(() => requireDaily(own));
  if (!daily.ok) throw new InputError(daily.reason, 'positions');
  return [whole, own];
}

function netValue({ positions }: PortfolioOptions, currency: string, spot: number): number {
  const values = positions
    .filter((position) => position.currency === currency)
    .map(({ amount, amountIn }) => (amountIn === 'base' ? amount : amount / spot));
  // Positions that offset one another must not leave a holding of rounding errors.
  return Math.abs(sum(values)) <= 1e-12 * sum(values.map(Math.abs)) ? 0 : sum(values);
}

function exposureOf(values: readonly number[], inBase: number): Exposure {
  const all = [...values, inBase];
  const direction = all.every((value) => value >= 0)
    ? 'long'
    : all.every((value) => value <= 0)
      ? 'short'
      : 'mixed';
  return { direction, net: sum(all), gross: sum(all.map(Math.abs)), inBase };
}

function historyWarnings(own: readonly RateSeries[], dates: number, observations: number): Warning[] {
  const warnings: Warning[] = own.flatMap((series) => seriesWarnings(series));
  const longest = Math.max(...own.map(({ days }) => days.length));
  if (dates < COMMON_SHARE * longest) {
    const short = own.filter(({ days }) => days.length < COMMON_SHARE * longest);
    const cause = short.length > 0 ? short : own;
    const values = { dates, longest, spans: cause.map(spanText) };
    warnings.push(warning('common-history', values, { currency: cause[0].currency }));
  }
  if (observations < ENOUGH_DAYS)
    warnings.push(warning('short-history/losses', { losses: observations, needed: ENOUGH_DAYS }));
  return warnings;
}

/** Holdings are in alphabetical order, so that the order of typing moves no simulated figure. */
export function bookOf(data: RateData | undefined, options: PortfolioOptions): Book {
  if (!data) throw new InputError('There are no rates to work on. Import a file first.');
  const { base, positions, from, to } = options;
  if (from && to && from > to) {
    throw new InputError(`The window starts on ${longDate(from)}, after its end on ${longDate(to)}.`, 'from');
  }
  const foreign = positions.filter(({ currency, amount }) => currency !== base && amount !== 0);
  const currencies = [...new Set(foreign.map(({ currency }) => currency))].sort();
  if (currencies.length > MOST_CURRENCIES) {
    throw new InputError(`A portfolio holds ${MOST_CURRENCIES} currencies at most.`, 'positions');
  }
  const held = currencies.flatMap((currency) => {
    const [whole, own] = quotesOf(data, options, currency);
    const quotes = own.days.length;
    const spot = own.rates[quotes - 1];
    const value = netValue(options, currency, spot);
    const holding = { currency, value, spot, spotDate: toIso(own.days[quotes - 1]), quotes };
    return value === 0 ? [] : [{ whole, own, holding }];
  });
  if (held.length === 0) {
    throw new InputError(
      `There is no currency risk: the positions are in ${base}, the base, or add up to zero.`,
      'positions',
    );
  }

  const own = held.map((each) => each.own);
  const common = onCommonDates(own);
  const daily = changesOver(common, { horizon: 1, unit: 'days' });
  if (daily.ends.length < LEAST_DAYS) {
    const codes = listed(own.map(({ currency }) => currency));
    const message =
      `There is too little common history for ${codes}: ${counted(daily.ends.length, 'daily change')}, ` +
      `where at least ${LEAST_DAYS} are needed. In the window, ${own.map(spanText).join('; ')}.`;
    throw new InputError(message, 'positions');
  }
  const values = held.map(({ holding }) => holding.value);
  return {
    holdings: held.map(({ holding }) => holding),
    values,
    exposure: exposureOf(values, netValue(options, base, 1)),
    whole: held.map(({ whole }) => whole),
    stored: data.series,
    common,
    daily,
    warnings: historyWarnings(own, common[0].days.length, daily.ends.length),
  };
}
