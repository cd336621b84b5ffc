import {
  column,
  columnsOf,
  table,
  type Block,
  type Cell,
  type KeyFigure,
  type RichCell,
  type Section,
  type TableBlock,
} from '../../../document/blocks';
import { chart, type ChartBlock, type Guide } from '../../../document/chart';
import { counted, formatValue, money } from '../../../document/format';
import { warningNotes } from '../../../document/warnings/notes';
import { focusedRow, focusText } from '../focus';
import { isBelowHistory, warningsFor } from '../history-worse';
import { horizonsOf, horizonText, sameHorizon } from '../horizons';
import { isObserved, isCopula, METHOD_LABELS } from '../methods';
import type { PortfolioOptions } from '../options';
import { backtestSection, scenariosSection } from './history';
import { dependenceSection, modelSection, workingsSection } from './model';
import type { Exposure, PortfolioResult, RiskRow } from '../result';

const FACTOR_MEANINGS: Record<Exposure['direction'], string> = {
  long: 'The stress factor is 1 − VaR / value: the share of its value that the portfolio keeps.',
  short:
    'The stress factor is owed / (owed + VaR): what is owed grows by one over it, as on the appreciation side.',
  mixed: 'With long and short positions, the stress factor is 1 − VaR / gross position, and at least 0.',
};

const BELOW_HISTORY = 'History was worse: the historical VaR is larger.';

function riskCell(row: RiskRow, value: number | null): RichCell {
  // The tests' p-values differ from cell to cell, and would give each its own footnote.
  const reason =
    row.status === 'rejected' && isObserved(row.method)
      ? `The ${METHOD_LABELS[row.method]} fit is rejected at 5%.`
      : row.reason;
  const notes = [reason, row.note].filter((text) => text != null);
  if (value === null) return { value, tone: 'muted', notes };
  return { value, notes, ...(row.status === 'rejected' && { tone: 'rejected' }) };
}

function varCell(result: PortfolioResult, row: RiskRow): RichCell {
  const cell = riskCell(row, row.var);
  return isBelowHistory(result, row) ? { ...cell, notes: [...(cell.notes ?? []), BELOW_HISTORY] } : cell;
}

function verdict({ base, confidence, exposure, holdings }: PortfolioResult, row: RiskRow): Block {
  const { var: loss, standAloneVar: apart } = row;
  const basis = focusText(row, confidence);
  if (loss === null)
    return { type: 'note', tone: 'warning', lead: `No figure (${basis}).`, text: String(row.reason) };
  const compared = (offset: number): string =>
    holdings.length > 1 && apart !== null
      ? ` Stressing each currency on its own gives ${money(base, offset + apart)}.`
      : '';
  if (exposure.direction === 'short') {
    const text = `covers the ${money(base, exposure.gross)} that is owed at spot, after the joint stress (${basis}).${compared(exposure.gross)}`;
    return { type: 'note', tone: 'verdict', lead: money(base, exposure.gross + loss), text };
  }
  const kept =
    exposure.direction === 'long'
      ? ` That leaves ${money(base, exposure.net - loss)} of ${money(base, exposure.net)}.`
      : '';
  return {
    type: 'note',
    tone: 'verdict',
    lead: `The value at risk is ${money(base, loss)}`,
    text: `(${basis}).${kept}${compared(0)}`,
  };
}

function keyFigures({ base }: PortfolioResult, row: RiskRow): Block {
  const interval =
    row.low === null
      ? base
      : `${base}, ± ${formatValue((Number(row.high) - row.low) / 2, 'amount')} of noise`;
  const figures: KeyFigure[] = [
    { label: 'Value at risk', value: row.var, format: 'amount', hint: interval },
    { label: 'Expected shortfall', value: row.es, format: 'amount', hint: base },
    {
      label: 'Joint stress factor',
      value: row.factor,
      format: 'factor',
      hint: `${formatValue(row.standAloneFactor, 'factor')} stand-alone`,
    },
    {
      label: 'Diversification',
      value: row.diversification,
      format: { percentDecimals: 1 },
      hint: 'of the stand-alone VaR',
    },
  ];
  return { type: 'figures', figures };
}

