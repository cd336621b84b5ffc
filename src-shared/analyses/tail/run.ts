import { JOHNSON_FAMILIES } from '../../distributions/johnson';
import { attempt, InputError } from '../../errors';
import { sorted } from '../../math/statistics';
import type { RunContext } from '../analysis';
import { gridOver } from '../../tails/curves';
import { extremesTask } from './extremes.task';
import { johnsonTask } from './johnson.task';
import { asLosses, signOf } from '../../tails/losses';
import { furtherMeasures } from './measures';
import { fittedMixtureTask, typedMixtureTask } from './mixtures.task';
import { valueOf } from '../../tails/models';
import type { TailOptions } from './options';
import type { TailResult } from '../../tails/result';
import { sampleOf } from './sample';
import { summariseTail } from '../../tails/summary';
import { checksTask, checkWarnings } from './checks.task';

export async function runTail(options: TailOptions, context: RunContext<TailResult>): Promise<TailResult> {
  const { compute } = context;
  const { confidence, block, returnPeriods, runLength, mixture } = options;
  const { values, days, gaps = [], doubts = [], ...facts } = await sampleOf(options, context);
  if (typeof block === 'string' && !days) {
    throw new InputError(
      'Calendar blocks need a date for each value. Give a number of values instead.',
      'block',
    );
  }
  const losses = asLosses(values, facts.losses);
  const ascending = sorted(losses);

  context.progress(0.1, 'Choosing the threshold and fitting the tail');
  const { summary, models } = await summariseTail(compute, ascending, { ...options, losses: facts.losses });

  context.progress(0.6, 'Return levels, Johnson fits and mixtures');
  const { histogram } = summary.curves;
  const mixtureInput = {
    values: sorted(values),
    losses: facts.losses,
    confidence,
    grid: histogram ? gridOver(histogram) : [],
  };
  const threshold = attempt(() => valueOf(summary.pareto).threshold);
  const [checks, extremes, fittedMixture, typedMixture, johnson] = await Promise.all([
    days && compute(checksTask, { values, days, seed: options.seed }),
    compute(extremesTask, {
      losses,
      days,
      gaps,
      sign: signOf(facts.losses),
      block,
      returnPeriods,
      threshold,
      runLength,
    }),
    compute(fittedMixtureTask, { ...mixtureInput, size: options.components }),
    mixture ? compute(typedMixtureTask, { ...mixtureInput, mixture }) : null,
    Promise.all(
      JOHNSON_FAMILIES.map(async ({ id: family }) => ({
        family,
        fit: await compute(johnsonTask, { family, ascending, confidence }),
      })),
    ),
  ]);
  const measures = furtherMeasures(ascending, models, options);
  const warnings = [...doubts, ...summary.warnings, ...(checks?.ok ? checkWarnings(checks.value) : [])];
  return {
    n: values.length,
    ...facts,
    ...summary,
    warnings,
    extremes,
    ...(checks && { checks }),
    johnson,
    fittedMixture,
    typedMixture,
    measures,
  };
}
