import fc from 'fast-check';
import { expect, it } from 'vitest';
import { faultText, type BookReading } from '#shared/deals/book-file';
import { CRITERIA_2017 } from '#shared/deals/criteria';
import type { Deal } from '#shared/deals/deal';
import { EXAMPLE_DEALS } from '#shared/deals/example-book';
import { EXAMPLE_TRANSACTIONS } from '#shared/deals/examples';
import { InputError } from '#shared/errors';
import { dealOf } from '../../../testing/book';
import { fuzzRuns } from '../../../testing/fuzz';
import { fileOf, workbookOf } from '../../../testing/reading';
import { bookWorkbookTask } from '../../export/book-workbook.task';
import { readBookTask } from './read-book.task';

function read(content: string | Uint8Array, saved: Deal[] = [dealOf()], reading: BookReading = {}) {
  return readBookTask.run({
    files: [fileOf(content, 'book')],
    reading,
    criteria: CRITERIA_2017,
    base: 'EUR',
    saved,
  });
}

it('reads back its own workbook, with names that look like formulas', async () => {
  const deals = [...EXAMPLE_DEALS, dealOf({ name: '=SUM(A1)' }), dealOf({ name: '2024-01-31' })].map(
    (deal) => ({ ...deal, example: undefined }),
  );
  expect(await read(await bookWorkbookTask.run(deals), [])).toEqual({
    deals,
    faults: [],
    question: null,
    notes: [],
  });
  await expect(read(await bookWorkbookTask.run([]))).rejects.toThrow('no deals');
});

it('reads one table that holds terms, balances and obligors', async () => {
  const { deals, notes } = await read(
    'Book at 31 March\nDeal;Enhancement;Ccy;Balance;Hedged;Obligor;Obligor rating;Group;Analyst\n' +
      'alpha;27,5%;usd;1.000.000,50;50%;;;;Zoë\nAlpha;;GBP;200;-\nAlpha;;USD;300;;Acme;Baa1;-\nTotal;;;1.000.500',
  );
  expect(deals).toMatchObject([{ name: 'Alpha', availableEnhancement: 0.275, dso: 52 }]);
  expect(deals[0]).toHaveProperty('balances', [
    { currency: 'USD', amount: 1000000.5, hedged: 0.5, spot: 1.25 },
    { currency: 'GBP', amount: 200, hedged: 0 },
  ]);
  expect(deals[0]).toHaveProperty('obligors', [
    { name: 'Acme', currency: 'USD', amount: 300, rating: 'Baa1' },
  ]);
  expect(notes.join()).toMatch(/"Analyst".*"Total"/);
});

it('reads pasted cells whose names end in a number, whatever the case of their headings', async () => {
  const { deals } = await read('DEAL\tMATURITYMONTHS\nPool 2024\t6', [dealOf({ name: 'Pool 2024' })]);
  expect(deals).toMatchObject([{ name: 'Pool 2024', maturityMonths: 6 }]);
});

it('lists every bad row at once, by sheet, row and column', async () => {
  const { deals, faults } = await read(
    workbookOf({
      Deals: [
        ['Deal', 'Methodology', 'DSO'],
        ['Alpha', 'Moody’s', 'soon'],
        ['ALPHA', 'S&P', 50],
      ],
      Balances: [
        ['Deal', 'Currency', 'Amount', 'Hedged'],
        ['Alpha', 'USD', 100, 1.2],
        [],
        ['Alpha', 'Pounds', 5],
        ['Alfa', 'USD', 1],
        ['Alpha', 'USD', 100],
      ],
      Obligors: [
        ['Deal', 'Name', 'Currency', 'Amount', 'Rating'],
        ['Alpha', 'Acme', 'USD', 70, 'A'],
        ['Alpha', 'Bolt', 'USD', 40],
        ['Alpha', '', 'USD', 0],
      ],
    }),
  );
  expect(deals).toEqual([]);
  expect(faults.map(faultText)).toEqual(
    [
      /^Deals, row 2, column C \(DSO\): "soon"/,
      /^Deals, row 2, column B .*no methodology/,
      /^Deals, row 3, column A .*repeated/,
      /^Balances, row 2, column D .*120%/,
      /^Balances, row 4, column B .*not a currency/,
      /^Balances, row 5, column A .*no deal "Alfa"/,
      /^Balances, row 6, column B .*repeated/,
      /^Obligors, row 2, column D .*exceeds/,
      /^Obligors, row 4, column B .*name/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

it('names a missing column once, and does not take scaled amounts for units', async () => {
  const { faults } = await read('Deal,Currency,Amount (000)\nAlpha,USD,5\nAlpha,GBP,6');
  expect(faults.map(faultText)).toEqual(['book, row 1: It has no column "Amount".']);
});

it('asks what a bare number under a heading with % means, unless the enhancement settles it', async () => {
  const hedges = 'Deal,Currency,Amount,Hedged %\nAlpha,USD,5,0.5';
  expect((await read(hedges)).question?.option).toBe('percentages');
  expect((await read(hedges, undefined, { percentages: 'shares' })).deals).toMatchObject([
    { balances: [{ hedged: 0.5 }] },
  ]);
  expect((await read('Deal,Enhancement (%),Margin (%)\nAlpha,25,0.5')).deals).toMatchObject([
    { availableEnhancement: 0.25, margin: 0.005 },
  ]);
});

it('reads JSON, where a transaction stays one', async () => {
  const deals = [dealOf(), EXAMPLE_TRANSACTIONS[0]];
  expect((await read(JSON.stringify({ deals }))).deals).toEqual(deals);
  const { faults } = await read(JSON.stringify([dealOf({ dso: 0 }), { ...dealOf(), hedge: 1 }]));
  expect(faults.map(({ row, column }) => `${row} ${column}`)).toEqual(['1 dso', '2 name', '2 ']);
});

it('answers any table with deals, faults, a question or a refusal', async () => {
  const cell = fc.constantFrom(
    'Deal',
    'Name',
    'Currency',
    'Amount',
    'Hedged %',
    'Obligor',
    'Rating',
    'Spot',
    'Alpha',
    'USD',
    '',
    '-',
    '#N/A',
    '1,234',
    '1e400',
    '-5',
    '50%',
    '0',
  );
  const tables = fc.array(fc.array(cell, { maxLength: 6 }), { minLength: 1, maxLength: 6 });
  const property = fc.asyncProperty(tables, async ([head, ...rows]) => {
    const file = await read(
      [['Deal', ...head], ...rows.map((row) => ['Alpha', ...row])].map((row) => row.join('\t')).join('\n'),
    ).catch((error: unknown) => error);
    if (file instanceof Error) return void expect(file).toBeInstanceOf(InputError);
    const { deals, faults, question } = file as Awaited<ReturnType<typeof read>>;
    expect([deals.length, faults.length, question].filter(Boolean)).toHaveLength(1);
  });
  await fc.assert(property, fuzzRuns(300));
});
