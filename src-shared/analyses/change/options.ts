import { z } from 'zod';
import { currencyField, isoDateField } from '../../fields';
import type { Run } from '../run';
import { stressOptions, type StressOptions } from '../../factors/options';
import type { StressResult } from '../../factors/result';
import { windowOf } from '../../factors/wording';

export type StressRun = Run<StressOptions, StressResult>;

/** One percentage point of a currency's value. */
export const DEFAULT_MOVE = 0.01;

const moveRange = { error: 'Give a move between 0 and 1, such as 0.01.' };
export const moveField = z.number(moveRange).gt(0, moveRange).lt(1, moveRange);

const figure = z.number().nullable();

/** What is kept of each run, so that the comparison can be recomputed from itself. */
const sideField = z.strictObject({
  id: z.number().int().nullable(),
  version: z.string().max(40),
  options: stressOptions,
  /** Whether its data is followed by a panel of peers. */
  ownPanel: z.literal(true).optional(),
  /** The last quote of any currency. */
  last: isoDateField,
  families: z.record(currencyField, z.string().nullable()),
  adopted: z.array(
    z.object({
      currency: currencyField,
      horizon: z.number(),
      factor: figure,
      low: figure,
      high: figure,
      paths: z.number().optional(),
    }),
  ),
});
export type ComparedRun = z.infer<typeof sideField>;

export const changeOptions = z.strictObject({
  before: sideField,
  after: sideField,
  threshold: moveField.default(DEFAULT_MOVE),
});
export type ChangeOptions = z.infer<typeof changeOptions>;

function sideOf({ id, version, options, result, sources }: StressRun): ComparedRun {
  return {
    id,
    version,
    options,
    ...(sources.length > 1 && { ownPanel: true }),
    last: windowOf(result).last ?? '',
    families: Object.fromEntries(result.currencies.map(({ currency, family }) => [currency, family])),
    adopted: result.adopted.map(({ currency, horizon, factor, low, high, paths }) => ({
      currency,
      horizon,
      factor,
      low,
      high,
      paths,
    })),
  };
}

/** The analysis also reads the data of both runs, the earlier first. */
export function changeOptionsFor(before: StressRun, after: StressRun, threshold: number): ChangeOptions {
  return { before: sideOf(before), after: sideOf(after), threshold };
}
