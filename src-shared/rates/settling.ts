// How likely misreads are opened, corrected and confirmed in a dataset.
import { longDate, toDay, type IsoDate } from '../dates';
import { InputError } from '../errors';
import { samePair, type Pair } from './pair';
import { inWindow } from './returns';
import { pairName, type Adjustment, type Decision, type Misread, type RateSeries } from './series';
import { extendSeries, type PairChange } from './versions';

export interface Quotes {
  series: RateSeries[];
  adjustments: Adjustment[];
}

/** That a pair's quotes are right as they were read, or with `date` that its move on that day is real. */
export interface Confirmation extends Pair {
  date?: IsoDate;
  reason: string;
}

export function openMisreads(adjustments: readonly Adjustment[], pair?: Pair): Misread[] {
  return adjustments.filter(
    (each): each is Misread => each.kind === 'misread' && (!pair || samePair(each, pair)),
  );
}

export function confirming(misread: Misread, reason: string): Decision {
  const { base, currency, date } = misread;
  return { kind: 'confirm', base, currency, date, reason, misread };
}

/** The quotes of a misread, as its correction reads them. */
export function asCorrected(series: RateSeries, { date, until, correction }: Misread): RateSeries {
  if (!correction) throw new InputError(`No correction is known for ${pairName(series)}.`);
  const { days, rates } = inWindow(series, { from: date, to: until });
  const { base, currency, units } = correction;
  return {
    base,
    currency,
    days,
    rates: units === 1 ? rates : rates.map((rate) => Number((rate / units).toPrecision(15))),
  };
}

/** Moves the quotes to the pair and the units that they really have. */
export function corrected({ series, adjustments }: Quotes, misread: Misread): Quotes {
  const own = series.find((each) => samePair(each, misread)) as RateSeries;
  const right = asCorrected(own, misread);
  const isOutside = (_: number, at: number): boolean =>
    own.days[at] < toDay(misread.date) || own.days[at] > toDay(misread.until);
  const rest = { ...own, days: own.days.filter(isOutside), rates: own.rates.filter(isOutside) };
  const others = [...series.filter((each) => each !== own), ...(rest.days.length > 0 ? [rest] : [])];
  const merged = extendSeries(others, [right]);
  if (merged.changes[0].revised > 0)
    throw new InputError(
      `The dataset has other ${pairName(right)} quotes for those dates. Go back to the version before that import.`,
    );
  const moves = rest.days.length === 0 && right.base === own.base && right.currency === own.currency;
  const stranded = adjustments.find(
    (each) =>
      each.kind !== 'misread' &&
      samePair(each, own) &&
      !moves &&
      each.date >= misread.date &&
      each.date <= misread.until,
  );
  if (stranded)
    throw new InputError(`Withdraw the adjustment of ${pairName(own)} on ${longDate(stranded.date)} first.`);
  return { series: merged.series, adjustments: adjustments.filter((each) => each !== misread) };
}

/** Takes each correction that newer quotes bear out: they are the same file, read rightly. */
export function withCorrectionsIn(stored: Quotes, newer: readonly RateSeries[]): Quotes {
  return openMisreads(stored.adjustments).reduce((quotes, misread) => {
    const own = quotes.series.find((each) => samePair(each, misread));
    const again = newer.find((each) => misread.correction && samePair(each, misread.correction));
    if (!own || !again || samePair(own, again)) return quotes;
    const right = asCorrected(own, misread);
    return extendSeries([right], [again]).changes[0].unchanged === right.days.length
      ? corrected(quotes, misread)
      : quotes;
  }, stored);
}

/** Whether the same doubt about the pair has been answered before, as for a parallel rate each quarter. */
export function isConfirmed(misread: Misread, adjustments: readonly Adjustment[]): boolean {
  const offer = ({ correction }: Misread): string => JSON.stringify(correction);
  return adjustments.some(
    (each) =>
      each.kind === 'confirm' &&
      each.misread &&
      samePair(each, misread) &&
      offer(each.misread) === offer(misread),
  );
}

function confirmed(
  adjustments: Adjustment[],
  series: readonly RateSeries[],
  { date, reason, ...pair }: Confirmation,
): Adjustment[] {
  const own = series.find((each) => samePair(each, pair));
  if (!own) throw new InputError(`There is no pair ${pairName(pair)} to confirm.`);
  if (date === undefined)
    return adjustments.map((each) =>
      each.kind === 'misread' && samePair(each, pair) ? confirming(each, reason) : each,
    );
  if (!own.days.includes(toDay(date)))
    throw new InputError(`${pairName(pair)} has no quote on ${longDate(date)}.`, 'date');
  const isKnown = adjustments.some(
    (each) => each.kind === 'confirm' && !each.misread && each.date === date && samePair(each, pair),
  );
  return isKnown
    ? adjustments
    : [...adjustments, { kind: 'confirm', base: pair.base, currency: pair.currency, date, reason }];
}

export function withConfirmations(
  { series, adjustments }: Quotes,
  all: readonly Confirmation[] = [],
): Adjustment[] {
  return all.reduce((sofar, each) => confirmed(sofar, series, each), adjustments);
}

/**
 * A dataset's adjustments once newer quotes are in. A misread goes when all its quotes are replaced, since the newer
 * ones have been judged for themselves, and the confirmation of a move goes when its quote is revised.
 */
export function afterImport(
  stored: Quotes,
  newer: readonly RateSeries[],
  changes: readonly PairChange[],
  found: readonly Misread[],
): Adjustment[] {
  const stands = (each: Adjustment): boolean => {
    const change = changes.find((other) => samePair(other, each));
    if (each.kind === 'confirm' && !each.misread)
      return !change?.revisions.some(({ date }) => date === each.date);
    const [own, again] = [stored.series, newer].map((all) => all.find((other) => samePair(other, each)));
    if (each.kind !== 'misread' || !own || !again) return true;
    const doubted = inWindow(own, { from: each.date, to: each.until });
    const [{ revised, unchanged }] = extendSeries([doubted], [again]).changes;
    const isFoundAgain = found.some((other) => samePair(other, each));
    return revised + unchanged < doubted.days.length || (!isFoundAgain && unchanged > revised);
  };
  const kept = stored.adjustments.filter(stands);
  const fresh = found.filter(
    (misread) =>
      !openMisreads(kept, misread).some(({ date, until }) => date <= misread.date && misread.until <= until),
  );
  const isSame = (one: Adjustment, other: Adjustment): boolean =>
    JSON.stringify(one) === JSON.stringify(other);
  // The same file again must leave the list, and so the hash, as it is.
  const again = stored.adjustments.filter(
    (each) => kept.includes(each) || fresh.some((other) => isSame(each, other)),
  );
  return [...again, ...fresh.filter((each) => !again.some((other) => isSame(each, other)))];
}
