import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dataOf, seriesOfChanges } from '#testing/rates';
import type { NoteBlock } from '../../document/blocks';
import { valueOf } from '../../errors';
import { normalQuantile } from '../../math/special';
import { randomStream } from '../../math/random';
import { runHere } from '../analysis';
import { stressAnalysis } from '../stress/stress.analysis';
import { diagnosticsAnalysis } from './diagnostics.analysis';
import { CHECKS, verdictsOf } from './present/verdicts';
import { rankedOf } from './ranked';

function changes(count, volatility: (day: number) => number = () => 0.006, seed = 1) {
  const random = randomStream(seed, 'diagnostics test');
  return Array.from({ length: count }, (_, day) => volatility(day) * normalQuantile(random.uniform()));
}

const calm = dataOf(seriesOfChanges('USD', changes(1200)));
const SMALL = { paths: 20_000, confidence: 0.99, horizons: [1, 2] };

async function diagnose(more = {}, data = [calm]) {
  const options = diagnosticsAnalysis.options.parse({ currency: 'USD', ...SMALL, ...more });
  const result = await runHere(diagnosticsAnalysis, options, data);
  const sections = diagnosticsAnalysis.present(result, options);
  // A NaN or an infinity would not survive being stored.
  JSON.stringify([result, sections], (key, value) => {
    if (typeof value === 'number' && !Number.isFinite(value)) throw new Error(`${key} is ${value}`);
    if (typeof value === 'string' && /NaN|undefined|Infinity/.test(value)) throw new Error(value);
    return value;
  });
  return {
    ...result,
    sections,
    verdicts: result.assumptions && verdictsOf(result.assumptions, result, options.lags),
  };
}

describe('the sections', () => {
  it('list the adjustments of the data', async () => {
    const excluded = {
      kind: 'exclude',
      base: 'EUR',
      currency: 'USD',
      date: '2001-02-03',
      reason: 'A bad tick',
    };
    const { sections } = await diagnose({ panels: ['tails'] }, [{ ...calm, adjustments: [excluded] }]);
    expect(JSON.stringify(sections.find(({ id }) => id === 'adjustments'))).toContain('A bad tick');
  });

  it('hold one chart or table each, and end each check in one sentence', async () => {
    const { sections } = await diagnose();
    expect(new Set(sections.map(({ id }) => id)).size).toBe(sections.length);
    for (const { id, blocks } of sections.filter(({ id }) => id.includes(':'))) {
      expect(
        blocks.filter(({ type }) => type === 'chart' || type === 'table'),
        id,
      ).toHaveLength(1);
    }
    for (const check of Object.keys(CHECKS)) {
      const last = sections.find(({ id }) => id === `assumptions:${check}`)!.blocks.at(-1) as NoteBlock;
      expect(last.lead).toBe('Verdict.');
      expect(last.text.match(/\.( |$)/g), last.text).toEqual(['.']);
    }
  });

  it.each([
    ['a very short window', changes(35)],
    [
      'a rate that moves only by its last digit',
      Array.from({ length: 400 }, (_, day) => (day % 2 ? 1 : -1) * 5.9e-5),
    ],
    ['a rate that only rises', changes(300).map((y) => -Math.abs(y))],
    ['a peg that breaks', changes(400, (day) => (day === 300 ? 0.5 : 1e-5))],
  ])('hold numbers or reasons for %s', async (_, moves) => {
    const { sections } = await diagnose({ horizon: 2, paths: 1000, confidence: 0.99985 }, [
      dataOf(seriesOfChanges('USD', moves)),
    ]);
    expect(sections.length).toBeGreaterThan(30);
  });
});

