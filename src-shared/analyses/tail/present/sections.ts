import { column, table, type Section, type TableBlock } from '../../../document/blocks';
import { counted } from '../../../document/format';
import { warningNotes } from '../../../document/warnings/notes';
import type { TailOptions } from '../options';
import type { TailResult } from '../../../tails/result';
import { amountFormat, type View } from '../../../tails/present/cells';
import { cdfCharts, histogramCharts, modesBlocks } from '../../../tails/present/distribution';
import { estimateBlocks, keyFiguresTable } from '../../../tails/present/estimates';
import { blockMaximaBlocks, peaksBlocks } from './extremes';
import { paretoBlocks, tailFitBlocks } from './fits';
import { johnsonBlocks, measureBlocks, mixtureBlocks } from './other-models';
import { checkBlocks } from './checks';
import { trendBlocks } from './trend';

/** A longer sample stays in the stored run only. */
const MOST_LISTED = 50_000;

function workingTables({ pareto }: TailResult, { source }: TailOptions): TableBlock[] {
  const tables: TableBlock[] = [];
  if (pareto.ok && pareto.value.search) {
    const columns: TableBlock['columns'] = [column('k', 'k', 'integer'), column('au', 'AU²', 'general')];
    tables.push(table('search-curve', { title: 'AU² curve', columns, rows: pareto.value.search.curve }));
  }
  if (source.kind === 'sample' && source.values.length <= MOST_LISTED) {
    tables.push(
      table('sample', {
        title: 'Sample as given',
        columns: [
          source.dates ? column('place', 'Date', 'date') : column('place', 'Position', 'integer'),
          column('value', 'Value', 'general'),
        ],
        rows: source.values.map((value, at) => [source.dates?.[at] ?? at + 1, value]),
      }),
    );
  }
  return tables;
}

export function presentTail(result: TailResult, options: TailOptions): Section[] {
  const { name, n, origin, axis, losses, extremes, checks } = result;
  const view: View = { axis, losses, confidence: options.confidence, format: amountFormat(result.figures) };
  const working = workingTables(result, options);
  return [
    {
      id: 'summary',
      title: 'Tail estimates',
      blocks: [
        { type: 'note', lead: `${name}.`, text: `${counted(n, 'value')}. ${origin ?? ''}`.trim() },
        ...estimateBlocks(result, view),
        ...warningNotes(result.warnings),
      ],
    },
    {
      id: 'distribution',
      title: 'Distribution',
      blocks: [
        ...histogramCharts(result, view),
        ...cdfCharts(result, view),
        ...modesBlocks(result, view),
        keyFiguresTable(result, view),
      ],
    },
    { id: 'tail-fits', title: 'Ranked tail fits', blocks: tailFitBlocks(result, view, options.rankBy) },
    { id: 'gpd', title: 'Generalised Pareto tail', blocks: paretoBlocks(result, view) },
    {
      id: 'block-maxima',
      title: 'Return levels from block maxima',
      blocks: blockMaximaBlocks(extremes, view),
    },
    {
      id: 'peaks',
      title: 'Return levels from peaks over the threshold',
      blocks: peaksBlocks(extremes, view, options.runLength),
    },
    ...(checks
      ? [{ id: 'checks', title: 'Independence and stationarity', blocks: checkBlocks(checks, n, view) }]
      : []),
    ...(extremes.trend
      ? [
          {
            id: 'trend',
            title: 'Trend in the block maxima',
            blocks: trendBlocks(extremes.trend, extremes.unit, view),
          },
        ]
      : []),
    { id: 'johnson', title: 'Generalised Johnson fits', blocks: johnsonBlocks(result, view) },
    { id: 'mixtures', title: 'Mixtures', blocks: mixtureBlocks(result, view) },
    { id: 'measures', title: 'Further risk measures', blocks: measureBlocks(result, view, options) },
    ...(working.length > 0 ? [{ id: 'working', title: 'Working', workbookOnly: true, blocks: working }] : []),
  ];
}
