import { InputError } from '#shared/errors';
import { submissionOf, waiversFor, whyNotAnswer, whyNotDecide, type Decision } from '#shared/grid/approval';
import type { GridStatus, StoredGrid } from '#shared/grid/record';
import type { GridAct, GridStatement, LogHead } from '#shared/signing/statement';
import { memberWith, whyNotMember, type Identity, type Team } from '#shared/signing/team';
import type { Signer } from '../../signing/keys';
import { signAct } from '../../signing/signatures';
import { insertAct } from '../../store/grids';
import { logHead } from '../../store/log-chain';
import { loadTeam } from '../../store/team';
import { inTransaction, type Db } from '../../store/workspace';
import { openGrid } from '../grids/record';
import { requireSoundLog } from './verify-log';

export function refuseIf(reason: string | null): void {
  if (reason) throw new InputError(reason);
}

/** Under the name that the team knows the key by. */
export function asMember<Person extends Omit<Identity, 'publicKey'>>(team: Team, person: Person): Person {
  refuseIf(whyNotMember(team, person));
  return { ...person, name: memberWith(team, person.fingerprint)?.name ?? person.name };
}

/** The grid, if the log holds and it stands where the act needs it. */
export function gridThatIs(
  db: Db,
  id: number,
  wanted: Extract<GridStatus, 'draft' | 'submitted'>,
): StoredGrid {
  const record = openGrid(db, id);
  const { status } = record;
  if (status !== wanted) {
    const rule =
      wanted === 'draft' ? 'Only a draft can be submitted.' : 'Only a submitted grid can be decided on.';
    throw new InputError(`Grid ${id} is ${status === 'draft' ? 'a draft' : status}. ${rule}`);
  }
  requireSoundLog(db);
  return record;
}

/** `reasons` are those of the waivers, by code. */
export function submitGrid(
  db: Db,
  id: number,
  signer: Signer,
  reasons: Record<string, string> = {},
): StoredGrid {
  return inTransaction(db, () => {
    const { base, hash, digests, grid } = gridThatIs(db, id, 'draft');
    const team = loadTeam(db);
    const act = signAct<GridStatement>(asMember(team, signer), {
      act: 'submit',
      grid: id,
      base,
      hash,
      digests,
      waivers: waiversFor(grid.checks, reasons),
      effective: null,
      reference: null,
      reason: null,
      secondSignature: team.secondSignature,
      submission: null,
      log: logHead(db),
    });
    insertAct(db, act);
    return openGrid(db, id);
  });
}

/** It needs no workspace, so that it can be signed on another machine. */
export function signDecision(
  submission: GridAct,
  decision: Decision,
  signer: Signer,
  team: Team,
  log: LogHead,
): GridAct {
  const { grid, base, hash, digests, waivers, signed } = submission;
  const { secondSignature } = team;
  const member = asMember(team, signer);
  refuseIf(whyNotDecide(submission, member, secondSignature));
  const terms =
    decision.act === 'approve'
      ? { effective: decision.effective, reference: decision.reference || null, reason: null }
      : { effective: null, reference: null, reason: decision.reason };
  const subject = { grid, base, hash, digests, waivers };
  return signAct<GridStatement>(member, {
    act: decision.act,
    ...subject,
    ...terms,
    secondSignature,
    submission: signed.signature,
    log,
  });
}

/** Call it in a transaction. What would not verify is never stored. */
export function storeDecision(db: Db, submission: GridAct, decision: GridAct): StoredGrid {
  const team = loadTeam(db);
  refuseIf(whyNotMember(team, decision) ?? whyNotAnswer(submission, decision));
  refuseIf(whyNotDecide(submission, decision, team.secondSignature));
  insertAct(db, decision);
  requireSoundLog(db);
  return openGrid(db, decision.grid);
}

export function pendingSubmission(db: Db, id: number): GridAct {
  return submissionOf(gridThatIs(db, id, 'submitted').acts) as GridAct;
}

export function decideGrid(db: Db, id: number, signer: Signer, decision: Decision): StoredGrid {
  return inTransaction(db, () => {
    const submission = pendingSubmission(db, id);
    return storeDecision(
      db,
      submission,
      signDecision(submission, decision, signer, loadTeam(db), logHead(db)),
    );
  });
}
