import { formatTimestamp } from '../../dates';
import { columnsOf, table, type Block, type Cell } from '../../document/blocks';
import { changedOptionsTable, optionFacts, type Vocabulary } from '../../document/option-facts';
import { capitalised } from '../../document/format';
import { declarationOf, labelOf } from '../../option';
import { policyField, type Policy } from '../policy';
import { ruleDifferences, type StoredPolicy } from '../policy-history';
import { ruleText } from '../rules';

type MethodName = Vocabulary['methodName'];

export function policyBlocks({ rules, ...policy }: Policy, methodName: MethodName): Block[] {
  const ruled = rules.map((rule, at) => ({
    label: `Rule ${at + 1}`,
    text: `${ruleText(rule, policy.base)}. Reason: ${rule.reason}`,
  }));
  // What is left open is a choice too, such as which dataset is read.
  const settings = Object.entries(policyField.shape).flatMap(([key, field]) => {
    const value = (policy as Record<string, unknown>)[key];
    const absent = value === undefined || value === null ? declarationOf(field)?.absent : undefined;
    return absent
      ? [{ label: labelOf(key, field), text: capitalised(absent) }]
      : optionFacts({ [key]: value }, { schema: policyField, methodName });
  });
  return [{ type: 'facts', id: 'policy', facts: [...settings, ...ruled] }];
}

/** What differs between two policies: a row of what, before and after for each. */
export function policyDifferences(before: Policy, after: Policy, methodName: MethodName): Cell[][] {
  const [fields] = changedOptionsTable(
    { ...before, rules: [] },
    { ...after, rules: [] },
    { schema: policyField, methodName },
  );
  return [...(fields?.rows ?? []), ...ruleDifferences(before, after)];
}

/** `versions` are newest first. The first is set against the defaults. */
export function historyBlocks(versions: readonly StoredPolicy[], methodName: MethodName): Block[] {
  if (versions.length === 0)
    return [
      { type: 'note', id: 'no-versions', text: 'The policy has never been changed: the defaults apply.' },
    ];
  return versions.map(({ version, policy, savedAt, user, reason }, at) => {
    const rows = policyDifferences(
      versions[at + 1]?.policy ?? policyField.parse({ base: policy.base }),
      policy,
      methodName,
    );
    return table(`version:${version}`, {
      title: `Version ${version}, saved by ${user} on ${formatTimestamp(savedAt)}`,
      columns: columnsOf({ what: 'What', before: 'Before', after: 'After' }),
      rows: rows.length > 0 ? rows : [['No setting differs', null, null]],
      caption: `Reason: ${reason}`,
    });
  });
}
