/** A person's public key, under their name. */
export interface Identity {
  name: string;
  /** The first 32 hex digits of the SHA-256 of the key. */
  fingerprint: string;
  /** PEM. */
  publicKey: string;
}

export type TeamChange =
  | ({ kind: 'enrol' } & Identity)
  | { kind: 'retire'; name: string; fingerprint: string; reason: string }
  | { kind: 'second-signature'; isOn: boolean; reason: string };

/** With the log's entry, its time, and the system's user who made it. */
export type TeamEvent = TeamChange & { entry: number; at: string; user: string };

export interface Member extends Identity {
  enrolledAt: string;
  retired: { at: string; reason: string } | null;
}

export interface Team {
  /** In the order of enrolment, the retired among them. */
  members: Member[];
  secondSignature: boolean;
}

/** The team is kept nowhere but in the log, so it cannot change unseen. `events` are oldest first. */
export function teamAfter(events: readonly TeamEvent[]): Team {
  const team: Team = { members: [], secondSignature: true };
  for (const event of events) {
    if (event.kind === 'second-signature') team.secondSignature = event.isOn;
    else if (event.kind === 'enrol') {
      const { name, fingerprint, publicKey, at } = event;
      team.members.push({ name, fingerprint, publicKey, enrolledAt: at, retired: null });
    } else {
      const member = memberWith(team, event.fingerprint);
      if (member) member.retired = { at: event.at, reason: event.reason };
    }
  }
  return team;
}

export function memberWith({ members }: Team, fingerprint: string): Member | undefined {
  return members.find((member) => member.fingerprint === fingerprint);
}

export function activeMembers({ members }: Team): Member[] {
  return members.filter(({ retired }) => !retired);
}

export function isSameName(one: string, other: string): boolean {
  const plain = (name: string): string => name.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase();
  return plain(one) === plain(other);
}

/** A new key does not make a new person, so the same name counts as well as the same key. */
export function isSamePerson(...[one, other]: Omit<Identity, 'publicKey'>[]): boolean {
  return one.fingerprint === other.fingerprint || isSameName(one.name, other.name);
}

/** Why this key cannot sign for the team, or null. */
export function whyNotMember(team: Team, { name, fingerprint }: Omit<Identity, 'publicKey'>): string | null {
  const member = memberWith(team, fingerprint);
  if (!member) return `${name} (key ${fingerprint}) is not enrolled in the workspace’s team.`;
  return member.retired && `The key of ${member.name} (${fingerprint}) has been retired.`;
}
