import { Option, type Command } from 'commander';
import { monitorOptions, type MonitorOptions } from '#shared/analyses/monitor/options';
import type { MonitorResult } from '#shared/analyses/monitor/result';
import { parseInput } from '#shared/fields';
import { LIGHTS } from '#shared/grid/monitor';
import { monitorSheet } from '#shared/report/quarter/monitor-sheet';
import { PAPERS, type Paper } from '#shared/report/report-document';
import { writeWholeFile } from '../../export/write-file';
import { bookBrief } from '../../services/book/brief';
import { monitorOptionsOf, redsOf } from '../../services/monitor/watch';
import { policyFor } from '../../store/policies';
import { addDataFlags, loadData, type DataFlags } from '../data';
import { addCommonFlags, type CommonFlags } from '../flags';
import { gridNamed } from '../grid-argument';
import { addOptionFlags, givenOptions } from '../option-flags';
import { formatOf } from '../out-file';
import { printRun, printWarnings } from '../output';
import { runAnalysis, withSession } from '../session';

interface Flags extends CommonFlags, DataFlags {
  grid?: string;
  base?: string;
  failOn?: 'amber' | 'red';
  out?: string;
  paper: Paper;
}

const LIGHT_IS_ON = 3;
const watchField = monitorOptions.pick({ rating: true, since: true, to: true }).partial();

export function register(program: Command): void {
  const command = program
    .command('monitor')
    .description('how much of each approved stress the market has used')
    .option('--grid <grid>', 'a grid’s id, or a file (default: the approved one)')
    .option('--base <code>', 'whose approved grid, where no grid is named')
    .addOption(
      new Option('--fail-on <light>', 'exit with 3 at this light, or a worse one').choices(['amber', 'red']),
    )
    .option('--out <file>', 'also print it, as a .pdf of one page')
    .addOption(new Option('--paper <size>', 'the paper size').choices(PAPERS).default('A4'));
  addCommonFlags(addDataFlags(addOptionFlags(command, watchField.shape))).action((flags: Flags) =>
    withSession(flags, async (session) => {
      const { db } = session;
      if (flags.out !== undefined) formatOf(flags.out, ['pdf']);
      const record = await gridNamed(session, flags.grid, { base: flags.base });
      const options = monitorOptionsOf(
        db,
        record,
        parseInput(watchField, givenOptions(flags, watchField.shape)),
      );
      const dataset =
        flags.dataset ?? (db && !flags.data ? policyFor(db, record.base)?.policy.dataset : undefined);
      const run = await runAnalysis<MonitorOptions, MonitorResult>(session, 'monitor', options, [
        await loadData(session, { ...flags, dataset }),
      ]);
      const { moves, warnings } = run.result;
      if (flags.out !== undefined) {
        const isStored = db && !flags.data && /^\d*$/.test(flags.grid ?? '');
        const services = isStored && { ...session, db };
        const [reds, book] = services
          ? [await redsOf(services, record.base), await bookBrief(services, Number(record.id))]
          : [[], null];
        await writeWholeFile(flags.out, await session.printPdf(monitorSheet(run, reds, book, flags.paper)));
        console.error(`Wrote ${flags.out}.`);
      }
      printWarnings(warnings);
      printRun(flags, run, { records: moves });
      const { failOn } = flags;
      if (failOn && moves.some(({ status }) => LIGHTS.indexOf(status) <= LIGHTS.indexOf(failOn)))
        process.exitCode = LIGHT_IS_ON;
    }),
  );
}
