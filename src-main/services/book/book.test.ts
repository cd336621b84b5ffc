import { expect, it } from 'vitest';
import { isExampleBook } from '#shared/analyses/book/present/list';
import { DEAL_KIND } from '#shared/deals/deal';
import { EXAMPLE_TRANSACTIONS } from '#shared/deals/examples';
import { dealOf } from '../../../testing/book';
import { gridWorkspace } from '../../../testing/grids';
import { deleteDocument, saveDocument } from '../../store/documents';
import { startRun } from '../runs';
import { verifyRun } from '../verify';
import { dealHistory } from './history';
import { storeDeals } from './import';
import { bookRequest, previewBook } from './request';
import { savedDeals } from './saved-deals';

async function workspace() {
  const { services, db, build } = gridWorkspace();
  const save = (body: { name: string }, id?: number) =>
    saveDocument(db, { id, kind: DEAL_KIND, name: body.name, body });
  return { services, db, save, query: { grid: (await build()).id } };
}

it('shows the example only while there is no deal, and leaves none out unseen', async () => {
  const { services, save, query } = await workspace();
  save(EXAMPLE_TRANSACTIONS[0]);
  expect(isExampleBook(await previewBook(services, query))).toBe(true);
  for (const deal of [
    dealOf(),
    dealOf({ name: 'Dollars', base: 'USD' }),
    dealOf({ name: 'Half done', dso: undefined }),
  ])
    save(deal);
  const { options, sources } = await bookRequest(services, query);
  expect(options).toMatchObject({
    deals: [{ name: 'Alpha' }],
    leftOut: [{ name: 'Dollars' }, { name: 'Half done' }],
  });
  const { id } = await startRun(services, { kind: 'book', options, sources });
  expect(await verifyRun(services, id)).toMatchObject({ verdict: 'reproduced' });
});

it('keeps a transaction on its own override and a maturity beyond the grid', async () => {
  const { services, save, query } = await workspace();
  const fxOverride = {
    base: 'EUR',
    currency: 'AED',
    spot: 4,
    depreciationFactor: 0.8,
    appreciationFactor: 0.75,
    reason: 'Pegged',
  };
  const transaction = {
    ...EXAMPLE_TRANSACTIONS[0],
    example: undefined,
    currency: 'AED',
    maturityMonths: 24,
    fxOverride,
  };
  save(transaction);
  const { result, sources } = await previewBook(services, query);
  expect(result.deals).toMatchObject([
    {
      value: 10e6,
      horizon: 24,
      fx: expect.closeTo(0.2, 12),
      standing: 'unproven',
      ownSource: expect.stringContaining('Pegged'),
    },
  ]);
  const own = (await startRun(services, { kind: 'reserves', options: { transaction }, sources })).result as {
    agencies: { guaranteeStressed: number }[];
  };
  expect(result.deals[0].guaranteeStressed).toBeCloseTo(
    Math.max(...own.agencies.map((agency) => agency.guaranteeStressed)),
    4,
  );
});

it('updates deals by name, and keeps each month and each edit that it replaces', async () => {
  const { db, save, query } = await workspace();
  const month = (availableEnhancement: number, asOf: string) =>
    storeDeals(db, [dealOf({ name: 'ALPHA', availableEnhancement })], asOf, 'book.xlsx');
  storeDeals(db, [dealOf(), dealOf({ name: 'Beta' })], '2024-01-31', 'book.xlsx');
  expect(month(0.28, '2024-03-31')).toMatchObject({
    absent: ['Beta'],
    deals: [{ changes: [{ what: 'Available enhancement', before: '30%', after: '28%' }] }],
  });
  expect(month(0.28, '2024-03-31').deals[0].effect).toBe('unchanged');
  expect(month(0.29, '2024-02-29').deals[0].effect).toBe('earlier');
  const [alpha] = savedDeals(db);
  expect(alpha.body).toMatchObject({ name: 'Alpha', availableEnhancement: 0.28 });
  save(dealOf({ availableEnhancement: 0.4 }), alpha.id);
  month(0.27, '2024-04-30');
  expect(dealHistory(db, 'Alpha', query).map(({ figures }) => figures.available)).toEqual([
    0.3, 0.29, 0.28, 0.4, 0.27, 0.27,
  ]);
  deleteDocument(db, alpha.id);
  expect(dealHistory(db, 'Alpha', query)).toEqual([]);
});

it('deletes the deals that a file does not name, if asked to and if it is the latest', async () => {
  const { db } = await workspace();
  const alphaAlone = (asOf: string) => storeDeals(db, [dealOf()], asOf, 'book.xlsx', { deleteAbsent: true });
  const names = () => savedDeals(db).map(({ name }) => name);
  storeDeals(db, [dealOf(), dealOf({ name: 'Beta' })], '2024-01-31', 'book.xlsx');
  expect(() => alphaAlone('2023-12-31')).toThrow('later balances');
  expect(names()).toEqual(['Alpha', 'Beta']);
  alphaAlone('2024-02-29');
  expect(names()).toEqual(['Alpha']);
});
