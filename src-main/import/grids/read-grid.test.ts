import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { computeHere } from '#shared/compute';
import { delimited } from '#shared/document/table-text';
import { cellsText, PUBLISHED, publishedRows } from '#shared/grid/published';
import { gridOfCells } from '#shared/grid/table';
import { gridWorkbookTask } from '../../export/grid-workbook.task';
import { looseGrid } from '../../services/grids/record';
import { readGridTask } from './read-grid.task';

const read = (content, reading = {}) =>
  computeHere(readGridTask, {
    fileName: 'table',
    bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
    ...reading,
  });
const lines = async (content, reading) => {
  const { grid } = await read(content, reading);
  return grid.cells.map(
    ({ currency, side, rating, horizon, factor }) =>
      `${grid.base} ${currency} ${side.slice(0, 3)} ${rating} ${horizon} ${factor}`,
  );
};
const SAID = { base: 'EUR', side: 'depreciation', rating: 'AA' };

describe('a table is read as a grid', () => {
  it.each([
    [
      'long',
      'Base,Currency,Side,Rating,Horizon,Factor\nEUR,USD,depreciation,AA,1,0.9\neur,usd,Depreciation,aa,3,0.825',
      {},
    ],
    [
      'long, from a German Excel',
      'base;currency;side;rating;horizon;factor\nEUR;USD;depreciation;AA;1;0,9\nEUR;USD;depreciation;AA;3;0,825',
      {},
    ],
    ['long, as haircuts', 'Pair,Tenor,Haircut\nEUR/USD,1M,10%\nEUR/USD,3M,17.5%', SAID],
    ['wide, with what the user says', 'Currency,1,3\nUSD,0.9,0.825', SAID],
    [
      'wide, under a title that outranks the user',
      'Depreciation against EUR at AA\n\n,1M,3 months\nUSD,90%,82.5%\nSource: committee',
      { rating: 'BBB' },
    ],
    [
      'wide, with labels in columns',
      'Currency,Side,Rating,1m,3m\nUSD,Depreciation,AA,0.9,0.825',
      { base: 'EUR' },
    ],
    ['with ratings across', 'Currency,Months,AA\nUSD,1,0.9\nUSD,3,0.825', SAID],
    ['wide, as losses', 'Currency,1,3\nUSD,0.1,0.175', { ...SAID, values: 'loss' }],
  ])('%s', async (_, text, reading) => {
    expect(await lines(text, reading)).toEqual(['EUR USD dep AA 1 0.9', 'EUR USD dep AA 3 0.825']);
  });

  it('in blocks, each with its own title, and under merged headings', async () => {
    expect(
      await lines(
        'Depreciation AAA\nCurrency,1\nUSD,0.8\nAppreciation AAA\nCurrency,1\nUSD,0.7\nAppreciation A\nUSD,1',
        SAID,
      ),
    ).toEqual(['EUR USD dep AAA 1 0.8', 'EUR USD app AAA 1 0.7', 'EUR USD app A 1 1']);
    expect(await lines(',AAA,,A,\nCurrency,1,3,1,3\nUSD,0.8,0.7,0.9,0.85', SAID)).toEqual([
      'EUR USD dep AAA 1 0.8',
      'EUR USD dep AAA 3 0.7',
      'EUR USD dep A 1 0.9',
      'EUR USD dep A 3 0.85',
    ]);
  });

  it.each([
    ['Currency,1,3\nUSD,0.9,0.8', { base: 'EUR', rating: 'AA' }, /depreciation or appreciation/],
    ['Currency,1,3\nUSD,0.1,0.2', SAID, /may be losses/],
    [
      'Currency,1,3\nUSD,90,0.8\nDollar,0.9,0.8',
      SAID,
      /line 2: "90" is not a number from 0 to 1; on line 3: "Dollar"/,
    ],
    ['Currency,1,3\nUSD,0.9,0.8\nUSD,0.9,0.7', SAID, /two factors for USD/],
    ['Currency,1,3\nUSD,0.9,0', { ...SAID, values: 'factor' }, /factor of 0/],
    ['Date,USD\n2021-01-04,1.2', SAID, /no table of factors/],
  ])('or refused: %j', (text, reading, message) => expect(read(text, reading)).rejects.toThrow(message));

  it('and a published file gives back the cells that its digest was taken of', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.option(fc.double({ min: 1e-12, max: 1, noNaN: true })), { minLength: 4, maxLength: 4 }),
        async (factors) => {
          const cells = factors.map((factor, at) => ({
            currency: 'USD',
            side: 'depreciation',
            rating: 'AA+',
            horizon: at + 1,
            factor,
            model: factors[3 - at],
            source: 'history',
          }));
          const record = looseGrid(gridOfCells('EUR', cells), [], {
            id: 7,
            status: 'approved',
            effective: '2022-01-01',
          });
          for (const file of [
            delimited([PUBLISHED.columns, ...publishedRows(record)]),
            await gridWorkbookTask.run(record),
          ]) {
            const { grid, claims } = await read(file);
            expect([cellsText(grid), claims]).toEqual([
              cellsText(record.grid),
              { id: 7, status: 'approved', effective: '2022-01-01' },
            ]);
          }
        },
      ),
      { seed: 18, numRuns: 15 },
    ));
});

it('reads a sheet that the published workbook lays out for people', async () => {
  const cells = ['AA', 'A'].flatMap((rating, down) =>
    [1, 12].map((horizon, at) => ({
      currency: 'USD',
      side: 'depreciation',
      rating,
      horizon,
      factor: [0.8, 0.7, 0.9, 0.75][2 * down + at],
      model: null,
      source: 'fixed',
    })),
  );
  const workbook = await gridWorkbookTask.run(looseGrid(gridOfCells('EUR', cells), []));
  expect(await lines(workbook, { sheet: 'Depreciation' })).toEqual(await lines(workbook));
});
