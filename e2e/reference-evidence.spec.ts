import { expect, test } from '@playwright/test';
import { REFERENCE_EVIDENCE } from '#shared/factors/evidence/reference-evidence';
import { tailmarkJson } from '#testing/program';
import { recordsOf, REFERENCE_BACKTEST } from '#testing/reference-backtest';
import { hasShared, sharedPath } from '#testing/shared-data';

test('every row of the backtest that summaries cite is what the product finds', async () => {
  test.skip(!hasShared, 'Needs the ECB history.');
  const { currencies, horizons, paths, walkForward } = REFERENCE_BACKTEST;
  const flags = {
    data: sharedPath('data', 'rates', 'ecb-history.zip'),
    currency: currencies,
    horizons,
    paths,
    method: REFERENCE_EVIDENCE.records.flatMap(({ methods }) => methods),
    'walk-forward': walkForward.years,
    'first-year': walkForward.firstYear,
    'last-year': walkForward.lastYear,
  };
  const { pooled } = await tailmarkJson(
    'backtest',
    ...Object.entries(flags).map(([flag, value]) => `--${flag}=${value}`),
  );
  expect(recordsOf(pooled)).toEqual(REFERENCE_EVIDENCE.records);
});
