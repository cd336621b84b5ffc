import { readFileSync } from 'node:fs';
import { getDocument, OPS } from 'pdfjs-dist/legacy/build/pdf.mjs';

export interface PdfContent {
  /** The text of each page, with single spaces. */
  pages: string[];
  text: string;
  bookmarks: string[];
  /** In points. */
  width: number;
  smallestType: number;
}

export async function readPdf(path: string): Promise<PdfContent> {
  const pdf = await getDocument({ data: new Uint8Array(readFileSync(path)), verbosity: 0 }).promise;
  const pages: string[] = [];
  let smallestType = Infinity;
  for (let number = 1; number <= pdf.numPages; number++) {
    const { items } = await (await pdf.getPage(number)).getTextContent();
    for (const item of items)
      if ('str' in item && item.str.trim()) smallestType = Math.min(smallestType, item.height);
    pages.push(
      items
        .map((item) => ('str' in item ? item.str + (item.hasEOL ? ' ' : '') : ''))
        .join('')
        .replace(/\s+/g, ' '),
    );
  }
  const bookmarks = ((await pdf.getOutline()) ?? []).map(({ title }) => title);
  return { pages, text: pages.join(' '), bookmarks, smallestType, width: (await pdf.getPage(1)).view[2] };
}

/** How many bitmaps a page paints: none, when its charts are vectors. */
export async function bitmapsOn(path: string, page: number): Promise<number> {
  const pdf = await getDocument({ data: new Uint8Array(readFileSync(path)), verbosity: 0 }).promise;
  const { fnArray } = await (await pdf.getPage(page)).getOperatorList();
  return fnArray.filter((operation) => operation === OPS.paintImageXObject).length;
}
