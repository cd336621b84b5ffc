import { columnsOf, table, type Block, type TableBlock } from '../../document/blocks';
import { asSentence, listed } from '../../document/format';
import { optionFacts } from '../../document/option-facts';
import { WARNING_KINDS } from '../../document/warnings/kinds';
import type { Check, Grid } from '../../grid/grid';
import { methodsOf, policyField, type Policy } from '../../grid/policy';
import { rulesBlocks } from '../../grid/present/tables';
import type { PaperFacts } from './paper-facts';
import { submissionOf } from '../../grid/approval';
import { waiverBlocks } from '../../grid/present/approval';
import { teamEventBlocks } from '../../signing/present';
import { longDate } from '../../dates';

/** Under one check, this many currencies each get their own finding. */
const MOST_WITH_FINDINGS = 2;

function methodBlocks(policy: Policy, { models }: Grid, methodName: PaperFacts['methodName']): Block[] {
  const {
    historyFloor,
    rounding,
    ratingScale,
    ratings,
    methodReason,
    settings,
    choices,
    groups,
    panel,
    from,
  } = policy;
  const labels = listed(methodsOf(policy).map(methodName));
  const examples = ratingScale
    .filter(({ rating, example }) => example && ratings.includes(rating))
    .map(({ rating }) => rating);
  const pool = models.find(({ sides }) => sides.depreciation.pool)?.sides.depreciation.pool;
  const text = [
    `${methodsOf(policy).length > 1 ? `The most prudent of ${labels}` : labels}.`,
    methodReason && `Reason: ${asSentence(methodReason)}`,
    pool && `Peers are pooled to ${longDate(pool.last)}, from ${pool.panel}.`,
    historyFloor
      ? `At ${historyFloor} and above, no factor is milder than the worst move on record.`
      : 'There is no history floor.',
    rounding ? `Factors are rounded down to ${rounding}.` : 'Factors are not rounded.',
    examples.length > 0 && `The confidence of ${listed(examples)} is an example, not the methodology’s own.`,
  ];
  const usual: Record<string, unknown> = policyField.parse({}).settings;
  const departures = Object.fromEntries(
    Object.entries(settings).filter(([name, value]) => value !== usual[name]),
  );
  const own = optionFacts(
    { from, settings: departures, choices, groups, panel },
    { schema: policyField, methodName },
  );
  return [
    {
      type: 'facts',
      id: 'method',
      facts: [{ label: 'Method', text: text.filter(Boolean).join(' ') }, ...own],
    },
  ];
}

/** One row for each kind of check, gravest first. It states findings, and no advice. */
export function warningsTable(checks: readonly Check[], waived: readonly string[]): TableBlock[] {
  const rows = [...new Set(checks.map(({ code }) => code))].map((code) => {
    const own = checks.filter((check) => check.code === code);
    const { label, meaning } = WARNING_KINDS[code];
    const standing = !own[0].blocking ? 'Informs' : waived.includes(code) ? 'Waived' : 'Blocks';
    const currencies = [...new Set(own.flatMap(({ currency }) => currency ?? []))];
    return [
      { value: label, strong: true },
      { value: standing, ...(standing === 'Blocks' && { tone: 'warning' as const }) },
      currencies.join(', ') || null,
      meaning && own.length > MOST_WITH_FINDINGS ? meaning : own.map(({ finding }) => finding).join(' '),
    ];
  });
  const columns = columnsOf({
    check: 'Check',
    standing: 'Standing',
    currencies: 'Currencies',
    finding: 'Finding',
  });
  return rows.length > 0 ? [table('warnings', { title: 'Warnings, by weight', columns, rows })] : [];
}

export function judgementBlocks({
  record: { grid, waived, acts },
  teamEvents,
  previous,
  methodName,
}: PaperFacts): Block[] {
  const { policy } = grid;
  const waivers = submissionOf(acts)?.waivers ?? [];
  return [
    ...(policy
      ? [
          ...methodBlocks(policy, grid, methodName),
          ...rulesBlocks(policy, grid, previous?.record.grid.policy?.rules),
        ]
      : []),
    ...(waivers.length > 0 ? waiverBlocks(waivers) : []),
    ...warningsTable(grid.checks, waived),
    ...(teamEvents.length > 0 ? teamEventBlocks(teamEvents) : []),
  ];
}
