import { familyLabel } from '../../../distributions/families';
import { column, columnsOf, table, type Block, type Cell, type TableBlock } from '../../../document/blocks';
import { chart } from '../../../document/chart';
import { counted, formatValue } from '../../../document/format';
import { SIGNIFICANCE } from '../../../inference/fit-result';
import { METHOD_LABELS } from '../../../tails/labels';
import { signOf } from '../../../tails/losses';
import type { TailOptions } from '../options';
import type { Curve, MixtureFigures, TailResult } from '../../../tails/result';
import { isBeyondSample } from '../../../tails/risk-figures';
import {
  figureCell,
  levelOf,
  mirrorNote,
  outcomeCell,
  paramsText,
  pCell,
  pointsOf,
  reasonNote,
  type View,
} from '../../../tails/present/cells';
import { histogramChart } from '../../../tails/present/distribution';
import { extent } from '../../../math/statistics';
import { recommendedFirst } from '../../../tails/present/estimates';

const DIAGONAL: Curve = [
  [0, 0],
  [1, 1],
];

export function johnsonBlocks({ johnson, n, figures }: TailResult, view: View): Block[] {
  const fits = johnson.flatMap(({ fit }) => (fit.ok ? [fit.value] : []));
  const [{ fit: first }] = johnson;
  if (fits.length === 0 && !first.ok) return [reasonNote('Johnson fit', first.reason)];
  const { format } = view;
  const sign = signOf(view.losses);
  const worstLoss = sign > 0 ? figures.maximum : -figures.minimum;
  const extrapolates = isBeyondSample(n, view.confidence) || fits.some((fit) => Number(fit.var) > worstLoss);
  const share = { format: { percentDecimals: 0 }, min: 0, max: 1 };
  const inUnits = (loss: number): string => formatValue(sign * loss + 0, format);
  const limits = [...new Set(extent(fits.map(({ endPoints }) => endPoints[1])).map(inUnits))];
  const bounded =
    `The ${levelOf(view)} level lies beyond the worst value seen, ${inUnits(worstLoss)}. These laws are bounded, and end ` +
    `${limits.length > 1 ? 'between' : 'at'} ${limits.join(' and ')}. Nothing in the sample supports such a bound.`;
  return [
    ...(extrapolates
      ? [{ type: 'note', tone: 'warning', lead: 'Used beyond the sample.', text: bounded } as const]
      : []),
    table('johnson-fits', {
      title: 'Generalised Johnson fits to the whole sample',
      columns: [
        column('generator', 'Generator'),
        ...columnsOf({ lower: 'Lower', upper: 'Upper' }, format, 'End points'),
        column('logLikelihood', 'Log-likelihood', { decimals: 1 }),
        column('ad', 'AD', { decimals: 2 }),
        column('adP', 'AD p', 'p-value'),
        ...columnsOf({ var: 'VaR', es: 'ES' }, format, levelOf(view)),
      ],
      rows: johnson.map(({ family, fit: outcome }): Cell[] => {
        const name = familyLabel(family);
        if (!outcome.ok) return [name, figureCell(null, outcome.reason), ...Array<null>(6).fill(null)];
        const fit = outcome.value;
        const ends = fit.endPoints.map((end) => sign * end).sort((a, b) => a - b);
        const risks = [fit.var, fit.es].map((value) =>
          figureCell(value, fit.reason, fit.ad.p < SIGNIFICANCE),
        );
        return [name, ...ends, fit.logLik, fit.ad.statistic, pCell(fit.ad.p), ...risks];
      }),
    }),
    chart('johnson-plot', {
      title: 'Probability plot of the Johnson fits',
      x: { label: 'Share of the losses at or below', ...share },
      y: { label: 'Fitted probability', ...share },
      series: [
        ...fits.map(({ family, plot }) => ({
          name: familyLabel(family),
          draw: 'line' as const,
          points: pointsOf(plot),
        })),
        { name: 'Perfect fit', draw: 'line', points: pointsOf(DIAGONAL), colour: 'muted', dashed: true },
      ],
    }),
    table('johnson-parameters', {
      title: 'Parameters of the Johnson fits',
      columns: columnsOf({ generator: 'Generator', parameters: 'Parameters' }),
      rows: fits.map(({ family, params }) => [familyLabel(family), paramsText(params)]),
      caption: `Y = xi + lambda × exp(X) / (1 + exp(X)), where X is the generator with that location and scale.${mirrorNote(view)}`,
    }),
  ];
}

