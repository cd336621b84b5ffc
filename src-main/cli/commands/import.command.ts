import { existsSync } from 'node:fs';
import { Option, type Command } from 'commander';
import type { Block } from '#shared/document/blocks';
import { nameField, parseInput } from '#shared/fields';
import { changeTables } from '#shared/import/change-tables';
import { totalOf, type ImportOutcome } from '#shared/import/preview';
import { findingsTable, seriesTable } from '#shared/rates/overview';
import type { ImportPlan } from '../../import/updating/plan-import.task';
import { commitImport, planImport } from '../../services/import';
import { spliceAdvice } from '../advice';
import { datasetNamed } from '../data';
import { addCommonFlags, type CommonFlags } from '../flags';
import { printOutput } from '../output';
import {
  addReadingFlags,
  fileAt,
  readingOptionsOf,
  reportReading,
  tell,
  type ReadingFlags,
} from '../reading';
import { withSession, withWorkspace } from '../session';
import { picked } from '../records';
import type { Services } from '../../services/context';
import { Overtaken, takingTurns } from '../../services/turns';
import { listDatasets } from '../../store/datasets';
import { inTransaction, type Db } from '../../store/workspace';

type Flags = CommonFlags & ReadingFlags & { workspace: string; dataset?: string; new?: boolean };

function versionsIn(db: Db | null): string {
  return JSON.stringify(db ? listDatasets(db).map(({ source }) => source) : []);
}

/** A workspace that does not exist is not made yet, so that a file that cannot be read leaves nothing behind. */
function plan(path: string, flags: Flags): Promise<{ planned: ImportPlan; seen: string }> {
  const workspace = existsSync(flags.workspace) ? flags.workspace : undefined;
  return withSession(
    { ...flags, workspace },
    async ({ db, pool }) => {
      const file = await fileAt(path);
      const seen = versionsIn(db);
      const named = db && flags.dataset !== undefined ? datasetNamed(db, flags.dataset)?.id : undefined;
      const into = flags.new || flags.dataset !== undefined ? (named ?? null) : undefined;
      const options = readingOptionsOf(flags);
      return { planned: await planImport({ db, pool }, { ...file, options, remember: true, into }), seen };
    },
    { createWorkspace: true },
  );
}

async function importFile(path: string, flags: Flags, round: number): Promise<void> {
  const name = flags.dataset === undefined ? undefined : parseInput(nameField, flags.dataset);
  const { planned, seen } = await plan(path, { ...flags, dataset: name });
  const { fileName, preview } = planned;
  if (round === 1) reportReading(fileName, preview, flags);
  if (round === 1 && preview.rememberedFrom)
    tell(fileName, [`Read with the answers that were given for ${preview.rememberedFrom}.`]);
  if (round === 1 && preview.splice && preview.into)
    tell(fileName, [spliceAdvice(preview.splice, preview.into.name)]);
  const commit = ({ db }: Services): ImportOutcome =>
    inTransaction(db, () => {
      if (versionsIn(db) !== seen) throw new Overtaken('The workspace');
      return commitImport(db, planned, name);
    });
  const outcome = await withWorkspace(flags, commit, { createWorkspace: true });

  const { changes, skipped, warnings } = preview;
  const series = preview.series.map((each) => ({ ...each, outline: undefined }));
  const tables = outcome.status === 'created' ? [seriesTable(series)] : changeTables(changes);
  const blocks: Block[] = [
    { type: 'note', text: outcome.summary },
    ...[...tables, findingsTable(series)].filter(
      ({ rows }) => rows.length > 0 && outcome.status !== 'unchanged',
    ),
  ];
  printOutput(flags, {
    json: {
      dataset: { id: outcome.id, name: outcome.name, version: outcome.version },
      status: outcome.status,
      added: totalOf(changes, 'added'),
      revised: totalOf(changes, 'revised'),
      changes,
      series,
      skipped,
      warnings,
    },
    records: changes.map((change) => picked(change, 'base', 'currency', 'added', 'revised', 'unchanged')),
    sections: [{ id: 'import', title: outcome.name, blocks }],
  });
}

export function register(program: Command): void {
  const command = program
    .command('import')
    .description('store a file of rates in a workspace, as a new version of the dataset that it continues')
    .argument('<file>', 'a file of rates')
    .option('--dataset <name>', 'the dataset to extend, or to create under this name')
    .addOption(
      new Option('--new', 'make a new dataset, even if the file continues one').conflicts('dataset'),
    );
  addCommonFlags(addReadingFlags(command), { needsWorkspace: true }).action((path: string, flags: Flags) =>
    takingTurns((round) => importFile(path, flags, round)),
  );
}
