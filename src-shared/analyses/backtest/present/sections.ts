import {
  column,
  columnsOf,
  table,
  type Block,
  type Section,
  type TableBlock,
} from '../../../document/blocks';
import { listed } from '../../../document/format';
import { warningNotes } from '../../../document/warnings/notes';
import { stressMethod } from '../../../factors/methods/registry';
import { adjustmentBlocks } from '../../../rates/adjustment-blocks';
import { methodLabel } from '../../../factors/wording';
import { leagueTable, prudenceChart, verdictNotes } from '../league';
import type { BacktestOptions } from '../options';
import { byCurrencyTable, byHorizonTable, byYearChart } from './breakdown';
import { coverageBlocks } from './coverage';
import {
  currencyCoverageTable,
  episodesIn,
  episodeTable,
  realisedChart,
  recordTable,
  rowsOf,
} from './currency';
import { designFacts, runNotes } from './notes';
import type { BacktestResult } from '../result';

const MOST_HORIZONS_ON_PAPER = 3;
const MOST_EPISODES_ON_PAPER = 40;

const DEFINITIONS =
  'Each method is calibrated on the quotes up to a date, and sees none after it. Every later quote starts a ' +
  'window of the horizon’s length, which is breached if less of the value is left than the stress factor allows. ' +
  'Windows overlap and currencies fall together, so one crisis makes many breaches, and an episode in every ' +
  'currency and horizon that it touches.';

/** The shortest, a middle and the longest: a page for each of twelve would bury the reader. */
function horizonsOnPaper({ horizons }: BacktestResult): number[] {
  if (horizons.length <= MOST_HORIZONS_ON_PAPER) return horizons;
  return [horizons[0], horizons[Math.floor((horizons.length - 1) / 2)], horizons[horizons.length - 1]];
}

function currencySection(result: BacktestResult, currency: string): Section {
  const rows = rowsOf(result, currency);
  const episodes = episodesIn(rows);
  const blocks: Block[] = warningNotes(result.warnings.filter((each) => each.currency === currency));
  if (rows.some(({ calibrations }) => calibrations.length > 0)) {
    blocks.push(
      ...horizonsOnPaper(result).flatMap((horizon) => realisedChart(result, currency, horizon) ?? []),
      recordTable(result, rows, `${currency}: each method’s record`),
    );
  }
  if (episodes.length > 0) {
    const depths = episodes.map(({ factor, worst }) => factor - worst).sort((a, b) => b - a);
    const least = depths[Math.min(depths.length, MOST_EPISODES_ON_PAPER) - 1];
    const shown = episodes.filter(({ factor, worst }) => factor - worst >= least);
    const which =
      shown.length < episodes.length
        ? `the ${shown.length} deepest of ${episodes.length} episodes`
        : 'episodes';
    blocks.push(episodeTable(result, shown, `${currency}: ${which}`));
  }
  return { id: `backtest:${currency}`, title: `${currency} in the backtest`, blocks, newPage: true };
}

function methodsSection(result: BacktestResult): Section {
  const notes = result.methods.map(({ id, label, lowestOf }): Block => ({
    type: 'note',
    lead: `${label}.`,
    text: lowestOf
      ? `At each calibration and horizon, the lowest factor of ${listed(lowestOf.map((each) => methodLabel(result, each)))}.`
      : stressMethod(id).note,
  }));
  const blocks = [...notes, ...adjustmentBlocks(result.adjustments)];
  return { id: 'backtest-methods', title: 'Methods and data of the backtest', blocks, newPage: true };
}

function everyCalibration(result: BacktestResult): TableBlock {
  return table('calibrations', {
    title: 'Every calibration',
    columns: [
      ...columnsOf({ currency: 'Currency', method: 'Method' }),
      column('months', 'Months', 'integer'),
      column('calibrated', 'Calibrated to', 'date'),
      column('factor', 'Factor', 'factor'),
      ...columnsOf({ windows: 'Windows', breaches: 'Breaches' }, 'integer'),
      ...columnsOf({ status: 'Status', reason: 'Reason' }),
    ],
    rows: result.results.flatMap(({ currency, method, horizon, calibrations }) =>
      calibrations.map(({ split, factor, windows, breaches, status, reason }) => [
        currency,
        methodLabel(result, method),
        horizon,
        split,
        factor,
        windows,
        breaches,
        status,
        reason,
      ]),
    ),
  });
}

function workbookSections(result: BacktestResult): Section[] {
  const coverage = result.currencies.map(({ currency }) =>
    currencyCoverageTable(result, rowsOf(result, currency), `${currency}: coverage tests`),
  );
  const episodes = episodeTable(result, episodesIn(result.results), 'Every episode');
  return [
    { id: 'backtest-calibrations', title: 'Calibrations', blocks: [everyCalibration(result)] },
    { id: 'backtest-episodes', title: 'Episodes', blocks: [episodes] },
    { id: 'backtest-currency-coverage', title: 'Coverage by currency', blocks: coverage },
  ].map((section) => ({ ...section, workbookOnly: true }));
}

export function presentBacktest(result: BacktestResult, options: BacktestOptions): Section[] {
  return [
    {
      id: 'summary',
      title: 'How the methods fared',
      blocks: [
        designFacts(result, options),
        ...verdictNotes(result),
        leagueTable(result),
        prudenceChart(result),
        byYearChart(result),
        ...runNotes(result),
      ],
    },
    {
      id: 'backtest-breakdown',
      title: 'Where the breaches came',
      blocks: [{ type: 'note', text: DEFINITIONS }, byHorizonTable(result), byCurrencyTable(result)],
    },
    {
      id: 'backtest-coverage',
      title: 'Coverage tests',
      blocks: coverageBlocks(result, horizonsOnPaper(result)),
    },
    ...result.currencies.map(({ currency }) => currencySection(result, currency)),
    methodsSection(result),
    ...workbookSections(result),
  ];
}
