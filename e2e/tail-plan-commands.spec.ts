import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { makeFolder, removeFolder, writeIn } from '#testing/folders';
import { expectRefusal, tailmark, tailmarkJson } from '#testing/program';
import { hasShared, reference, sharedPath } from '#testing/shared-data';

let folder: string;
test.beforeAll(() => void (folder = makeFolder()));
test.afterAll(() => removeFolder(folder));

test('tail prints the promised fields for the River Nidd', async () => {
  test.skip(!hasShared, 'The reference data is not here.');
  const want =
    reference<Record<string, Record<string, Record<string, number>>>>('tails')['river-nidd.csv']
      .automaticThreshold;
  const { n, estimates } = await tailmarkJson(
    'tail',
    '--sample',
    sharedPath('data', 'samples', 'river-nidd.csv'),
    '--confidence',
    '0.99',
  );
  expect([n, ...estimates.map(({ method }: { method: string }) => method)]).toEqual([
    154,
    'empirical',
    'tail-fit',
    'gpd',
    'recommended',
  ]);
  expect(estimates[2]).toMatchObject({
    var: expect.closeTo(want.var, 2),
    es: expect.closeTo(want.es, 2),
    model: { k: want.k, threshold: want.threshold },
  });
});

test('a stored tail run verifies once its file has changed', async () => {
  const rows = Array.from(
    { length: 40 },
    (_, at) => `${1980 + at}-06-30;${String(-(((at * 7) % 40) + 0.5)).replace('.', ',')}`,
  );
  const [sample, workspace] = [
    writeIn(folder, 'results.csv', ['Date;Result', ...rows].join('\n')),
    join(folder, 'tail.tailmark'),
  ];
  const run = await tailmarkJson(
    'tail',
    '--sample',
    sample,
    '--losses',
    'low',
    '--confidence',
    '0.9',
    '--workspace',
    workspace,
  );
  expect(run.estimates[0]).toMatchObject({ quantile: -35.5, var: 35.5, es: 38 });
  expect(run.extremes).toMatchObject({ block: 'year', unit: 'years' });
  writeIn(folder, 'results.csv', '');
  expect(await tailmarkJson('verify', String(run.provenance.id), '--workspace', workspace)).toMatchObject({
    matches: true,
  });
});

test('plan reads the file that it prints, and gives the same figures on any number of workers', async () => {
  const plan = JSON.parse(await tailmark('plan', '--print-plan'));
  const example = await tailmarkJson('plan', '--draws', '500', '--workers', '1');
  const shorter = writeIn(
    folder,
    'plan.json',
    JSON.stringify({ ...plan, outputs: plan.outputs.slice(0, 1) }),
  );
  const { outputs, covenant } = await tailmarkJson('plan', shorter, '--draws', '500', '--workers', '2');
  expect(outputs[0]).toMatchObject({ name: 'Cash flow to equity', period: 1, kurtosis: expect.any(Number) });
  expect([outputs, covenant]).toEqual([example.outputs.slice(0, 6), example.covenant]);
});

test('bad input ends with code 2 and its cause', async () => {
  const cycle = {
    format: 'tailmark-plan',
    version: 1,
    name: 'P',
    periods: ['Y1'],
    lines: [{ name: 'a', cells: ['a'] }],
    outputs: [{ line: 'a' }],
  };
  const cases = [
    [['tail'], '--sample FILE'],
    [['tail', '--currency', 'USD', '--losses', 'high'], '--losses does not go with --currency'],
    [['plan', writeIn(folder, 'cycle.json', JSON.stringify(cycle))], 'a, Y1: A cycle'],
  ] as const;
  for (const [args, cause] of cases) {
    await expectRefusal(tailmark(...args), cause);
  }
});
