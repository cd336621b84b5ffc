import type { NoteBlock } from '../document/blocks';
import { counted } from '../document/format';
import type { LogHead } from './statement';

export interface LogFault {
  /** The log's entry, where one is at fault. */
  entry: number | null;
  /** It names the place. */
  message: string;
}

export interface LogVerdict {
  holds: boolean;
  entries: number;
  signatures: number;
  /** Entries up to this one were chained when the workspace was migrated. 0 where there are none. */
  olderThrough: number;
  /** The newest entry that a signature covers, or 0. */
  signedThrough: number;
  /** How many entries a study file holds only the hashes of. */
  withheld: number;
  /** False where some of those lie under a signature. Anybody could make a workspace look so, to hide an entry. */
  complete: boolean;
  head: LogHead;
  faults: LogFault[];
}

const MOST_LISTED = 10;

export function logVerdictNotes(verdict: LogVerdict): NoteBlock[] {
  const { holds, entries, signatures, olderThrough, signedThrough, withheld, complete, faults } = verdict;
  if (!holds) {
    const more = faults.length > MOST_LISTED ? [`There are ${faults.length - MOST_LISTED} more faults.`] : [];
    const listed = faults.slice(0, MOST_LISTED).map(({ message }) => message);
    const text = [...listed, ...more, 'Nothing more can be signed here: restore a backup.'].join(' ');
    return [{ type: 'note', id: 'log-verdict', tone: 'rejected', lead: 'The log does not hold.', text }];
  }
  const sentences = [
    `It has ${counted(entries, 'entry', 'entries')} and ${counted(signatures, 'signature')}.`,
    signedThrough > 0
      ? `Signatures cover it up to entry ${signedThrough}; later entries are only chained.`
      : 'Until somebody signs, the chain shows damage but would not stop a forger.',
    olderThrough > 0 &&
      `Entries up to ${olderThrough} are older than the chain, which vouches for them only since the workspace was migrated.`,
    withheld > 0 &&
      `This workspace began as a study file: of ${counted(withheld, 'other entry', 'other entries')} it has only the hashes.`,
  ];
  const text = sentences.filter(Boolean).join(' ');
  if (!complete) {
    const advice =
      'If it should not be a study file, entries are being hidden. Audit the workspace that it came from.';
    return [
      {
        type: 'note',
        id: 'log-verdict',
        tone: 'warning',
        lead: 'Only part of the signed log is here, and that part holds.',
        text: `${text} ${advice}`,
      },
    ];
  }
  return [{ type: 'note', id: 'log-verdict', tone: 'verdict', lead: 'The log holds.', text }];
}
