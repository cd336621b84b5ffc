import { longDate } from '../dates';
import { InputError } from '../errors';
import { seriesFor } from './crosses';
import { rateText, type Pair } from './pair';
import { lastOnOrBefore } from './returns';
import { pairName, type RateSeries } from './series';

const MOST_COMPARED = 200;
/** Quotes this many days apart still show the same level. */
const NEAR = 10;
/** Over this many days, a rate can move a good deal, but not by a factor of five. */
export const FAR = 3 * 365;

export interface Likeness {
  /** `different` is neither the same series nor its inverse; `scaled` is off by a factor of five or more. */
  verdict: 'same' | 'inverse' | 'scaled' | 'different';
  /** Whether the two have dates in common, or nearly. If not, only a gross difference shows. */
  overlap: boolean;
  example: { day: number; rate: number; other: number };
}

function nearestIndex(days: Int32Array, day: number): number {
  const before = Math.max(0, lastOnOrBefore(days, day));
  return days[before + 1] - day < day - days[before] ? before + 1 : before;
}

/** A quote beside the nearest one of another series, which is `distance` days away. */
export interface Comparison {
  day: number;
  rate: number;
  other: number;
  distance: number;
}

/** A spread of the quotes within the other's span, newest first. Where there are none, the nearest. */
export function comparisons(series: RateSeries, other: RateSeries): Comparison[] {
  if (series.days.length === 0 || other.days.length === 0) return [];
  const first = nearestIndex(series.days, other.days[0]);
  const last = nearestIndex(series.days, other.days[other.days.length - 1]);
  const count = Math.min(MOST_COMPARED, last - first + 1);
  return Array.from({ length: count }, (_, step) => {
    const at = last - Math.floor((step * (last - first + 1)) / count);
    const near = nearestIndex(other.days, series.days[at]);
    const distance = Math.abs(other.days[near] - series.days[at]);
    return { day: series.days[at], rate: series.rates[at], other: other.rates[near], distance };
  });
}

export function medianSize(values: number[]): number {
  return values.map(Math.abs).sort((a, b) => a - b)[values.length >> 1];
}

/** How a series stands to another for the same pair. Null where they are too many years apart to tell. */
export function likeness(series: RateSeries, other: RateSeries): Likeness | null {
  const all = comparisons(series, other);
  const overlap = all.some(({ distance }) => distance <= NEAR);
  const points = all.filter(({ distance }) => distance <= (overlap ? NEAR : FAR));
  if (points.length === 0) return null;
  const direct = medianSize(points.map(({ rate, other }) => Math.log(rate / other)));
  const inverse = medianSize(points.map(({ rate, other }) => Math.log(rate * other)));
  const inverted = overlap
    ? direct > 0.02 && inverse < Math.min(0.03, direct / 4)
    : direct > 0.3 && inverse < Math.min(0.4, direct / 4);
  const verdict = inverted
    ? 'inverse'
    : direct > Math.log(5)
      ? 'scaled'
      : direct < 0.03
        ? 'same'
        : 'different';
  return { verdict, overlap, example: points[0] };
}

/** The pair as `series` quotes it, from other data: stored, inverted or crossed. Null if that has no way to it. */
export function counterpart(series: Pair, among: RateSeries[]): RateSeries | null {
  try {
    return seriesFor({ series: among }, series.base, series.currency);
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

export interface Reference {
  name: string;
  series: RateSeries[];
}

/** A warning for each series that looks upside down or wrongly scaled beside the first reference that has it. */
export function directionWarnings(all: readonly RateSeries[], references: readonly Reference[]): string[] {
  return all.flatMap((series) => {
    for (const reference of references) {
      const other = counterpart(series, reference.series);
      const found = other && likeness(series, other);
      if (!found) continue;
      const { day, rate, other: known } = found.example;
      const evidence = `it has 1 ${series.base} = ${rateText(rate)} ${series.currency} on ${longDate(day)}, where "${reference.name}" has ${rateText(known)}${found.overlap ? '' : ' on its nearest date'}`;
      if (found.verdict === 'inverse') {
        return [
          `${pairName(series)} looks like the inverse of the known series: ${evidence}. Check whether it is ${series.currency}/${series.base}.`,
        ];
      }
      if (found.verdict !== 'scaled') return [];
      return [
        `${pairName(series)} is far from the known series: ${evidence}. Check its pair, its units and the decimal mark.`,
      ];
    }
    return [];
  });
}
