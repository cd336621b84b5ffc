import { columnsOf, richCell, table, type Block, type NoteBlock, type Section } from '../document/blocks';
import { isWarningNote } from '../document/warnings/notes';

/** A note of the first release has no id, and is a warning by its tone. */
function isWarning(block: Block): block is NoteBlock {
  return (
    block.type === 'note' &&
    (isWarningNote(block) || (block.id === undefined && block.tone === 'warning' && block.lead !== undefined))
  );
}

/** On paper, a section's warnings are one table where the first of them stood, and no footnote repeats it. */
export function withWarningsTable<Each extends Section>(section: Each): Each {
  const warnings = section.blocks.filter(isWarning);
  if (warnings.length < 2) return section;
  const list = table('warnings-table', {
    title: 'Warnings, by weight',
    columns: columnsOf({ warning: 'Warning', finding: 'What it means' }),
    rows: warnings.map(({ lead = '', text }) => [{ value: lead, strong: true }, text]),
  });
  const isRepeated = (note: string): boolean =>
    warnings.some(({ text }) => text.startsWith(note.slice(0, -1)));
  const blocks = section.blocks.flatMap((block): Block[] => {
    if (isWarning(block)) return block === warnings[0] ? [list] : [];
    if (block.type !== 'table') return [block];
    const rows = block.rows.map((row) =>
      row.map(richCell).map((cell) => ({ ...cell, notes: cell.notes?.filter((note) => !isRepeated(note)) })),
    );
    return [{ ...block, rows }];
  });
  return { ...section, blocks };
}
