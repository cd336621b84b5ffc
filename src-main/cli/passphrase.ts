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
export async function askPassphrase(question: string, preset?: string): Promise<string> {
  const given = preset || process.env.TAILMARK_PASSPHRASE;
  if (given) return given;
  if (!process.stdin.isTTY)
    throw new InputError('A passphrase is needed. Run this in a terminal, or set TAILMARK_PASSPHRASE.');
  return prompt(question);
}

export async function askNewPassphrase(question: string, preset?: string): Promise<string> {
  const passphrase = await askPassphrase(question, preset);
  if (passphrase === '') throw new InputError('No passphrase was given.');
  if (passphrase !== (await askPassphrase('The same again', preset)))
    throw new InputError('The two passphrases differ.');
  if (passphrase.length < SHORTEST_PASSPHRASE)
    console.error(
      `Warning: a passphrase of under ${SHORTEST_PASSPHRASE} characters is soon guessed by whoever has the file.`,
    );
  return passphrase;
}

export const LOCK_FLAG = ['--lock', 'lock it with a passphrase, in the age format'] as const;

/** A file's passphrase is shared and an identity's is not, so one command may need both. */
export function askFilePassphrase(file: string): Promise<string> {
  return askPassphrase(`Passphrase of ${file}`, process.env.TAILMARK_FILE_PASSPHRASE);
}

/** A name that ends in `.age` asks for it too, so that no clear file passes for a locked one. */
export async function lockOf({ lock, out }: { lock?: boolean; out: string }): Promise<string | undefined> {
  if (!lock && !/\.age$/i.test(out)) return undefined;
  return askNewPassphrase(`New passphrase for ${out}`, process.env.TAILMARK_FILE_PASSPHRASE);
}
