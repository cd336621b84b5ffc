import type { Command } from 'commander';
import { columnsOf, table } from '#shared/document/blocks';
import { nameField, parseInput } from '#shared/fields';
import { studyNamed, studySummaries } from '../../services/studies/open';
import { addRun, pinPart } from '../../services/studies/parts';
import { shareStudy } from '../../services/studies/publish';
import { addCommonFlags, countArgument, type CommonFlags } from '../flags';
import { printOutput } from '../output';
import { withWorkspace } from '../session';
import type { Db } from '../../store/workspace';
import { LOCK_FLAG, lockOf } from '../passphrase';

function printStudies(flags: CommonFlags, db: Db, only?: number): void {
  const summaries = studySummaries(db).filter(({ id }) => id === (only ?? id));
  const studies = summaries.map(({ name, status, hasNewerData, parts }) => ({
    name,
    status,
    hasNewerData,
    parts: parts.map((part) => ({ ...part, run: part.run.id })),
  }));
  const listing = table('studies', {
    title: 'Studies',
    columns: columnsOf({ study: 'Study', status: 'Status', newerData: 'Newer data', parts: 'Parts' }),
    rows: studies.map(({ name, status, hasNewerData, parts }) => [
      name,
      status,
      hasNewerData ? 'yes' : 'no',
      parts.map(({ key, run, pinned }) => `${key} (run ${run}${pinned ? ', pinned' : ''})`).join(', '),
    ]),
  });
  printOutput(flags, {
    json: { studies },
    records: studies,
    sections: [{ id: 'studies', title: 'Studies', blocks: [listing] }],
  });
}

export function register(program: Command): void {
  const study = program.command('study').description('list, build and export the studies of a workspace');
  const command = (usage: string, description: string): Command =>
    addCommonFlags(study.command(usage).description(description), { needsWorkspace: true });

  command('list', 'list the studies').action((flags: CommonFlags) =>
    withWorkspace(flags, ({ db }) => printStudies(flags, db)),
  );

  command('add <name>', 'add a stored run to a study, which is created if need be')
    .requiredOption('--run <id>', 'the run to add', countArgument)
    .option('--replace <part>', 'the part that it replaces, such as stress-1')
    .action((name: string, flags: CommonFlags & { run: number; replace?: string }) =>
      withWorkspace(flags, async (services) => {
        const id = await addRun(services, parseInput(nameField, name), flags.run, flags.replace);
        printStudies(flags, services.db, id);
      }),
    );

  command('pin <name> <part>', 'keep a part as it is when the study is rolled forward')
    .option('--off', 'let it roll forward again')
    .action((name: string, part: string, flags: CommonFlags & { off?: boolean }) =>
      withWorkspace(flags, (services) => {
        const id = studyNamed(services.db, name);
        pinPart(services, id, part, !flags.off);
        printStudies(flags, services.db, id);
      }),
    );

  command('export <name>', 'write a study, with its runs, data and issued reports, as a workspace of its own')
    .requiredOption('--out <file>', 'the .tailmark file to write')
    .option(...LOCK_FLAG)
    .action((name: string, flags: CommonFlags & { out: string; lock?: boolean }) =>
      withWorkspace(flags, async ({ db }) => {
        await shareStudy(db, studyNamed(db, name), flags.out, await lockOf(flags));
        console.error(`Wrote ${flags.out}.`);
      }),
    );
}
