/** A daily return never spans more calendar days than this. */
const LONGEST_DAILY_STEP = 10;
const LONG_WEEKEND = 4;

export interface Spacing {
  frequency: 'daily' | 'weekly' | 'monthly' | 'quarterly' | 'yearly';
  /** About how many quotes a year brings. */
  perYear: number;
  /** More calendar days than this between two quotes is a gap. */
  longestStep: number;
}

/** How often a series is quoted, judged by its median step. */
export function spacingOf(days: Int32Array): Spacing {
  // Every method asks this of its series, and counting is far cheaper than finding the median.
  let short = 0;
  for (let at = 1; at < days.length; at++) if (days[at] - days[at - 1] <= LONG_WEEKEND) short++;
  if (2 * short >= days.length - 1)
    return { frequency: 'daily', perYear: 252, longestStep: LONGEST_DAILY_STEP };
  const steps = days.subarray(1).map((day, index) => day - days[index]);
  const median = steps.sort()[(steps.length - 1) >> 1];
  if (median <= 20) return { frequency: 'weekly', perYear: 365 / median, longestStep: 3 * median };
  if (median <= 60) return { frequency: 'monthly', perYear: 12, longestStep: 1.6 * median };
  const frequency = median <= 200 ? 'quarterly' : 'yearly';
  return { frequency, perYear: 365 / median, longestStep: 1.6 * median };
}

/** The log change from each quote to the next. */
export function logSteps(rates: Float64Array): Float64Array {
  return rates.subarray(1).map((rate, index) => Math.log(rate / rates[index]));
}
