import type { Row } from 'write-excel-file/node';
import type { Task } from '#shared/compute';
import type { ReportDocument, ReportSection } from '#shared/report/report-document';
import { blockRows, text } from './sheet-rows';
import { sectionRows, sheetOf, writeSheets } from './sheets';

const LONGEST_NAME = 31;

/** Numbered, since Excel wants names that are short, distinct and free of some signs. */
function sheetName({ title }: ReportSection, at: number): string {
  return `${at + 1} ${title.replace(/[\p{Cc}\\/?*[\]:']+/gu, ' ')}`
    .replace(/\s+/g, ' ')
    .slice(0, LONGEST_NAME)
    .trim();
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
    const sheets = report.sections.map((section, at) =>
      sheetOf(sheetName(section, at), sectionRows(section, report.draft)),
    );
    return writeSheets([sheetOf('Report', coverRows(report)), ...sheets]);
  },
};
