import { toIso, type IsoDate } from '../dates';
import { studentT } from '../distributions/student-t';
import { extremeIndices } from '../document/thin';
import type { GoodnessOfFit, TestResult } from '../inference/fit-result';
import { goodnessOfFit } from '../inference/goodness-of-fit';
import { ljungBox } from '../math/autocorrelation';
import { centralMoment, sorted, sum } from '../math/statistics';
import type { DatedValues } from '../dates';
import { fitGarch, type GarchFit } from './fit';
import { filterVariances, SHOCK_CAP, TRADING_DAYS, type GarchVariant } from './model';

export const LJUNG_BOX_LAGS = 20;
const VOLATILITY_POINTS = 300;
const QQ_STEPS = 40;

/** A fit and how well it describes the returns. Volatilities are yearly. */
export interface GarchDiagnostics extends GarchFit {
  variant: GarchVariant;
  n: number;
  /** Of the standardised residuals against the fitted Student t law. */
  tests: GoodnessOfFit;
  ljungBox: Record<'residuals' | 'squaredResiduals' | 'squaredReturns', TestResult>;
  /** The residual furthest from zero, and its share of the sum of squared residuals. */
  largest: { date: IsoDate; residual: number; share: number };
  windowVolatility: number;
  latestVolatility: number;
  volatility: { days: number[]; values: number[] };
  quantiles: { fitted: number[]; observed: number[] };
}

/** Ranks that crowd towards both ends, where a fit matters. */
function tailRanks(n: number): number[] {
  const lower = Array.from({ length: QQ_STEPS + 1 }, (_, at) => Math.round((n / 2) ** (at / QQ_STEPS)) - 1);
  return [...new Set([...lower, ...lower.map((rank) => n - 1 - rank)])].sort((a, b) => a - b);
}

export function diagnoseGarch({ days, values }: DatedValues, variant: GarchVariant): GarchDiagnostics {
  const fit = fitGarch(values, variant);
  const { df } = fit.params;
  const sampleVariance = centralMoment(values, 2);
  const { variances, residuals, next } = filterVariances(
    values,
    fit.params,
    SHOCK_CAP[variant],
    sampleVariance,
  );
  const law = studentT.create({ location: 0, scale: Math.sqrt((df - 2) / df), df });
  const yearly = (variance: number): number => Math.sqrt(TRADING_DAYS * variance);
  const squares = (sample: Float64Array): Float64Array => sample.map((value) => value * value);
  const ascending = sorted(residuals);
  const furthest = residuals.reduce(
    (most, value, at) => (Math.abs(value) > Math.abs(residuals[most]) ? at : most),
    0,
  );
  const ranks = tailRanks(values.length);
  const shown = extremeIndices(variances, VOLATILITY_POINTS);
  return {
    ...fit,
    variant,
    n: values.length,
    tests: goodnessOfFit(ascending, law),
    ljungBox: {
      residuals: ljungBox(residuals, LJUNG_BOX_LAGS),
      squaredResiduals: ljungBox(squares(residuals), LJUNG_BOX_LAGS),
      squaredReturns: ljungBox(squares(values), LJUNG_BOX_LAGS),
    },
    largest: {
      date: toIso(days[furthest]),
      residual: residuals[furthest],
      share: residuals[furthest] ** 2 / sum(squares(residuals)),
    },
    windowVolatility: yearly(sampleVariance),
    latestVolatility: yearly(next),
    volatility: { days: shown.map((at) => days[at]), values: shown.map((at) => yearly(variances[at])) },
    quantiles: {
      fitted: ranks.map((rank) => law.quantile((rank + 0.5) / values.length)),
      observed: ranks.map((rank) => ascending[rank]),
    },
  };
}
