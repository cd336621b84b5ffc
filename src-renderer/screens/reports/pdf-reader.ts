import { getDocument, PDFWorker, type PDFDocumentLoadingTask } from 'pdfjs-dist/legacy/build/pdf.mjs';
import ReaderThread from 'pdfjs-dist/legacy/build/pdf.worker.mjs?worker';

let worker: PDFWorker | undefined;

export function openPdf(bytes: Uint8Array): PDFDocumentLoadingTask {
  worker ??= PDFWorker.create({ port: new ReaderThread() });
  // A copy, since the reader takes the buffer over.
  return getDocument({ data: bytes.slice(), worker, isEvalSupported: false, useWasm: false });
}
