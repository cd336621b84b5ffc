import { Unavailable } from '../errors';
import { chiSquareSurvival } from './special';
import { extent, mean, type Sample } from './statistics';

/** At lags 1 to `lags`, as R's `acf` gives them. */
export function autocorrelations(sample: Sample, lags: number): number[] {
  if (sample.length <= lags) {
    throw new Unavailable(`${lags} lags need more than ${lags} values; there are ${sample.length}.`);
  }
  const [least, greatest] = extent(sample);
  if (least === greatest) throw new Unavailable('All values are equal, so they have no autocorrelation.');
  const centre = mean(sample);
  const centred = new Float64Array(sample).map((x) => x - centre);
  const productAt = (lag: number): number => {
    let total = 0;
    for (let i = lag; i < centred.length; i++) total += centred[i] * centred[i - lag];
    return total;
  };
  const squares = productAt(0);
  return Array.from({ length: lags }, (_, i) => productAt(i + 1) / squares);
}

/** The test of no autocorrelation up to a lag, as R's `Box.test(type = "Ljung-Box")`. */
export function ljungBox(sample: Sample, lags: number): { statistic: number; p: number } {
  const n = sample.length;
  const weighted = autocorrelations(sample, lags).reduce((total, r, i) => total + (r * r) / (n - i - 1), 0);
  const statistic = n * (n + 2) * weighted;
  return { statistic, p: chiSquareSurvival(statistic, lags) };
}
