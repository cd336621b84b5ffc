import { longDate } from '../dates';
import { NO_VALUE } from '../document/format';
import type { Policy } from './policy';
import { ruleText, type Rule } from './rules';

/** One saved version of a workspace's policy. */
export interface StoredPolicy {
  version: number;
  policy: Policy;
  reason: string;
  user: string;
  savedAt: string;
}

export type Difference = [what: string, before: string, after: string];

/** Rules have no names, so an edited rule shows as one withdrawn and one added. */
export function ruleDifferences(before: Policy, after: Policy): Difference[] {
  const text = (rule: Rule): string =>
    `${ruleText(rule, after.base)}. Reason: ${rule.reason}${rule.reviewBy ? ` (review by ${longDate(rule.reviewBy)})` : ''}`;
  const [earlier, later] = [before, after].map(({ rules }) => rules.map(text));
  return [
    ...earlier
      .filter((rule) => !later.includes(rule))
      .map((rule): Difference => ['Rule withdrawn', rule, NO_VALUE]),
    ...later
      .filter((rule) => !earlier.includes(rule))
      .map((rule): Difference => ['Rule added', NO_VALUE, rule]),
  ];
}
