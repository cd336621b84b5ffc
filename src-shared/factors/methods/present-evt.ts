import { column, columnsOf, table, type Cell, type Column, type TableBlock } from '../../document/blocks';
import { P_VALUE_COLUMNS, pValueCells } from '../../inference/present-fit';
import { DEPENDENCE_NOTE, EXTREME_SHAPE, type EvtModel } from './evt';
import type { EvtLaw } from './evt-model';

const FIVE_DECIMALS = { decimals: 5 };

function ownColumns(law: EvtLaw): (Column & { value: number })[] {
  return law.kind === 'gev'
    ? [
        { id: 'extremalIndex', label: 'Extremal index', format: 'factor', value: law.extremalIndex },
        { id: 'location', label: 'Location', format: FIVE_DECIMALS, value: law.params.location },
      ]
    : [{ id: 'threshold', label: 'Threshold', format: FIVE_DECIMALS, value: law.params.threshold }];
}

/** A row of parameters and tests for each horizon. `fitted` names what was fitted, such as "Blocks". */
export function evtTables(model: EvtModel, title: string, fitted: string): TableBlock[] {
  if (model.length === 0) return [];
  const columns: Column[] = [
    ...columnsOf({ months: 'Months', losses: 'Losses' }, 'integer'),
    column('count', fitted, 'integer'),
    ...ownColumns(model[0].law).map(({ id, label, format }) => column(id, label, format)),
    column('scale', 'Scale', FIVE_DECIMALS),
    column('shape', 'Shape', 'factor'),
    ...P_VALUE_COLUMNS,
  ];
  const rows = model.map(({ horizon, losses, fitted: count, law, tests }): Cell[] => [
    horizon,
    losses,
    count,
    ...ownColumns(law).map(({ value }) => value),
    law.params.scale,
    { value: law.params.shape, tone: Math.abs(law.params.shape) > EXTREME_SHAPE ? 'warning' : undefined },
    ...pValueCells(tests),
  ]);
  return [
    table(`${model[0].law.kind}-fits`, {
      title,
      columns,
      rows,
      caption: `A positive shape is a heavy tail. ${DEPENDENCE_NOTE}`,
    }),
  ];
}
