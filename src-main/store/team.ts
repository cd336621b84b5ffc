import { InputError } from '#shared/errors';
import { teamChangeText } from '#shared/signing/present';
import {
  activeMembers,
  memberWith,
  teamAfter,
  type Identity,
  type Team,
  type TeamChange,
  type TeamEvent,
} from '#shared/signing/team';
import { entriesWith, logAction } from './audit';
import { inTransaction, type Db } from './workspace';

/** Oldest first. `since` is a date or a time, and is included. */
export function teamEvents(db: Db, since = ''): TeamEvent[] {
  return entriesWith(db, 'team')
    .filter(({ at }) => at >= since)
    .map(({ team, id, at, user }) => ({ ...team, entry: id, at, user }));
}

export function loadTeam(db: Db): Team {
  return teamAfter(teamEvents(db));
}

function record(db: Db, team: TeamChange): void {
  logAction(db, 'team', { kind: 'team', id: 0 }, teamChangeText(team), { team });
}

/** False where the key is in the team already. A second member brings the second signature back. */
export function enrol(db: Db, { name, fingerprint, publicKey }: Identity): boolean {
  return inTransaction(db, () => {
    const team = loadTeam(db);
    const known = memberWith(team, fingerprint);
    if (known?.retired)
      throw new InputError(
        `That key of ${known.name} has been retired, and cannot return. Make a new identity.`,
      );
    if (known) return false;
    record(db, { kind: 'enrol', name, fingerprint, publicKey });
    if (!team.secondSignature && activeMembers(team).length > 0)
      record(db, { kind: 'second-signature', isOn: true, reason: 'The team has a second member' });
    return true;
  });
}

/** Its earlier signatures stay valid. */
export function retire(db: Db, fingerprint: string, reason: string): void {
  inTransaction(db, () => {
    const member = memberWith(loadTeam(db), fingerprint);
    if (!member) throw new InputError(`The team has no key ${fingerprint}.`);
    if (member.retired) throw new InputError(`That key of ${member.name} has been retired already.`);
    record(db, { kind: 'retire', name: member.name, fingerprint, reason });
  });
}

export function switchSecondSignature(db: Db, isOn: boolean, reason: string): void {
  inTransaction(db, () => {
    const team = loadTeam(db);
    const size = activeMembers(team).length;
    if (!isOn && size > 1)
      throw new InputError(
        `Only a team of one can switch the second signature off, and this team has ${size}.`,
      );
    if (team.secondSignature !== isOn) record(db, { kind: 'second-signature', isOn, reason });
  });
}
