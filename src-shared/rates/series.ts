import { toDay, toIso, type Day, type IsoDate } from '../dates';

/** Units of `currency` per one `base`. Days ascend strictly, rates are positive, and nothing is filled in. */
export interface RateSeries {
  base: string;
  currency: string;
  days: Int32Array;
  rates: Float64Array;
}

export const SIDES = ['depreciation', 'appreciation'] as const;
export type Side = (typeof SIDES)[number];

/** A change that a user made to one stored pair. The original quotes are always kept. */
export type Adjustment = { base: string; currency: string; date: IsoDate; reason: string } & (
  | { kind: 'exclude' }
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
