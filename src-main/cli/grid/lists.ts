import type { Command } from 'commander';
import { longDate } from '#shared/dates';
import { column, table } from '#shared/document/blocks';
import { InputError } from '#shared/errors';
import { isoDateField, parseInput } from '#shared/fields';
import { changeBlocks } from '#shared/grid/present/change';
import { gridName, inForceOn } from '#shared/grid/record';
import { compareGrids, type DataOf } from '../../services/grids/compare';
import { loadRateData, rateDataOf } from '../../services/rate-data';
import { listGrids } from '../../store/grids';
import { addDataFlags, loadData, type DataFlags } from '../data';
import { addCommonFlags, type CommonFlags } from '../flags';
import { gridNamed } from '../grid-argument';
import { printOutput } from '../output';
import { withSession, withWorkspace } from '../session';
import { printGrid } from './build';

export function registerLists(grid: Command): void {
  addCommonFlags(grid.command('list').description('list the workspace’s grids, newest first'), {
    needsWorkspace: true,
  })
    .option('--on <date>', 'only the grid that was in force on this date, for each base')
    .action((flags: CommonFlags & { on?: string }) =>
      withWorkspace(flags, ({ db }) => {
        const all = listGrids(db);
        const on = parseInput(isoDateField.optional(), flags.on);
        const grids = all.filter((each) => !on || inForceOn(all, each.base, on) === each);
        const columns = [
          column('id', 'Grid'),
          column('base', 'Base'),
          column('cut-off', 'Cut-off'),
          column('status', 'Status'),
          column('effective', 'Effective'),
          column('hash', 'Hash'),
        ];
        const rows = grids.map((each) => [
          gridName(each),
          each.base,
          each.cutOff,
          each.status,
          each.effective,
          each.hash.slice(0, 16),
        ]);
        const title = on ? `In force on ${longDate(on)}` : 'Grids';
        printOutput(flags, {
          json: { grids },
          records: grids,
          sections: [{ id: 'grids', title, blocks: [table('grids', { title, columns, rows })] }],
        });
      }),
    );

  addCommonFlags(grid.command('show [grid]').description('print a grid, with its checks'))
    .option('--base <code>', 'whose approved grid, where no grid is named')
    .action((name: string | undefined, flags: CommonFlags & { base?: string }) =>
      withSession(flags, async (session) =>
        printGrid(flags, await gridNamed(session, name, { base: flags.base })),
      ),
    );

  const compare = grid
    .command('compare <before> <after>')
    .description('the cells that differ between two grids, and why');
  addCommonFlags(addDataFlags(compare)).action((one: string, other: string, flags: CommonFlags & DataFlags) =>
    withSession(
      flags,
      async (session) => {
        const [before, after] = [await gridNamed(session, one), await gridNamed(session, other)];
        const given = flags.data && (await loadData(session, flags));
        const dataOf: DataOf = ({ sources }) => {
          if (given && sources.length === 1 && sources[0].hash === given.source.hash)
            return [rateDataOf(given.source, given.snapshot)];
          try {
            const { db } = session;
            return db && sources.map((source) => loadRateData(db, source));
          } catch (error) {
            // A grid from a file may rest on rates that this workspace never had.
            if (error instanceof InputError) return null;
            throw error;
          }
        };
        const change = await compareGrids(session, before, after, dataOf);
        const title = `From ${gridName(before)} to ${gridName(after)}`;
        printOutput(flags, {
          json: change,
          records: change.changes,
          sections: [{ id: 'changes', title, blocks: changeBlocks(change) }],
        });
      },
      { createWorkspace: false },
    ),
  );
}
