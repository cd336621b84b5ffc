import type { RunContext } from '../analysis';
import { swingsTask } from '../../plans/draws.task';
import { inLanes, lanesFor } from '../../plans/lanes';
import type { PlanOptions } from './options';
import { periodTask } from './period.task';
import type { Condition, Plan } from '../../plans/plan';
import type { PlanResult, Swing } from './result';
import type { Breaches } from '../../plans/draws.task';
import { simulatePlan } from '../../plans/simulate';
import { insolvencyRating } from './chances';
import { valuationTerms, valueFirm } from './valuation';

const [LEAST_TORNADO_DRAWS, MOST_TORNADO_DRAWS] = [2000, 20_000];
/** Draws × cells, over all risks. A large plan's tornado has fewer draws. */
const TORNADO_WORK = 500_000_000;

function tornadoDrawsFor({ risks, lines, periods }: Plan): number {
  const affordable = Math.floor(
    TORNADO_WORK / (risks.length * (risks.length + lines.length) * periods.length),
  );
  return Math.max(LEAST_TORNADO_DRAWS, Math.min(MOST_TORNADO_DRAWS, affordable));
}

export async function runPlan(options: PlanOptions, context: RunContext<PlanResult>): Promise<PlanResult> {
  const { plan, draws, confidence, seed } = options;
  const terms = valuationTerms(options);
  const simulation = await simulatePlan(options, context, 0.15);
  const { model, planned, outputs, breaches } = simulation;

  const lanes = lanesFor(draws, context.workers);
  const tornadoDraws = tornadoDrawsFor(plan);
  const swings = await inLanes([...plan.risks.keys()], lanes, (risk, done) => {
    context.progress(0.15 + 0.1 * done(), 'Ranking the risks');
    return context.compute(swingsTask, { plan, risk, seed, draws: tornadoDraws, confidence });
  });
  const tornadoOf = (output: number, period: number): Swing[] =>
    plan.risks
      .map(({ name }, risk) => ({
        risk: name,
        low: swings[risk][output][period][0],
        high: swings[risk][output][period][1],
      }))
      .sort((a, b) => b.high - b.low - (a.high - a.low));

  const cells = plan.outputs.flatMap((_, output) => plan.periods.map((__, period) => ({ output, period })));

  const results = await inLanes(cells, lanes, async ({ output, period }, done) => {
    const { line, losses } = plan.outputs[output];
    context.progress(0.25 + 0.75 * done(), `The tail of ${line}, ${plan.periods[period]}`);
    const { row, targets } = model.outputs[output];
    const value = planned[period].rows[row] + 0;
    const input = {
      values: outputs[output][period],
      losses,
      target: targets[period] ?? value,
      confidence,
      seed,
      rankedFamilies: options.rankedFamilies,
    };
    return {
      planned: value,
      ...(await context.compute(periodTask, input)),
      tornado: tornadoOf(output, period),
    };
  });

  const anyOf = (kind: Condition['kind'], place: number): Breaches | null =>
    plan.conditions.some((condition) => condition.kind === kind)
      ? breaches[plan.conditions.length + place]
      : null;
  const insolvency = anyOf('insolvency', 1);
  return {
    outputs: plan.outputs.map(({ line, losses }, at) => ({
      name: line,
      losses,
      periods: results.filter((_, cell) => cells[cell].output === at),
    })),
    conditions: breaches.slice(0, plan.conditions.length),
    covenant: anyOf('covenant', 0),
    insolvency,
    tornadoDraws,
    ...(insolvency && { rating: insolvencyRating(insolvency, draws, options.ratingScale) }),
    ...(terms && { valuation: await valueFirm(simulation, terms, options, context.compute) }),
  };
}
