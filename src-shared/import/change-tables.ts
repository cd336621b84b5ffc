import type { TableBlock } from '../document/blocks';
import { counted } from '../document/format';
import { pairName } from '../rates/series';
import type { PairChange } from '../rates/versions';
import { totalOf } from './preview';

function changesTable(changes: readonly PairChange[]): TableBlock {
  return {
    type: 'table',
    title: 'Added and revised',
    columns: [
      { label: 'Pair' },
      { label: 'Added', format: 'integer' },
      { label: 'Dates added' },
      { label: 'Revised', format: 'integer' },
      { label: 'Already stored', format: 'integer' },
    ],
    rows: changes.map((change) => [
      pairName(change) + (change.isNew ? ' (new)' : ''),
      change.added,
      [...new Set(change.addedSpan)].join(' to '),
      change.revised > 0 ? { value: change.revised, tone: 'warning' } : 0,
      change.unchanged,
    ]),
  };
}

function revisionsTable(changes: readonly PairChange[]): TableBlock {
  const rows = changes.flatMap((change) =>
    change.revisions.map(({ date, was, now }) => [
      pairName(change),
      date,
      String(was),
      String(now),
      now / was - 1,
    ]),
  );
  const total = totalOf(changes, 'revised');
  return {
    type: 'table',
    title: 'Revised quotes',
    columns: [
      { label: 'Pair' },
      { label: 'Date', format: 'date' },
      { label: 'Was', format: 'general' },
      { label: 'Now', format: 'general' },
      { label: 'Change', format: { percentDecimals: 3, signed: true } },
    ],
    rows,
    caption:
      total > rows.length ? `The first of each pair, out of ${counted(total, 'revision')}.` : undefined,
  };
}

/** What a file did to a dataset: revisions first, since they alter history. */
export function changeTables(changes: readonly PairChange[]): TableBlock[] {
  const changed = changes.filter(({ added, revised }) => added + revised > 0);
  return [revisionsTable(changed), changesTable(changed)].filter(({ rows }) => rows.length > 0);
}
