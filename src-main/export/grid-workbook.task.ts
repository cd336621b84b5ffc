import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import type { Task } from '#shared/compute';
import { longDate } from '#shared/dates';
import { capitalised } from '#shared/document/format';
import { checksBlocks, factorTables, rulesBlocks } from '#shared/grid/present/tables';
import { PUBLISHED, publishedRows } from '#shared/grid/published';
import { gridName, type GridRecord } from '#shared/grid/record';
import { SIDES } from '#shared/rates/series';
import { sourceName } from '#shared/report/provenance';
import { blockRows, text } from './sheet-rows';
import { sectionRows, sheetOf, writeSheets, type WorkbookSheet } from './sheets';
import { approvalBlocks, ONE_SIGNATURE } from '#shared/grid/present/approval';
import { proofText } from '../signing/proof';

/** No number format: a spreadsheet that saves this sheet as CSV writes only the digits that it shows. */
function factorsSheet(record: GridRecord): WorkbookSheet {
  const rows = publishedRows(record).map((row) =>
    row.map((value) => (typeof value === 'string' ? text(value) : value)),
  );
  return {
    sheet: PUBLISHED.sheet,
    data: [PUBLISHED.columns.map((name) => text(name, { fontWeight: 'bold' })), ...rows],
    columns: PUBLISHED.columns.map((name) => ({ width: name === 'key' ? 32 : 13 })),
    stickyRowsCount: 1,
  };
}

function aboutSheet(record: GridRecord): WorkbookSheet {
  const { base, status, effective, cutOff, sources, hash, grid } = record;
  const [{ currency, side, rating, horizon }] = grid.cells;
  const facts = {
    Grid: `${gridName(record)}, against ${base}`,
    Status: capitalised(status),
    Signatures: record.oneSignature && ONE_SIGNATURE,
    'Effective from': effective && longDate(effective),
    'Cut-off': cutOff && longDate(cutOff),
    Data: sources.map(sourceName).join('; '),
    Hash: hash,
    'To look up': `VLOOKUP("${[base, currency, side, rating, horizon].join('|')}", ${PUBLISHED.name}, 7, FALSE) gives that cell’s factor. The name and the columns are the same in every quarter’s file.`,
    'An empty factor':
      grid.cells.some(({ factor }) => factor === null) && 'means that there is none. A lookup reads it as 0.',
  };
  const lines = Object.entries(facts).flatMap(([label, words]) => (words ? [{ label, text: words }] : []));
  return sheetOf('About', blockRows({ type: 'facts', id: 'about', facts: lines }));
}

/** For `grid check` and OpenSSL. The sheet Approval has the same in words. */
function signaturesSheet({ acts }: GridRecord): WorkbookSheet {
  const lines = ['Signatures, as they were made. Change nothing here.', ...proofText(acts).split('\n')];
  return {
    sheet: PUBLISHED.signatures,
    data: lines.filter(Boolean).map((line) => [text(line)]),
    columns: [{ width: 90 }],
  };
}

/** The writer has no defined names, so this one is added to the workbook's own part. */
function withName(workbook: Uint8Array, rows: number): Uint8Array {
  const parts = unzipSync(workbook);
  const lastColumn = String.fromCharCode(64 + PUBLISHED.columns.length);
  const name = `<definedNames><definedName name="${PUBLISHED.name}">${PUBLISHED.sheet}!$A$1:$${lastColumn}$${rows}</definedName></definedNames>`;
  const [head, tail] = strFromU8(parts['xl/workbook.xml']).replace('<definedNames/>', '').split('</sheets>');
  return zipSync({ ...parts, 'xl/workbook.xml': strToU8(`${head}</sheets>${name}${tail}`) });
}

/** The sheet that lookups read, then the same factors laid out for people. No sheet's name depends on the grid. */
export const gridWorkbookTask: Task<GridRecord, Uint8Array> = {
  name: 'export.grid',
  async run(record) {
    const { grid, status } = record;
    const reading = [
      ...SIDES.map((side) => ({
        id: side,
        title: capitalised(side),
        blocks: grid.ratings.flatMap((rating) => factorTables(grid, side, rating)),
      })),
      { id: 'rules', title: 'Rules', blocks: grid.policy ? rulesBlocks(grid.policy, grid) : [] },
      { id: 'checks', title: 'Checks', blocks: checksBlocks(grid.checks) },
      { id: 'approval', title: 'Approval', blocks: approvalBlocks(record.acts) },
    ];
    const isDraft = status !== 'approved' && status !== 'superseded';
    const sheets = [
      factorsSheet(record),
      aboutSheet(record),
      ...reading.map((section) => sheetOf(section.title, sectionRows(section, isDraft))),
      signaturesSheet(record),
    ];
    return withName(await writeSheets(sheets), grid.cells.length + 1);
  },
};
