import type { CellObject, Row } from 'write-excel-file/node';
import type { ReportSection } from '#shared/report/report-document';
import { blockRows, text } from './sheet-rows';

const WIDTHS = { least: 12, most: 44, ofProse: 120 };
const LINE_POINTS = 15;

export interface WorkbookSheet {
  sheet: string;
  data: Row[];
  columns: { width: number }[];
  stickyRowsCount?: number;
}

function lengthOf(cell: Row[number]): number {
  const { value, wrap } = (cell ?? {}) as CellObject;
  if (typeof value === 'number') return Math.abs(value).toFixed(0).length * 1.4;
  return typeof value === 'string' && !wrap ? value.length : 0;
}

export function sheetOf(sheet: string, rows: Row[]): WorkbookSheet {
  const widths = Array<number>(WIDTHS.ofProse / WIDTHS.least).fill(WIDTHS.least);
  // A row's last cell may run on into the empty ones after it.
  for (const row of rows) {
    row.forEach((cell, at) => {
      const runsOn = at === row.length - 1 && (cell as CellObject | null)?.type === String;
      widths[at] = Math.min(
        WIDTHS.most,
        Math.max(widths[at] ?? WIDTHS.least, runsOn ? 0 : lengthOf(cell) + 2),
      );
    });
  }
  let span = 0;
  for (let width = 0; width < WIDTHS.ofProse; span++) width += widths[span];
  // Excel does not fit the height of merged cells by itself.
  const data = rows.map((row): Row => {
    const lines = Math.ceil(lengthOf(row[0]) / WIDTHS.ofProse);
    if (row.length !== 1 || lines < 2) return row;
    const paragraph = {
      ...(row[0] as CellObject),
      wrap: true,
      columnSpan: span,
      alignVertical: 'top' as const,
      height: Math.min(400, lines * LINE_POINTS),
    };
    return [paragraph, ...Array<null>(span - 1).fill(null)];
  });
  return { sheet, data, columns: widths.map((width) => ({ width })) };
}

export function sectionRows({ title, commentary, blocks }: ReportSection, draft: boolean): Row[] {
  // The points of a chart are many, so they come after what a reader looks for.
  const ordered = [
    ...blocks.filter(({ type }) => type !== 'chart'),
    ...blocks.filter(({ type }) => type === 'chart'),
  ];
  return [
    [text(draft ? `${title} (draft)` : title, { fontWeight: 'bold', fontSize: 14 })],
    ...(commentary ? [[text(`Commentary. ${commentary}`)]] : []),
    ...ordered.flatMap((block) => [[], ...blockRows(block)]),
  ];
}

export async function writeSheets(sheets: WorkbookSheet[]): Promise<Uint8Array> {
  const { default: writeWorkbook } = await import('write-excel-file/node');
  return writeWorkbook(sheets, { fontFamily: 'Calibri', fontSize: 11 }).toBuffer();
}
