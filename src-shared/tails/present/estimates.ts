import { familyOf } from '../../distributions/families';
import { column, columnsOf, table, type TableBlock } from '../../document/blocks';
import { counted, formatValue } from '../../document/format';
import { METHOD_LABELS } from '../labels';
import type { KeyFigures, TailEstimate, TailSummary } from '../result';
import { figureCell, levelOf, quantileLevel, type View } from './cells';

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

export function estimatesTable(summary: TailSummary, view: View): TableBlock {
  const { format } = view;
  return table('estimates', {
    title: `Three estimates of the tail at ${levelOf(view)}`,
    columns: [
      ...columnsOf({ method: 'Method', basedOn: 'Based on' }),
      column('quantile', `${quantileLevel(view)} quantile`, format),
      ...columnsOf({ var: 'VaR', es: 'ES', meanVar: 'Mean VaR', meanEs: 'Mean CVaR' }, format),
    ],
    rows: summary.estimates.map((estimate) => [
      METHOD_LABELS[estimate.method],
      basisOf(estimate, summary),
      ...[estimate.quantile, estimate.var, estimate.es, estimate.meanVar, estimate.meanEs].map((value) =>
        figureCell(value, estimate.reason, estimate.status === 'rejected'),
      ),
    ]),
    caption: measuresCaption(view),
  });
}

export function keyFigureCell(
  figures: KeyFigures | null,
  key: keyof KeyFigures,
  { format }: View,
): ReturnType<typeof figureCell> {
  if (!figures) return figureCell(null, 'No value lies beyond the cut.');
  const cell = figureCell(figures[key], 'It needs values that differ.');
  if (key === 'n') return { ...cell, format: 'integer' };
  if (/ariance/.test(key)) return { ...cell, format: 'general' };
  return { ...cell, format: ['skewness', 'kurtosis', 'excess'].includes(key) ? { decimals: 2 } : format };
}

export const KEY_FIGURES = Object.keys(KEY_FIGURE_LABELS) as (keyof KeyFigures)[];

export const KEY_FIGURES_CAPTION =
  'Variances divide by n − 1, and the two semivariances add up to the variance. A normal law has kurtosis 3.';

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
