import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { buildDraft } from '#main/services/grids/build';
import { changePolicy } from '#main/services/grids/policy';
import { addVersion, createDataset } from '#main/store/datasets';
import { openWorkspace } from '#main/store/workspace';
import { parsePolicy } from '#shared/grid/policy';
import { randomStream } from '#shared/math/random';
import type { RateSeries } from '#shared/rates/series';
import { makeFolder, removeFolder } from './folders';
import { seriesOfChanges } from './rates';
import { servicesOn } from './services';

/** A floating rate whose first quotes are the same however many follow. */
export function madeUpRate(currency: string, quotes: number, volatility = 0.006): RateSeries {
  const random = randomStream(7, currency);
  return seriesOfChanges(
    currency,
    Array.from({ length: quotes - 1 }, () => volatility * random.normal()),
  );
}

/** A workspace with two made-up currencies, and a policy whose grid takes no time to build. */
export function gridWorkspace() {
  const folder = makeFolder();
  onTestFinished(() => removeFolder(folder));
  const services = servicesOn(openWorkspace(join(folder, 'team.tailmark'), { create: true }));
  const { db } = services;
  const dataset = createDataset(db, 'Rates');
  const store = (...series: RateSeries[]) => addVersion(db, dataset, { series, adjustments: [] }, {});
  const importQuotes = (quotes: number) => store(madeUpRate('USD', quotes), madeUpRate('GBP', quotes));
  const setPolicy = (more: object = {}) =>
    changePolicy(
      services,
      parsePolicy({ method: 'historical', ratings: ['AAA', 'AA'], horizons: [1, 3], ...more }),
      'A test',
    );
  importQuotes(1200);
  setPolicy();
  return {
    folder,
    services,
    db,
    dataset,
    store,
    importQuotes,
    setPolicy,
    build: (to?: string) => buildDraft(services, 'EUR', to),
  };
}
