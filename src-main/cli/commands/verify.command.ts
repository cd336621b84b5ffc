import type { Command } from 'commander';
import { verificationBlocks } from '#shared/report/verification';
import { verifyRun } from '../../services/verify';
import { addCommonFlags, countArgument, type CommonFlags } from '../flags';
import { printOutput } from '../output';
import { withWorkspace } from '../session';

export function register(program: Command): void {
  addCommonFlags(
    program
      .command('verify')
      .description('recompute a stored run; exit 0 only if it matches, named corrections apart'),
    {
      needsWorkspace: true,
    },
  )
    .argument('<id>', 'the run, as `tailmark runs` lists it', countArgument)
    .action((id: number, flags: CommonFlags) =>
      withWorkspace(flags, async (services) => {
        const verification = await verifyRun(services, id);
        const sections = [
          { id: 'verification', title: 'Verification', blocks: verificationBlocks(verification) },
        ];
        printOutput(flags, { json: verification, records: [verification], sections });
        if (!verification.matches) process.exitCode = 1;
      }),
    );
}
