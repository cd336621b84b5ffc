import type { Command } from 'commander';
import { logVerdictNotes } from '#shared/signing/log-verdict';
import { verifyLog } from '../../services/approval/verify-log';
import { addCommonFlags, type CommonFlags } from '../flags';
import { printOutput } from '../output';
import { withWorkspace } from '../session';

export function register(program: Command): void {
  const log = program.command('log').description('read and verify the audit log');
  addCommonFlags(log.command('verify'), { needsWorkspace: true })
    .description('exit 0 only if the chain, its signatures and what they signed all hold')
    .action((flags: CommonFlags) =>
      withWorkspace(flags, ({ db }) => {
        const verdict = verifyLog(db);
        printOutput(flags, {
          json: verdict,
          records: [verdict],
          sections: [{ id: 'log', title: 'Audit log', blocks: logVerdictNotes(verdict) }],
        });
        if (!verdict.holds) process.exitCode = 1;
      }),
    );
}
