import type { Command } from 'commander';
import { InputError } from '#shared/errors';
import { parseInput, reasonField } from '#shared/fields';
import { parsePolicy } from '#shared/grid/policy';
import { methodName } from '#shared/factors/methods/registry';
import { historyBlocks, policyBlocks } from '#shared/grid/present/policy';
import { changePolicy } from '../../services/grids/policy';
import { listPolicies, policyHistory, policyInUse } from '../../store/policies';
import type { Db } from '../../store/workspace';
import { readDefinition } from '../definition-file';
import { addCommonFlags, type CommonFlags } from '../flags';
import { printOutput } from '../output';
import { withWorkspace } from '../session';

type Flags = CommonFlags & { base?: string; reason?: string };

function baseOf(db: Db, { base }: Flags): string {
  const bases = listPolicies(db).map(({ policy }) => policy.base);
  if (!base && bases.length > 1)
    throw new InputError(`The workspace has policies for ${bases.join(', ')}. Choose one with --base.`);
  return base?.toUpperCase() ?? bases[0] ?? 'EUR';
}

function printPolicy(flags: Flags, db: Db, base: string): void {
  const [stored] = policyHistory(db, base);
  const policy = policyInUse(db, base);
  const title = stored
    ? `Policy for ${base}, version ${stored.version}`
    : `The defaults for ${base}: no policy is stored`;
  printOutput(flags, {
    json: { ...stored, policy },
    records: policy.rules,
    sections: [{ id: 'policy', title, blocks: policyBlocks(policy, methodName) }],
  });
}

export function register(program: Command): void {
  const policy = program
    .command('policy')
    .description('show and change the standing methodology that grids are built from');
  const command = (usage: string, description: string): Command =>
    addCommonFlags(policy.command(usage).description(description), { needsWorkspace: true });
  const BASE = ['--base <code>', 'whose policy, where the workspace has several'] as const;

  command('show', 'print the policy; its JSON can be edited and saved')
    .option(...BASE)
    .action((flags: Flags) => withWorkspace(flags, ({ db }) => printPolicy(flags, db, baseOf(db, flags))));

  command('save <file>', 'store a policy file as the next version for its base')
    .requiredOption('--reason <text>', 'why it changes')
    .action((file: string, flags: Flags) =>
      withWorkspace(flags, async (services) => {
        const saved = changePolicy(
          services,
          await readDefinition(file, parsePolicy),
          parseInput(reasonField, flags.reason),
        );
        printPolicy(flags, services.db, saved.policy.base);
      }),
    );

  command('history', 'list every version, with what changed and why')
    .option(...BASE)
    .action((flags: Flags) =>
      withWorkspace(flags, ({ db }) => {
        const versions = policyHistory(db, baseOf(db, flags));
        const records = versions.map(({ version, savedAt, user, reason }) => ({
          version,
          savedAt,
          user,
          reason,
        }));
        printOutput(flags, {
          json: { versions },
          records,
          sections: [
            { id: 'history', title: 'Versions of the policy', blocks: historyBlocks(versions, methodName) },
          ],
        });
      }),
    );
}
