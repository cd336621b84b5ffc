/**
 * y = mean + √h z, and the next h = omega + h × (beta + (alpha + gamma [z < 0]) × min(z², cap²)).
 * z follows a Student t law with unit variance. Plain GARCH(1,1) has gamma 0 and no cap.
 */
export interface GarchParams {
  mean: number;
  omega: number;
  alpha: number;
  gamma: number;
  beta: number;
  df: number;
}

export const GARCH_PARAMETERS = ['mean', 'omega', 'alpha', 'gamma', 'beta', 'df'] as const;

/** `robust` is asymmetric, and caps what one day can add to the variance. */
export type GarchVariant = 'plain' | 'robust';

/** In standard deviations of the day. */
export const SHOCK_CAP: Record<GarchVariant, number> = { plain: Infinity, robust: 3 };

/** For stating a daily volatility by the year, as markets do. */
export const TRADING_DAYS = 252;

/** The share of a variance shock that is left after one day. */
export function persistenceOf({ alpha, gamma, beta }: GarchParams): number {
  return alpha + gamma / 2 + beta;
}

/** What a shock multiplies the variance by. */
export function growthOf({ alpha, gamma, beta }: GarchParams, shock: number, cap: number): number {
  return beta + (shock < 0 ? alpha + gamma : alpha) * Math.min(shock * shock, cap * cap);
}

export interface Filtered {
  /** Each day's variance, as known the evening before. */
  variances: Float64Array;
  residuals: Float64Array;
  /** The variance of the day after the last return. */
  next: number;
}

export function filterVariances(
  returns: Float64Array,
  params: GarchParams,
  cap: number,
  firstVariance: number,
): Filtered {
  const variances = new Float64Array(returns.length);
  const residuals = new Float64Array(returns.length);
  let next = firstVariance;
  for (let day = 0; day < returns.length; day++) {
    variances[day] = next;
    residuals[day] = (returns[day] - params.mean) / Math.sqrt(next);
    next = params.omega + next * growthOf(params, residuals[day], cap);
  }
  return { variances, residuals, next };
}
