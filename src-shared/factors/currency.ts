import type { Compute } from '../compute';
import { toIso, type DatedValues } from '../dates';
import { normal } from '../distributions/normal';
import type { CurrencyWarning } from '../document/warnings/warning';
import { attempt, attemptAsync, Unavailable } from '../errors';
import { bestFitTask } from '../inference/best-fit.task';
import { bootstrapPValues } from '../inference/bootstrap-p-values.task';
import { ljungBox } from '../math/autocorrelation';
import { extent, mean, standardDeviation } from '../math/statistics';
import { findingsOf } from '../rates/findings';
import { dailyReturns } from '../rates/returns';
import { fitInUse, returnsOf } from './methods/daily-law';
import { allUnavailable } from './methods/estimates';
import { worstLosses } from './methods/historical.method';
import type { MethodRequest, StressMethod } from './methods/method';
import { adoptedMethods, settingsFor, type StressOptions } from './options';
import { confidenceOf } from './rating-scale';
import type { CurrencyResult, DailyMoves, RatedFactor, StressFactor } from './result';
import type { Subject } from './scope';
import { warningsFor } from './warnings';
import { adoptedAt, cellsAt, methodsFor, requestFor, runOn, type MethodRun } from './method-runs';
import { anchoredPegWarnings } from '../peers/anchors';
import { panelFor } from '../peers/peers';

const CLUSTERING_LAGS = 10;
const STILL_RUNNING = 'Still being computed.';

export interface CurrencyStudy {
  detail: CurrencyResult;
  factors: StressFactor[];
  adopted: StressFactor[];
  ratings: RatedFactor[];
  warnings: CurrencyWarning[];
}

/** A method's share of the progress bar: roughly its time, where a fit alone counts as one. */
function weightOf({ id, simulated }: StressMethod, { evtIntervals }: StressOptions): number {
  if (evtIntervals && (id === 'gev' || id === 'pot')) return 30;
  return simulated ? 10 : 1;
}

/**
 * All that a run holds for one currency. It depends on no other currency.
 * With `onAdopted`, the adopted methods run first, and it hears of them before the others start.
 */
export async function studyCurrency(
  subject: Subject,
  options: StressOptions,
  compute: Compute,
  onProgress: (done: number) => void,
  onAdopted?: (soFar: CurrencyStudy) => void,
): Promise<CurrencyStudy> {
  const { series } = subject;
  const { ratingScale } = options;
  const confidence = confidenceOf(options);
  const adopting = adoptedMethods(options, series.currency);
  const rated = [...new Set([confidence, ...ratingScale.map((grade) => grade.confidence)])];

  const methods = methodsFor(options, series.currency);
  const weights = methods.map((method) => weightOf(method, options));
  const shares = methods.map(() => 0);
  const runOne = async (method: StressMethod, at: number, withheld?: string): Promise<MethodRun> => {
    const report = (done: number): void => {
      shares[at] = done * weights[at];
      onProgress(shares.reduce((a, b) => a + b) / weights.reduce((a, b) => a + b));
    };
    const confidences = adopting.includes(method.id) ? rated : [confidence];
    const request: MethodRequest = { ...requestFor(subject, options, confidences), onProgress: report };
    if (withheld) return { method, output: { estimates: allUnavailable(request, withheld) } };
    const run = await runOn(subject, method, request, compute);
    report(1);
    return run;
  };
  const waits = (method: StressMethod): boolean => onAdopted !== undefined && !adopting.includes(method.id);
  const [first, described] = await Promise.all([
    Promise.all(methods.map((method, at) => runOne(method, at, waits(method) ? STILL_RUNNING : undefined))),
    describe(subject, options, compute),
  ]);
  const pegs = anchoredPegWarnings(subject, await panelFor(subject));
  onAdopted?.(assemble(subject, options, described, pegs, first));
  const runs = await Promise.all(
    methods.map((method, at) => (waits(method) ? runOne(method, at) : first[at])),
  );
  return assemble(subject, options, described, pegs, runs);
}

