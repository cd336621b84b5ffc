import { checkSample } from '../distributions/checks';
import { counted } from '../document/format';
import { Unavailable } from '../errors';
import { invertPositiveDefinite } from '../math/cholesky';
import { minimiseSmooth, type SmoothObjective } from '../math/optimise';
import { centralMoment } from '../math/statistics';
import { garchDeviance } from './likelihood';
import { GARCH_PARAMETERS, SHOCK_CAP, type GarchParams, type GarchVariant } from './model';

export const MAX_PERSISTENCE = 0.999;
/** About a year: fewer returns hold too few spells of calm and storm to tell how long one lasts. */
const LEAST_GARCH_RETURNS = 250;

export interface GarchFit {
  params: GarchParams;
  /** Null where a parameter is at a limit, so that the likelihood's curvature says nothing. */
  standardErrors: GarchParams | null;
  logLik: number;
}

// The search moves over: mean, ln omega, ln(1 - persistence), the share of persistence that is news,
// ln(df - 2), and how far news tilts towards falls. Every constraint is then a side of a box.
const LOWER = [-1, -25, Math.log(1 - MAX_PERSISTENCE), 0, Math.log(0.05), -1];
const UPPER = [1, 2, 0, 1, Math.log(200), 1];
/** Persistence and share. After a break in a managed rate, the likelihood has more than one peak. */
const STARTS = [
  [0.99, 0.05],
  [0.9, 0.2],
];

function paramsAt([mean, logOmega, logDecay, share, logDf, tilt = 0]: readonly number[]): GarchParams {
  const persistence = 1 - Math.exp(logDecay);
  const news = persistence * share;
  return {
    mean,
    omega: Math.exp(logOmega),
    alpha: news * (1 - tilt),
    gamma: 2 * news * tilt,
    beta: persistence - news,
    df: 2 + Math.exp(logDf),
  };
}

function objective(returns: Float64Array, cap: number): SmoothObjective {
  return (point, gradient) => {
    const [, , logDecay, share, , tilt = 0] = point;
    const params = paramsAt(point);
    const { value, slopes } = garchDeviance(returns, params, cap);
    const decay = Math.exp(logDecay);
    const byNews = slopes.alpha * (1 - tilt) + 2 * tilt * slopes.gamma;
    const chained = [
      slopes.mean,
      slopes.omega * params.omega,
      -decay * (share * byNews + (1 - share) * slopes.beta),
      (1 - decay) * (byNews - slopes.beta),
      slopes.df * (params.df - 2),
      (1 - decay) * share * (2 * slopes.gamma - slopes.alpha),
    ];
    point.forEach((_, at) => (gradient[at] = chained[at]));
    return Number.isFinite(value) ? value : Infinity;
  };
}

function standardErrorsAt(
  returns: Float64Array,
  params: GarchParams,
  variant: GarchVariant,
): GarchParams | null {
  const free = GARCH_PARAMETERS.filter((name) => variant === 'robust' || name !== 'gamma');
  const slopesAt = (at: GarchParams): GarchParams => garchDeviance(returns, at, SHOCK_CAP[variant]).slopes;
  const centre = slopesAt(params);
  const hessian = free.map((moved) => {
    const step = 1e-8 * (moved === 'omega' ? params.omega : 1);
    const slopes = slopesAt({ ...params, [moved]: params[moved] + step });
    return free.map((name) => (slopes[name] - centre[name]) / step);
  });
  const covariance = invertPositiveDefinite(hessian);
  if (!covariance) return null;
  const errors = { ...params, gamma: 0 };
  free.forEach((name, at) => (errors[name] = Math.sqrt(covariance[at][at])));
  return errors;
}

/** Maximum likelihood on standardised returns, with the variance recursion started at the sample's variance. */
export function fitGarch(returns: Float64Array, variant: GarchVariant): GarchFit {
  if (returns.length < LEAST_GARCH_RETURNS) {
    throw new Unavailable(
      `A GARCH fit needs at least ${LEAST_GARCH_RETURNS} daily returns; the window has ${counted(returns.length, 'return')}.`,
    );
  }
  checkSample(returns, LEAST_GARCH_RETURNS);
  const unit = Math.sqrt(centralMoment(returns, 2));
  const scaled = returns.map((value) => value / unit);
  const best = STARTS.map(([persistence, share]) => {
    const logDecay = Math.log(1 - persistence);
    const start = [0, logDecay, logDecay, share, Math.log(4), ...(variant === 'robust' ? [0] : [])];
    const limits = { lower: LOWER, upper: UPPER, tolerance: 1e-7, maxIterations: 100 };
    return minimiseSmooth(objective(scaled, SHOCK_CAP[variant]), start, limits);
  }).reduce((least, found) => (found.value < least.value ? found : least));

  // The cap puts kinks in the likelihood, at which a search rightly stops with a slope left.
  if (best.value === Infinity || (variant === 'plain' && !best.converged)) {
    throw new Unavailable('The GARCH likelihood has no clear maximum for these returns.');
  }
  if (best.point[1] <= LOWER[1] && best.point[4] <= LOWER[4]) {
    throw new Unavailable('The GARCH fit collapses onto one repeated value, as it does for a pegged rate.');
  }
  const params = paramsAt(best.point);
  const inside = best.point.every((value, at) => value > LOWER[at] && value < UPPER[at]);
  const errors = inside ? standardErrorsAt(scaled, params, variant) : null;
  const inUnits = (of: GarchParams): GarchParams => ({
    ...of,
    mean: of.mean * unit,
    omega: of.omega * unit * unit,
  });
  return {
    params: inUnits(params),
    standardErrors: errors && inUnits(errors),
    logLik: -best.value - returns.length * Math.log(unit),
  };
}
