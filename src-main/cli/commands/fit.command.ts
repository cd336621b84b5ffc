import { Option, type Command } from 'commander';
import { fitOptions, type FitOptions } from '#shared/analyses/fit/options';
import type { FitResult } from '#shared/analyses/fit/result';
import { addDataFlags, loadData, type DataFlags } from '../data';
import { addCommonFlags, type CommonFlags } from '../flags';
import { printRun, printWarnings } from '../output';
import { readSample } from '../sample';
import { runAnalysis, withSession } from '../session';
import { addOptionFlags, givenOptions } from '../option-flags';

interface Flags extends CommonFlags, DataFlags {
  sample?: string;
}

export function register(program: Command): void {
  const command = program
    .command('fit')
    .description('fit six families to a currency’s daily returns, or to a sample, and choose one')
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
    );
  addCommonFlags(addDataFlags(addOptionFlags(command, fitOptions.shape))).action((flags: Flags) =>
    withSession(
      flags,
      async (session) => {
        const sample =
          flags.sample === undefined ? undefined : await readSample(session.pool, flags.sample, flags);
        const options = {
          ...givenOptions(flags, fitOptions.shape),
          sample: sample && { name: sample.name, values: sample.values },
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
