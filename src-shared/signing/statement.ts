import { z } from 'zod';
import { isoDateField, nameField, reasonField } from '../fields';

export const STATEMENT_FORMAT = 'tailmark-signature-1';

const digestField = z.string().regex(/^[0-9a-f]{64}$/);

/** A log's newest entry. Its hash depends on every entry before it. */
export const logHeadField = z.object({ entry: z.int().min(0), hash: digestField });
export type LogHead = z.infer<typeof logHeadField>;

export const referenceField = z.string().trim().max(200, 'A reference has 200 characters at most.');

const waiverField = z.object({
  code: z.string(),
  reason: reasonField,
  /** Those that the check was raised for. */
  currencies: z.array(z.string()),
});
export type Waiver = z.infer<typeof waiverField>;

const signerFields = {
  format: z.literal(STATEMENT_FORMAT),
  name: nameField,
  fingerprint: z.string(),
  /** By the signer's clock. Nobody types it. */
  at: z.iso.datetime(),
  log: logHeadField,
};

const gridStatement = z.object({
  ...signerFields,
  act: z.enum(['submit', 'approve', 'reject']),
  grid: z.int().min(1),
  base: z.string(),
  hash: digestField,
  digests: z.object({ cells: digestField, policy: digestField, data: digestField }),
  waivers: z.array(waiverField),
  /** Of an approval. */
  effective: isoDateField.nullable(),
  /** The committee's, such as the number of its minute. */
  reference: referenceField.nullable(),
  /** Of a rejection. */
  reason: reasonField.nullable(),
  /** False where a team of one had switched it off. */
  secondSignature: z.boolean(),
  /** The signature of the submission that a decision answers. */
  submission: z.string().nullable(),
});
export type GridStatement = z.infer<typeof gridStatement>;

const issueStatement = z.object({
  ...signerFields,
  act: z.enum(['prepare', 'review']),
  issue: z.int().min(1),
  pdfHash: digestField,
  /** The date on the report's cover. */
  date: isoDateField,
});
export type IssueStatement = z.infer<typeof issueStatement>;

/** What a signature covers. */
export const statementField = z.union([gridStatement, issueStatement]);
export type Statement = z.infer<typeof statementField>;

export const signedField = z.object({
  /** The statement as JSON. Its UTF-8 is the very bytes that were signed. */
  text: z.string(),
  /** Ed25519, in base64. */
  signature: z.string(),
  /** PEM. */
  publicKey: z.string(),
});
export type Signed = z.infer<typeof signedField>;

/** A statement with its proof. */
export type Act<Said extends Statement = Statement> = Said & { signed: Signed };
export type GridAct = Act<GridStatement>;
export type IssueAct = Act<IssueStatement>;

/** Reads what was signed, and checks nothing. Null where it is no statement. */
export function actIn(signed: Signed): Act | null {
  try {
    return { ...statementField.parse(JSON.parse(signed.text)), signed };
  } catch {
    return null;
  }
}

export function isGridAct(act: Act | null): act is GridAct {
  return act !== null && 'grid' in act;
}
