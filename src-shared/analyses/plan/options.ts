import { z } from 'zod';
import { confidenceField, seedField } from '../../fields';
import { rankedFamiliesField } from '../../tails/ranked-families';
import { drawsField } from '../../plans/limits';
import { planField } from '../../plans/plan';

export const planOptions = z.object({
  plan: planField,
  draws: drawsField,
  confidence: confidenceField.default(0.999),
  seed: seedField,
  rankedFamilies: rankedFamiliesField,
});

export type PlanOptions = z.output<typeof planOptions>;
