import { richCell, type Cell, type Column, type TableBlock } from './blocks';
import { formatValue } from './format';

export function cellText(cell: Cell, column: Column): string {
  const { value, format } = richCell(cell);
  return formatValue(value, format ?? column.format);
}

/** For outputs that have one row of headings. */
export function fullLabel({ group, label }: Column): string {
  return group ? `${group}: ${label}` : label;
}

export function isNumeric({ format }: Column): boolean {
  return format !== undefined && format !== 'date';
}

function letterAt(index: number): string {
  return (index >= 26 ? letterAt(Math.floor(index / 26) - 1) : '') + String.fromCharCode(97 + (index % 26));
}

/** Each footnote's text with its letter, in reading order. */
export function footnotesOf(table: TableBlock): Map<string, string> {
  const texts = new Set(table.rows.flatMap((row) => row.flatMap((cell) => richCell(cell).notes ?? [])));
  return new Map([...texts].map((text, index) => [text, letterAt(index)]));
}

/** A spreadsheet runs a cell that starts like a formula. A leading apostrophe keeps it text. */
function asSpreadsheetText(text: string): string {
  return /^\s*[=+\-@]|^[\t\r]/.test(text) ? `'${text}` : text;
}

/** CSV, or with a tab as separator what Excel expects on the clipboard. Numbers keep all their digits. */
export function delimited(rows: readonly (readonly unknown[])[], separator = ',', decimal = '.'): string {
  const field = (value: unknown): string => {
    if (typeof value === 'number') return String(value).replace('.', decimal);
    if (typeof value !== 'string') return String(value ?? '');
    const text = asSpreadsheetText(value);
    return text.includes(separator) || /["\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return rows.map((row) => `${row.map(field).join(separator)}\n`).join('');
}

export function tableValues(table: TableBlock): (string | number | null)[][] {
  return [table.columns.map(fullLabel), ...table.rows.map((row) => row.map((cell) => richCell(cell).value))];
}
