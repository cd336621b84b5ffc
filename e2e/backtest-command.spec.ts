import { expect, test } from '@playwright/test';
import { expectRefusal, tailmark } from '#testing/program';

const backtest = (flags: string): Promise<string> =>
  tailmark(
    'backtest',
    '--currency',
    'GBP,USD',
    '--horizons',
    '1,3',
    '--method',
    'historical',
    ...flags.split(' '),
  );

test('a split prints the promised fields, as JSON and as CSV', async () => {
  const { results } = JSON.parse(await backtest('--split 2007-12-31 --format json'));
  const fields = ['currency', 'horizon', 'method', 'factor', 'windows', 'breaches', 'episodes', 'worst'];
  const [header, ...rows] = (await backtest('--split 2007-12-31 --format csv')).trim().split(/\r?\n/);
  expect(header.split(',').slice(0, 8)).toEqual(fields);
  expect(rows.map((row) => row.split(',').slice(0, 8))).toEqual(
    results.map((row: Record<string, unknown>) => fields.map((field) => String(row[field]))),
  );
  expect(results).toHaveLength(4);
  expect(results[0].episodeList[0].first).toMatch(/^2008-/);
});

test('a walk-forward gives the same figures on any number of workers', async () => {
  const flags =
    '--walk-forward 8 --first-year 2007 --last-year 2015 --method garch-robust --paths 20000 --format json';
  const [one, three] = await Promise.all(
    [1, 3].map(async (workers) => JSON.parse(await backtest(`${flags} --workers ${workers}`))),
  );
  expect(Object.keys(one.pooled[0])).toEqual(
    expect.arrayContaining(['method', 'windows', 'breaches', 'timesNominal', 'pinball', 'meanFactor']),
  );
  expect({ ...three, provenance: null }).toEqual({ ...one, provenance: null });
});

for (const [flags, message] of [
  ['--format json', 'Give --split DATE, or --walk-forward'],
  ['--walk-forward 3', 'needs --first-year'],
  ['--split 2016-07-31 --walk-forward 3', 'cannot be used with'],
  ['--split 2030-01-01', 'no quote follows the split date'],
]) {
  test(`${flags} is bad usage`, async () => {
    await expectRefusal(backtest(flags), message);
  });
}
