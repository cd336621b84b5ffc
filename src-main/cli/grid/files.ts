import { basename } from 'node:path';
import type { Command } from 'commander';
import { nameField, parseInput } from '#shared/fields';
import { gridReading, PUBLISH_FORMATS } from '#shared/grid/published';
import { gridName } from '#shared/grid/record';
import { importGrid, publishGrid, readGridFile } from '../../services/grids/files';
import { addCommonFlags, type CommonFlags } from '../flags';
import { gridNamed } from '../grid-argument';
import { addOptionFlags, givenOptions } from '../option-flags';
import { formatOf } from '../out-file';
import { printOutput } from '../output';
import { fileAt, tell } from '../reading';
import { withSession, withWorkspace } from '../session';
import { printGrid } from './build';
import { InputError } from '#shared/errors';
import { listed } from '#shared/document/format';
import { statusText } from '#shared/grid/present/standing';

export function registerFiles(grid: Command): void {
  addCommonFlags(
    grid
      .command('publish [grid]')
      .description('write a grid as the file that spreadsheets look factors up in'),
  )
    .requiredOption('--out <file>', 'the .xlsx or .csv file to write')
    .option('--base <code>', 'whose approved grid, where no grid is named')
    .action((name: string | undefined, flags: CommonFlags & { out: string; base?: string }) =>
      withSession(flags, async (session) => {
        const format = formatOf(flags.out, PUBLISH_FORMATS);
        const named = await gridNamed(session, name, { base: flags.base });
        // Only the workspace that holds an approval can publish it.
        const record =
          name !== undefined && !/^\d+$/.test(name)
            ? { ...named, status: 'draft' as const, effective: null }
            : named;
        const written = await publishGrid(session, record, format, flags.out);
        console.error(`Wrote ${listed(written)}: ${gridName(record)}, ${statusText(record)}.`);
        const json = { out: flags.out, id: record.id, status: record.status, hash: record.hash };
        printOutput(flags, { json, records: [json], sections: [] });
      }),
    );

  const importing = grid
    .command('import <file>')
    .description('store a table as a grid: last year’s, or an agency’s as a benchmark');
  addCommonFlags(addOptionFlags(importing, gridReading.shape), { needsWorkspace: true })
    .option('--name <name>', 'what to call it (default: the file’s name)')
    .action((file: string, flags: CommonFlags & { name?: string }) =>
      withWorkspace(flags, async (services) => {
        const reading = parseInput(gridReading, givenOptions(flags, gridReading.shape));
        const read = await readGridFile(services, await fileAt(file), reading).catch((error: unknown) => {
          const unsaid = error instanceof InputError && error.field && !(error.field in flags);
          throw unsaid ? new InputError(`${error.message} Settle it with --${error.field}.`) : error;
        });
        tell(file, read.notes);
        const record = await importGrid(services, read, parseInput(nameField, flags.name ?? basename(file)));
        console.error(`Stored as grid ${record.id}.`);
        printGrid(flags, record);
      }),
    );
}
