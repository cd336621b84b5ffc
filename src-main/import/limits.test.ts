import { deflateRawSync, gzipSync } from 'node:zlib';
import { CFB } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { editedWorkbook, zipBomb } from '#testing/bombs';
import { fileOf, quotesOf, readingOf, workbookOf } from '#testing/reading';
import { checkLimit } from './limits';
import { readTableTask } from './read-table.task';

const CSV = 'Date,EURUSD\n2024-01-15,1.0945\n';

describe('a small file that asks for a great deal', () => {
  it.each(['rates.csv', 'xl/workbook.xml'])(
    'is refused when %s unpacks to gigabytes, whatever size it declares',
    async (name) => {
      await expect(readingOf(zipBomb(name))).rejects.toThrow('unpacks to more than 200 MB');
      await expect(readingOf(zipBomb(name, 1000))).rejects.toThrow('more than it declares');
    },
  );

  it.each([
    ['lines', '1.5\n'.repeat(2_002_000)],
    ['JSON', `[${'1,'.repeat(2_002_000)}1]`],
  ])('is refused as a sample of too many values, in %s', async (_, text) => {
    await expect(readTableTask.run(fileOf(text, 'big'))).rejects.toThrow(
      'big: It has more than 2,000,000 values',
    );
  });

  it('is refused as an old workbook with one far cell in each row', async () => {
    const container = CFB.read(workbookOf({ A: [[1]] }, { bookType: 'xls' }), { type: 'buffer' });
    const far = (row) => Buffer.from(Uint16Array.of(0x027e, 10, row, 60_000, 15, 6, 0).buffer);
    const entry = CFB.find(container, 'Workbook');
    const cells = Array.from({ length: 2000 }, (_, row) => far(row));
    entry.content = Buffer.concat([entry.content.subarray(0, -4), ...cells, entry.content.subarray(-4)]);
    entry.size = entry.content.length;
    await expect(readingOf(CFB.write(container, { type: 'buffer' }))).rejects.toThrow('500 MB of memory');
  });

  it('is read as an old workbook whose link claims the whole sheet', async () => {
    const link = { t: 's', v: 'Date', l: { Target: '#A1' } };
    const book = Buffer.from(
      workbookOf(
        {
          A: [
            [link, 'EURUSD'],
            ['2024-01-15', 1.1],
          ],
        },
        { bookType: 'xls' },
      ),
    );
    const range = book.indexOf(Buffer.from('d0c9ea79', 'hex')) - 8;
    for (const end of [2, 6]) book.writeUInt16LE(0xffff, range + end);
    expect(await quotesOf(book)).toEqual({ 'EUR/USD': '2024-01-15 1.1' });
  });

  it('is refused as a gzip', async () => {
    const member = gzipSync(Buffer.alloc(10_000_000, '1'));
    await expect(readingOf(Buffer.concat(Array(300).fill(member)))).rejects.toThrow('more than 200 MB');
  });

  it('is refused as archives inside archives', async () => {
    const nested = [1, 2, 3, 4].reduce((inner) => zipSync({ 'inner.zip': inner }), strToU8(CSV));
    await expect(readingOf(nested)).rejects.toThrow('archives inside archives');
  });

  it('is refused as a workbook with one far cell in each row', async () => {
    const rows = Array.from(
      { length: 60_000 },
      (_, at) => `<row r="${at + 3}"><c r="AMI${at + 3}"><v>1</v></c></row>`,
    );
    const book = editedWorkbook((xml) => xml.replace('</sheetData>', `${rows.join('')}</sheetData>`));
    await expect(readingOf(book)).rejects.toThrow('50,000,000 cells');
  });

  it('is read as a workbook whose size, merged cells and link claim the whole sheet', async () => {
    const all = 'ref="A1:XFD1048576"';
    const claims = `<mergeCells><mergeCell ${all}/></mergeCells><hyperlinks><hyperlink ${all} location="A1"/></hyperlinks>`;
    const book = editedWorkbook((xml) =>
      xml.replace(/ref="A1:B2"/, all).replace('</sheetData>', `</sheetData>${claims}`),
    );
    expect(await quotesOf(book)).toEqual({ 'EUR/USD': '2024-01-15 1.0945' });
  });

  it.each([
    ['XML entities', '<?xml version="1.0"?><!DOCTYPE a [<!ENTITY b "bb"><!ENTITY c "&b;&b;">]><a>&c;</a>', 'undefined entity'],
    ['deep XML', '<a>'.repeat(100_000), '64 levels'],
    ['deep JSON', '['.repeat(100_000) + ']'.repeat(100_000), '64 levels'],
    ['empty lines', '\n'.repeat(13_000_000), '12,000,000 lines'],
    ['one endless line', '1,'.repeat(1_500_000), 'line of more than 2 million'],
    ['too many columns', `${'a,'.repeat(20_000)}\n${'1.5,'.repeat(20_000)}`, '16,384 columns'],
  ])('is refused as %s', async (_, text, message) => {
    await expect(readingOf(text)).rejects.toThrow(message);
  }); // prettier-ignore
});

it('refuses a file past 200 MB, and more than ten million quotes', async () => {
  await expect(readingOf(new Uint8Array(200_000_001))).rejects.toThrow('the limit is 200 MB');
  expect(() => checkLimit('quotes', 10_000_000)).not.toThrow();
  expect(() => checkLimit('quotes', 10_000_001)).toThrow('10,000,000 quotes');
});

it('notices one changed digit in an archive', async () => {
  const zip = Buffer.from(zipSync({ 'a.csv': strToU8(CSV) }, { level: 0 }));
  zip.write('1.0946', zip.indexOf('1.0945'));
  expect(strFromU8(unzipSync(zip)['a.csv'])).toContain('1.0946');
  await expect(readingOf(zip)).rejects.toThrow('damaged');
});

it.each([
  ['nothing', '', 'empty'],
  ['only headings', 'Date,EURUSD\n', 'no table of dates and numbers'],
  ['only bad rates', 'Date,EURUSD\n2024-01-15,0\n', 'On line 2, "0"'],
  ['a PDF', '%PDF-1.7\n', 'PDF'],
  ['noise', deflateRawSync(Array.from({ length: 3000 }, (_, at) => Math.sin(at)).join()), 'not text'],
  ['half a zip', zipSync({ 'a.csv': strToU8(CSV) }).slice(0, 60), 'incomplete'],
  ['half an XML file', '<a><b time="2024-01-15">', 'not well-formed'],
  ['half a JSON file', '[{"date":"2024-01-15",', 'not valid JSON'],
])('names the cause for %s', async (_, content, message) => {
  await expect(readingOf(content)).rejects.toThrow(message);
});
