import { basename } from 'node:path';
import { Argument, type Command } from 'commander';
import { InputError } from '#shared/errors';
import { parseInput, reasonField } from '#shared/fields';
import { teamEventBlocks, teamTable } from '#shared/signing/present';
import { activeMembers, type Team } from '#shared/signing/team';
import { readText } from '../../services/approval/identity-files';
import { readIdentity } from '../../signing/keys';
import { enrol, loadTeam, retire, switchSecondSignature, teamEvents } from '../../store/team';
import type { Db } from '../../store/workspace';
import { addCommonFlags, type CommonFlags } from '../flags';
import { printOutput } from '../output';
import { withWorkspace } from '../session';
import { parseFingerprint } from '../signer';

type Reasoned = CommonFlags & { reason: string };

const REASON = ['--reason <text>', 'why: it is logged, and printed in the next paper'] as const;

function changeTeam(flags: CommonFlags, change?: (db: Db) => void, createWorkspace = false): Promise<void> {
  return withWorkspace(
    flags,
    ({ db }) => {
      change?.(db);
      const [team, events] = [loadTeam(db), teamEvents(db)];
      printOutput(flags, {
        json: { ...team, events },
        records: team.members.map(({ name, fingerprint, enrolledAt, retired }) => ({
          name,
          fingerprint,
          enrolledAt,
          retiredAt: retired?.at,
        })),
        sections: [
          {
            id: 'team',
            title: 'Team',
            blocks: [teamTable(team), ...(change ? [] : teamEventBlocks(events))],
          },
        ],
      });
    },
    { createWorkspace },
  );
}

function keyNamed(team: Team, who: string): string {
  const named = activeMembers(team).filter(({ name }) => name.toLowerCase() === who.trim().toLowerCase());
  if (named.length > 1) throw new InputError(`${who} has several keys. Give the fingerprint of one.`);
  if (named.length === 0 && !/^[\da-f\s:-]{32,}$/i.test(who))
    throw new InputError(`Nobody in the team is called "${who}".`);
  return named.at(0)?.fingerprint ?? parseFingerprint(who);
}

export function register(program: Command): void {
  const team = program.command('team').description('the people whose signatures a workspace accepts');
  const command = (name: string, description: string): Command =>
    addCommonFlags(team.command(name).description(description), { needsWorkspace: true });

  command('list', 'list the keys, and every change to the team').action((flags: CommonFlags) =>
    changeTeam(flags),
  );

  command('add <file>', 'enrol a person from their FILE.pub').action(
    async (file: string, flags: CommonFlags) => {
      const identity = readIdentity(await readText(file), basename(file));
      const add = (db: Db): void =>
        console.error(
          enrol(db, identity)
            ? `Enrolled ${identity.name} in ${flags.workspace}.`
            : 'That key is enrolled already.',
        );
      await changeTeam(flags, add, true);
    },
  );

  command('retire <who>', 'retire a key, by name or fingerprint; its earlier signatures stay valid')
    .requiredOption(...REASON)
    .action((who: string, flags: Reasoned) =>
      changeTeam(flags, (db) =>
        retire(db, keyNamed(loadTeam(db), who), parseInput(reasonField, flags.reason)),
      ),
    );

  command('second-signature', 'let a team of one approve its own grids, or end that')
    .addArgument(new Argument('<state>').choices(['on', 'off']))
    .requiredOption(...REASON)
    .action((state: string, flags: Reasoned) =>
      changeTeam(flags, (db) =>
        switchSecondSignature(db, state === 'on', parseInput(reasonField, flags.reason)),
      ),
    );
}
