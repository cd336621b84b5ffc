import type { FileFilter } from '#shared/api/files';
import type { ExportFormat } from '#shared/api/reports';
import type { ReportDocument } from '#shared/report/report-document';
import type { Services } from './context';

export const REPORT_FILTERS: Record<ExportFormat, FileFilter> = {
  pdf: { name: 'PDF', extensions: ['pdf'] },
  xlsx: { name: 'Excel workbook', extensions: ['xlsx'] },
};

export function renderReport(
  { pool, printPdf, signal, numberedSheets }: Omit<Services, 'db'>,
  report: ReportDocument,
  format: ExportFormat,
): Promise<Uint8Array> {
  return format === 'pdf'
    ? printPdf(report, signal)
    : pool.compute({ name: 'export.workbook' }, { ...report, numberedSheets }, signal);
}
