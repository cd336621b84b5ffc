import { z } from 'zod';
import type { Section } from '../document/blocks';
import { nameField, reasonField } from '../fields';
import { decisionField } from '../grid/approval';
import type { StoredGrid } from '../grid/record';
import { logFilterField } from '../report/audit-log';
import type { Review } from '../report/review';
import type { LogVerdict } from '../signing/log-verdict';
import { newPassphraseField, passphraseField } from '../signing/passphrase';
import type { IssueAct } from '../signing/statement';
import type { Identity, Team, TeamEvent } from '../signing/team';
import { answers, byId, idField, noInput } from './endpoint';

const fingerprint = z.string({ error: 'Choose who signs.' }).regex(/^[0-9a-f]{32}$/);
const byKey = z.object({ fingerprint });
const byFile = z.object({ file: idField });

/** One of this user's identities, and what unlocks it for one act. */
const signer = z.object({ fingerprint, passphrase: passphraseField });
export type Credentials = z.infer<typeof signer>;

export const approvalApi = {
  /** Those kept on this computer. */
  'identities.list': answers<Identity[]>()(noInput),
  /** It is enrolled in the workspace's team too. */
  'identities.create': answers<Identity>()(z.object({ name: nameField, passphrase: newPassphraseField })),
  'identities.enrol': answers<void>()(byKey),
  'identities.savePublic': answers<string | null>()(byKey),
  'team.get': answers<{ team: Team; events: TeamEvent[] }>()(noInput),
  'team.read': answers<Identity>()(byFile),
  /** A whole identity, as the command line makes, is also kept on this computer. */
  'team.add': answers<void>()(byFile),
  'team.retire': answers<void>()(byKey.extend({ reason: reasonField })),
  'team.secondSignature': answers<void>()(z.object({ isOn: z.boolean(), reason: reasonField })),
  /** What the grid changes, in its factors and in the book. */
  'grids.effects': answers<Section[]>()(byId),
  'grids.submit': answers<StoredGrid>()(byId.extend({ signer, reasons: z.record(z.string(), reasonField) })),
  'grids.decide': answers<StoredGrid>()(byId.extend({ signer, decision: decisionField })),
  'reviews.export': answers<string | null>()(byId.extend({ lock: z.boolean() })),
  /** Recomputes a review file. It asks for the passphrase of a locked one. */
  'reviews.open': answers<Review>()(byFile),
  /** Of a file that has been opened. Answers with the name of the decision's file. */
  'reviews.decide': answers<string | null>()(byFile.extend({ signer, decision: decisionField })),
  'reviews.receive': answers<StoredGrid>()(byFile),
  'issues.signatures': answers<IssueAct[]>()(noInput),
  'issues.sign': answers<IssueAct>()(byId.extend({ signer })),
  'issues.saveSignatures': answers<string | null>()(byId),
  'audit.verify': answers<LogVerdict>()(noInput),
  'audit.export': answers<string | null>()(
    z.object({ filter: logFilterField, format: z.enum(['csv', 'json']) }),
  ),
  /** To the event `passphrase`. Null cancels. */
  'passphrase.answer': answers<void>()(z.object({ passphrase: passphraseField.nullable() })),
};