function distributionChart({ distributions, base }: PortfolioResult, row: RiskRow): ChartBlock[] {
  const source = isCopula(row.method) ? row.method : 'historical';
  const found = distributions.find((each) => each.source === source && sameHorizon(each, row));
  if (!found) return [];
  const { start, width, counts, sample } = found;
  const marks = [
    { at: row.var, label: 'VaR', colour: 'warning' },
    { at: row.es, label: 'ES', colour: 'danger' },
  ] as const;
  const guides = marks.flatMap(({ at, ...mark }): Guide[] =>
    at === null ? [] : [{ axis: 'x', at, ...mark }],
  );
  const name = source === 'historical' ? 'Past losses' : 'Simulated losses';
  const shown =
    source === 'historical'
      ? counted(sample, 'past overlapping loss', 'past overlapping losses')
      : `The first ${counted(sample, 'path')}`;
  const points = counts.map((count, bin) => ({ x: start + (bin + 0.5) * width, y: count / sample }));
  return [
    chart('distribution', {
      title: `Loss over ${horizonText(row)}, with VaR and ES (${METHOD_LABELS[row.method]})`,
      x: { label: `Loss (${base}; a gain is negative)`, format: 'amount' },
      y: { label: 'Share of outcomes', format: { percentDecimals: 1 } },
      series: [{ name, draw: 'histogram', points, colour: 0 }],
      guides,
      caption: `${shown}, without the most extreme 0.15%.`,
    }),
  ];
}

function summarySection(result: PortfolioResult, options: PortfolioOptions, row: RiskRow): Section {
  const { base, risk, confidence, exposure } = result;
  const made: Block = { type: 'note', tone: 'info', lead: 'Example.', text: 'These positions are made up.' };
  const methods = table('methods', {
    title: `Each method over ${horizonText(row)}, at ${formatValue(confidence, 'confidence')} (${base})`,
    columns: [
      column('method', 'Method'),
      ...columnsOf({ var: 'VaR', es: 'ES' }, 'amount', 'Together'),
      column('togetherFactor', 'Factor', 'factor', 'Together'),
      column('standAloneVar', 'VaR', 'amount', 'Sum of stand-alone'),
      column('standAloneFactor', 'Factor', 'factor', 'Sum of stand-alone'),
      column('diversification', 'Diversification', { percentDecimals: 1 }),
    ],
    rows: risk
      .filter((other) => sameHorizon(other, row))
      .map((each): Cell[] => [
        { value: METHOD_LABELS[each.method], strong: each === row },
        varCell(result, each),
        ...[each.es, each.factor].map((value) => ({ ...riskCell(each, value), notes: [] })),
        each.standAloneVar,
        each.standAloneFactor,
        each.diversification,
      ]),
    caption: `${options.name}. ${FACTOR_MEANINGS[exposure.direction]}`,
  });
  return {
    id: 'summary',
    title: 'Summary',
    blocks: [
      ...(options.example ? [made] : []),
      verdict(result, row),
      keyFigures(result, row),
      ...warningNotes(warningsFor(result, row)),
      methods,
      ...distributionChart(result, row),
    ],
  };
}

