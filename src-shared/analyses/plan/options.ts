import { z } from 'zod';
import { confidenceField, seedField } from '../../fields';
import { rankedFamiliesField } from '../../tails/ranked-families';
import { drawsField } from '../../plans/limits';
import { planField } from '../../plans/plan';
import { requestFields } from '../../factors/options';
import { option } from '../../option';

export const planOptions = z.object({
  plan: planField,
  draws: drawsField,
  confidence: confidenceField.default(0.999),
  seed: seedField,
  rankedFamilies: rankedFamiliesField,
  ratingScale: requestFields.ratingScale,
  discountRate: option(z.number().min(0.001).max(1).optional(), {
    label: 'Discount rate',
    help: 'For one period. Each cash flow falls at the end of its period, and that of the last period recurs for ever.',
    flag: '--discount-rate <rate>',
    usage: 'value the firm at this rate a period, such as 0.08',
    absent: 'no valuation',
    unit: '%',
  }),
  growth: option(z.number().min(-0.5).max(0.5).optional(), {
    label: 'Perpetual growth',
    flag: '--growth <rate>',
    usage: 'of the last period’s cash flow, each period after it',
    absent: '0',
    unit: '%',
  }),
  valued: option(z.string().max(200).optional(), {
    label: 'Cash flow valued',
    flag: '--valued <output>',
    usage: 'the output that is discounted',
    absent: 'the first',
  }),
});

export type PlanOptions = z.output<typeof planOptions>;
