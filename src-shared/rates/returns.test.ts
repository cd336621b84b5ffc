import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { seriesOfChanges } from '#testing/rates';
import { toDay, toIso } from '../dates';
import { dailyReturns, inWindow, lossesByHorizon, overlappingLosses, requireDaily } from './returns';
import type { RateSeries } from './series';

function quotes(byDay: Record<number, number>): RateSeries {
  return {
    base: 'EUR',
    currency: 'USD',
    days: Int32Array.from(Object.keys(byDay), Number),
    rates: Float64Array.from(Object.values(byDay)),
  };
}

describe('daily returns', () => {
  const series = quotes({ 0: 1, 1: 2, 2: 2, 12: 1, 23: 4 });

  it('count a dearer base as a loss on the depreciation side, and as a gain on the other', () => {
    expect([...dailyReturns(series, 'depreciation').values]).toEqual([-Math.LN2, Math.LN2]);
    expect([...dailyReturns(series, 'appreciation').values]).toEqual([Math.LN2, -Math.LN2]);
  });

  it('span ten days but not eleven, and count what is dropped', () => {
    expect(dailyReturns(series, 'depreciation')).toMatchObject({
      days: Int32Array.of(1, 12),
      zeros: 1,
      gaps: 1,
    });
  });

  it('keep zeros on request', () => {
    expect([...dailyReturns(series, 'depreciation', true).values]).toEqual([-Math.LN2, 0, Math.LN2]);
  });

  it('take a cross that differs by rounding alone as unchanged', () => {
    expect(dailyReturns(quotes({ 0: 0.3 / 0.1, 1: 0.6 / 0.2 + 4e-16, 2: 3 }), 'depreciation').zeros).toBe(2);
  });
});

describe('overlapping losses', () => {
  it('start from the last quote on or before 30 days earlier, if that is at most ten days older', () => {
    const { days, values } = overlappingLosses(
      quotes({ 0: 1, 29: 8, 30: 2, 40: 1, 41: 3 }),
      'depreciation',
      1,
    );
    expect([...days]).toEqual([30, 40]);
    expect([...values]).toEqual([Math.LN2, 0]);
  });

  it('agree with a search of every earlier quote', () => {
    const steps = fc.array(fc.tuple(fc.integer({ min: 1, max: 14 }), fc.integer({ min: 1, max: 99 })), {
      maxLength: 60,
      size: 'max',
    });
    fc.assert(
      fc.property(steps, fc.integer({ min: 1, max: 3 }), (pairs, months) => {
        let day = 0;
        const dated = pairs.map(([step, rate]) => [(day += step), rate]);
        const expected = dated.flatMap(([end, rate]) => {
          const start = dated.findLast(([earlier]) => earlier <= end - 30 * months);
          return start && end - 30 * months - start[0] <= 10 ? [Math.log(rate / start[1])] : [];
        });
        const series = quotes(Object.fromEntries(dated));
        const losses = overlappingLosses(series, 'depreciation', months);
        expect([...losses.values]).toEqual(expected.map((loss) => expect.closeTo(loss, 12)));
        const lossesOver = lossesByHorizon(series, 'depreciation');
        lossesOver(4 - months);
        expect(lossesOver(months)).toEqual(losses);
      }),
      { seed: 1 },
    );
  });
});

describe('a window', () => {
  const series = seriesOfChanges('USD', new Float64Array(20));

  it('includes both ends', () => {
    const { days } = inWindow(series, { from: '2000-01-07', to: '2000-01-10' });
    expect([...days].map(toIso)).toEqual(['2000-01-07', '2000-01-10']);
  });

  it('is empty outside the data, or when its ends are the wrong way round', () => {
    expect(inWindow(series, { from: '2030-01-01' }).days).toHaveLength(0);
    expect(inWindow(series, { from: '2000-01-20', to: '2000-01-05' }).days).toHaveLength(0);
  });
});

describe('the check for daily data', () => {
  const every = (step: number): RateSeries =>
    quotes(
      Object.fromEntries(Array.from({ length: 40 }, (_, at) => [toDay('2000-01-03') + at * step, 1 + at])),
    );

  it('passes weekdays, and names a weekly or monthly series', () => {
    expect(() => requireDaily(seriesOfChanges('USD', new Float64Array(40)))).not.toThrow();
    expect(() => requireDaily(every(7))).toThrow(/EUR\/USD is .*weekly.*needs daily data/);
    expect(() => requireDaily(every(30))).toThrow(/monthly/);
  });
});
