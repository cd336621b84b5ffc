import type { Analysis } from '#shared/analyses/analysis';
import { InputError } from '#shared/errors';

const analyses = Object.values(
  import.meta.glob<Record<string, Analysis>>('../../src-shared/analyses/*/*.analysis.ts', { eager: true }),
).flatMap((module) => Object.values(module));

export function analysisOfKind(kind: string): Analysis {
  const analysis = analyses.find((each) => each.kind === kind);
  if (!analysis) throw new InputError(`This version of Tailmark has no analysis "${kind}".`);
  return analysis;
}
