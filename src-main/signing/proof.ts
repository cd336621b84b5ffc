import type { Act, Signed } from '#shared/signing/statement';
import { pemBlock, pemContents } from './pem';

/** Signatures as they travel: for each, the key, the signed bytes and the signature, in blocks that OpenSSL reads. */
export function proofText(acts: readonly Act[]): string {
  return acts
    .map(({ act, signed: { publicKey, text, signature } }) =>
      [
        `Begin ${act}\n`,
        publicKey,
        pemBlock('STATEMENT', Buffer.from(text)),
        pemBlock('SIGNATURE', Buffer.from(signature, 'base64')),
        `End ${act}\n`,
      ].join(''),
    )
    .join('');
}

/** A part that is missing is left empty, so that its signature fails. */
export function readProof(text: string): Signed[] {
  const [keys, signatures] = [pemContents(text, 'PUBLIC KEY'), pemContents(text, 'SIGNATURE')];
  return pemContents(text, 'STATEMENT').map((statement, at) => ({
    text: statement.toString(),
    signature: signatures.at(at)?.toString('base64') ?? '',
    publicKey: pemBlock('PUBLIC KEY', keys.at(at) ?? Buffer.alloc(0)),
  }));
}
