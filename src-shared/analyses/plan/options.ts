import { z } from 'zod';
import { confidenceField, seedField, wholeNumberField } from '../../fields';
import { rankedFamiliesField } from '../tail/ranked-families';
import { PLAN_LIMITS } from './limits';
import { planSchema } from './plan';

export const drawsField = wholeNumberField('The number of draws', 100, PLAN_LIMITS.draws).default(20_000);

export const planOptions = z.object({
  plan: planSchema,
  draws: drawsField,
  confidence: confidenceField.default(0.999),
  seed: seedField,
  rankedFamilies: rankedFamiliesField,
});

export type PlanOptions = z.output<typeof planOptions>;
