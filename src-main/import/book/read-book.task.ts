import type { Task } from '#shared/compute';
import type { BookFile, BookQuestion, BookReading, RowFault } from '#shared/deals/book-file';
import { listed } from '#shared/document/format';
import { InputError } from '#shared/errors';
import type { FileContent } from '#shared/import/formats';
import { parseJsonFile } from '../../services/read-file';
import { Ambiguity, namingFile } from '../ambiguity';
import { quoted, uniqueNames } from '../cells/text';
import { chosenSheets, openSheets } from '../files/open';
import type { Sheet } from '../sheet';
import { HELP_SHEET } from './columns';
import { entriesOf } from './entries';
import { dealsOfJson } from './from-json';
import { dealsOfEntries, type BookSetting } from './from-tables';
import { percentagesOf, rowsOf, tablesOf, type Log } from './tables';

export interface BookOrder extends BookSetting {
  files: FileContent[];
  reading: BookReading;
}

const PERCENTAGES = [
  { value: 'points', label: '25 means 25%' },
  { value: 'shares', label: '0.25 means 25%' },
];

function isJson({ fileName, bytes }: FileContent): boolean {
  return (
    /\.json$/i.test(fileName) || /^\s*(\{\s*"|\[\s*\{)/.test(new TextDecoder().decode(bytes.subarray(0, 100)))
  );
}

async function dealsInTables(
  { files, reading, ...setting }: BookOrder,
  log: Log,
): Promise<BookFile['deals']> {
  const opened: Sheet[] = [];
  for (const file of files)
    opened.push(...chosenSheets(await namingFile(file.fileName, () => openSheets(file))));
  const names = uniqueNames(opened.map(({ name }) => name));
  const sheets = opened.map((sheet, at) => ({ ...sheet, name: names[at] }));
  const tables = sheets.flatMap((sheet) => tablesOf(sheet, log));
  if (tables.length === 0)
    throw new InputError(
      `${listed(files.map(({ fileName }) => fileName))}: there is no table of deals, balances or obligors. Each has a row of headings with "Deal" among them, as in the template.`,
    );
  const passed = sheets.filter(
    (sheet) => sheet.name !== HELP_SHEET && !tables.some((table) => table.sheet === sheet),
  );
  if (passed.length > 0)
    log.notes.push(
      `Not read, since no row of headings has "Deal" among them: ${listed(passed.map(({ name }) => quoted(name)))}.`,
    );
  const settled = { ...reading, percentages: percentagesOf(tables, reading.percentages) };
  const rows = tables.flatMap((table) => rowsOf(table, settled, log));
  return dealsOfEntries(entriesOf(rows, log), setting, log);
}

function questionIn(error: unknown): BookQuestion {
  if (error instanceof Ambiguity && error.field === 'decimal')
    return { ...error.question, option: 'decimal' };
  if (error instanceof InputError && error.field === 'percentages')
    return { option: 'percentages', message: error.message, choices: PERCENTAGES };
  throw error;
}

/** In the file's order, and one for each cell: a cell that is no number would otherwise be missing too. */
function inOrder(faults: readonly RowFault[]): RowFault[] {
  const sheets = [...new Set(faults.map(({ sheet }) => sheet))];
  const first = new Map<string, RowFault>();
  for (const fault of faults) {
    const key = JSON.stringify([fault.sheet, fault.row, fault.column || fault.message]);
    if (!first.has(key)) first.set(key, fault);
  }
  return [...first.values()].sort(
    (a, b) => sheets.indexOf(a.sheet) - sheets.indexOf(b.sheet) || a.row - b.row,
  );
}

/** One JSON file, or any number of workbooks and text files whose tables together make the book. */
export const readBookTask: Task<BookOrder, BookFile> = {
  name: 'import.book',
  async run(order) {
    const log: Log = { faults: [], notes: [] };
    const json = order.files.find(isJson);
    if (json && order.files.length > 1)
      throw new InputError(`${json.fileName} is a whole book. Give it by itself.`);
    try {
      const deals = json
        ? dealsOfJson(parseJsonFile(json.bytes, json.fileName), json.fileName, order.criteria, log)
        : await dealsInTables(order, log);
      if (deals.length + log.faults.length === 0)
        throw new InputError(
          `${listed(order.files.map(({ fileName }) => fileName))}: there are no deals in it.`,
        );
      return {
        deals: log.faults.length > 0 ? [] : deals,
        faults: inOrder(log.faults),
        question: null,
        notes: log.notes,
      };
    } catch (error) {
      return { deals: [], faults: [], question: questionIn(error), notes: [] };
    }
  },
};
