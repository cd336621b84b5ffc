import type { Block, Section, TableBlock } from '../../../document/blocks';
import { formatValue } from '../../../document/format';
import { nameKey } from '../../../plans/formula/names';
import type { PlanOptions } from '../options';
import { FAN_LEVELS, type PlanResult } from '../result';
import { assumptionBlocks } from './assumptions';
import { breachBlocks } from './breaches';
import { outputBlocks, periodBlocks, viewOf } from './output';

/** The id of an output's section, or of its section for one period (from 0). */
export function outputSectionId(name: string, period?: number): string {
  return period === undefined ? `output:${nameKey(name)}` : `period:${period + 1}:${nameKey(name)}`;
}

function workingTables({ outputs }: PlanResult, { plan }: PlanOptions): TableBlock[] {
  const cells = outputs.flatMap(({ name, periods }) =>
    periods.map((result, at) => ({ key: [name, plan.periods[at]], ...result })),
  );
  const columns = (texts: string[], numbers: string[]): TableBlock['columns'] => [
    ...['Output', 'Period', ...texts].map((label) => ({ label })),
    ...numbers.map((label) => ({ label, format: 'general' as const })),
  ];
  return [
    {
      type: 'table',
      title: 'Quantiles of the fan charts',
      columns: columns([], ['Planned', ...FAN_LEVELS.map((level) => formatValue(level, 'confidence'))]),
      rows: cells.map(({ key, planned, fan }) => [...key, planned, ...fan]),
    },
    {
      type: 'table',
      title: 'Swings of the tornado charts',
      columns: columns(['Risk'], ['Low', 'High']),
      rows: cells.flatMap(({ key, tornado }) =>
        tornado.map(({ risk, low, high }) => [...key, risk, low, high]),
      ),
    },
    {
      type: 'table',
      title: 'GPD fits to the losses',
      columns: columns([], ['k', 'Threshold', 'Scale', 'Shape', 'AU²', 'p of AU²']),
      rows: cells.flatMap(({ key, tail: { pareto } }) => {
        if (!pareto.ok) return [];
        const { k, threshold, scale, shape, au2, p } = pareto.value;
        return [[...key, k, threshold, scale, shape, au2, p.au2]];
      }),
    },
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
    ...outputs,
    { id: 'assumptions', title: 'The plan', newPage: true, blocks: assumptionBlocks(plan) },
    { id: 'working', title: 'Working', workbookOnly: true, blocks: workingTables(result, options) },
  ];
}
