import { DF_RANGE } from '../../../copulas/fit';
import { longDate } from '../../../dates';
import { familyLabel } from '../../../distributions/families';
import {
  column,
  columnsOf,
  table,
  type Block,
  type Cell,
  type Section,
  type TableBlock,
} from '../../../document/blocks';
import type { HeatmapBlock } from '../../../document/chart';
import { counted, formatValue, money } from '../../../document/format';
import { rateText } from '../../../deals/inputs';
import { horizonText } from '../horizons';
import { isCopula, METHOD_LABELS, METHOD_NOTES } from '../methods';
import type { PortfolioOptions } from '../options';
import { OBSERVED_TAIL, type PortfolioResult } from '../result';

/** More currencies than this need the full width for their numbers. */
const SIDE_BY_SIDE = 6;

function parametersText(params: Record<string, number>): string {
  return Object.entries(params)
    .map(([name, value]) => `${name === 'extremalIndex' ? 'extremal index' : name} ${formatValue(value)}`)
    .join('; ');
}

function copulaText({ dependence: { df, repair } }: PortfolioResult): string {
  const tails =
    df === null
      ? 'Fewer than two currencies move freely of each other, so the t copula has no degrees of freedom to fit and equals the Gaussian one.'
      : df > 0.99 * DF_RANGE[1]
        ? `The t copula’s degrees of freedom reach the limit of ${DF_RANGE[1]}: it cannot be told from the Gaussian one.`
        : `The t copula has ${formatValue(df, { decimals: 2 })} degrees of freedom. The fewer, the more often extreme moves coincide.`;
  const repaired = ` The correlations were repaired to be positive definite, which moved none by more than ${formatValue(repair)}.`;
  return repair > 0 ? tails + repaired : tails;
}

export function dependenceSection(result: PortfolioResult): Section {
  const { correlation, tailDependence, jointFalls, jointRises } = result.dependence;
  const codes = result.holdings.map(({ currency }) => currency);
  const heatmap = (
    id: string,
    title: string,
    values: (number | null)[][],
    least: number,
    caption: string,
  ): HeatmapBlock => ({
    type: 'heatmap',
    id,
    title,
    columns: codes,
    rows: codes,
    values,
    range: [least, 1],
    format: { decimals: 2 },
    half: codes.length <= SIDE_BY_SIDE,
    caption,
  });
  const share = formatValue(OBSERVED_TAIL, 'confidence');
  const observed = (days: string): string =>
    `Of one currency’s ${days} ${share} of days, the share that is among the other’s too. Independence gives ${OBSERVED_TAIL}.`;
  const limit = 'The limiting chance that one currency has an extreme day, given that the other has.';
  return {
    id: 'dependence',
    title: 'Dependence',
    newPage: codes.length > SIDE_BY_SIDE,
    blocks: [
      { type: 'note', text: copulaText(result) },
      heatmap(
        'correlation',
        'Correlation',
        correlation,
        -1,
        `Of daily changes against ${result.base}, from Kendall’s tau.`,
      ),
      ...(tailDependence
        ? [heatmap('tail-dependence', 'Tail dependence in the t copula', tailDependence, 0, limit)]
        : []),
      heatmap('joint-falls', 'Joint falls observed', jointFalls, 0, observed('worst')),
      heatmap('joint-rises', 'Joint rises observed', jointRises, 0, observed('best')),
    ],
  };
}

function positionsTable(
  { holdings, base, exposure }: PortfolioResult,
  { name, positions }: PortfolioOptions,
): TableBlock {
  const labelled = positions.some(({ label }) => label);
  const rows = positions.map(({ currency, amount, amountIn, label }): Cell[] => {
    const holding = holdings.find((each) => each.currency === currency);
    const spot = currency === base ? 1 : holding?.spot;
    const own = amountIn === 'currency' ? amount : spot === undefined ? null : amount * spot;
    const value = amountIn === 'base' ? amount : spot === undefined ? null : amount / spot;
    const idle =
      currency === base
        ? 'The base carries no currency risk.'
        : 'The positions in this currency add up to zero.';
    return [
      { value: currency, notes: holding ? [] : [idle] },
      ...(labelled ? [label ?? ''] : []),
      own,
      holding ? { value: Number(rateText(holding.spot)), beside: holding.spotDate } : null,
      value,
    ];
  });
  return table('positions', {
    title: `Positions of ${name}`,
    columns: [
      column('currency', 'Currency'),
      ...(labelled ? [column('position', 'Position')] : []),
      column('amount', 'In the currency', 'amount'),
      column('spot', `Spot (per ${base})`, 'general'),
      column('value', `Value (${base})`, 'amount'),
    ],
    rows,
    caption: `Net ${money(base, exposure.net)}, gross ${money(base, exposure.gross)}. A negative position is short: it is owed.`,
  });
}

