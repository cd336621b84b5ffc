import { InputError } from '../../errors';
import { seriesFor } from '../../rates/crosses';
import { inWindow } from '../../rates/returns';
import type { RateData, RateSeries } from '../../rates/series';
import type { StressOptions } from '../../factors/options';
import type { ChangeOptions, ComparedRun } from './options';
import type { Cause } from './result';

/** A stress run between the two that are compared. It differs from the step before it by one cause. */
export interface Step {
  cause: Cause;
  /** Null when nothing changed: the factors are then those of the step before. */
  inputs: { options: StressOptions; data: RateData[] } | null;
}

function quotesOf(data: RateData, { options, last }: ComparedRun, currency: string): RateSeries | null {
  try {
    return inWindow(seriesFor(data, options.base, currency), { from: options.from, to: last });
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

export function revisedCurrencies(
  before: ComparedRun,
  [earlier, later]: readonly RateData[],
  currencies: string[],
): string[] {
  return currencies.filter((currency) => {
    const [one, other] = [earlier, later].map((data) => quotesOf(data, before, currency));
    if (!one && !other) return false;
    if (!one || !other || one.days.length !== other.days.length) return true;
    return one.days.some((day, at) => day !== other.days[at] || one.rates[at] !== other.rates[at]);
  });
}

/** Without what cannot move an adopted factor, so that options compare fairly and steps cost less. */
function essential(
  { options }: ComparedRun,
  to: string,
  currencies: string[],
  horizons: number[],
): StressOptions {
  return {
    ...options,
    to,
    currencies,
    horizons,
    evtIntervals: false,
    parameterUncertainty: false,
    bootstrapTests: false,
  };
}

function sameOptions(one: StressOptions, other: StressOptions): boolean {
  const keys = Object.keys({ ...one, ...other }) as (keyof StressOptions)[];
  return keys.every((key) => JSON.stringify(one[key]) === JSON.stringify(other[key]));
}

/**
 * The way from the earlier run to the later, one cause at a time. The seed and paths change last, so
 * the steps before share their random numbers, and simulation noise all but cancels from their differences.
 */
export function stepsBetween(
  { before, after }: ChangeOptions,
  [earlier, later]: readonly RateData[][],
  scope: { currencies: string[]; horizons: number[]; revised: boolean },
): Step[] {
  const start = essential(before, before.last, scope.currencies, scope.horizons);
  const end = essential(after, after.last, scope.currencies, scope.horizons);
  // A window that ends sooner is a choice, not new data.
  const extended = { ...start, to: after.last > before.last ? after.last : before.last };
  const { seed, paths, precision } = start;
  const chosen = { ...end, seed, paths, precision };
  // A newer version of the team's panel is data. Taking one up, or dropping it, is a choice.
  const switched = earlier.length !== later.length;
  const newer = switched ? [later[0], ...earlier.slice(1)] : later;
  const panelRevised = newer.at(1)?.source.hash !== earlier.at(1)?.source.hash;
  const step = (cause: Cause, changed: boolean, options: StressOptions, data = later): Step => ({
    cause,
    inputs: changed ? { options, data } : null,
  });
  return [
    step('software', before.version !== after.version, start, earlier),
    step('revisedData', scope.revised || panelRevised, start, newer),
    step('newData', extended.to !== start.to, extended, newer),
    step('options', switched || !sameOptions(extended, chosen), chosen),
    step('noise', !sameOptions(chosen, end), end),
  ];
}
