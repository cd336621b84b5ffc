import { toDay, toIso, type IsoDate } from '../dates';
import { InputError } from '../errors';
import { currenciesAgainst, seriesFor } from '../rates/crosses';
import { inWindow } from '../rates/returns';
import { cutOffDay, type RateData } from '../rates/series';
import type { Policy } from './policy';

/** A currency that has gone unquoted for this long no longer exists, or no longer trades. One that has just stopped is stale. */
export const DEFUNCT_AFTER_DAYS = 366;

export function cutOffOf(data: RateData, to?: IsoDate): IsoDate {
  return toIso(cutOffDay(data, to));
}

/** The policy as a grid keeps it: with its currencies named. The grid has the data and the cut-off by themselves. */
export function appliedPolicy(policy: Policy, data: RateData, cutOff: IsoDate): Policy {
  const { base, from } = policy;
  const quoted = currenciesAgainst(data, base);
  const isLive = (currency: string): boolean => {
    const last = inWindow(seriesFor(data, base, currency), { from, to: cutOff }).days.at(-1);
    return last !== undefined && toDay(cutOff) - last <= DEFUNCT_AFTER_DAYS;
  };
  const currencies = policy.currencies ?? quoted.filter(isLive);
  if (currencies.length === 0)
    throw new InputError(
      `No currency is quoted against ${base} in the year to the cut-off, ${cutOff}.`,
      'to',
    );
  const applied = { ...policy, currencies };
  delete applied.dataset;
  delete applied.to;
  return applied;
}
