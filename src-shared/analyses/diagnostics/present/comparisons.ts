import { familyLabel, familyOf } from '../../../distributions/families';
import {
  column,
  columnsOf,
  table,
  type Cell,
  type NoteBlock,
  type Section,
  type TableBlock,
} from '../../../document/blocks';
import { chart, type ChartBlock } from '../../../document/chart';
import { counted, factorText, formatValue } from '../../../document/format';
import { isSerious, type CurrencyWarning } from '../../../document/warnings/warning';
import { pairName } from '../../../rates/series';
import { concerns, factorCell } from '../../../factors/cells';
import type { StressFactor } from '../../../factors/result';
import { confidenceText, methodLabel } from '../../../factors/wording';
import type { DiagnosticsOptions } from '../options';
import type { ComparisonsPanel, DiagnosticsResult, Variant } from '../result';
import { FACTOR_AXIS, ONE_DECIMAL_PERCENT, section, unavailableNote } from './parts';

/** Twice this many columns fit across a page. */
const METHODS_PER_TABLE = 5;

/** One method's factors in one variant, by horizon. */
interface Line {
  name: string;
  factors: StressFactor[];
  warnings: CurrencyWarning[];
}

function lineOf(name: string, { factors, warnings }: Variant, method: string): Line {
  return { name, warnings, factors: factors.filter((factor) => factor.method === method) };
}

function methodsIn({ factors }: Variant): string[] {
  return [...new Set(factors.map(({ method }) => method))];
}

function chartOf(title: string, lines: Line[], scope: string): ChartBlock {
  return chart('compared', {
    title,
    caption: `${scope} Whiskers, where a method has them, are 95% intervals for simulation noise.`,
    x: { label: 'Horizon (months)', format: 'integer' },
    y: FACTOR_AXIS,
    series: lines.map(({ name, factors }) => ({
      name,
      draw: 'line-points',
      points: factors.map(({ horizon, factor, low, high, status }) => ({
        x: horizon,
        y: factor,
        low,
        high,
        rejected: status === 'rejected',
      })),
    })),
  });
}

/** A row for each horizon and a column for each line. Clustering is left to the assumption checks: it would mark every cell. */
function tableOf(
  id: string,
  title: string,
  groups: { group?: string; lines: Line[] }[],
  horizons: readonly number[],
): TableBlock {
  const lines = groups.flatMap(({ group, lines: own }, at) =>
    own.map((line) => ({ ...line, group, key: `${line.factors[0]?.method}:${at}` })),
  );
  const cellOf = ({ factors, warnings }: Line, at: number): Cell =>
    factorCell(
      factors[at],
      warnings.filter((warning) => isSerious(warning) && concerns(warning, factors[at])),
    );
  return table(id, {
    title,
    columns: [
      column('months', 'Months', 'integer'),
      ...lines.map(({ key, name, group }) => column(key, name, 'factor', group)),
    ],
    rows: horizons.map((horizon, at) => [horizon, ...lines.map((line) => cellOf(line, at))]),
  });
}

/** Where the lines lie furthest apart, and which is the harshest there. */
function gapNotes(lines: Line[], horizons: readonly number[], lead: string): NoteBlock[] {
  const gaps = horizons.flatMap((horizon, at) => {
    const cells = lines.flatMap(({ name, factors }) =>
      factors[at].factor === null ? [] : { name, factor: factors[at].factor },
    );
    cells.sort((a, b) => a.factor - b.factor);
    return cells.length < 2 ? [] : { horizon, harsh: cells[0], mild: cells[cells.length - 1] };
  });
  if (gaps.length === 0) return [];
  const width = ({ harsh, mild }: (typeof gaps)[number]): number => mild.factor - harsh.factor;
  const widest = gaps.reduce((a, b) => (width(b) > width(a) ? b : a));
  const { horizon, harsh, mild } = widest;
  const text =
    width(widest) === 0
      ? `${lead} are the same at every horizon.`
      : `${lead} differ most at ${counted(horizon, 'month')}, by ${factorText(width(widest))}: ` +
        `${harsh.name} gives ${factorText(harsh.factor)} and ${mild.name} gives ${factorText(mild.factor)}.`;
  return [{ type: 'note', tone: 'verdict', text }];
}

