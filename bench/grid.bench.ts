// A grid of 30 ECB currencies: from cold, after a rule, and after a change to one currency. Its peer is the two stress runs that it replaces.
import { Pool } from '#main/jobs/pool';
import { spawnThreads } from '#main/jobs/threads';
import { computeGrid } from '#main/services/grids/build';
import { computeRun } from '#main/services/runs';
import { withRules } from '#shared/grid/assemble';
import { parsePolicy } from '#shared/grid/policy';
import { SIDES } from '#shared/rates/series';
import { ecbData } from '#testing/rates';
import { figure, secondsOf } from './support/figures';

const TARGETS = { seconds: 15, megabytes: 500, ruleMs: 100, shareOfPeer: 0.5 };
const data = [ecbData()];
const ratings = ['AAA', 'AA', 'A', 'BBB', 'BB'];
const byLastQuote = data[0].series.toSorted((a, b) => b.days[b.days.length - 1] - a.days[a.days.length - 1]);
const currencies = byLastQuote.slice(0, 30).map(({ currency }) => currency);

async function onNewPool<Value>(work: (pool: Pool) => Promise<Value>): Promise<[Value, number]> {
  const pool = new Pool(spawnThreads());
  try {
    const started = performance.now();
    return [await work(pool), (performance.now() - started) / 1000];
  } finally {
    pool.close();
  }
}

const [{ result: grid }, cold] = await onNewPool((pool) =>
  computeGrid({ pool }, parsePolicy({ currencies, ratings }), undefined, data, []),
);
const megabytes = process.resourceUsage().maxRSS / 1024;
figure(`A grid of ${grid.cells.length} cells, from cold`, `${cold.toFixed(1)} s`, {
  text: `${TARGETS.seconds} s or less`,
  met: cold <= TARGETS.seconds,
});
figure('Its peak memory, all threads', `${megabytes.toFixed(0)} MB`, {
  text: `${TARGETS.megabytes} MB or less`,
  met: megabytes <= TARGETS.megabytes,
});

const { rules } = parsePolicy({ rules: [{ kind: 'at-most', factor: 0.8, reason: 'A benchmark' }] });
const ruleMs = 1000 * (await secondsOf(() => withRules(grid, rules)));
figure('Every cell and check under another rule', `${ruleMs.toFixed(0)} ms`, {
  text: `${TARGETS.ruleMs} ms or less`,
  met: ruleMs <= TARGETS.ruleMs,
});

const regrouped = parsePolicy({ currencies, ratings, choices: { PLN: { group: 'advanced' } } });
const [, one] = await onNewPool((pool) => computeGrid({ pool }, regrouped, undefined, data, grid.models));
figure('After a change to one currency, from cold', `${one.toFixed(1)} s`);

const [, peer] = await onNewPool(async (pool) => {
  for (const side of SIDES)
    await computeRun(pool, {
      kind: 'stress',
      options: { currencies, side, methods: ['garch-robust', 'historical'] },
      data,
    });
});
figure('Two stress runs of garch-robust and historical', `${peer.toFixed(1)} s`, {
  text: 'over twice the grid’s time',
  met: cold < TARGETS.shareOfPeer * peer,
});
