import { generateKeyPairSync } from 'node:crypto';
import { decideGrid, submitGrid } from '#main/services/approval/acts';
import { identityOf, type Signer } from '#main/signing/keys';
import { enrol } from '#main/store/team';
import type { Db } from '#main/store/workspace';
import { BLOCKING_CODES } from '#shared/grid/checks';

export const WAIVERS = Object.fromEntries(BLOCKING_CODES.map((code) => [code, 'Accepted for a test']));

/** Unlocked from the start, since stretching a passphrase is slow by design. */
export function madeUpSigner(name: string): Signer {
  const { publicKey, privateKey } = generateKeyPairSync('ed25519');
  return { ...identityOf(name, publicKey), privateKey };
}

/** Enrols a preparer and an approver. `approve` takes a draft all the way, waiving whatever blocks it. */
export function teamOfTwo(db: Db) {
  const [preparer, approver] = [madeUpSigner('Zoë Adler'), madeUpSigner('Ben Okafor')];
  for (const member of [preparer, approver]) enrol(db, member);
  const submit = (id: number) => submitGrid(db, id, preparer, WAIVERS);
  const approve = (id: number, effective = '2026-01-01') => {
    submit(id);
    return decideGrid(db, id, approver, { act: 'approve', effective, reference: 'RC-12' });
  };
  return { preparer, approver, submit, approve };
}
