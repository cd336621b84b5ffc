import type { Row } from 'write-excel-file/node';
import type { Task } from '#shared/compute';
import type { ReportDocument } from '#shared/report/report-document';
import { blockRows, text } from './sheet-rows';
import { sectionRows, sheetOf, writeSheets } from './sheets';
import { fixedNames, numberedNames } from './sheet-names';

const COVER = 'Report';

function coverRows(report: ReportDocument, names: string[]): Row[] {
  const contents = report.sections.map((section, at) => ({
    label: names[at],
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
export const workbookTask: Task<ReportDocument & { numberedSheets?: boolean }, Uint8Array> = {
  name: 'export.workbook',
  async run(report) {
    const names = report.numberedSheets ? numberedNames(report.sections) : fixedNames(report.sections, COVER);
    const sheets = report.sections.map((section, at) =>
      sheetOf(names[at], sectionRows(section, report.draft)),
    );
    return writeSheets([sheetOf(COVER, coverRows(report, names)), ...sheets]);
  },
};
