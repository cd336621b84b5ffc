import { impactBlocks } from '../analyses/book/present/change';
import { isExampleBook, type Book } from '../analyses/book/present/list';
import { columnsOf, table, type Block, type Section } from '../document/blocks';
import { methodName } from '../factors/methods/registry';
import type { GridChange } from '../grid/change';
import { changeBlocks } from '../grid/present/change';
import { policyDifferences } from '../grid/present/policy';
import { statusText } from '../grid/present/standing';
import { gridName, type GridRecord } from '../grid/record';
import type { GridAct, LogHead } from '../signing/statement';
import type { Team } from '../signing/team';

/** A review file, once it has been checked and recomputed. */
export interface Review {
  submission: GridAct;
  /** As the preparer's workspace had them. It checks them again when the decision comes back. */
  team: Team;
  log: LogHead;
  /** The effective date of the approved grid that it would replace. */
  replacesFrom: string | null;
  /** Where the recomputed grid differs. With any, it can only be rejected. */
  faults: string[];
  sections: Section[];
}

export interface Effects {
  /** The approved grid that it would replace. */
  before: { record: GridRecord; change: GridChange } | null;
  /** Or why it could not be sized. */
  book: Book | string;
}

function changes({ grid }: GridRecord, { before }: Effects): Block[] {
  if (!before)
    return [{ type: 'note', id: 'first', text: 'There is no earlier approved grid to compare it with.' }];
  const { record, change } = before;
  const rows =
    record.grid.policy && grid.policy ? policyDifferences(record.grid.policy, grid.policy, methodName) : [];
  const columns = columnsOf({ what: 'What', before: 'Before', after: 'After' });
  return [
    { type: 'note', id: 'since', text: `Compared with: ${gridName(record)}, ${statusText(record)}.` },
    ...changeBlocks(change),
    ...(rows.length > 0
      ? [table('policy-changes', { title: 'What changed in the policy', columns, rows })]
      : []),
  ];
}

function onTheBook({ book }: Effects): Block[] {
  if (typeof book === 'string')
    return [
      { type: 'note', id: 'unsized', tone: 'warning', lead: 'The book could not be sized.', text: book },
    ];
  return isExampleBook(book)
    ? [{ type: 'note', id: 'no-book', text: 'The book has no deals yet.' }]
    : impactBlocks(book);
}

/** What an approver weighs, on either laptop. */
export function effectSections(record: GridRecord, effects: Effects): Section[] {
  return [
    { id: 'changes', title: 'What changes', blocks: changes(record, effects) },
    { id: 'book', title: 'The effect on the book', blocks: onTheBook(effects) },
  ];
}
