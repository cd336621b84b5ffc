import { toIso } from '../../dates';
import { counted } from '../../document/format';
import { Unavailable } from '../../errors';
import { constantSpreadTest } from '../../inference/stationarity';
import type { RandomStream } from '../../math/random';
import { extent, standardDeviation } from '../../math/statistics';
import type { DatedValues } from '../../dates';
import type { RollingVolatility } from './result';

const QUOTES_PER_YEAR = 252;
const MOST_POINTS = 1000;

export function annualVolatility(returns: Float64Array): number {
  return standardDeviation(returns) * Math.sqrt(QUOTES_PER_YEAR);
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
    p: constantSpreadTest(values, window, random).p,
    points: rolling.flatMap((volatility, start) =>
      start % stride === 0 || landmarks.includes(start)
        ? [{ date: toIso(days[start + window - 1]), volatility }]
        : [],
    ),
  };
}
