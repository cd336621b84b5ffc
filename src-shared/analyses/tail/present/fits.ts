import { familyLabel } from '../../../distributions/families';
import { column, columnsOf, table, type Block, type Cell, type KeyFigure } from '../../../document/blocks';
import { chart, type ChartBlock } from '../../../document/chart';
import { counted, formatValue } from '../../../document/format';
import { RANKING_LABELS } from '../../../tails/labels';
import { signOf } from '../../../tails/losses';
import { isRejected } from '../../../tails/models';
import type { Ranking } from '../../../tails/choices';
import type { FarEnd, ParetoFit, TailFit, TailSummary } from '../../../tails/result';
import {
  figureCell,
  intervalText,
  levelOf,
  logRange,
  METHOD_COLOURS,
  mirrorNote,
  paramsText,
  pCell,
  pointsOf,
  reasonNote,
  type View,
} from '../../../tails/present/cells';
import { shapeInterval } from '../../../tails/recommended-interval';

function farEndText({ count, mean, low, high }: FarEnd, { format }: View): string {
  return ` The ${count} worst losses average ${formatValue(mean, format)} (${intervalText(low, high, format)}). A fit that expects a mean outside that interval is rejected, and listed last.`;
}

export function tailFitBlocks(
  { tailFits, cut, estimates }: TailSummary,
  view: View,
  rankBy: Ranking,
): Block[] {
  if (!tailFits.ok) return [reasonNote('tail fit', tailFits.reason)];
  const { ranked, failed, farEnd } = tailFits.value;
  const used = estimates.find(({ method }) => method === 'tail-fit')?.model?.family;
  const nameOf = ({ family, contradicted }: TailFit): Cell => ({
    value: familyLabel(family),
    ...(contradicted && farEnd && { notes: [`Too ${contradicted} for the sample’s far end.`] }),
    ...(family === used && { tone: 'highlight', strong: true, beside: 'used' }),
  });
  const scored = (fit: TailFit, criterion: Ranking, value: number): Cell => ({
    value,
    strong: fit.ranks[criterion] === 1,
  });
  const order = rankBy === 'overall' ? 'the mean of their five ranks' : RANKING_LABELS[rankBy];
  return [
    table('tail-fits', {
      title: `Families fitted to the ${counted(cut.count, 'value')} beyond the cut, best first`,
      columns: [
        column('family', 'Family'),
        column('meanRank', 'Mean rank', { decimals: 1 }),
        column('ks', 'KS', { decimals: 4 }),
        column('ad', 'AD', { decimals: 2 }),
        ...columnsOf({ chiSquare: 'Chi-square', aic: 'AIC', aicc: 'AICc' }, { decimals: 1 }),
        ...columnsOf({ var: 'VaR', es: 'ES' }, view.format, levelOf(view)),
      ],
      rows: ranked.map((fit) => [
        nameOf(fit),
        fit.ranks.overall,
        scored(fit, 'ks', fit.ks.statistic),
        scored(fit, 'ad', fit.ad.statistic),
        scored(fit, 'chi-square', fit.chiSquare),
        scored(fit, 'aic', fit.aic),
        scored(fit, 'aicc', fit.aicc),
        ...[fit.var, fit.es].map((value) => figureCell(value, fit.reason, isRejected(fit))),
      ]),
      caption: `Ordered by ${order}. Smaller is better, and the best of each column is bold. VaR and ES are those of the whole sample: each fit is weighted by the tail's share.${farEnd ? farEndText(farEnd, view) : ''}`,
    }),
    table('tail-parameters', {
      title: 'Parameters and tests of the tail fits',
      columns: [
        ...columnsOf({ family: 'Family', parameters: 'Parameters' }),
        column('logLikelihood', 'Log-likelihood', { decimals: 2 }),
        ...columnsOf({ ksP: 'KS p', adP: 'AD p' }, 'p-value'),
        column('farMean', 'Far-end mean', view.format),
      ],
      rows: [
        ...ranked.map((fit) => [
          familyLabel(fit.family),
          paramsText(fit.params),
          fit.logLik,
          pCell(fit.ks.p),
          pCell(fit.ad.p),
          figureCell(fit.farMean ?? null, 'The law has no mean.', Boolean(fit.contradicted)),
        ]),
        ...failed.map(({ family, reason }): Cell[] => [
          familyLabel(family),
          { value: reason, tone: 'muted' },
          null,
          null,
          null,
          null,
        ]),
      ],
      caption: `The p-values are those of a fully specified law, so they flatter a fit.${mirrorNote(view)}`,
    }),
  ];
}

