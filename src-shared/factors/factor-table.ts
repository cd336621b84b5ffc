import type { Side } from '../rates/series';
import type { StressFactor, StressResult } from './result';

export interface Place {
  currency: string;
  horizon: number;
}

/** A factor that is set by judgement, at its run's own side and confidence. */
export interface Override extends Place {
  factor: number;
  reason: string;
}

/** A run's adopted factors, and the judgement laid over them. Read it through this file alone. */
export type FactorTable = StressResult & { overrides?: readonly Override[] };

/** The factor that counts, and why: the adopted method's, unless `override` gives the reason for another. */
export interface Factor extends StressFactor {
  model: number | null;
  override?: string;
}

export function atPlace({ currency, horizon }: Place): (other: Place) => boolean {
  return (other) => other.currency === currency && other.horizon === horizon;
}

/** By currency and horizon. Empty at a confidence that is neither the run's nor a rating's. */
export function factorsOf(table: FactorTable, confidence = table.confidence): Factor[] {
  const isOwn = confidence === table.confidence;
  const cells = isOwn ? table.adopted : table.ratings.filter((cell) => cell.confidence === confidence);
  return cells.map((cell) => {
    const override = isOwn && table.overrides?.find(atPlace(cell));
    return {
      ...cell,
      model: cell.factor,
      ...(override && { factor: override.factor, override: override.reason, implausible: undefined }),
    };
  });
}

/** Undefined where the table has no such cell. What the question leaves out is the table's own. */
export function factorAt(
  table: FactorTable,
  {
    base = table.base,
    side = table.side,
    confidence,
    ...place
  }: Place & { base?: string; side?: Side; confidence?: number },
): Factor | undefined {
  return base === table.base && side === table.side
    ? factorsOf(table, confidence).find(atPlace(place))
    : undefined;
}

/** Whether any method has a number for the currency. */
export function hasFactor({ factors }: StressResult, currency: string): boolean {
  return factors.some((cell) => cell.currency === currency && cell.factor !== null);
}
