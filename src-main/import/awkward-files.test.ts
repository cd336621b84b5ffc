import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Command } from 'commander';
import { fileOf, quotesIn } from '#testing/reading';
import { hasShared, sharedPath } from '#testing/shared-data';
import { addReadingFlags, readingOptionsOf } from '../cli/reading';
import { readRatesTask } from './read-rates.task';

function read(name, flags = '') {
  const words = flags.match(/"[^"]*"|\S+/g)?.map((word) => word.replaceAll('"', '')) ?? [];
  const options = readingOptionsOf(addReadingFlags(new Command()).parse(words, { from: 'user' }).opts());
  return readRatesTask.run({ ...fileOf(readFileSync(sharedPath('data', 'awkward', name)), name), options });
}

const cases = hasShared
  ? readFileSync(sharedPath('data', 'awkward', 'cases.tsv'), 'utf8')
      .trim()
      .split('\n')
      .slice(1)
  : [];
const REFUSED = ['cross-rate-column.xml', 'split-decimal-comma.csv'];

describe.skipIf(!hasShared)("made-up files in publishers' layouts", () => {
  it.each(cases.map((line) => line.split('\t')).filter(([name]) => !REFUSED.includes(name)))(
    'reads %s',
    async (name, flags, right) => {
      const [date, base, currency, rate] = right.split(',');
      const { question, series, warnings } = await read(name, flags);
      expect([question, warnings]).toEqual([null, []]);
      expect(quotesIn(series)[`${base}/${currency}`].split(', ')).toContain(`${date} ${rate}`);
    },
  );

  it('asks between buying and selling, and never takes the cross rate', async () => {
    const { question } = await read('cross-rate-column.xml', '--quoted-in TRY');
    expect(question.choices.map(({ value }) => value)).toEqual([
      'ForexBuying',
      'ForexSelling',
      'BanknoteBuying',
      'BanknoteSelling',
    ]);
    const { series } = await read('cross-rate-column.xml', '--quoted-in TRY --column ForexSelling');
    expect(quotesIn(series)).toMatchObject({
      'EUR/TRY': '2014-05-21 2.886',
      'JPY/TRY': '2014-05-21 0.02079',
    });
  });

  it('refuses rates that decimal commas have split', async () => {
    await expect(read('split-decimal-comma.csv')).rejects.toThrow('If commas mark the decimals');
  });

  it('dates a candle that opens in the evening by its close, and warns', async () => {
    const { series, warnings } = await read('oanda-evening-open.json');
    expect(quotesIn(series)['EUR/USD']).toMatch(/^2023-06-12 1.0811, .*2023-06-16 1.0895$/);
    expect(warnings).toEqual([expect.stringContaining('Sunday to Thursday')]);
  });
});
