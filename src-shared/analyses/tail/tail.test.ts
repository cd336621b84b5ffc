import { describe, expect, it } from 'vitest';
import { drawnSample, TAIL_LAWS } from '#testing/samples';
import { toDay, toIso } from '../../dates';
import { distributionOf } from '../../distributions/families';
import { gev } from '../../distributions/gev';
import { sorted } from '../../math/statistics';
import { runHere } from '../analysis';
import { dipStatistic } from '../../tails/dip';
import { keyFigures } from '../../tails/key-figures';
import { valueOf } from '../../tails/models';
import { dipTest } from '../../tails/modes.task';
import type { TailResult } from '../../tails/result';
import { tailAnalysis } from './tail.analysis';

const [NORMAL, , LOG_NORMAL] = TAIL_LAWS;

function analyse(values: ArrayLike<number>, options: object = {}, source: object = {}): Promise<TailResult> {
  return runHere(tailAnalysis, {
    source: { kind: 'sample', values: Array.from(values), ...source },
    ...options,
  });
}

function reasons({ estimates }: TailResult): (string | null)[] {
  return estimates.map((estimate) => (estimate.var === null ? estimate.reason : null));
}

describe('key figures and modes', () => {
  it('has moments that can be checked by hand', () => {
    expect(keyFigures(Float64Array.of(1, 2, 3, 10))).toMatchObject({
      mean: 4,
      range: 9,
      variance: expect.closeTo(50 / 3, 12),
      lowerSemivariance: expect.closeTo(14 / 3, 12),
      upperSemivariance: expect.closeTo(12, 12),
      skewness: expect.closeTo(45 / 12.5 ** 1.5, 12),
      excess: expect.closeTo(348.5 / 12.5 ** 2 - 3, 12),
    });
  });

  // The least distance to a unimodal CDF, by SciPy's linprog over every place of the mode.
  it.each([
    [12, 1, 0.070946289],
    [25, 2, 0.06764381],
    [40, 3, 0.06727678],
    [33, 5, 0.068521362],
  ])('has the dip of a linear programme, for %d values', (size, k, dip) => {
    const values = Array.from({ length: size }, (_, at) => Math.sin(k * (at + 1) ** 2) ** 3 + ((at + 1) % k));
    expect(dipStatistic(sorted(values))).toBeCloseTo(dip, 8);
  });

  it('finds no second mode in a normal sample', async () => {
    const sample = drawnSample(NORMAL, 1500, 1);
    expect(dipTest(sorted(sample), 1).p).toBeGreaterThan(0.5);
    expect((await analyse(sample)).cut).toMatchObject({ origin: 'quantile', count: 225 });
  });
});

describe('the three estimates', () => {
  it('come close to the true quantile', async () => {
    const { estimates, figures } = await analyse(drawnSample(LOG_NORMAL, 5000, 3), { confidence: 0.99 });
    for (const estimate of estimates) {
      expect(Math.abs(Number(estimate.var) / distributionOf(LOG_NORMAL).quantile(0.99) - 1)).toBeLessThan(
        0.1,
      );
      expect(estimate.es).toBeGreaterThan(Number(estimate.var));
      expect(estimate.meanVar).toBeCloseTo(Number(estimate.var) - figures.mean, 12);
    }
  });

  it("weight a tail fit by the tail's share", async () => {
    const sample = drawnSample(NORMAL, 400, 4);
    const { estimates, cut } = await analyse(sample, { confidence: 0.99, cut: 1, tailFamily: 'normal' });
    const tail = sample.filter((value) => value > 1);
    const { mean, variance } = keyFigures(sorted(tail));
    const sd = Math.sqrt((Number(variance) * (tail.length - 1)) / tail.length);
    const law = distributionOf({ family: 'normal', params: { mean, sd } });
    expect(cut.count).toBe(tail.length);
    expect(estimates[1].var).toBeCloseTo(law.quantile(1 - (0.01 * 400) / tail.length), 9);
  });

  it('are the same for low losses as for the mirrored sample, with levels in its own units', async () => {
    const sample = drawnSample(LOG_NORMAL, 150, 5);
    const high = await analyse(sample, { threshold: 1.5, cut: 2 });
    const low = await analyse(
      sample.map((value) => -value),
      { threshold: -1.5, cut: -2 },
      { losses: 'low' },
    );
    high.estimates.forEach((estimate, at) => {
      expect(low.estimates[at]).toEqual({
        ...estimate,
        quantile: -Number(estimate.quantile),
        meanVar: expect.closeTo(Number(estimate.meanVar), 9),
        meanEs: expect.closeTo(Number(estimate.meanEs), 9),
      });
    });
    const [up, down] = [high, low].map(({ extremes }) => valueOf(valueOf(extremes.peaks).levels[4].level));
    expect([down.value, ...down.profile]).toEqual(
      [up.value, ...up.profile.toReversed()].map((level) => -Number(level)),
    );
  });

  it('do not depend on units', async () => {
    const sample = drawnSample(LOG_NORMAL, 200, 6);
    const [plain, scaled] = await Promise.all(
      [1, 1e7].map((unit) => analyse(sample.map((value) => value * unit))),
    );
    plain.estimates.forEach(({ es }, at) =>
      expect(Number(scaled.estimates[at].es) / Number(es) / 1e7).toBeCloseTo(1, 4),
    );
  });
});

