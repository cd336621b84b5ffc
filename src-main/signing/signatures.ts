import { sign, verify } from 'node:crypto';
import { actIn, STATEMENT_FORMAT, type Act, type Signed, type Statement } from '#shared/signing/statement';
import { identityOf, publicKeyIn, type Signer } from './keys';

export type Unsigned<Said extends Statement> = Omit<Said, 'format' | 'name' | 'fingerprint' | 'at'>;

/** Adds who signs and the time, which no caller can choose. */
export function signAct<Said extends Statement>(signer: Signer, said: Unsigned<Said>): Act<Said> {
  const { name, fingerprint, publicKey, privateKey } = signer;
  const statement = { format: STATEMENT_FORMAT, name, fingerprint, at: new Date().toISOString(), ...said };
  const text = `${JSON.stringify(statement, null, 2)}\n`;
  const act = actIn({
    text,
    signature: sign(null, Buffer.from(text), privateKey).toString('base64'),
    publicKey,
  });
  if (!act) throw new Error('A statement was made that cannot be read back.');
  return act as unknown as Act<Said>;
}

/** Null unless the key that the statement names has signed those very bytes. */
export function provenAct(signed: Signed): Act | null {
  const [act, key] = [actIn(signed), publicKeyIn(signed.publicKey)];
  if (!act || !key || identityOf(act.name, key).fingerprint !== act.fingerprint) return null;
  return verify(null, Buffer.from(signed.text), key, Buffer.from(signed.signature, 'base64')) ? act : null;
}
