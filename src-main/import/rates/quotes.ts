import { longDate, toIso } from '#shared/dates';
import { InputError } from '#shared/errors';
import type { DecimalMark } from '#shared/import/formats';
import type { Quotation } from '#shared/import/reading';
import { comparePairs } from '#shared/rates/pair';
import { pairName, type RateSeries } from '#shared/rates/series';
import { Ambiguity, choicesOf } from '../ambiguity';
import type { DateColumns } from '../cells/date-column';
import { dividedExactly, parseNumber } from '../cells/numbers';
import { isMissing, quoted } from '../cells/text';
import { cellAt, placeOf, type Sheet, type SkipLog } from '../sheet';
import { AND, isChosen, type Source } from './sources';

/** Beyond any rate that has been quoted, and small enough for any cross of them to be a finite number. */
const LARGEST_RATE = 1e30;

/** The quotes of one source, in the order of the file. */
export interface Quotes {
  sheet: Sheet;
  source: Source;
  quotation: Quotation;
  days: Int32Array;
  rates: Float64Array;
  rows: Int32Array;
  /** How many of its cells were skipped. */
  faults: number;
}

/** Reads the cells of one sheet. Each bad date is reported once, however many rates stand beside it. */
export class QuoteReader {
  readonly #days = new Map<number, Float64Array>();

  constructor(
    private readonly sheet: Sheet,
    private readonly dates: DateColumns,
    private readonly skipped: SkipLog,
  ) {}

  read(source: Source, quotation: Quotation, mark: DecimalMark): Quotes {
    const { sheet } = this;
    const column = source.column.index;
    const { length } = source.rows;
    const [days, rates, rows] = [new Int32Array(length), new Float64Array(length), new Int32Array(length)];
    let [count, faults] = [0, 0];
    for (const row of source.rows) {
      const cell = cellAt(sheet, row, column);
      const value = parseNumber(cell, mark);
      if (value === null && isMissing(cell)) continue;
      const day = this.#dayAt(row, source.dateColumn.index);
      if (Number.isNaN(day)) continue;
      const percent = typeof cell === 'string' && cell.endsWith('%');
      if (value === null || percent || value < 1 / LARGEST_RATE || value > LARGEST_RATE) {
        const fault =
          value === null
            ? 'is not a number'
            : value <= 0
              ? 'is not above zero, so it is not a rate'
              : 'is not a rate';
        faults++;
        this.skipped.add(sheet, row, column, () => `${quoted(cell)} for ${pairName(quotation)} ${fault}.`);
        continue;
      }
      days[count] = day;
      rates[count] = dividedExactly(value, quotation.units);
      rows[count++] = row;
    }
    return {
      sheet,
      source,
      quotation,
      faults,
      days: days.slice(0, count),
      rates: rates.slice(0, count),
      rows: rows.slice(0, count),
    };
  }

  /** NaN for a cell that is no date. */
  #dayAt(row: number, column: number): number {
    let days = this.#days.get(column);
    if (!days) this.#days.set(column, (days = new Float64Array(this.sheet.rows.length).fill(Infinity)));
    if (days[row] !== Infinity) return days[row];
    const day = this.dates.dayAt(row, column);
    const cell = cellAt(this.sheet, row, column);
    if (day === null)
      this.skipped.add(this.sheet, row, column, () =>
        cell === '' ? 'it has no date.' : `${quoted(cell)} is not a day of the calendar.`,
      );
    return (days[row] = day ?? NaN);
  }
}

type Quote = { part: Quotes; at: number };

