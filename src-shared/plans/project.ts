import { compilePlan, type PlanModel } from './compile';
import { evaluate, faultOf, type Scope } from './formula/evaluate';
import { nameKey } from './formula/names';
import type { Formula } from './formula/parse';
import type { Plan } from './plan';
import { Problems } from './problems';

/** One column for each row (risks, then lines) and each condition. A value that no draw changes is held once. */
export interface PeriodValues {
  rows: Float64Array[];
  conditions: Float64Array[];
}

export interface Projection {
  risksIn(period: number): Float64Array[];
  onFault(cell: string, fault: string): void;
}

/** Computes the lines and conditions period by period, holding no more than two periods at once. */
export function* project(model: PlanModel, { risksIn, onFault }: Projection): Generator<PeriodValues> {
  const filled = (value: number | null): Float64Array => Float64Array.of(value ?? NaN);
  const missing = filled(null);
  let before = [...model.risks.map(() => missing), ...model.openings.map(filled)];

  for (const [period, order] of model.orders.entries()) {
    const rows = [...risksIn(period), ...model.lines.map(() => missing)];
    const scope: Scope = {
      period: () => period + 1,
      read: ({ name, previous }) => (previous ? before : rows)[Number(model.rowNumbers.get(nameKey(name)))],
    };
    const compute = (formula: Formula | null, cell: string): Float64Array => {
      if (!formula) return missing;
      const values = evaluate(formula, scope);
      const fault = values.includes(NaN) ? faultOf(formula, scope, values.findIndex(Number.isNaN)) : null;
      if (fault) onFault(`${cell}.cells.${period}`, fault);
      return values;
    };
    for (const line of order) {
      rows[model.risks.length + line] = compute(model.lines[line][period], `lines.${line}`);
    }
    yield { rows, conditions: model.conditions.map((row, at) => compute(row[period], `conditions.${at}`)) };
    before = rows;
  }
}

/** The plan with every risk at its most likely value and no event, by period and then row. NaN marks a fault. */
function plannedValues(model: PlanModel, problems: Problems): { rows: number[]; conditions: number[] }[] {
  const periods = project(model, {
    risksIn: (period) => model.risks.map((risk) => Float64Array.of(risk[period]?.planned ?? NaN)),
    onFault: (cell, fault) => problems.add(cell, `${fault}.`),
  });
  return Array.from(periods, ({ rows, conditions }) => ({
    rows: rows.map(([value]) => value),
    conditions: conditions.map(([value]) => value),
  }));
}

export interface PlanCheck {
  model: PlanModel;
  planned: ReturnType<typeof plannedValues>;
  problems: Problems;
}

/** Everything that can be known without simulating. Cheap enough for every edit. */
export function checkPlan(plan: Plan): PlanCheck {
  const problems = new Problems(plan);
  const model = compilePlan(plan, problems);
  return { model, planned: plannedValues(model, problems), problems };
}
