import { readFile, writeFile } from 'node:fs/promises';
import { BrowserWindow, type PrintToPDFOptions } from 'electron';
import { escapeMarkup } from '#shared/document/escape';
import type { PrintPage, ReportDocument } from '#shared/report/report-document';
import { anchorPages } from '../export/anchor-pages';
import { APP_ORIGIN } from './protocol';
import { SANDBOXED } from './window';
import { Cancelled, stopIfCancelled } from '#shared/errors';

function marginLine(left: string, right: string): string {
  return `<div style="display:flex;gap:8mm;box-sizing:border-box;width:100%;padding:3mm 18mm;font:8.1pt Helvetica,Arial,sans-serif;color:#5a6472">
    <span style="flex:1;min-width:0;overflow:hidden;white-space:nowrap;text-overflow:ellipsis">${left}</span>
    <span style="white-space:nowrap">${right}</span></div>`;
}

function printOptions(report: ReportDocument): PrintToPDFOptions {
  return {
    pageSize: report.paper,
    preferCSSPageSize: true,
    printBackground: true,
    generateTaggedPDF: true,
    generateDocumentOutline: true,
    displayHeaderFooter: true,
    headerTemplate: marginLine(escapeMarkup(report.organisation), escapeMarkup(report.confidentiality)),
    footerTemplate: marginLine(
      escapeMarkup([report.title, report.subtitle].filter(Boolean).join(' · ')),
      'Page <span class="pageNumber"></span> of <span class="totalPages"></span>',
    ),
  };
}

/** Draws the report with the screen's own components. It prints twice: the first tells the contents their pages. */
export async function printPdf(report: ReportDocument, signal?: AbortSignal): Promise<Uint8Array> {
  stopIfCancelled(signal);
  // Without `offscreen`, a window dies silently where there is no display.
  const window = new BrowserWindow({
    show: false,
    width: 900,
    height: 1200,
    webPreferences: { ...SANDBOXED, offscreen: true, backgroundThrottling: false },
  });
  const { webContents } = window;
  const tell = (method: keyof PrintPage, argument: unknown): Promise<void> =>
    webContents.executeJavaScript(
      `printPage.${method}(JSON.parse(${JSON.stringify(JSON.stringify(argument))}))`,
    );
  const stopped = new Promise<never>((_, reject) => {
    signal?.addEventListener('abort', () => reject(new Cancelled()));
    webContents.once('render-process-gone', () =>
      reject(new Error('The process that prints the PDF stopped.')),
    );
  });
  const print = async (): Promise<Uint8Array> => {
    await window.loadURL(`${APP_ORIGIN}/print.html`);
    await tell('draw', report);
    if (!report.form) await tell('number', anchorPages(await webContents.printToPDF(printOptions(report))));
    return webContents.printToPDF(printOptions(report));
  };
  try {
    return await Promise.race([print(), stopped]);
  } finally {
    window.destroy();
  }
}

/** For the command line, which hands over the report as a file. */
export async function printFile(reportPath: string, pdfPath: string): Promise<void> {
  await writeFile(pdfPath, await printPdf(JSON.parse(await readFile(reportPath, 'utf8')) as ReportDocument));
}
