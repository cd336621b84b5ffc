import { longDate } from '../../../dates';
import { counted, listed } from '../../../document/format';
import type { BacktestOptions } from '../options';
import type { BacktestResult, TestedMethod } from '../result';

const MOST_NAMED = 5;

/** `USD and GBP against EUR, depreciation`. Currencies that had no window are left out. */
export function scopeText({ currencies, base, side }: BacktestResult): string {
  const codes = currencies.filter(({ realised }) => realised.length > 0).map(({ currency }) => currency);
  const named = codes.length > 0 && codes.length <= MOST_NAMED;
  return `${named ? listed(codes) : counted(codes.length, 'currency', 'currencies')} against ${base}, ${side}`;
}

export function designText({ split, walkForward }: BacktestOptions): string {
  if (!walkForward) return `calibrated to ${longDate(split!)}`;
  const { years, firstYear, lastYear } = walkForward;
  const every = years === 1 ? 'every year' : `every ${years} years`;
  return `recalibrated ${every} from ${firstYear}${lastYear === undefined ? '' : ` to ${lastYear}`}`;
}

/** The methods that adopting this one would adopt. */
export function membersOf({ methods }: BacktestResult, id: string): TestedMethod[] {
  const ids = methods.find((method) => method.id === id)?.lowestOf ?? [id];
  return methods.filter((method) => ids.includes(method.id));
}

/** A label that stands alone: `Most prudent of Best fit and Historical`. */
export function fullLabel(result: BacktestResult, id: string): string {
  const labels = membersOf(result, id).map(({ label }) => label);
  return labels.length > 1 ? `Most prudent of ${listed(labels)}` : labels[0];
}
