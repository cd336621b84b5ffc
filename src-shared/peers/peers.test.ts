import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { hasShared, reference, sharedPath } from '#testing/shared-data';
import { toDay } from '../dates';
import { dataOf } from '#testing/rates';
import { gpd } from '../distributions/gpd';
import { fitBoundedGpd } from '../extremes/bounded-gpd';
import { nelderMead } from '../math/optimise';
import type { Side } from '../rates/series';
import { DEFAULT_GROUPS, membersOf, readGroupEdits, type PeerGroup } from './groups';
import { imfPanel } from './imf-panel';
import { panelOf, panelSeries } from './panel';
import { peersOf } from './peers';
import { Pool } from './pool';

interface Case {
  group: PeerGroup;
  base: string;
  side: Side;
  to: string;
  confidence: number;
  horizon: number;
  factor: number;
  fit: { n: number; threshold: number; shape: number };
}

const scope = {
  members: membersOf('emerging'),
  base: 'EUR',
  side: 'depreciation',
  cutOff: toDay('2024-10-31'),
} as const;

describe.skipIf(!hasShared)('against the reference', () => {
  it('has the default groups', () => {
    const [, ...rows] = readFileSync(sharedPath('reference', 'peer-groups.csv'), 'utf8')
      .trim()
      .split(/\r?\n/);
    expect(DEFAULT_GROUPS).toEqual(Object.fromEntries(rows.map((row) => row.split(','))));
  });

  it('gives every pooled fit and factor', async () => {
    for (const { group, to, horizon, confidence, factor, fit, ...each } of reference<Case[]>('peers')) {
      const { pool } = await peersOf({ base: each.base, currency: 'XXX' }, each.side, {
        cutOff: toDay(to),
        group,
      });
      // Members with one peg can tie at the threshold, where the last bit decides which are above it.
      expect(pool.fit(horizon).losses).toBe(fit.n);
      expect(pool.fit(horizon).threshold).toBeCloseTo(fit.threshold, 9);
      expect(pool.fit(horizon).shape).toBeCloseTo(fit.shape, 2);
      expect(Math.abs(pool.factor(horizon, confidence) - factor)).toBeLessThan(0.002);
    }
  });
});

it('sees no month after the cut-off', async () => {
  const panel = await imfPanel();
  const cutOff = toDay('2007-12-31');
  const spoilt = (column: Float64Array, at: number) =>
    column.map((rate, row) => (panel.days[row] > cutOff ? at + row : rate));
  const rates = new Map([...panel.rates].map(([code, column], at) => [code, spoilt(column, at)]));
  const [real, altered] = [panel, { ...panel, rates }].map((each) => new Pool(each, { ...scope, cutOff }));
  expect(real.last).toBe('2007-12-31');
  expect(altered.factor(12, 0.99985)).toBe(real.factor(12, 0.99985));
});

it('makes the same pool of a dataset, however its pairs are quoted', async () => {
  const panel = await imfPanel();
  const own = panelOf(
    dataOf(
      ...['EUR', ...scope.members].map((code, at) =>
        at % 2 ? panelSeries(panel, 'USD', code) : panelSeries(panel, code, 'USD'),
      ),
    ),
  );
  for (const confidence of [0.95, 0.99985])
    expect(new Pool(own, scope).factor(3, confidence)).toBeCloseTo(
      new Pool(panel, scope).factor(3, confidence),
      6,
    );
});

it('finds the episodes of a tail, which hold all its losses', async () => {
  const pool = new Pool(await imfPanel(), { ...scope, members: membersOf('advanced') });
  const episodes = pool.episodes(12);
  expect(episodes[0]).toMatchObject({ currency: 'ISK', from: '2007-11-30', to: '2008-11-30' });
  expect(episodes.reduce((total, { excesses }) => total + excesses, 0)).toBe(pool.fit(12).excesses);
});

it('warns of a currency in no group, and of a panel three years old', async () => {
  const codes = async (currency: string, to: string) =>
    (await peersOf({ base: 'EUR', currency }, 'depreciation', { cutOff: toDay(to) })).warnings.map(
      ({ code }) => code,
    );
  expect(await codes('KES', '2027-10-30')).toEqual([]);
  expect(await codes('XXX', '2027-10-31')).toEqual(['no-group', 'old-panel']);
});

it('moves currencies between groups', () => {
  const read = readGroupEdits('isk=none, TRY=Advanced');
  expect(read).toEqual({ ok: true, value: { ISK: 'none', TRY: 'advanced' } });
  const members = membersOf('advanced', read.ok ? read.value : {});
  expect([members.includes('ISK'), members.includes('TRY')]).toEqual([false, true]);
  expect(readGroupEdits('TRY=rich').ok).toBe(false);
});

it.each([-1.4, 0.2, 1.2])('finds the likeliest GPD within the bounds, for a true shape of %d', (shape) => {
  const law = gpd.create({ scale: 2, shape });
  const excesses = Float64Array.from({ length: 80 }, (_, at) => law.quantile((at + 0.5) / 80));
  const deviance = ([scale, own]: readonly number[]) =>
    scale <= 0 || own < -0.99 || own > 0.5
      ? Infinity
      : excesses.reduce((total, x) => total - gpd.create({ scale, shape: own }).logPdf(x), 0);
  const found = fitBoundedGpd(excesses, 0.5);
  expect(deviance([found.scale, found.shape])).toBeLessThan(nelderMead(deviance, [2, 0.1]).value + 1e-4);
});
