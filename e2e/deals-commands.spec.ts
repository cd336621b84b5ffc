import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { EXAMPLE_TRANSACTIONS } from '#shared/deals/examples';
import { makeFolder, removeFolder, writeIn } from '#testing/folders';
import { expectRefusal, tailmark, tailmarkJson } from '#testing/program';

const [POOL] = EXAMPLE_TRANSACTIONS;
let folder: string;
test.beforeEach(() => void (folder = makeFolder()));
test.afterEach(() => removeFolder(folder));

/** A year and a half of daily rates, which a new workspace needs. */
function ratesFile(): string {
  const rows = Array.from(
    { length: 550 },
    (_, at) =>
      `${new Date(Date.UTC(2020, 0, 1 + at)).toISOString().slice(0, 10)},${1.2 + 0.1 * Math.sin(at / 40) + 0.01 * Math.sin(at * at)}`,
  );
  return writeIn(folder, 'rates.csv', ['Date,EUR/USD', ...rows].join('\n'));
}

test('reserves takes a stored stress run, and its own run verifies', async () => {
  const workspace = ['--workspace', join(folder, 'deals.tailmark')];
  const stress = await tailmarkJson(
    'stress',
    '--data',
    ratesFile(),
    '--horizons',
    '3',
    '--method',
    'historical',
    '--to',
    '2021-03-31',
    ...workspace,
  );
  const { agencies, fx, provenance } = await tailmarkJson(
    'reserves',
    writeIn(folder, 'pool.json', POOL),
    '--stress-run',
    '1',
    ...workspace,
  );
  expect(fx.depreciationFactor).toBe(stress.factors[0].factor);
  expect(fx.valueStressed).toBeCloseTo((40e6 / fx.spot) * fx.depreciationFactor, 4);
  expect(agencies.map(({ agency }: { agency: string }) => agency)).toEqual(['fitch', 'sp', 'dbrs']);
  expect(agencies[0].guaranteeStressed).toBeCloseTo(
    ((agencies[0].total - 0.05) * 40e6) / fx.spot / fx.appreciationFactor,
    4,
  );
  await tailmark('verify', String(provenance.id), ...workspace);
});

test('reserves derives ratios from a servicer report', async () => {
  const rows = Array.from(
    { length: 12 },
    (_, at) => `2024-${String(at + 1).padStart(2, '0')},1000,2000,10,30`,
  );
  const report = writeIn(
    folder,
    'report.csv',
    ['Month,Billed,Receivables,Defaults,Dilutions', ...rows].join('\n'),
  );
  const args = [
    'reserves',
    writeIn(folder, 'pool.json', { ...POOL, currency: 'EUR', lossRatio: undefined }),
    '--servicer-report',
    report,
  ];
  await expectRefusal(tailmark(...args), '--servicer-column');
  const { agencies } = await tailmarkJson(
    ...args,
    '--servicer-column',
    'sales=Billed',
    '--servicer-window',
    'lossHorizon=6',
  );
  expect(agencies[0].loss).toBeCloseTo(2.25 * 0.01 * 3, 10);
});

test('portfolio gives the same figures on any number of workers', async () => {
  const args =
    'portfolio --position USD=6e6 --position GBP=-3e6 --method t-copula,historical --days 1 --paths 20000'.split(
      ' ',
    );
  const [one, three] = await Promise.all(
    ['1', '3'].map((workers) => tailmarkJson(...args, '--from', '2015-01-01', '--workers', workers)),
  );
  expect(one.risk).toMatchObject(
    ['t-copula', 'historical'].map((method) => ({ method, var: expect.any(Number), es: expect.any(Number) })),
  );
  expect(three.risk).toEqual(one.risk);
});

test('bad input is refused with its cause', async () => {
  await expectRefusal(
    tailmark('reserves', writeIn(folder, 'pool.json', { ...POOL, margin: 2.5 })),
    'pool.json, field "margin"',
  );
  await expectRefusal(
    tailmark('reserves', writeIn(folder, 'pool.json', { ...POOL, currency: 'XYZ' })),
    'no rates for XYZ',
  );
  await expectRefusal(tailmark('portfolio', '--position', 'USD=6,000,000'), 'USD=6e6');
});
