import { analysisOfKind } from '#main/jobs/analyses';
import { taskNamed } from '#main/jobs/catalogue';
import type { RunOrder } from '#main/jobs/messages';
import type { Pool } from '#main/jobs/pool';
import { runHere } from '#shared/analyses/analysis';
import { computeHere } from '#shared/compute';
import { parseInput } from '#shared/fields';

/** Computes on this thread. */
export function poolHere(): Pool {
  const run = async ({ kind, options: raw, data }: RunOrder) => {
    const analysis = analysisOfKind(kind);
    const options = parseInput(analysis.options, raw);
    const result = await runHere(analysis, options, data);
    return {
      label: analysis.label,
      description: analysis.describe(result, options),
      options,
      result,
      sections: analysis.present(result, options),
    };
  };
  const compute = ({ name }: { name: string }, input: unknown) => computeHere(taskNamed(name), input);
  return { run, compute } as unknown as Pool;
}
