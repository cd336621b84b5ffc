import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import type { StressFactor, StressResult } from '#shared/factors/result';
import { CLI, tailmark, tailmarkJson } from '#testing/program';

const QUICK = ['--currency', 'USD,DKK', '--to', '2016-07-31', '--horizons', '1,3', '--paths', '20000'];

test('stress prints its JSON contract, and the same figures as CSV on one worker', async () => {
  const judged = ['--adopt', 'DKK=gev', '--adopt', 'DKK=exact', '--reason', 'A peg'];
  const { factors, warnings, adopted } = await tailmarkJson<StressResult>('stress', ...QUICK, ...judged);
  expect(factors).toHaveLength(2 * 2 * 5);
  expect(factors[0]).toMatchObject({ currency: 'USD', horizon: 1, confidence: 0.99985, method: 'bestfit' });
  for (const cell of factors) {
    expect(Object.keys(cell)).toEqual(expect.arrayContaining(['factor', 'low', 'high', 'status', 'reason']));
  }
  expect(warnings).toContainEqual(
    expect.objectContaining({ code: 'peg', currency: 'DKK', message: expect.any(String) }),
  );
  expect(adopted.map(({ method }) => method)).toEqual(['bestfit', 'bestfit', 'exact', 'exact']);

  const [header, ...rows] = (await tailmark('stress', ...QUICK, '--workers', '1', '--format', 'csv'))
    .trim()
    .split('\n');
  expect(header).toMatch(/^currency,horizon,confidence,method,factor,low,high,status,reason/);
  const start = ({ currency, horizon, method, factor }: StressFactor) =>
    `${currency},${horizon},0.99985,${method},${factor}`;
  expect(rows.map((row) => row.split(',').slice(0, 5).join())).toEqual(factors.map(start));

  const titles = (await tailmark('stress', ...QUICK)).match(/^.*stress factors (by|against).*$/gm);
  expect(titles).toEqual([
    'USD: stress factors by method',
    'DKK: stress factors by method',
    expect.stringMatching(/^Adopted/),
  ]);
});

test('fit takes a currency or a sample', async () => {
  const outcome = { statistic: expect.any(Number), p: expect.any(Number) };
  const rates = await tailmarkJson<{ chosen: string; fits: object[] }>(
    'fit',
    '--currency',
    'USD',
    '--to',
    '2016-07-31',
  );
  expect(rates.chosen).toBe('hyperbolic');
  expect(rates.fits[0]).toMatchObject({
    family: 'normal',
    aic: expect.any(Number),
    ks: outcome,
    ad: outcome,
    cvm: outcome,
  });

  const path = test.info().outputPath('sample.csv');
  writeFileSync(path, 'value\n-2\n-1\n0\n1\n2\n');
  const { n, fits } = await tailmarkJson<{ n: number; fits: { family: string; logLik: number }[] }>(
    'fit',
    '--sample',
    path,
  );
  expect(n).toBe(5);
  // Student t reaches its normal limit on this sample, whose variance is 2.
  for (const family of ['normal', 'student-t']) {
    expect(fits.find((fit) => fit.family === family)?.logLik).toBeCloseTo(
      -2.5 * (Math.log(4 * Math.PI) + 1),
      2,
    );
  }
});

test('a reading flag with no file to read is not ignored in silence', async () => {
  const stderrOf = (...args: string[]) =>
    spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8' }).stderr;
  expect(stderrOf('fit', '--currency', 'USD', '--pair', 'GBP/USD', '--date-order', 'dmy')).toMatch(
    /--pair is ignored.*\n.*--date-order is ignored/,
  );
  const path = test.info().outputPath('sample.csv');
  writeFileSync(path, 'value\n-2\n-1\n0\n1\n2\n');
  const warned = stderrOf('fit', '--sample', path, '--column', 'value', '--quoted-per', 'EUR');
  expect(warned.match(/--\S+(?= is ignored)/g)).toEqual(['--quoted-per']);
});

test('bad input exits with 2, its cause and no result', async () => {
  const cases: [string[], RegExp][] = [
    [['stress', '--currency', 'XXX'], /no rates for XXX/],
    [['stress', '--horizons', '0-3'], /--horizons.*whole months from 1/],
    [['stress', '--adopt', 'gev'], /need a --reason/],
    [['stress', '--adopt', 'XXX=gev', '--reason', 'A typing error'], /choice is made for XXX/],
    [['fit', '--sample', 'claims.csv', '--base', 'USD'], /cannot be used with option '--base/],
    [['fit'], /one currency or one sample/],
  ];
  for (const [args, message] of cases) {
    const failure = await tailmark(...args).catch((error) => error);
    expect(failure).toMatchObject({ code: 2, stdout: '', stderr: expect.stringMatching(message) });
    expect(failure.stderr).not.toMatch(/^\s+at /m);
  }
});
