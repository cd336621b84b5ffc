import {
  column,
  columnsOf,
  table,
  type Block,
  type Cell,
  type Column,
  type Section,
  type TableBlock,
} from '../../../document/blocks';
import { formatValue, listed } from '../../../document/format';
import { WARNING_KINDS } from '../../../document/warnings/kinds';
import { gravestFirst } from '../../../document/warnings/warning';
import { FINDING_LABELS } from '../../../rates/findings';
import { pairName } from '../../../rates/series';
import { stressMethod } from '../../../factors/methods/registry';
import { settingsFor, type StressOptions } from '../../../factors/options';
import type { StressResult } from '../../../factors/result';
import { methodLabel } from '../../../factors/wording';
import { adjustmentBlocks } from '../../../rates/adjustment-blocks';

const DIRECT_CONVENTION =
  'GEV and POT follow the direct convention here: Q is the quantile of the fitted law itself at the confidence, ' +
  'with no allowance for the block size or the share above the threshold, and the factor is 1 - Q. ' +
  'It serves comparison with older figures.';

function tableOf(id: string, title: string, columns: Column[], rows: Cell[][]): TableBlock[] {
  return rows.length === 0 ? [] : [table(id, { title, columns, rows })];
}

export function warningsSection(result: StressResult): Section {
  const rows = gravestFirst(result.warnings).map(({ currency, code, methods, message }) => [
    currency,
    WARNING_KINDS[code].label,
    methods?.map((id) => methodLabel(result, id)).join(', ') ?? 'All',
    message,
  ]);
  const columns = columnsOf({
    currency: 'Currency',
    code: 'Warning',
    methods: 'Methods',
    message: 'What happened',
  });
  const tables = tableOf('warnings', 'Every warning, on every method', columns, rows);
  const blocks = orNote(tables, 'This run has no warning.');
  return { id: 'warnings', title: 'Warnings', optional: true, blocks };
}

export function methodsSection(result: StressResult, options: StressOptions): Section {
  const { daysPerMonth, paths, precision } = options;
  /** The value in use, or each value with its currencies. */
  const inUse = (name: 'blockSize' | 'threshold', format: 'integer' | 'confidence'): string => {
    const users = new Map<number, string[]>();
    for (const { currency } of result.currencies) {
      const value = settingsFor(options, currency)[name];
      users.set(value, [...(users.get(value) ?? []), currency]);
    }
    const [[usual] = [options[name]], ...others] = [...users].sort((a, b) => b[1].length - a[1].length);
    const exceptions = others.map(([value, codes]) => `${formatValue(value, format)} for ${listed(codes)}`);
    return formatValue(usual, format) + (others.length > 0 ? ` (${exceptions.join('; ')})` : '');
  };
  const ran = (...ids: string[]): boolean => result.methods.some(({ id }) => ids.includes(id));
  const size =
    precision === undefined
      ? `${formatValue(paths, 'integer')} paths`
      : `paths until each 95% interval is within ±${formatValue(precision, { decimals: 5 })} of its factor`;
  const definition = [
    `A stress factor is the exponential of the lower ${formatValue(1 - result.confidence, 'confidence')} quantile of the ` +
      `log change in a currency’s value${result.side === 'appreciation' ? ', with its sign turned,' : ''} over the horizon.`,
    result.methods.some(({ id }) => stressMethod(id).simulated) &&
      `A simulated month is ${daysPerMonth} daily draws, and each simulation draws ${size}.`,
    ran('gev', 'pot', 'historical') &&
      'An overlapping loss ends at each quote and spans 30 calendar days a month.',
    ran('gev') && `A block holds ${inUse('blockSize', 'integer')} of them.`,
    ran('gev', 'pot') && `The threshold is their ${inUse('threshold', 'confidence')} quantile.`,
    'A factor is marked as rejected when Kolmogorov-Smirnov, Anderson-Darling or Cramér-von Mises gives its ' +
      'fitted law a p-value under 0.05. Those p-values are for a fully specified law, so they flatter a fitted one.',
  ];
  const blocks: Block[] = [
    { type: 'note', text: definition.filter(Boolean).join(' ') },
    ...result.methods.map(({ id, label }): Block => ({
      type: 'note',
      lead: `${label}.`,
      text: stressMethod(id).note,
    })),
  ];
  if (options.evtConvention === 'direct' && ran('gev', 'pot')) {
    blocks.push({ type: 'note', tone: 'warning', text: DIRECT_CONVENTION });
  }
  return { id: 'methods', title: 'Method notes', newPage: true, blocks };
}

function orNote(tables: Block[], text: string): Block[] {
  return tables.length > 0 ? tables : [{ type: 'note', text }];
}

export function dataSection(
  { base, currencies, adjustments }: StressResult,
  { keepZeros }: StressOptions,
): Section {
  const quotes = tableOf(
    'quotes',
    'Quotes and daily returns in the window',
    [
      column('pair', 'Pair'),
      ...columnsOf({ first: 'First', last: 'Last' }, 'date'),
      column('spot', 'Last rate', 'general'),
      ...columnsOf({ quotes: 'Quotes', returns: 'Returns used' }, 'integer'),
      ...columnsOf(
        { zeros: keepZeros ? 'Zeros kept' : 'Zeros dropped', gaps: 'Dropped over gaps' },
        'integer',
      ),
    ],
    currencies.map(({ currency, first, last, spot, counts }) => [
      pairName({ base, currency }),
      first,
      last,
      spot,
      counts.quotes,
      counts.returns,
      counts.zeros,
      counts.gaps,
    ]),
  );
  const findings = tableOf(
    'findings',
    'Findings in the window',
    columnsOf({ currency: 'Currency', kind: 'Finding', message: 'What was found' }),
    currencies.flatMap((each) =>
      each.findings.map(({ kind, message }) => [each.currency, FINDING_LABELS[kind], message]),
    ),
  );
  return {
    id: 'data',
    title: 'Data',
    blocks: [
      ...quotes,
      ...orNote(findings, 'The checks found no gap, spike, break, stale quote or peg in the window.'),
      ...adjustmentBlocks(adjustments),
    ],
  };
}

/** Every factor as a row, for a validator's own filters and formulas. */
export function allFactorsSection(result: StressResult): Section {
  const blocks = tableOf(
    'factors',
    'Every factor',
    [
      column('currency', 'Currency'),
      column('horizon', 'Months', 'integer'),
      column('method', 'Method'),
      ...columnsOf({ factor: 'Factor', low: 'Low', high: 'High' }, 'factor'),
      column('paths', 'Paths', 'integer'),
      ...columnsOf({ status: 'Status', reason: 'Reason' }),
    ],
    result.factors.map((cell) => [
      cell.currency,
      cell.horizon,
      methodLabel(result, cell.method),
      cell.factor,
      cell.low,
      cell.high,
      cell.paths ?? null,
      cell.status,
      [cell.implausible && `Implausible. ${cell.implausible}`, cell.reason, cell.note]
        .filter(Boolean)
        .join(' ') || null,
    ]),
  );
  return { id: 'all-factors', title: 'Every factor', workbookOnly: true, blocks };
}

/** The fitted models of all currencies, since each currency's own section is optional. */
export function allModelsSection(sections: readonly Section[]): Section {
  const blocks = sections.flatMap(({ id, blocks: own }) =>
    own.flatMap((block) => (block.type === 'table' ? { ...block, id: `${id}:${block.id}` } : [])),
  );
  return { id: 'all-models', title: 'Fitted models', workbookOnly: true, blocks };
}
