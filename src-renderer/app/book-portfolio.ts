import { isExampleBook } from '#shared/analyses/book/present/list';
import type { BookRun } from '#shared/analyses/book/result';
import { portfolioOptions, type PortfolioOptions } from '#shared/analyses/portfolio/options';
import { poolSettings } from '#shared/analyses/portfolio/pools';
import { counted, listed } from '#shared/document/format';
import { InputError } from '#shared/errors';
import { parseInput } from '#shared/fields';
import type { DataSource } from '#shared/rates/series';
import { datasets } from './datasets.svelte';
import { methodology } from './methodology.svelte';

export interface HandedPortfolio {
  portfolio: PortfolioOptions;
  source: DataSource;
}

/** The book's unhedged balances, a position for each currency. One with no rates cannot be modelled, and a caveat says so. */
export function bookPortfolio(run: BookRun): HandedPortfolio {
  const { base, exposures, deals } = run.result;
  const [source] = run.sources;
  const pairs = datasets.all.find(({ name }) => name === source.name)?.pairs ?? [];
  const hasRates = (code: string): boolean =>
    pairs.some((pair) => pair.base === code || pair.currency === code);
  const open = exposures.filter(({ unhedged }) => unhedged > 0);
  const unpriced = deals.filter(({ value }) => value === null).map(({ name }) => `a balance of ${name}`);
  const without = [
    ...open.map(({ currency }) => currency).filter((code) => !hasRates(code)),
    ...unpriced.slice(0, 3),
  ];
  const positions = open
    .filter(({ currency }) => hasRates(currency))
    .map(({ currency, unhedged, deals: count }, at) => ({
      currency,
      amount: Math.round(unhedged),
      label: `Unhedged, of ${counted(count, 'deal')}`,
      ...(at === 0 &&
        without.length > 0 && {
          caveat: `The data has no rates for some of the book, which is left out: ${listed(without)}.`.slice(
            0,
            1000,
          ),
        }),
    }));
  if (positions.length === 0)
    throw new InputError('The book has no unhedged balance in a currency that has rates.');
  const example = isExampleBook(run) || undefined;
  const name = example ? 'Example: the book’s unhedged balances' : 'The book’s unhedged balances';
  const settings = poolSettings(run.options.deals, methodology.scaleOf(run.options.grid.base));
  return {
    source,
    portfolio: parseInput(portfolioOptions, {
      ...settings,
      name,
      example,
      base,
      positions,
      to: run.options.to,
    }),
  };
}
