import { Option, type Command } from 'commander';
import type { FitOptions } from '#shared/analyses/fit/options';
import type { FitResult } from '#shared/analyses/fit/result';
import { addDataFlags, loadData, type DataFlags } from '../data';
import { addCommonFlags, numberArgument, type CommonFlags } from '../flags';
import { printRun, printWarnings } from '../output';
import { readSample } from '../sample';
import { runAnalysis, withSession } from '../session';
import { addBootstrapFlags, addScopeFlags, scopeOptions, type ScopeFlags } from '../study-flags';

interface Flags extends CommonFlags, DataFlags, ScopeFlags {
  currency?: string;
  sample?: string;
  keepZeros?: boolean;
  bootstrapTests?: boolean;
  resamples?: number;
  seed?: number;
}

export function register(program: Command): void {
  const command = program
    .command('fit')
    .description('fit six families to a currency’s daily returns, or to a sample, and choose one')
    .option('--currency <code>', 'such as USD; not needed where the data has only one')
    .addOption(
      new Option('--sample <file>', 'a column of numbers, fitted as it is').conflicts([
        'currency',
        'data',
        'dataset',
        'from',
        'to',
        'side',
        'base',
        'keepZeros',
      ]),
    )
    .option('--keep-zeros', 'keep daily returns that are exactly zero');
  addCommonFlags(addDataFlags(addBootstrapFlags(addScopeFlags(command))))
    .option('--seed <n>', 'fixes the bootstrap’s random numbers', numberArgument)
    .action((flags: Flags) =>
      withSession(
        flags,
        async (session) => {
          const { currency, keepZeros, bootstrapTests, resamples, seed } = flags;
          const sample =
            flags.sample === undefined ? undefined : await readSample(session.pool, flags.sample, flags);
          const options = {
            ...scopeOptions(flags),
            currency,
            sample: sample && { name: sample.name, values: sample.values },
            keepZeros,
            bootstrapTests,
            resamples,
            seed,
          };
          const data = sample ? [] : [await loadData(session, flags)];
          const run = await runAnalysis<FitOptions, FitResult>(session, 'fit', options, data);
          const { fits, chosen, warnings } = run.result;
          printWarnings(warnings);
          const records = fits.map(({ params, standardErrors, ...rest }) => ({
            ...rest,
            chosen: rest.family === chosen,
            params,
            standardErrors,
          }));
          printRun(flags, run, { records });
        },
        { createWorkspace: 'data' in flags || 'sample' in flags },
      ),
    );
}
