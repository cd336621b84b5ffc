import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it, vi } from 'vitest';
import { calendarOf, MONTH_NAMES, toIso } from '#shared/dates';
import { dateCell, fileOf, quotesOf, readingOf, workbookOf } from '#testing/reading';
import { openSheets } from './files/open';
import { readRates } from './rates/read-rates';

const table = (...rows) => ['Date;EURUSD', ...rows].join('\n');
const quotes = async (text, options) => (await quotesOf(text, options))['EUR/USD'];

describe('dates', () => {
  it('keeps one order for a column', async () => {
    expect(await quotes(table('10/9/2016;1.1', '30/9/2016;1.2'))).toBe('2016-09-10 1.1, 2016-09-30 1.2');
    expect(await quotes(table('9/10/2016;1.1', '9/30/2016;1.2'))).toBe('2016-09-10 1.1, 2016-09-30 1.2');
  });

  it('asks when every date fits both orders', async () => {
    const text = table('10/9/2016;1.1', '11/9/2016;1.2');
    expect((await readingOf(text)).question).toMatchObject({
      option: 'dateOrder',
      message: expect.stringContaining('"10/9/2016" on line 2'),
    });
    expect(await quotes(text, { dateOrder: 'mdy' })).toBe('2016-10-09 1.1, 2016-11-09 1.2');
  });

  it('refuses two orders in one column, and an order that a date contradicts', async () => {
    await expect(readingOf(table('30/9/2016;1.1', '9/29/2016;1.2'))).rejects.toThrow(
      /"30\/9\/2016" on line 2 and "9\/29\/2016" on line 3/,
    );
    expect((await readingOf(table('30/9/2016;1.1'), { dateOrder: 'mdy' })).question.message).toContain(
      'line 2',
    );
  });

  it('places a two-digit year by which reading keeps the dates together', async () => {
    expect(await quotes(table('13/04/26;1.1', '14/04/26;1.2'))).toBe('2026-04-13 1.1, 2026-04-14 1.2');
    expect(await quotes(table('26/04/13;1.1', '26/04/14;1.2'))).toBe('2026-04-13 1.1, 2026-04-14 1.2');
    expect(await quotes(table('31.12.99;1.1'))).toBe('1999-12-31 1.1');
  });

  it.each(['UTC', 'America/Los_Angeles', 'Pacific/Kiritimati'])(
    'reads serial 44148 as 13 November 2020 in %s',
    async (zone) => {
      vi.stubEnv('TZ', zone);
      const book = (cell, date1904) => workbookOf({ A: [['Date', 'EURUSD'], [cell, 1.1]] }, { date1904 }); // prettier-ignore
      for (const file of [
        table('44148;1.1'),
        book(44148),
        book(dateCell(44148.99)),
        book(dateCell(42686), true),
        book(42686, true),
      ]) {
        expect(await quotes(file)).toBe('2020-11-13 1.1');
      }
      vi.unstubAllEnvs();
    },
  );

  it.each([
    '2024/3/15', '2024.03.15', '20240315', '2024-03-15T23:30:00-05:00', '3/15/2024 11:00:00 PM', '15-Mar-24', '15MAR2024',
    'March 15th, 2024', 'Friday, 15 March 2024', 'Fri 15/03/2024', '15. März 2024', '15. Mrz 24', '15 mars 2024',
    '15 de marzo de 2024', '15 marca 2024', '2024年3月15日', '2024. 03. 15.', '１５/０３/２０２４',
  ])('reads %s', async (date) => {
    expect(await quotes(table(`${date};1.1`))).toBe('2024-03-15 1.1');
  }); // prettier-ignore

  it('takes a month for its last day, and says so', async () => {
    expect(await quotes(table('2024-01;1.1', '2024-02;1.2'))).toBe('2024-01-31 1.1, 2024-02-29 1.2');
    expect((await readingOf(table('2024M01;1.1'))).notes[0]).toContain('last day');
  });

  it('skips a date that the calendar lacks, even in the first row', async () => {
    const { skipped, series } = await readingOf(
      table('Monday;1.0', '2024-02-28;1.1', '2024-02-30;1.2', ';1.3', '2024-03-01;1.4'),
    );
    expect(skipped.map(({ line }) => line)).toEqual([2, 4, 5]);
    expect([...series[0].rates]).toEqual([1.1, 1.4]);
  });

  it('refuses a column in which a spreadsheet swapped day and month up to the 12th', async () => {
    const rows = [['Date', 'EURUSD'], [dateCell(45597), 1.1], [dateCell(45627), 1.2], ['15/01/2024', 1.3], ['16/01/2024', 1.4]]; // prettier-ignore
    await expect(readingOf(workbookOf({ A: rows }))).rejects.toThrow('swapped day and month');
  });

  it('merges a repeated date if the rates agree, and otherwise names the date and both lines', async () => {
    expect(await quotes(table('2024-01-15;1.1', '2024-01-16;1.2', '2024-01-15;1.10'))).toBe(
      '2024-01-15 1.1, 2024-01-16 1.2',
    );
    await expect(readingOf(table('2024-01-15;1.1', '', '2024-01-15;1.3'))).rejects.toThrow(
      /2024-01-15.*1.1 on line 2 and 1.3 on line 4/,
    );
  });
});

