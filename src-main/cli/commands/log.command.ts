import type { Command } from 'commander';
import { logVerdictNotes } from '#shared/signing/log-verdict';
import { verifyLog } from '../../services/approval/verify-log';
import { addCommonFlags, type CommonFlags } from '../flags';
import { printOutput } from '../output';
import { withWorkspace } from '../session';
import { parseInput } from '#shared/fields';
import { logFilterField } from '#shared/report/audit-log';
import { auditTable } from '#shared/report/run-tables';
import { chainedEntries } from '../../services/approval/log-export';

export function register(program: Command): void {
  const log = program.command('log').description('read and verify the audit log');
  addCommonFlags(log.command('list'), { needsWorkspace: true })
    .description('list the entries, oldest first; CSV and JSON have their hashes too')
    .option('--action <action>', 'only one kind, such as approval, team, policy or run')
    .option('--user <name>', 'only those of one of the system’s users')
    .option('--from <date>', 'the first day, in UTC')
    .option('--to <date>', 'the last day')
    .option('--text <words>', 'only those that hold these words')
    .action((flags: CommonFlags) =>
      withWorkspace(flags, ({ db }) => {
        const entries = chainedEntries(db, parseInput(logFilterField, flags));
        const blocks = [auditTable(entries, entries.findLast(({ olderThanChain }) => olderThanChain)?.id)];
        printOutput(flags, {
          json: { entries },
          records: entries,
          sections: [{ id: 'log', title: 'Audit log', blocks }],
        });
      }),
    );

  addCommonFlags(log.command('verify'), { needsWorkspace: true })
    .description('exit 0 only if the chain, its signatures and what they signed all hold')
    .option('--study-file', 'accept that signed entries are withheld, as they are in a study file')
    .action((flags: CommonFlags & { studyFile?: boolean }) =>
      withWorkspace(flags, ({ db }) => {
        const verdict = verifyLog(db);
        const isWhole = verdict.complete || flags.studyFile;
        printOutput(flags, {
          json: verdict,
          records: [verdict],
          sections: [{ id: 'log', title: 'Audit log', blocks: logVerdictNotes(verdict) }],
        });
        if (verdict.holds && !isWhole) console.error('For a study file, add --study-file.');
        if (!verdict.holds || !isWhole) process.exitCode = 1;
      }),
    );
}
