import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ecbData } from '#testing/rates';
import { hasShared, reference } from '#testing/shared-data';
import { runHere } from '../analyses/analysis';
import { gridAnalysis } from '../analyses/grid/grid.analysis';
import { assembleGrid } from './assemble';
import { cellFinder } from './grid';
import { parsePolicy } from './policy';
import { stressAnalysis } from '../analyses/stress/stress.analysis';

const RATINGS = ['AAA', 'AA', 'A'];
const HORIZONS = [1, 3, 6];
const CUT_OFF = '2021-12-31';
const reason = 'Judgement';

function modelOf(currency, factorAt, more = {}) {
  const side = {
    factors: RATINGS.map((_, row) => HORIZONS.map((_, at) => ({ method: 'exact', ...factorAt(row, at) }))),
    worst: HORIZONS.map(() => more.worst ?? null),
  };
  return {
    currency,
    key: currency,
    quotes: 5000,
    first: '2000-01-03',
    last: CUT_OFF,
    warnings: [],
    sides: { depreciation: side, appreciation: side },
    ...more,
  };
}
const flat = (currency, factor, more) => modelOf(currency, () => ({ factor }), more);

function gridOf(models, more = {}) {
  const policy = parsePolicy({
    currencies: models.map(({ currency }) => currency),
    ratings: RATINGS,
    horizons: HORIZONS,
    ...more,
  });
  const grid = assembleGrid(policy, models, CUT_OFF);
  const find = cellFinder(grid.cells);
  const at = (currency, rating, horizon) => find({ currency, side: 'depreciation', rating, horizon });
  return {
    ...grid,
    at,
    blocking: grid.checks
      .filter((check) => check.blocking)
      .map(({ code, currency }) => `${code} ${currency}`),
  };
}

describe.skipIf(!hasShared)('the worked policy', () => {
  it('turns the reference’s model factors into its cells', () => {
    const { policy, model, cells } = reference('grid');
    const given = cellFinder(model);
    const sideOf = (currency, side) => ({
      factors: policy.ratings.map((rating) =>
        policy.horizons.map((horizon) => ({ factor: given({ currency, side, rating, horizon }).model })),
      ),
      worst: policy.horizons.map(() => null),
    });
    const models = policy.currencies.map((code) =>
      flat(code, null, {
        sides: { depreciation: sideOf(code, 'depreciation'), appreciation: sideOf(code, 'appreciation') },
      }),
    );
    expect(assembleGrid(parsePolicy(policy), models, CUT_OFF).cells).toMatchObject(cells);
  });

  it('takes its model factors from the method, at each rating’s confidence', async () => {
    const policy = { ...reference('grid').policy, currencies: ['USD'], rules: [] };
    const { cells } = await runHere(gridAnalysis, { policy, to: CUT_OFF }, [ecbData()]);
    const options = {
      currencies: ['USD'],
      methods: ['exact'],
      horizons: policy.horizons,
      side: 'appreciation',
      rating: 'A',
      to: CUT_OFF,
    };
    const { adopted } = await runHere(stressAnalysis, options, [ecbData()]);
    const models = cells
      .filter(({ side, rating }) => side === 'appreciation' && rating === 'A')
      .map(({ model }) => model);
    expect(models).toEqual(adopted.map(({ factor }) => expect.closeTo(factor, 5)));
  });
});

