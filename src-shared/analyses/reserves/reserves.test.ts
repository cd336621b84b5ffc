import fc from 'fast-check';
import jsep from 'jsep';
import { describe, expect, it } from 'vitest';
import { dataOf, seriesOfChanges } from '#testing/rates';
import { hasShared, reference } from '#testing/shared-data';
import { parseInput } from '../../fields';
import { randomStream } from '../../math/random';
import { runHere } from '../analysis';
import { stressOptions } from '../../factors/options';
import { stressAnalysis } from '../stress/stress.analysis';
import { CRITERIA_2017, ratingRow, RESERVE_KINDS, withIds } from '../../deals/criteria';
import { enhancementOf } from '../../deals/enhancement';
import { EXAMPLE_TRANSACTIONS } from '../../deals/examples';
import { reservesAnalysis } from './reserves.analysis';
import type { ReservesResult } from './result';
import { parseTransaction } from '../../deals/transaction';
import { scopedFigures } from '../../deals/own-figures';

const random = randomStream(7, 'rates');
const DATA = dataOf(
  seriesOfChanges(
    'USD',
    Array.from({ length: 1200 }, () => 0.0004 + 0.006 * random.normal()),
  ),
  seriesOfChanges('BGN', new Float64Array(1200)),
  seriesOfChanges(
    'VES',
    Array.from({ length: 300 }, (_, day) => (day === 100 ? -7 : 0.006 * random.normal())),
  ),
);
const [POOL] = EXAMPLE_TRANSACTIONS;

/** Every run in this file is also drawn, and held to having no NaN or infinity. */
async function run(changes: object, rest: object = {}) {
  const given = { transaction: { ...POOL, ...changes }, stress: { methods: ['exact'] }, ...rest };
  const options = parseInput(reservesAnalysis.options, given);
  const result = await runHere(reservesAnalysis, options, [DATA]);
  const text = JSON.stringify([result, reservesAnalysis.present(result, options)], (key, value) => {
    if (typeof value === 'number' && !Number.isFinite(value)) throw new Error(`${key} is ${value}`);
    return value;
  });
  expect(text).not.toMatch(/NaN|undefined|∞/);
  return result;
}

const warningOf = ({ warnings }: ReservesResult, code: string) =>
  warnings.find((each) => each.code === code)?.message;