describe('the fit', () => {
  it('gives the normal law’s factor and worst day in closed form', async () => {
    const { fit } = await diagnose({ panels: ['fit'], horizon: 2 });
    const { mean, sd } = fit!.best.fits[0].params;
    const { estimate, worstDay } = fit!.factors.find(({ family }) => family === 'normal')!;
    expect(estimate.factor).toBeCloseTo(Math.exp(60 * mean + Math.sqrt(60) * sd * normalQuantile(0.01)), 5);
    expect(worstDay).toBeCloseTo(mean + sd * normalQuantile(1 - 0.99 ** (1 / 60)), 10);
  });

  it('prints the reason for a family chosen by hand, and says why one has no fit', async () => {
    const choose = (id) =>
      diagnose({
        panels: ['fit', 'assumptions'],
        choices: { USD: { family: { id, reason: 'Committee of May' } } },
      });
    const laplace = await choose('laplace');
    expect(JSON.stringify(laplace.sections)).toContain('Reason: Committee of May.');
    expect(valueOf(laplace.assumptions!.dateSplit).family).toBe('laplace');
    expect((await choose('log-normal')).factors[0]).toMatchObject({
      method: 'bestfit',
      factor: null,
      reason: expect.stringContaining('has no fit'),
    });
  });

  it('thins a sample to its own order statistics, with both ends whole', () => {
    fc.assert(
      fc.property(
        fc.float64Array({ minLength: 1, maxLength: 600, min: -1, max: 1, noNaN: true, size: 'max' }),
        (sample) => {
          const { values, positions } = rankedOf(sample);
          const ascending = [...sample.toSorted()];
          expect(values).toEqual(positions.map((p) => ascending[Math.round(p * sample.length - 0.5)]));
          expect([values.slice(0, 40), values.slice(-40)]).toEqual([
            ascending.slice(0, 40),
            ascending.slice(-40),
          ]);
        },
      ),
      { seed: 4, numRuns: 30 },
    );
  });
});

describe('the tails', () => {
  it.each(['standard', 'direct'])(
    'show the factors that a study with the same choices gives (%s)',
    async (evtConvention) => {
      const tuned = { evtConvention, choices: { USD: { blockSize: 45, threshold: 0.9 } } };
      const { tails, factors } = await diagnose({ panels: ['tails'], horizon: 2, ...tuned });
      const study = await runHere(stressAnalysis, { ...SMALL, ...tuned, methods: ['gev', 'pot'] }, [calm]);
      for (const kind of ['gev', 'pot'] as const) {
        const expected = study.factors.find(({ method, horizon }) => method === kind && horizon === 2)!;
        const { at, sweep, returnLevels } = tails![kind];
        expect(factors).toContainEqual(expected);
        expect(sweep.find((point) => point.at === at)).toMatchObject({
          factor: expected.factor,
          status: expected.status,
        });
        const { level } = returnLevels.target!;
        expect(evtConvention === 'direct' ? 1 - level : Math.exp(-level)).toBeCloseTo(expected.factor!, 12);
      }
    },
  );

  it.each(['standard', 'direct'])(
    'draw the return levels out to the loss behind the factor (%s)',
    async (evtConvention) => {
      const { tails } = await diagnose({ panels: ['tails'], confidence: 0.99985, evtConvention });
      for (const { returnLevels } of [tails!.gev, tails!.pot]) {
        expect(returnLevels.fitted.at(-1)!.level).toBeCloseTo(returnLevels.target!.level, 9);
      }
    },
  );

  it('say why a block or a threshold cannot work, and still sweep the others', async () => {
    const { tails } = await diagnose({ panels: ['tails'], blockSize: 5000, threshold: 0.995 });
    expect(tails!.gev.fit).toEqual({ ok: false, reason: expect.stringMatching(/blocks of 5,?000 make 0/) });
    expect(tails!.pot.fit).toEqual({ ok: false, reason: expect.stringContaining('this one leaves 6') });
    expect(tails!.pot.sweep[0].factor).toBeGreaterThan(0.9);
  });
});

