import { describe, expect, it } from 'vitest';
import { toDay } from '../dates';
import { gev } from '../distributions/gev';
import { gpd } from '../distributions/gpd';
import { calendarMaxima } from './calendar-blocks';
import { clusterPeaks } from './decluster';
import { gevByLMoments, gpdByLMoments, lMoments } from './l-moments';

describe('calendar blocks', () => {
  it('parts 31 December from 1 January, although they share a week', () => {
    const days = ['2020-12-31', '2021-01-01'].map(toDay);
    expect([...calendarMaxima(days, [9, 8], 'year').maxima]).toEqual([9, 8]);
    expect([...calendarMaxima(days, [9, 8], 'month').maxima]).toEqual([9, 8]);
    expect([...calendarMaxima(days, [9, 8], 'week').maxima]).toEqual([9]);
  });

  it('starts a week on Monday, before 1970 too', () => {
    const days = ['1969-12-28', '1969-12-29', '1970-01-04', '1970-01-05'].map(toDay);
    expect([...calendarMaxima(days, [1, 2, 3, 4], 'week').maxima]).toEqual([1, 3, 4]);
  });

  it('counts empty blocks in the rate', () => {
    const days = ['2020-01-15', '2020-04-15'].map(toDay);
    expect(calendarMaxima(days, [1, 2], 'month')).toMatchObject({ empty: 2, perYear: 6 });
  });
});

describe('runs declustering', () => {
  const values = [5, 6, 0, 7, 0, 0, 4, 0, 0, 0, 9];
  it.each([
    [0, [5, 6, 7, 4, 9]],
    [1, [6, 7, 4, 9]],
    [2, [7, 4, 9]],
    [3, [7, 9]],
  ])('with a run length of %d', (runLength, peaks) => {
    expect([...clusterPeaks([...values.keys()], values, 1, runLength)]).toEqual(peaks);
  });
});

describe('L-moments', () => {
  it('equal their definition over all pairs and triples', () => {
    const { location, scale, skewness } = lMoments(Float64Array.of(1.1, 1.3, 1.4, 1.6, 1.9, 2.2, 2.9, 4.5));
    expect(location).toBeCloseTo(2.1125, 9);
    expect(scale).toBeCloseTo(0.6160714286, 9);
    expect(skewness).toBeCloseTo(0.4376811594, 9);
  });

  it.each([-0.3, 0, 0.2])('recover a GEV and a GPD with shape %d', (shape) => {
    const grid = Float64Array.from({ length: 20_000 }, (_, at) => (at + 0.5) / 20_000);
    const close = (params: object): object =>
      Object.fromEntries(Object.entries(params).map(([name, value]) => [name, expect.closeTo(value, 2)]));
    const [ofMaxima, ofExcesses] = [
      { location: 3, scale: 2, shape },
      { scale: 2, shape },
    ];
    expect(gevByLMoments(grid.map(gev.create(ofMaxima).quantile))).toEqual(close(ofMaxima));
    expect(gpdByLMoments(grid.map(gpd.create(ofExcesses).quantile))).toEqual(close(ofExcesses));
  });
});