export function modelSection(result: PortfolioResult, options: PortfolioOptions): Section {
  const { margins, first, last, observations } = result;
  const { methods, paths, seed, blockSize, threshold, keepZeros } = options;
  const marginTable: Block = table('margins', {
    title: 'The copulas’ margins',
    columns: columnsOf({ currency: 'Currency', bestFit: 'Best fit', parameters: 'Parameters' }),
    rows: margins.map(({ currency, law, reason }) => [
      currency,
      {
        value: law ? familyLabel(law.family) : 'Held fixed',
        ...(reason && { tone: law ? 'rejected' : 'warning', notes: [reason] }),
      },
      law ? parametersText(law.params) : null,
    ]),
    caption: `Fitted to the daily returns on the common dates, with zeros ${keepZeros ? 'kept' : 'dropped'}.`,
  });
  const settings = {
    History: `${counted(observations, 'daily loss', 'daily losses')} on the common dates from ${longDate(first)} to ${longDate(last)}`,
    Simulation: methods.some(isCopula) && `${counted(paths, 'path')}, seed ${seed}`,
    Threshold:
      (methods.includes('pot') || methods.includes('gev')) &&
      `The ${formatValue(threshold, 'confidence')} quantile`,
    'Block size': methods.includes('gev') && String(blockSize),
  };
  const facts = [
    ...Object.entries(settings).flatMap(([label, text]) => (text ? [{ label, text }] : [])),
    ...methods.map((method) => ({ label: METHOD_LABELS[method], text: METHOD_NOTES[method] })),
  ];
  return {
    id: 'model',
    title: 'Positions and methods',
    blocks: [
      positionsTable(result, options),
      ...(margins.length > 0 ? [marginTable] : []),
      { type: 'facts', title: 'Data and methods', facts },
    ],
  };
}

/** For a validator: every figure with its model, and the losses that they come from. */
export function workingsSection({ risk, daily, dependence, holdings, base }: PortfolioResult): Section {
  const codes = holdings.map(({ currency }) => currency);
  const blocks: TableBlock[] = [
    table('figures', {
      title: 'Every figure',
      columns: [
        ...columnsOf({ method: 'Method', horizon: 'Horizon' }),
        ...columnsOf({ sample: 'Sample', var: 'VaR', varLow: 'VaR low' }, 'general'),
        ...columnsOf({ varHigh: 'VaR high', es: 'ES', standAloneVar: 'Stand-alone VaR' }, 'general'),
        ...columnsOf({ standAloneEs: 'Stand-alone ES' }, 'general'),
        ...codes.map((code) => column(`contribution:${code}`, `${code} contribution`, 'general')),
        ...columnsOf({ model: 'Model', remarks: 'Remarks' }),
      ],
      rows: risk.map((row) => [
        METHOD_LABELS[row.method],
        horizonText(row),
        ...[row.sample, row.var, row.low, row.high, row.es, row.standAloneVar, row.standAloneEs],
        ...codes.map((_, at) => row.currencies[at]?.contribution ?? null),
        row.model && parametersText(row.model),
        [row.reason, row.note].filter(Boolean).join(' '),
      ]),
    }),
    table('kendall', {
      title: 'Kendall’s tau',
      columns: [column('currency', 'Currency'), ...codes.map((code) => column(code, code, 'general'))],
      rows: dependence.tau.map((row, at) => [codes[at], ...row]),
    }),
    table('daily-losses', {
      title: 'Daily losses',
      columns: [column('date', 'Date', 'date'), column('loss', `Loss (${base})`, 'general')],
      rows: daily.dates.map((date, at) => [date, daily.losses[at]]),
    }),
  ];
  return { id: 'workings', title: 'Workings', workbookOnly: true, blocks };
}