describe('reserves', () => {
  it.skipIf(!hasShared)('match the reference', async () => {
    const file = reference<{ agencies: object[] }>('reserves');
    const near = (value: unknown) => (typeof value === 'number' ? expect.closeTo(value, 8) : value);
    const expected = file.agencies.map((agency) =>
      Object.fromEntries(Object.entries(agency).map(([key, value]) => [key, near(value)])),
    );
    expect((await run({}, { transaction: parseTransaction(file) })).agencies).toMatchObject(expected);
  });

  it('follow each rating’s criteria, and invent none', async () => {
    const { ratings } = await run({ baseRate: 0.06, unstressedDilution: 0.01 });
    const [aaa, , a, bbb, bb] = ratings.map(({ agencies }) => agencies);
    expect(aaa[0].yield).toBeCloseTo(((0.06 + 0.011 + 0.036) * 52 * 2.5) / 360, 12);
    expect(bbb[1].dilution).toBeCloseTo((1.5 * 0.022 + (0.014 * 0.036) / 0.022) * 1.3 + 0.01, 12);
    expect(bbb[2].yield).toBeCloseTo(((0.09 + 0.011) * 52 * 1.25) / 360, 12);
    expect(a[0]).toMatchObject({ yield: null, missing: ['yield'] });
    expect(bb.map(({ total }) => total === null)).toEqual([false, true, true]);
  });

  it('show workings that come to the figure', () => {
    const share = fc.integer({ min: 1, max: 900 }).map((points) => points / 10_000);
    const pools = fc.record({
      lossRatio: share,
      dilutionRatio: share,
      baseRate: share.map((rate) => rate - 0.02),
      servicerFee: share,
    });
    fc.assert(
      fc.property(
        pools,
        fc.constantFrom(...CRITERIA_2017.agencies),
        fc.constantFrom('AAA', 'AA', 'BBB'),
        (changes, agency, rating) => {
          const { reserves } = enhancementOf({ ...POOL, ...changes, dilutionSpike: 0.1 }, agency, rating);
          for (const reserve of RESERVE_KINDS.map((kind) => reserves[kind])) {
            if (reserve.value !== null) expect(evaluate(reserve.working)).toBeCloseTo(reserve.value, 12);
          }
        },
      ),
      { seed: 8 },
    );
  });

  it('take the team’s own methodology as a fourth column', async () => {
    const own = {
      ...CRITERIA_2017.agencies[0],
      id: 'own',
      name: 'Our bank',
      loss: 'volatility-and-floor',
      ratings: [ratingRow('AA', 3)],
    };
    const criteria = { ...CRITERIA_2017, version: 2, agencies: [...CRITERIA_2017.agencies, own] };
    const { agencies } = await run({ rateStress: 0.02 }, { criteria });
    expect(agencies[3]).toMatchObject({ agency: 'own', loss: expect.closeTo(0.131, 12), missing: [] });
  });

  it('say which part a total lacks, and which rating is not covered', async () => {
    expect(warningOf(await run({}), 'incomplete-total')).toContain('DBRS total lacks the servicing reserve');
    const result = await run({ rating: 'bb' });
    expect(result.agencies[1]).toMatchObject({ total: null, guaranteeAtSpot: null, guaranteeStressed: null });
    expect(warningOf(result, 'not-covered')).toBe('The S&P criteria do not cover the rating BB.');
  });

  it('state how a zero dilution ratio is treated', async () => {
    const none = await run({ dilutionRatio: 0, dilutionSpike: 0 });
    expect(none.agencies[1].dilution).toBe(0);
    const spiked = await run({ dilutionRatio: 0 });
    expect(spiked.agencies.map(({ dilution }) => dilution === null)).toEqual([false, true, false]);
    expect(warningOf(spiked, 'incomplete-total')).toContain('divides by the dilution ratio');
  });

  it('doubt a percentage that is allowed but unlikely', async () => {
    expect(warningOf(await run({ lossRatio: 0.5 }), 'unusual-input')).toContain('Was 0.5% meant?');
  });

  it.each([
    [{ lossRatio: 2.5 }, /is 250%, and must be under 100%.$/],
    [{ dso: undefined }, /Days sales outstanding is missing/],
    [{ creditDiscont: 0.1 }, /no field "creditDiscont"/],
    [{ rating: 'CCC' }, /covers the rating "CCC"/],
    [{ dilutionSpike: 0.01 }, /cannot be below the average/],
  ])('refuse %o', (changes, message) => expect(run(changes)).rejects.toThrow(message));
});