describe('the assumption checks', () => {
  const outcomes = async (moves, more = {}) => {
    const { verdicts } = await diagnose({ panels: ['assumptions'], ...more }, [
      dataOf(seriesOfChanges('USD', moves)),
    ]);
    return Object.fromEntries(Object.entries(verdicts!).map(([check, { holds }]) => [check, holds]));
  };

  it('pass independent normal days, whose overlapping losses are dependent all the same', async () => {
    const all = Object.fromEntries(Object.keys(CHECKS).map((check) => [check, true]));
    expect(await outcomes(changes(1200))).toEqual({ ...all, losses: false });
  });

  it('catch a turbulent last year, a trend, and too few paths', async () => {
    const turbulent = changes(1200, (day) => (day < 950 ? 0.004 : 0.015));
    expect(await outcomes(turbulent)).toMatchObject({
      'squared-returns': false,
      volatility: false,
      'date-split': false,
    });
    const trending = changes(1200).map((y, day, all) => y + 0.4 * (all[day - 1] ?? 0));
    expect(await outcomes(trending, { paths: 5000 })).toMatchObject({ returns: false, paths: false });
  });

  it.each([{ paths: 30_000 }, { precision: 0.002 }])(
    'end the convergence at the study’s own factor with %o',
    async (size) => {
      const { assumptions } = await diagnose({ panels: ['assumptions'], ...size });
      const { factors } = await runHere(stressAnalysis, { ...SMALL, ...size, methods: ['bestfit'] }, [calm]);
      const { factor, low, high, paths } = factors[0];
      expect(valueOf(assumptions!.convergence).steps.at(-1)).toEqual({ factor, low, high, paths });
    },
  );

  it('split 70 to 30 at random, in the same way for the same seed', async () => {
    const split = async (seed) =>
      valueOf((await diagnose({ panels: ['assumptions'], seed })).assumptions!.randomSplit);
    const first = await split(1);
    expect(first).toMatchObject({ fitted: 840, tested: 360 });
    expect(await split(1)).toEqual(first);
    expect((await split(2)).ranked).not.toEqual(first.ranked);
  });

  it('say why a split date or a volatility window cannot work', async () => {
    const { verdicts } = await diagnose({
      panels: ['assumptions'],
      splitDate: '2030-01-01',
      volatilityWindow: 700,
    });
    expect(verdicts!['date-split']).toEqual({
      holds: null,
      sentence: expect.stringContaining('0 returns to test'),
    });
    expect(verdicts!.volatility).toEqual({
      holds: null,
      sentence: expect.stringContaining('needs twice as many'),
    });
  });
});

describe('the comparisons', () => {
  const only = { panels: ['comparisons'], methods: ['exact', 'historical'] };

  it('run the same study on a second window', async () => {
    const { comparisons } = await diagnose({ ...only, compareTo: '2002-06-30' });
    const study = await runHere(stressAnalysis, { ...SMALL, methods: only.methods, to: '2002-06-30' }, [
      calm,
    ]);
    expect(valueOf(comparisons!.samples)[1]).toMatchObject({ last: '2002-06-28', factors: study.factors });
    expect(new Set(comparisons!.monteCarlo.factors.map(({ method }) => method))).toEqual(
      new Set(['bestfit', 'exact', 'empirical', 'body-tail']),
    );
  });

  it('read a second dataset that quotes the pair the other way round', async () => {
    const inverse = dataOf(
      seriesOfChanges(
        'EUR',
        changes(1200).map((y) => -y),
        'USD',
      ),
    );
    const [first, second] = valueOf((await diagnose(only, [calm, inverse])).comparisons!.samples);
    expect([first.label, second.label]).toEqual(['First dataset', 'Second dataset']);
    second.factors.forEach(({ factor }, at) => expect(factor).toBeCloseTo(first.factors[at].factor!, 6));
  });

  it('name the field to mend when the second sample cannot be used', async () => {
    await expect(diagnose({ ...only, compareFrom: '2030-01-01' })).rejects.toMatchObject({
      field: 'compareFrom',
    });
    const other = dataOf(seriesOfChanges('GBP', changes(100)));
    await expect(diagnose(only, [calm, other])).rejects.toMatchObject({
      field: 'compareWith',
      message: expect.stringContaining('no rates for USD'),
    });
  });
});
