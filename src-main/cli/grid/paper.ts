import type { Command } from 'commander';
import { parseInput } from '#shared/fields';
import { paperOptions } from '#shared/report/quarter/paper-facts';
import { writeWholeFile } from '../../export/write-file';
import { looseGridPaper, storedGridPaper } from '../../services/grids/paper';
import { addCommonFlags, type CommonFlags } from '../flags';
import { gridNamed } from '../grid-argument';
import { addOptionFlags, givenOptions } from '../option-flags';
import { formatOf } from '../out-file';
import { printOutput } from '../output';
import { withSession } from '../session';

export function registerPaper(grid: Command): void {
  const command = grid
    .command('paper [grid]')
    .description('write the committee paper')
    .requiredOption('--out <file>', 'the .pdf file to write')
    .option('--base <code>', 'whose approved grid, where no grid is named');
  addCommonFlags(addOptionFlags(command, paperOptions.shape)).action(
    (name: string | undefined, flags: CommonFlags & { out: string; base?: string }) =>
      withSession(flags, async (session) => {
        formatOf(flags.out, ['pdf']);
        const options = parseInput(paperOptions, givenOptions(flags, paperOptions.shape));
        const record = await gridNamed(session, name, { base: flags.base });
        const { db } = session;
        // A file's claim to be approved is not this workspace's to repeat.
        const bytes = await (db && /^\d*$/.test(name ?? '')
          ? storedGridPaper({ ...session, db }, Number(record.id), options)
          : looseGridPaper(
              session,
              { ...record, id: null, status: 'draft', effective: null, waived: [], acts: [] },
              options,
            ));
        await writeWholeFile(flags.out, bytes);
        console.error(`Wrote ${flags.out}.`);
        const json = { out: flags.out, bytes: bytes.length, id: record.id, hash: record.hash };
        printOutput(flags, { json, records: [json], sections: [] });
      }),
  );
}
