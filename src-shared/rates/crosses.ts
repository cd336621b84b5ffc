import { listed } from '../document/format';
import { InputError } from '../errors';
import type { RateData, RateSeries } from './series';

type Pairs = Pick<RateData, 'series'>;

/** Every code that the data names, as a base or as a currency, in alphabetical order. */
export function currenciesIn({ series }: Pairs): string[] {
  return [...new Set(series.flatMap(({ base, currency }) => [base, currency]))].sort();
}

/** The currencies that some chain of stored pairs links to `base`, in alphabetical order. */
export function currenciesAgainst(data: Pairs, base: string): string[] {
  requireKnown(data, base, 'base');
  return [...stepsFrom(data, base).keys()].filter((code) => code !== base).sort();
}

/**
 * Units of `currency` per one `base`: a stored pair, its inverse, or a cross on the dates that all
 * its legs have. Of several shortest chains, the one with the most dates is taken.
 */
export function seriesFor(data: Pairs, base: string, currency: string): RateSeries {
  requireKnown(data, base, 'base');
  requireKnown(data, currency, 'currencies');
  if (base === currency) {
    throw new InputError(`${base} is the base, so it has no rate against itself.`, 'currencies');
  }
  const stored = data.series.find((pair) => pair.base === base && pair.currency === currency);
  if (stored) return stored;

  const steps = stepsFrom(data, base);
  if (!steps.has(currency)) {
    throw new InputError(`No chain of pairs in the data links ${base} to ${currency}.`, 'currencies');
  }
  const derived = new Map<string, RateSeries>();
  const derive = (target: string): RateSeries => {
    const known = derived.get(target);
    if (known) return known;
    const longest = data.series
      .flatMap((leg) => {
        const via = otherEnd(leg, target);
        if (via === null || steps.get(via) !== Number(steps.get(target)) - 1) return [];
        if (via !== base) return [extend(derive(via), leg)];
        return [leg.base === base ? leg : invert(leg)];
      })
      .reduce((best, chain) => (chain.days.length > best.days.length ? chain : best));
    derived.set(target, longest);
    return longest;
  };
  return derive(currency);
}

export function invert(series: RateSeries): RateSeries {
  return {
    ...series,
    base: series.currency,
    currency: series.base,
    rates: series.rates.map((rate) => 1 / rate),
  };
}

function requireKnown(data: Pairs, code: string, field: 'base' | 'currencies'): void {
  const known = currenciesIn(data);
  if (known.includes(code)) return;
  const what = field === 'base' ? `the base ${code}` : code;
  throw new InputError(`The data has no rates for ${what}. It has ${listed(known) || 'none at all'}.`, field);
}

function otherEnd({ base, currency }: RateSeries, code: string): string | null {
  if (code === base) return currency;
  return code === currency ? base : null;
}

/** How many legs away from `base` each linked currency is. */
function stepsFrom({ series }: Pairs, base: string): Map<string, number> {
  const steps = new Map([[base, 0]]);
  // A Map's iterator also visits what is added on the way, which makes this a breadth-first search.
  for (const [code, count] of steps) {
    for (const leg of series) {
      const next = otherEnd(leg, code);
      if (next !== null && !steps.has(next)) steps.set(next, count + 1);
    }
  }
  return steps;
}

/** Carries a chain one leg further, whichever way round that leg is quoted. */
function extend(chain: RateSeries, leg: RateSeries): RateSeries {
  const forward = leg.base === chain.currency;
  const days = new Int32Array(chain.days.length);
  const rates = new Float64Array(chain.days.length);
  let count = 0;
  for (let index = 0, at = 0; index < chain.days.length && at < leg.days.length;) {
    const day = chain.days[index];
    if (leg.days[at] < day) at++;
    else if (leg.days[at] > day) index++;
    else {
      days[count] = day;
      rates[count++] = forward ? chain.rates[index++] * leg.rates[at] : chain.rates[index++] / leg.rates[at];
    }
  }
  const reviews = [chain.review, leg.review].filter((review) => review !== undefined);
  const review = {
    misreads: reviews.flatMap(({ misreads }) => misreads),
    confirmedMoves: reviews.flatMap(({ confirmedMoves }) => confirmedMoves),
  };
  return {
    ...(reviews.length > 0 && { review }),
    base: chain.base,
    currency: forward ? leg.currency : leg.base,
    days: days.slice(0, count),
    rates: rates.slice(0, count),
  };
}
