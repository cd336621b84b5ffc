import { scopeOf } from './checks';
import type { Check, Grid } from './grid';
import { covers, type Rule } from './rules';

/** What most likely mends a check: a rule to add or to look at again, or a visit to the data. */
export type Remedy = { label: string } & ({ add: Partial<Rule> } | { edit: number } | { data: true });

/** A peg holds until it breaks, so its proxy allows for a break. It is only the figure that the form starts with. */
const USUAL_BREAK = 0.1;

export function remedyFor({ code, currency, values }: Check, grid: Grid): Remedy | null {
  const rules = grid.policy?.rules;
  if (!rules) return null;
  const cells = grid.cells.filter((cell) => cell.currency === currency);
  if (code === 'review-due') return { label: 'Review the rule', edit: (values as { rule: number }).rule - 1 };
  if (code === 'stale-data' || code === 'suspect-quotes') return { label: 'Look at the data', data: true };
  if (!currency || cells.length === 0) return null;
  const peg = grid.checks.find((check) => check.code === 'peg' && check.currency === currency);
  const isProxied = cells.every((cell) => rules.some((rule) => rule.kind === 'proxy' && covers(rule, cell)));
  if (peg && !isProxied && ['peg', 'missing', 'implausible', 'short-history'].includes(code)) {
    const like = (peg.values as { anchor?: string }).anchor ?? grid.base;
    const reason = `Pegged to ${like}; the add-on allows for a break.`;
    return {
      label: `Add a proxy on ${like}`,
      add: { kind: 'proxy', currencies: [currency], like, addOn: USUAL_BREAK, reason },
    };
  }
  if (code === 'missing')
    return {
      label: 'Add a proxy',
      add: {
        kind: 'proxy',
        ...scopeOf(
          cells.filter(({ factor }) => factor === null),
          grid,
        ),
      },
    };
  if (code === 'implausible')
    return {
      label: 'Set it by a rule',
      add: {
        kind: 'fixed',
        ...scopeOf(
          cells.filter((cell) => cell.implausible),
          grid,
        ),
      },
    };
  const { rule } = values as { rule?: number };
  return code === 'inverted' && rule !== undefined ? { label: 'Edit the rule', edit: rule } : null;
}
