import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { seriesOfChanges } from '#testing/rates';
import { extremeIndices } from '../../document/thin';
import { episodesOf, pinballLoss } from './breaches';
import { binomialPower, coverageOf } from '../../inference/coverage';
import { testWindows, withoutOverlap } from './windows';

const stressed = (start: number, realised: number) => ({ start, end: start + 30, realised, factor: 0.9 });

describe('test windows', () => {
  it('are those that the definition gives, whatever the gaps', () => {
    const steps = fc.array(fc.constantFrom(1, 1, 1, 3, 10, 11, 25), {
      minLength: 1,
      maxLength: 120,
      size: 'max',
    });
    const asDefined = fc.property(steps, fc.integer({ min: 1, max: 3 }), (gaps, months) => {
      let day = 0;
      const days = gaps.map((gap) => (day += gap));
      const rates = Float64Array.from(days, (each) => 2 + Math.sin(each));
      const expected = days.flatMap((start, at) => {
        const target = start + 30 * months;
        const end = days.filter((each) => each <= target).length - 1;
        if (target > day || target - days[end] > 10) return [];
        return [{ start, end: days[end], realised: expect.closeTo(rates[at] / rates[end], 12) }];
      });
      const series = { base: 'EUR', currency: 'USD', days: Int32Array.from(days), rates };
      expect(testWindows(series, 'depreciation', months)).toEqual(expected);
    });
    fc.assert(asDefined, { seed: 1, numRuns: 60 });
  });

  it('on the appreciation side are the reciprocals', () => {
    const series = seriesOfChanges('USD', new Array(60).fill(0.001));
    const [down, up] = (['depreciation', 'appreciation'] as const).map(
      (side) => testWindows(series, side, 1)[0],
    );
    expect(down.realised).toBeCloseTo(Math.exp(-0.022), 12);
    expect(up.realised).toBeCloseTo(Math.exp(0.022), 12);
  });

  it('without overlap share no return', () => {
    const windows = [0, 10, 29, 30, 59, 61].map((start) => stressed(start, 1));
    expect(withoutOverlap(windows).map(({ start }) => start)).toEqual([0, 30, 61]);
  });
});

describe('breaches', () => {
  it('less than a horizon apart are one episode, and a tie is no breach', () => {
    const windows = [
      stressed(0, 0.89),
      stressed(29, 0.8),
      stressed(58, 0.88),
      stressed(70, 0.9),
      stressed(88, 0.85),
    ];
    expect(episodesOf(windows, 1)).toEqual([
      {
        first: '1970-01-01',
        last: '1970-02-28',
        breaches: 3,
        worst: 0.8,
        worstStart: '1970-01-30',
        factor: 0.9,
      },
      {
        first: '1970-03-30',
        last: '1970-03-30',
        breaches: 1,
        worst: 0.85,
        worstStart: '1970-03-30',
        factor: 0.9,
      },
    ]);
  });

  it('cost far more pinball loss than the same distance of harshness', () => {
    expect(pinballLoss(stressed(0, 0.8), 0.99)).toBeCloseTo(0.099, 12);
    expect(pinballLoss(stressed(0, 1), 0.99)).toBeCloseTo(0.001, 12);
  });
});

describe('coverage tests', () => {
  it('agree with SciPy', () => {
    const breached = Array.from({ length: 250 }, (_, at) => [10, 11, 50, 120, 121, 122, 200].includes(at));
    // binomtest; chi2.sf of the binomial likelihood ratio; the G-test of chi2_contingency on the transitions.
    expect(coverageOf([breached], 0.99)).toMatchObject({
      binomial: expect.closeTo(0.0137014479, 9),
      kupiec: expect.closeTo(0.0190492309, 9),
      independence: expect.closeTo(0.0002401498, 9),
      conditional: expect.closeTo(0.0000754321, 9),
    });
  });

  it('give no test of independence without a breach, and none across currencies', () => {
    expect(coverageOf([[false, false]], 0.99)).toMatchObject({
      binomial: 1,
      independence: null,
      conditional: null,
    });
    expect(coverageOf([[false, true], [true]], 0.99)).toMatchObject({ breaches: 2, independence: null });
    expect(coverageOf([[]], 0.99)).toBeNull();
  });

  it.each([
    [4700, 0.99985, 2, 0.1689025716],
    [120, 0.99985, 15, 0.2368526953],
    [4700, 0.99, 2, 0.9999617034],
    [1000, 0.999, 5, 0.7356775965],
    [2, 0.6, 2, 0],
  ])('of %i windows at %f have the power that SciPy gives', (windows, confidence, times, power) => {
    expect(binomialPower(windows, confidence, times)).toBeCloseTo(power, 8);
  });
});

it('a thinned path keeps its ends, its low and its high', () => {
  const keeps = fc.property(
    fc.array(fc.integer(), { minLength: 1, maxLength: 400, size: 'max' }),
    (values) => {
      const kept = extremeIndices(values, 20);
      expect(kept.length).toBeLessThanOrEqual(22);
      expect([kept[0], kept.at(-1)]).toEqual([0, values.length - 1]);
      expect(kept.map((at) => values[at])).toEqual(
        expect.arrayContaining([Math.min(...values), Math.max(...values)]),
      );
    },
  );
  fc.assert(keeps, { seed: 1, numRuns: 50 });
});
