import { describe, expect, it } from 'vitest';
import { ecbData } from '#testing/rates';
import { drawnSample, JUDGED_LAWS, sharedSample, TAIL_LAWS } from '#testing/samples';
import { hasShared } from '#testing/shared-data';
import { toDay, toIso } from '../../dates';
import { distributionOf } from '../../distributions/families';
import { lawRisk } from '../../inference/law-risk';
import { sorted, standardDeviation } from '../../math/statistics';
import { antimode } from '../../tails/antimode';
import { valueOf } from '../../tails/models';
import { thresholdFits } from '../../tails/recommended';
import { recommendedIntervals } from '../../tails/recommended-interval';
import { runHere } from '../analysis';
import { tailOptions } from './options';
import { tailAnalysis } from './tail.analysis';

const [NORMAL, , LOG_NORMAL, , , , MIXTURE] = TAIL_LAWS;
const SEEDS = [...Array(40).keys()];

const analyse = (values: ArrayLike<number>, options = {}, source = {}) =>
  runHere(tailAnalysis, { source: { kind: 'sample', values: Array.from(values), ...source }, ...options });

describe('the recommended estimate', () => {
  it.each(JUDGED_LAWS.slice(1, 3))('has intervals that hold the truth of $name', ({ spec }) => {
    const truth = lawRisk(distributionOf(spec), 0.01);
    const missed = SEEDS.filter((seed) => {
      const sample = sorted(drawnSample(spec, 1000, seed));
      const ends = recommendedIntervals(sample, thresholdFits(sample, 0.99), { confidence: 0.99, seed });
      return truth.es < Number(ends.esLow) || truth.es > (ends.esHigh ?? Infinity);
    });
    expect(missed.length).toBeLessThanOrEqual(5);
  });

  it('is the sample’s own where no GPD can be tried, with the binomial ranks for its interval', async () => {
    const values = Array.from({ length: 60 }, (_, at) => ((at * 7) % 60) + 1);
    // R: qbinom(c(0.025, 0.975), 60, 0.75) + 0:1
    expect((await analyse(values, { confidence: 0.75 })).estimates[3]).toMatchObject({
      ...{ method: 'recommended', status: 'ok', var: 45, es: 53, varLow: 38, varHigh: 52 },
      reason: expect.stringMatching(/sample’s own figures/),
    });
  });

  it('answers where the GPD’s tail is too short, and names a threshold that serves', async () => {
    const losses = drawnSample(LOG_NORMAL, 1000, 4).map((value) => -value);
    const short = await analyse(losses, { confidence: 0.95, threshold: -7 }, { losses: 'low' });
    const { value, k } = short.servingThreshold!;
    expect(short.estimates.slice(2)).toMatchObject([
      { var: null, reason: expect.stringContaining(`${k} values beyond it, would serve`) },
      { var: expect.closeTo(Math.exp(1.645), 0), model: { basis: 'gpd' } },
    ]);
    const served = await analyse(losses, { confidence: 0.95, threshold: value }, { losses: 'low' });
    expect(served.estimates[2]).toMatchObject({ var: expect.closeTo(Math.exp(1.645), 0), model: { k } });
  });
});

it.skipIf(!hasShared)(
  'rejects the fits that the worst Danish losses contradict, from either side',
  async () => {
    const { tailFits, estimates, warnings } = await analyse(sharedSample('danish-fire'), {
      confidence: 0.99,
      tailFamily: 'fisk',
    });
    const { ranked } = valueOf(tailFits);
    expect(ranked[0]).toMatchObject({ family: 'gpd', contradicted: null });
    expect(Object.fromEntries(ranked.map((fit) => [fit.family, fit.contradicted]))).toMatchObject({
      fisk: 'high',
      'log-normal': 'low',
    });
    expect(estimates[1].status).toBe('rejected');
    expect(warnings.map(({ message }) => message).join()).toContain('contradicts the tail fit');
  },
);

it('cuts before a small, far mode, and finds none in a heavy tail', () => {
  const cutsOf = (spec: typeof MIXTURE) =>
    SEEDS.slice(0, 20)
      .map((seed) => sorted(drawnSample(spec, 1000, seed)))
      .flatMap((sample) => antimode(sample, standardDeviation(sample)) ?? []);
  expect(cutsOf(MIXTURE).filter((cut) => cut > 2.5 && cut < 7.5).length).toBeGreaterThanOrEqual(19);
  expect(JUDGED_LAWS.slice(0, 3).flatMap(({ spec }) => cutsOf(spec))).toEqual([]);
});

it('says only what is known of a heavy shape on few excesses, and where the Johnson laws end', async () => {
  const values = [...drawnSample({ family: 'gpd', params: { scale: 1, shape: 0.7 } }, 30, 2)];
  const options = tailOptions.parse({ source: { kind: 'sample', values }, threshold: 0 });
  const result = await runHere(tailAnalysis, options);
  expect(result.warnings.find(({ code }) => code === 'heavy-tail')?.message).toMatch(
    /on 30 excesses.*leaves open/,
  );
  expect(JSON.stringify(tailAnalysis.present(result, options))).toMatch(
    /bounded, and end between [\d.,]+ and [\d.,]+/,
  );
});

describe('time', () => {
  const values = drawnSample(NORMAL, 1461, 5);
  const datesAt = (dayOf: (at: number) => number) =>
    Array.from(values, (_, at) => toIso(toDay('2000-01-01') + dayOf(at)));
  const levels = async (dates: string[]) => {
    const { gev, peaks } = (await analyse(values, { threshold: 1.5, block: 'month' }, { dates })).extremes;
    return [valueOf(peaks).rate, ...[peaks, gev].map((fit) => valueOf(valueOf(fit).levels[2].level).value)];
  };

  it('leaves out the gaps of a regular series', async () => {
    const [whole, broken] = [
      await levels(datesAt((at) => at)),
      await levels(datesAt((at) => (at < 731 ? at : at + 2922))),
    ];
    expect(broken).toEqual(whole.map((figure) => expect.closeTo(figure, 9)));
  });

  it('is the whole span of a list of events', async () => {
    const dayOf = (at: number) => Math.floor(3 * at + 1.4 * Math.sin(at * at) + 2) + (at < 731 ? 0 : 2922);
    const [rate] = await levels(datesAt(dayOf));
    expect(rate).toBeCloseTo(values.filter((value) => value > 1.5).length / 20, 1);
  });

  it.skipIf(!hasShared)('leaves out the nine years in which the ECB did not quote the krona', async () => {
    const options = { source: { kind: 'returns', currency: 'ISK' }, threshold: -0.015 };
    const peaks = valueOf((await runHere(tailAnalysis, options, [ecbData()])).extremes.peaks);
    expect(peaks.rate).toBeCloseTo(5.08, 1.7);
    expect(valueOf(peaks.levels[2].level).value).toBeCloseTo(-0.131, 2.7);
  });

  it('brings a warning when the spread changes, and none for independent values', async () => {
    const codes = async (sample: Float64Array) =>
      (await analyse(sample, { confidence: 0.95 }, { dates: datesAt((at) => at) })).warnings
        .map(({ code }) => code)
        .filter((code) => /dependent|stationary/.test(code));
    expect(await codes(values)).toEqual([]);
    expect(await codes(values.map((value, at) => (at < 700 ? value : 2 * value)))).toEqual([
      'dependent',
      'not-stationary',
    ]);
  });
});
