import { basename } from 'node:path';
import { InputError } from '#shared/errors';
import { readText } from '../services/approval/identity-files';
import { readIdentity, unlockIdentity, type Signer } from '../signing/keys';
import { askPassphrase } from './passphrase';

export const IDENTITY_FLAG = [
  '--identity <file>',
  'who signs: a file from `tailmark identity create`',
] as const;

export async function signerAt(path: string): Promise<Signer> {
  const text = await readText(path);
  const { name } = readIdentity(text, basename(path));
  return unlockIdentity(text, basename(path), await askPassphrase(`Passphrase of ${name}`));
}

/** Takes a fingerprint in groups too, and the whole SHA-256 that OpenSSL prints. */
export function parseFingerprint(text: string): string {
  const digits = text.replace(/[\s:-]/g, '').toLowerCase();
  if (!/^([0-9a-f]{32}){1,2}$/.test(digits))
    throw new InputError(`"${text}" is not a fingerprint, which has 32 hex digits.`);
  return digits.slice(0, 32);
}
