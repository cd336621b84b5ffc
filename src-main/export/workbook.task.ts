import type { CellObject, Row } from 'write-excel-file/node';
import type { Task } from '#shared/compute';
import type { ReportDocument, ReportSection } from '#shared/report/report-document';
import { blockRows, text } from './sheet-rows';

const LONGEST_NAME = 31;
const WIDTHS = { least: 12, most: 44, ofProse: 120 };
const LINE_POINTS = 15;

/** Numbered, since Excel wants names that are short, distinct and free of some signs. */
function sheetName({ title }: ReportSection, at: number): string {
  return `${at + 1} ${title.replace(/[\p{Cc}\\/?*[\]:']+/gu, ' ')}`
    .replace(/\s+/g, ' ')
    .slice(0, LONGEST_NAME)
    .trim();
}

function lengthOf(cell: Row[number]): number {
  const { value, wrap } = (cell ?? {}) as CellObject;
  if (typeof value === 'number') return Math.abs(value).toFixed(0).length * 1.4;
  return typeof value === 'string' && !wrap ? value.length : 0;
}

function sheetOf(sheet: string, rows: Row[]): { sheet: string; data: Row[]; columns: { width: number }[] } {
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

function sectionRows({ title, commentary, blocks }: ReportSection, draft: boolean): Row[] {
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

function coverRows(report: ReportDocument): Row[] {
  const contents = report.sections.map((section, at) => ({
    label: sheetName(section, at),
    text: section.title,
  }));
  return [
    [text(report.title, { fontWeight: 'bold', fontSize: 16 })],
    ...[report.subtitle, report.organisation, report.confidentiality]
      .filter(Boolean)
      .map((line) => [text(line)]),
    [],
    ...blockRows({ type: 'facts', facts: report.cover }),
    [],
    ...blockRows({ type: 'facts', title: 'Sheets', facts: contents }),
  ];
}

/** A sheet for each section, with numbers and dates as such and at full precision. */
export const workbookTask: Task<ReportDocument, Uint8Array> = {
  name: 'export.workbook',
  async run(report) {
    const { default: writeWorkbook } = await import('write-excel-file/node');
    const sheets = report.sections.map((section, at) =>
      sheetOf(sheetName(section, at), sectionRows(section, report.draft)),
    );
    return writeWorkbook([sheetOf('Report', coverRows(report)), ...sheets], {
      fontFamily: 'Calibri',
      fontSize: 11,
    }).toBuffer();
  },
};
