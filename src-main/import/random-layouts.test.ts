import fc from 'fast-check';
import { expect, it } from 'vitest';
import { calendarOf, MONTH_NAMES, toDay, toIso } from '#shared/dates';
import { InputError } from '#shared/errors';
import { seriesFor } from '#shared/rates/crosses';
import { misreadOf } from '#shared/rates/misreads';
import { inWindow } from '#shared/rates/returns';
import { pairName } from '#shared/rates/series';
import { ecbData } from '#testing/rates';
import { quotesIn, readingOf } from '#testing/reading';
import { hasShared } from '#testing/shared-data';
import { bundledReferences } from './screening';

/** Prices in kronor of so many units. */
const CURRENCIES = [
  { code: 'EUR', name: 'Euro', units: 1, level: 11 },
  { code: 'JPY', name: 'Japanese yen', units: 100, level: 7 },
  { code: 'KWD', name: 'Kuwaiti dinar', units: 1, level: 34 },
];
const two = (value) => String(value).padStart(2, '0');
const SPELLINGS = [
  ({ year, month, date }) => `${year}-${two(month)}-${two(date)}`,
  ({ year, month, date }) => `${two(date)}${two(month)}${year}`,
  ({ year, month, date }) => `${year}M${two(month)}D${two(date)}`,
  ({ year, month, date }) => `${two(date)}.${two(month)}.${year}`,
  ({ year, month, date }) => `${two(month)}/${two(date)}/${year}`,
];

/** Each takes the days, with `date(day)` and `price(currency, day, shift)`, and gives rows or a text. */
const LAYOUTS = {
  wide: ({ days, date, price }) => [
    ['Pricing Source', 'BGN'],
    ['Date', ...CURRENCIES.map(({ code, units }) => `${units} ${code}`)],
    ...days.map((day) => [date(day), ...CURRENCIES.map((each) => price(each, day))]),
  ],
  sides: ({ days, date, price }) => [
    ['Date', 'Number', 'Code', 'Multiplier', 'Cross rate', 'Buying', 'Selling'],
    ...days.flatMap((day) =>
      CURRENCIES.map((each, at) => [
        date(day),
        220 + at,
        each.code,
        each.units,
        price(each, day, 5),
        price(each, day, -0.01),
        price(each, day),
      ]),
    ),
  ],
  kinds: ({ days, date, price }) => [
    ['Date', 'Currency', 'Units', 'Kind', 'Market', 'Rate'],
    ...days.flatMap((day) =>
      CURRENCIES.flatMap((each) =>
        [
          ['Selling', 'Wire', 0],
          ['Selling', 'Notes', 0.3],
          ['Buying', 'Wire', -0.1],
          ['Buying', 'Notes', -0.3],
        ].map(([kind, market, shift]) => [
          date(day),
          each.name,
          each.units,
          kind,
          market,
          price(each, day, shift),
        ]),
      ),
    ),
  ],
  intraday: ({ days, date, price }) => [
    ['Date', 'Time', ...CURRENCIES.map(({ name, units }) => `SEK per ${units} ${name}`)],
    ...days.flatMap((day) =>
      [9, 23, 17].map((hour) => [
        date(day),
        `${hour}:00`,
        ...CURRENCIES.map((each) => price(each, day, (23 - hour) / 100)),
      ]),
    ),
  ],
  blocks: ({ days, price }) =>
    [days.slice(0, 4), days.slice(4)].flatMap((part, at) => [
      [`SEK per currency unit${at ? ' Continued' : ''}`],
      ['Currency', ...part.map(toIso)],
      ...(at ? CURRENCIES.toReversed() : CURRENCIES).map((each) => [
        `${each.units} ${each.name}`,
        ...part.map((day) => price(each, day)),
      ]),
    ]),
  parts: ({ days, price }) => [
    ['End of period', '', '', ...CURRENCIES.map(({ name, units }) => `SEK per ${units} units of ${name}`)],
    ...days.map((day, at) => {
      const [now, before] = [calendarOf(day), at > 0 && calendarOf(days[at - 1])];
      const month = now.month === before.month ? '' : MONTH_NAMES[now.month - 1].slice(0, 3);
      return [
        now.year === before.year ? '' : now.year,
        month,
        two(now.date),
        ...CURRENCIES.map((each) => price(each, day)),
      ];
    }),
  ],
  titled: ({ days, price }) =>
    days.flatMap((day, at) => [
      [`Rates of ${toIso(day)} #${at}`],
      ['Code', 'Amount', 'Rate'],
      ...CURRENCIES.map((each) => [each.code, each.units, price(each, day)]),
    ]),
  nested: ({ days, price }) =>
    JSON.stringify({
      result: CURRENCIES.map((each) => ({
        meta: { symbol: `${each.units} ${each.code}/SEK`, gmtoffset: 3600, price: 9.5 },
        timestamp: days.map((day) => 86_400 * day - 3600),
        figures: [
          { open: days.map((day) => price(each, day, 0.02)), close: days.map((day) => price(each, day)) },
        ],
      })),
    }),
};

