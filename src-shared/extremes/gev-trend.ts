import { gevObjective, MOST_SHAPE, type GevParams } from '../distributions/gev';
import { LEAST_SHAPE } from '../distributions/shape';
import { Unavailable } from '../errors';
import type { TestResult } from '../inference/fit-result';
import { minimiseSmooth, type Minimum } from '../math/optimise';
import { chiSquareSurvival } from '../math/special';
import { mean, standardDeviation } from '../math/statistics';

export interface GevTrend {
  /** With the location at time 0. */
  params: GevParams;
  /** Of the location, for each unit of time. */
  slope: number;
  /** Null where the likelihood has no smooth peak. */
  slopeError: number | null;
  logLik: number;
  /** The likelihood-ratio test against no trend. */
  test: TestResult;
}

/** Maximum likelihood for a GEV whose location is linear in time, from the fit that has no trend. */
export function fitGevTrend(maxima: Float64Array, times: Float64Array, steady: GevParams): GevTrend {
  const [middle, span] = [mean(times), standardDeviation(times)];
  const cost = gevObjective(
    maxima.map((maximum) => (maximum - steady.location) / steady.scale),
    times.map((time) => (time - middle) / span),
  );
  const search = (from: number[], [least, most] = [-Infinity, Infinity]): Minimum =>
    minimiseSmooth(cost, from, {
      lower: [-Infinity, -Infinity, LEAST_SHAPE, least],
      upper: [Infinity, Infinity, MOST_SHAPE, most],
    });
  const start = [0, 0, steady.shape, 0];
  const { point, value, converged } = search(start);
  const [location, logScale, shape, rise] = point;
  if (!converged || shape <= LEAST_SHAPE || shape >= MOST_SHAPE)
    throw new Unavailable('With a trend, the GEV likelihood has no maximum.');

  // The curvature of the profile likelihood, over a step well inside one standard error.
  const step = (0.02 * Math.exp(logScale)) / Math.sqrt(maxima.length);
  const [below, above] = [rise - step, rise + step].map((held) => search(point, [held, held]).value - value);
  const error = step / Math.sqrt(below + above);
  const perTime = steady.scale / span;
  const statistic = Math.max(0, 2 * (cost(start, []) - value));
  return {
    params: {
      location: steady.location + steady.scale * location - rise * perTime * middle,
      scale: steady.scale * Math.exp(logScale),
      shape,
    },
    slope: rise * perTime,
    slopeError: error > 0 && error < Infinity ? error * perTime : null,
    logLik: -value - maxima.length * Math.log(steady.scale),
    test: { statistic, p: chiSquareSurvival(statistic, 1) },
  };
}
