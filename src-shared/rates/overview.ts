import type { IsoDate } from '../dates';
import { column, columnsOf, table, type TableBlock } from '../document/blocks';
import { FINDING_LABELS, findingsOf, type Finding } from './findings';
import type { Pair } from './pair';
import { pairName, spanOf, type RateSeries } from './series';
import { spacingOf, type Spacing } from './spacing';

/** One series without its quotes. */
export interface SeriesOverview extends Pair {
  count: number;
  first: IsoDate;
  last: IsoDate;
  /** The rate on the last date. */
  latest: number;
  frequency: Spacing['frequency'];
  findings: Finding[];
}

export function overviewOf(series: RateSeries): SeriesOverview {
  const { base, currency, days, rates } = series;
  const end = days.length - 1;
  return {
    base,
    currency,
    count: days.length,
    ...spanOf(series),
    latest: rates[end],
    frequency: spacingOf(days).frequency,
    findings: findingsOf(series),
  };
}

/** `2 gaps, 1 peg`. */
export function countFindings(findings: readonly Finding[]): string {
  const kinds = [...new Set(findings.map(({ kind }) => kind))];
  return kinds
    .map((kind) => {
      const count = findings.filter((finding) => finding.kind === kind).length;
      return `${count} ${kind === 'stale' ? 'stale run' : FINDING_LABELS[kind].toLowerCase()}${count === 1 ? '' : 's'}`;
    })
    .join(', ');
}

export function seriesTable(all: readonly SeriesOverview[]): TableBlock {
  return table('series', {
    title: 'Pairs',
    columns: [
      column('pair', 'Pair'),
      column('quotes', 'Quotes', 'integer'),
      ...columnsOf({ first: 'First', last: 'Last' }, 'date'),
      column('lastRate', 'Last rate', 'general'),
      column('findings', 'Findings'),
    ],
    rows: all.map((series) => [
      pairName(series),
      series.count,
      series.first,
      series.last,
      series.latest,
      countFindings(series.findings),
    ]),
    caption: 'EUR/USD is dollars per one euro.',
  });
}

export function findingsTable(all: readonly (Pair & { findings: Finding[] })[]): TableBlock {
  return table('findings', {
    title: 'Findings',
    columns: [
      ...columnsOf({ pair: 'Pair', finding: 'Finding' }),
      column('date', 'Date', 'date'),
      column('detail', 'Detail'),
    ],
    rows: all.flatMap((series) =>
      series.findings.map(({ kind, date, message }) => [
        pairName(series),
        FINDING_LABELS[kind],
        date,
        message,
      ]),
    ),
  });
}