function searchChart({ k, au2 }: ParetoFit, search: NonNullable<ParetoFit['search']>): ChartBlock {
  const tried =
    search.fitted < search.candidates
      ? `${formatValue(search.fitted, 'integer')} of the ${counted(search.candidates, 'threshold')} were tried: a coarse pass, then wherever AU² could still be lower.`
      : `All ${counted(search.candidates, 'threshold')} were tried.`;
  return chart('search', {
    title: 'AU² against the length of the tail',
    x: { label: 'Values in the tail, k', scale: 'log', format: 'integer', ...logRange(search.curve) },
    y: { label: 'AU² (smaller fits better)', scale: 'log' },
    series: [
      { name: 'AU²', draw: 'line', points: pointsOf(search.curve), colour: METHOD_COLOURS.gpd },
      { name: 'Least', draw: 'points', points: [{ x: k, y: au2 }], colour: 'ink' },
    ],
    guides: [{ axis: 'x', at: k, label: `k = ${formatValue(k, 'integer')}` }],
    caption: `The threshold is the one with the least AU² (Hoffmann and Börner). ${tried}`,
  });
}

/** So that the effect of a threshold shows as it moves. */
function paretoRiskBlocks({ estimates }: TailSummary, view: View): Block[] {
  const [, , gpd, recommended] = estimates;
  const figures = (['var', 'es'] as const).map((key): KeyFigure => ({
    label: `${key === 'var' ? 'VaR' : 'ES'} at ${levelOf(view)}`,
    value: gpd[key],
    format: view.format,
    ...(gpd.status === 'rejected' && { tone: 'rejected' }),
    hint: `${gpd.status === 'rejected' ? 'rejected fit; ' : ''}recommended: ${formatValue(recommended?.[key] ?? null, view.format)}`,
  }));
  const missing = gpd.var === null ? 'VaR or ES' : 'ES';
  return [{ type: 'figures', figures }, ...(gpd.reason ? [reasonNote(missing, gpd.reason)] : [])];
}

export function paretoBlocks(summary: TailSummary, view: View): Block[] {
  const { pareto, figures } = summary;
  if (!pareto.ok) return [reasonNote('GPD fit', pareto.reason)];
  const fit = pareto.value;
  const kind =
    fit.shape > -0.5 ? intervalText(...shapeInterval(fit), { decimals: 2 }) : 'no interval below -0.5';
  return [
    ...paretoRiskBlocks(summary, view),
    {
      type: 'figures',
      figures: [
        {
          label: 'Threshold',
          value: signOf(view.losses) * fit.threshold,
          format: view.format,
          hint: `${fit.search ? 'automatic' : 'set by hand'}; AU² ${formatValue(fit.au2, { decimals: 4 })}`,
        },
        {
          label: 'Values beyond it, k',
          value: fit.k,
          format: 'integer',
          hint: `${formatValue(fit.k / figures.n, 'percent')} of the sample`,
        },
        { label: 'Scale σ', value: fit.scale },
        { label: 'Shape ξ', value: fit.shape, format: { decimals: 4 }, hint: kind },
      ],
    },
    ...(fit.search ? [searchChart(fit, fit.search)] : []),
    table('gpd-tests', {
      title: 'Tests of the GPD',
      columns: [column('test', 'Test'), column('bootstrapPValue', 'Bootstrap p-value', 'p-value')],
      rows: [
        ['Upper-tail Anderson-Darling (AU²)', pCell(fit.p.au2)],
        ['Anderson-Darling', pCell(fit.p.ad)],
        ['Cramér-von Mises', pCell(fit.p.cvm)],
      ],
      caption: `Samples drawn from the fit are refitted, which allows for the fitting${fit.search ? ', but not for the threshold having been chosen to fit well' : ''}.`,
    }),
  ];
}
