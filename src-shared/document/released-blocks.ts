import type { Block, TableBlock } from './blocks';
import { fullLabel } from './table-text';
import { WARNING_ID } from './warnings/notes';

// The first release stored blocks and columns without ids, and a stored run is never rewritten.
// This is the one place that tells them apart by their prose and their position.

export function isReleased(blocks: readonly Block[]): boolean {
  return blocks.every(({ id }) => id === undefined);
}

/** A stored summary, with the ids that its screen looks for. */
export function withSummaryIds(blocks: Block[]): Block[] {
  if (!isReleased(blocks)) return blocks;
  return blocks.map((block, at) => {
    if (block.type === 'table')
      return { ...block, columns: block.columns.map((each) => ({ ...each, id: each.label })) };
    const warns = block.type === 'note' && (block.tone === 'warning' || block.tone === 'info');
    return warns ? { ...block, id: WARNING_ID + at } : at === 0 ? { ...block, id: 'meaning' } : block;
  });
}

/** Two runs' tables of one section, under ids that pair them when either has none. */
export function withPairingIds(earlier: TableBlock[], later: TableBlock[]): TableBlock[][] {
  if (!isReleased(earlier) && !isReleased(later)) return [earlier, later];
  const named = (block: TableBlock, id: string): TableBlock => ({
    ...block,
    id,
    columns: block.columns.map((each) => ({ ...each, id: fullLabel(each) })),
  });
  // A title may name a date or a confidence that has changed.
  const placeOf = ({ title }: TableBlock, at: number): number => {
    const place = earlier.findIndex((other) => other.title === title);
    return place < 0 && earlier.length === later.length ? at : place;
  };
  return [
    earlier.map((block, at) => named(block, String(at))),
    later.map((block, at) => named(block, String(placeOf(block, at)))),
  ];
}
