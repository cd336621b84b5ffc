import { column, columnsOf, table, type Cell, type TableBlock } from '../../document/blocks';
import { formatValue } from '../../document/format';
import { warning, type Warning } from '../../document/warnings/warning';
import { P_VALUE_COLUMNS, pValueCells } from '../../inference/present-fit';
import { bodyTailFitTask, type BodyTailFit } from './body-tail.task';
import { dailyLawOf } from './daily-law';
import { EXTREME_SHAPE } from './evt';
import type { StressMethod } from './method';
import { rejectionOf } from './rejection';
import { simulatedEstimates } from './simulated';

const TAILS = [
  { key: 'lower', label: 'Losses' },
  { key: 'upper', label: 'Gains' },
] as const;

function extremeTails({ law }: BodyTailFit): Warning[] {
  const extreme = TAILS.filter(({ key }) => Math.abs(law[key].shape) > EXTREME_SHAPE);
  if (extreme.length === 0) return [];
  const shapes = extreme
    .map(({ key, label }) => `${formatValue(law[key].shape, { decimals: 2 })} for ${label.toLowerCase()}`)
    .join(' and ');
  return [warning('heavy-tail/daily-gpd', { shapes, limit: EXTREME_SHAPE })];
}

function presentModel({ law, tests }: BodyTailFit, currency: string): TableBlock[] {
  const rows = TAILS.map(({ key, label }): Cell[] => [
    label,
    law[key].threshold,
    law[key].scale,
    law[key].shape,
  ]);
  return [
    table('daily-tails', {
      title: `${currency}: GPD tails of the daily returns`,
      columns: [
        column('tail', 'Tail'),
        ...columnsOf({ threshold: 'Threshold', scale: 'Scale' }, { decimals: 5 }),
        column('shape', 'Shape', 'factor'),
        ...P_VALUE_COLUMNS,
      ],
      rows: rows.map((row) => [...row, ...pValueCells(tests)]),
      caption: 'The tests are of the whole law, body and both tails, on the daily returns.',
    }),
  ];
}

export const method: StressMethod<BodyTailFit> = {
  id: 'body-tail',
  label: 'Body and tail',
  order: 40,
  independentDays: true,
  simulated: true,
  note:
    'As Best fit, but the lowest and highest 15% of daily returns each get a generalised Pareto law (GPD) of ' +
    'their own, and the best fit covers only the 70% between. The tails are then set by the large moves alone, ' +
    'and losses can differ from gains. It still takes days as independent.',

  async estimate(request, compute) {
    const { returns, law: body } = await dailyLawOf(request, compute);
    const model = await compute(bodyTailFitTask, { returns, body });
    const rejection = rejectionOf(model.tests, 'body-and-tail', 'daily returns');
    const estimates = await simulatedEstimates(request, compute, {
      method: 'body-tail',
      law: model.law,
      rejection,
    });
    return { estimates, model, warnings: extremeTails(model) };
  },
  presentModel,
};
