import { computeFactors } from '../../factors/compute-factors';
import type { StressOptions } from '../../factors/options';
import type { StressResult } from '../../factors/result';
import type { RunContext } from '../analysis';

export function runStress(options: StressOptions, context: RunContext<StressResult>): Promise<StressResult> {
  return computeFactors(options, context.data, context);
}
