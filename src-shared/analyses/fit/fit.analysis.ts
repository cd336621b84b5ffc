import { z } from 'zod';
import { longDate, type IsoDate } from '../../dates';
import { familyLabel } from '../../distributions/families';
import type { Block, Section } from '../../document/blocks';
import { counted } from '../../document/format';
import { attemptAsync, InputError } from '../../errors';
import { currencyField } from '../../fields';
import { bestFitTask } from '../../inference/best-fit.task';
import { bootstrapPValues } from '../../inference/bootstrap-p-values.task';
import { chosenFit, type BestFit, type BootstrapPValues } from '../../inference/fit-result';
import { currenciesAgainst } from '../../rates/crosses';
import { seriesWarnings, type SeriesWarning } from '../../rates/findings';
import { dailyReturns } from '../../rates/returns';
import { pairName, spanOf, type RateData } from '../../rates/series';
import type { Analysis, RunContext } from '../analysis';
import { scopeFields, settingsFields } from '../../factors/options';
import type { ReturnCounts } from '../../factors/result';
import { subjectsOf } from '../../factors/scope';
import { countsText } from '../../factors/wording';
import { bootstrapNote, parameterTable, rankingTable, voteNote } from '../../inference/present-fit';

const fitOptions = z.strictObject({
  ...scopeFields,
  /** May be left out where the data has only one. */
  currency: currencyField.optional(),
  /** Fitted as it is, in place of a currency's daily returns. */
  sample: z.strictObject({ name: z.string(), values: z.array(z.number()) }).optional(),
  keepZeros: settingsFields.keepZeros,
  bootstrapTests: z.boolean().default(false),
  resamples: settingsFields.resamples,
  seed: settingsFields.seed,
});
export type FitOptions = z.infer<typeof fitOptions>;

interface Fitted {
  /** The pair, or the sample's name. */
  name: string;
  /** Null for a sample. */
  returns: (ReturnCounts & { first: IsoDate; last: IsoDate }) | null;
  warnings: (SeriesWarning & { currency: string })[];
}

export interface FitResult extends BestFit, Fitted {
  /** For the chosen family, on request. */
  bootstrapP: BootstrapPValues | null;
}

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
    warnings: seriesWarnings(series).map((warning) => ({ ...warning, currency: series.currency })),
  };
}

async function run(options: FitOptions, { data, compute }: RunContext<FitResult>): Promise<FitResult> {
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

function present(result: FitResult, { side, keepZeros }: FitOptions): Section[] {
  const { name, returns, bootstrapP } = result;
  const text = returns
    ? `${name}, ${side}, from ${longDate(returns.first)} to ${longDate(returns.last)}: ${countsText(returns, keepZeros)}`
    : `${name}: ${counted(result.n, 'value')}.`;
  const blocks: Block[] = [
    { type: 'note', text },
    ...result.warnings.map(({ message }): Block => ({ type: 'note', tone: 'warning', text: message })),
    voteNote(result),
    rankingTable(result, 'The families, best first'),
    ...(bootstrapP ? [bootstrapNote(result.chosen, bootstrapP)] : []),
    parameterTable(result, 'Fitted parameters'),
  ];
  return [{ id: 'fit', title: 'Best fit', blocks }];
}

export const fitAnalysis: Analysis<FitOptions, FitResult> = {
  kind: 'fit',
  label: 'Best fit',
  options: fitOptions,
  run,
  present,
  describe: ({ name, n, chosen, returns }) =>
    `${name}, ${counted(n, returns ? 'daily return' : 'value')}: ${familyLabel(chosen)}`,
};
