import { InputError } from '#shared/errors';
import { ACT_LABELS } from '#shared/signing/present';
import { actIn, type IssueAct, type IssueStatement } from '#shared/signing/statement';
import { isSameName } from '#shared/signing/team';
import type { Signer } from '../../signing/keys';
import { signAct } from '../../signing/signatures';
import { entriesWith, logAction } from '../../store/audit';
import { listIssues } from '../../store/issues';
import { logHead } from '../../store/log-chain';
import { loadTeam } from '../../store/team';
import { inTransaction, type Db } from '../../store/workspace';
import { asMember } from './acts';
import { requireSoundLog } from './verify-log';

/** Oldest first, of every issued report. */
export function issueActs(db: Db): IssueAct[] {
  return entriesWith(db, 'signed').flatMap(({ signed }) => {
    const act = actIn(signed);
    return act && 'issue' in act ? [act] : [];
  });
}

/** The preparer and the reviewer whom the cover names each sign the issued PDF, once. */
export function signIssue(db: Db, id: number, signer: Signer): IssueAct {
  return inTransaction(db, () => {
    const issue = listIssues(db).find((each) => each.id === id);
    if (!issue) throw new InputError(`This workspace has no issued report ${id}.`);
    const { preparer, reviewer, pdfHash, date, study, studyId } = issue;
    const member = asMember(loadTeam(db), signer);
    const role = isSameName(member.name, preparer)
      ? 'prepare'
      : isSameName(member.name, reviewer)
        ? 'review'
        : null;
    if (!role)
      throw new InputError(
        `Report ${id} names ${preparer} and ${reviewer}, so ${member.name} cannot sign it.`,
      );
    if (issueActs(db).some((act) => act.issue === id && act.act === role))
      throw new InputError(`${member.name} has signed report ${id} already.`);
    const act = signAct<IssueStatement>(member, { act: role, issue: id, pdfHash, date, log: logHead(db) });
    const detail = `Study "${study.name}". Report ${id}. ${ACT_LABELS[role]}: ${act.name}. Key ${act.fingerprint}.`;
    logAction(db, 'approval', { kind: 'study', id: studyId }, detail, { signed: act.signed });
    requireSoundLog(db);
    return act;
  });
}
