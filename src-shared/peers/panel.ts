import { calendarOf, MS_PER_DAY, type Day } from '../dates';
import { InputError } from '../errors';
import { currenciesAgainst, currenciesIn, seriesFor } from '../rates/crosses';
import { lastOnOrBefore } from '../rates/returns';
import type { RateData, RateSeries } from '../rates/series';
import { spacingOf } from '../rates/spacing';

/** Many currencies' rates against a common one, a row for each month. */
export interface Panel {
  /** As it reads within a sentence. */
  name: string;
  /** The ends of consecutive months. */
  days: Int32Array;
  /** NaN for a month that a currency lacks. */
  rates: ReadonlyMap<string, Float64Array>;
  /** Of the dataset, where the panel is the team's own. */
  hash?: string;
}

/** How many rows are known at the cut-off. */
export function rowsUpTo({ days }: Panel, cutOff: Day): number {
  return lastOnOrBefore(days, cutOff) + 1;
}

/** Units of `currency` per one `base`, in the months that have both. */
export function panelSeries(panel: Panel, base: string, currency: string): RateSeries {
  const [per, units] = [panel.rates.get(base), panel.rates.get(currency)];
  const crossed = per && units ? units.map((rate, row) => rate / per[row]) : new Float64Array();
  return {
    base,
    currency,
    days: panel.days.filter((_, row) => crossed[row] > 0),
    rates: crossed.filter((rate) => rate > 0),
  };
}

function monthOf(day: Day): number {
  const { year, month } = calendarOf(day);
  return 12 * year + month - 1;
}

function endOf(month: number): Day {
  return Date.UTC(Math.floor(month / 12), (month % 12) + 1, 0) / MS_PER_DAY;
}

function tabulate(data: RateData): Panel {
  const { name, version, hash } = data.source;
  const quoted = data.series.filter(({ days }) => days.length > 0);
  if (!quoted.some(({ days }) => days.length > 12 && spacingOf(days).perYear >= 12)) {
    throw new InputError(
      `“${name}” cannot be the panel of peers, which needs a quote every month for over a year.`,
      'panel',
    );
  }
  const pairsWith = (code: string): number =>
    quoted.filter(({ base, currency }) => base === code || currency === code).length;
  const common = currenciesIn(data).reduce((best, code) => (pairsWith(code) > pairsWith(best) ? code : best));
  const first = monthOf(Math.min(...quoted.map(({ days }) => days[0])));
  const last = monthOf(Math.max(...quoted.map(({ days }) => days[days.length - 1])));
  const days = Int32Array.from({ length: last - first + 1 }, (_, row) => endOf(first + row));
  const columnOf = (series: RateSeries): Float64Array =>
    Float64Array.from(days, (end, row) => {
      const at = lastOnOrBefore(series.days, end);
      return series.days[at] > endOf(first + row - 1) ? series.rates[at] : NaN;
    });
  const rates = new Map(
    currenciesAgainst(data, common).map((code) => [code, columnOf(seriesFor(data, common, code))]),
  );
  rates.set(common, new Float64Array(days.length).fill(1));
  return { name: `the dataset “${name}” (version ${version})`, days, rates, hash };
}

const tabulated = new WeakMap<RateData, Panel>();

/** A dataset as a panel: each month's last quote stands for that month's end. */
export function panelOf(data: RateData): Panel {
  const panel = tabulated.get(data) ?? tabulate(data);
  tabulated.set(data, panel);
  return panel;
}
