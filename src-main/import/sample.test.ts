import { expect, it } from 'vitest';
import { toDay } from '#shared/dates';
import { pairName } from '#shared/rates/series';
import { sampleSeries } from './sample';

it('holds the H.10 rates in the direction that each is quoted', () => {
  const series = sampleSeries();
  const rateOn = (pair: string, date: string): number | undefined => {
    const found = series.find((each) => pairName(each) === pair);
    return found?.rates[found.days.indexOf(toDay(date))];
  };
  expect(series).toHaveLength(23);
  expect(rateOn('EUR/USD', '1999-01-04')).toBe(1.1812);
  expect(rateOn('USD/JPY', '1971-01-04')).toBe(357.73);
  expect(rateOn('USD/CNY', '2005-10-27')).toBe(8.0862);
  expect(rateOn('GBP/USD', '1971-01-04')).toBe(2.3938);
});
