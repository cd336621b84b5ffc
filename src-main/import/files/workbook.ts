import type { CellObject, WorkBook, WorkSheet } from '@e965/xlsx';
import { toIso } from '#shared/dates';
import { InputError, messageOf } from '#shared/errors';
import { dayOfSerial } from '../cells/dates';
import { cleanText } from '../cells/text';
import { checkLimit } from '../limits';
import { addRow, type Cell, type Sheet } from '../sheet';
import { readWrapped } from './delimited';
import { guardRecords, withinTime } from './workbook-guard';

const LAST_SERIAL = 2_958_465;

function cellOf(
  { t: type, v: value, z: format }: CellObject,
  date1904: boolean,
  isDate: (format: string) => boolean,
): Cell {
  if (type === 'e') return '#N/A';
  if (typeof value !== 'number') return value === undefined ? '' : cleanText(String(value));
  // Below 61 a serial is a time of day, or before the leap day that Excel imagines in 1900.
  const dated = value > 60 && value < LAST_SERIAL - 1462 && typeof format === 'string' && isDate(format);
  if (!dated) return value;
  const date = toIso(dayOfSerial(value, date1904));
  const time = new Date(Math.min(86_399, Math.round(((value + 1e-7) % 1) * 86_400)) * 1000);
  return time.getTime() === 0 ? date : `${date} ${time.toISOString().slice(11, 19)}`;
}

interface Containers {
  read(data: Buffer, options: { type: 'buffer' }): { FileIndex: { name: string; content?: Uint8Array }[] };
  write(container: object, options: { type: 'buffer' }): Buffer;
}

/** An XLS file is a container, with its records in one stream. */
function guardedOld(data: Buffer, containers: Containers): Buffer {
  const container = containers.read(data, { type: 'buffer' });
  let changed = false;
  for (const entry of container.FileIndex) {
    if (!entry.content || !/^(work)?book$/i.test(entry.name)) continue;
    const records = Buffer.from(entry.content);
    guardRecords(records);
    changed ||= !records.equals(Buffer.from(entry.content));
    entry.content = records;
  }
  return changed ? containers.write(container, { type: 'buffer' }) : data;
}

/** XLSX, XLSB, XLS and Excel's XML. Formulas give the value that was saved with them; none is evaluated. */
export async function readWorkbook(content: Uint8Array | string, fileName: string): Promise<Sheet[]> {
  const { read, CFB, SSF } = await import('@e965/xlsx');
  let book: WorkBook;
  try {
    const type = typeof content === 'string' ? 'string' : 'buffer';
    const data =
      typeof content === 'string' ? content : Buffer.from(content.buffer, content.byteOffset, content.length);
    const wanted = { dense: true, cellNF: true, cellText: false, cellHTML: false, cellFormula: false };
    const isOld = typeof data !== 'string' && data[0] === 0xd0;
    book = withinTime(content.length, () =>
      read(isOld ? guardedOld(data, CFB as Containers) : data, { type, ...wanted }),
    );
    // The library drops a sheet that it cannot parse, and says nothing.
    const zipped = content[0] === 0x50;
    if (zipped && book.SheetNames.some((name) => !book.Sheets[name])) throw new Error('A sheet is damaged.');
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      /password|encrypt/i.test(messageOf(error))
        ? 'It is protected by a password. Save a copy without one.'
        : 'It is a damaged workbook, or not a workbook. Open it in Excel and save it again.',
    );
  }
  checkLimit('files or sheets', book.SheetNames.length);
  const date1904 = Boolean(book.Workbook?.WBProps?.date1904);
  const dateFormats = new Map<string, boolean>();
  const isDate = (format: string): boolean => {
    if (!dateFormats.has(format)) dateFormats.set(format, Boolean(SSF.is_date(format)));
    return dateFormats.get(format) === true;
  };

  let cells = 0;
  return book.SheetNames.map((name, at) => {
    const hidden = Boolean(book.Workbook?.Sheets?.[at]?.Hidden);
    const sheet: Sheet = {
      name,
      fileName,
      rows: [],
      lines: [],
      lineWord: 'row',
      format: 'Workbook',
      date1904,
      hidden,
    };
    const data: (CellObject | undefined)[][] = (book.Sheets[name] as WorkSheet | undefined)?.['!data'] ?? [];
    checkLimit('lines', data.length);
    data.forEach((row) => {
      checkLimit('columns', row.length);
      checkLimit('cells', (cells += row.length));
    });
    data.forEach((row, index) =>
      addRow(
        sheet,
        Array.from(row, (cell) => (cell ? cellOf(cell, date1904, isDate) : '')),
        index + 1,
      ),
    );
    const unsplit =
      sheet.rows.length > 1 &&
      sheet.rows.every((row) => row.length === 1 && /\D[,;]|[,;].*[.,;]/.test(String(row[0])));
    return unsplit
      ? { ...sheet, ...readWrapped(sheet), format: 'Workbook, with CSV in its first column' }
      : sheet;
  });
}
