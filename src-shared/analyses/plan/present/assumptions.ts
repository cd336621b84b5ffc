import {
  column,
  columnsOf,
  table,
  type Block,
  type Cell,
  type Column,
  type RichCell,
  type TableBlock,
} from '../../../document/blocks';
import { textIn, type Plan } from '../../../plans/plan';
import { PARAMETER_LABELS, parametersOf, RISK_LAWS } from '../../../plans/risk-laws';
import { byPeriodTables, periodColumns, INFERRED_NOTE } from './by-period';

function nameCell({ name, note, inferred }: { name: string; note: string; inferred: boolean }): RichCell {
  return {
    value: inferred ? `${name} (inferred)` : name,
    notes: note ? [note] : inferred ? [INFERRED_NOTE] : [],
  };
}

/** "1.9", or "Year 1: 2.7; from Year 3: 2.0". */
function textByPeriod(cells: string[], { periods }: Plan): string {
  const texts = periods.map((_, period) => textIn(cells, period).trim().replace(/^=\s*/, ''));
  const starts = [...texts.keys()].filter((period) => texts[period] !== texts[period - 1]);
  if (starts.length === 1) return texts[0];
  return starts
    .map(
      (period) => `${texts[period + 1] === texts[period] ? 'from ' : ''}${periods[period]}: ${texts[period]}`,
    )
    .join('; ');
}

function textTable(id: string, title: string, columns: Column[], rows: Cell[][]): TableBlock[] {
  return rows.length > 0 ? [table(id, { title, columns, rows })] : [];
}

function riskTables(plan: Plan): TableBlock[] {
  const rows = plan.risks.flatMap((risk): Cell[][] => [
    [
      {
        ...nameCell(risk),
        strong: true,
        beside: RISK_LAWS[risk.distribution].label + (risk.event ? ' event' : ''),
      },
      ...plan.periods.map(() => ''),
    ],
    ...parametersOf(risk).map((key) => [
      PARAMETER_LABELS[key],
      ...plan.periods.map((_, period) => textIn(risk.parameters[key] ?? [], period)),
    ]),
  ]);
  return textTable('risks', 'Risks', [column('risk', 'Risk'), ...periodColumns(plan.periods)], rows).flatMap(
    byPeriodTables,
  );
}

/** The whole plan, so that a reader can rebuild it from the report. */
export function assumptionBlocks(plan: Plan): Block[] {
  return [
    ...riskTables(plan),
    ...textTable(
      'correlations',
      'Rank correlations',
      columnsOf({ risk: 'Risk', with: 'With', correlation: 'Correlation' }),
      plan.correlations.map(({ first, second, value }) => [first, second, value]),
    ),
    ...textTable(
      'lines',
      'Lines',
      columnsOf({ line: 'Line', opening: 'Opening', formula: 'Formula' }),
      plan.lines.map((line) => [nameCell(line), line.opening, textByPeriod(line.cells, plan)]),
    ),
    ...textTable(
      'conditions',
      'Covenants and insolvency',
      columnsOf({ condition: 'Condition', kind: 'Kind', breached: 'Breached when' }),
      plan.conditions.map((row) => [
        nameCell(row),
        row.kind === 'covenant' ? 'Covenant' : 'Insolvency',
        textByPeriod(row.cells, plan),
      ]),
    ),
    {
      type: 'note',
      text: 'Each risk is drawn afresh in every period. PREV reads the period before, or the opening value in the first.',
    },
  ];
}
