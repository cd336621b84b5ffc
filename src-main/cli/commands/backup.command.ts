import type { Command } from 'commander';
import { backUpWorkspace, restoreWorkspace } from '../../services/backups';
import { isLockedFile } from '../../signing/age';
import { addCommonFlags, type CommonFlags } from '../flags';
import { askFilePassphrase, LOCK_FLAG, lockOf } from '../passphrase';
import { withWorkspace } from '../session';

export function register(program: Command): void {
  addCommonFlags(program.command('backup').description('copy a workspace, even while it is in use'), {
    needsWorkspace: true,
  })
    .requiredOption('--out <file>', 'the backup to write')
    .option(...LOCK_FLAG)
    .action((flags: CommonFlags & { out: string; lock?: boolean }) =>
      withWorkspace(flags, async ({ db }) => {
        await backUpWorkspace(db, flags.out, await lockOf(flags));
        console.error(`Wrote ${flags.out}.`);
      }),
    );

  program
    .command('restore <file>')
    .description('make a new workspace from a backup or a study file, locked or not')
    .requiredOption('--out <file>', 'the workspace to make')
    .action(async (file: string, { out }: { out: string }) => {
      await restoreWorkspace(
        file,
        out,
        (await isLockedFile(file)) ? await askFilePassphrase(file) : undefined,
      );
      console.error(`Wrote ${out}.`);
    });
}
