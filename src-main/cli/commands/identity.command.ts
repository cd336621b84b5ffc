import { basename } from 'node:path';
import type { Command } from 'commander';
import { nameField, parseInput } from '#shared/fields';
import type { Identity } from '#shared/signing/team';
import { writeWholeFile } from '../../export/write-file';
import { checkNoFileAt, readText, writeIdentityFile } from '../../services/approval/identity-files';
import { createIdentity, publicText, readIdentity } from '../../signing/keys';
import { addCommonFlags, type CommonFlags } from '../flags';
import { printOutput } from '../output';
import { askNewPassphrase } from '../passphrase';

function printIdentity(flags: CommonFlags, identity: Identity): void {
  const { name, fingerprint } = identity;
  const facts = [
    { label: 'Name', text: name },
    { label: 'Fingerprint', text: fingerprint },
  ];
  printOutput(flags, {
    json: identity,
    records: [{ name, fingerprint }],
    sections: [{ id: 'identity', title: 'Identity', blocks: [{ type: 'facts', id: 'identity', facts }] }],
  });
}

export function register(program: Command): void {
  const identity = program.command('identity').description('make the key that a person signs with');
  addCommonFlags(identity.command('create'))
    .description('make an identity, locked by a passphrase from a prompt or TAILMARK_PASSPHRASE')
    .requiredOption('--name <name>', 'the person’s name, as papers print it')
    .requiredOption('--out <file>', 'the file to write; its public half goes to FILE.pub')
    .action(async (flags: CommonFlags & { name: string; out: string }) => {
      const { out } = flags;
      const name = parseInput(nameField, flags.name);
      for (const path of [out, `${out}.pub`]) checkNoFileAt(path);
      const made = createIdentity(name, await askNewPassphrase('New passphrase'));
      await writeIdentityFile(out, made.text);
      await writeWholeFile(`${out}.pub`, publicText(made.identity));
      console.error(`Wrote ${out}, to keep to yourself, and ${out}.pub, for \`tailmark team add\`.`);
      printIdentity(flags, made.identity);
    });

  addCommonFlags(identity.command('show <file>'))
    .description('print the name and fingerprint of an identity, or of its public half')
    .action(async (file: string, flags: CommonFlags) =>
      printIdentity(flags, readIdentity(await readText(file), basename(file))),
    );
}
