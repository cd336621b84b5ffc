import { column, columnsOf, table, type Block } from '../../document/blocks';
import { counted, listed } from '../../document/format';
import type { RowFault } from '../book-file';
import type { DealImport, ImportEffect } from '../deal-changes';

const MOST_NAMED = 20;
const EFFECTS: Record<ImportEffect, string> = {
  new: 'new',
  changed: 'changed',
  unchanged: 'unchanged',
  earlier: 'for the history only',
};

/** `3 deals: 1 new and 2 changed`. */
export function importText(deals: readonly DealImport[]): string {
  const counts = Object.entries(EFFECTS).map(([effect, words]) => [
    deals.filter((deal) => deal.effect === effect).length,
    words,
  ]);
  return `${counted(deals.length, 'deal')}: ${listed(counts.filter(([count]) => count).map((each) => each.join(' ')))}`;
}

export function faultBlocks(faults: readonly RowFault[]): Block[] {
  return [
    {
      type: 'note',
      tone: 'rejected',
      lead: `${counted(faults.length, 'fault')} to mend.`,
      text: 'Nothing has been stored.',
    },
    table('faults', {
      title: 'Faults',
      columns: [
        column('sheet', 'Sheet'),
        column('row', 'Row', 'general'),
        column('column', 'Column'),
        column('fault', 'Fault'),
      ],
      rows: faults.map(({ sheet, row, column: heading, message }) => [sheet, String(row), heading, message]),
    }),
  ];
}

/** `absent` are the saved deals that the file does not name. */
export function importBlocks(
  deals: readonly DealImport[],
  absent: readonly string[],
  deleteAbsent = false,
): Block[] {
  // Each deal that goes is named.
  const named = deleteAbsent ? absent : absent.slice(0, MOST_NAMED);
  const changes = deals.flatMap(({ name, changes: each }) =>
    each.map(({ what, before, after }) => [name, what, before, after]),
  );
  const sentences = [
    deals.some(({ effect }) => effect === 'earlier') &&
      'A deal that has a later date already stays as it is.',
    absent.length > 0 &&
      `${counted(absent.length, 'saved deal is', 'saved deals are')} not in the file, and will ${deleteAbsent ? 'be deleted' : 'stay in the book'}: ${listed(named)}${named.length < absent.length ? ', among others' : ''}.`,
  ];
  const changed = table('changes', {
    title: 'What changes',
    columns: columnsOf({ deal: 'Deal', what: 'What', before: 'Before', after: 'After' }),
    rows: changes,
  });
  return [
    {
      type: 'note',
      tone: 'verdict',
      lead: `${importText(deals)}.`,
      text: sentences.filter(Boolean).join(' '),
    },
    ...(changes.length > 0 ? [changed] : []),
    table('deals', {
      title: 'Deals as read',
      columns: columnsOf({ deal: 'Deal', effect: 'Effect', summary: 'Contents' }),
      rows: deals.map(({ name, effect, summary }) => [name, EFFECTS[effect], summary]),
    }),
  ];
}
