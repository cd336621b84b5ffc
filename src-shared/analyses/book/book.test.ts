import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dealOf, flatGrid } from '../../../testing/book';
import { fuzzRuns } from '../../../testing/fuzz';
import { dataOf, ecbData, seriesOfChanges } from '../../../testing/rates';
import { hasShared, reference } from '../../../testing/shared-data';
import { classOf } from '../../deals/concentration';
import { parseDeal, type Deal } from '../../deals/deal';
import { breakingFalls } from '../../deals/figures';
import type { NoteBlock, TableBlock } from '../../document/blocks';
import { runHere } from '../analysis';
import { bookAnalysis } from './book.analysis';
import { impactBlocks } from './present/change';
import { exposedDealsBlocks } from './present/exposure';

const DATA = dataOf(seriesOfChanges('USD', [0, 0]), seriesOfChanges('GBP', [0, 0]));

async function bookOf(deals: Deal[], more: object = {}) {
  const options = bookAnalysis.options.parse({ deals, grid: flatGrid(0.8), ...more });
  return { options, result: await runHere(bookAnalysis, options, [DATA]) };
}
const sized = async (deal: Partial<Deal>, more: object = {}) =>
  (await bookOf([dealOf(deal)], more)).result.deals[0];

it.skipIf(!hasShared)('matches the ten deals of the reference', async () => {
  const { to, book, deals } = reference<{
    to: string;
    book: { deals: object[] };
    deals: Record<string, unknown>[];
  }>('book');
  const cells = reference<{ cells: Record<string, unknown>[] }>('grid').cells.map(
    ({ currency, side, rating, horizon, factor }) => ({ currency, side, rating, horizon, factor }),
  );
  const result = await runHere(bookAnalysis, { deals: book.deals, grid: { ...flatGrid(1), cells }, to }, [
    ecbData(),
  ]);
  const near = ([name, value]: [string, unknown]) => [
    name,
    typeof value === 'number' ? expect.closeTo(value, value > 1 ? 4 : 11) : value,
  ];
  expect(result.deals).toMatchObject(deals.map((deal) => Object.fromEntries(Object.entries(deal).map(near))));
});