function conflict(one: Quote, other: Quote, others: Source[], chosen: readonly string[]): InputError {
  const [first, second] = [one.part, other.part];
  const apart = first.source.label !== second.source.label;
  const describe = ({ part: { sheet, source, rows }, at }: Quote): string =>
    `${cellAt(sheet, rows[at], source.column.index)} on ${placeOf(sheet, rows[at], source.column.index)}${apart ? ` (${source.label})` : ''}`;
  const day = first.days[one.at];
  const message = `${pairName(first.quotation)} has two different rates for ${toIso(day)} (${longDate(day)}): ${describe(one)} and ${describe(other)}.`;
  if (first.sheet !== second.sheet)
    return new Ambiguity('sheet', message, choicesOf([first.sheet.name, second.sheet.name]));
  if (!apart)
    return new InputError(
      `${message} Nothing in the file tells them apart. Keep one rate for each day, or add a column that says which series each row is.`,
    );
  // The word that tells the two apart, such as Bid, also chooses among the columns of the other pairs.
  const earlier = chosen.filter((name) => isChosen(first.source, name) && isChosen(second.source, name));
  const telling = (own: Source, rival: Source): string => {
    const { label, keys, column } = own;
    const word = [...keys, ...column.texts, label].find((text) => text !== '' && !isChosen(rival, text));
    return [...earlier.slice(0, 1), word ?? `${column.label} (1)`].join(AND);
  };
  // With a third rival, such as a price for banknotes, the user may want neither of these two.
  const rivals = [first.source, second.source, ...others.filter((each) => each.label !== first.source.label)];
  return new Ambiguity(
    'columns',
    message,
    choicesOf(rivals.map((own, at) => telling(own, rivals[at === 0 ? 1 : 0]))),
  );
}

/** Most files are in order of date, one way or the other, and need no sorting. */
function inOrder({ quotation: { base, currency }, days, rates }: Quotes): RateSeries | null {
  const direction = days[0] <= days[days.length - 1] ? 1 : -1;
  for (let at = 1; at < days.length; at++) if ((days[at] - days[at - 1]) * direction <= 0) return null;
  return direction > 0
    ? { base, currency, days, rates }
    : { base, currency, days: days.toReversed(), rates: rates.toReversed() };
}

function mergePair(parts: Quotes[], chosen: readonly string[]): RateSeries {
  const ordered = parts.length === 1 && inOrder(parts[0]);
  if (ordered) return ordered;
  const total = parts.reduce((sum, part) => sum + part.days.length, 0);
  const [allDays, allRates] = [new Int32Array(total), new Float64Array(total)];
  const starts: number[] = [];
  let filled = 0;
  for (const part of parts) {
    starts.push(filled);
    allDays.set(part.days, filled);
    allRates.set(part.rates, filled);
    filled += part.days.length;
  }
  const quoteAt = (index: number): Quote => {
    const which = starts.findLastIndex((start) => start <= index);
    return { part: parts[which], at: index - starts[which] };
  };
  const order = [...allDays.keys()].sort((one, other) => allDays[one] - allDays[other]);
  const kept = order.filter((index, at) => {
    const before = order[at - 1];
    if (at === 0 || allDays[index] !== allDays[before]) return true;
    if (allRates[index] !== allRates[before])
      throw conflict(
        quoteAt(before),
        quoteAt(index),
        parts.map(({ source }) => source),
        chosen,
      );
    return false;
  });
  const { base, currency } = parts[0].quotation;
  const [days, rates] = [new Int32Array(kept.length), new Float64Array(kept.length)];
  kept.forEach((index, at) => {
    days[at] = allDays[index];
    rates[at] = allRates[index];
  });
  return { base, currency, days, rates };
}

/** One series for each pair, by date. Equal quotes for a date are merged, and different ones refused. */
export function mergeQuotes(all: readonly Quotes[], chosen: readonly string[] = []): RateSeries[] {
  const byPair = new Map<string, Quotes[]>();
  for (const part of all.filter(({ days }) => days.length > 0)) {
    const key = pairName(part.quotation);
    if (!byPair.get(key)?.push(part)) byPair.set(key, [part]);
  }
  return [...byPair.values()].map((parts) => mergePair(parts, chosen)).sort(comparePairs);
}
