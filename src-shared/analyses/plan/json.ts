import type { Warning } from '../../document/warnings/warning';
import type { KeyFigures, TailEstimate } from '../../tails/result';
import type { PlanOptions } from './options';
import { FAN_LEVELS, type InsolvencyRating, type PlanResult, type Swing, type Valuation } from './result';
import type { Breaches } from '../../plans/draws.task';

interface Place {
  name: string;
  /** From 1. */
  period: number;
  periodName: string;
}

interface Chances {
  /** Of at least one breach. */
  probability: number;
  byPeriod: number[];
  cumulative: number[];
}

export interface PlanJson {
  draws: number;
  confidence: number;
  outputs: (Place &
    KeyFigures & {
      quantile: number;
      planned: number;
      target: number;
      missesTarget: number;
      tail: KeyFigures | null;
      estimates: TailEstimate[];
      tornado: Swing[];
    })[];
  covenant: Chances | null;
  insolvency: Chances | null;
  rating: InsolvencyRating | null;
  valuation:
    | (Pick<Valuation, 'output' | 'perpetuityMean' | 'negative'> &
        KeyFigures & {
          planned: number;
          quantiles: { level: number; value: number; withMeanPerpetuity: number }[];
          estimates: TailEstimate[];
          warnings: Warning[];
        })
    | null;
  conditions: (Chances & { name: string; kind: string })[];
  warnings: (Place & Warning)[];
}

function valuationJson(valuation: Valuation): PlanJson['valuation'] {
  const { output, tail, target, perpetuityMean, negative, fan, steadyFan } = valuation;
  return {
    output,
    ...tail.figures,
    planned: target,
    perpetuityMean,
    negative,
    quantiles: FAN_LEVELS.map((level, at) => ({ level, value: fan[at], withMeanPerpetuity: steadyFan[at] })),
    estimates: tail.estimates,
    warnings: tail.warnings,
  };
}

/** The result as the command prints it: a record for each output and period, and counts as probabilities. */
export function planJson(result: PlanResult, { plan, draws, confidence }: PlanOptions): PlanJson {
  const chances = ({ within, byEnd }: Breaches): Chances => ({
    probability: byEnd[byEnd.length - 1] / draws,
    byPeriod: within.map((count) => count / draws),
    cumulative: byEnd.map((count) => count / draws),
  });
  const cells = result.outputs.flatMap(({ name, periods }) =>
    periods.map((figures, at) => ({
      place: { name, period: at + 1, periodName: plan.periods[at] },
      ...figures,
    })),
  );
  return {
    draws,
    confidence,
    outputs: cells.map(({ place, tail, quantile, planned, target, missesTarget, tornado }) => ({
      ...place,
      ...tail.figures,
      quantile,
      planned,
      target,
      missesTarget,
      tail: tail.tailFigures,
      estimates: tail.estimates,
      tornado,
    })),
    covenant: result.covenant && chances(result.covenant),
    insolvency: result.insolvency && chances(result.insolvency),
    rating: result.rating ?? null,
    valuation: result.valuation ? valuationJson(result.valuation) : null,
    conditions: plan.conditions.map(({ name, kind }, at) => ({
      name,
      kind,
      ...chances(result.conditions[at]),
    })),
    warnings: cells.flatMap(({ place, tail }) => tail.warnings.map((warning) => ({ ...place, ...warning }))),
  };
}