function assemble(
  { series }: Subject,
  options: StressOptions,
  described: Omit<CurrencyResult, 'models'>,
  pegs: CurrencyWarning[],
  runs: MethodRun[],
): CurrencyStudy {
  const { currency } = series;
  const { horizons, ratingScale } = options;
  const confidence = confidenceOf(options);
  const models = runs.flatMap(({ method, output }) => (output.model ? [[method.id, output.model]] : []));
  const detail = { ...described, models: Object.fromEntries(models) };

  return {
    detail,
    factors: horizons.flatMap((horizon) => cellsAt(runs, currency, confidence, horizon)),
    adopted: adoptedAt(runs, options, currency, confidence),
    ratings: ratingScale.flatMap((grade) =>
      adoptedAt(runs, options, currency, grade.confidence).map((cell) => ({ rating: grade.rating, ...cell })),
    ),
    warnings: [...pegs, ...warningsFor(series, detail, runs, confidence)],
  };
}

/** What is known of a currency whatever the methods: its counts, findings, worst losses and daily fit. */
async function describe(
  subject: Subject,
  options: StressOptions,
  compute: Compute,
): Promise<Omit<CurrencyResult, 'models'>> {
  // The fit goes to a worker first, so that the history is read while it is under way.
  const fitting = describeFit(subject, options, compute);
  return { ...describeHistory(subject, options), ...(await fitting) };
}

type FitFields = 'fit' | 'family' | 'bootstrapP';

async function describeFit(
  { series, unavailable }: Subject,
  options: StressOptions,
  compute: Compute,
): Promise<Pick<CurrencyResult, FitFields>> {
  const settings = settingsFor(options, series.currency);
  const found = await attemptAsync(() => {
    if (unavailable) throw new Unavailable(unavailable);
    return compute(bestFitTask, returnsOf({ series, side: options.side, settings }));
  });
  if (!found.ok) return { fit: null, family: null, bootstrapP: null };
  const fit = found.value;
  const inUse = attempt(() => fitInUse(fit, settings.family));
  if (!inUse.ok) return { fit, family: null, bootstrapP: null };
  const replicates = { size: fit.n, replicates: settings.resamples, seed: settings.seed };
  const bootstrap = options.bootstrapTests
    ? await attemptAsync(() => bootstrapPValues(compute, inUse.value, replicates))
    : null;
  return { fit, family: inUse.value.family, bootstrapP: bootstrap?.ok ? bootstrap.value : null };
}

function describeHistory(
  { series, unavailable }: Subject,
  options: StressOptions,
): Omit<CurrencyResult, FitFields | 'models'> {
  const { currency, days, rates } = series;
  const { side, horizons } = options;
  const returns = dailyReturns(series, side, settingsFor(options, currency).keepZeros);
  const { values, zeros, gaps } = returns;
  const clustering = attempt(
    () =>
      ljungBox(
        values.map((y) => y * y),
        CLUSTERING_LAGS,
      ).p,
  );
  const last = days.length - 1;
  return {
    currency,
    first: last < 0 ? null : toIso(days[0]),
    last: last < 0 ? null : toIso(days[last]),
    spot: last < 0 ? null : rates[last],
    counts: { quotes: days.length, returns: values.length, zeros, gaps },
    unavailable,
    daily: unavailable ? null : dailyMoves(returns, options),
    clusteringP: clustering.ok && !unavailable ? clustering.value : null,
    worst: worstLosses(series, side, horizons),
    findings: findingsOf(series),
  };
}

function dailyMoves({ days, values }: DatedValues, options: StressOptions): DailyMoves {
  const [centre, sd, [worst]] = [mean(values), standardDeviation(values), extent(values)];
  const z = normal.create({ mean: 0, sd: 1 }).quantile(1 - confidenceOf(options));
  const normalFactors = options.horizons.map((months) => {
    const draws = months * options.daysPerMonth;
    return Math.min(1, Math.exp(draws * centre + z * sd * Math.sqrt(draws)));
  });
  return { mean: centre, sd, worst, worstDate: toIso(days[values.indexOf(worst)]), normalFactors };
}
