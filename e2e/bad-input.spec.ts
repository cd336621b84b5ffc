import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { makeFolder, removeFolder } from '#testing/folders';
import { CLI, ecbFile, tailmark } from '#testing/program';

const QUICK = ['--currency', 'USD', '--horizons', '1', '--method', 'historical'];

let folder: string;
test.beforeEach(() => void (folder = makeFolder()));
test.afterEach(() => removeFolder(folder));

function refusal(args: string[], cause: string) {
  return expect(tailmark(...args)).rejects.toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
}

test('a refusal names the flag at fault', async () => {
  await refusal(['stress', ...QUICK, '--paths', '0'], '--paths: Paths must be a whole number');
  await refusal(['stress', ...QUICK, '--adopt', 'none', '--reason', 'x'], '--adopt: There is no method');
  await refusal(['backtest', ...QUICK, '--walk-forward', '3', '--first-year', '4'], '--first-year: ');
  await refusal(
    ['portfolio', '--position', 'USD=1', '--to', '2016-02-30'],
    '--to: "2016-02-30" is not a date',
  );
});

test('bad input creates no workspace, and good input does', async () => {
  const data = ['--data', ecbFile(folder)];
  const path = join(folder, 'new.tailmark');
  const workspace = ['--workspace', path];
  const before = readdirSync(folder);
  await refusal(['stress', '--data', join(folder, 'missing.csv'), ...workspace], 'missing.csv');
  await refusal(['plan', '--confidence', '2', ...workspace], '--confidence');
  const out = ['--out', join(folder, 'report.xlsx')];
  await refusal(['report', ...QUICK, ...data, ...workspace, ...out, '--sections', 'none'], '--sections');
  expect(readdirSync(folder)).toEqual(before);

  const { provenance } = JSON.parse(
    await tailmark('plan', '--draws', '200', '--rating', 'BB', ...workspace, '--format', 'json'),
  );
  expect(provenance).toMatchObject({ id: 1, options: { confidence: 0.99 } });
  expect(existsSync(path)).toBe(true);
});

test('a redenomination, and a pair given both ways round, are told on standard error', async () => {
  const rows = Array.from({ length: 90 }, (_, day) => {
    const date = new Date(Date.UTC(2020, 0, 1 + day)).toISOString().slice(0, 10);
    return `${date},${((day < 45 ? 1000 : 1) * (1.1 + 0.01 * Math.sin(day * day))).toFixed(4)}`;
  });
  const data = ['EURUSD', 'USDEUR'].flatMap((pair) => {
    writeFileSync(join(folder, `${pair}.csv`), [`Date,${pair}`, ...rows].join('\n'));
    return ['--data', join(folder, `${pair}.csv`)];
  });
  const { stderr } = spawnSync(process.execPath, [CLI, 'stress', ...QUICK, ...data, '--format', 'csv'], {
    encoding: 'utf8',
  });
  expect(stderr).toContain('Check the data, USD');
  expect(stderr).toContain('Both EUR/USD and USD/EUR');
});
