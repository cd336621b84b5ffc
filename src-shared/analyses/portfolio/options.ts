import { z } from 'zod';
import { listed } from '../../document/format';
import {
  confidenceField,
  currencyField,
  fileFormatField,
  isoDateField,
  nameField,
  wholeNumberField,
} from '../../fields';
import { DEFAULT_HORIZONS, horizonField, scopeFields, settingsFields } from '../../factors/options';
import { METHOD_LABELS, PORTFOLIO_METHODS } from './methods';
import { numberText, option } from '../../option';
import { readHorizons, writeHorizons } from '../../factors/horizons';

const DEFAULT_DAYS = [1, 10];
const MOST_POSITIONS = 1000;

const amountRange = 'An amount must be a number, negative for a short position, of at most 1e18.';

const positionSchema = z.strictObject({
  currency: currencyField,
  amount: z.number(amountRange).min(-1e18, amountRange).max(1e18, amountRange),
  /** An amount in its own currency is valued at that currency's last quote in the window. */
  amountIn: z.enum(['base', 'currency']).default('base'),
  label: z.string().max(500).optional(),
  /** What a reader must know about the amount. It is shown as a warning. */
  caveat: z.string().max(1000).optional(),
});
export type Position = z.infer<typeof positionSchema>;

const moveRange = 'A shock must lie above -100% and at most at +1,000%.';
const moveField = z.number(moveRange).gt(-1, moveRange).max(10, moveRange);

/** Changes in each currency's value against the base: -0.1 is a fall of a tenth. */
const shockSchema = z.strictObject({
  name: nameField,
  moves: z.record(currencyField, moveField).default({}),
  /** For the currencies that `moves` leaves out. */
  others: moveField.default(0),
});
export type Shock = z.infer<typeof shockSchema>;

const episodeSchema = z
  .strictObject({ name: nameField, start: isoDateField, end: isoDateField })
  .refine(({ start, end }) => start < end, { path: ['end'], error: 'An episode must end after its start.' });
export type Episode = z.infer<typeof episodeSchema>;

const DEFAULT_SHOCKS: Shock[] = [
  { name: 'All currencies fall 10%', moves: {}, others: -0.1 },
  { name: 'All currencies rise 10%', moves: {}, others: 0.1 },
];

/** Each starts at the last quote before the event. */
const DEFAULT_EPISODES: Episode[] = [
  { name: 'Autumn 2008: Lehman fails', start: '2008-09-12', end: '2008-12-31' },
  { name: 'January 2015: the franc’s floor ends', start: '2015-01-14', end: '2015-01-30' },
  { name: 'June 2016: the Brexit vote', start: '2016-06-23', end: '2016-07-07' },
  { name: 'March 2020: the pandemic', start: '2020-02-28', end: '2020-03-31' },
];

const methodField = z.enum(PORTFOLIO_METHODS, {
  error: ({ input }) =>
    `There is no portfolio method "${String(input)}". The methods are ${listed(PORTFOLIO_METHODS)}.`,
});

function ascending(item: z.ZodNumber): z.ZodArray<z.ZodNumber> {
  return z
    .array(item)
    .max(60, 'Choose 60 horizons of a kind at most.')
    .overwrite((items) => [...new Set(items)].sort((a, b) => a - b));
}

function positionText({ currency, amount, amountIn, label }: Position): string {
  return `${label ? `${label}: ` : ''}${currency} ${amountIn === 'base' ? `worth ${numberText(amount)} of the base` : numberText(amount)}`;
}

function shockText({ name, moves, others }: Shock): string {
  const all = { ...moves, [Object.keys(moves).length > 0 ? 'others' : 'all']: others };
  return `${name}: ${Object.entries(all)
    .map(([code, move]) => `${code} ${numberText(move, { unit: '%' })}`)
    .join(', ')}`;
}

const focusSchema = z.strictObject({
  method: methodField,
  horizon: z.number(),
  unit: z.enum(['days', 'months']),
});
export type Focus = z.infer<typeof focusSchema>;

