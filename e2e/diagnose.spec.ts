import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { makeFolder, removeFolder } from '#testing/folders';
import { expectRefusal, tailmark } from '#testing/program';

const diagnose = (...flags: string[]) =>
  tailmark(
    'diagnose',
    '--currency',
    'GBP',
    '--from',
    '2012-01-01',
    '--paths',
    '20000',
    '--horizons',
    '3',
    ...flags,
  );

test('diagnose stores a run that verifies, with a verdict for each check', async () => {
  const folder = makeFolder();
  try {
    const workspace = ['--workspace', join(folder, 'w.tailmark')];
    const rates = join(folder, 'rates.csv');
    const days = Array.from(
      { length: 500 },
      (_, at) =>
        `${new Date(Date.UTC(2020, 0, 1 + at)).toISOString().slice(0, 10)},${(1.2 + 0.01 * Math.sin(at * at)).toFixed(5)}`,
    );
    writeFileSync(rates, ['Date,Value', ...days].join('\n'));
    await expectRefusal(diagnose('--compare-data', rates), '--compare-pair');

    const sources = [
      '--data',
      rates,
      '--pair',
      'EUR/GBP',
      '--compare-data',
      rates,
      '--compare-pair',
      'GBP/EUR',
    ];
    const { horizon, verdicts, comparisons, provenance } = JSON.parse(
      await diagnose(...sources, ...workspace, '--format', 'json'),
    );
    expect(horizon).toBe(3);
    expect(Object.keys(verdicts)).toHaveLength(7);
    // Read the other way round, the file's depreciation is its appreciation.
    const worst = ({ factors }) => factors.find(({ method }) => method === 'historical').factor;
    expect(worst(comparisons.samples.value[1])).toBeCloseTo(worst(comparisons.sides[1]), 12);
    await tailmark('verify', String(provenance.id), ...workspace);
  } finally {
    removeFolder(folder);
  }
});

test('diagnose prints a chart’s points, and lists the sections when one is unknown', async () => {
  const [heading, first, ...rest] = (await diagnose('--section', 'tails:gev-factor', '--format', 'csv'))
    .trim()
    .split(/\r?\n/);
  expect(heading).toBe('Section,Series,Block size (losses),Stress factor,Rejected');
  expect(first).toMatch(/^tails:gev-factor,3-month factor,5,0\.\d+,/);
  expect(rest).toHaveLength(95);
  await expectRefusal(diagnose('--section', 'fit:nothing'), 'fit:qq');
});
