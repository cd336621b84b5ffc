import type { GevParams } from '../../distributions/gev';
import { attempt } from '../../errors';
import { fitGevTrend } from '../../extremes/gev-trend';
import { gevReturnLevel } from '../../extremes/return-level';
import type { Curve, Trend } from '../../tails/result';

const MOST_DRAWN = 1500;

export interface Maxima {
  /** In the order in which they arose. */
  maxima: Float64Array;
  /** From the first to each, in units of a return period. */
  times: Float64Array;
  /** The number of maxima in one such unit. */
  perUnit: number;
}

export function trendOf(
  { maxima, times, perUnit }: Maxima,
  steady: GevParams,
  { sign, returnPeriods }: { sign: number; returnPeriods: number[] },
): Trend {
  const fit = fitGevTrend(maxima, times, steady);
  const last = times[times.length - 1];
  const atEnds = (first: number): [number, number] => [
    sign * first + 0,
    sign * (first + fit.slope * last) + 0,
  ];
  const [from, to] = atEnds(fit.params.location);
  const stride = Math.ceil(maxima.length / MOST_DRAWN);
  const drawn: Curve = [];
  for (let at = 0; at < maxima.length; at += stride) drawn.push([times[at], sign * maxima[at] + 0]);
  return {
    ...fit,
    slope: sign * fit.slope + 0,
    maxima: drawn,
    line: [
      [0, from],
      [last, to],
    ],
    levels: returnPeriods.map((period) => ({
      period,
      levels: attempt(() => atEnds(gevReturnLevel(fit.params, period * perUnit))),
    })),
  };
}
