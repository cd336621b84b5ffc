import { Option, type Command } from 'commander';
import type { BacktestRun } from '#shared/analyses/backtest/evidence-of';
import { backtestOptions, walkForwardField, type BacktestOptions } from '#shared/analyses/backtest/options';
import { recordTable, rowsOf } from '#shared/analyses/backtest/present/currency';
import type { BacktestResult, BacktestRow } from '#shared/analyses/backtest/result';
import type { Section } from '#shared/document/blocks';
import { InputError } from '#shared/errors';
import { addDataFlags, type DataFlags } from '../data';
import { addCommonFlags, type CommonFlags } from '../flags';
import { printRun, printWarnings } from '../output';
import { runAnalysis, withSession } from '../session';
import { addRatedFlags, ratingScaleFrom, type ConfidenceFlags } from '../study-flags';
import { givenOptions } from '../option-flags';
import { picked } from '../records';
import { addPanelFlags, loadDataAndPanel, type PanelFlags } from '../panel';

interface Flags extends CommonFlags, DataFlags, PanelFlags, ConfidenceFlags {
  split?: string;
  walkForward?: number;
  firstYear?: number;
  pooled?: boolean;
  details?: boolean;
}

function walkForwardOf(flags: Flags): object | undefined {
  if (flags.split !== undefined) return undefined;
  if (flags.walkForward === undefined)
    throw new InputError('Give --split DATE, or --walk-forward YEARS with --first-year YEAR.');
  if (flags.firstYear === undefined)
    throw new InputError('--walk-forward needs --first-year, the year of the first calibration.');
  return givenOptions(flags, walkForwardField.shape);
}

function recordOf(row: BacktestRow): object {
  const record = picked(row, 'currency', 'horizon', 'method', 'factor', 'windows', 'breaches', 'episodes');
  return { ...record, ...picked(row, 'worst', 'timesNominal', 'pinball', 'status', 'reason') };
}

/** The summary comes last, where a terminal leaves it in view. */
function shownSections({ result, sections }: BacktestRun, { pooled, details }: Flags): Section[] {
  if (details) return sections.filter(({ workbookOnly }) => !workbookOnly);
  const summary = sections.filter(({ id }) => id === 'summary');
  if (pooled) return summary;
  const blocks = result.currencies.map(({ currency }) =>
    recordTable(result, rowsOf(result, currency), currency),
  );
  return [{ id: 'records', title: 'Each currency', blocks }, ...summary];
}

export function register(program: Command): void {
  const command = program
    .command('backtest')
    .description('how often each method’s factors were breached out of sample');
  addRatedFlags(command, { ...backtestOptions.shape, ...walkForwardField.shape });
  addCommonFlags(addPanelFlags(addDataFlags(command)))
    .addOption(new Option('--pooled', 'print the league table alone').conflicts('details'))
    .option('--details', 'print the coverage tests and the dated episodes too')
    .action((flags: Flags) => {
      const own = { ...givenOptions(flags, backtestOptions.shape), walkForward: walkForwardOf(flags) };
      return withSession(flags, async (session) => {
        const options = { ...own, ratingScale: ratingScaleFrom(flags, session.db) };
        const data = await loadDataAndPanel(session, flags);
        const run = await runAnalysis<BacktestOptions, BacktestResult>(session, 'backtest', options, data);
        const { results, pooled, warnings } = run.result;
        printWarnings(warnings);
        printRun(flags, run, {
          // The thinned paths serve the charts alone.
          json: { ...run.result, currencies: run.result.currencies.map(({ currency }) => currency) },
          records: flags.pooled ? pooled : results.map(recordOf),
          sections: shownSections(run, flags),
        });
      });
    });
}
