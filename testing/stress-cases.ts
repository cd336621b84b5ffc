// Made-up series whose laws are known, and a quick way to run the stress analysis on them.
import { runHere } from '#shared/analyses/analysis';
import type { StressResult } from '#shared/factors/result';
import { stressAnalysis } from '#shared/analyses/stress/stress.analysis';
import { laplace } from '#shared/distributions/laplace';
import { normal } from '#shared/distributions/normal';
import { randomStream } from '#shared/math/random';
import type { RateSeries } from '#shared/rates/series';
import { dataOf, seriesOfChanges } from './rates';

/** The standard normal quantile of 0.00015, from R. */
export const Z = -3.6153;

function draws(name: string, law: { quantile(p: number): number }, count = 1500): Float64Array {
  const random = randomStream(1, name);
  return new Float64Array(count).map(() => law.quantile(random.uniform()));
}

export const calm = draws('calm', normal.create({ mean: 0, sd: 0.005 }));
export const USD = seriesOfChanges('USD', calm);
export const GBP = seriesOfChanges('GBP', draws('peaked', laplace.create({ location: 0, scale: 0.004 })));
/** One day on which the currency loses a fifth. */
export const CRASHED = seriesOfChanges(
  'RUB',
  calm.map((change, at) => (at === 700 ? -Math.log(0.8) : change)),
);

export const QUICK = { horizons: [1, 3], paths: 20_000 };
export const reason = 'Decided by the committee';
export const asNormal = { USD: { family: { id: 'normal', reason } } };

export function run(options: object, ...series: RateSeries[]): Promise<StressResult> {
  return runHere(stressAnalysis, { ...QUICK, ...options }, [dataOf(...(series.length > 0 ? series : [USD]))]);
}

export const factorsOf = (result: StressResult, method: string) =>
  result.factors.filter((cell) => cell.method === method);
export const codesOf = (result: StressResult) => result.warnings.map(({ code }) => code);
