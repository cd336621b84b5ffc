import { existsSync } from 'node:fs';
import { mkdir, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Credentials } from '#shared/api/approval';
import type { Identity } from '#shared/signing/team';
import { readIdentity, unlockIdentity, type Signer } from '../../signing/keys';
import { readText, writeIdentityFile } from './identity-files';

const ENDING = '.identity';

/** The identities of the window's user: a folder of the files that `identity create` makes, each named by its fingerprint. */
export class Keyring {
  constructor(private readonly folder: string) {}

  /** By name. A damaged file hides no other. */
  async list(): Promise<Identity[]> {
    const names = (await readdir(this.folder).catch(() => [])).filter((name) => name.endsWith(ENDING));
    const found = await Promise.all(
      names.map((name) => this.identity(name.slice(0, -ENDING.length)).catch(() => [])),
    );
    return found.flat().sort((a, b) => a.name.localeCompare(b.name));
  }

  async identity(fingerprint: string): Promise<Identity> {
    return readIdentity(await readText(this.#path(fingerprint)), fingerprint + ENDING);
  }

  async keep({ fingerprint }: Identity, text: string): Promise<void> {
    await mkdir(this.folder, { recursive: true, mode: 0o700 });
    if (!existsSync(this.#path(fingerprint))) await writeIdentityFile(this.#path(fingerprint), text);
  }

  async unlock({ fingerprint, passphrase }: Credentials): Promise<Signer> {
    return unlockIdentity(await readText(this.#path(fingerprint)), fingerprint + ENDING, passphrase);
  }

  #path(fingerprint: string): string {
    return join(this.folder, fingerprint + ENDING);
  }
}