/** Also the layout of a saved or exported portfolio. */
export const portfolioOptions = z
  .strictObject({
    format: fileFormatField('tailmark-portfolio/1'),
    name: option(nameField.default('Unnamed portfolio'), { label: 'Portfolio' }),
    example: option(z.boolean().optional(), { label: 'Made-up example' }),
    positions: option(
      z
        .array(positionSchema, 'Add at least one position.')
        .min(1, 'Add at least one position.')
        .max(MOST_POSITIONS, 'A portfolio holds 1,000 positions at most.'),
      {
        label: 'Positions',
        flag: '--position <code=amount...>',
        usage: 'worth so much of the base, as USD=6e6; negative is short',
        write: (positions) => positions.map(positionText).join('\n'),
      },
    ),
    base: scopeFields.base,
    from: scopeFields.from,
    to: scopeFields.to,
    confidence: confidenceField.default(0.99),
    days: option(ascending(wholeNumberField('A horizon, in days,', 1, 1000)).default(DEFAULT_DAYS), {
      label: 'Horizons (days)',
      help: 'A day is one date on which all the currencies are quoted.',
      flag: '--days <days>',
      usage: 'horizons in quote dates',
    }),
    months: option(ascending(horizonField).default(DEFAULT_HORIZONS), {
      label: 'Horizons (months)',
      flag: '--horizons <months>',
      usage: 'horizons in months, as 1-12 or 1,3,6',
      read: readHorizons,
      write: writeHorizons,
    }),
    methods: option(
      z
        .array(methodField)
        .min(1, 'Choose at least one method.')
        .overwrite((methods) => [...new Set(methods)])
        .default([...PORTFOLIO_METHODS]),
      {
        label: 'Methods',
        help: 'Historical, POT and GEV work on the portfolio’s own past losses. Normal and the copulas sum independent days; a copula joins each currency’s best fit to the others’.',
        flag: '--method <ids>',
        usage: 'the methods to run',
        names: METHOD_LABELS,
      },
    ),
    /** The method and horizon that the summary, the contributions and the loss distribution show. */
    focus: option(focusSchema.optional(), {
      label: 'In focus',
      write: ({ method, horizon, unit }) => `${METHOD_LABELS[method]}, ${numberText(horizon, { unit })}`,
    }),
    paths: option(settingsFields.paths.default(100_000), { usage: 'paths to simulate for each copula' }),
    seed: settingsFields.seed,
    daysPerMonth: option(settingsFields.daysPerMonth, {
      usage: 'daily draws in a month, for normal and the copulas',
    }),
    /** In the returns that the copulas' margins are fitted to. Losses always keep them. */
    keepZeros: option(settingsFields.keepZeros, {
      label: 'Keep zero returns in the margins',
      usage: 'fit the copulas’ margins with the returns that are exactly zero',
    }),
    blockSize: settingsFields.blockSize,
    threshold: settingsFields.threshold,
    backtestWindow: option(z.int().min(250).max(10_000).default(1000), {
      label: 'Backtest window',
      help: 'The number of earlier days that each one-day VaR of the backtest is calibrated on.',
      flag: '--backtest-window <days>',
      usage: 'days in each calibration of the backtest',
      unit: 'days',
    }),
    backtestCopulas: option(z.boolean().default(false), {
      label: 'Backtest the copulas too',
      flag: '--backtest-copulas',
    }),
    shocks: option(
      z.array(shockSchema).max(50, 'A portfolio holds 50 shocks at most.').default(DEFAULT_SHOCKS),
      {
        label: 'Shocks',
        flag: '--shock <moves>',
        usage: 'as USD=-0.1,GBP=-0.2, with * for all others; can be repeated',
        write: (shocks) => shocks.map(shockText).join('\n'),
      },
    ),
    episodes: option(
      z.array(episodeSchema).max(50, 'A portfolio holds 50 episodes at most.').default(DEFAULT_EPISODES),
      {
        label: 'Episodes',
        flag: '--episode <dates>',
        usage: 'replay, as 2008-09-12..2008-12-31; can be repeated',
        write: (episodes) => episodes.map(({ name, start, end }) => `${name}, ${start} to ${end}`).join('\n'),
      },
    ),
  })
  .refine(({ days, months }) => days.length + months.length > 0, {
    path: ['months'],
    error: 'Choose at least one horizon.',
  });
export type PortfolioOptions = z.infer<typeof portfolioOptions>;
