import { z } from 'zod';

/** One request that the window can make: the check that main applies to it, and the type of the answer. */
export interface Endpoint<Schema extends z.ZodType = z.ZodType, Output = unknown> {
  input: Schema;
  /** Never set: it only carries the type. */
  output?: Output;
}

/** `answers<Run>()(z.object({ id }))`: two calls, so that the answer is named and the input inferred. */
export function answers<Output>(): <Schema extends z.ZodType>(input: Schema) => Endpoint<Schema, Output> {
  return (input) => ({ input });
}

export type OutputOf<E> = E extends Endpoint<z.ZodType, infer Output> ? Output : never;

export const noInput = z.undefined();
export const idField = z.number().int().positive();
export const byId = z.object({ id: idField });

export const sourceField = z.object({
  hash: z.string().regex(/^[0-9a-f]{64}$/),
  name: z.string().max(300),
  version: idField,
});
