// Eight currencies, three months and 200,000 t-copula paths, from starting the workers to the finished run.
// The same model is then simulated in NumPy, which gives a time to compare and an independent VaR.
import { spawnSync } from 'node:child_process';
import { sampleSeries } from '#main/import/sample';
import { Pool } from '#main/jobs/pool';
import { spawnThreads } from '#main/jobs/threads';
import { computeRun } from '#main/services/runs';
import type { PortfolioResult } from '#shared/analyses/portfolio/result';
import { simulateLosses } from '#shared/analyses/portfolio/simulate';
import { computeHere } from '#shared/compute';
import { formatValue } from '#shared/document/format';
import { dataOf } from '#testing/rates';
import { figure, processorSecondsOf, secondsOf } from './support/figures';

const AMOUNTS = { USD: 6e6, GBP: 3e6, JPY: 2e6, CHF: -1e6, SEK: 1e6, NOK: 1e6, AUD: 2e6, CAD: 1e6 };
const PATHS = 200_000;
const DAYS = 90;
const data = dataOf(...sampleSeries());

async function measure(options: object): Promise<{ seconds: number; text: string; result: PortfolioResult }> {
  const positions = Object.entries(AMOUNTS).map(([currency, amount]) => ({ currency, amount }));
  const order = { kind: 'portfolio', options: { positions, ...options }, data: [data] };
  let result!: PortfolioResult;
  let seconds = 0;
  const processor = await processorSecondsOf(async () => {
    seconds = await secondsOf(async () => {
      const pool = new Pool(spawnThreads(), 2);
      pool.warm();
      ({ result } = await computeRun<unknown, PortfolioResult>(pool, order));
      pool.close();
    });
  });
  return { seconds, text: `${seconds.toFixed(1)} s (${processor.toFixed(1)} s of processor time)`, result };
}

const peakMegabytes = (): number => process.resourceUsage().maxRSS / 1024;

async function comparePeer({
  holdings,
  margins,
  dependence,
  confidence,
  risk: [ours],
}: PortfolioResult): Promise<void> {
  const { correlation, df } = dependence;
  const values = holdings.map(({ value }) => value);
  const model = { margins: margins.flatMap(({ law }) => law ?? []), correlation, df };
  const simulation = { model, values, days: [DAYS], confidence, seed: 1, stream: 'bench' };
  const simulate = (paths: number): Promise<unknown> =>
    simulateLosses({ ...simulation, paths }, { compute: computeHere, workers: 0 });
  // A first run builds the tables, which the peer's time leaves out too.
  await simulate(PATHS / 10);
  const seconds = await processorSecondsOf(() => simulate(PATHS));
  figure('The paths alone, in processor time', `${seconds.toFixed(2)} s`);

  const { status, stdout } = spawnSync(
    process.env.PYTHON ?? '/usr/bin/python3',
    ['bench/support/copula_peer.py'],
    {
      input: JSON.stringify({ ...model, values, confidence, paths: PATHS, days: DAYS }),
      encoding: 'utf8',
      // Idle threads of the linear algebra library would spin beside the two processes.
      env: { ...process.env, OPENBLAS_NUM_THREADS: '1' },
    },
  );
  if (status !== 0) return figure('NumPy', 'skipped: set PYTHON to a Python that has NumPy and SciPy');
  const peer = JSON.parse(stdout) as { valueAtRisk: number; seconds: number };
  figure('The same in NumPy', `${peer.seconds.toFixed(2)} s`);
  figure('Times as fast as NumPy', (peer.seconds / seconds).toFixed(1), {
    text: 'at least 10',
    met: peer.seconds >= 10 * seconds,
  });
  // Both estimates carry noise, and the interval spans 3.92 standard errors of one.
  const standardError = (Math.SQRT2 * (Number(ours.high) - Number(ours.low))) / 3.92;
  figure(
    'VaR: Tailmark, NumPy',
    `${formatValue(ours.var, 'amount')}, ${formatValue(peer.valueAtRisk, 'amount')}`,
    {
      text: 'within 4 standard errors',
      met: Math.abs(Number(ours.var) - peer.valueAtRisk) <= 4 * standardError,
    },
  );
}

const tCopula = { methods: ['t-copula'], days: [], months: [3] };
const usual = await measure({ ...tCopula, paths: PATHS });
figure('8 currencies, 3 months, 200,000 t-copula paths', usual.text, {
  text: 'at most 10',
  met: usual.seconds <= 10,
});
figure('Peak memory of the whole process', `${peakMegabytes().toFixed(0)} MB`, {
  text: 'at most 500',
  met: peakMegabytes() <= 500,
});
const more = await measure({ ...tCopula, paths: 10 * PATHS });
figure('Ten times the paths, and the peak memory so far', `${more.text}, ${peakMegabytes().toFixed(0)} MB`);
const defaults = await measure({});
figure('The defaults: six methods, 14 horizons, 100,000 paths', defaults.text, {
  text: 'at most 4 s',
  met: defaults.seconds <= 4,
});
await comparePeer(usual.result);
