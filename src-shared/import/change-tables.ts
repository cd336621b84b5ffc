import { column, columnsOf, table, type TableBlock } from '../document/blocks';
import { counted } from '../document/format';
import { pairName } from '../rates/series';
import type { PairChange } from '../rates/versions';
import { totalOf } from './preview';

function changesTable(changes: readonly PairChange[]): TableBlock {
  return table('changes', {
    title: 'Added and revised',
    columns: [
      column('pair', 'Pair'),
      column('added', 'Added', 'integer'),
      column('datesAdded', 'Dates added'),
      ...columnsOf({ revised: 'Revised', alreadyStored: 'Already stored' }, 'integer'),
    ],
    rows: changes.map((change) => [
      pairName(change) + (change.isNew ? ' (new)' : ''),
      change.added,
      [...new Set(change.addedSpan)].join(' to '),
      change.revised > 0 ? { value: change.revised, tone: 'warning' } : 0,
      change.unchanged,
    ]),
  });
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
  return table('revisions', {
    title: 'Revised quotes',
    columns: [
      column('pair', 'Pair'),
      column('date', 'Date', 'date'),
      ...columnsOf({ was: 'Was', now: 'Now' }, 'general'),
      column('change', 'Change', { percentDecimals: 3, signed: true }),
    ],
    rows,
    caption:
      total > rows.length ? `The first of each pair, out of ${counted(total, 'revision')}.` : undefined,
  });
}

/** What a file did to a dataset: revisions first, since they alter history. */
export function changeTables(changes: readonly PairChange[]): TableBlock[] {
  const changed = changes.filter(({ added, revised }) => added + revised > 0);
  return [revisionsTable(changed), changesTable(changed)].filter(({ rows }) => rows.length > 0);
}
