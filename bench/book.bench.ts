// A book of deals with 50 obligors each against two grids, from unchecked options to drawn blocks, beside NumPy.
import { spawnSync } from 'node:child_process';
import { sampleSeries } from '#main/import/sample';
import { runHere } from '#shared/analyses/analysis';
import { bookAnalysis } from '#shared/analyses/book/book.analysis';
import type { BookResult } from '#shared/analyses/book/result';
import { CRITERIA_2017 } from '#shared/deals/criteria';
import type { Deal } from '#shared/deals/deal';
import { randomStream } from '#shared/math/random';
import { dealOf, flatGrid } from '#testing/book';
import { figure } from './support/figures';

const CURRENCIES = 'USD GBP CHF SEK NOK DKK JPY CAD AUD MXN BRL INR ZAR KRW CNY SGD'.split(' ');
const RATINGS = ['AAA', 'AA', 'A', 'BBB'];
const OBLIGOR_RATINGS = ['AAA', 'AA-', 'A+', 'BBB', 'BB', undefined];
const DATA = { source: { hash: '', name: 'Sample', version: 1 }, series: sampleSeries(), adjustments: [] };
const random = randomStream(1, 'book');
const draw = <Item>(items: readonly Item[]): Item => items[Math.floor(random.uniform() * items.length)];

function madeUpDeal(at: number): Deal {
  const held = [0, 1, 2, 3, 4].map((step) => CURRENCIES[(at + 3 * step) % CURRENCIES.length]);
  return dealOf({
    name: `Deal ${at}`,
    rating: draw(RATINGS),
    maturityMonths: draw([1, 2, 3, 6]),
    availableEnhancement: 0.2 + 0.2 * random.uniform(),
    balances: held.map((currency) => ({ currency, amount: 1e8, hedged: draw([0, 0.5, 1]) })),
    obligors: Array.from({ length: 50 }, (_, line) => ({
      name: `Obligor ${(7 * at + line) % 5000}`,
      currency: held[line % held.length],
      amount: Math.round(1e7 * random.uniform()),
      rating: draw(OBLIGOR_RATINGS),
      group: line < 10 ? `Group ${at}-${line % 3}` : undefined,
    })),
  });
}

const [grid, against] = [0.6, 0.8].map((least) => {
  const flat = flatGrid(1, {}, CURRENCIES);
  return { ...flat, cells: flat.cells.map((cell) => ({ ...cell, factor: least + 0.2 * random.uniform() })) };
});

/** In processor time, which other work on the machine leaves as it is. */
async function size(deals: Deal[]): Promise<{ seconds: number; result: BookResult }> {
  globalThis.gc?.();
  const [before, options] = [
    process.cpuUsage(),
    { deals, grid, against, criteria: CRITERIA_2017, leftOut: [] },
  ];
  const result = await runHere(bookAnalysis, options, [DATA]);
  bookAnalysis.present(result, options);
  const { user, system } = process.cpuUsage(before);
  return { seconds: (user + system) / 1e6, result };
}

function comparePeer(deals: Deal[], result: BookResult): void {
  const spots = Object.fromEntries(
    result.deals.flatMap(({ holdings }) => holdings.map(({ currency, spot }) => [currency, spot])),
  );
  const input = JSON.stringify({ deals, spots, grids: [grid, against] });
  const { status, stdout } = spawnSync(
    process.env.PYTHON ?? '/usr/bin/python3',
    ['bench/support/book_peer.py'],
    { input, encoding: 'utf8' },
  );
  if (status !== 0) return figure('NumPy', 'skipped: set PYTHON to a Python that has NumPy');
  const { seconds, headrooms } = JSON.parse(stdout) as { seconds: number; headrooms: number[][] };
  figure('NumPy, headroom at each rating only, with no checks', `${seconds.toFixed(2)} s`);
  const gap = Math.max(
    ...result.deals.flatMap((deal, at) =>
      [deal, deal.before].map((each, side) => Math.abs(Number(each?.headroom) - headrooms[side][at])),
    ),
  );
  figure('Largest difference in headroom from NumPy', gap.toExponential(0), {
    text: 'within 1e-12',
    met: gap <= 1e-12,
  });
}

const deals = Array.from({ length: 8000 }, (_, at) => madeUpDeal(at));
const first = await size(deals.slice(0, 1000));
figure('1,000 deals against two grids, cold, in processor time', `${first.seconds.toFixed(2)} s`, {
  text: 'within 1 s',
  met: first.seconds <= 1,
});
const [again, large] = [await size(deals.slice(0, 1000)), await size(deals)];
figure('The same again', `${again.seconds.toFixed(2)} s`);
figure('8,000 deals', `${large.seconds.toFixed(2)} s`, {
  text: 'within 12 times that',
  met: large.seconds <= 12 * again.seconds,
});
comparePeer(deals.slice(0, 1000), first.result);
