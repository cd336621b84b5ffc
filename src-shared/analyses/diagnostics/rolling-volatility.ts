import { toIso } from '../../dates';
import { counted } from '../../document/format';
import { Unavailable } from '../../errors';
import { simulatedP } from '../../inference/p-values';
import type { RandomStream } from '../../math/random';
import { extent, standardDeviation } from '../../math/statistics';
import type { DatedValues } from '../../dates';
import type { RollingVolatility } from './result';

const QUOTES_PER_YEAR = 252;
const MOST_POINTS = 1000;
const SHUFFLES = 199;

export function annualVolatility(returns: Float64Array): number {
  return standardDeviation(returns) * Math.sqrt(QUOTES_PER_YEAR);
}

/** How much the volatilities of consecutive windows differ. */
function unevenness(returns: Float64Array, window: number): number {
  return standardDeviation(
    Array.from({ length: Math.floor(returns.length / window) }, (_, at) =>
      standardDeviation(returns.subarray(at * window, (at + 1) * window)),
    ),
  );
}

/**
 * Heavy tails alone make a rolling volatility swing, so its range proves nothing. Shuffling keeps the
 * tails and removes the order, which makes this an exact test of independent days from one law.
 */
function constantVolatilityP(returns: Float64Array, window: number, random: RandomStream): number {
  const observed = unevenness(returns, window);
  const shuffled = Array.from({ length: SHUFFLES }, () =>
    unevenness(random.shuffle(returns.slice()), window),
  );
  return simulatedP(observed, shuffled);
}

/** The annualised standard deviation of the `window` returns that end at each date. */
export function rollingVolatility(
  { days, values }: DatedValues,
  window: number,
  random: RandomStream,
): RollingVolatility {
  if (values.length < 2 * window) {
    throw new Unavailable(
      `A volatility window of ${counted(window, 'return')} needs twice as many; there are ${counted(values.length, 'return')}.`,
    );
  }
  const rolling = Array.from(values.subarray(window - 1), (_, start) =>
    annualVolatility(values.subarray(start, start + window)),
  );
  const landmarks = [...extent(rolling).map((extreme) => rolling.indexOf(extreme)), rolling.length - 1];
  const stride = Math.ceil(rolling.length / MOST_POINTS);
  return {
    overall: annualVolatility(values),
    p: constantVolatilityP(values, window, random),
    points: rolling.flatMap((volatility, start) =>
      start % stride === 0 || landmarks.includes(start)
        ? [{ date: toIso(days[start + window - 1]), volatility }]
        : [],
    ),
  };
}
