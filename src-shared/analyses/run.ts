import type { Section } from '../document/blocks';
import type { DataSource } from '../rates/series';

export interface RunSummary {
  /** Null for a run that is not stored. */
  id: number | null;
  kind: string;
  /** The analysis, in the user's words. */
  label: string;
  description: string;
  /** An ISO timestamp, in UTC. */
  createdAt: string;
  /** The product version that computed it. */
  version: string;
  sources: DataSource[];
}

/** A finished analysis. Its sections are kept as they were drawn, so it reads the same years later. */
export interface Run<Options = unknown, Result = unknown> extends RunSummary {
  options: Options;
  result: Result;
  sections: Section[];
}

export type StoredRun<Options = unknown, Result = unknown> = Run<Options, Result> & { id: number };
export type StoredRunSummary = RunSummary & { id: number };

export interface Progress {
  /** From 0 to 1. */
  done: number;
  label?: string;
  /** What a run has found so far. */
  partial?: { options: unknown; result: unknown; sections: Section[] };
}

export interface Difference {
  /** The figure's key, such as `factors[USD 3 gev].factor`. */
  path: string;
  stored: unknown;
  recomputed: unknown;
}

export interface CorrectedFigures {
  revision: number;
  name: string;
  differenceCount: number;
  /** The first of them. */
  differences: Difference[];
}

export interface Verification {
  id: number;
  /** True unless the verdict is `mismatch`. */
  matches: boolean;
  storedVersion: string;
  currentVersion: string;
  /** How many values were compared. */
  compared: number;
  differenceCount: number;
  /** The first of those that no correction explains. */
  differences: Difference[];
  message: string;
  verdict: 'reproduced' | 'corrected' | 'mismatch';
  storedRevision: number;
  currentRevision: number;
  /** A run of the first release had no hash until its workspace was migrated. */
  hashedAtMigration: boolean;
  corrections: CorrectedFigures[];
}
