import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { read, utils } from '@e965/xlsx';
import { describe, expect, it, onTestFinished } from 'vitest';
import type { ReportDocument } from '#shared/report/report-document';
import { makeFolder, removeFolder } from '#testing/folders';
import { workbookTask } from './workbook.task';
import { replaceFile, writeWholeFile } from './write-file';

const TRICKY = ['=1+1', '+44 20', '-SUM(A1)', '@cmd', '<b>&amp;"Zoë"</b>', '2020-01-01', 'bell\u0007'];

const report: ReportDocument = {
  title: '=HYPERLINK("x")',
  subtitle: 'Q4',
  organisation: 'Crédit & Fils',
  logo: null,
  confidentiality: '',
  paper: 'A4',
  draft: true,
  cover: [],
  sections: [
    {
      id: 'a',
      title: "Rates: EUR/USD [daily] * the 'whole' history of it?",
      commentary: 'Long. '.repeat(100),
      blocks: [
        {
          type: 'table',
          title: 'Values',
          columns: [
            { label: 'Name' },
            { label: 'Date', format: 'date' },
            { label: 'Factor', format: 'factor' },
          ],
          rows: TRICKY.map((name) => [
            name,
            '2020-11-13',
            { value: 0.123456789012345, tone: 'rejected', notes: ['Why.'] },
          ]),
        },
        {
          type: 'chart',
          title: 'Line',
          x: { label: 'Day', scale: 'date' },
          y: { label: 'Rate' },
          series: [{ name: 'USD', draw: 'line', points: [{ x: 18579, y: 1.18 }] }],
        },
      ],
    },
    { id: 'b', title: "Rates: EUR/USD [daily] * the 'whole' history of it?", workbookOnly: true, blocks: [] },
  ],
};

describe('the workbook, read back by another library', async () => {
  const book = read(await workbookTask.run(report), { cellNF: true });
  const sheet = book.Sheets[book.SheetNames[1]];
  const rows = utils.sheet_to_json<unknown[]>(sheet, { header: 1, raw: true, blankrows: true, UTC: true });
  const first = rows.findIndex(([name]) => name === TRICKY[0]);

  it('has sheet names that Excel accepts', () => {
    expect(new Set(book.SheetNames).size).toBe(3);
    for (const name of book.SheetNames) expect(name).toMatch(/^[^\\/?*[\]:']{1,31}$/);
  });

  it('names a sheet the same whatever else it holds, or by its place for the released commands', async () => {
    const sections = (...ids) => ids.map((id) => ({ id, title: `About ${id}`, blocks: [] }));
    const names = async (more) => read(await workbookTask.run({ ...report, ...more })).SheetNames;
    const long = `deal:${'x'.repeat(40)}`;
    const [, ...alone] = await names({ sections: sections('currency:USD', long) });
    expect(alone[0]).toBe('Currency USD');
    expect(
      await names({ sections: sections('report', 'currency:GBP', `${long}y`, 'currency:USD', long) }),
    ).toEqual(expect.arrayContaining(alone));
    expect(
      await names({ sections: sections('summary', 'departures', 'provenance'), numberedSheets: true }),
    ).toEqual(['Report', '1 About summary', 'Departures', '2 About provenance']);
  });

  it('keeps text as text, and has no formula', () => {
    expect(rows.slice(first, first + TRICKY.length).map(([name]) => name)).toEqual([
      ...TRICKY.slice(0, -1),
      'bell',
    ]);
    expect(
      Object.values(book.Sheets)
        .flatMap(Object.values)
        .filter((cell) => cell?.f),
    ).toEqual([]);
  });

  it('has numbers in full, real dates, and the marks in words', () => {
    expect(sheet[`B${first + 1}`]).toMatchObject({ t: 'n', v: 44148, z: 'yyyy-mm-dd' });
    expect(sheet[`C${first + 1}`]).toMatchObject({ t: 'n', v: 0.123456789012345, z: '0.0000' });
    expect(rows[first][3]).toBe('rejected (at Factor); note a (at Factor)');
    expect(rows).toContainEqual(['Note a: Why.']);
    expect(rows.at(-1)).toEqual(['USD', new Date('2020-11-13'), 1.18]);
  });
});

describe('writing a file', () => {
  function folderWithOld(): { folder: string; path: string } {
    const folder = makeFolder();
    onTestFinished(() => removeFolder(folder));
    writeFileSync(join(folder, 'report.pdf'), 'old');
    return { folder, path: join(folder, 'report.pdf') };
  }

  it.each([
    ['ENOSPC', 'the disk is full'],
    ['EBUSY', 'it is open in another program'],
  ])('leaves the old file and nothing else after %s', async (code, cause) => {
    const { folder, path } = folderWithOld();
    const failing = replaceFile(path, (temporary) => {
      writeFileSync(temporary, 'half');
      throw Object.assign(new Error(code), { code });
    });
    await expect(failing).rejects.toThrow(`report.pdf was not written: ${cause}`);
    expect(readdirSync(folder)).toEqual(['report.pdf']);
    expect(readFileSync(path, 'utf8')).toBe('old');
  });

  it('replaces a file whole, and cleans up when the swap is refused', async () => {
    const { folder, path } = folderWithOld();
    await writeWholeFile(path, 'new');
    expect(readFileSync(path, 'utf8')).toBe('new');
    mkdirSync(join(folder, 'taken.pdf'));
    await expect(writeWholeFile(join(folder, 'taken.pdf'), 'new')).rejects.toThrow(
      'taken.pdf was not written',
    );
    expect(readdirSync(folder).sort()).toEqual(['report.pdf', 'taken.pdf']);
  });
});
