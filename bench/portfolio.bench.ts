// Eight currencies, three months and 200,000 t-copula paths, from starting the workers to the finished run.
// The same model is then simulated in NumPy, which gives a time to compare and an independent VaR.
import { spawnSync } from 'node:child_process';
import { sampleSeries } from '#main/import/sample';
import { Pool } from '#main/jobs/pool';
import { spawnThreads } from '#main/jobs/threads';
import { computeRun } from '#main/services/runs';
import type { PortfolioResult } from '#shared/analyses/portfolio/result';
import { formatValue } from '#shared/document/format';
import { dataOf } from '#testing/rates';
import { figure, secondsOf } from './support/figures';

const AMOUNTS = { USD: 6e6, GBP: 3e6, JPY: 2e6, CHF: -1e6, SEK: 1e6, NOK: 1e6, AUD: 2e6, CAD: 1e6 };
const PATHS = 200_000;
const DAYS = 90;
const data = dataOf(...sampleSeries());

async function measure(
  options: object,
): Promise<{ seconds: number; megabytes: number; result: PortfolioResult }> {
  const positions = Object.entries(AMOUNTS).map(([currency, amount]) => ({ currency, amount }));
  const order = { kind: 'portfolio', options: { positions, ...options }, data: [data] };
  const started = performance.now();
  const pool = new Pool(spawnThreads(), 2);
  pool.warm();
  const { result } = await computeRun<unknown, PortfolioResult>(pool, order);
  pool.close();
  return {
    seconds: (performance.now() - started) / 1000,
    megabytes: process.resourceUsage().maxRSS / 1024,
    result,
  };
}

async function comparePeer({
  holdings,
  margins,
  dependence,
  confidence,
  risk: [ours],
}: PortfolioResult): Promise<void> {
  const { correlation, df } = dependence;
  const values = holdings.map(({ value }) => value);
  const input = JSON.stringify({
    values,
    margins: margins.map(({ law }) => law),
    correlation,
    df,
    confidence,
    paths: PATHS,
    days: DAYS,
  });
  let output = '';
  const seconds = await secondsOf(() => {
    const { status, stdout } = spawnSync(
      process.env.PYTHON ?? '/usr/bin/python3',
      ['bench/support/copula_peer.py'],
      { input, encoding: 'utf8' },
    );
    output = status === 0 ? stdout : '';
  });
  if (!output) return figure('NumPy', 'skipped: set PYTHON to a Python that has NumPy and SciPy');
  figure('NumPy on two processes, simulation only', `${seconds.toFixed(1)} s`);
  // Both estimates carry noise, and the interval spans 3.92 standard errors of one.
  const standardError = (Math.SQRT2 * (Number(ours.high) - Number(ours.low))) / 3.92;
  figure(
    'VaR: Tailmark, NumPy',
    `${formatValue(ours.var, 'amount')}, ${formatValue(Number(output), 'amount')}`,
    {
      text: 'within 4 standard errors',
      met: Math.abs(Number(ours.var) - Number(output)) <= 4 * standardError,
    },
  );
}

const tCopula = { methods: ['t-copula'], days: [], months: [3] };
const usual = await measure({ ...tCopula, paths: PATHS });
figure('8 currencies, 3 months, 200,000 t-copula paths', `${usual.seconds.toFixed(2)} s`, {
  text: 'at most 10',
  met: usual.seconds <= 10,
});
figure('Peak memory of the whole process', `${usual.megabytes.toFixed(0)} MB`, {
  text: 'at most 500',
  met: usual.megabytes <= 500,
});
const more = await measure({ ...tCopula, paths: 10 * PATHS });
figure(
  'Ten times the paths, and the peak memory so far',
  `${more.seconds.toFixed(1)} s, ${more.megabytes.toFixed(0)} MB`,
);
figure(
  'The defaults: six methods, 14 horizons, 100,000 paths',
  `${(await measure({})).seconds.toFixed(1)} s`,
);
await comparePeer(usual.result);
