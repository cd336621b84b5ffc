import { changeVerdict } from '../../analyses/book/present/change';
import { bookVerdict } from '../../analyses/book/present/list';
import { currenciesAt } from '../../analyses/monitor/present/sections';
import { longDate } from '../../dates';
import { type Block, type NoteBlock, type TableBlock } from '../../document/blocks';
import { counted, factorText, formatValue, listed } from '../../document/format';
import { monthsText } from '../../factors/wording';
import { GRID_CAUSES, moveOf, type GridCause } from '../../grid/change';
import { BIG_MOVE } from '../../grid/checks';
import { placeText } from '../../grid/grid';
import { methodsOf } from '../../grid/policy';
import { largestMoves } from '../../grid/present/change';
import { gridName, type GridRecord } from '../../grid/record';
import type { PaperFacts } from './paper-facts';
import { signaturesTable } from '../../signing/present';
import { decisionOf } from '../../grid/approval';
import { actText } from '../../grid/present/approval';

const MOST_NAMED = 8;

export function someOf(codes: readonly string[]): string {
  return codes.length > MOST_NAMED ? counted(codes.length, 'currency', 'currencies') : listed(codes);
}

function named(record: GridRecord): string {
  return record.name ?? (record.id === null ? 'this grid' : `grid ${record.id}`);
}

function askText({ record, previous }: PaperFacts): string {
  const { grid, status, effective, cutOff } = record;
  const what =
    `the FX stress factors against ${grid.base} for ${counted(grid.currencies.length, 'currency', 'currencies')}, on both sides, ` +
    `at ${listed(grid.ratings)}, over ${monthsText(grid.horizons)}${cutOff ? `, on rates to ${longDate(cutOff)}` : ''}`;
  const since = previous?.record.effective;
  const replacing = previous
    ? ` It replaces ${named(previous.record)}${since ? `, effective from ${longDate(since)}` : ''}.`
    : '';
  if (effective)
    return `${gridName(record)} was approved with effect from ${longDate(effective)}${status === 'superseded' ? ', and has since been superseded' : ''}: ${what}.${replacing}`;
  if (status === 'rejected')
    return `${gridName(record)} was rejected, and no decision is sought on it: ${what}.`;
  return `The committee is asked to approve ${named(record)}: ${what}.${replacing}`;
}

function changeText({ previous, record }: PaperFacts): string {
  if (!previous)
    return record.id === null
      ? 'This grid is not in a workspace, so it is compared with no other.'
      : 'No grid has been approved before, so there is nothing to compare it with.';
  const moved = previous.change.changes.filter(({ causes }) => causes);
  const [largest] = largestMoves(moved);
  if (!largest) return 'No factor has moved.';
  const weight = (cause: GridCause): number =>
    moved.reduce((sum, { causes }) => sum + Math.abs(causes?.[cause] ?? 0), 0);
  const main = (['revisedData', 'newData', 'method', 'rules', 'unexplained'] as const).reduce((a, b) =>
    weight(b) > weight(a) ? b : a,
  );
  const big = largestMoves(moved)
    .filter((move) => Math.abs(moveOf(move)) >= BIG_MOVE - 1e-9)
    .map(({ currency }) => currency);
  const why =
    main === 'unexplained'
      ? ''
      : `, mostly from ${weight(main) > 0 ? GRID_CAUSES[main].toLowerCase() : 'rounding'}`;
  return (
    `${formatValue(moved.length, 'integer')} of ${counted(previous.change.compared, 'factor')} moved${why}. ` +
    `${big.length > 0 ? `Moves reach ${BIG_MOVE} in ${someOf(big)}.` : `None moved by ${BIG_MOVE} or more.`} ` +
    `The largest is ${placeText(largest)}, from ${factorText(largest.before)} to ${factorText(largest.after)}.`
  );
}

function judgementText({ record: { grid, waived }, methodName }: PaperFacts): string {
  const blocking = grid.checks.filter((check) => check.blocking);
  const open = blocking.filter(({ code }) => !waived.includes(code)).length;
  const ruled = grid.cells.filter(({ source }) => ['proxy', 'at-most', 'fixed'].includes(source)).length;
  const { policy } = grid;
  const sentences = [
    policy
      ? `The method is ${listed(methodsOf(policy).map(methodName))}.`
      : 'The factors were imported as a table.',
    policy &&
      (policy.rules.length > 0
        ? `${counted(policy.rules.length, 'rule sets', 'rules set')} ${formatValue(ruled, 'integer')} of the ${counted(grid.cells.length, 'factor')}.`
        : 'No factor is set by a rule.'),
    blocking.length > open &&
      `${counted(blocking.length - open, 'blocking check is', 'blocking checks are')} waived.`,
    open > 0 &&
      `${counted(open, 'blocking check is', 'blocking checks are')} neither mended nor waived, so the grid cannot yet be submitted.`,
    blocking.length === 0 && 'No check blocks the grid.',
  ];
  return sentences.filter(Boolean).join(' ');
}

function dealsText({ book }: PaperFacts): string {
  if (!book) return 'There are no deals on record to hold against it.';
  const { lead, text } = book.options.against ? changeVerdict(book) : bookVerdict(book);
  return `${lead} ${text}`;
}

function marketText({ monitoring, reds }: PaperFacts): string | null {
  if (!monitoring) return null;
  const { options, result } = monitoring;
  const [red, amber, green] = (['red', 'amber', 'green'] as const).map((light) =>
    currenciesAt(result.moves, light),
  );
  if (red.length + amber.length + green.length === 0)
    return 'No window has ended since the last grid took effect.';
  const open = reds.filter(({ response }) => !response).length;
  const sentences = [
    red.length > 0
      ? `Since ${longDate(result.since)}, ${someOf(red)} broke through the ${options.rating} factor.`
      : `No ${options.rating} factor was breached since ${longDate(result.since)}.`,
    amber.length > 0 &&
      `${someOf(amber)} used ${formatValue(options.amberAt, { percentDecimals: 0 })} of a stress or more.`,
    open > 0 && `${counted(open, 'breach has', 'breaches have')} no response on record.`,
  ];
  return sentences.filter(Boolean).join(' ');
}

/** Those that have been made, and a line to sign on for each that has not. */
function signatures({ acts }: GridRecord): TableBlock {
  const signed = signaturesTable(acts);
  const awaited = ['Submitted', 'Approved']
    .slice(acts.length)
    .map((act) => [{ value: act, beside: '\u00a0' }, '', '', '']);
  const decision = decisionOf(acts);
  return { ...signed, rows: [...signed.rows, ...awaited], ...(decision && { caption: actText(decision) }) };
}

/** The first page: what is asked, the findings that bear on it, and room for the team's words and the signatures. */
export function decisionBlocks(facts: PaperFacts, commentary: string): Block[] {
  const findings = {
    Change: changeText(facts),
    Judgement: judgementText(facts),
    Deals: dealsText(facts),
    Monitoring: marketText(facts),
  };
  const ask: NoteBlock = { type: 'note', id: 'ask', tone: 'verdict', text: askText(facts) };
  return [
    ask,
    {
      type: 'facts',
      id: 'findings',
      facts: Object.entries(findings).flatMap(([label, text]) => (text ? [{ label, text }] : [])),
    },
    {
      type: 'facts',
      id: 'view',
      facts: [{ label: 'Commentary', text: commentary || '\u00a0\n'.repeat(10) }],
    },
    signatures(facts.record),
  ];
}
