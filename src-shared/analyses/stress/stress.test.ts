import { describe, expect, it } from 'vitest';
import { dataOf, seriesOfChanges } from '#testing/rates';
import {
  asNormal,
  calm,
  codesOf,
  CRASHED,
  factorsOf,
  GBP,
  QUICK,
  reason,
  run,
  USD,
  Z,
} from '#testing/stress-cases';
import { computeHere, type Compute } from '../../compute';
import { mean } from '../../math/statistics';
import { readHorizons, writeHorizons } from '../../factors/horizons';
import { stressOptions } from '../../factors/options';
import { type StressResult } from '../../factors/result';
import { stressAnalysis } from './stress.analysis';

describe('factors', () => {
  it.each([
    ['depreciation', -1, 30],
    ['appreciation', 1, 21],
  ])('match the closed form for a normal family chosen by hand: %s', async (side, sign, daysPerMonth) => {
    const result = await run({ side, daysPerMonth, methods: ['exact'], choices: asNormal });
    const centre = mean(calm);
    const sd = Math.sqrt(mean(calm.map((x) => (x - centre) ** 2)));
    for (const { horizon, factor } of result.factors) {
      const days = horizon * daysPerMonth;
      expect(factor).toBeCloseTo(Math.exp(days * sign * centre + Z * sd * Math.sqrt(days)), 4);
    }
  });

  it('do not depend on the other currencies, methods or horizons, but do on the seed', async () => {
    const alone = { currencies: ['USD'], horizons: [3], methods: ['empirical'] };
    const [cell] = (await run(alone)).factors;
    const among = await run({ methods: ['bestfit', 'empirical', 'body-tail'] }, GBP, USD);
    expect(among.factors).toContainEqual(cell);
    expect((await run({ ...alone, seed: 2 })).factors[0].factor).not.toBe(cell.factor);
  });

  it('are reported as 1, with a note, where the method gives a gain', async () => {
    const rising = seriesOfChanges(
      'USD',
      calm.map((change) => change - 0.004),
    );
    const [cell] = (await run({ horizons: [12], methods: ['exact'] }, rising)).factors;
    expect(cell).toMatchObject({
      factor: 1,
      note: expect.stringMatching(/a factor above 1 is reported as 1/),
    });
  });

  it('keep their number when a test rejects the law', async () => {
    const choices = { GBP: { family: { id: 'normal', reason } } };
    const [cell] = (await run({ methods: ['exact'], choices }, GBP)).factors;
    expect(cell).toMatchObject({ status: 'rejected', factor: expect.any(Number) });
    expect(cell.reason).toMatch(/Normal fit to the daily returns is rejected by .*Anderson-Darling/);
  });

  it('reach a wanted precision', async () => {
    for (const { factor, low, high, paths } of (await run({ methods: ['bestfit'], precision: 0.003 }))
      .factors) {
      expect(Math.max(factor! - low!, high! - factor!)).toBeLessThanOrEqual(0.003);
      expect(paths).toBeGreaterThan(QUICK.paths);
    }
  });

  it('at every rating are those of a run at that rating', async () => {
    const [usual, atBbb] = [
      await run({ methods: ['bestfit'] }),
      await run({ methods: ['bestfit'], rating: 'bbb' }),
    ];
    expect(atBbb).toMatchObject({ confidence: 0.998, rating: 'BBB' });
    expect(usual.ratings.filter(({ rating }) => rating === 'BBB')).toMatchObject(atBbb.adopted);
  });
});

describe('a failure', () => {
  it('of one fit costs only its own cells', async () => {
    const result = await run({ blockSize: 1000 });
    for (const { method, status, reason } of result.factors) {
      expect(status === 'unavailable').toBe(method === 'gev');
      if (method === 'gev') expect(reason).toMatch(/at least 5 blocks/);
    }
  });

  it('of one horizon or one currency costs no other', async () => {
    const short = seriesOfChanges('GBP', calm.slice(0, 5));
    const result = await run(
      { methods: ['historical'], horizons: [1, 60] },
      seriesOfChanges('USD', calm.slice(0, 400)),
      short,
    );
    expect(result.factors.map(({ status }) => status)).toEqual([
      'unavailable',
      'unavailable',
      'ok',
      'unavailable',
    ]);
  });

  it('to move at all is a peg with no factor', async () => {
    const result = await run({}, seriesOfChanges('BGN', new Float64Array(500)));
    expect(codesOf(result)).toEqual(['peg']);
    for (const cell of result.factors)
      expect(cell).toMatchObject({ factor: null, reason: expect.stringMatching(/hardly moves/) });
  });

  it('to leave two ticks passes off no fit as sound', async () => {
    const tick = Math.log(1.7001 / 1.7);
    const result = await run(
      {},
      seriesOfChanges(
        'BGN',
        calm.map((_, at) => (at % 2 ? -tick : tick)),
      ),
    );
    expect(codesOf(result)).toContain('peg');
    expect(result.factors.filter(({ method, status }) => method !== 'historical' && status === 'ok')).toEqual(
      [],
    );
  });
});

