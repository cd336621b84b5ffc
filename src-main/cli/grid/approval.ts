import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { listed } from '#shared/document/format';
import { WARNING_KINDS } from '#shared/document/warnings/kinds';
import { InputError } from '#shared/errors';
import { parseInput, reasonField } from '#shared/fields';
import { decisionField, type Decision } from '#shared/grid/approval';
import { BLOCKING_CODES } from '#shared/grid/checks';
import { fileCheckBlocks } from '#shared/grid/file-check';
import { approvalBlocks } from '#shared/grid/present/approval';
import { standingText } from '#shared/grid/present/standing';
import { signaturesBeside } from '#shared/grid/published';
import type { GridRecord } from '#shared/grid/record';
import { decideGrid, submitGrid } from '../../services/approval/acts';
import { checkPublished } from '../../services/approval/check-file';
import { readText } from '../../services/approval/identity-files';
import { addCommonFlags, countArgument, listArgument, repeated, type CommonFlags } from '../flags';
import { printOutput } from '../output';
import { fileAt } from '../reading';
import { withSession, withWorkspace } from '../session';
import { IDENTITY_FLAG, parseFingerprint, signerAt } from '../signer';

type Signing = CommonFlags & { identity: string };

export function printStanding(flags: CommonFlags, record: GridRecord): void {
  const { id, base, status, effective, oneSignature = false, hash, acts } = record;
  const standing = { id, base, status, effective, oneSignature, hash };
  printOutput(flags, {
    json: { ...standing, acts },
    records: [standing],
    sections: [{ id: 'approval', title: standingText(record), blocks: approvalBlocks(acts) }],
  });
}

function reasonsIn(waivers: readonly string[]): Record<string, string> {
  const reasons: Record<string, string> = {};
  for (const waiver of waivers) {
    const [code, ...rest] = waiver.split('=');
    if (!Object.hasOwn(WARNING_KINDS, code))
      throw new InputError(
        `--waive: "${code}" is not a check. Those that block are ${listed(BLOCKING_CODES)}.`,
      );
    if (rest.join('').trim() === '')
      throw new InputError(`--waive: give a reason, as in ${code}="why it can stand".`);
    reasons[code] = parseInput(reasonField, [reasons[code], rest.join('=')].filter(Boolean).join('; '));
  }
  return reasons;
}

/** Adds `approve` and `reject`, which take the same flags in a workspace and on a review file. */
export function addDecisions<Subject, Flags>(
  command: (name: string, description: string) => Command,
  decide: (subject: Subject, flags: Signing & Flags, decision: Decision) => Promise<void>,
): void {
  const approve = command('approve', 'approve a grid that somebody else submitted')
    .requiredOption('--effective <date>', 'the date from which it is in force')
    .option('--reference <text>', 'the committee’s reference');
  const reject = command('reject', 'reject a grid that somebody else submitted').requiredOption(
    '--reason <text>',
    'why',
  );
  for (const each of [approve, reject])
    each.action((subject: Subject, flags: Signing & Flags) =>
      decide(subject, flags, parseInput(decisionField, { ...flags, act: each.name() })),
    );
}

export function registerApproval(grid: Command): void {
  const act = (name: string, description: string): Command =>
    addCommonFlags(grid.command(name).description(description), { needsWorkspace: true })
      .argument('<id>', 'the grid, as `tailmark grid list` numbers it', countArgument)
      .requiredOption(...IDENTITY_FLAG);

  act('submit', 'sign a draft as its preparer')
    .option('--waive <code=reason>', 'waive the blocking checks of one code; repeat for more', repeated)
    .action((id: number, flags: Signing & { waive?: string[] }) =>
      withWorkspace(flags, async ({ db }) => {
        const reasons = reasonsIn(flags.waive ?? []);
        const record = submitGrid(db, id, await signerAt(flags.identity), reasons);
        for (const code of Object.keys(reasons).filter((each) => !record.waived.includes(each)))
          console.error(`No check ${code} blocks this grid, so that waiver was left out.`);
        printStanding(flags, record);
      }),
    );

  addDecisions(act, (id: number, flags, decision) =>
    withWorkspace(flags, async ({ db }) =>
      printStanding(flags, decideGrid(db, id, await signerAt(flags.identity), decision)),
    ),
  );

  addCommonFlags(
    grid.command('check <file>').description('exit 0 only if a published file is approved and unaltered'),
  )
    .option('--trust <fingerprints>', 'the keys that may have signed, with commas between them', listArgument)
    .option('--signatures <file>', 'a CSV file’s signatures (default: FILE.signatures.txt)')
    .action((file: string, flags: CommonFlags & { trust?: string[]; signatures?: string }) =>
      withSession(flags, async (session) => {
        const path = flags.signatures ?? [signaturesBeside(file)].find(existsSync);
        const check = await checkPublished(session, await fileAt(file), {
          beside: path && (await readText(path)),
          trust: flags.trust?.map(parseFingerprint),
        });
        const { holds, trusted, faults } = check;
        printOutput(flags, {
          json: check,
          records: [{ holds, trusted, faults }],
          sections: [{ id: 'check', title: file, blocks: fileCheckBlocks(check) }],
        });
        if (!holds) process.exitCode = 1;
      }),
    );
}
