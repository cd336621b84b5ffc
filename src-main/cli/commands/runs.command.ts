import type { Command } from 'commander';
import { runsTable } from '#shared/report/run-tables';
import { listRuns } from '../../store/runs';
import { addCommonFlags, type CommonFlags } from '../flags';
import { printOutput } from '../output';
import { withWorkspace } from '../session';

export function register(program: Command): void {
  addCommonFlags(program.command('runs').description('list the stored runs, newest first'), {
    needsWorkspace: true,
  })
    .option('--kind <kind>', 'only runs of one analysis, such as stress')
    .action((flags: CommonFlags & { kind?: string }) =>
      withWorkspace(flags, ({ db }) => {
        const runs = listRuns(db, flags.kind);
        printOutput(flags, {
          json: { runs },
          records: runs,
          sections: [{ id: 'runs', title: 'Runs', blocks: [runsTable(runs)] }],
        });
      }),
    );
}
