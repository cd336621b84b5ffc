import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { toDay } from '#shared/dates';
import { seriesFor } from '#shared/rates/crosses';
import { pairName } from '#shared/rates/series';
import { ecbData } from '#testing/rates';
import { fileOf, readingOf } from '#testing/reading';
import { hasShared, sharedPath } from '#testing/shared-data';
import { readRatesTask } from './read-rates.task';

const bytesOf = (name) => readFileSync(sharedPath('data', 'rates', name));

describe.skipIf(!hasShared)("publishers' own files", () => {
  it.each([
    ['ecb-history.zip', 'EUR/USD', '2026-04-13', 1.1684, 6983, 41],
    ['ecb-90d.xml', 'EUR/USD', '2013-01-24', 1.3349, 61, 33],
    ['ecb-usd-sdmx.xml', 'EUR/USD', '1999-01-04', 1.1789, 6929, 1],
    ['fred-dexuseu.csv', 'EUR/USD', '1999-01-04', 1.1812, 5710, 1],
    ['h10-daily.csv', 'USD/CNY', '2005-10-27', 8.0862, 2468, 2],
    ['bundesbank.csv', 'EUR/USD', '2022-04-14', 1.0878, 5964, 1],
    ['boe-api.csv', 'GBP/USD', '2026-03-17', 1.3343, 4, 26],
    ['norges-api.csv', 'HUF/NOK', '2026-03-16', 0.02857, 7, 37],
    ['riksbank-api.json', 'AUD/SEK', '2026-03-24', 6.5, 4, 29],
  ])('reads %s with no options', async (name, pair, date, rate, count, pairs) => {
    const reading = await readRatesTask.run({ ...fileOf(bytesOf(name), name), options: {} });
    expect(reading).toMatchObject({ question: null, skipped: [], warnings: [] });
    const series = reading.series.find((each) => pairName(each) === pair);
    expect(series.rates[series.days.indexOf(toDay(date))]).toBe(rate);
    expect([series.days.length, reading.series.length]).toEqual([count, pairs]);
  });

  it('reads every quote of the ECB history as a plain split of its lines does', async () => {
    const { series } = await readingOf(bytesOf('ecb-history.zip'));
    for (const expected of ecbData().series) {
      const found = series.find(({ currency }) => currency === expected.currency);
      for (const part of ['days', 'rates'])
        expect(Buffer.from(found[part].buffer).equals(Buffer.from(expected[part].buffer))).toBe(true);
    }
  });

  it.each(['boe-api.csv', 'norges-api.csv', 'riksbank-api.json'])(
    'gives each code of %s the pair that the ECB crosses confirm',
    async (name) => {
      const ecb = ecbData();
      const quoted = [
        'EUR',
        ...ecb.series.filter(({ days }) => days.at(-1) > toDay('2026-04-01')).map(({ currency }) => currency),
      ];
      const { series } = await readingOf(bytesOf(name));
      const checked = series.filter(
        ({ base, currency }) => quoted.includes(base) && quoted.includes(currency),
      );
      expect(checked.length).toBeGreaterThan(20);
      for (const { base, currency, days, rates } of checked) {
        const cross = seriesFor(ecb, base, currency);
        expect(rates[0] / cross.rates[cross.days.indexOf(days[0])], `${base}/${currency}`).toBeCloseTo(
          1,
          1.7,
        );
      }
    },
  );

  it('asks for the pair of a file that does not name it, whatever the file is called', async () => {
    const name = 'boe-xudlerd-1975.csv';
    expect((await readingOf(bytesOf(name), {}, name)).question.option).toBe('pair');
    const [series] = (await readingOf(bytesOf(name), { pair: 'USD/EUR' }, name)).series;
    expect([pairName(series), series.days.at(-1), series.rates.at(-1)]).toEqual([
      'USD/EUR',
      toDay('2020-01-22'),
      0.9029,
    ]);
  });

  it('warns when that file is given the pair the wrong way round', async () => {
    const { warnings } = await readRatesTask.run({
      ...fileOf(bytesOf('boe-xudlerd-1975.csv')),
      options: { pair: 'EUR/USD' },
    });
    expect(warnings).toEqual([expect.stringContaining('EUR/USD looks like the inverse')]);
  });
});
