import { longDate, type Day } from '../dates';
import { attempt, InputError } from '../errors';
import { currenciesAgainst, seriesFor } from '../rates/crosses';
import { pegWarnings } from '../rates/peg';
import { inWindow, requireDaily, type DateWindow } from '../rates/returns';
import { cutOffDay, pairName, type RateData, type RateSeries, type Side } from '../rates/series';
import { spacingOf } from '../rates/spacing';
import { LEAST_RETURNS, returnsOf } from './methods/daily-law';
import { anchorSeries } from '../peers/anchors';
import { panelOf, type Panel } from '../peers/panel';

export interface Scope extends DateWindow {
  base: string;
  /** Every currency in the data when absent. */
  currencies?: readonly string[];
  side: Side;
  keepZeros: boolean;
  /** The run's second source: the team's own panel of peers. */
  panelData?: RateData;
  /** Whether a currency's methods draw on peers, so that it needs no quotes. */
  hasPeers?(currency: string): boolean;
}

/** One currency's quotes in the window, and why no method can use them, if none can. */
export interface Subject {
  series: RateSeries;
  unavailable: string | null;
  /** The same currency against USD and EUR, as far as the data has them. */
  anchors: RateSeries[];
  cutOff: Day;
  /** The team's own panel of peers. */
  panel?: Panel;
}

const isUsable = ({ unavailable }: Subject): boolean => unavailable === null;

/** A rate that is fixed outright has no factor, but that is a finding about it, not a fault in the input. */
export function isUsableOrFixed(subject: Subject): boolean {
  const { series } = subject;
  const isLongAndDaily =
    series.days.length > 2 * LEAST_RETURNS && spacingOf(series.days).frequency === 'daily';
  return isUsable(subject) || (isLongAndDaily && pegWarnings(series).length > 0);
}

/** One unusable currency among several only loses its own cells. If none is worth a run, nothing runs. */
export function subjectsOf(
  data: RateData | undefined,
  scope: Scope,
  worthARun: (subject: Subject) => boolean = isUsable,
): Subject[] {
  if (!data) throw new InputError('There are no rates to work on. Import a file first.');
  const { base, from, to } = scope;
  if (from && to && from > to) {
    throw new InputError(
      `The window is empty: it starts on ${longDate(from)}, after its end on ${longDate(to)}.`,
      'from',
    );
  }
  const currencies = scope.currencies ?? currenciesAgainst(data, base);
  const subjects = currencies.map((currency) => subjectOf(data, currency, scope));
  if (subjects.some((each) => worthARun(each) || scope.hasPeers?.(each.series.currency))) return subjects;
  const fullest = subjects.reduce((a, b) => (b.series.days.length > a.series.days.length ? b : a));
  const lead = subjects.length > 1 ? 'No currency can be analysed. ' : '';
  throw new InputError(`${lead}${fullest.unavailable}`, from ? 'from' : to && 'to');
}

function subjectOf(data: RateData, currency: string, scope: Scope): Subject {
  const { base, to, panelData, hasPeers } = scope;
  const isLacking =
    hasPeers?.(currency) && currency !== base && !currenciesAgainst(data, base).includes(currency);
  const quotes: Quotes = isLacking
    ? {
        series: { base, currency, days: new Int32Array(), rates: new Float64Array() },
        unavailable: `The data has no rates for ${currency}.`,
      }
    : quotesOf(seriesFor(data, base, currency), scope);
  return {
    ...quotes,
    anchors: anchorSeries(data, quotes.series, scope),
    cutOff: cutOffDay(data, to),
    panel: panelData && panelOf(panelData),
  };
}

type Quotes = Pick<Subject, 'series' | 'unavailable'>;

function quotesOf(whole: RateSeries, { from, to, side, keepZeros }: Scope): Quotes {
  const series = inWindow(whole, { from, to });
  if (whole.days.length === 0) {
    return { series, unavailable: `${pairName(whole)} is a cross of pairs that have no date in common.` };
  }
  if (series.days.length === 0) {
    const span = `${longDate(whole.days[0])} to ${longDate(whole.days[whole.days.length - 1])}`;
    return {
      series,
      unavailable: `The window is empty for ${pairName(whole)}, whose quotes run from ${span}.`,
    };
  }
  const usable = attempt(() => {
    requireDaily(series);
    returnsOf({ series, side, settings: { keepZeros } });
  });
  return { series, unavailable: usable.ok ? null : usable.reason };
}
