import { toDay, toIso, type IsoDate } from '../dates';
import { currenciesAgainst, currenciesIn, seriesFor } from '../rates/crosses';
import { lastOnOrBefore } from '../rates/returns';
import type { RateData, RateSeries } from '../rates/series';

export interface Quote {
  /** Units of the currency per one of the base. */
  rate: number;
  date: IsoDate;
  /** It rests on a likely misread that is still open. */
  isMisread: boolean;
}

/** The last quote on or before a date. */
export type QuoteFinder = (base: string, currency: string, date: IsoDate) => Quote | undefined;

/** Each cross is worked out once. */
export function quoteFinder(data: RateData | undefined): QuoteFinder {
  const known = new Map<string, RateSeries | undefined>();
  const derive = (base: string, currency: string): RateSeries | undefined =>
    data && currenciesIn(data).includes(base) && currenciesAgainst(data, base).includes(currency)
      ? seriesFor(data, base, currency)
      : undefined;
  return (base, currency, date) => {
    if (!known.has(base + currency)) known.set(base + currency, derive(base, currency));
    const series = known.get(base + currency);
    const at = series ? lastOnOrBefore(series.days, toDay(date)) : -1;
    if (!series || at < 0) return undefined;
    const quoted = toIso(series.days[at]);
    const isMisread =
      series.review?.misreads.some(({ date, until }) => date <= quoted && quoted <= until) ?? false;
    return { rate: series.rates[at], date: quoted, isMisread };
  };
}
