import {
  column,
  columnsOf,
  table,
  type Block,
  type Section,
  type TableBlock,
} from '../../../document/blocks';
import { formatValue } from '../../../document/format';
import { nameKey } from '../../../plans/formula/names';
import type { PlanOptions } from '../options';
import { FAN_LEVELS, type PlanResult } from '../result';
import { assumptionBlocks } from './assumptions';
import { breachBlocks } from './breaches';
import { outputBlocks, periodBlocks, viewOf } from './output';
import { valuationBlocks } from './valuation';

/** The id of an output's section, or of its section for one period (from 0). */
export function outputSectionId(name: string, period?: number): string {
  return period === undefined ? `output:${nameKey(name)}` : `period:${period + 1}:${nameKey(name)}`;
}

function workingTables({ outputs }: PlanResult, { plan }: PlanOptions): TableBlock[] {
  const cells = outputs.flatMap(({ name, periods }) =>
    periods.map((result, at) => ({ key: [name, plan.periods[at]], ...result })),
  );
  const place = columnsOf({ output: 'Output', period: 'Period' });
  return [
    table('fan-quantiles', {
      title: 'Quantiles of the fan charts',
      columns: [
        ...place,
        column('planned', 'Planned', 'general'),
        ...FAN_LEVELS.map((level) => column(String(level), formatValue(level, 'confidence'), 'general')),
      ],
      rows: cells.map(({ key, planned, fan }) => [...key, planned, ...fan]),
    }),
    table('swings', {
      title: 'Swings of the tornado charts',
      columns: [...place, column('risk', 'Risk'), ...columnsOf({ low: 'Low', high: 'High' }, 'general')],
      rows: cells.flatMap(({ key, tornado }) =>
        tornado.map(({ risk, low, high }) => [...key, risk, low, high]),
      ),
    }),
    table('gpd-fits', {
      title: 'GPD fits to the losses',
      columns: [
        ...place,
        ...columnsOf({ k: 'k', threshold: 'Threshold', scale: 'Scale', shape: 'Shape' }, 'general'),
        ...columnsOf({ au2: 'AU²', p: 'p of AU²' }, 'general'),
      ],
      rows: cells.flatMap(({ key, tail: { pareto } }) => {
        if (!pareto.ok) return [];
        const { k, threshold, scale, shape, au2, p } = pareto.value;
        return [[...key, k, threshold, scale, shape, au2, p.au2]];
      }),
    }),
  ];
}

export function presentPlan(result: PlanResult, options: PlanOptions): Section[] {
  const { plan } = options;
  const note: Block[] = plan.note ? [{ type: 'note', text: plan.note }] : [];
  const outputs = result.outputs.flatMap((output, index): Section[] => {
    const view = viewOf(output, options);
    return [
      { id: outputSectionId(output.name), title: output.name, blocks: outputBlocks(view) },
      ...output.periods.map((period, at) => ({
        id: outputSectionId(output.name, at),
        title: `${output.name}, ${plan.periods[at]}`,
        blocks: periodBlocks(period, view, result.tornadoDraws),
        optional: index > 0 || at > 0,
      })),
    ];
  });
  return [
    { id: 'summary', title: 'Covenants and insolvency', blocks: [...breachBlocks(result, options), ...note] },
    ...(result.valuation
      ? [{ id: 'valuation', title: 'Value of the firm', blocks: valuationBlocks(result.valuation, options) }]
      : []),
    ...outputs,
    { id: 'assumptions', title: 'The plan', newPage: true, blocks: assumptionBlocks(plan) },
    { id: 'working', title: 'Working', workbookOnly: true, blocks: workingTables(result, options) },
  ];
}
