import { InputError } from '../errors';
import type { Plan, RiskParameter } from './plan';
import { PARAMETER_LABELS } from './risk-laws';

/** A cell's place in words: "Sales, Year 2" for `lines.0.cells.1`. */
export function describeCell(plan: Plan, cell: string): string {
  const [group, index, field, ...rest] = cell.split('.');
  const at = Number(index);
  if (group === 'correlations') return `Correlation ${at + 1}`;
  const name =
    group === 'outputs'
      ? `Output ${plan.outputs[at].line}`
      : plan[group as 'risks' | 'lines' | 'conditions'][at].name.trim() || 'A row with no name';
  const parts = [name];
  if (field === 'opening') parts.push('opening value');
  if (field === 'parameters') parts.push(PARAMETER_LABELS[rest[0] as RiskParameter].toLowerCase());
  if (rest.length > 0) parts.push(plan.periods[Number(rest.at(-1))]);
  return parts.join(', ');
}

/** What is wrong in a plan, by the cell's path in it, such as `lines.3.cells.0`. */
export class Problems {
  readonly byCell = new Map<string, string>();

  constructor(private readonly plan: Plan) {}

  add(cell: string, message: string): void {
    if (!this.byCell.has(cell)) this.byCell.set(cell, message);
  }

  /** Null if the work throws an `InputError`, which is noted against the cell. */
  guard<Value>(cell: string, work: () => Value): Value | null {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.add(cell, error.message);
      return null;
    }
  }

  throwFirst(): void {
    for (const [cell, message] of this.byCell) {
      throw new InputError(`${describeCell(this.plan, cell)}: ${message}`, `plan.${cell}`);
    }
  }
}
