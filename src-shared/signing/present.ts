import { formatTimestamp, longDate } from '../dates';
import { columnsOf, table, type Block, type TableBlock } from '../document/blocks';
import { asSentence } from '../document/format';
import type { Act } from './statement';
import type { Team, TeamChange, TeamEvent } from './team';

export const ACT_LABELS: Record<Act['act'], string> = {
  submit: 'Submitted',
  approve: 'Approved',
  reject: 'Rejected',
  prepare: 'Signed as preparer',
  review: 'Signed as reviewer',
};

export function signaturesTable(acts: readonly Act[]): TableBlock {
  return table('signatures', {
    title: 'Signatures',
    columns: columnsOf({ act: 'Act', name: 'By', at: 'Signed', fingerprint: 'Key’s fingerprint' }),
    rows: acts.map(({ act, name, at, fingerprint }) => [
      ACT_LABELS[act],
      name,
      formatTimestamp(at),
      fingerprint,
    ]),
  });
}

export function teamChangeText(change: TeamChange): string {
  if (change.kind === 'enrol') return `Enrolled ${change.name}, with the key ${change.fingerprint}.`;
  const what =
    change.kind === 'retire'
      ? `Retired the key ${change.fingerprint} of ${change.name}`
      : `Switched the second signature ${change.isOn ? 'on' : 'off'}`;
  return `${what}. Reason: ${asSentence(change.reason)}`;
}

/** `since` is the time from which `events` were taken. */
export function teamEventBlocks(events: readonly TeamEvent[], since: string | null = null): Block[] {
  const period = since ? ` since ${longDate(since.slice(0, 10))}` : '';
  if (events.length === 0)
    return [{ type: 'note', id: 'team-events', text: `No key was enrolled or retired${period}.` }];
  return [
    table('team-events', {
      title: `Changes to the team${period}`,
      columns: columnsOf({ at: 'When', change: 'Change', user: 'Made by the user' }),
      rows: events.map((event) => [formatTimestamp(event.at), teamChangeText(event), event.user]),
    }),
  ];
}

export function teamTable({ members, secondSignature }: Team): TableBlock {
  return table('team', {
    title: 'The team',
    columns: columnsOf({
      name: 'Name',
      fingerprint: 'Key’s fingerprint',
      enrolled: 'Enrolled',
      retired: 'Retired',
    }),
    rows: members.map(({ name, fingerprint, enrolledAt, retired }) => [
      name,
      fingerprint,
      formatTimestamp(enrolledAt),
      retired && `${formatTimestamp(retired.at)}: ${retired.reason}`,
    ]),
    ...(!secondSignature && { caption: 'The second signature is switched off.' }),
  });
}
