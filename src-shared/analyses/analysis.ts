import type { z } from 'zod';
import { computeHere, type Workshop } from '../compute';
import type { Section } from '../document/blocks';
import { parseInput } from '../fields';
import type { RateData } from '../rates/series';

export interface RunContext<Result = unknown> extends Workshop {
  /** The rate data that the run was given: none, one, or two for a comparison of sources. */
  data: readonly RateData[];
  /** Parts of an earlier result, which save work where their inputs are the same. No result may depend on it. */
  earlier?: unknown;
  /** Shows what is known so far. It must be a result that `present` can draw. */
  partial(result: Result): void;
}

/**
 * A pure function of data and options, seed included. Options hold everything else that it reads
 * (a transaction, a sample, a plan), so that a stored run can be recomputed from itself alone.
 * Each is exported from a file named `*.analysis.ts`, which is how it is found.
 */
export interface Analysis<Options = unknown, Result = unknown> {
  kind: string;
  /** What the user calls it, such as "Stress factors". */
  label: string;
  options: z.ZodType<Options>;
  /** Returns plain JSON data: no typed array, NaN or infinity. */
  run(options: Options, context: RunContext<Result>): Promise<Result>;
  /** Cheap: it lays out what `run` found, for the screen, the PDF, the workbook and the terminal alike. */
  present(result: Result, options: Options): Section[];
  /** One line that tells this run from others in a list. */
  describe(result: Result, options: Options): string;
}

/** Validates the options and runs the whole analysis on the calling thread. */
export function runHere<Options, Result>(
  analysis: Analysis<Options, Result>,
  options: unknown,
  data: readonly RateData[] = [],
): Promise<Result> {
  const ignore = (): void => undefined;
  const context = { data, compute: computeHere, workers: 1, progress: ignore, partial: ignore };
  return analysis.run(parseInput(analysis.options, options), context);
}
