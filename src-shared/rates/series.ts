import { toDay, toIso, type Day, type IsoDate } from '../dates';

/** Units of `currency` per one `base`. Days ascend strictly, rates are positive, and nothing is filled in. */
export interface RateSeries {
  base: string;
  currency: string;
  days: Int32Array;
  rates: Float64Array;
  /** From the dataset's adjustments, where there are any such. A cross has those of its legs. */
  review?: { misreads: Misread[]; confirmedMoves: IsoDate[] };
}

/** Quotes from `date` to `until` that the known series contradicts. `reason` says how. Open until it is confirmed or corrected. */
export interface Misread {
  kind: 'misread';
  base: string;
  currency: string;
  date: IsoDate;
  until: IsoDate;
  reason: string;
  /** What the numbers seem to be: `currency` per `units` of `base`. */
  correction?: { base: string; currency: string; units: number };
}

export const SIDES = ['depreciation', 'appreciation'] as const;
export type Side = (typeof SIDES)[number];

/** What a user changed or confirmed in one stored pair, or has yet to. The original quotes are always kept. */
export type Adjustment = Misread | Decision;

export type Decision = { base: string; currency: string; date: IsoDate; reason: string } & (
  | { kind: 'exclude' }
  /** The move on `date` is real. With `misread`, those quotes are right as they were read. */
  | { kind: 'confirm'; misread?: Misread }
  /** Quotes before `date` are multiplied by `factor`. */
  | { kind: 'rescale'; factor: number }
  /** Quotes before `date` come from the older dataset named `source`, with the `inherited` adjustments made there. */
  | { kind: 'splice'; source: string; inherited?: Adjustment[] }
);

/** Names one immutable version of a dataset. The hash covers its quotes and adjustments. */
export interface DataSource {
  hash: string;
  name: string;
  version: number;
}

/** What an analysis reads: the stored pairs with the adjustments applied, and the list of those. */
export interface RateData {
  source: DataSource;
  series: RateSeries[];
  adjustments: Adjustment[];
}

export function pairName({ base, currency }: { base: string; currency: string }): string {
  return `${base}/${currency}`;
}

/** The dates of the first and last quote of a series that has some. */
export function spanOf({ days }: RateSeries): { first: IsoDate; last: IsoDate } {
  return { first: toIso(days[0]), last: toIso(days[days.length - 1]) };
}

/** The end of the window, or else the data's last date. */
export function cutOffDay({ series }: RateData, to?: IsoDate): Day {
  return to ? toDay(to) : Math.max(...series.map(({ days }) => days.at(-1) ?? -Infinity));
}