describe('a deal', () => {
  it('is marked where its spot rate or its factors rest on a likely misread', async () => {
    const review = { misreads: [{ date: '1900-01-01', until: '2100-01-01' }], confirmedMoves: [] };
    const doubted = { ...DATA, series: DATA.series.map((each) => ({ ...each, review })) };
    const { options } = await bookOf([dealOf({ balances: [{ currency: 'USD', amount: 5e6, hedged: 0 }] })]);
    const { deals, warnings } = await runHere(bookAnalysis, options, [doubted]);
    expect([deals[0].doubt, warnings[0].code]).toEqual([
      expect.stringContaining('spot rate of USD'),
      'suspect-quotes',
    ]);
    expect((await sized({}, { grid: { ...flatGrid(0.8), misread: ['USD'] } })).doubt).toContain(
      'factors of USD',
    );
    expect((await sized({})).doubt).toBeUndefined();
  });

  it('reserves for the unhedged share, and grows its guarantee by it', async () => {
    const deal = await sized({});
    expect(deal.value).toBe(100e6);
    expect(deal.fx).toBeCloseTo(0.4 * 0.5 * 0.2, 12);
    expect(deal.guaranteeStressed).toBeCloseTo((deal.required! - 0.04 - 0.05) * (80e6 + 20e6 / 0.8), 4);
  });

  it('counts a group as one, at its lowest rating', async () => {
    const owing = (name: string, millions: number, rating?: string, group?: string) => ({
      name,
      currency: 'EUR',
      amount: millions * 1e6,
      rating,
      group,
    });
    const obligors = [
      owing('a', 7, 'AA', 'G'),
      owing('b', 5, 'Baa3', 'g'),
      owing('c', 20, 'AAA'),
      owing('d', 3),
      owing('e', 9, 'AA (low)'),
    ];
    const deal = await sized({ obligors });
    expect(deal.floor).toMatchObject({ class: 'BBB', parties: [{ name: 'G', value: 12e6 }, { name: 'd' }] });
    expect([deal.concentrationFloor, deal.loss]).toEqual([0.15, 0.15]);
    expect(['Aaa', 'Aa2', 'A-', 'Ba1', 'BB+', 'NR', 'A-1'].map(classOf).join()).toBe(
      'AAA,AA,A,other,other,other,other',
    );
  });

  it('is never called covered on a lower bound, and is still called short', async () => {
    expect(await sized({ methodology: 'DBRS' })).toMatchObject({
      standing: 'unproven',
      servicing: null,
      supportedRating: null,
    });
    expect((await sized({ methodology: 'DBRS', availableEnhancement: 0.1 })).standing).toBe('short');
  });

  it('says what the grid lacks, and the others go on', async () => {
    const lacking = [
      { maturityMonths: 7 },
      { rating: 'BB', methodology: 'fitch' },
      { balances: [{ currency: 'AED', amount: 1, hedged: 0, spot: 4 }] },
      { base: 'GBP' },
      {},
    ];
    const { result } = await bookOf(lacking.map((more, at) => dealOf({ ...more, name: `Deal ${at}` })));
    const reasons = [/no horizon of 7 months/, /no rating BB/, /no factors for AED/, /base is GBP/];
    expect(result.deals).toMatchObject([
      ...reasons.map((reason) => ({ required: null, reason: expect.stringMatching(reason) })),
      { standing: 'covered' },
    ]);
  });

  it('is sized on an implausible factor only once the check is waived', async () => {
    const grid = flatGrid(0.8, {
      cells: flatGrid(0.8).cells.map((cell) => ({ ...cell, implausible: true })),
    });
    expect(await sized({}, { grid })).toMatchObject({
      headroom: null,
      reason: expect.stringContaining('implausible'),
    });
    expect((await sized({}, { grid: { ...grid, waived: ['implausible'] } })).fx).toBeCloseTo(0.04, 12);
  });

  it('has no headroom left on a grid that holds the fall it can bear', async () => {
    const share = (least: number, most: number) => fc.double({ min: least, max: most, noNaN: true });
    const property = fc.asyncProperty(
      share(0, 0.5),
      share(0.24, 0.3),
      share(0.5, 1),
      async (hedged, availableEnhancement, factor) => {
        const balances = [
          { currency: 'USD', amount: 5e7, hedged },
          { currency: 'GBP', amount: 1e6, hedged: 0 },
        ];
        const deal = await sized({ balances, availableEnhancement }, { grid: flatGrid(factor) });
        const { withOthers, alone } = breakingFalls(deal, deal.holdings[0])!;
        for (const [fall, other] of [
          [withOthers, factor],
          [alone, 1],
        ]) {
          const cells = [...flatGrid(1 - fall, {}, ['USD']).cells, ...flatGrid(other, {}, ['GBP']).cells];
          expect(
            (await sized({ balances, availableEnhancement }, { grid: flatGrid(1, { cells }) })).headroom,
          ).toBe(0);
        }
      },
    );
    await fc.assert(property, fuzzRuns(20));
  });

  it('is refused with obligors beyond its balance, or more than all of it hedged', async () => {
    const obligors = [30e6, 25e6].map((amount, at) => ({ name: `O${at}`, currency: 'USD', amount }));
    expect(() => parseDeal(dealOf({ obligors }))).toThrow('exceeds the balance of USD 50,000,000');
    expect(() => parseDeal(dealOf({ balances: [{ currency: 'USD', amount: 1, hedged: 1.2 }] }))).toThrow(
      '120%',
    );
    await expect(bookOf([dealOf(), dealOf({ name: 'ALPHA' })])).rejects.toThrow('Two deals have the name');
  });
});

it('puts the deals that turn short on top, and finds those exposed to a currency', async () => {
  const obligors = [{ name: 'Acme', currency: 'EUR', amount: 1e6 }];
  const deals = [0.1, 0.5, 0.27].map((availableEnhancement, at) =>
    dealOf({ name: `Deal ${at}`, availableEnhancement, obligors }),
  );
  const book = await bookOf(deals, { grid: flatGrid(0.5, { id: 2 }), against: flatGrid(0.9) });
  const [verdict, list] = impactBlocks(book) as [NoteBlock, TableBlock];
  expect(verdict.lead).toBe('1 deal turns short');
  expect(list.rows.map(([name]) => name)).toMatchObject([{ value: 'Deal 2' }, { value: 'Deal 0' }]);
  expect(book.result.exposures[0]).toMatchObject({
    currency: 'USD',
    value: 120e6,
    unhedged: 60e6,
    fxReserve: 30e6,
  });
  expect(book.result.sharedObligors).toMatchObject([{ name: 'Acme', value: 3e6 }]);
  expect([['USD'], ['GBP']].map((codes) => exposedDealsBlocks(book, codes).length)).toEqual([1, 0]);
});
