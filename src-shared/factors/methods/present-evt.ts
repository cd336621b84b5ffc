import type { Cell, Column, TableBlock } from '../../document/blocks';
import { P_VALUE_COLUMNS, pValueCells } from '../../inference/present-fit';
import { DEPENDENCE_NOTE, EXTREME_SHAPE, type EvtModel } from './evt';
import type { EvtLaw } from './evt-model';

const FIVE_DECIMALS = { decimals: 5 };

function ownColumns(law: EvtLaw): (Column & { value: number })[] {
  return law.kind === 'gev'
    ? [
        { label: 'Extremal index', format: 'factor', value: law.extremalIndex },
        { label: 'Location', format: FIVE_DECIMALS, value: law.params.location },
      ]
    : [{ label: 'Threshold', format: FIVE_DECIMALS, value: law.params.threshold }];
}

/** A row of parameters and tests for each horizon. `fitted` names what was fitted, such as "Blocks". */
export function evtTables(model: EvtModel, title: string, fitted: string): TableBlock[] {
  if (model.length === 0) return [];
  const columns: Column[] = [
    { label: 'Months', format: 'integer' },
    { label: 'Losses', format: 'integer' },
    { label: fitted, format: 'integer' },
    ...ownColumns(model[0].law).map(({ label, format }) => ({ label, format })),
    { label: 'Scale', format: FIVE_DECIMALS },
    { label: 'Shape', format: 'factor' },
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
    { type: 'table', title, columns, rows, caption: `A positive shape is a heavy tail. ${DEPENDENCE_NOTE}` },
  ];
}
