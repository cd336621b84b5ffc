import { column, table, type Block, type NoteBlock, type TableBlock } from '../../document/blocks';
import { counted, factorText, formatValue, listed, type ValueFormat } from '../../document/format';
import { GRID_CAUSES, mainCause, moveOf, type CellChange, type GridCause, type GridChange } from '../change';
import { placeText } from '../grid';

export const SIGNED: ValueFormat = { decimals: 4, signed: true };

/** Each currency's largest move, the largest first: neighbouring cells would only repeat it. */
export function largestMoves(changes: readonly CellChange[]): CellChange[] {
  const bySize = changes
    .filter(({ causes }) => causes)
    .sort((a, b) => Math.abs(moveOf(b)) - Math.abs(moveOf(a)));
  return [...new Set(bySize.map(({ currency }) => currency))].map(
    (code) => bySize.find(({ currency }) => currency === code) as CellChange,
  );
}

export function causesTable(id: string, title: string, moves: readonly CellChange[]): TableBlock {
  const causes = (Object.keys(GRID_CAUSES) as GridCause[]).filter((cause) =>
    moves.some((move) => Math.abs(move.causes?.[cause] ?? 0) >= 0.00005),
  );
  return table(id, {
    title,
    columns: [
      column('cell', 'Cell'),
      column('before', 'Before', 'factor'),
      column('after', 'After', 'factor'),
      column('change', 'Change', SIGNED),
      ...causes.map((cause) => column(cause, GRID_CAUSES[cause], SIGNED, 'Of which')),
    ],
    rows: moves.map((move) => [
      placeText(move),
      move.before,
      move.after,
      { value: move.causes && moveOf(move), strong: true },
      ...causes.map((cause) => ({
        value: move.causes?.[cause] ?? null,
        ...(!move.causes?.[cause] && { tone: 'muted' as const }),
      })),
    ]),
    caption: `A fall is more prudent. The causes are applied from left to right, and add up to the change.${causes.includes('unexplained') ? ' A change is split only where both grids come with their policy and data.' : ''}`,
  });
}

export function changeNote({ changes, compared }: GridChange): NoteBlock {
  const moved = changes.filter(({ causes }) => causes);
  const harsher = moved.filter((move) => moveOf(move) < 0).length;
  const named = (side: 'before' | 'after'): string =>
    listed([...new Set(changes.filter((cell) => cell[side] === null).map(({ currency }) => currency))]);
  const [largest] = largestMoves(moved);
  const cause = largest && mainCause(largest);
  const why = cause && cause !== 'unexplained' ? `, mostly from ${GRID_CAUSES[cause].toLowerCase()}` : '';
  const sentences = [
    moved.length === 0
      ? 'No factor moved.'
      : `${formatValue(moved.length, 'integer')} of ${counted(compared, 'factor')} moved: ${formatValue(harsher, 'integer')} harsher, ${formatValue(moved.length - harsher, 'integer')} milder.`,
    largest &&
      `The largest move is ${placeText(largest)}, from ${factorText(largest.before)} to ${factorText(largest.after)}${why}.`,
    named('before') && `There are new cells for ${named('before')}.`,
    named('after') && `There are cells for ${named('after')} that no longer have a factor.`,
  ];
  return { type: 'note', id: 'change', tone: 'verdict', text: sentences.filter(Boolean).join(' ') };
}

export function changeBlocks(change: GridChange): Block[] {
  const moves = largestMoves(change.changes);
  return [
    changeNote(change),
    ...(moves.length > 0
      ? [causesTable('largest-moves', 'The largest move of each currency, and its causes', moves)]
      : []),
  ];
}
