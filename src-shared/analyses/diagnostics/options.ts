import { z } from 'zod';
import { currencyField, isoDateField } from '../../fields';
import { horizonField, stressOptions } from '../../factors/options';
import { option } from '../../option';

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
  currency: option(currencyField, { label: 'Currency' }),
  /** Of the tail fits and the checks. The comparisons cover all `horizons`. */
  horizon: option(horizonField.default(1), {
    label: 'Horizon',
    flag: '--horizon <months>',
    usage: 'of the fit, tails and assumptions',
    absent: 'the first of --horizons',
    unit: 'months',
  }),
  panels: option(
    z
      .array(z.enum(PANELS, `A panel must be one of ${PANELS.join(', ')}.`))
      .min(1, 'Choose at least one panel.')
      .default([...PANELS]),
    { label: 'Panels', flag: '--panel <names>', usage: 'the panels to compute' },
  ),
  lags: option(z.int().min(1).max(250).default(10), {
    label: 'Lags',
    flag: '--lags <n>',
    usage: 'of the Ljung-Box tests',
    help: 'How many of the first autocorrelations the Ljung-Box test takes together.',
  }),
  volatilityWindow: option(z.int().min(10).max(1000).default(60), {
    label: 'Volatility window',
    flag: '--volatility-window <n>',
    usage: 'daily returns in each rolling volatility',
    help: 'How many daily returns each point of the rolling volatility is measured on. A month has about 21.',
    unit: 'returns',
  }),
  splitDate: option(isoDateField.optional(), {
    label: 'Split date',
    flag: '--split <date>',
    usage: 'the last date that is fitted',
    help: 'The laws are fitted to the returns up to this date, and tested on those after it. Left empty, the last 250 returns are tested.',
    absent: 'before the last 250 returns',
  }),
  ownPanel: option(z.literal(true).optional(), { label: 'The last dataset is the panel of peers' }),
  /** The second window. With neither end, it is all of a second dataset, or else the later half of the first window. */
  compareFrom: option(isoDateField.optional(), {
    label: 'Compare from',
    flag: '--compare-from <date>',
    usage: 'the first date of the second sample',
  }),
  compareTo: option(isoDateField.optional(), {
    label: 'Compare to',
    flag: '--compare-to <date>',
    usage: 'the last date of the second sample',
  }),
});
export type DiagnosticsOptions = z.infer<typeof diagnosticsOptions>;
