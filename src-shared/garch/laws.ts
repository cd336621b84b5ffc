import { centralMoment, mean } from '../math/statistics';
import type { GarchLaw } from '../simulation/law';
import {
  filterVariances,
  growthOf,
  persistenceOf,
  SHOCK_CAP,
  TRADING_DAYS,
  type Filtered,
  type GarchParams,
} from './model';

/** Whether a path starts from any day's variance in the fitted history, or from the latest. */
export type GarchStart = 'cycle' | 'today';

/** A shock to the variance halves within 23 days. Fits nearer to 1 mistake changes of regime for memory. */
const ROBUST_PERSISTENCE = 0.97;
/** The yearly volatility of a typical floating exchange rate. */
const TYPICAL_VOLATILITY = 0.1;
/** How far, on a log scale, a window's volatility is moved towards the typical one. */
const ANCHOR_WEIGHT = 2 / 3;
/** The margin for not knowing the volatility is this over the window's length in years: 10% at five. */
const MARGIN_YEARS = 0.5;
/** The level that a capped variance settles at depends on the cap, and the cap on the level. */
const TARGETING_PASSES = 4;

function standardised(values: Float64Array): Float64Array {
  const [centre, spread] = [mean(values), Math.sqrt(centralMoment(values, 2))];
  return values.map((value) => (value - centre) / spread);
}

function startsOf({ variances, next }: Filtered, start: GarchStart): Float64Array {
  return start === 'today' ? Float64Array.of(next) : variances;
}

/** Filtered historical simulation: the fitted recursion, driven by its own residuals. */
export function plainLaw(returns: Float64Array, params: GarchParams, start: GarchStart): GarchLaw {
  const filtered = filterVariances(returns, params, SHOCK_CAP.plain, centralMoment(returns, 2));
  const shocks = standardised(filtered.residuals);
  return {
    kind: 'garch',
    mean: params.mean,
    omega: params.omega,
    shocks,
    growth: shocks.map((shock) => growthOf(params, shock, SHOCK_CAP.plain)),
    startVariances: startsOf(filtered, start),
  };
}

/** One window is one regime: a calm one understates the next, and a stormy one overstates it. */
function anchorScale(returns: Float64Array): number {
  return (TYPICAL_VOLATILITY / Math.sqrt(TRADING_DAYS * centralMoment(returns, 2))) ** ANCHOR_WEIGHT;
}

/** What paths multiply an ordinary day by. */
export function ordinaryScale(returns: Float64Array): number {
  return anchorScale(returns) * (1 + MARGIN_YEARS / (returns.length / TRADING_DAYS));
}

/** The fitted response to news, with no drift, a limited memory, and the variance that the window had. */
export function temperedParams(returns: Float64Array, fitted: GarchParams): GarchParams {
  const persistence = Math.min(ROBUST_PERSISTENCE, persistenceOf(fitted));
  const fittedNews = fitted.alpha + fitted.gamma / 2;
  const kept = fittedNews > persistence ? persistence / fittedNews : 1;
  const sampleVariance = centralMoment(returns, 2);
  const params = {
    ...fitted,
    mean: 0,
    omega: (1 - persistence) * sampleVariance,
    alpha: kept * fitted.alpha,
    gamma: kept * fitted.gamma,
    beta: Math.max(0, persistence - fittedNews),
  };
  const cap = SHOCK_CAP.robust;
  for (let pass = 0; pass < TARGETING_PASSES; pass++) {
    const { variances } = filterVariances(returns, params, cap, sampleVariance);
    const level = mean(returns.map((value, day) => Math.min(value * value, cap * cap * variances[day])));
    params.omega = (1 - persistence) * level;
  }
  return params;
}

/**
 * Each day is split at the cap. The ordinary part scales with the path's volatility and feeds it. The
 * rest is a jump, replayed at its own size: a break that came in a calm is not blown up by a later storm.
 */
export function robustLaw(returns: Float64Array, fitted: GarchParams, start: GarchStart): GarchLaw {
  const cap = SHOCK_CAP.robust;
  const params = temperedParams(returns, fitted);
  const filtered = filterVariances(returns, params, cap, centralMoment(returns, 2));
  const ordinary = filtered.residuals.map((residual) => Math.max(-cap, Math.min(cap, residual)));
  const shocks = standardised(ordinary);
  const scale = ordinaryScale(returns);
  // A jump has happened at that size, so the anchor may enlarge it but never shrinks it.
  const jumpScale = Math.max(1, anchorScale(returns));
  const jumps = filtered.residuals.map(
    (residual, day) => (residual - ordinary[day]) * Math.sqrt(filtered.variances[day]) * jumpScale,
  );
  return {
    kind: 'garch',
    mean: -mean(jumps),
    omega: params.omega,
    shocks: shocks.map((shock) => scale * shock),
    growth: shocks.map((shock) => growthOf(params, shock, cap)),
    jumps,
    startVariances: startsOf(filtered, start),
  };
}
