import type { Compute } from '../../compute';
import { InputError } from '../../errors';
import { mean, quantileOfSorted } from '../../math/statistics';
import { nameKey } from '../../plans/formula/names';
import type { Simulation } from '../../plans/simulate';
import type { PlanOptions } from './options';
import { periodTask } from './period.task';
import { FAN_LEVELS, type Valuation } from './result';

export interface ValuationTerms {
  /** Its place among the plan's outputs. */
  output: number;
  /** What one unit of each period's cash flow is worth today. The last is a perpetuity's. */
  weights: number[];
}

/** Null with no discount rate. */
export function valuationTerms({
  plan,
  discountRate: rate,
  growth,
  valued,
}: PlanOptions): ValuationTerms | null {
  if (rate === undefined) {
    if (growth === undefined && valued === undefined) return null;
    throw new InputError('A valuation needs a discount rate.', 'discountRate');
  }
  const margin = rate - (growth ?? 0);
  if (margin < 1e-6)
    throw new InputError('Growth must be below the discount rate, or the perpetuity has no value.', 'growth');
  const output =
    valued === undefined ? 0 : plan.outputs.findIndex(({ line }) => nameKey(line) === nameKey(valued));
  if (output < 0) throw new InputError(`The plan has no output named "${valued}".`, 'valued');
  const last = plan.periods.length - 1;
  const weights = plan.periods.map((_, at) => (1 + rate) ** -at / (at === last ? margin : 1 + rate));
  return { output, weights };
}

export async function valueFirm(
  { model, planned, outputs }: Simulation,
  { output, weights }: ValuationTerms,
  { plan, confidence, seed, rankedFamilies }: PlanOptions,
  compute: Compute,
): Promise<Valuation> {
  const flows = outputs[output];
  const last = weights.length - 1;
  const values = flows[0].map((_, draw) =>
    weights.reduce((sum, weight, at) => sum + weight * flows[at][draw], 0),
  );
  const perpetuityMean = weights[last] * mean(flows[last]);
  const steady = values
    .map((value, draw) => value - weights[last] * flows[last][draw] + perpetuityMean)
    .sort();
  const target = weights.reduce(
    (sum, weight, at) => sum + weight * planned[at].rows[model.outputs[output].row],
    0,
  );
  const { line, losses } = plan.outputs[output];
  return {
    output: line,
    perpetuityMean,
    negative: values.reduce((count, value) => count + Number(value < 0), 0) / values.length,
    steadyFan: FAN_LEVELS.map((level) => quantileOfSorted(steady, level) + 0),
    ...(await compute(periodTask, { values, losses, target, confidence, seed, rankedFamilies })),
  };
}
