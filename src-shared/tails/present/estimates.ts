import { familyOf } from '../../distributions/families';
import { column, columnsOf, table, type Block, type TableBlock } from '../../document/blocks';
import { counted, formatValue } from '../../document/format';
import { METHOD_LABELS } from '../labels';
import type { KeyFigures, TailEstimate, TailMethod, TailSummary } from '../result';
import { figureCell, intervalText, levelOf, quantileLevel, reasonNote, type View } from './cells';
import { SINGLE_METHODS } from '../models';
import { MOST_FOR_SHAPIRO_P } from '../../inference/shapiro-wilk';

export const KEY_FIGURE_LABELS: Record<keyof KeyFigures, string> = {
  n: 'Values',
  minimum: 'Minimum',
  maximum: 'Maximum',
  range: 'Range',
  mean: 'Mean',
  variance: 'Variance',
  lowerSemivariance: 'Lower semivariance',
  upperSemivariance: 'Upper semivariance',
  skewness: 'Skewness',
  kurtosis: 'Kurtosis',
  excess: 'Excess kurtosis',
  shapiroW: 'Shapiro-Wilk W',
  shapiroP: 'Shapiro-Wilk p',
};

function basisOf({ method, model }: TailEstimate, { figures, cut, pareto }: TailSummary): string | null {
  if (method === 'empirical') return counted(figures.n, 'value');
  if (!model) return null;
  if (method === 'tail-fit')
    return `${familyOf(String(model.family)).label}, worst ${formatValue(cut.count, 'integer')}`;
  return pareto.ok
    ? `Shape ${formatValue(pareto.value.shape, { decimals: 2 })}, worst ${formatValue(pareto.value.k, 'integer')}`
    : null;
}

export function measuresCaption({ losses }: View): string {
  return (
    (losses === 'low'
      ? 'Low values are the losses, so VaR is minus the quantile. '
      : 'High values are the losses. ') +
    'ES (CVaR) is the mean loss beyond the VaR. Mean VaR and mean CVaR are measured from the mean.'
  );
}

function estimatesTable(summary: TailSummary, view: View): TableBlock {
  const { format } = view;
  return table('estimates', {
    title: `Three estimates of the tail at ${levelOf(view)}`,
    columns: [
      ...columnsOf({ method: 'Method', basedOn: 'Based on' }),
      column('quantile', `${quantileLevel(view)} quantile`, format),
      ...columnsOf({ var: 'VaR', es: 'ES', meanVar: 'Mean VaR', meanEs: 'Mean CVaR' }, format),
    ],
    rows: summary.estimates
      .slice(0, SINGLE_METHODS.length)
      .map((estimate) => [
        METHOD_LABELS[estimate.method],
        basisOf(estimate, summary),
        ...[estimate.quantile, estimate.var, estimate.es, estimate.meanVar, estimate.meanEs].map((value) =>
          figureCell(value, estimate.reason, estimate.status === 'rejected'),
        ),
      ]),
    caption: measuresCaption(view),
  });
}

/** It is listed last, after the released estimates, and shown first. */
export function recommendedFirst<Row extends { method: TailMethod }>(rows: readonly Row[]): Row[] {
  return rows.toSorted((a, b) => Number(b.method === 'recommended') - Number(a.method === 'recommended'));
}

export function recommendedOf({ estimates }: TailSummary): TailEstimate | undefined {
  return estimates.find(({ method }) => method === 'recommended');
}

function recommendedBlocks(estimate: TailEstimate, view: View): Block[] {
  const { model, reason } = estimate;
  const id = 'recommended-basis';
  if (estimate.var === null || !model) return [{ ...reasonNote('recommended estimate', String(reason)), id }];
  const { format } = view;
  const figures = (['var', 'es'] as const).map((key) => ({
    label: `Recommended ${key === 'var' ? 'VaR' : 'ES'} at ${levelOf(view)}`,
    value: estimate[key],
    format,
    hint: intervalText(estimate[`${key}Low`] ?? null, estimate[`${key}High`] ?? null, format),
  }));
  const [least, most] = [model.leastK, model.mostK].map((k) => formatValue(Number(k), 'integer'));
  const fits =
    model.kept === 1
      ? `From a GPD on the worst ${least} values, the only one of ${model.tried} that fits well.`
      : `The median of ${model.kept} GPDs that fit well, on the worst ${least} to ${most} values.`;
  const fromMean = `From the mean, VaR is ${formatValue(estimate.meanVar, format)} and ES ${formatValue(estimate.meanEs, format)}.`;
  return [
    { type: 'figures', id: 'recommended', figures },
    { type: 'note', id, text: `${reason ?? fits} ${fromMean}` },
  ];
}

/** The recommended figures, then the three estimates as their evidence. */
export function estimateBlocks(summary: TailSummary, view: View): Block[] {
  const recommended = recommendedOf(summary);
  return [...(recommended ? recommendedBlocks(recommended, view) : []), estimatesTable(summary, view)];
}

export function keyFigureCell(
  figures: KeyFigures | null,
  key: keyof KeyFigures,
  { format }: View,
): ReturnType<typeof figureCell> {
  if (!figures) return figureCell(null, 'No value lies beyond the cut.');
  if (key === 'shapiroW' || key === 'shapiroP') {
    const reason = figures.shapiroW
      ? `Shapiro-Wilk has a p-value for up to ${counted(MOST_FOR_SHAPIRO_P, 'value')}.`
      : 'It needs three values, not all equal.';
    return {
      ...figureCell(figures[key] ?? null, reason),
      format: key === 'shapiroP' ? 'p-value' : { decimals: 4 },
    };
  }
  const cell = figureCell(figures[key], 'It needs values that differ.');
  if (key === 'n') return { ...cell, format: 'integer' };
  if (/ariance/.test(key)) return { ...cell, format: 'general' };
  return { ...cell, format: ['skewness', 'kurtosis', 'excess'].includes(key) ? { decimals: 2 } : format };
}

export const KEY_FIGURES = Object.keys(KEY_FIGURE_LABELS) as (keyof KeyFigures)[];

export const KEY_FIGURES_CAPTION =
  'Variances divide by n − 1, and the two semivariances add up to the variance. A normal law has kurtosis 3, and a Shapiro-Wilk W near 1.';

export function keyFiguresTable({ figures, tailFigures }: TailSummary, view: View): TableBlock {
  return table('key-figures', {
    title: 'Key figures',
    columns: [
      column('figure', 'Figure'),
      ...columnsOf({ wholeSample: 'Whole sample', tailBeyondCut: 'Tail beyond the cut' }, 'general'),
    ],
    rows: KEY_FIGURES.map((key) => [
      KEY_FIGURE_LABELS[key],
      keyFigureCell(figures, key, view),
      keyFigureCell(tailFigures, key, view),
    ]),
    caption: KEY_FIGURES_CAPTION,
  });
}