describe('numbers', () => {
  it.each(['1.355,90', '1,355.90', '1 355,90', '1\u202f355,9', "1'355.90", '1.3559E+03', '€ 1.355,90'])(
    'reads %s',
    async (number) => {
      expect(await quotes(table(`2024-01-15;${number}`))).toBe('2024-01-15 1355.9');
    },
  );

  it('asks about 1,234 unless something else settles it', async () => {
    const text = table('2024-01-15;1,234', '2024-01-16;1,235');
    expect((await readingOf(text)).question).toMatchObject({
      option: 'decimal',
      message: expect.stringContaining('1234 or 1.234'),
    });
    expect(await quotes(text, { decimal: 'point' })).toBe('2024-01-15 1234, 2024-01-16 1235');
    expect(await quotes(`${text}\n2024-01-17;1,24`)).toContain('2024-01-15 1.234');
    expect(await quotes('Date;EURUSD;EURGBP\n2024-01-15;1,234;0,86')).toBe('2024-01-15 1.234');
    expect((await readingOf('Date,EURUSD\n2024-01-15,"1,234"')).question.option).toBe('decimal');
    expect(await quotes('Date,EURUSD\n2024-01-15,1.234')).toBe('2024-01-15 1.234');
  });

  it("takes the system's mark for pasted cells, unless they show their own", async () => {
    const pasted = async (rate) => {
      const sheets = await openSheets({
        ...fileOf(`Date\tEURUSD\n2024-01-15\t${rate}`),
        usualDecimal: 'comma',
      });
      return readRates(sheets, {}).series[0].rates[0];
    };
    expect([await pasted('1,234'), await pasted('1.0945')]).toEqual([1.234, 1.0945]);
  });

  it.each([
    'N/A',
    '',
    '.',
    'ND',
    'null',
    'NaN',
    '-',
    '#N/A',
    '#N/A N/A',
    '#WERT!',
    '#DIV/0!',
    '#ЗНАЧ!',
    '#¡VALOR!',
  ])('takes "%s" for a missing quote', async (mark) => {
    const { series, skipped } = await readingOf(
      table('2024-01-15;35', `2024-01-16;${mark}`, '2024-01-17;36'),
    );
    expect([[...series[0].rates], skipped]).toEqual([[35, 36], []]); // prettier-ignore
  });

  it('skips zero, a negative rate and text, each with its line', async () => {
    const { series, skipped } = await readingOf(
      table(
        '2024-01-15;1.1',
        '2024-01-16;0',
        '2024-01-17;-1.2',
        '2024-01-18;closed',
        '2024-01-19;1e999',
        '2024-01-22;1.2',
      ),
    );
    expect([...series[0].rates]).toEqual([1.1, 1.2]);
    expect(skipped.map(({ line, reason }) => `${line} ${reason.split(' ')[0]}`)).toEqual([
      '3 "0"',
      '4 "-1.2"',
      '5 "closed"',
      '6 "1e999"',
    ]);
  });

  it('reports text in the first rows too, and does not take a dated note for a quote', async () => {
    const { series, skipped } = await readingOf(
      table('2024-01-15;closed', '2024-01-16;1.1', 'Average 2024-01-17;1.2'),
    );
    expect([series[0].rates.length, ...skipped.map(({ line }) => line)]).toEqual([1, 2, 4]);
  });

  it('does not split a rate at an unquoted decimal comma', async () => {
    await expect(readingOf('Date,EURUSD\n2024-01-15,1,0945\n2024-01-16,1,0882')).rejects.toThrow(
      '3 cells under 2 headings on line 2',
    );
    const { series, skipped } = await readingOf(
      'Date,EURUSD,EURGBP\n2024-01-15,1.1,0.8\n2024-01-16,1,0882,0.8\n2024-01-17,1.2,0.9',
    );
    expect([series[1].rates.length, skipped[0].line]).toEqual([2, 3]);
  });

  it('names the line of a quotation mark that would swallow the rest', async () => {
    await expect(readingOf(table('2024-01-15;1.1', '2024-01-16;"1.2', '2024-01-17;1.3'))).rejects.toThrow(
      'line 3 is never closed',
    );
  });
});