describe('bad input', () => {
  const weekly = { ...USD, days: USD.days.map((_, at) => 10_000 + 7 * at) };

  it.each([
    [{ currencies: ['XXX'] }, 'currencies', /no rates for XXX. It has EUR and USD/],
    [{ currencies: ['EUR'] }, 'currencies', /EUR is the base/],
    [{ base: 'CHF' }, 'base', /no rates for the base CHF/],
    [{ from: '2030-01-01' }, 'from', /window is empty for EUR\/USD, whose quotes run from 3 January 2000/],
    [{ from: '2003-01-01', to: '2002-01-01' }, 'from', /after its end/],
    [{ to: '2000-01-20' }, 'to', /too little data: at least 30 .* holds 13/],
    [{ to: '2001-02-30' }, 'to', /not a date/],
    [{ confidence: 1 }, 'confidence', /between 0.5 and 1/],
    [{ confidence: 0.5 }, 'confidence', /between 0.5 and 1/],
    [{ rating: 'ZZ' }, 'rating', /no rating "ZZ". It has AAA, AA/],
    [{ rating: 'AA', confidence: 0.99 }, 'rating', /one or the other/],
    [{ methods: ['magic'] }, 'methods', /no method "magic". The methods are bestfit/],
    [{ paths: 2e9 }, 'paths', /to 1,000,000,000/],
    [{ adoption: { methods: ['gev'], reason: ' ' } }, 'adoption.reason', /Give a reason/],
    [{ choices: { USD: { family: { id: 'gev', reason } } } }, 'choices.USD.family', /no family "gev"/],
  ])('%j is named', async (options, field, message) => {
    await expect(async () => run(options)).rejects.toMatchObject({
      name: 'InputError',
      field,
      message: expect.stringMatching(message),
    });
  });

  it('that is not daily does not run', async () => {
    await expect(run({}, weekly)).rejects.toThrow(/weekly series, and this analysis needs daily data/);
  });
});

describe('bootstrap intervals', () => {
  it('for the parameters are as wide as the delta method says, and leave the simulation’s own alone', async () => {
    const options = { methods: ['bestfit'], horizons: [1], choices: asNormal };
    const [plain] = (await run(options)).factors;
    const [cell] = (await run({ ...options, parameterUncertainty: true })).factors;
    expect(cell).toMatchObject(plain);
    const error = 0.005 * Math.sqrt((30 ** 2 + (Z ** 2 * 30) / 2) / calm.length);
    expect(Math.log(cell.parameterHigh! / cell.parameterLow!) / (3.92 * error)).toBeGreaterThan(0.8);
    expect(Math.log(cell.parameterHigh! / cell.parameterLow!) / (3.92 * error)).toBeLessThan(1.2);
  });

  it('for GEV and POT hold the true 99% factor of a random walk', async () => {
    const options = {
      methods: ['gev', 'pot'],
      horizons: [1],
      confidence: 0.99,
      evtIntervals: true,
      resamples: 60,
    };
    const result = await run(options);
    // Thirty calendar days hold 20 to 22 weekday steps, and 21.6 on average.
    const truth = Math.exp(-2.3263 * 0.005 * Math.sqrt(21.6));
    for (const { low, high } of [...factorsOf(result, 'gev'), ...factorsOf(result, 'pot')]) {
      expect(low).toBeLessThan(truth);
      expect(high).toBeGreaterThan(truth);
      expect(high! - low!).toBeLessThan(0.05);
    }
  });

  it('come with p-values for the family in use', async () => {
    const choices = { GBP: { family: { id: 'normal', reason } } };
    const { currencies } = await run(
      { methods: ['exact'], bootstrapTests: true, resamples: 49, choices },
      GBP,
    );
    expect(currencies[0].bootstrapP).toEqual({ ks: 0.02, ad: 0.02, cvm: 0.02, replicates: 49 });
  });
});

describe('a run in progress', () => {
  async function watch(options: object) {
    const fits: string[] = [];
    const partials: StressResult[] = [];
    const progress: number[] = [];
    const compute: Compute = (task, input) => {
      if (task.cached && task.name.endsWith('fit')) fits.push(task.name + JSON.stringify(input));
      return computeHere(task, input);
    };
    const parsed = stressOptions.parse({ ...QUICK, ...options });
    const context = { data: [dataOf(GBP, CRASHED, USD)], compute, workers: 2 };
    await stressAnalysis.run(parsed, {
      ...context,
      progress: (done) => progress.push(done),
      partial: (each) => partials.push(each),
    });
    return { fits: new Set(fits), partials, progress, parsed };
  }

  it('shows each currency as it ends, and asks for the same fits whatever the paths, seed and rating', async () => {
    const { fits, partials, progress, parsed } = await watch({});
    expect(partials.map(({ pending }) => pending.length)).toEqual([2, 2, 1]);
    // The first currency's adopted factors come ahead of its other methods, and are final.
    expect(partials[0].factors.map(({ reason }) => reason)).toContain('Still being computed.');
    expect(partials[0].adopted).toEqual(partials[1].adopted);
    expect(JSON.stringify(partials[1])).not.toContain('Still being computed.');
    expect(stressAnalysis.present(partials[0], parsed)[0].id).toBe('summary');
    expect(progress).toEqual([...progress].sort((a, b) => a - b));
    expect(progress.at(-1)).toBe(1);
    expect(fits.size).toBeGreaterThanOrEqual(9);
    expect((await watch({ paths: 5000, seed: 7, rating: 'A' })).fits).toEqual(fits);
  });
});

describe('typed horizons', () => {
  it('are read as ranges and lists, and written back', () => {
    expect(readHorizons('6, 1-3,2')).toEqual({ ok: true, value: [1, 2, 3, 6] });
    expect(writeHorizons([1, 2, 3, 6, 7])).toBe('1-3, 6, 7');
    for (const text of ['', '0', '3-1', '1.5', '1-61', '1,,2', 'a'])
      expect(readHorizons(text).ok).toBe(false);
  });
});
