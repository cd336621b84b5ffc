import type { Command } from 'commander';
import type { Review } from '#shared/report/review';
import { writeWholeFile } from '../../export/write-file';
import { decisionText, receiveDecision } from '../../services/approval/decision-file';
import { checkNoFileAt } from '../../services/approval/identity-files';
import { examineReview } from '../../services/approval/review';
import { exportReview, readReviewFile } from '../../services/approval/review-file';
import { isLocked } from '../../signing/age';
import { addCommonFlags, countArgument, type CommonFlags } from '../flags';
import { addDecisions, printStanding } from '../grid/approval';
import { printOutput } from '../output';
import { askFilePassphrase, LOCK_FLAG, lockOf } from '../passphrase';
import { fileAt } from '../reading';
import { withSession, withWorkspace } from '../session';
import { IDENTITY_FLAG, signerAt } from '../signer';

async function reviewAt(path: string, flags: CommonFlags): Promise<Review> {
  const file = await fileAt(path);
  const content = await readReviewFile(
    file,
    isLocked(file.bytes) ? await askFilePassphrase(path) : undefined,
  );
  const review = await withSession(flags, (session) => examineReview(session, content));
  const { submission, faults, sections } = review;
  printOutput(flags, {
    json: { recomputes: faults.length === 0, faults, submission },
    records: [{ id: submission.grid, hash: submission.hash, recomputes: faults.length === 0 }],
    sections: sections.filter(({ optional, workbookOnly }) => !optional && !workbookOnly),
  });
  return review;
}

export function register(program: Command): void {
  const review = program.command('review').description('have a grid approved on another computer');

  addCommonFlags(
    review.command('export').description('write a submitted grid, with all that recomputes it'),
    { needsWorkspace: true },
  )
    .argument('<id>', 'the grid', countArgument)
    .requiredOption('--out <file>', 'the review file to write')
    .option(...LOCK_FLAG)
    .action((id: number, flags: CommonFlags & { out: string; lock?: boolean }) =>
      withWorkspace(flags, async (services) => {
        checkNoFileAt(flags.out);
        await exportReview(services, id, flags.out, await lockOf(flags));
        console.error(`Wrote ${flags.out}.`);
      }),
    );

  addCommonFlags(
    review.command('show <file>').description('recompute a review file; exit 0 only if it matches'),
  ).action(async (path: string, flags: CommonFlags) => {
    if ((await reviewAt(path, flags)).faults.length > 0) process.exitCode = 1;
  });

  addDecisions<string, { out: string }>(
    (name, description) =>
      addCommonFlags(review.command(`${name} <file>`).description(description))
        .requiredOption(...IDENTITY_FLAG)
        .requiredOption('--out <file>', 'the decision to write, for the preparer'),
    async (path, flags, decision) => {
      checkNoFileAt(flags.out);
      const examined = await reviewAt(path, flags);
      await writeWholeFile(flags.out, decisionText(examined, await signerAt(flags.identity), decision));
      console.error(`Wrote ${flags.out}.`);
    },
  );

  addCommonFlags(review.command('receive <file>').description('record the decision that came back'), {
    needsWorkspace: true,
  }).action((path: string, flags: CommonFlags) =>
    withWorkspace(flags, async ({ db }) => printStanding(flags, receiveDecision(db, await fileAt(path)))),
  );
}