it('keeps quoted cells and line numbers right through several megabytes', async () => {
  const note = `"a ""long""; note\n${'x'.repeat(900)}"`;
  const rows = Array.from({ length: 3000 }, (_, day) => `${toIso(day)};"${day + 1},5";${note}`);
  const { series, skipped } = await readingOf(['Date;EURUSD;Note', ...rows, '2024-01-15;oops'].join('\n'));
  expect([...series[0].rates]).toEqual(rows.map((_, day) => day + 1.5));
  expect(skipped).toMatchObject([{ line: 6002 }]);
});

it('gives the same rates however a table is saved', async () => {
  const two = (value) => String(value).padStart(2, '0');
  const spellings = [
    ({ year, month, date }) => `${year}-${two(month)}-${two(date)}`,
    ({ year, month, date }) => `${two(date)}.${two(month)}.${year}`,
    ({ year, month, date }) => `${month}/${date}/${year} 0:00`,
    ({ year, month, date }) => `${date}-${MONTH_NAMES[month - 1].slice(0, 3)}-${two(year % 100)}`,
    ({ year, month, date }) => `${MONTH_NAMES[month - 1]} ${date}, ${year}`,
    (_, day) => String(day + 25_569),
  ];
  const style = fc.record({
    start: fc.integer({ min: 0, max: 25_000 }),
    units: fc.array(fc.integer({ min: 1, max: 400_000_000 }), { minLength: 14, maxLength: 30 }),
    spelling: fc.constantFrom(...spellings),
    locale: fc.constantFrom('en', 'de', 'fr', 'de-CH', 'en-IN'),
    separator: fc.constantFrom(',', ';', '\t', '|'),
    encoding: fc.constantFrom('utf8', 'utf16le', 'utf16be', 'windows-1252'),
    lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
    letters: fc.constantFrom('toUpperCase', 'toLowerCase'),
    addBOM: fc.boolean(),
    titled: fc.boolean(),
  });
  const property = fc.asyncProperty(
    style,
    async ({ start, units, spelling, locale, separator, encoding, lineEnd, letters, addBOM, titled }) => {
      const format = new Intl.NumberFormat(locale, { minimumFractionDigits: 4 });
      const rows = units.map((unit, at) => [
        spelling(calendarOf(start + at), start + at),
        format.format(unit / 1e4).replace(/\u202f/g, '\u00a0'),
      ]);
      const all = [...(titled ? [['Kurse für März, täglich'], []] : []), ['Date', 'EUR/USD'], ...rows];
      const text = all
        .map((row) => row.map((cell) => (cell.includes(separator) ? `"${cell}"` : cell)).join(separator))
        .join(lineEnd);
      expect(await quotes(iconv.encode(text[letters](), encoding, { addBOM }))).toBe(
        units.map((unit, at) => `${toIso(start + at)} ${unit / 1e4}`).join(', '),
      );
    },
  );
  await fc.assert(property, { seed: 3, numRuns: 300 });
});
