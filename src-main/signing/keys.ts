import {
  createCipheriv,
  createPrivateKey,
  createPublicKey,
  generateKeyPairSync,
  pbkdf2Sync,
  randomBytes,
  type KeyObject,
} from 'node:crypto';
import { InputError } from '#shared/errors';
import { nameField, parseInput } from '#shared/fields';
import type { Identity } from '#shared/signing/team';
import { sha256 } from './digest';
import { pemBlock, pemContents } from './pem';

const LOCKED = 'ENCRYPTED PRIVATE KEY';
/** OWASP's figure for PBKDF2 with SHA-256. */
const ITERATIONS = 600_000;
const OIDS = {
  pbes2: '2a864886f70d01050d',
  pbkdf2: '2a864886f70d01050c',
  hmacWithSha256: '2a864886f70d0209',
  aes256Cbc: '60864801650304012a',
};

/** An identity whose private key is unlocked. It is kept for one act, and never stored. */
export interface Signer extends Identity {
  privateKey: KeyObject;
}

/** One DER value, of under 256 bytes. */
function der(tag: number, ...parts: Buffer[]): Buffer {
  const content = Buffer.concat(parts);
  return Buffer.from([tag, ...(content.length < 128 ? [] : [0x81]), content.length, ...content]);
}

/** Standard PKCS #8 with PBES2 (RFC 8018). Node's own export is the same, but fixed at 2,048 iterations. */
function lockedKey(key: KeyObject, passphrase: string): Buffer {
  const [salt, iv] = [randomBytes(16), randomBytes(16)];
  const cipher = createCipheriv('aes-256-cbc', pbkdf2Sync(passphrase, salt, ITERATIONS, 32, 'sha256'), iv);
  const locked = Buffer.concat([cipher.update(key.export({ type: 'pkcs8', format: 'der' })), cipher.final()]);
  const sequence = (...parts: Buffer[]): Buffer => der(0x30, ...parts);
  const algorithm = (oid: string, parameters: Buffer): Buffer =>
    sequence(der(6, Buffer.from(oid, 'hex')), parameters);
  const count = der(2, Buffer.from(ITERATIONS.toString(16).padStart(6, '0'), 'hex'));
  const stretching = algorithm(
    OIDS.pbkdf2,
    sequence(der(4, salt), count, algorithm(OIDS.hmacWithSha256, der(5))),
  );
  return sequence(
    algorithm(OIDS.pbes2, sequence(stretching, algorithm(OIDS.aes256Cbc, der(4, iv)))),
    der(4, locked),
  );
}

/** The first public key in a text, if it is an Ed25519 key. */
export function publicKeyIn(text: string): KeyObject | null {
  try {
    const key = createPublicKey({ key: pemContents(text, 'PUBLIC KEY')[0], format: 'der', type: 'spki' });
    return key.asymmetricKeyType === 'ed25519' ? key : null;
  } catch {
    return null;
  }
}

export function identityOf(name: string, key: KeyObject): Identity {
  const bytes = key.export({ type: 'spki', format: 'der' });
  const oneLine = parseInput(nameField, name.replace(/[\s\p{Cc}]+/gu, ' '));
  return { name: oneLine, fingerprint: sha256(bytes).slice(0, 32), publicKey: pemBlock('PUBLIC KEY', bytes) };
}

/** What a colleague enrols. Readers of PEM pass over the name. */
export function publicText({ name, publicKey }: Identity): string {
  return `${publicKey}Name: ${name}\n`;
}

/** `text` is the identity's file: the locked private key, then the public half. */
export function createIdentity(name: string, passphrase: string): { identity: Identity; text: string } {
  if (passphrase === '') throw new InputError('Give a passphrase.', 'passphrase');
  const { publicKey, privateKey } = generateKeyPairSync('ed25519');
  const identity = identityOf(name, publicKey);
  return {
    identity,
    text: pemBlock(LOCKED, lockedKey(privateKey, passphrase.normalize())) + publicText(identity),
  };
}

/** From an identity's file or its public half. A bare PEM key takes the file's name. */
export function readIdentity(text: string, fileName: string): Identity {
  const key = publicKeyIn(text);
  if (!key)
    throw new InputError(`${fileName} holds no Ed25519 public key, so it is not a Tailmark identity.`);
  return identityOf(/^Name: (.+)$/m.exec(text)?.[1] ?? fileName.replace(/\.[^]*$/, ''), key);
}

export function hasPrivateKey(text: string): boolean {
  return pemContents(text, LOCKED).length > 0;
}

export function unlockIdentity(text: string, fileName: string, passphrase: string): Signer {
  const { name } = readIdentity(text, fileName);
  if (!hasPrivateKey(text))
    throw new InputError(`${fileName} is only the public half of an identity, which cannot sign.`);
  try {
    const key = pemBlock(LOCKED, pemContents(text, LOCKED)[0]);
    const privateKey = createPrivateKey({ key, passphrase: passphrase.normalize() });
    return { ...identityOf(name, createPublicKey(privateKey)), privateKey };
  } catch {
    throw new InputError(`That passphrase does not unlock the identity of ${name}.`, 'passphrase');
  }
}
