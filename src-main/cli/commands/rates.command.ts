import { once } from 'node:events';
import type { Command } from 'commander';
import { z } from 'zod';
import { toIso } from '#shared/dates';
import { InputError } from '#shared/errors';
import { currencyField, isoDateField, parseInput } from '#shared/fields';
import { applyAdjustments } from '#shared/rates/adjustments';
import { currenciesAgainst, currenciesIn, seriesFor } from '#shared/rates/crosses';
import { findingsTable, overviewOf, seriesTable } from '#shared/rates/overview';
import { quotesAsCsv } from '#shared/rates/quotes-csv';
import { inWindow } from '#shared/rates/returns';
import type { RateSeries } from '#shared/rates/series';
import { addDataFlags, loadData, type DataFlags } from '../data';
import { addCommonFlags, listArgument, type CommonFlags } from '../flags';
import { printOutput } from '../output';
import { withSession } from '../session';

const selectionFields = z.object({
  base: currencyField.optional(),
  currency: z.array(currencyField).optional(),
  from: isoDateField.optional(),
  to: isoDateField.optional(),
});
type Selection = z.infer<typeof selectionFields>;

function choosePairs(series: RateSeries[], { base, currency }: Selection): RateSeries[] {
  if (base)
    return (currency?.toSorted() ?? currenciesAgainst({ series }, base)).map((each) =>
      seriesFor({ series }, base, each),
    );
  const unknown = currency?.find((code) => !currenciesIn({ series }).includes(code));
  if (unknown) throw new InputError(`--currency: the data has no rates for ${unknown}.`);
  return series.filter(
    (pair) => !currency || currency.includes(pair.currency) || currency.includes(pair.base),
  );
}

function select(series: RateSeries[], selection: Selection): RateSeries[] {
  const cut = choosePairs(series, selection).map((pair) => inWindow(pair, selection));
  if (cut.some(({ days }) => days.length > 0)) return cut.filter(({ days }) => days.length > 0);
  const [first, last] = [
    Math.min(...series.map(({ days }) => days[0])),
    Math.max(...series.map(({ days }) => days[days.length - 1])),
  ];
  throw new InputError(
    `No quote lies between --from and --to. The data runs from ${toIso(first)} to ${toIso(last)}.`,
  );
}

async function printCsv(series: RateSeries[]): Promise<void> {
  for (const piece of quotesAsCsv(series)) {
    if (process.stdout.destroyed) return;
    // A closed pipe rejects the wait, and is no failure.
    if (!process.stdout.write(piece)) await once(process.stdout, 'drain').catch(() => undefined);
  }
}

export function register(program: Command): void {
  const command = program
    .command('rates')
    .description('show what a file of rates holds, and what is suspect in it')
    .argument('[files...]', 'files of rates (default: the workspace, or the bundled sample)')
    .option('--base <code>', 'give every rate per one of this currency (default: as quoted)')
    .option('--currency <codes>', 'only these currencies, such as USD,GBP', listArgument)
    .option('--from <date>', 'the first date, such as 1999-01-04')
    .option('--to <date>', 'the last date');
  addCommonFlags(addDataFlags(command)).action((files: string[], flags: CommonFlags & DataFlags) =>
    withSession(flags, async (session) => {
      const selection = parseInput(selectionFields, flags);
      const paths = [...files, ...(flags.data ?? [])];
      const { source, snapshot } = await loadData(session, {
        ...flags,
        data: paths.length > 0 ? paths : undefined,
      });
      const chosen = select(applyAdjustments(snapshot.series, snapshot.adjustments), selection);
      if (flags.format === 'csv') return printCsv(chosen);
      const series = chosen.map(overviewOf);
      const findings = findingsTable(series);
      printOutput(flags, {
        json: { series, adjustments: snapshot.adjustments, source },
        records: [],
        sections: [
          {
            id: 'rates',
            title: source.name,
            blocks: [seriesTable(series), ...(findings.rows.length > 0 ? [findings] : [])],
          },
        ],
      });
    }),
  );
}
