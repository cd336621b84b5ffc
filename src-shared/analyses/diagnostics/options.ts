import { z } from 'zod';
import { currencyField, isoDateField, wholeNumberField } from '../../fields';
import { horizonField, stressOptions } from '../../factors/options';

export const PANELS = ['fit', 'tails', 'assumptions', 'comparisons'] as const;
export type Panel = (typeof PANELS)[number];

export const PANEL_LABELS: Record<Panel, string> = {
  fit: 'Fit',
  tails: 'Tails',
  assumptions: 'Assumptions',
  comparisons: 'Comparisons',
};

/** The ranges over which the tail fits are repeated. */
export const BLOCK_SIZES = { least: 5, most: 100 };
export const THRESHOLDS = { least: 0.5, most: 0.99 };

/** A study's own options, narrowed to one currency, so that each check is of the factor that the study gives. */
export const diagnosticsOptions = stressOptions.omit({ currencies: true, evidence: true }).extend({
  currency: currencyField,
  /** Of the tail fits and the checks. The comparisons cover all `horizons`. */
  horizon: horizonField.default(1),
  panels: z
    .array(z.enum(PANELS, `A panel must be one of ${PANELS.join(', ')}.`))
    .min(1, 'Choose at least one panel.')
    .default([...PANELS]),
  /** Of the Ljung-Box tests. */
  lags: wholeNumberField('The number of lags', 1, 250).default(10),
  /** In daily returns. */
  volatilityWindow: wholeNumberField('The volatility window', 10, 1000).default(60),
  /** The last date of the part that is fitted. When absent, the last 250 returns are kept for the test. */
  splitDate: isoDateField.optional(),
  /** The second window. With neither end, it is all of a second dataset, or else the later half of the first window. */
  compareFrom: isoDateField.optional(),
  compareTo: isoDateField.optional(),
});
export type DiagnosticsOptions = z.infer<typeof diagnosticsOptions>;
