import type { DecimalMark, Skipped } from '#shared/import/formats';

/** Trimmed text, or a number that the file itself stores as one. A workbook's dates arrive as ISO text. */
export type Cell = string | number;

/** A grid of cells: what every kind of file is turned into before anything is made of it. */
export interface Sheet {
  name: string;
  /** Without the empty ones. A row ends at its last cell that has content. */
  rows: Cell[][];
  /** Where each row is in the file. */
  lines: number[];
  lineWord: 'line' | 'row' | 'record' | 'column';
  /** Such as `Text, UTF-8, separated by commas`. */
  format: string;
  /** The file's own name, or its name inside an archive. */
  fileName: string;
  /** Set where the file has several sheets, so that a place must name its own. */
  qualified?: boolean;
  /** Set where the rows are the file's columns: for each, its column there and the line of each of its cells. */
  turned?: { column: number; lines: number[] }[];
  /** Text from outside the grid, such as an XML file's header. */
  titles?: string[];
  /** The lines below the table. */
  notes?: string[];
  separator?: string;
  /** Set where the format leaves no choice. */
  decimal?: DecimalMark;
  date1904?: boolean;
  hidden?: boolean;
}

const MOST_LISTED = 1000;

export function cellAt({ rows }: Sheet, row: number, column: number): Cell {
  return rows[row][column] ?? '';
}

function lineOf({ lines, turned }: Sheet, row: number, column: number): number {
  return turned ? turned[row].lines[column] : lines[row];
}

export function placeOf(sheet: Sheet, row: number, column = 0): string {
  const place = `${sheet.lineWord} ${lineOf(sheet, row, column)}${sheet.turned ? `, column ${sheet.turned[row].column + 1}` : ''}`;
  return sheet.qualified ? `${place} of ${sheet.name}` : place;
}

/** Adds a row unless it is empty. */
export function addRow(grid: Pick<Sheet, 'rows' | 'lines'>, cells: Cell[], line: number): void {
  let width = cells.length;
  while (width > 0 && cells[width - 1] === '') width--;
  if (width === 0) return;
  cells.length = width;
  grid.rows.push(cells);
  grid.lines.push(line);
}

/** Up to `most` items, evenly spread: enough to tell what a column holds. */
export function spread<Item>(items: readonly Item[], most: number): readonly Item[] {
  if (items.length <= most) return items;
  // The golden ratio keeps the picks out of step with any cycle in the rows.
  const pick = (at: number): number => Math.floor(((at + ((at * 0.618034) % 1)) * items.length) / most);
  return Array.from({ length: most }, (_, at) => items[pick(at)]);
}

/** Counts all that is skipped, and lists the first of it. */
export class SkipLog {
  readonly listed: Skipped[] = [];
  count = 0;

  add(sheet: Sheet, row: number, column: number, reason: () => string): void {
    if (this.count++ >= MOST_LISTED) return;
    this.listed.push({
      line: lineOf(sheet, row, column),
      place: placeOf(sheet, row, column),
      reason: reason(),
    });
  }
}
