import { InputError } from '#shared/errors';
import type { Decision } from '#shared/grid/approval';
import { actText } from '#shared/grid/present/approval';
import { latestBuilt, type StoredGrid } from '#shared/grid/record';
import type { FileContent } from '#shared/import/formats';
import type { Review } from '#shared/report/review';
import { isGridAct } from '#shared/signing/statement';
import { memberWith } from '#shared/signing/team';
import type { Signer } from '../../signing/keys';
import { proofText, readProof } from '../../signing/proof';
import { provenAct } from '../../signing/signatures';
import { listGrids } from '../../store/grids';
import { logLinks } from '../../store/log-chain';
import { inTransaction, type Db } from '../../store/workspace';
import { pendingSubmission, signDecision, storeDecision } from './acts';

/** The small file that the approver sends back. It holds no factor and no rate. */
export function decisionText(
  { submission, team, log, faults }: Review,
  signer: Signer,
  decision: Decision,
): string {
  if (decision.act === 'approve' && faults.length > 0)
    throw new InputError(`The grid does not recompute, so it cannot be approved. ${faults[0]}`);
  // A new approver can sign first: the preparer's workspace takes the decision once the key is enrolled.
  const { name, fingerprint, publicKey } = signer;
  const newcomer = memberWith(team, fingerprint)
    ? []
    : [{ name, fingerprint, publicKey, enrolledAt: '', retired: null }];
  const act = signDecision(
    submission,
    decision,
    signer,
    { ...team, members: [...team.members, ...newcomer] },
    log,
  );
  return `Grid ${act.grid} against ${act.base}. ${actText(act).replace(/\s+/g, ' ')}\n${proofText([act])}`;
}

export function receiveDecision(db: Db, { fileName, bytes }: FileContent): StoredGrid {
  const signed = readProof(new TextDecoder().decode(bytes));
  const act = signed.length === 1 ? provenAct(signed[0]) : null;
  if (!isGridAct(act) || act.act === 'submit')
    throw new InputError(`${fileName} is not a signed decision, or it has been altered.`);
  return inTransaction(db, () => {
    const grids = listGrids(db);
    const own = grids.find(({ id, hash }) => id === act.grid && hash === act.hash);
    if (!own || !logLinks(db).some(({ entry, hash }) => entry === act.log.entry && hash === act.log.hash))
      throw new InputError(
        `${fileName} answers a grid or a log that this workspace does not have. Send a new review file.`,
      );
    const submission = pendingSubmission(db, own.id);
    const latest = latestBuilt(grids, own.base);
    if (act.act === 'approve' && own.name === null && latest && latest.hash !== own.hash) {
      throw new InputError(
        `The grid has changed since it was sent for review: ${act.name} approved grid ${own.id}, and grid ${latest.id} has been built since. Submit that one, and send a new review file.`,
      );
    }
    return storeDecision(db, submission, act);
  });
}
