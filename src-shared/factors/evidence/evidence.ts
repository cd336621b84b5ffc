import { z } from 'zod';
import { confidenceField } from '../../fields';

const count = z.number().int().min(0);

/** What a study keeps of a backtest, so that its summary can cite it and still depend on its options alone. */
export const evidenceField = z.strictObject({
  /** Follows "In" at the start of a sentence: "backtest run 12 (USD and GBP against EUR, …)". */
  source: z.string().trim().min(1).max(1000),
  confidence: confidenceField,
  records: z
    .array(
      z.strictObject({
        /** Several stand for the most prudent of them. */
        methods: z.array(z.string()).min(1),
        windows: count.min(1),
        breaches: count,
        episodes: count,
      }),
    )
    .max(100),
});
export type Evidence = z.infer<typeof evidenceField>;
export type MethodRecord = Evidence['records'][number];
