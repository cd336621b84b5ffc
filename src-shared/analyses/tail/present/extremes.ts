import { column, columnsOf, table, type Block, type Cell, type TableBlock } from '../../../document/blocks';
import { chart, type ChartBlock, type Point } from '../../../document/chart';
import { counted, formatValue } from '../../../document/format';
import type { Interval } from '../../../extremes/return-level-intervals';
import { SIGNIFICANCE } from '../../../inference/fit-result';
import type { ExtremeFit, Extremes } from '../../../tails/result';
import {
  figureCell,
  logRange,
  mirrorNote,
  outcomeCell,
  pointsOf,
  reasonNote,
  type View,
} from '../../../tails/present/cells';

const PARAMETER_LABELS: Record<string, string> = {
  location: 'Location μ',
  scale: 'Scale σ',
  shape: 'Shape ξ',
};
const NO_END = 'The likelihood gives no such end: the data do not bound the level here.';

function levelsTable(name: string, { levels, ad }: ExtremeFit, unit: string, { format }: View): TableBlock {
  const ends = (interval: Interval): Cell[] => interval.map((end) => figureCell(end, NO_END));
  return table(`levels:${name}`, {
    title: `Return levels from the ${name}`,
    columns: [
      column('period', `Return period (${unit})`),
      column('level', 'Level', format),
      ...columnsOf({ profileLow: 'Low', profileHigh: 'High' }, format, '95% profile likelihood'),
      ...columnsOf({ deltaLow: 'Low', deltaHigh: 'High' }, format, '95% delta method'),
    ],
    rows: levels.map(({ period, level }) => [
      formatValue(period),
      ...(level.ok
        ? [
            figureCell(level.value.value, null, ad.p < SIGNIFICANCE),
            ...ends(level.value.profile),
            ...ends(level.value.delta),
          ]
        : [figureCell(null, level.reason), null, null, null, null]),
    ]),
    caption:
      'A level is passed once in its period, on average. Prefer the profile interval: the delta method is symmetric, and too narrow on the far side.',
  });
}

function parametersTable(name: string, fit: ExtremeFit, view: View): TableBlock {
  const format = 'general';
  return table(`parameters:${name}`, {
    title: `Parameters of the ${name}`,
    columns: [
      column('parameter', 'Parameter'),
      ...columnsOf({ maximumLikelihood: 'Maximum likelihood', standardError: 'Standard error' }, format),
      column('lMoments', 'L-moments', format),
    ],
    rows: Object.entries(PARAMETER_LABELS)
      .filter(([key]) => key in fit.params)
      .map(([key, label]) => [
        label,
        fit.params[key],
        figureCell(fit.standardErrors[key], 'The likelihood has no smooth peak here.'),
        outcomeCell(fit.lMoments, (params) => params[key]),
      ]),
    caption:
      `Log-likelihood ${formatValue(fit.logLik, { decimals: 2 })}; Anderson-Darling ${formatValue(fit.ad.statistic, { decimals: 2 })}, p ${formatValue(fit.ad.p, 'p-value')}. ` +
      `L-moments are a cross-check: a large gap means that a few values steer the fit.${mirrorNote(view)}`,
  });
}

function levelsChart(
  name: string,
  { levels, observed, fitted }: ExtremeFit,
  unit: string,
  view: View,
): ChartBlock {
  const band = levels.flatMap(({ period, level }): Point[] => {
    if (!level.ok || level.value.profile.includes(null)) return [];
    const [low, high] = level.value.profile;
    return [{ x: period, y: level.value.value, low, high }];
  });
  return chart(`level-plot:${name}`, {
    title: `Return-level plot of the ${name}`,
    x: { label: `Return period (${unit})`, scale: 'log', ...logRange(fitted) },
    y: { label: view.axis },
    series: [
      { name: '95% profile interval', draw: 'band', points: band, colour: 0 },
      { name, draw: 'line', points: pointsOf(fitted), colour: 0 },
      { name: 'Observed', draw: 'points', points: pointsOf(observed), colour: 'ink' },
    ],
  });
}

function fitBlocks(name: string, fit: ExtremeFit, unit: string, view: View): Block[] {
  return [
    levelsTable(name, fit, unit, view),
    levelsChart(name, fit, unit, view),
    parametersTable(name, fit, view),
  ];
}

function gapNotes(coverage: Extremes['coverage']): Block[] {
  if (!coverage?.gaps) return [];
  const [years, gapYears] = [coverage.years, coverage.gapYears].map((time) =>
    formatValue(time, { decimals: 2 }),
  );
  const text = `The series covers ${years} years. Rates per year leave out ${counted(coverage.gaps, 'gap')}, of ${gapYears} years in all.`;
  return [{ type: 'note', text }];
}

export function blockMaximaBlocks({ gev, block, unit, notes, coverage }: Extremes, view: View): Block[] {
  if (!gev.ok) return [reasonNote('GEV fit', gev.reason)];
  const { count } = gev.value;
  const blocks =
    typeof block === 'number'
      ? `${counted(count, 'block')} of ${counted(block, 'value')}`
      : counted(count, `calendar ${block}`);
  return [
    { type: 'note', text: [`A GEV is fitted to the worst value of each of ${blocks}.`, ...notes].join(' ') },
    ...gapNotes(coverage),
    ...fitBlocks('GEV', gev.value, unit, view),
  ];
}

export function peaksBlocks(
  { peaks, unit, block, coverage }: Extremes,
  view: View,
  runLength: number,
): Block[] {
  if (!peaks.ok) return [reasonNote('return levels from the GPD', peaks.reason)];
  const { threshold, exceedances, count, rate, extremalIndex } = peaks.value;
  const [step, per] =
    unit === 'years' ? ['day', 'a year'] : ['value', `a block of ${formatValue(block, 'integer')}`];
  return [
    {
      type: 'figures',
      figures: [
        {
          label: 'Exceedances',
          value: exceedances,
          format: 'integer',
          hint: `beyond ${formatValue(threshold, view.format)}`,
        },
        {
          label: 'Clusters',
          value: count,
          format: 'integer',
          hint: runLength > 0 ? `ended by ${counted(runLength, `quiet ${step}`)}` : 'not declustered',
        },
        { label: 'Rate', value: rate, hint: `clusters ${per}` },
        {
          label: 'Extremal index',
          value: extremalIndex,
          format: { decimals: 2 },
          hint: 'Ferro-Segers; 1 is no clustering',
        },
      ],
    },
    ...gapNotes(coverage),
    ...fitBlocks('GPD', peaks.value, unit, view),
  ];
}
