import { z } from 'zod';
import { wholeNumberField } from '../fields';

const amountField = z.number().min(0, 'An amount in a servicer report cannot be negative.');

const servicerMonthSchema = z.strictObject({
  month: z.string().regex(/^\d{4}-(0[1-9]|1[0-2])$/, 'Write a month as year-month, such as 2024-03.'),
  sales: amountField,
  /** The balance at the month's end. */
  receivables: amountField,
  defaults: amountField,
  dilutions: amountField,
});

/** The averaging windows, with the words that the form and the report use for them. */
export const WINDOW_FIELDS = {
  lookBack: {
    label: 'Look-back',
    unit: 'months',
    help: 'The recent months over which peaks, averages and volatilities are taken.',
  },
  lossAverage: {
    label: 'Loss average',
    unit: 'months',
    help: 'The loss ratio is the highest average of this many default ratios.',
  },
  defaultLag: {
    label: 'Default lag',
    unit: 'months',
    help: 'Defaults are divided by the sales of this many months before.',
  },
  lossHorizon: {
    label: 'Loss horizon',
    unit: 'months',
    help: 'The months of sales in the loss horizon ratio.',
  },
  dilutionLag: {
    label: 'Dilution lag',
    unit: 'months',
    help: 'Dilutions are divided by the sales of this many months before.',
  },
  dilutionHorizon: {
    label: 'Dilution horizon',
    unit: 'months',
    help: 'The months of sales in the dilution horizon ratio.',
  },
  dsoAverage: {
    label: 'DSO average',
    unit: 'months',
    help: 'The months of sales that the latest receivables are compared with.',
  },
  deviations: {
    label: 'Volatility multiple',
    unit: 'standard deviations',
    help: 'A volatility is this many standard deviations of the monthly ratio.',
  },
} as const;

export type WindowName = keyof typeof WINDOW_FIELDS;
export const WINDOW_NAMES = Object.keys(WINDOW_FIELDS) as WindowName[];

function monthsField(name: WindowName, least: number, usual: number): z.ZodDefault<z.ZodNumber> {
  return wholeNumberField(WINDOW_FIELDS[name].label, least, 60).default(usual);
}

const deviationsRange = 'The volatility multiple must lie between 0 and 10.';

export const windowsSchema = z.strictObject({
  lookBack: monthsField('lookBack', 2, 12),
  lossAverage: monthsField('lossAverage', 1, 3),
  defaultLag: monthsField('defaultLag', 0, 4),
  lossHorizon: monthsField('lossHorizon', 1, 4),
  dilutionLag: monthsField('dilutionLag', 0, 1),
  dilutionHorizon: monthsField('dilutionHorizon', 1, 2),
  dsoAverage: monthsField('dsoAverage', 1, 3),
  deviations: z.number(deviationsRange).min(0, deviationsRange).max(10, deviationsRange).default(2),
});

export const servicerReportSchema = z.strictObject({
  /** The name of the file that it was read from. */
  source: z.string().max(500),
  months: z.array(servicerMonthSchema).max(1200, 'A servicer report holds 1,200 months at most.'),
  windows: windowsSchema.prefault({}),
});

export type ServicerMonth = z.infer<typeof servicerMonthSchema>;
export type ServicerReport = z.infer<typeof servicerReportSchema>;
