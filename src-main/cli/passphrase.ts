import { createInterface } from 'node:readline/promises';
import { Writable } from 'node:stream';
import { InputError } from '#shared/errors';
import { SHORTEST_PASSPHRASE } from '#shared/signing/passphrase';

async function prompt(question: string): Promise<string> {
  const unseen = new Writable({ write: (_chunk, _encoding, done) => done() });
  const lines = createInterface({ input: process.stdin, output: unseen, terminal: true });
  process.stderr.write(`${question}: `);
  try {
    return await lines.question('');
  } catch {
    throw new InputError('No passphrase was given.');
  } finally {
    lines.close();
    process.stderr.write('\n');
  }
}

/** Never from a flag, which other users and the shell's history can see. */
export async function askPassphrase(question: string): Promise<string> {
  const given = process.env.TAILMARK_PASSPHRASE;
  if (given) return given;
  if (!process.stdin.isTTY)
    throw new InputError('A passphrase is needed. Run this in a terminal, or set TAILMARK_PASSPHRASE.');
  return prompt(question);
}

export async function askNewPassphrase(question: string): Promise<string> {
  const passphrase = await askPassphrase(question);
  if (passphrase === '') throw new InputError('No passphrase was given.');
  if (passphrase !== (await askPassphrase('The same again')))
    throw new InputError('The two passphrases differ.');
  if (passphrase.length < SHORTEST_PASSPHRASE)
    console.error(
      `Warning: a passphrase of under ${SHORTEST_PASSPHRASE} characters is soon guessed by whoever has the file.`,
    );
  return passphrase;
}
