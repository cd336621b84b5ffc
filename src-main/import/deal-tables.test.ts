import { utils, write } from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { positionColumns, positionsOf } from '#shared/analyses/portfolio/positions-table';
import { derivedInputs, deriveRatios } from '#shared/deals/servicer-ratios';
import { servicerReportSchema } from '#shared/deals/servicer-report';
import { guessColumns, servicerMonthsOf } from '#shared/deals/servicer-table';
import { openSheets } from './files/open';
import { asLedger } from './ledger';
import { readPlainTable } from './plain-table';

type Rows = (string | number)[][];

const HEADINGS = [
  'Month',
  'Gross sales',
  'Opening balance',
  'Ending receivables',
  'Defaulted receivables',
  'Credit notes',
];
const MONTHS: Rows = [
  ['2024-01', 1000, 1, 1900, 5, 20],
  ['2024-02', 2000, 1, 2000, 10, 30],
  ['2024-03', 1000, 1, 2100, 20, 20],
  ['2024-04', 1500, 1, 2200, 20, 50],
  ['2024-05', 2500, 1, 2500, 30, 45],
];
const WINDOWS = { lookBack: 3, lossAverage: 2, defaultLag: 1, lossHorizon: 3 };

const csv = (rows: Rows) => new TextEncoder().encode(rows.map((row) => row.join('\t')).join('\n'));
const tableOf = async (bytes: Uint8Array) =>
  readPlainTable(await openSheets({ fileName: 'table', bytes }), {});

async function derive(bytes: Uint8Array, windows: object = WINDOWS) {
  const table = await tableOf(bytes);
  const { months } = servicerMonthsOf(table, guessColumns(table));
  return deriveRatios(servicerReportSchema.parse({ source: 'table', months, windows }));
}

const changed = (row: number, column: number, value: string | number) =>
  csv([HEADINGS, ...MONTHS.with(row, MONTHS[row].with(column, value))]);

describe('a servicer report as it comes', () => {
  const compact = MONTHS.map(([month, ...amounts]) => [String(month).replace('-', ''), ...amounts]).with(0, [
    '202401',
    202402,
    1,
    1900,
    '–',
    '€ -',
  ]);
  const rows = [HEADINGS, ...compact];
  const across = [
    ['Servicer report'],
    ...HEADINGS.map((_, at) => [...rows.map((row) => row[at]), at === 0 ? 'YTD' : 9]),
  ];
  const monthsIn = async (given: Rows) => {
    const table = readPlainTable(
      (await openSheets({ fileName: 'table', bytes: csv(given) })).map(asLedger),
      {},
    );
    return servicerMonthsOf(table, guessColumns(table)).months;
  };

  it.each([[rows], [across]])('has dashes for zero and months as 202401, down or across', async (given) => {
    const months = await monthsIn(given);
    expect(months.map(({ month }) => month)).toEqual(MONTHS.map(([month]) => month));
    expect(months[0]).toEqual({
      month: '2024-01',
      sales: 202402,
      receivables: 1900,
      defaults: 0,
      dilutions: 0,
    });
    expect(months[4]).toMatchObject({ sales: 2500, defaults: 30, dilutions: 45 });
  });

  it('names the column of an empty cell where the months run across', () =>
    expect(monthsIn(across.with(2, across[2].with(3, '')))).rejects.toThrow(
      '"Gross sales" has no number in column 4',
    ));
});

describe('a servicer report', () => {
  // Default ratios are 1%, 1%, 2% and 2% from February; the last three dilution ratios are 1%, 5% and 3%.
  const expected = {
    lossRatio: 0.02,
    lossHorizonRatio: 2,
    defaultVolatility: 0.011547,
    dilutionRatio: 0.03,
    dilutionSpike: 0.05,
    dilutionVolatility: 0.04,
    dilutionHorizonRatio: 1.6,
    dso: 45,
  };

  it('gives the ratios of a worked example', async () => {
    const derived = await derive(csv([HEADINGS, ...MONTHS]));
    expect(derivedInputs(derived)).toEqual(expected);
    expect(derived.notes).toEqual([]);
  });

  it('reads the same from a workbook with a title, newest first and with signed outflows', async () => {
    const signed = MONTHS.map((row) => row.with(4, -row[4]).with(5, -row[5])).reverse();
    const book = utils.book_new(utils.aoa_to_sheet([['Monthly report'], [], HEADINGS, ...signed]));
    expect(derivedInputs(await derive(new Uint8Array(write(book, { type: 'array' }))))).toEqual(expected);
  });

  it('says when it is too short for the look-back, or for any ratio', async () => {
    expect((await derive(csv([HEADINGS, ...MONTHS]), { ...WINDOWS, lookBack: 12 })).notes[0]).toContain(
      'needs 14',
    );
    await expect(derive(csv([HEADINGS, ...MONTHS]), {})).rejects.toThrow('need at least 9');
  });

  it.each([
    [changed(2, 4, ''), /"Defaulted receivables" has no number on line 4/],
    [changed(2, 5, -20), /negative on line 4/],
    [changed(3, 1, 0), /Sales in 2024-04 are zero/],
    [changed(4, 3, 0), /no sales or no receivables/],
    [changed(4, 0, '2024-06'), /goes from 2024-04 to 2024-06/],
    [changed(4, 0, '2024-04'), /2024-04 twice/],
    [csv([HEADINGS.with(2, 'Net sales'), ...MONTHS]), /Say which column holds the sales/],
  ])('is refused with the cause (%#)', (bytes, message) => expect(derive(bytes)).rejects.toThrow(message));
});

describe('pasted positions', () => {
  async function read(rows: Rows) {
    const table = await tableOf(csv(rows));
    const { currency, amount } = positionColumns(table);
    return positionsOf(table, { currency: currency[0], amount: amount[0] }, 'base');
  }

  it('need no headings, and keep their signs', async () => {
    expect(
      await read([
        ['usd', '6,000,000'],
        ['GBP', '(2,500,000)'],
      ]),
    ).toEqual([
      { currency: 'USD', amount: 6e6, amountIn: 'base' },
      { currency: 'GBP', amount: -2.5e6, amountIn: 'base' },
    ]);
    expect(await read([['SEK', -5]])).toEqual([{ currency: 'SEK', amount: -5, amountIn: 'base' }]);
  });

  it.each([
    ['Deal no', 'Desk', 'Currency', 'Amount'],
    ['Position ID', 'Book', 'CCY', 'Size'],
  ])('follow their headings: %s, %s, %s, %s', async (...headings) => {
    expect(await read([headings, [1001, 'LDN', 'USD', 5000000], [1002, 'NYC', 'GBP', 250]])).toMatchObject([
      { currency: 'USD', amount: 5e6, label: 'LDN' },
      { currency: 'GBP', amount: 250 },
    ]);
  });

  it('are refused where an amount could be read in two ways', async () => {
    await expect(
      read([
        ['USD', '6,500'],
        ['GBP', '2,500'],
      ]),
    ).rejects.toThrow(/6,500/);
  });
});
