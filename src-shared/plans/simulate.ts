import { counted, formatValue } from '../document/format';
import { InputError } from '../errors';
import type { Workshop } from '../compute';
import { drawsTask, type Draws } from './draws.task';
import { inLanes, lanesFor } from './lanes';
import { PLAN_LIMITS } from './limits';
import type { Plan } from './plan';
import { checkPlan, type PlanCheck } from './project';

/** Part of the definition of the random streams: changing it changes every result. */
const CHUNK = 10_000;

export type Simulation = Draws & Omit<PlanCheck, 'problems'>;

/** Refuses a plan with a problem, then draws it. Progress goes from 0 to `share`. */
export async function simulatePlan(
  { plan, draws, seed }: { plan: Plan; draws: number; seed: number },
  context: Workshop,
  share: number,
): Promise<Simulation> {
  const { model, planned, problems } = checkPlan(plan);
  problems.throwFirst();
  if (plan.outputs.length === 0)
    throw new InputError('Choose at least one line as an output.', 'plan.outputs');
  const most = Math.floor(PLAN_LIMITS.keptValues / (plan.outputs.length * plan.periods.length));
  if (draws > most) {
    throw new InputError(
      `With ${counted(plan.outputs.length, 'output')} and ${counted(plan.periods.length, 'period')}, ` +
        `${formatValue(most, 'integer')} draws is the limit. Use fewer draws or fewer outputs.`,
      'draws',
    );
  }

  const outputs = plan.outputs.map(() => plan.periods.map(() => new Float64Array(draws)));
  const chunks = Array.from({ length: Math.ceil(draws / CHUNK) }, (_, chunk) => chunk);
  const counts = await inLanes(chunks, lanesFor(draws, context.workers), async (chunk, done) => {
    context.progress(share * done(), 'Simulating the plan');
    const part = await context.compute(drawsTask, {
      plan,
      seed,
      chunk,
      draws: Math.min(CHUNK, draws - chunk * CHUNK),
    });
    part.outputs.forEach((periods, at) =>
      periods.forEach((column, period) => outputs[at][period].set(column, chunk * CHUNK)),
    );
    return part.breaches;
  });
  const total = (group: number, key: 'within' | 'byEnd'): number[] =>
    plan.periods.map((_, period) => counts.reduce((sum, part) => sum + part[group][key][period], 0));
  const breaches = counts[0].map((_, group) => ({
    within: total(group, 'within'),
    byEnd: total(group, 'byEnd'),
  }));
  return { model, planned, outputs, breaches };
}
