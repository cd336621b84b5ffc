import { describe, expect, it } from 'vitest';
import { sharedSample } from '#testing/samples';
import { hasShared, reference } from '#testing/shared-data';
import { runHere } from '../analysis';
import { valueOf } from '../../tails/models';
import type { TailResult } from '../../tails/result';
import { tailAnalysis } from './tail.analysis';

type Figures = Record<string, number>;

function analyse(name: string, options: object = {}): Promise<TailResult> {
  return runHere(tailAnalysis, {
    source: { kind: 'sample', values: sharedSample(name) },
    confidence: 0.99,
    ...options,
  });
}

function expectWithin(actual: number | null, expected: number, share = 0.002): void {
  expect(Math.abs(Number(actual) / expected - 1)).toBeLessThan(share);
}

describe.skipIf(!hasShared)('the reference samples', () => {
  const expected = (name: string): Record<string, Figures & { params: Figures }> & Figures =>
    reference<Record<string, never>>('tails')[name];

  it('fits the Port Pirie maxima, with the profile interval of the 100-year level', async () => {
    const { gev: want } = expected('port-pirie.csv');
    const fit = valueOf((await analyse('port-pirie')).extremes.gev);
    expectWithin(fit.params.location, want.params.location);
    expectWithin(fit.params.scale, want.params.scale);
    expect(fit.params.shape).toBeCloseTo(want.params.shape, 3);
    expect(fit.logLik).toBeCloseTo(want.logLik, 3);
    const { value, profile, delta } = valueOf(fit.levels.find(({ period }) => period === want.period)!.level);
    [want.level, want.low, want.high].forEach((level, at) =>
      expectWithin([value, ...profile][at], level, 1e-4),
    );
    // R: confint(evd::fgev(x, prob = 0.01))
    [4.3767943, 5.0000774].forEach((end, at) => expectWithin(delta[at], end, 5e-4));
  });

  it('fits the Danish fire losses above a typed threshold', async () => {
    const { gpd: want, empirical } = expected('danish-fire.csv');
    const result = await analyse('danish-fire', {
      threshold: want.threshold,
      block: 100,
      returnPeriods: [10],
    });
    const fit = valueOf(result.pareto);
    expect(fit.k).toBe(want.exceedances);
    expectWithin(fit.scale, want.scale);
    expect(fit.shape).toBeCloseTo(want.shape, 3);
    expectWithin(result.estimates[0].var, empirical.var, 1e-7);
    expectWithin(result.estimates[0].es, empirical.es, 1e-7);
    // R: confint(profile(evd::fpot(x, 10, npp = 100, mper = 10)))
    const { value, profile } = valueOf(valueOf(result.extremes.peaks).levels[0].level);
    [94.33841, 63.16933, 189.0976].forEach((level, at) => expectWithin([value, ...profile][at], level, 5e-4));
  });

  it('declusters them as evd::fpot(x, 10, cmax = TRUE, r = 5) does', async () => {
    const peaks = valueOf((await analyse('danish-fire', { threshold: 10, runLength: 5 })).extremes.peaks);
    expect([peaks.exceedances, peaks.count]).toEqual([109, 84]);
    expectWithin(peaks.params.scale, 8.591357);
    expect(peaks.params.shape).toBeCloseTo(0.4876595, 3);
  });

  it('finds the threshold of the River Nidd', async () => {
    const { automaticThreshold: want } = expected('river-nidd.csv');
    const { pareto, estimates } = await analyse('river-nidd');
    const fit = valueOf(pareto);
    expect([fit.k, fit.threshold]).toEqual([want.k, want.threshold]);
    expect(fit.shape).toBeCloseTo(want.shape, 4);
    for (const key of ['au2', 'scale'] as const) expectWithin(fit[key], want[key], 1e-4);
    for (const key of ['var', 'es'] as const) expectWithin(estimates[2][key], want[key], 1e-4);
  });

  it('finds the two modes of Old Faithful, and cuts between them', async () => {
    const { bimodality, cut } = await analyse('old-faithful');
    const { dip, ashmanD } = valueOf(bimodality);
    expect(dip.statistic).toBeCloseTo(expected('old-faithful.csv').dip, 9);
    expect(dip.p).toBe(0.001);
    expect(ashmanD).toBeGreaterThan(2);
    expect(cut).toMatchObject({ origin: 'antimode', value: expect.closeTo(3, 0) });
  });

  it("gives a typed mixture's own VaR and ES, on either side", async () => {
    const want = expected('mixture 0.97 normal(0,1) + 0.03 normal(10,2)');
    for (const [losses, location] of [
      ['high', 10],
      ['low', -10],
    ]) {
      const mixture = [
        { weight: 0.97, location: 0, scale: 1 },
        { weight: 0.03, location, scale: 2 },
      ];
      const source = { kind: 'mixture', draws: 500, losses };
      const { typedMixture } = await runHere(tailAnalysis, { source, mixture, confidence: want.confidence });
      expect(typedMixture).toMatchObject({
        var: expect.closeTo(want.var, 6),
        es: expect.closeTo(want.es, 6),
        endPoints: [null, null],
      });
    }
  });
});
