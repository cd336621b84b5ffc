import { basename } from 'node:path';
import type { approvalApi, Credentials } from '#shared/api/approval';
import { delimited } from '#shared/document/table-text';
import { InputError } from '#shared/errors';
import type { Review } from '#shared/report/review';
import { SIGNING_FILES } from '#shared/signing/files';
import { isLocked } from '../../signing/age';
import { createIdentity, hasPrivateKey, publicText, readIdentity, type Signer } from '../../signing/keys';
import { proofText } from '../../signing/proof';
import { enrol, loadTeam, retire, switchSecondSignature, teamEvents } from '../../store/team';
import type { Handlers, RequestContext } from '../context';
import { askSavePath, saveAs } from '../files';
import type { HeldFile } from '../held-files';
import { askLock, LOCKED_FILES, withPassphrase } from '../locked-files';
import { decideGrid, gridThatIs, submitGrid } from './acts';
import { decisionText, receiveDecision } from './decision-file';
import { gridEffects } from './effects';
import { Keyring } from './keyring';
import { chainedEntries, LOG_COLUMNS } from './log-export';
import { examineReview } from './review';
import { exportReview, readReviewFile, type ReviewFile } from './review-file';
import { issueActs, signIssue } from './sign-issue';
import { verifyLog } from './verify-log';

/** What is signed is what was recomputed and shown, whatever the page says. */
const examined = new WeakMap<HeldFile, Review>();

const keyringOf = ({ identityFolder }: RequestContext): Keyring => new Keyring(identityFolder);
const unlock = (context: RequestContext, signer: Credentials): Promise<Signer> =>
  keyringOf(context).unlock(signer);
const textOf = ({ bytes }: HeldFile): string => new TextDecoder().decode(bytes);

export const approvalHandlers: Handlers<typeof approvalApi> = {
  'identities.list': (_, context) => keyringOf(context).list(),
  'identities.create': async ({ name, passphrase }, context) => {
    const { identity, text } = createIdentity(name, passphrase);
    await keyringOf(context).keep(identity, text);
    enrol(context.db, identity);
    return identity;
  },
  'identities.enrol': async ({ fingerprint }, context) =>
    void enrol(context.db, await keyringOf(context).identity(fingerprint)),
  'identities.savePublic': async ({ fingerprint }, context) => {
    const identity = await keyringOf(context).identity(fingerprint);
    return saveAs(context.dialogs, identity.name, SIGNING_FILES.card, () => publicText(identity));
  },
  'team.get': (_, { db }) => ({ team: loadTeam(db), events: teamEvents(db) }),
  'team.read': ({ file }, { files }) => readIdentity(textOf(files.get(file)), files.get(file).fileName),
  'team.add': async ({ file }, context) => {
    const held = context.files.get(file);
    const identity = readIdentity(textOf(held), held.fileName);
    enrol(context.db, identity);
    if (hasPrivateKey(textOf(held))) await keyringOf(context).keep(identity, textOf(held));
  },
  'team.retire': ({ fingerprint, reason }, { db }) => retire(db, fingerprint, reason),
  'team.secondSignature': ({ isOn, reason }, { db }) => switchSecondSignature(db, isOn, reason),
  'grids.effects': ({ id }, context) => gridEffects(context, id),
  'grids.submit': async ({ id, signer, reasons }, context) =>
    submitGrid(context.db, id, await unlock(context, signer), reasons),
  'grids.decide': async ({ id, signer, decision }, context) =>
    decideGrid(context.db, id, await unlock(context, signer), decision),
  'reviews.export': async ({ id, lock }, context) => {
    const name = `Grid ${id} against ${gridThatIs(context.db, id, 'submitted').base}.${SIGNING_FILES.review.extensions[0]}`;
    const passphrase = lock ? await askLock(context.dialogs, 'review file') : undefined;
    const path = await askSavePath(context.dialogs, name, lock ? LOCKED_FILES : SIGNING_FILES.review);
    if (path !== null) await exportReview(context, id, path, passphrase);
    return path && basename(path);
  },
  'reviews.open': async ({ file }, context) => {
    const held = context.files.get(file);
    const read = (passphrase?: string): Promise<ReviewFile> => readReviewFile(held, passphrase);
    const content = await (isLocked(held.bytes)
      ? withPassphrase(context.dialogs, held.fileName, read)
      : read());
    const review = await examineReview(context, content);
    examined.set(held, review);
    return review;
  },
  'reviews.decide': async ({ file, signer, decision }, context) => {
    const review = examined.get(context.files.get(file));
    if (!review) throw new InputError('Open the review file first.');
    const text = decisionText(review, await unlock(context, signer), decision);
    const { grid, base } = review.submission;
    const name = `Grid ${grid} against ${base}, ${decision.act === 'approve' ? 'approved' : 'rejected'}`;
    return saveAs(context.dialogs, name, SIGNING_FILES.decision, () => text);
  },
  'reviews.receive': ({ file }, { db, files }) => receiveDecision(db, files.get(file)),
  'issues.signatures': (_, { db }) => issueActs(db),
  'issues.sign': async ({ id, signer }, context) => signIssue(context.db, id, await unlock(context, signer)),
  'issues.saveSignatures': ({ id }, { db, dialogs }) =>
    saveAs(dialogs, `Report ${id}.signatures`, { name: 'Text', extensions: ['txt'] }, () =>
      proofText(issueActs(db).filter(({ issue }) => issue === id)),
    ),
  'audit.verify': (_, { db }) => verifyLog(db),
  'audit.export': ({ filter, format }, { db, dialogs }) =>
    saveAs(dialogs, 'Audit log', { name: format.toUpperCase(), extensions: [format] }, () => {
      const entries = chainedEntries(db, filter);
      if (format === 'json')
        return `${JSON.stringify({ verdict: verifyLog(db), filter, entries }, null, 2)}\n`;
      // The mark tells Excel that it is UTF-8.
      return `\ufeff${delimited([LOG_COLUMNS, ...entries.map((entry) => LOG_COLUMNS.map((name) => entry[name]))])}`;
    }),
  'passphrase.answer': ({ passphrase }, { dialogs }) => dialogs.answerPassphrase(passphrase),
};
