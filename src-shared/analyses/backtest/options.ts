import { z } from 'zod';
import { isoDateField } from '../../fields';
import { calibrationFields, methodsField, requestFields } from '../../factors/options';
import { option } from '../../option';

export const walkForwardField = z
  .strictObject({
    years: option(z.int().min(1).max(50), {
      label: 'Test period',
      unit: 'years',
      flag: '--walk-forward <years>',
      usage: 'in place of --split: recalibrate at the end of every so many years',
    }),
    firstYear: option(z.int().min(1800).max(2200), {
      label: 'First year',
      flag: '--first-year <year>',
      usage: 'the year of the first calibration',
      plain: true,
    }),
    lastYear: option(z.int().min(1800).max(2200).optional(), {
      label: 'Last year',
      flag: '--last-year <year>',
      usage: 'no calibration after this year',
      absent: 'as the data allows',
      plain: true,
    }),
  })
  .refine(({ firstYear, lastYear = firstYear }) => lastYear >= firstYear, {
    path: ['lastYear'],
    error: 'The last year of calibration is before the first.',
  });
export type WalkForward = z.infer<typeof walkForwardField>;

// Intervals around a factor play no part in whether it is breached.
const calibrationSchema = z.object(calibrationFields);
export type CalibrationSettings = z.infer<typeof calibrationSchema>;

/** Those of a study's or a backtest's options that tune a calibration. They are not checked, being still edited. */
export function calibrationSettings(options: CalibrationSettings): CalibrationSettings {
  const names = Object.keys(calibrationSchema.shape) as (keyof CalibrationSettings)[];
  return Object.fromEntries(names.map((name) => [name, options[name]])) as CalibrationSettings;
}

export const backtestOptions = z
  .strictObject({
    ...requestFields,
    mostPrudentOf: option(
      methodsField
        .refine((methods) => methods.length > 1, 'The most prudent of several needs at least two methods.')
        .optional(),
      {
        label: 'Most prudent of',
        flag: '--most-prudent-of <ids>',
        usage: 'also test the lowest of these methods’ factors',
        names: 'of the stress methods',
      },
    ),
    ...calibrationFields,
    split: option(isoDateField.optional(), {
      label: 'Split date',
      flag: '--split <date>',
      usage: 'calibrate once, on quotes up to this date',
      conflicts: ['walkForward', 'firstYear', 'lastYear'],
    }),
    walkForward: option(walkForwardField.optional(), { label: 'Walk-forward' }),
  })
  .refine(({ split, walkForward }) => (split === undefined) !== (walkForward === undefined), {
    path: ['split'],
    error: 'A backtest needs either a split date or a walk-forward schedule, and not both.',
  });
export type BacktestOptions = z.infer<typeof backtestOptions>;
