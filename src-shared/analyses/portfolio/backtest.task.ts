import { computeHere, type Task } from '../../compute';
import { fitCopula } from '../../copulas/fit';
import { attemptAsync, Unavailable } from '../../errors';
import type { RateSeries } from '../../rates/series';
import { coverageOf } from '../../inference/coverage';
import { copulaRisk, fitMargins } from './copula-risk';
import { changesOver, lossesOf, type Changes } from './history';
import { isCopula, type CopulaMethod, type PortfolioMethod } from './methods';
import { seriesRisk, type Tuning } from './observed';
import type { MethodBacktest } from './result';

/** Days between calibrations: a quarter, and a year for the copulas, which cost far more. */
const STEP = 60;
const COPULA_STEP = 250;
const COPULA_PATHS = 50_000;

interface Request {
  method: PortfolioMethod;
  common: RateSeries[];
  values: number[];
  window: number;
  tuning: Tuning;
  keepZeros: boolean;
  seed: number;
}

/** From the daily changes before index `end` alone. */
async function copulaForecast(
  method: CopulaMethod,
  request: Request,
  daily: Changes,
  end: number,
): Promise<number> {
  const { common, values, window, tuning, keepZeros, seed } = request;
  const [first, last] = [daily.starts[end - window], daily.ends[end - 1]];
  const past = common.map((series) => ({
    ...series,
    days: series.days.slice(first, last + 1),
    rates: series.rates.slice(first, last + 1),
  }));
  const { margins } = await fitMargins(past, keepZeros, computeHere);
  const copula = fitCopula(daily.y.map((changes) => changes.slice(end - window, end)));
  const simulation = {
    method,
    margins,
    copula,
    values,
    days: [1],
    confidence: tuning.confidence,
    paths: COPULA_PATHS,
    seed,
  };
  const [{ figures }] = await copulaRisk(simulation, { compute: computeHere, workers: 0 });
  if (!figures.ok) throw new Unavailable(figures.reason);
  return figures.value.var;
}

/** Each day's loss against a one-day VaR that was calibrated on earlier days only. */
export const varBacktestTask: Task<Request, MethodBacktest> = {
  name: 'portfolio-backtest',
  cached: true,
  async run(request: Request): Promise<MethodBacktest> {
    const { method, common, values, window, tuning } = request;
    const daily = changesOver(common, { horizon: 1, unit: 'days' });
    const { total } = lossesOf(values, daily.y);
    const step = isCopula(method) ? COPULA_STEP : STEP;
    const forecasts: (number | null)[] = [];
    const stretches: boolean[][] = [[]];
    for (let end = window; end < total.length; end += step) {
      const forecast = await attemptAsync(async () =>
        isCopula(method)
          ? copulaForecast(method, request, daily, end)
          : seriesRisk(method, total.slice(end - window, end), 1, tuning).var,
      );
      forecasts.push(forecast.ok ? forecast.value : null);
      if (forecast.ok)
        stretches[stretches.length - 1].push(
          ...Array.from(total.subarray(end, end + step), (loss) => loss > forecast.value),
        );
      else stretches.push([]);
    }
    return { method, step, forecasts, coverage: coverageOf(stretches, tuning.confidence) };
  },
};
