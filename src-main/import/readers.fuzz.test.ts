import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { InputError } from '#shared/errors';
import { overviewOf } from '#shared/rates/overview';
import { editedWorkbook } from '#testing/bombs';
import { fuzzRuns } from '#testing/fuzz';
import { dateCell, fileOf, workbookOf } from '#testing/reading';
import { openSheets } from './files/open';
import { readPlainTable } from './plain-table';
import { readRates } from './rates/read-rates';

const WORDS = [
  'Date', 'date', 'Year', 'Month', 'Day', 'currency', 'base', 'to', 'rate', 'Close', 'Bid', 'Units', 'UNIT_MULT', 'FREQ', 'Total',
  'USD', 'EUR', '100 JPY', 'EURUSD', 'EUR/USD', 'JPY=', 'XUDLZZZ', 'per EUR', '__proto__', 'constructor', '2024-01-15',
  '2024-01-16', '2024-02-30', '01/02/2024', '13/02/24', '2024-01', '12 Jan 26', '45306', '20240115', '1.1', '1,234', '1.355,90',
  '0', '2', '-1', '1e308', '1e-320', '5%', '', '', 'N/A', '#REF!', '"', '=1+1', '<b>',
]; // prettier-ignore

const word = fc.oneof(
  { weight: 12, arbitrary: fc.constantFrom(...WORDS) },
  fc.string({ unit: 'binary', maxLength: 6 }),
);
const grid = fc.array(fc.array(word, { maxLength: 5 }), { maxLength: 8 });
const options = fc.record(
  {
    pair: fc.constantFrom('EUR/USD', '100 JPY/CHF'),
    quotedPer: fc.constant('EUR'),
    dateOrder: fc.constantFrom('dmy', 'mdy', 'ymd'),
    decimal: fc.constantFrom('point', 'comma'),
  },
  { requiredKeys: [] },
);

const ROWS = [['Date', 'EURUSD', 'USDJPY'], [dateCell(45306), 1.0945, 145.71], [dateCell(45307), 1.0882, 'N/A']]; // prettier-ignore
const TEXTS = [
  'Title\nDate;EUR/USD;100 JPY/CHF\n15.01.2024;1,0945;0,58\n16.01.2024;1,0882;0,59\nNote',
  'date,base,currency,UNIT_MULT,rate\n2024-01-15,EUR,USD,0,1.09\n2024-01-15,EUR,JPY,0,159.6\n2024-01-16,EUR,USD,0,1.08',
  '{"base":"EUR","rates":{"2024-01-15":{"USD":1.09},"2024-01-16":{"USD":1.08}}}',
  '<a xmlns="eurofxref"><Cube time="2024-01-15"><Cube currency="USD" rate="1.09"/></Cube></a>',
  '<html><table><tr><td>Date<td colspan=2>EURUSD<tr><td>2024-01-15<td>1.09</table>',
];

/** A few pieces of `original` replaced, removed or added. */
function damaged(original, piece) {
  const edits = fc.array(fc.tuple(fc.nat(original.length), fc.nat(4), piece), { minLength: 1, maxLength: 5 });
  return edits.map((all) =>
    all.reduce((parts, [at, length, added]) => parts.toSpliced(at, length, ...added), [...original]),
  );
}

const damagedText = (text) =>
  damaged(text.split(/\b/), fc.array(fc.oneof(word, fc.constantFrom(',', ';', '\n')), { maxLength: 2 })).map(
    (parts) => parts.join(''),
  );

/** Overwritten in place, so that the offsets inside a binary file mostly survive. */
const damagedBytes = (bytes) =>
  fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), { minLength: 1, maxLength: 6 }).map((edits) => {
    const copy = Uint8Array.from(bytes);
    for (const [at, byte] of edits) copy[at] = byte;
    return copy;
  });

async function unlessRefused(work) {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).toMatch(/\w{2}.* \w/);
    return undefined;
  }
}

async function expectSoundOrRefused(content, given) {
  const sheets = await unlessRefused(() => openSheets(fileOf(content)));
  if (!sheets) return;
  const reading = await unlessRefused(() => readRates(sheets, given));
  if (reading) expect(reading.question === null).toBe(reading.series.length > 0);
  for (const series of reading?.series ?? []) {
    expect(`${series.base}/${series.currency}`).toMatch(/^([A-Z]{3})\/(?!\1)[A-Z]{3}$/);
    expect(series.rates.every((rate) => rate > 0 && rate < Infinity)).toBe(true);
    expect(series.days.every((day, at) => at === 0 || day > series.days[at - 1])).toBe(true);
    expect(JSON.stringify(overviewOf(series))).not.toMatch(/NaN|null|undefined/);
  }
  const table = await unlessRefused(() => readPlainTable(sheets, given));
  for (const { values } of table?.columns ?? []) {
    expect(values).toHaveLength(table.lines.length);
    expect(
      values.every((value) => value === null || typeof value === 'string' || Number.isFinite(value)),
    ).toBe(true);
  }
}

it.each([
  ['any bytes', 200, fc.uint8Array({ maxLength: 200 })],
  ['tables of likely words', 1200, fc.tuple(grid, fc.constantFrom(',', ';', '\t', ' ')).map(([rows, mark]) => rows.map((row) => row.join(mark)).join('\n'))],
  ['any JSON', 400, fc.letrec((tie) => ({ value: fc.oneof({ maxDepth: 4 }, word, fc.double(), fc.array(tie('value'), { maxLength: 3 }), fc.dictionary(word, tie('value'), { maxKeys: 4 })) })).value.map((value) => JSON.stringify([value]))],
  ['damaged text files', 1500, fc.oneof(...TEXTS.map(damagedText))],
  ['damaged archives', 200, damagedBytes(zipSync({ 'a.csv': strToU8(TEXTS[0]) }))],
  ['damaged old workbooks', 150, damagedBytes(workbookOf({ A: ROWS }, { bookType: 'xls' }))],
  ['damaged sheets', 80, fc.tuple(fc.nat(900), fc.nat(12), word).map(([at, length, added]) => editedWorkbook((xml) => xml.slice(0, at) + added + xml.slice(at + length)))],
])('gives sound rates or a clear refusal for %s', async (_, runs, content) => {
  await fc.assert(fc.asyncProperty(content, options, expectSoundOrRefused), fuzzRuns(runs));
}); // prettier-ignore
