import { familyOf } from '../../../distributions/families';
import type { Cell, NoteBlock, Section, TableBlock } from '../../../document/blocks';
import type { ChartBlock } from '../../../document/chart';
import { counted, formatValue } from '../../../document/format';
import { factorRow, horizonColumns, horizonPages } from '../../stress/cells';
import type { StressFactor, StressWarning } from '../../stress/result';
import { methodLabel } from '../../stress/wording';
import type { DiagnosticsOptions } from '../options';
import type { ComparisonsPanel, Variant } from '../result';
import { FACTOR_AXIS, factorText, familyLabel, ONE_DECIMAL_PERCENT, section, unavailableNote } from './parts';

/** One method's factors in one variant, by horizon. */
interface Line {
  name: string;
  factors: StressFactor[];
  warnings: StressWarning[];
}

function lineOf(name: string, { factors, warnings }: Variant, method: string): Line {
  return { name, warnings, factors: factors.filter((factor) => factor.method === method) };
}

function methodsIn({ factors }: Variant): string[] {
  return [...new Set(factors.map(({ method }) => method))];
}

function chartOf(title: string, lines: Line[]): ChartBlock {
  return {
    type: 'chart',
    title,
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
  };
}

function tablesOf(title: string, lines: Line[], horizons: readonly number[]): TableBlock[] {
  return horizonPages(horizons).map((page) => ({
    type: 'table',
    title,
    columns: horizonColumns('Method', page),
    rows: lines.map(({ name, factors, warnings }) =>
      factorRow(
        name,
        factors.filter(({ horizon }) => page.includes(horizon)),
        warnings,
      ),
    ),
  }));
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
  return {
    type: 'table',
    title: `${currency}: the two samples`,
    columns: [
      { label: 'Sample' },
      { label: 'First quote', format: 'date' },
      { label: 'Last quote', format: 'date' },
      { label: 'Returns', format: 'integer' },
      { label: 'Volatility (a year)', format: ONE_DECIMAL_PERCENT },
      { label: 'Law of the daily returns' },
    ],
    rows: variants.map((variant): Cell[] => [
      variant.label,
      variant.first,
      variant.last,
      variant.returns,
      variant.volatility,
      lawText(variant),
    ]),
  };
}

function monteCarloSections(
  panel: ComparisonsPanel,
  currency: string,
  horizons: readonly number[],
): Section[] {
  const lines = methodsIn(panel.monteCarlo).map((id) => lineOf(methodLabel(panel, id), panel.monteCarlo, id));
  const simulated = lines.filter(({ factors }) => factors[0].method !== 'exact');
  const chart = chartOf(`${currency}: the three Monte Carlo variants`, simulated);
  const tables = tablesOf(`${currency}: factors of the Monte Carlo variants, and Exact`, lines, horizons);
  return [
    section(
      'comparisons',
      'monte-carlo',
      'Monte Carlo variants',
      chart,
      ...gapNotes(simulated, horizons, 'The variants'),
    ),
    section('comparisons', 'monte-carlo-table', 'Monte Carlo variants: table', ...tables),
  ];
}

/** Draws and judges the leading method, and lists them all. */
function pairSections(
  panel: ComparisonsPanel,
  name: 'sides' | 'samples',
  variants: Variant[],
  { currency, horizons }: DiagnosticsOptions,
): Section[] {
  const method = methodLabel(panel, panel.leading);
  const drawn = variants.map((variant) => lineOf(variant.label, variant, panel.leading));
  const all = methodsIn(variants[0]).flatMap((id) =>
    variants.map((variant) => lineOf(`${methodLabel(panel, id)}: ${variant.label}`, variant, id)),
  );
  const chart = chartOf(`${currency}: ${method} factors for both ${name}`, drawn);
  const tables = tablesOf(`${currency}: every method’s factors for both ${name}`, all, horizons);
  return [
    section('comparisons', name, `Both ${name}`, chart, ...gapNotes(drawn, horizons, `The two ${name}`)),
    section('comparisons', `${name}-table`, `Both ${name}: table`, ...tables),
  ];
}

export function comparisonsSections(panel: ComparisonsPanel, options: DiagnosticsOptions): Section[] {
  const { currency, horizons } = options;
  const { samples } = panel;
  const described = samples.ok ? samplesTable(samples.value, currency) : unavailableNote(samples.reason);
  return [
    section('comparisons', 'sample-facts', 'The two samples', described),
    ...(samples.ok ? pairSections(panel, 'samples', samples.value, options) : []),
    ...monteCarloSections(panel, currency, horizons),
    ...pairSections(panel, 'sides', panel.sides, options),
  ];
}