function lawText({ law }: Variant): string | null {
  if (!law) return null;
  const parameters = familyOf(law.family).parameters.map(
    (name) => `${name} ${formatValue(law.params[name])}`,
  );
  return `${familyLabel(law.family)}: ${parameters.join(', ')}`;
}

function samplesTable(variants: Variant[], currency: string): TableBlock {
  return table('samples', {
    title: `${currency}: the two samples`,
    columns: [
      column('sample', 'Sample'),
      ...columnsOf({ firstQuote: 'First quote', lastQuote: 'Last quote' }, 'date'),
      column('returns', 'Returns', 'integer'),
      column('volatility', 'Volatility (a year)', ONE_DECIMAL_PERCENT),
      column('lawDailyReturns', 'Law of the daily returns'),
    ],
    rows: variants.map((variant): Cell[] => [
      variant.label,
      variant.first,
      variant.last,
      variant.returns,
      variant.volatility,
      lawText(variant),
    ]),
  });
}

function methodLines(panel: ComparisonsPanel, variant: Variant): Line[] {
  return methodsIn(variant).map((id) => lineOf(methodLabel(panel, id), variant, id));
}

function monteCarloSections(
  panel: ComparisonsPanel,
  result: DiagnosticsResult,
  horizons: readonly number[],
): Section[] {
  const { currency, side } = result;
  const lines = methodLines(panel, panel.monteCarlo);
  const simulated = lines.filter(({ factors }) => factors[0].method !== 'exact');
  const chart = chartOf(
    `${currency}: the three Monte Carlo variants`,
    simulated,
    `${pairName(result)}, ${side}, at ${confidenceText(result)}.`,
  );
  const table = tableOf(
    'variants',
    `${currency}: factors of the Monte Carlo variants, and Exact`,
    [{ lines }],
    horizons,
  );
  return [
    section(
      'comparisons',
      'monte-carlo',
      'Monte Carlo variants',
      chart,
      ...gapNotes(simulated, horizons, 'The variants'),
    ),
    section('comparisons', 'monte-carlo-table', 'Monte Carlo variants: table', table),
  ];
}

/** Draws and judges the leading method, and lists them all. */
function pairSections(
  panel: ComparisonsPanel,
  name: 'sides' | 'samples',
  variants: Variant[],
  result: DiagnosticsResult,
  horizons: readonly number[],
): Section[] {
  const { currency, side } = result;
  const drawn = variants.map((variant) => lineOf(variant.label, variant, panel.leading));
  const scope = `${pairName(result)}${name === 'samples' ? `, ${side},` : ''} at ${confidenceText(result)}.`;
  const chart = chartOf(
    `${currency}: ${methodLabel(panel, panel.leading)} factors for both ${name}`,
    drawn,
    scope,
  );
  const tables = Array.from(
    { length: Math.ceil(methodsIn(variants[0]).length / METHODS_PER_TABLE) },
    (_, page) => {
      const groups = variants.map((variant) => ({
        group: variant.label,
        lines: methodLines(panel, variant).slice(page * METHODS_PER_TABLE, (page + 1) * METHODS_PER_TABLE),
      }));
      return tableOf(
        `methods:${page}`,
        `${currency}: every method’s factors for both ${name}${page > 0 ? ', continued' : ''}`,
        groups,
        horizons,
      );
    },
  );
  return [
    section('comparisons', name, `Both ${name}`, chart, ...gapNotes(drawn, horizons, `The two ${name}`)),
    section('comparisons', `${name}-table`, `Both ${name}: table`, ...tables),
  ];
}

export function comparisonsSections(
  panel: ComparisonsPanel,
  result: DiagnosticsResult,
  { horizons }: DiagnosticsOptions,
): Section[] {
  const { samples } = panel;
  const described = samples.ok
    ? samplesTable(samples.value, result.currency)
    : unavailableNote(samples.reason);
  return [
    section('comparisons', 'sample-facts', 'The two samples', described),
    ...(samples.ok ? pairSections(panel, 'samples', samples.value, result, horizons) : []),
    ...monteCarloSections(panel, result, horizons),
    ...pairSections(panel, 'sides', panel.sides, result, horizons),
  ];
}