describe('a cell', () => {
  it('is held to history at the floor’s rating and above, and a proxy borrows it after that', () => {
    const usd = flat('USD', 0.9, { worst: { factor: 0.8, ended: '2008-10-24' } });
    const { at } = gridOf([usd, flat('AED', null)], {
      rules: [
        { kind: 'fixed', currencies: ['USD'], ratings: ['AAA'], factor: 0.5, reason },
        { kind: 'proxy', currencies: ['AED'], like: 'USD', addOn: 0.1, reason },
      ],
    });
    expect([at('USD', 'AA', 1), at('USD', 'A', 1)]).toMatchObject([
      { factor: 0.8, model: 0.9, source: 'history' },
      { factor: 0.9, source: 'model' },
    ]);
    expect(at('AED', 'AAA', 1)).toMatchObject({ factor: 0.72, model: null, source: 'proxy' });
  });

  it('takes the later of two fixed rules, unrounded, and passes it on to longer horizons and higher ratings', () => {
    const scope = { ratings: ['AA'], horizons: [3], reason };
    const { at } = gridOf([flat('GBP', 0.9)], {
      rules: [
        { kind: 'fixed', factor: 0.5, ...scope },
        { kind: 'fixed', factor: 0.612, ...scope },
      ],
    });
    expect(at('GBP', 'AA', 3)).toMatchObject({ factor: 0.612, source: 'fixed' });
    expect([at('GBP', 'AA', 6), at('GBP', 'AAA', 3)]).toMatchObject(
      Array(2).fill({ factor: 0.61, source: 'coherence' }),
    );
    expect([at('GBP', 'AAA', 1).factor, at('GBP', 'A', 6).factor]).toEqual([0.9, 0.9]);
  });

  it('is never rounded to nothing, nor below a multiple that it is', () => {
    expect([0.004, 0.71, 0.145].map((factor) => gridOf([flat('USD', factor)]).cells[0].factor)).toEqual([
      0.004, 0.71, 0.145,
    ]);
  });

  it('is the rounded least of all at its horizon or shorter and its rating or lower', () => {
    const factors = fc.array(fc.double({ min: 0.02, max: 1, noNaN: true }), { minLength: 9, maxLength: 9 });
    fc.assert(
      fc.property(factors, (values) => {
        const { at } = gridOf([modelOf('USD', (row, column) => ({ factor: values[3 * row + column] }))]);
        RATINGS.forEach((rating, row) =>
          HORIZONS.forEach((horizon, column) => {
            const least = Math.min(
              ...values.filter((_, index) => Math.floor(index / 3) >= row && index % 3 <= column),
            );
            const { factor } = at('USD', rating, horizon);
            expect(factor).toBeLessThanOrEqual(least + 1e-10);
            expect(factor).toBeGreaterThan(least - 0.005 - 1e-10);
            expect(factor * 200).toBeCloseTo(Math.round(factor * 200), 9);
          }),
        );
      }),
      { seed: 18 },
    );
  });
});

describe('the checks', () => {
  const wild = modelOf('RON', (row) => ({
    factor: row === 0 ? 0.001 : 0.8,
    ...(row === 0 && { implausible: 'Under 0.01.' }),
  }));

  it('block what is missing, implausible, inverted, overdue or stale', () => {
    const { blocking } = gridOf(
      [
        flat('AED', null, { last: null }),
        wild,
        flat('USD', 0.8),
        flat('RUB', 0.7, { last: '2021-12-20' }),
        flat('JPY', 0.7, { last: '2021-12-21' }),
      ],
      {
        rules: [
          { kind: 'fixed', currencies: ['USD'], horizons: [3], factor: 0.85, reason, reviewBy: '2021-12-31' },
          { kind: 'at-most', factor: 0.97, reason, reviewBy: '2022-01-01' },
        ],
      },
    );
    expect(blocking).toEqual([
      'missing AED',
      'implausible RON',
      'inverted USD',
      'stale-data RUB',
      'review-due USD',
    ]);
  });

  it('follow an implausible factor into a proxy, until a person fixes it', () => {
    const proxy = { kind: 'proxy', currencies: ['MDL'], like: 'RON', reason };
    const fixed = { kind: 'fixed', ratings: ['AAA'], factor: 0.6, reason };
    const models = [wild, flat('MDL', null)];
    expect(gridOf(models, { rules: [proxy] }).blocking).toEqual(['implausible RON', 'implausible MDL']);
    expect(gridOf(models, { rules: [proxy, fixed] }).blocking).toEqual([]);
  });
});

describe('a policy is refused', () => {
  const like = (currency, anchor) => ({ kind: 'proxy', currencies: [currency], like: anchor, reason });
  it.each([
    [
      { rules: [{ kind: 'fixed', currencies: ['JPY'], factor: 0.5, reason }] },
      /Rule 1 .*matches nothing for JPY/,
    ],
    [
      { rules: [{ kind: 'fixed', horizons: [13], factor: 0.5, reason }] },
      /matches nothing for the horizon 13/,
    ],
    [{ rules: [{ kind: 'fixed', ratings: ['BB'], factor: 0.5, reason }] }, /matches nothing for BB/],
    [{ rules: [like('AED', 'GBP'), like('GBP', 'USD')] }, /Rule 1 .*rule 2.*chain of proxies/],
    [{ rules: [like('AED', 'AED')] }, /proxy of itself/],
    [{ rules: [{ kind: 'fixed', factor: 1.2, reason }] }, /Rule 1, "factor".*1\.2/],
    [{ rules: [{ kind: 'at-most', factor: 0, reason }] }, /Rule 1, "factor"/],
    [{ rules: [{ kind: 'at-most', factor: 0.9 }] }, /Rule 1, "reason"/],
    [{ rules: [{ kind: 'at-most', factor: 0.9, reason, curencies: ['USD'] }] }, /Rule 1.*curencies/],
    [{ roundng: 0.01 }, /roundng/],
    [{ historyFloor: 'Aa2' }, /no rating "Aa2"/],
    [{ currencies: ['EUR'] }, /EUR is the base/],
  ])('for %j', (more, message) => {
    expect(() => parsePolicy({ currencies: ['USD', 'GBP', 'AED'], ...more })).toThrow(message);
  });
});
