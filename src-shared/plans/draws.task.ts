import type { Task } from '../compute';
import { InputError } from '../errors';
import { randomStream } from '../math/random';
import { normalQuantile } from '../math/special';
import { compileSoundPlan, type PlanModel } from './compile';
import { spread } from './formula/evaluate';
import { nameKey } from './formula/names';
import { PLAN_LIMITS, TOO_LARGE } from './limits';
import type { Condition, Plan } from './plan';
import { describeCell } from './problems';
import { project, type PeriodValues } from './project';
import { outerQuantiles } from './quantiles';

/** Counts of draws, by period. */
export interface Breaches {
  within: number[];
  /** In that period or an earlier one. */
  byEnd: number[];
}

export interface Draws {
  /** By output, then period. */
  outputs: Float64Array[][];
  /** Each condition in the plan's order, then any covenant, then any insolvency condition. */
  breaches: Breaches[];
}

interface Chunk {
  plan: Plan;
  seed: number;
  chunk: number;
  draws: number;
}

function refuse(plan: Plan, cell: string, message: string): never {
  throw new InputError(`${describeCell(plan, cell)}: ${message}`, `plan.${cell}`);
}

/** A draw that has no value cannot be left out without biasing the rest, so it stops the run. */
function simulated(model: PlanModel, risksIn: (period: number) => Float64Array[]): Generator<PeriodValues> {
  const onFault = (cell: string, fault: string): never =>
    refuse(model.plan, cell, `${fault} in some draws. Guard the formula with IF, MIN or MAX.`);
  return project(model, { risksIn, onFault });
}

function outputsOf({ plan, outputs }: PlanModel, { rows }: PeriodValues, draws: number): Float64Array[] {
  return outputs.map(({ row }, at) =>
    rows[row].every((value) => Math.abs(value) <= PLAN_LIMITS.amount)
      ? spread(rows[row], draws)
      : refuse(plan, `outputs.${at}.line`, TOO_LARGE),
  );
}

/** A stream belongs to a risk's name, so adding a risk or a line leaves the others' draws as they were. */
function riskColumns(
  { plan, risks, mixing }: PlanModel,
  period: number,
  { seed, chunk, draws }: Chunk,
): Float64Array[] {
  const independent = plan.risks.map(({ name }) => {
    const random = randomStream(seed, `plan risk ${nameKey(name)} ${period}`, chunk);
    return new Float64Array(draws).map(() => random.normal());
  });
  return independent.map((own, risk) => {
    const scores = mixing ? new Float64Array(draws) : own;
    mixing?.[risk].forEach((weight, other) => {
      if (weight === 0) return;
      for (let draw = 0; draw < draws; draw++) scores[draw] += weight * independent[other][draw];
    });
    return scores.map(risks[risk][period]!.at);
  });
}

function countOf(flags: Uint8Array): number {
  return flags.reduce((count, flag) => count + flag, 0);
}

export const drawsTask: Task<Chunk, Draws> = {
  name: 'plan-draws',
  run(chunk: Chunk): Draws {
    const { plan, draws } = chunk;
    const model = compileSoundPlan(plan);
    const indices = [...plan.conditions.keys()];
    const ofKind = (kind: Condition['kind']): number[] =>
      indices.filter((at) => plan.conditions[at].kind === kind);
    const groups = [...indices.map((at) => [at]), ofKind('covenant'), ofKind('insolvency')];
    const ever = groups.map(() => new Uint8Array(draws));
    const result: Draws = {
      outputs: plan.outputs.map(() => []),
      breaches: groups.map(() => ({ within: [], byEnd: [] })),
    };

    for (const values of simulated(model, (period) => riskColumns(model, period, chunk))) {
      outputsOf(model, values, draws).forEach((column, at) => result.outputs[at].push(column));
      groups.forEach((members, group) => {
        const now = new Uint8Array(draws);
        for (const member of members)
          spread(values.conditions[member], draws).forEach((holds, draw) => (now[draw] |= holds));
        now.forEach((holds, draw) => (ever[group][draw] |= holds));
        result.breaches[group].within.push(countOf(now));
        result.breaches[group].byEnd.push(countOf(ever[group]));
      });
    }
    return result;
  },
};

/**
 * Each output's quantiles at 1 - c and c, by period, when one risk varies and the others stay as planned.
 * Its scores are evenly spread and shuffled (a Latin hypercube), which takes out most of the noise.
 */
export const swingsTask: Task<
  { plan: Plan; risk: number; seed: number; draws: number; confidence: number },
  [number, number][][]
> = {
  name: 'plan-swings',
  run({ plan, risk, seed, draws, confidence }): [number, number][][] {
    const model = compileSoundPlan(plan);
    const scores = new Float64Array(draws).map((_, draw) => normalQuantile((draw + 0.5) / draws));
    const random = randomStream(seed, `plan tornado ${nameKey(plan.risks[risk].name)}`);
    const risksIn = (period: number): Float64Array[] =>
      model.risks.map((periods, at) =>
        at === risk
          ? random.shuffle(scores).map(periods[period]!.at)
          : Float64Array.of(periods[period]!.planned),
      );
    const swings = plan.outputs.map((): [number, number][] => []);
    for (const values of simulated(model, risksIn)) {
      outputsOf(model, values, draws).forEach((column, at) =>
        swings[at].push(outerQuantiles(column, confidence)),
      );
    }
    return swings;
  },
};