function mixtureTable(
  id: string,
  title: string,
  mixture: MixtureFigures,
  view: View,
  remark: string,
): TableBlock {
  const { format } = view;
  const [low, high] = mixture.endPoints.map((end) => formatValue(end ?? 'none', format));
  const rejected = mixture.ks.p < SIGNIFICANCE;
  return table(id, {
    title,
    columns: [
      column('component', 'Component'),
      column('weight', 'Weight', 'percent'),
      ...columnsOf({ location: 'Location', scale: 'Scale' }, format),
      ...columnsOf({ var: 'VaR', es: 'ES' }, format, levelOf(view)),
    ],
    rows: [
      ...mixture.components.map((part, at): Cell[] => [
        `${at + 1}. ${familyLabel(part.family)}`,
        part.weight,
        part.location,
        part.scale,
        ...[part.var, part.es].map((value) => figureCell(value, part.reason)),
      ]),
      [
        { value: 'The mixture', strong: true },
        1,
        '',
        '',
        ...[mixture.var, mixture.es].map((value) => ({
          ...figureCell(value, mixture.reason, rejected),
          strong: true,
        })),
      ],
    ],
    caption:
      "The mixture's figures come from its own distribution function: they are no average of the components'. " +
      `Lower end point: ${low}; upper: ${high}. Kolmogorov-Smirnov p against the sample: ${formatValue(mixture.ks.p, 'p-value')}.${remark}`,
  });
}

export function mixtureBlocks(
  { fittedMixture: fitted, typedMixture: typed, curves }: TailResult,
  view: View,
): Block[] {
  const blocks: Block[] = typed ? [mixtureTable('typed-mixture', 'Typed mixture', typed, view, '')] : [];
  if (fitted.ok) {
    const { logLik, bic, converged } = fitted.value;
    const remark = ` Log-likelihood ${formatValue(logLik, { decimals: 2 })}, BIC ${formatValue(bic, { decimals: 2 })}.`;
    blocks.push(mixtureTable('fitted-mixture', 'Normal mixture fitted by EM', fitted.value, view, remark));
    if (!converged)
      blocks.push({
        type: 'note',
        tone: 'warning',
        text: 'EM had not settled when it stopped: the components overlap. Try fewer.',
      });
  } else blocks.push(reasonNote('fitted mixture', fitted.reason));
  const lines = [
    {
      name: 'Fitted',
      draw: 'line' as const,
      colour: 1,
      points: pointsOf(fitted.ok ? fitted.value.density : []),
    },
    { name: 'Typed', draw: 'line' as const, colour: 2, dashed: true, points: pointsOf(typed?.density ?? []) },
  ];
  return curves.histogram
    ? [
        ...blocks,
        {
          ...histogramChart(
            'mixture-density',
            'Mixture density over the histogram',
            curves.histogram,
            view,
            lines,
          ),
          half: false,
        },
      ]
    : blocks;
}

export function measureBlocks(
  { measures, n }: TailResult,
  view: View,
  { shortfallLevels, dkwError }: TailOptions,
): Block[] {
  const { format } = view;
  const { entropicVar, dkw } = measures;
  const byMethod = recommendedFirst(measures.byMethod);
  return [
    table('combined-shortfall', {
      title: 'Combined expected shortfall, and the end point of the losses',
      columns: [
        column('measure', 'Measure'),
        column('weight', 'Weight', 'percent'),
        ...byMethod.map(({ method }) => column(method, METHOD_LABELS[method], format)),
      ],
      rows: [
        ...shortfallLevels.map((level, at): Cell[] => [
          `ES at ${levelOf(level)}`,
          level.weight,
          ...byMethod.map(({ shortfalls }) => figureCell(shortfalls[at].es, shortfalls[at].reason)),
        ]),
        [
          { value: 'Combination', strong: true },
          1,
          ...byMethod.map(({ combined }) => ({
            ...figureCell(combined, 'It needs the ES at every level.'),
            strong: true,
          })),
        ],
        ['End point', '', ...byMethod.map(({ endPoint }) => outcomeCell(endPoint, (loss) => loss))],
      ],
      caption:
        'The empirical end point is the worst loss seen. A fitted one is an estimate, not a guarantee.',
    }),
    table('entropic-var', {
      title: `Entropic VaR at ${levelOf(view)}`,
      columns: [column('law', 'Law'), column('entropicVar', 'Entropic VaR', format)],
      rows: [
        ['The sample', outcomeCell(entropicVar, ({ sample }) => sample)],
        [
          'A normal law with its mean and standard deviation',
          outcomeCell(entropicVar, ({ normal }) => normal),
        ],
      ],
      caption:
        "Entropic VaR is an upper bound on the ES of the same law. A sample's can never exceed its worst loss.",
    }),
    {
      type: 'figures',
      figures: [
        {
          label: '95% DKW band',
          value: dkw.halfWidth,
          format: 'percent',
          hint: `either side of the distribution function, with ${counted(n, 'value')}`,
        },
        {
          label: 'Sample size needed',
          value: dkw.sampleSize,
          format: 'integer',
          hint: `for a band of ${formatValue(dkwError, 'confidence')} either side`,
        },
      ],
    },
  ];
}
