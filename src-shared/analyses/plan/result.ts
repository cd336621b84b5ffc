import type { Losses, TailSummary } from '../../tails/result';
import type { Breaches } from '../../plans/draws.task';

/** The probabilities at which the fan chart is drawn. */
export const FAN_LEVELS = [0.01, 0.05, 0.25, 0.5, 0.75, 0.95, 0.99] as const;

/** An output's quantiles at 1 - c and c when one risk varies and the others stay as planned. */
export interface Swing {
  risk: string;
  low: number;
  high: number;
}

export interface PeriodResult {
  /** With every risk at its most likely value and no event. */
  planned: number;
  target: number;
  /** The share of draws on the losing side of the target. */
  missesTarget: number;
  /** The lower one, at 1 - c, whichever side holds the losses. */
  quantile: number;
  fan: number[];
  tail: TailSummary;
  /** Widest first. */
  tornado: Swing[];
}

export interface OutputResult {
  name: string;
  losses: Losses;
  periods: PeriodResult[];
}

export interface PlanResult {
  outputs: OutputResult[];
  /** In the plan's order. */
  conditions: Breaches[];
  /** Any condition of the kind. Null if the plan has none. */
  covenant: Breaches | null;
  insolvency: Breaches | null;
  tornadoDraws: number;
}
