import type { Compute } from '../../compute';
import { attempt, attemptAsync, type Outcome } from '../../errors';
import { autocorrelations, ljungBox } from '../../math/autocorrelation';
import { randomStream } from '../../math/random';
import { CALENDAR_DAYS_PER_MONTH, dailyReturns, overlappingLosses } from '../../rates/returns';
import { simulateConvergence } from '../../simulation/simulate';
import { dailyLawOf, returnsOf } from '../../factors/methods/daily-law';
import { streamName } from '../../factors/methods/estimates';
import type { MethodRequest } from '../../factors/methods/method';
import { runMethod } from '../../factors/methods/registry';
import { quantileGrid } from '../../factors/methods/simulated';
import type { DiagnosticsOptions } from './options';
import type { AssumptionsPanel, Autocorrelation, Convergence } from './result';
import { rollingVolatility } from './rolling-volatility';
import { dateSplit, randomSplit } from './splits';

/** Of overlapping losses, this many for each month: about twice its quotes, so that the overlap is seen to end. */
const LAGS_DRAWN = 40;

function autocorrelationOf(sample: Float64Array, lags: number, drawn: number): Outcome<Autocorrelation> {
  return attempt(() => ({
    count: sample.length,
    ljungBox: ljungBox(sample, lags),
    correlations: autocorrelations(sample, Math.min(sample.length - 1, Math.max(lags, drawn))),
  }));
}

/** 10,000, 20,000, 50,000 and so on, ending at the study's own count. */
function pathCounts(paths: number): number[] {
  const steps = [4, 5, 6, 7, 8].flatMap((power) => [1, 2, 5].map((digit) => digit * 10 ** power));
  return [...steps.filter((step) => step < paths), paths];
}

/** A study that asks for a precision learns its number of paths only by simulating. */
async function pathsOf(request: MethodRequest, compute: Compute): Promise<number> {
  const { settings } = request;
  if (settings.precision === undefined) return settings.paths;
  const simple = {
    ...request,
    settings: { ...settings, parameterUncertainty: false },
    onProgress: undefined,
  };
  return (await runMethod('bestfit', simple, compute)).estimates[0].paths ?? settings.paths;
}

/** On the paths of the best-fit method itself, so that the last step is the study's factor. */
async function convergence(request: MethodRequest, compute: Compute): Promise<Convergence> {
  const { law } = await dailyLawOf(request, compute);
  const { seed } = request.settings;
  const paths = await pathsOf(request, compute);
  const source = {
    law: { kind: 'family', spec: law },
    seed,
    stream: streamName(request, 'bestfit'),
  } as const;
  const [steps, exact] = await Promise.all([
    simulateConvergence(
      compute,
      { ...source, ...quantileGrid(request) },
      pathCounts(paths),
      request.onProgress,
    ),
    runMethod('exact', request, compute),
  ]);
  const factorOf = (log: number): number => Math.min(1, Math.exp(log));
  const end = (log: number): number | null => (Number.isFinite(log) ? factorOf(log) : null);
  return {
    exact: exact.estimates[0].factor,
    steps: steps.map(([[step]]) => ({
      paths: step.paths,
      factor: factorOf(step.quantile),
      low: end(step.low),
      high: end(step.high),
    })),
  };
}

export async function assumptionsPanel(
  request: MethodRequest,
  { lags, volatilityWindow, splitDate, horizon }: DiagnosticsOptions,
  compute: Compute,
): Promise<AssumptionsPanel> {
  const { series, side } = request;
  const returns = returnsOf(request);
  const shuffler = randomStream(request.settings.seed, streamName(request, 'constant volatility'));
  const [random, dated, converging] = await Promise.all([
    attemptAsync(() => randomSplit(request, compute)),
    attemptAsync(() => dateSplit(request, splitDate, compute)),
    attemptAsync(() => convergence(request, compute)),
  ]);
  return {
    autocorrelation: {
      returns: autocorrelationOf(returns, lags, LAGS_DRAWN),
      squaredReturns: autocorrelationOf(
        returns.map((y) => y * y),
        lags,
        LAGS_DRAWN,
      ),
      losses: autocorrelationOf(overlappingLosses(series, side, horizon).values, lags, LAGS_DRAWN * horizon),
    },
    separatePeriods: Math.floor(
      (series.days[series.days.length - 1] - series.days[0]) / (CALENDAR_DAYS_PER_MONTH * horizon),
    ),
    // A day with no move is part of a calm spell, so zeros stay.
    volatility: attempt(() =>
      rollingVolatility(dailyReturns(series, side, true), volatilityWindow, shuffler),
    ),
    randomSplit: random,
    dateSplit: dated,
    convergence: converging,
  };
}
