import { attemptAsync, InputError } from '../../errors';
import { bestFitTask } from '../../inference/best-fit.task';
import { bootstrapPValues } from '../../inference/bootstrap-p-values.task';
import { chosenFit } from '../../inference/fit-result';
import { currenciesAgainst } from '../../rates/crosses';
import { seriesWarnings } from '../../rates/findings';
import { dailyReturns } from '../../rates/returns';
import { pairName, spanOf, type RateData } from '../../rates/series';
import type { RunContext } from '../analysis';
import { subjectsOf } from '../../factors/scope';
import type { FitOptions } from './options';
import type { FitResult, Fitted } from './result';

function valuesOf(options: FitOptions, data: RateData | undefined): Fitted & { values: Float64Array } {
  const { sample, currency, base, side, keepZeros } = options;
  if (sample)
    return { name: sample.name, values: Float64Array.from(sample.values), returns: null, warnings: [] };
  const currencies = currency ? [currency] : data && currenciesAgainst(data, base);
  if (currencies && currencies.length !== 1) {
    throw new InputError(
      'A fit is of one currency or one sample. Name it with --currency or --sample.',
      'currency',
    );
  }
  const [{ series }] = subjectsOf(data, { ...options, currencies });
  const { values, zeros, gaps } = dailyReturns(series, side, keepZeros);
  const counts = { quotes: series.days.length, returns: values.length, zeros, gaps };
  return {
    name: pairName(series),
    values,
    returns: { ...counts, ...spanOf(series) },
    warnings: seriesWarnings(series),
  };
}

export async function runFit(
  options: FitOptions,
  { data, compute }: RunContext<FitResult>,
): Promise<FitResult> {
  const { values, ...fitted } = valuesOf(options, data[0]);
  const found = await attemptAsync(async () => {
    const best = await compute(bestFitTask, values);
    const replicates = { size: best.n, replicates: options.resamples, seed: options.seed };
    const bootstrapP = options.bootstrapTests
      ? await bootstrapPValues(compute, chosenFit(best), replicates)
      : null;
    return { ...best, bootstrapP };
  });
  if (!found.ok) throw new InputError(`${fitted.name} cannot be fitted. ${found.reason}`);
  return { ...found.value, ...fitted };
}
