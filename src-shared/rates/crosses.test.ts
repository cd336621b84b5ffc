import { describe, expect, it } from 'vitest';
import { currenciesAgainst, seriesFor } from './crosses';
import type { RateSeries } from './series';

function pair(name: string, days: number[], rates: number[]): RateSeries {
  const [base, currency] = name.split('/');
  return { base, currency, days: Int32Array.from(days), rates: Float64Array.from(rates) };
}

const data = {
  series: [
    pair('EUR/USD', [1, 2, 3], [1.25, 2, 4]),
    pair('USD/JPY', [2, 3, 4], [100, 110, 120]),
    pair('GBP/USD', [1, 3], [2.5, 2]),
    pair('HUF/NOK', [1], [0.03]),
  ],
};

describe('a pair from any base', () => {
  it('is the inverse of a pair stored the other way round', () => {
    expect(seriesFor(data, 'USD', 'EUR')).toEqual(pair('USD/EUR', [1, 2, 3], [0.8, 0.5, 0.25]));
  });

  it('is a cross on the dates that both legs have, whichever way they are quoted', () => {
    expect(seriesFor(data, 'EUR', 'JPY')).toEqual(pair('EUR/JPY', [2, 3], [200, 440]));
    expect(seriesFor(data, 'EUR', 'GBP')).toEqual(pair('EUR/GBP', [1, 3], [0.5, 2]));
  });

  it('goes through the currency that leaves the most dates', () => {
    const longer = [pair('CHF/EUR', [1, 2, 3], [1, 1, 1]), pair('CHF/JPY', [1, 2, 3], [7, 8, 9])];
    expect([...seriesFor({ series: [...data.series, ...longer] }, 'EUR', 'JPY').rates]).toEqual([7, 8, 9]);
  });

  it('is offered only for currencies that are linked to the base', () => {
    expect(currenciesAgainst(data, 'JPY')).toEqual(['EUR', 'GBP', 'USD']);
    expect(() => seriesFor(data, 'EUR', 'NOK')).toThrow('No chain of pairs in the data links EUR to NOK.');
  });

  it('names an unknown currency, and those that are known', () => {
    expect(() => seriesFor(data, 'EUR', 'XYZ')).toThrow(/no rates for XYZ. It has EUR, GBP/);
    expect(() => seriesFor(data, 'EUR', 'EUR')).toThrow(/EUR is the base/);
  });
});
