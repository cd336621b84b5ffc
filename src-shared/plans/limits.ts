import { z } from 'zod';
import { option } from '../option';

/** Checked before any work starts, so that a plan past them is refused at once. */
export const PLAN_LIMITS = {
  /** Of the whole plan, as JSON with no spaces. */
  characters: 500_000,
  formulaLength: 1000,
  formulaDepth: 32,
  /** Of a parameter or an output: far enough from overflow for its fourth moment. */
  amount: 1e60,
  periods: 40,
  risks: 100,
  lines: 300,
  outputs: 20,
  conditions: 30,
  correlations: 500,
  draws: 2_000_000,
  /** Draws × outputs × periods: every one is kept in memory, at 8 bytes. */
  keptValues: 40_000_000,
} as const;

export const TOO_LARGE = 'The value is beyond ±1e60.';

export const drawsField = option(z.int().min(100).max(PLAN_LIMITS.draws).default(20_000), {
  label: 'Draws',
  flag: '--draws <n>',
  usage: 'draws to simulate',
});