describe('the FX step', () => {
  const fxOverride = {
    base: 'EUR',
    currency: 'USD',
    spot: 1.25,
    depreciationFactor: 0.8,
    appreciationFactor: 0.75,
    reason: 'Test',
  };

  it('values the pool and sizes the guarantee', async () => {
    const agencies = [{ ...CRITERIA_2017.agencies[1], dilution: null, yield: null, servicing: null }];
    const pool = { outstanding: 50e6, lossFloor: 0.21, creditDiscount: 0.06, fxOverride };
    const result = await run(pool, { criteria: { ...CRITERIA_2017, agencies } });
    expect(result.fx).toMatchObject({ valueAtSpot: 40e6, valueStressed: 32e6, fxLoss: 8e6 });
    expect(result.agencies[0]).toMatchObject({
      guaranteeAtSpot: expect.closeTo(6e6, 3),
      guaranteeStressed: expect.closeTo(8e6, 3),
    });
    expect((await run({ creditDiscount: 0.4 })).agencies[0].guaranteeStressed).toBe(0);
  });

  it('has the very factors of a stress run with the same settings', async () => {
    const study = stressOptions.parse({
      currencies: ['USD'],
      horizons: [1, 3],
      methods: ['bestfit'],
      paths: 20_000,
      seed: 9,
      to: '2003-12-31',
    });
    const { fx, ratings } = await run({ rating: 'A' }, { stress: study, to: study.to });
    for (const side of ['depreciation', 'appreciation'] as const) {
      const rated = (await runHere(stressAnalysis, { ...study, side }, [DATA])).ratings.filter(
        ({ horizon }) => horizon === 3,
      );
      expect(fx[`${side}Factor`]).toBe(rated.find(({ rating }) => rating === 'A')?.factor);
      if (side === 'appreciation')
        expect(ratings.map((each) => each.appreciationFactor)).toEqual(rated.map(({ factor }) => factor));
    }
    expect(fx.quote?.date).toBe('2003-12-31');
  });

  it('keeps an override to its own pair', async () => {
    const result = await run({ currency: 'EUR', fxOverride });
    expect(result.fx).toMatchObject({ spot: 1, appreciationFactor: 1, fxLoss: 0 });
    expect(warningOf(result, 'override-unused')).toContain('EUR/USD');
  });

  it('keeps overridden factors and a typed rate stress to the terms they were set for', async () => {
    const set = parseTransaction({ ...POOL, rating: 'A', rateStress: 0.02, fxOverride });
    const changed = (terms: object) => run({ ...set, ...scopedFigures(set), ...terms });
    expect((await changed({})).fx.appreciationFactor).toBe(0.75);
    for (const terms of [{ rating: 'BBB' }, { maturityMonths: 12 }]) {
      const result = await changed(terms);
      expect(result.fx).toMatchObject({ spot: 1.25, overridden: ['spot'] });
      expect(result.fx.appreciationFactor).toBe((await run({ rating: 'A', ...terms })).fx.appreciationFactor);
      expect(warningOf(result, 'override-unused')).toBeDefined();
    }
    const { ratings } = await changed({ rating: 'BBB' });
    const withYield = ratings.filter(({ agencies }) => agencies[0].yield !== null);
    expect(withYield.map(({ rating }) => rating)).toEqual(['AAA', 'AA', 'A']);
  });

  it('does not say that no guarantee is needed from a total that lacks a reserve', async () => {
    const lead = async (rating: string) => {
      const criteria = { ...CRITERIA_2017, agencies: CRITERIA_2017.agencies.slice(0, 2).reverse() };
      const given = { transaction: { ...POOL, rating, currency: 'EUR', creditDiscount: 0.6 }, criteria };
      const options = reservesAnalysis.options.parse(given);
      const [summary] = reservesAnalysis.present(await runHere(reservesAnalysis, options, [DATA]), options);
      return JSON.stringify(summary);
    };
    expect(await lead('AA')).toContain('No guarantee is needed');
    expect(await lead('A')).toMatch(/may still be needed.*Fitch lacks the yield reserve/);
  });

  it('gives a new methodology an id that a renamed one does not hold', () => {
    const [fitch] = CRITERIA_2017.agencies;
    const agencies = withIds([
      { ...fitch, name: 'Former' },
      { ...fitch, id: '' },
    ]);
    expect(agencies.map(({ id }) => id)).toEqual(['fitch', 'fitch-2']);
  });

  it('warns of a redenomination in the window, and not of one before it', async () => {
    expect(warningOf(await run({ currency: 'VES' }), 'suspect-quotes')).toContain('EUR/VES has a break');
    expect(
      warningOf(await run({ currency: 'VES' }, { from: '2000-06-01' }), 'suspect-quotes'),
    ).toBeUndefined();
  });

  it('gives a pegged or unknown currency its reserves, and a reason for the rest', async () => {
    const pegged = await run({ currency: 'BGN' });
    expect(pegged.agencies[0]).toMatchObject({
      guaranteeAtSpot: expect.any(Number),
      guaranteeStressed: null,
    });
    expect(warningOf(pegged, 'peg')).toContain('pegged or managed');
    const unknown = await run({ currency: 'XYZ' });
    expect(unknown.agencies[0]).toMatchObject({ total: expect.any(Number), guaranteeAtSpot: null });
    expect(warningOf(unknown, 'no-factor')).toContain('no EUR/XYZ rates');
  });
});

/** Works a formula out as a reader would. */
function evaluate(working: string): number {
  const of = (node: jsep.Expression): number => {
    const { type, value, operator, left, right, argument, arguments: listed } = node as Record<string, never>;
    if (type === 'Literal') return value;
    if (type === 'UnaryExpression') return -of(argument);
    if (type === 'CallExpression') return Math.max(...(listed as jsep.Expression[]).map(of));
    const [a, b] = [of(left), of(right)];
    return { '+': a + b, '-': a - b, '*': a * b, '/': a / b }[operator];
  };
  return of(jsep(working.replaceAll('%', 'e-2').replaceAll('×', '*').replaceAll('−', '-')));
}
