import type { Losses, TailSummary } from '../../tails/result';
import type { Breaches } from '../../plans/draws.task';
import type { Grade } from '../../factors/rating-scale';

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

/** The present value of one output's draws. Its target is the value of the planned cash flows. */
export interface Valuation extends Omit<PeriodResult, 'planned' | 'tornado'> {
  output: string;
  /** The part of the mean that comes from the perpetuity. */
  perpetuityMean: number;
  /** The share of draws with a value under zero. */
  negative: number;
  /** With the last period's mean in place of its draw, so that no single bad year recurs for ever. */
  steadyFan: number[];
}

/** A chance of insolvency, with its 95% interval, and the best grade that allows each: null if none does. */
export interface Placing {
  chance: number;
  low: number;
  high: number;
  grade: Grade | null;
  best: Grade | null;
  worst: Grade | null;
}

export interface InsolvencyRating {
  /** The same chance in every period that would give the plan's. */
  average: Placing;
  /** Of a first insolvency, among the draws that had none before. Null once all have had one. */
  byPeriod: (Placing | null)[];
  wholePlan: Placing;
}

export interface PlanResult {
  outputs: OutputResult[];
  /** In the plan's order. */
  conditions: Breaches[];
  /** Any condition of the kind. Null if the plan has none. */
  covenant: Breaches | null;
  insolvency: Breaches | null;
  tornadoDraws: number;
  /** With an insolvency condition. Older runs lack it. */
  rating?: InsolvencyRating;
  /** With a discount rate. */
  valuation?: Valuation;
}