const style = fc.record({
  layout: fc.constantFrom(...Object.keys(LAYOUTS)),
  start: fc.integer({ min: toDay('1995-01-01'), max: toDay('2030-01-01') }),
  steps: fc.array(fc.integer({ min: 1, max: 9999 }), { minLength: 5, maxLength: 25 }),
  spelling: fc.integer({ min: 0, max: SPELLINGS.length - 1 }),
  separator: fc.constantFrom(',', ';', '\t', '|'),
  comma: fc.boolean(),
});

it('gives the right rates in any layout, once the questions that it asks are answered', async () => {
  const property = fc.asyncProperty(style, async ({ layout, start, steps, spelling, separator, comma }) => {
    const days = steps.map((_, at) => start + at);
    const value = ({ level }, day, shift = 0) => (level + shift + steps[day - start] / 1e4).toFixed(4);
    const price = (...args) => value(...args).replace('.', comma && layout !== 'nested' ? ',' : '.');
    const made = LAYOUTS[layout]({ days, price, date: (day) => SPELLINGS[spelling](calendarOf(day)) });
    const text = typeof made === 'string' ? made : made.map((row) => row.join(separator)).join('\n');
    const answers = {
      quotedPer: () => ({ quotedIn: 'SEK' }),
      dateOrder: () => ({ dateOrder: spelling === 4 ? 'mdy' : 'dmy' }),
      columns: ({ choices }) => ({
        columns: [choices.find(({ value }) => !/Buying|Notes/.test(value)).value],
      }),
    };
    // Commas for both purposes cannot be read, but must never give other rates.
    const isSplit = comma && separator === ',' && layout !== 'nested';
    let [options, reading] = [{}, null];
    for (let round = 0; round < 5 && reading?.question !== null; round++) {
      reading = await readingOf(text, options).catch((error) => {
        if (!isSplit || !(error instanceof InputError)) throw error;
      });
      if (isSplit && (!reading || (reading.question && !answers[reading.question.option]))) return;
      if (reading.question) options = { ...options, ...answers[reading.question.option](reading.question) };
    }
    const right = (each) =>
      days
        .map((day) => `${toIso(day)} ${Number(`${value(each, day)}e-${Math.log10(each.units)}`)}`)
        .join(', ');
    expect(quotesIn(reading.series)).toEqual(
      Object.fromEntries(CURRENCIES.map((each) => [`${each.code}/SEK`, right(each)])),
    );
  });
  await fc.assert(property, { seed: 22, numRuns: 160 });
});

it.skipIf(!hasShared)(
  "finds no misread in any stretch of the ECB's crosses, and finds each that is per 100",
  async () => {
    const [ecb, references] = [ecbData(), await bundledReferences()];
    const code = fc.constantFrom('EUR', ...ecb.series.map(({ currency }) => currency));
    const stretch = fc.tuple(
      code,
      code,
      fc.integer({ min: toDay('1999-01-01'), max: toDay('2026-04-01') }),
      fc.constantFrom(3, 30, 400),
    );
    const property = fc.property(stretch, ([base, currency, first, length]) => {
      fc.pre(base !== currency);
      const series = inWindow(seriesFor(ecb, base, currency), {
        from: toIso(first),
        to: toIso(first + length),
      });
      fc.pre(series.days.length > 0);
      expect(misreadOf(series, references), pairName(series)).toBeNull();
      const isKnown = [base, currency].every((each) =>
        references[0].series.some((pair) => pairName(pair).includes(each)),
      );
      const scaled = misreadOf({ ...series, rates: series.rates.map((rate) => 100 * rate) }, references);
      if (isKnown) expect(scaled.reason).toContain('100 times too high');
      if (scaled?.correction) expect(scaled.correction).toEqual({ base, currency, units: 100 });
    });
    fc.assert(property, { seed: 22, numRuns: 300 });
  },
);
