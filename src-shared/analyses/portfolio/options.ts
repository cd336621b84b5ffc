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
import { PORTFOLIO_METHODS } from './methods';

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
    name: nameField.default('Unnamed portfolio'),
    /** Made-up positions, marked as such wherever they are shown. */
    example: z.boolean().optional(),
    positions: z
      .array(positionSchema, 'Add at least one position.')
      .min(1, 'Add at least one position.')
      .max(MOST_POSITIONS, 'A portfolio holds 1,000 positions at most.'),
    base: scopeFields.base,
    from: scopeFields.from,
    to: scopeFields.to,
    confidence: confidenceField.default(0.99),
    days: ascending(wholeNumberField('A horizon, in days,', 1, 1000)).default(DEFAULT_DAYS),
    months: ascending(horizonField).default(DEFAULT_HORIZONS),
    methods: z
      .array(methodField)
      .min(1, 'Choose at least one method.')
      .overwrite((methods) => [...new Set(methods)])
      .default([...PORTFOLIO_METHODS]),
    /** The method and horizon that the summary, the contributions and the loss distribution show. */
    focus: focusSchema.optional(),
    paths: settingsFields.paths.unwrap().default(100_000),
    seed: settingsFields.seed,
    daysPerMonth: settingsFields.daysPerMonth,
    /** In the returns that the copulas' margins are fitted to. Losses always keep them. */
    keepZeros: settingsFields.keepZeros,
    blockSize: settingsFields.blockSize,
    threshold: settingsFields.threshold,
    backtestWindow: wholeNumberField('The backtest window', 250, 10_000).default(1000),
    backtestCopulas: z.boolean().default(false),
    shocks: z.array(shockSchema).max(50, 'A portfolio holds 50 shocks at most.').default(DEFAULT_SHOCKS),
    episodes: z
      .array(episodeSchema)
      .max(50, 'A portfolio holds 50 episodes at most.')
      .default(DEFAULT_EPISODES),
  })
  .refine(({ days, months }) => days.length + months.length > 0, {
    path: ['months'],
    error: 'Choose at least one horizon.',
  });
export type PortfolioOptions = z.infer<typeof portfolioOptions>;
