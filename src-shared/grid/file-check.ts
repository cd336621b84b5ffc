import type { Block } from '../document/blocks';
import type { GridAct } from '../signing/statement';
import { approvalBlocks } from './present/approval';

/** What `grid check` finds of a published file. */
export interface FileCheck {
  /** It is approved and unaltered. */
  holds: boolean;
  /** Whether its keys were held to fingerprints that the checker expects. */
  trusted: boolean;
  /** Those whose signatures hold. */
  acts: GridAct[];
  faults: string[];
}

const MOST_LISTED = 10;

export function fileCheckBlocks({ holds, trusted, acts, faults }: FileCheck): Block[] {
  if (!holds) {
    const more = faults.length > MOST_LISTED ? [`There are ${faults.length - MOST_LISTED} more faults.`] : [];
    const text = [...faults.slice(0, MOST_LISTED), ...more].join(' ');
    return [{ type: 'note', id: 'check', tone: 'rejected', lead: 'The file fails the check.', text }];
  }
  const [{ grid, base }] = acts;
  const keys = trusted
    ? 'Its keys are among those expected.'
    : 'Anybody can make a key, so compare the fingerprints with the committee’s paper.';
  const text = `It is grid ${grid} against ${base}, as it was signed. ${keys}`;
  return [
    { type: 'note', id: 'check', tone: 'verdict', lead: 'The file is approved and unaltered.', text },
    ...approvalBlocks(acts),
  ];
}
