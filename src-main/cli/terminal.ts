import {
  richCell,
  type Block,
  type Cell,
  type Column,
  type Section,
  type TableBlock,
} from '#shared/document/blocks';
import { formatValue } from '#shared/document/format';
import { cellText, footnotesOf, isNumeric } from '#shared/document/table-text';

function tableLines(table: TableBlock): string[] {
  const footnotes = footnotesOf(table);
  const marksOf = (cell: Cell): string => {
    const { tone, notes = [] } = richCell(cell);
    return (
      (tone === 'rejected' ? '†' : tone === 'struck' ? '✗' : '') +
      (notes.length > 0 ? `[${notes.map((note) => footnotes.get(note)).join()}]` : '')
    );
  };
  const columnLines = (column: Column, at: number): string[] => {
    const cells = table.rows.map((row) => row[at] ?? null);
    const marks = cells.map(marksOf);
    const markWidth = marks.reduce((widest, mark) => Math.max(widest, mark.length), 0);
    const texts = cells.map((cell) => {
      const { beside } = richCell(cell);
      return cellText(cell, column) + (beside ? ` (${beside})` : '');
    });
    const group = column.group === table.columns[at - 1]?.group ? '' : (column.group ?? '');
    const width = [group, column.label, ...texts].reduce((widest, text) => Math.max(widest, text.length), 0);
    const line = (text: string, mark = ''): string =>
      isNumeric(column)
        ? text.padStart(width) + mark.padEnd(markWidth)
        : (text + mark).padEnd(width + markWidth);
    return [
      line(group),
      line(column.label),
      '-'.repeat(width + markWidth),
      ...texts.map((text, row) => line(text, marks[row])),
    ];
  };
  const columns = table.columns.map(columnLines);
  const lines = columns[0].map((_, row) =>
    columns
      .map((column) => column[row])
      .join('  ')
      .trimEnd(),
  );
  return [
    table.title,
    ...lines.filter((line) => line !== ''),
    ...(lines.some((line) => line.includes('†')) ? ['† Rejected by a test.'] : []),
    ...[...footnotes].map(([text, letter]) => `[${letter}] ${text}`),
    ...(table.caption ? [table.caption] : []),
  ];
}

function blockLines(block: Block): string[] {
  switch (block.type) {
    case 'table':
      return tableLines(block);
    case 'heading':
      return [block.text];
    case 'note':
      return [[block.lead, block.text].filter(Boolean).join(' ')];
    case 'figures':
      return block.figures.map(
        ({ label, value, format, hint }) =>
          `${label}: ${formatValue(value, format)}${hint ? ` (${hint})` : ''}`,
      );
    case 'facts':
      return [
        ...(block.title ? [block.title] : []),
        ...block.facts.map(({ label, text }) => `${label}: ${text}`),
      ];
    default:
      return [];
  }
}

/** Sections as plain text. Charts are left out, and so are control characters from users' files. */
export function terminalText(sections: readonly Section[]): string {
  const paragraphs = sections.flatMap(({ title, blocks }) => {
    const body = blocks.map(blockLines).filter((lines) => lines.length > 0);
    return body.length > 0 ? [[title, '='.repeat(title.length)], ...body] : [];
  });
  return `${paragraphs.map((lines) => lines.join('\n')).join('\n\n')}\n`.replace(/[^\P{Cc}\n]/gu, ' ');
}
