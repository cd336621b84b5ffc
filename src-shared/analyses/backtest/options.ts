import { z } from 'zod';
import { isoDateField, wholeNumberField } from '../../fields';
import { methodsField, requestFields, settingsFields } from '../../factors/options';

const walkForwardField = z
  .strictObject({
    /** Recalibrate at the end of every so many years, and test on as many. */
    years: wholeNumberField('The years between calibrations', 1, 50),
    firstYear: wholeNumberField('The first year', 1800, 2200),
    /** As late as the data allows when absent. */
    lastYear: wholeNumberField('The last year', 1800, 2200).optional(),
  })
  .refine(({ firstYear, lastYear = firstYear }) => lastYear >= firstYear, {
    path: ['lastYear'],
    error: 'The last year of calibration is before the first.',
  });
export type WalkForward = z.infer<typeof walkForwardField>;

// Intervals around a factor play no part in whether it is breached.
const calibrationSchema = z
  .object(settingsFields)
  .omit({ evtIntervals: true, parameterUncertainty: true, resamples: true });
export type CalibrationSettings = z.infer<typeof calibrationSchema>;

/** Those of a study's or a backtest's options that tune a calibration. They are not checked, being still edited. */
export function calibrationSettings(options: CalibrationSettings): CalibrationSettings {
  const names = Object.keys(calibrationSchema.shape) as (keyof CalibrationSettings)[];
  return Object.fromEntries(names.map((name) => [name, options[name]])) as CalibrationSettings;
}

export const backtestOptions = z
  .strictObject({
    ...requestFields,
    /** Also tests the lowest of these methods' factors, as a study can adopt it. */
    mostPrudentOf: methodsField
      .refine((methods) => methods.length > 1, 'The most prudent of several needs at least two methods.')
      .optional(),
    ...calibrationSchema.shape,
    /** The last date that the one calibration sees. Give this or `walkForward`. */
    split: isoDateField.optional(),
    walkForward: walkForwardField.optional(),
  })
  .refine(({ split, walkForward }) => (split === undefined) !== (walkForward === undefined), {
    path: ['split'],
    error: 'A backtest needs either a split date or a walk-forward schedule, and not both.',
  });
export type BacktestOptions = z.infer<typeof backtestOptions>;
