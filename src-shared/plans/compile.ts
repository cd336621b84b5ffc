import { InputError } from '../errors';
import { correlationFactor } from './correlation';
import { constantOf } from './formula/constant';
import { nameKey, referenceTo } from './formula/names';
import { isCondition, parseFormula, referencesIn, type Formula } from './formula/parse';
import { sourcePeriod, textIn, type Plan, type Risk } from './plan';
import { Problems } from './problems';
import { parametersOf, riskDraw, type RiskDraw } from './risk-laws';

/** A plan with its text understood. Lists run by row, then period; null stands for a cell with a problem. */
export interface PlanModel {
  plan: Plan;
  /** Risks are numbered first, then lines. */
  rowNumbers: Map<string, number>;
  risks: (RiskDraw | null)[][];
  /** Turns independent normal scores into correlated ones. Null if the risks are independent. */
  mixing: number[][] | null;
  openings: (number | null)[];
  lines: (Formula | null)[][];
  /** For each period, the lines in an order in which each follows those that it reads. */
  orders: number[][];
  conditions: (Formula | null)[][];
  outputs: { row: number; targets: (number | null)[] }[];
}

function numberRows(plan: Plan, problems: Problems): Map<string, number> {
  const numbers = new Map<string, number>();
  [...plan.risks, ...plan.lines].forEach(({ name }, row) => {
    const cell = row < plan.risks.length ? `risks.${row}.name` : `lines.${row - plan.risks.length}.name`;
    if (name.trim() === '') problems.add(cell, 'Give this row a name.');
    else if (/[[\]]/.test(name)) problems.add(cell, 'A name cannot hold square brackets.');
    else if (numbers.has(nameKey(name))) problems.add(cell, `Another row is named "${name}" already.`);
    else numbers.set(nameKey(name), row);
  });
  return numbers;
}

function compileRisk(risk: Risk, index: number, period: number, problems: Problems): RiskDraw | null {
  const cellOf = (parameter: string): string => `risks.${index}.parameters.${parameter}.${period}`;
  const names = parametersOf(risk);
  const values = names.map((name) =>
    problems.guard(cellOf(name), () => constantOf(textIn(risk.parameters[name] ?? [], period))),
  );
  if (values.includes(null)) return null;
  try {
    return riskDraw(risk, Object.fromEntries(names.map((name, at) => [name, Number(values[at])])));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    problems.add(cellOf(names.find((name) => name === error.field) ?? names[0]), error.message);
    return null;
  }
}

function checkReferences(formula: Formula, period: number, plan: Plan, numbers: Map<string, number>): void {
  for (const { name, previous } of referencesIn(formula)) {
    const row = numbers.get(nameKey(name));
    if (row === undefined) throw new InputError(`No risk or line is named "${name}".`);
    if (!previous || period > 0) continue;
    if (row < plan.risks.length)
      throw new InputError(`The risk "${name}" has no value before the first period.`);
    if (plan.lines[row - plan.risks.length].opening.trim() === '') {
      throw new InputError(`PREV(${referenceTo(name)}) needs an opening value on that line.`);
    }
  }
}

/** Depth-first search. The lines of a cycle are reported and struck out. */
function orderLines(model: Omit<PlanModel, 'orders'>, period: number, problems: Problems): number[] {
  const { plan, lines, rowNumbers } = model;
  const order = new Set<number>();
  const path: number[] = [];
  const visit = (line: number): void => {
    if (line < 0 || order.has(line)) return;
    if (path.includes(line)) {
      const cycle = path.slice(path.indexOf(line));
      const names = [...cycle, line].map((member) => plan.lines[member].name).join(' → ');
      for (const member of cycle) {
        if (lines[member][period] === null) continue;
        problems.add(`lines.${member}.cells.${period}`, `A cycle: ${names}. PREV reads the period before.`);
        lines[member][period] = null;
      }
      return;
    }
    const formula = lines[line][period];
    path.push(line);
    for (const { name, previous } of formula ? referencesIn(formula) : []) {
      if (!previous) visit(Number(rowNumbers.get(nameKey(name))) - plan.risks.length);
    }
    path.pop();
    order.add(line);
  };
  lines.forEach((_, line) => visit(line));
  return [...order];
}

function compileOutputs(plan: Plan, numbers: Map<string, number>, problems: Problems): PlanModel['outputs'] {
  return plan.outputs.map(({ line, targets }, index) => {
    const row = numbers.get(nameKey(line)) ?? -1;
    if (row < 0) problems.add(`outputs.${index}.line`, `No risk or line is named "${line}".`);
    if (plan.outputs.findIndex((other) => nameKey(other.line) === nameKey(line)) < index) {
      problems.add(`outputs.${index}.line`, `"${line}" is an output already.`);
    }
    const targetIn = (period: number): number | null =>
      sourcePeriod(targets, period) < 0
        ? null
        : problems.guard(`outputs.${index}.targets.${period}`, () => constantOf(textIn(targets, period)));
    return { row, targets: plan.periods.map((_, period) => targetIn(period)) };
  });
}

/** Goes on past every mistake, so that an editor can show them all and still compute the sound cells. */
export function compilePlan(plan: Plan, problems: Problems): PlanModel {
  const rowNumbers = numberRows(plan, problems);
  const periods = plan.periods.map((_, period) => period);
  const parsed = new Map<string, Formula>();

  const compileCells = (group: 'lines' | 'conditions'): (Formula | null)[][] =>
    plan[group].map(({ cells }, index) => {
      if (cells.slice(periods.length).some((text) => text.trim() !== '')) {
        problems.add(`${group}.${index}.name`, 'This row has more cells than the plan has periods.');
      }
      return periods.map((period) =>
        problems.guard(`${group}.${index}.cells.${period}`, () => {
          const text = textIn(cells, period);
          const formula = parsed.get(text) ?? parseFormula(text);
          parsed.set(text, formula);
          checkReferences(formula, period, plan, rowNumbers);
          if (group === 'lines' || isCondition(formula)) return formula;
          throw new InputError('Write what counts as a breach, such as Equity < 0, or FALSE for no test.');
        }),
      );
    });

  const model = {
    plan,
    rowNumbers,
    risks: plan.risks.map((risk, index) =>
      periods.map((period) => compileRisk(risk, index, period, problems)),
    ),
    mixing: correlationFactor(plan, problems),
    openings: plan.lines.map(({ opening }, index) =>
      opening.trim() === '' ? null : problems.guard(`lines.${index}.opening`, () => constantOf(opening)),
    ),
    lines: compileCells('lines'),
    conditions: compileCells('conditions'),
    outputs: compileOutputs(plan, rowNumbers, problems),
  };
  return { ...model, orders: periods.map((period) => orderLines(model, period, problems)) };
}

/** For a run: the first problem is thrown. */
export function compileSoundPlan(plan: Plan): PlanModel {
  const problems = new Problems(plan);
  const model = compilePlan(plan, problems);
  problems.throwFirst();
  return model;
}