describe('a reason in place of a number', () => {
  it.each([
    ['too small', [1, 2, 3, 4, 5], [/Too few/, /Too few/, /too small/, /Too few/]],
    ['constant', Array(50).fill(7), [/equal/, /equal/, /equal/, /equal/]],
    [
      'heavily tied',
      Array.from({ length: 600 }, (_, at) => Math.floor(Math.log2(600 / (at + 1)) / 2)),
      [null, /tied/, /tied/, null],
    ],
  ])('for a sample that is %s', async (_, values, expected) => {
    expect(reasons(await analyse(values))).toEqual(
      expected.map((reason) => reason && expect.stringMatching(reason)),
    );
  });

  it('for a tail with no mean', async () => {
    const sample = drawnSample({ family: 'gpd', params: { scale: 1, shape: 1.6 } }, 500, 7);
    const { estimates, warnings, measures } = await analyse(sample);
    expect(estimates[2]).toMatchObject({
      var: expect.any(Number),
      es: null,
      meanEs: null,
      reason: expect.stringMatching(/no mean/),
    });
    expect(warnings.map(({ code }) => code)).toEqual(expect.arrayContaining(['no-mean', 'beyond-sample']));
    expect(measures.byMethod[2].combined).toBeNull();
  });

  it('for a confidence outside the fitted tail', async () => {
    const result = await analyse(drawnSample(LOG_NORMAL, 500, 8), { confidence: 0.6, threshold: 3 });
    expect(reasons(result)).toEqual([
      null,
      expect.stringMatching(/outside.*cut/),
      expect.stringMatching(/outside.*threshold/),
      null,
    ]);
  });

  it('for blocks of a sorted sample', async () => {
    const { extremes } = await analyse(sorted(drawnSample(NORMAL, 300, 9)));
    expect(extremes.gev).toEqual({ ok: false, reason: expect.stringMatching(/sorted/) });
  });
});

describe('a dated sample', () => {
  const values = drawnSample(LOG_NORMAL, 1461, 10);
  const dates = Array.from(values, (_, at) => toIso(toDay('2020-01-01') + at));

  it('counts return periods in years, whatever the block and the order of the rows', async () => {
    const options = { block: 'month', threshold: 4, returnPeriods: [10] };
    const { extremes } = await analyse(values.toReversed(), options, { dates: dates.toReversed() });
    const [maxima, peaks] = [valueOf(extremes.gev), valueOf(extremes.peaks)];
    expect([extremes.unit, maxima.count]).toEqual(['years', 48]);
    const law = gev.create(maxima.params as never);
    expect(valueOf(maxima.levels[0].level).value).toBeCloseTo(law.upperQuantile(1 / 120), 9);
    expect(peaks.rate).toBeCloseTo(values.filter((value) => value > 4).length / 4, 9);
  });

  it('is cut to a window', async () => {
    expect((await analyse(values, { from: '2021-01-01', to: '2021-01-31' }, { dates })).n).toBe(31);
  });

  it('is needed for calendar blocks', async () => {
    await expect(analyse(values, { block: 'year' })).rejects.toMatchObject({ field: 'block' });
  });
});
