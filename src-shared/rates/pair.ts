/** `currency` per one `base`. */
export interface Pair {
  base: string;
  currency: string;
}

export function samePair(one: Pair, other: Pair): boolean {
  return one.base === other.base && one.currency === other.currency;
}

export function invertedPair({ base, currency }: Pair): Pair {
  return { base: currency, currency: base };
}

export function comparePairs(one: Pair, other: Pair): number {
  const [left, right] = [one.base + one.currency, other.base + other.currency];
  return left < right ? -1 : Number(left > right);
}

/** Six significant digits: all that publishers give, and none of the noise of a division. */
export function rateText(rate: number): string {
  return rate.toLocaleString('en', { maximumSignificantDigits: 6 + Number(rate >= 1e4), useGrouping: false });
}
