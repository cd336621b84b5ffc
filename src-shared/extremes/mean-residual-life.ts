import { normalQuantile } from '../math/special';
import { mean, standardDeviation } from '../math/statistics';
import { excessesOver } from './peaks-over-threshold';

export const LEAST_MEAN_EXCESSES = 5;

export interface MeanExcess {
  threshold: number;
  exceedances: number;
  mean: number;
  /** A 95% interval that takes the excesses as independent. */
  low: number;
  high: number;
}

/** The mean excess is linear in the threshold wherever a GPD holds. Thresholds with too few excesses are left out. */
export function meanResidualLife(values: Float64Array, thresholds: readonly number[]): MeanExcess[] {
  return thresholds.flatMap((threshold) => {
    const excesses = excessesOver(values, threshold);
    if (excesses.length < LEAST_MEAN_EXCESSES) return [];
    const centre = mean(excesses);
    const margin = (normalQuantile(0.975) * standardDeviation(excesses)) / Math.sqrt(excesses.length);
    return [
      { threshold, exceedances: excesses.length, mean: centre, low: centre - margin, high: centre + margin },
    ];
  });
}
