import { longDate } from '../../dates';
import type { Block, FactsBlock, NoteBlock, Section, TableBlock } from '../../document/blocks';
import { listed } from '../../document/format';
import { confidenceText, methodLabel, monthsText } from '../stress/wording';
import { leagueTable, prudenceChart, verdictNotes } from './league';
import type { BacktestOptions } from './options';
import { byCurrencyTable, byHorizonTable, byYearChart } from './present-breakdown';
import { coverageBlocks } from './present-coverage';
import {
  currencyCoverageTable,
  episodesIn,
  episodeTable,
  realisedChart,
  recordTable,
  rowsOf,
} from './present-currency';
import type { BacktestResult, BacktestWarning } from './result';
import { designText, scopeText, WARNING_LABELS } from './wording';

const MOST_HORIZONS_ON_PAPER = 3;
const MOST_EPISODES_ON_PAPER = 40;
const MOST_WARNING_NOTES = 3;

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

export function designFacts(result: BacktestResult, options: BacktestOptions): FactsBlock {
  const { tested } = result;
  const fromToday =
    options.garchStart === 'today' ? '; GARCH paths start from the volatility on the day of calibration' : '';
  return {
    type: 'facts',
    facts: [
      { label: 'Rates', text: scopeText(result) },
      { label: 'Stress', text: `${monthsText(result.horizons)} at ${confidenceText(result)}` },
      {
        label: 'Design',
        text: `${options.walkForward ? 'Walk-forward' : 'One split'}, ${designText(options)}${fromToday}`,
      },
      ...(tested
        ? [{ label: 'Tested on', text: `${longDate(tested.first)} to ${longDate(tested.last)}` }]
        : []),
    ],
  };
}

export function warningNote({ code, message }: BacktestWarning): NoteBlock {
  return { type: 'note', tone: 'warning', lead: `${WARNING_LABELS[code]}.`, text: message };
}

/** One note for each kind of warning. Where many currencies share it, their own pages have the detail. */
export function warningNotes({ warnings }: BacktestResult): NoteBlock[] {
  return [...new Set(warnings.map(({ code }) => code))].map((code) => {
    const alike = warnings.filter((warning) => warning.code === code);
    const message =
      alike.length > MOST_WARNING_NOTES
        ? `This concerns ${listed(alike.flatMap(({ currency }) => currency ?? []))}. Each currency’s page gives the dates.`
        : alike.map((warning) => warning.message).join(' ');
    return warningNote({ code, currency: null, message });
  });
}

function currencySection(result: BacktestResult, currency: string): Section {
  const rows = rowsOf(result, currency);
  const episodes = episodesIn(rows);
  const blocks: Block[] = result.warnings.filter((each) => each.currency === currency).map(warningNote);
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

function everyCalibration(result: BacktestResult): TableBlock {
  return {
    type: 'table',
    title: 'Every calibration',
    columns: [
      { label: 'Currency' },
      { label: 'Method' },
      { label: 'Months', format: 'integer' },
      { label: 'Calibrated to', format: 'date' },
      { label: 'Factor', format: 'factor' },
      { label: 'Windows', format: 'integer' },
      { label: 'Breaches', format: 'integer' },
      { label: 'Status' },
      { label: 'Reason' },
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
  };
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
        ...warningNotes(result),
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
    ...workbookSections(result),
  ];
}
