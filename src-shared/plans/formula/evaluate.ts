import { difference, product, sum, type Operation } from './operations';
import type { Formula, Reference } from './parse';

export interface Scope {
  /** From 1. */
  period(): number;
  /** A column: one value for each draw, or a single one that holds in all. The evaluator never writes to it. */
  read(reference: Reference): Float64Array;
}

function valueAt(column: Float64Array, draw: number): number {
  return column[column.length === 1 ? 0 : draw];
}

/** With a value for each draw. */
export function spread(column: Float64Array, draws: number): Float64Array {
  return column.length === draws ? column : new Float64Array(draws).fill(column[0]);
}

function applyToColumns({ apply }: Operation, first: Float64Array, second: Float64Array): Float64Array {
  const result = new Float64Array(Math.max(first.length, second.length));
  for (let draw = 0; draw < result.length; draw++) {
    const a = valueAt(first, draw);
    const b = valueAt(second, draw);
    let value = NaN;
    // Called by name, the commonest operations are inlined, and no number is boxed.
    if (apply === difference) value = difference(a, b);
    else if (apply === sum) value = sum(a, b);
    else if (apply === product) value = product(a, b);
    else if (!Number.isNaN(a) && !Number.isNaN(b)) value = apply(a, b);
    // An infinity would vanish again in 1 / (1 / 0).
    result[draw] = Number.isFinite(value) ? value : NaN;
  }
  return result;
}

/** The formula's column: NaN where it has none. A fault in the branch that IF does not take is no fault. */
export function evaluate(formula: Formula, scope: Scope): Float64Array {
  switch (formula.kind) {
    case 'number':
      return Float64Array.of(formula.value);
    case 'period':
      return Float64Array.of(scope.period());
    case 'row':
      return scope.read(formula);
    case 'if': {
      const [test, yes, no] = formula.args.map((argument) => evaluate(argument, scope));
      const result = new Float64Array(Math.max(test.length, yes.length, no.length));
      for (let draw = 0; draw < result.length; draw++) {
        const holds = valueAt(test, draw);
        result[draw] = Number.isNaN(holds) ? NaN : valueAt(holds === 0 ? no : yes, draw);
      }
      return result;
    }
    case 'operation': {
      const { operation, args } = formula;
      const columns = args.map((argument) => evaluate(argument, scope));
      if (operation.arity[1] === 1) return applyToColumns(operation, columns[0], columns[0]);
      return columns.reduce((result, column) => applyToColumns(operation, result, column));
    }
  }
}

/** Why the formula has no value in one draw, or null if that comes from a row that it reads. */
export function faultOf(formula: Formula, scope: Scope, draw: number): string | null {
  if (!('args' in formula)) return null;
  const values = formula.args.map((argument) => valueAt(evaluate(argument, scope), draw));
  if (formula.kind === 'if') {
    const culprit = Number.isNaN(values[0]) ? 0 : values[0] === 0 ? 2 : 1;
    return faultOf(formula.args[culprit], scope, draw);
  }
  const culprit = values.findIndex(Number.isNaN);
  if (culprit >= 0) return faultOf(formula.args[culprit], scope, draw);
  return formula.operation.fault?.(values[0], values[1]) ?? 'A number too large to hold';
}
