import { column, table, type Block } from '../../../document/blocks';
import { formatValue } from '../../../document/format';
import { warningNotes } from '../../../document/warnings/notes';
import { inUnit } from '../../../plans/plan';
import { amountFormat, type View } from '../../../tails/present/cells';
import { histogramCharts } from '../../../tails/present/distribution';
import { estimateBlocks } from '../../../tails/present/estimates';
import type { PlanOptions } from '../options';
import { FAN_LEVELS, type Valuation } from '../result';

export function valuationBlocks(valuation: Valuation, options: PlanOptions): Block[] {
  const { plan, confidence, discountRate = 0, growth = 0 } = options;
  const { output, tail, target, missesTarget, negative, perpetuityMean, fan, steadyFan } = valuation;
  const format = amountFormat(tail.figures, 3);
  const losses = plan.outputs.find(({ line }) => line === output)?.losses ?? 'low';
  const view: View = { confidence, losses, format, axis: inUnit('Value', plan) };
  const share = { percentDecimals: 1 };
  const last = plan.periods[plan.periods.length - 1];
  return [
    {
      type: 'figures',
      figures: [
        {
          label: inUnit('Mean value', plan),
          value: tail.figures.mean,
          format,
          hint: `${formatValue(perpetuityMean, format)} of it from the perpetuity`,
        },
        {
          label: inUnit('Planned value', plan),
          value: target,
          format,
          hint: `missed in ${formatValue(missesTarget, share)} of draws`,
        },
        { label: 'Chance of a value under zero', value: negative, format: share },
      ],
    },
    {
      type: 'note',
      text:
        `${output}, discounted at ${formatValue(discountRate, 'confidence')} a period from the end of each. ` +
        `The last period (${last}) is a perpetuity${growth === 0 ? '' : ` that grows by ${formatValue(growth, 'confidence')}`}. A draw goes on after insolvency.`,
    },
    table('value-quantiles', {
      title: inUnit('Quantiles of the value', plan),
      columns: [
        column('perpetuity', 'Perpetuity of'),
        ...FAN_LEVELS.map((level) => column(String(level), formatValue(level, 'confidence'), format)),
      ],
      rows: [
        [{ value: 'Each draw', strong: true }, ...fan.map((value) => ({ value, strong: true }))],
        ['The mean draw', ...steadyFan],
      ],
      caption:
        'The first row is the valuation: one draw of the last period recurs for ever, even a one-off loss. The second puts that period’s mean in its place, and so leaves out all its risk.',
    }),
    ...histogramCharts(tail, view, [{ axis: 'x', at: target, label: 'Planned', colour: 'ink' }]),
    ...estimateBlocks(tail, view),
    ...warningNotes(tail.warnings),
  ];
}
