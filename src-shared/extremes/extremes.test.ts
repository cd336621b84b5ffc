import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ecbData } from '#testing/rates';
import { hasShared, reference, sharedPath } from '#testing/shared-data';
import type { Params } from '../distributions/distribution';
import { gev } from '../distributions/gev';
import { fitGpd, gpd } from '../distributions/gpd';
import { assessFit, fitFamily } from '../inference/best-fit';
import { logLikelihood } from '../inference/likelihood';
import { randomStream } from '../math/random';
import { quantile } from '../math/statistics';
import { seriesFor } from '../rates/crosses';
import { inWindow, overlappingLosses, type DateWindow } from '../rates/returns';
import type { Side } from '../rates/series';
import { blockMaxima, fitBlockMaxima, lossQuantileFromMaxima } from './block-maxima';
import { extremalIndex } from './extremal-index';
import { meanResidualLife } from './mean-residual-life';
import { excessesOver, fitPeaks, lossQuantileFromTail } from './peaks-over-threshold';
import { gevReturnLevel, gpdReturnLevel } from './return-level';

function classicSample(file: string): Float64Array {
  const lines = readFileSync(sharedPath('data', 'samples', file), 'utf8')
    .trim()
    .split('\n');
  return Float64Array.from(lines.slice(1), Number);
}

function expectParams(found: Params, wanted: Params): void {
  for (const [name, value] of Object.entries(wanted)) {
    expect(Math.abs(found[name] - value), name).toBeLessThan(
      name === 'shape' ? 0.002 : 0.002 * Math.abs(value),
    );
  }
}

interface Study extends DateWindow {
  base: string;
  currency: string;
  side: Side;
  confidence: number;
  horizons: {
    horizon: number;
    gev: { factor: number; params: Params; blocks: number; extremalIndex: number };
    pot: { factor: number; params: Params; exceedances: number };
  }[];
}

describe.skipIf(!hasShared)('on real data', () => {
  // Standard errors are from evd::fgev and evd::fpot in R.
  it('fits the GEV of the Port Pirie sea levels', () => {
    const fit = fitFamily(gev, classicSample('port-pirie.csv'));
    expectParams(fit.params, { location: 3.87474986, scale: 0.198043957, shape: -0.0501095395 });
    expectParams(fit.standardErrors as Params, { location: 0.0279326, scale: 0.0202479, shape: 0.0982558 });
    expect(fit.logLik).toBeCloseTo(4.33905847, 6);
    expect(gevReturnLevel(fit.params, 100)).toBeCloseTo(4.68840374, 4);
  });

  it('fits the GPD of the Danish fire losses above 10', () => {
    const { params, excesses } = fitPeaks(classicSample('danish-fire.csv'), 10);
    expect(excesses.length).toBe(109);
    expectParams(params, { scale: 6.97546821, shape: 0.496985784 });
    expectParams(assessFit(gpd, params, excesses).standardErrors as Params, {
      scale: 1.113487,
      shape: 0.136283,
    });
  });

  it('agrees with SciPy on the overlapping losses of every reference study', () => {
    for (const study of reference<Study[]>('stress')) {
      const series = inWindow(seriesFor(ecbData(), study.base, study.currency), study);
      for (const wanted of study.horizons) {
        const losses = overlappingLosses(series, study.side, wanted.horizon).values;
        const threshold = quantile(losses, 0.85);
        const [blocks, peaks] = [fitBlockMaxima(losses, 30), fitPeaks(losses, threshold)];
        const theta = extremalIndex(losses, threshold);
        expect([blocks.maxima.length, peaks.excesses.length]).toEqual([
          wanted.gev.blocks,
          wanted.pot.exceedances,
        ]);
        expect(theta).toBeCloseTo(wanted.gev.extremalIndex, 7);
        expectParams(blocks.params, wanted.gev.params);
        expectParams({ ...peaks.tail }, wanted.pot.params);
        expect(Math.exp(-lossQuantileFromMaxima(blocks.params, study.confidence, 30, theta))).toBeCloseTo(
          wanted.gev.factor,
          4,
        );
        expect(Math.exp(-lossQuantileFromTail(peaks.tail, study.confidence))).toBeCloseTo(
          wanted.pot.factor,
          4,
        );
      }
    }
  });
});

describe('extraction', () => {
  const values = Float64Array.of(1, 5, 2, 3, 3, 4, 9);

  it('drops an incomplete last block, and a value equal to the threshold', () => {
    expect([...blockMaxima(values, 3)]).toEqual([5, 4]);
    expect([...excessesOver(values, 3)]).toEqual([2, 1, 6]);
  });

  it('says why a block size or a threshold cannot work', () => {
    expect(() => fitBlockMaxima(values, 30)).toThrow(/7 losses in blocks of 30 make 0/);
    expect(() => fitPeaks(values, 9)).toThrow(/leaves none/);
    expect(() => extremalIndex(values, 8)).toThrow(/two losses/);
  });

  it('gives mean excesses where there are enough', () => {
    expect(meanResidualLife(values, [2, 3])).toMatchObject([{ threshold: 2, exceedances: 5, mean: 2.8 }]);
  });

  it('agrees with evd::exi(x, quantile(x, 0.7), r = 0) in R', () => {
    const x = Float64Array.from({ length: 60 }, (_, i) => Math.sin((i + 1) ** 1.5) + Math.cos((i + 1) / 3));
    expect(extremalIndex(x, quantile(x, 0.7))).toBeCloseTo(0.5150122549, 9);
  });
});

describe('return levels', () => {
  it('count the rate of exceedances', () => {
    expect(gpdReturnLevel({ threshold: 0, scale: 1, shape: 0.2 }, 20, 5)).toBeCloseTo(7.559, 3);
  });
});

describe('maximum likelihood', () => {
  const cases = fc.record({ seed: fc.nat(), tenths: fc.integer({ min: -6, max: 15 }) });

  it('is never beaten by the true GEV or GPD, and does not depend on its start', () => {
    const holds = fc.property(cases, ({ seed, tenths }) => {
      const random = randomStream(seed, 'extremes');
      const params = { location: 3, scale: 0.02, shape: tenths / 10 };
      const [maximum, excess] = [gev.create(params), gpd.create(params)];
      const maxima = new Float64Array(200).map(() => maximum.quantile(random.uniform()));
      const excesses = new Float64Array(200).map(() => excess.quantile(random.uniform()));
      expect(logLikelihood(maxima, gev.create(gev.fit(maxima)))).toBeGreaterThan(
        logLikelihood(maxima, maximum),
      );
      expect(logLikelihood(excesses, gpd.create(fitGpd(excesses)))).toBeGreaterThan(
        logLikelihood(excesses, excess),
      );
      expect(fitGpd(excesses, params).shape).toBeCloseTo(fitGpd(excesses).shape, 6);
    });
    fc.assert(holds, { seed: 1, numRuns: 150 });
  });
});
