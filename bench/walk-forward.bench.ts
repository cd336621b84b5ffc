// The walk-forward table of docs/validation.md. With --other-sets, three of its methods on eight more sets.
import { Pool } from '#main/jobs/pool';
import { spawnThreads } from '#main/jobs/threads';
import { sampleSeries } from '#main/import/sample';
import { computeRun } from '#main/services/runs';
import { scaledPinball } from '#shared/analyses/backtest/league';
import type { BacktestOptions } from '#shared/analyses/backtest/options';
import { REFERENCE_EVIDENCE } from '#shared/factors/evidence/reference-evidence';
import type { BacktestResult, PooledRow } from '#shared/analyses/backtest/result';
import { CHALLENGER } from '#shared/factors/evidence/track-record';
import { STRESS_METHODS } from '#shared/factors/methods/registry';
import { formatValue } from '#shared/document/format';
import type { RateData } from '#shared/rates/series';
import { dataOf, ecbData } from '#testing/rates';
import { hasShared } from '#testing/shared-data';
import { figure } from './support/figures';

const CURRENCIES = 'USD JPY GBP CHF SEK NOK AUD CAD NZD ZAR PLN HUF CZK KRW SGD TRY BRL MXN RUB INR'.split(
  ' ',
);
const every3 = (firstYear: number, lastYear?: number): Partial<BacktestOptions> => ({
  walkForward: { years: 3, firstYear, lastYear },
});
const REFERENCE = { currencies: CURRENCIES, horizons: [1, 3, 6], paths: 200_000, ...every3(2004, 2022) };
/** What an independent NumPy prototype finds on the reference set. */
const PROTOTYPE = { windows: 288_429, exactBreaches: 680, tolerance: 0.03 };
const MOST_SECONDS = 120;

const pool = new Pool(spawnThreads());

async function backtest(data: RateData, options: Partial<BacktestOptions>): Promise<BacktestResult> {
  const order = { kind: 'backtest', options: { ...REFERENCE, ...options }, data: [data] };
  return (await computeRun<BacktestOptions, BacktestResult>(pool, order)).result;
}

function printRow(...cells: string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

function scores({ timesNominal, pinball, meanFactor }: PooledRow): string[] {
  return [
    formatValue(timesNominal, { decimals: 1 }),
    formatValue(scaledPinball(pinball), { decimals: 3 }),
    formatValue(meanFactor, { decimals: 3 }),
  ];
}

function faultsOf({ method, windows, breaches, episodes }: PooledRow): string[] {
  const cited = REFERENCE_EVIDENCE.records.find(({ methods }) => methods.join() === method);
  const off = Math.abs(breaches / PROTOTYPE.exactBreaches - 1) > PROTOTYPE.tolerance;
  const stale = cited?.windows !== windows || cited.breaches !== breaches || cited.episodes !== episodes;
  return [
    method === 'exact' && windows !== PROTOTYPE.windows && `There should be ${PROTOTYPE.windows} windows.`,
    method === 'exact' && off && `Exact should be within 3% of ${PROTOTYPE.exactBreaches} breaches.`,
    stale &&
      `reference-evidence.ts should have ${JSON.stringify({ methods: [method], windows, breaches, episodes })},`,
  ].filter((fault) => typeof fault === 'string');
}

async function referenceTable(): Promise<void> {
  const started = performance.now();
  const { pooled } = await backtest(ecbData(), { methods: STRESS_METHODS.map(({ id }) => id) });
  const seconds = (performance.now() - started) / 1000;
  printRow('Method', 'Windows', 'Breaches', 'Episodes', 'Times nominal', 'Pinball × 10⁴', 'Mean factor');
  for (const row of pooled) {
    const counts = [row.windows, row.breaches, row.episodes].map((count) => formatValue(count, 'integer'));
    printRow(`\`${row.method}\``, ...counts, ...scores(row));
  }
  figure(`Walk-forward table, every method, on ${pool.size} workers`, `${seconds.toFixed(0)} s`, {
    text: `${MOST_SECONDS} s or less`,
    met: seconds <= MOST_SECONDS,
  });
  for (const fault of pooled.flatMap(faultsOf)) {
    console.error(fault);
    process.exitCode = 1;
  }
}

async function otherSets(): Promise<void> {
  const ecb = ecbData();
  // The bolívar changes its units in the sample, which is no market move.
  const federalReserve = dataOf(...sampleSeries().filter(({ currency }) => currency !== 'VES'));
  const others = ecb.series.map(({ currency }) => currency).filter((code) => !CURRENCIES.includes(code));
  const against = (base: string): Partial<BacktestOptions> => ({
    base,
    currencies: [...CURRENCIES, 'EUR'].filter((code) => code !== base),
  });
  const dollar = { base: 'USD', currencies: undefined };
  const sets: [string, RateData, Partial<BacktestOptions>][] = [
    ['Appreciation side', ecb, { side: 'appreciation' }],
    ['Base USD, 2005 to 2023', ecb, { ...against('USD'), ...every3(2005) }],
    ['Federal Reserve, base USD, 1977 to 1995', federalReserve, { ...dollar, ...every3(1977, 1995) }],
    ['Calibrations 2003 to 2024', ecb, every3(2003)],
    ['Calibrations 2005 to 2023', ecb, every3(2005)],
    [`The other ${others.length} ECB currencies`, ecb, { currencies: others }],
    ['Base GBP', ecb, against('GBP')],
    ['Federal Reserve, base USD, 2001 to 2022', federalReserve, { ...dollar, ...every3(2001) }],
  ];
  const methods = ['exact', 'garch', CHALLENGER];
  printRow('Set', 'Windows', ...methods.map((id) => `\`${id}\``), 'Most breaches of the last');
  for (const [name, data, options] of sets) {
    const { pooled, results } = await backtest(data, { ...options, methods });
    const breaches = new Map<string, number>();
    for (const row of results.filter(({ method }) => method === CHALLENGER)) {
      breaches.set(row.currency, (breaches.get(row.currency) ?? 0) + row.breaches);
    }
    const [currency, count] = [...breaches].reduce((a, b) => (b[1] > a[1] ? b : a));
    const most = `${currency}, ${count} of ${pooled[2].breaches}`;
    printRow(
      name,
      formatValue(pooled[2].windows, 'integer'),
      ...pooled.map((row) => scores(row).join(' / ')),
      most,
    );
  }
}

try {
  if (!hasShared) throw new Error('This benchmark needs the ECB history in ../shared/data/rates.');
  await (process.argv.includes('--other-sets') ? otherSets() : referenceTable());
} finally {
  pool.close();
}
