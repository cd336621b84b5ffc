import { describe, expect, it } from 'vitest';
import { ecbData } from '#testing/rates';
import { hasShared, reference } from '#testing/shared-data';
import { computeHere } from '../compute';
import { distributionOf } from '../distributions/families';
import { Unavailable } from '../errors';
import { randomStream } from '../math/random';
import { standardDeviation } from '../math/statistics';
import { seriesFor } from '../rates/crosses';
import { dailyReturns, inWindow, type DateWindow } from '../rates/returns';
import type { Side } from '../rates/series';
import { bestFit, vote } from './best-fit';
import { bestFitTask } from './best-fit.task';
import { chosenFit, TESTS, type BestFit, type Fit, type GoodnessOfFit } from './fit-result';
import { goodnessOfFit } from './goodness-of-fit';

interface Study extends DateWindow {
  base?: string;
  currency: string;
  side: Side;
}

function returnsOf(study: Study): Float64Array {
  const series = seriesFor(ecbData(), study.base ?? 'EUR', study.currency);
  return dailyReturns(inWindow(series, study), study.side).values;
}

describe.skipIf(!hasShared)('on ECB rates', () => {
  it('agrees with SciPy and R on every reference study', () => {
    for (const study of reference<(Study & { fit: BestFit })[]>('stress')) {
      const sample = returnsOf(study);
      const found = bestFit(sample);
      expect([found.n, found.chosen]).toEqual([study.fit.n, study.fit.chosen]);
      for (const wanted of study.fit.fits) {
        const fit = found.fits.find(({ family }) => family === wanted.family)!;
        const where = `${study.currency} ${wanted.family}`;
        for (const key of ['logLik', 'aic', 'bic'] as const) {
          expect(Math.abs(fit[key] - wanted[key]), `${where} ${key}`).toBeLessThan(0.02);
        }
        for (const test of TESTS) {
          expect(Math.abs(fit[test].p - wanted[test].p), `${where} ${test}`).toBeLessThan(0.001);
          expect(fit[test].statistic / wanted[test].statistic, `${where} ${test}`).toBeCloseTo(1, 2);
        }
        for (const [name, value] of Object.entries(wanted.params)) {
          // A δ of next to nothing is the Laplace limit, where its digits mean nothing.
          const absolute = ['mean', 'location', 'mu'].includes(name) || (name === 'delta' && value < 1e-7);
          const allowed = absolute ? 0.001 * standardDeviation(sample) : 0.01 * Math.abs(value);
          expect(Math.abs(fit.params[name] - value), `${where} ${name}`).toBeLessThan(allowed);
        }
      }
    }
  });

  it('reproduces Barbouche (2017), figures 4.14 and 4.15', () => {
    const published = reference<{
      series: Study;
      fit: { to: string; families: string[] } & Record<'aic' | 'bic' | 'adP' | 'cvmP' | 'ksP', number[]>;
      lastReturnsAgainstThatHyperbolic: GoodnessOfFit;
    }>('published');
    const found = bestFit(returnsOf({ ...published.series, to: published.fit.to }));
    expect([found.n, found.chosen]).toEqual([4212, 'hyperbolic']);
    published.fit.families.forEach((family, i) => {
      const fit = found.fits.find((candidate) => candidate.family === family)!;
      expect(Math.abs(fit.aic - published.fit.aic[i])).toBeLessThan(0.02);
      expect(Math.abs(fit.bic - published.fit.bic[i])).toBeLessThan(0.02);
      for (const test of TESTS) expect(fit[test].p).toBeCloseTo(published.fit[`${test}P`][i], 2);
    });
    const later = goodnessOfFit(returnsOf(published.series).slice(4212), distributionOf(chosenFit(found)));
    for (const test of TESTS) {
      expect(later[test].statistic).toBeCloseTo(
        published.lastReturnsAgainstThatHyperbolic[test].statistic,
        2,
      );
      expect(later[test].p).toBeCloseTo(published.lastReturnsAgainstThatHyperbolic[test].p, 2);
    }
  });

  it('gives finite figures for every currency that ever moved, pegs included', () => {
    for (const { currency } of ecbData().series) {
      const sample = returnsOf({ currency, side: 'depreciation' });
      if (sample.length === 0) continue;
      const found = bestFit(sample);
      expect(JSON.parse(JSON.stringify(found)), currency).toEqual(found);
      const logLik = (family: string): number => found.fits.find((fit) => fit.family === family)!.logLik;
      // The hyperbolic family holds both as limits, so its maximum cannot be lower.
      expect(logLik('hyperbolic'), currency).toBeGreaterThan(
        Math.max(logLik('normal'), logLik('laplace')) - 0.01,
      );
    }
  });
});

describe('bestFit', () => {
  const random = randomStream(1, 'best fit');
  const sample = new Float64Array(400).map(() => random.normal() / Math.sqrt(random.gamma(3)));

  it('does not depend on units', () => {
    const [plain, tiny] = [bestFit(sample), bestFit(sample.map((x) => x * 1e-7))];
    expect(tiny.votes).toEqual(plain.votes);
    tiny.fits.forEach((fit, i) => {
      expect(fit.ad.statistic).toBeCloseTo(plain.fits[i].ad.statistic, 4);
      expect(fit.logLik + sample.length * Math.log(1e-7)).toBeCloseTo(plain.fits[i].logLik, 5);
    });
  });

  it('lists the log-normal as not applicable unless the sample is positive', async () => {
    const { skipped } = await computeHere(bestFitTask, sample);
    expect(skipped).toEqual([{ family: 'log-normal', reason: expect.stringMatching(/Not applicable/) }]);
    expect(bestFit(sample.map(Math.exp)).chosen).toBe('log-normal');
  });

  it('refuses a constant or empty sample', () => {
    expect(() => bestFit(new Float64Array(50).fill(0.1))).toThrow(/All values are equal/);
    expect(() => bestFit(new Float64Array())).toThrow(Unavailable);
  });

  it('passes off no collapsed fit when most values are tied', () => {
    const { skipped } = bestFit(sample.map((x, i) => (i % 4 ? 0 : x)));
    const collapsed = skipped.filter(({ reason }) => reason.includes('collapses'));
    expect(collapsed.map(({ family }) => family)).toEqual(['student-t', 'cauchy']);
  });
});

describe('vote', () => {
  const fit = (family: string, ks: number, ad: number, cvm: number): Fit =>
    ({ family, ks: { statistic: ks }, ad: { statistic: ad }, cvm: { statistic: cvm } }) as Fit;

  it('lets two votes beat Anderson-Darling, which otherwise decides', () => {
    expect(vote([fit('a', 1, 2, 1), fit('b', 2, 1, 2)]).chosen).toBe('a');
    expect(vote([fit('a', 1, 2, 2), fit('b', 2, 1, 2), fit('c', 2, 2, 1)])).toEqual({
      chosen: 'b',
      votes: { ks: 'a', ad: 'b', cvm: 'c' },
    });
  });
});
