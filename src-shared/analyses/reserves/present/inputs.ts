import {
  column,
  columnsOf,
  table,
  type Block,
  type Cell,
  type Column,
  type Section,
} from '../../../document/blocks';
import { chart, type ChartSeries } from '../../../document/chart';
import { counted, money } from '../../../document/format';
import {
  isPercentage,
  percentText,
  POOL_INPUT_NAMES,
  POOL_INPUTS,
  type PoolInputName,
} from '../../../deals/inputs';
import type { ReservesResult } from '../result';
import { DERIVED_NAMES, type DerivedRatios } from '../../../deals/servicer-ratios';
import { WINDOW_FIELDS, WINDOW_NAMES, type ServicerReport } from '../../../deals/servicer-report';
import type { Transaction } from '../../../deals/transaction';
import { RESERVE_KINDS, RESERVE_LABELS } from '../../../deals/criteria';

const UNIT_SUFFIXES = { share: '', yearly: ' (a year)', times: '', days: '' };

function inputCell(name: PoolInputName, value: number): Cell {
  return { value, format: isPercentage(POOL_INPUTS[name].unit) ? { percentDecimals: 3 } : 'general' };
}

export function formulasSection({ agencies, rating }: ReservesResult): Section {
  const blocks = agencies
    .filter(({ total }) => total !== null)
    .map(({ name, workings }): Block => ({
      type: 'facts',
      title: `${name} at ${rating}`,
      facts: RESERVE_KINDS.map((kind) => {
        const reserve = workings[kind];
        const text =
          reserve.value === null
            ? reserve.reason
            : `${reserve.formula} = ${reserve.working} = ${percentText(reserve.value)}`;
        return { label: RESERVE_LABELS[kind], text };
      }),
    }));
  return { id: 'formulas', title: 'Formulas', blocks };
}

export function inputsSection(transaction: Transaction): Section {
  const { name, currency, outstanding, rating, maturityMonths } = transaction;
  const rows = POOL_INPUT_NAMES.flatMap((input) => {
    const { label, unit, help } = POOL_INPUTS[input];
    const value = transaction[input];
    return value == null ? [] : [[label + UNIT_SUFFIXES[unit], inputCell(input, value), help]];
  });
  return {
    id: 'inputs',
    title: 'The pool',
    blocks: [
      table('inputs', {
        title: name,
        columns: [
          column('input', 'Input'),
          column('value', 'Value', 'general'),
          column('meaning', 'Meaning'),
        ],
        rows,
        caption: `${money(currency, outstanding)} outstanding, rated ${rating}, maturing in ${counted(maturityMonths, 'month')}.`,
      }),
    ],
  };
}

/** The derived ratios with their workings, and the monthly ratios behind them. */
export function derivationBlocks({ ratios, months }: DerivedRatios, inUse?: Transaction): Block[] {
  const line = (name: string, key: 'defaultRatio' | 'lossAverage' | 'dilutionRatio'): ChartSeries => ({
    name,
    draw: 'line-points',
    points: months.map((month, x) => ({ x, y: month[key] })),
  });
  const used: Column[] = inUse ? [column('use', 'In use', 'general')] : [];
  return [
    table('ratios', {
      title: `Ratios as of ${months[months.length - 1].month}`,
      columns: [
        column('ratio', 'Ratio'),
        column('derived', 'Derived', 'general'),
        ...used,
        column('how', 'How'),
      ],
      rows: DERIVED_NAMES.map((name) => [
        POOL_INPUTS[name].label,
        inputCell(name, ratios[name].value),
        ...(inUse ? [inputCell(name, inUse[name])] : []),
        ratios[name].working,
      ]),
    }),
    chart('monthly-ratios', {
      title: 'Monthly default and dilution ratios',
      x: { label: 'Month', categories: months.map(({ month }) => month) },
      y: { label: 'Share of the originating sales', format: { percentDecimals: 1 }, min: 0 },
      series: [
        line('Default ratio', 'defaultRatio'),
        line('Loss average', 'lossAverage'),
        line('Dilution ratio', 'dilutionRatio'),
      ],
    }),
  ];
}

export function servicerSection(
  transaction: Transaction,
  report: ServicerReport,
  derived: DerivedRatios,
): Section {
  const windows = WINDOW_NAMES.map((name) => {
    const { label, unit, help } = WINDOW_FIELDS[name];
    return { label, text: `${counted(report.windows[name], unit.slice(0, -1))}. ${help}` };
  });
  const amounts = columnsOf(
    { sales: 'Sales', receivables: 'Receivables', defaults: 'Defaults', dilutions: 'Dilutions' },
    'amount',
  );
  const ratios = columnsOf({ defaultRatio: 'Default ratio', dilutionRatio: 'Dilution ratio' }, 'percent');
  return {
    id: 'servicer',
    title: 'Servicer report',
    blocks: [
      ...derivationBlocks(derived, transaction),
      { type: 'facts', title: 'Averaging windows', facts: windows },
      table('months', {
        title: `Months read from ${report.source}`,
        columns: [column('month', 'Month'), ...amounts, ...ratios],
        rows: report.months.map(({ month, sales, receivables, defaults, dilutions }, at) => {
          const { defaultRatio, dilutionRatio } = derived.months[at];
          return [month, sales, receivables, defaults, dilutions, defaultRatio, dilutionRatio];
        }),
      }),
    ],
  };
}