function horizonsSection(result: PortfolioResult, options: PortfolioOptions): Section {
  const { risk, base, confidence, exposure } = result;
  const horizons = horizonsOf(options);
  const level = formatValue(confidence, 'confidence');
  const byHorizon = (title: string, key: 'var' | 'es' | 'factor'): TableBlock =>
    table(key, {
      title,
      columns: [
        column('horizon', 'Horizon'),
        ...options.methods.map((method) =>
          column(method, METHOD_LABELS[method], key === 'factor' ? key : 'amount'),
        ),
      ],
      rows: horizons.map((horizon) => [
        horizonText(horizon),
        ...risk
          .filter((row) => sameHorizon(row, horizon))
          .map((row) => (key === 'var' ? varCell(result, row) : riskCell(row, row[key]))),
      ]),
    });
  const plot = chart('var-by-horizon', {
    title: `Value at risk by horizon, at ${level}`,
    x: {
      label: 'Horizon (d: days, m: months)',
      categories: horizons.map(({ horizon, unit }) => `${horizon}${unit[0]}`),
    },
    y: { label: `Loss (${base})`, format: 'amount' },
    series: options.methods.map((method) => ({
      name: METHOD_LABELS[method],
      draw: 'line-points',
      points: risk
        .filter((row) => row.method === method)
        .map((row, x) => ({ x, y: row.var, rejected: row.status === 'rejected' })),
    })),
  });
  const draws = `The normal method and the copulas take ${options.daysPerMonth} draws for a month, which has about 21 quotes.`;
  return {
    id: 'horizons',
    title: 'All horizons',
    blocks: [
      {
        ...byHorizon(`Value at risk at ${level} (${base})`, 'var'),
        ...(options.months.length > 0 && { caption: draws }),
      },
      byHorizon(`Expected shortfall at ${level} (${base})`, 'es'),
      ...(horizons.length > 1 ? [plot] : []),
      {
        ...byHorizon(`Joint stress factor at ${level}`, 'factor'),
        caption: FACTOR_MEANINGS[exposure.direction],
      },
    ],
  };
}

function contributionsSection({ holdings, base, confidence }: PortfolioResult, row: RiskRow): Section {
  const section = { id: 'contributions', title: 'Contributions' };
  if (row.var === null)
    return { ...section, blocks: [{ type: 'note', tone: 'warning', text: String(row.reason) }] };
  const share = (part: number | null): number | null => (part === null || !row.es ? null : part / row.es);
  const net = holdings.reduce((total, { value }) => total + value, 0);
  const shared = row.method === 'pot' || row.method === 'gev';
  const parts = table('contributions', {
    title: `Each currency’s part (${focusText(row, confidence)}; ${base})`,
    columns: [
      column('currency', 'Currency'),
      column('net', 'Net value', 'amount'),
      ...columnsOf({ standAloneVar: 'VaR', standAloneEs: 'ES' }, 'amount', 'Stand-alone'),
      column('contribution', 'Amount', 'amount', 'Contribution to ES'),
      column('share', 'Share', { percentDecimals: 1 }, 'Contribution to ES'),
    ],
    rows: [
      ...row.currencies.map((own, at) => [
        own.currency,
        holdings[at].value,
        own.var,
        own.es,
        own.contribution,
        share(own.contribution),
      ]),
      ['Sum', net, row.standAloneVar, row.standAloneEs, row.es, share(row.es)].map((value) => ({
        value,
        strong: true,
      })),
    ],
    caption: shared
      ? 'This method models the total alone, so its ES is shared out as the past losses above the threshold were.'
      : 'A contribution is the currency’s mean loss when the portfolio’s loss exceeds its VaR. A hedge has a negative one.',
  });
  const bars = (
    name: string,
    key: 'es' | 'contribution',
    colour: 'muted' | 0,
  ): ChartBlock['series'][number] => ({
    name,
    draw: 'bars',
    colour,
    points: row.currencies.map((own, x) => ({ x, y: own[key] })),
  });
  const plot = chart('shortfalls', {
    title: 'Expected shortfall of each currency, alone and in the portfolio',
    x: { label: 'Currency', categories: holdings.map(({ currency }) => currency) },
    y: { label: `Loss (${base})`, format: 'amount' },
    series: [bars('Stand-alone ES', 'es', 'muted'), bars('Contribution to ES', 'contribution', 0)],
  });
  return { ...section, blocks: [parts, plot] };
}

export function presentPortfolio(result: PortfolioResult, options: PortfolioOptions): Section[] {
  const row = focusedRow(result, options.focus);
  return [
    summarySection(result, options, row),
    horizonsSection(result, options),
    contributionsSection(result, row),
    ...(result.holdings.length > 1 ? [dependenceSection(result)] : []),
    scenariosSection(result, row),
    backtestSection(result, options, row),
    modelSection(result, options),
    workingsSection(result),
  ];
}
