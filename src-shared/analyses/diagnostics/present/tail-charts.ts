import type { Block } from '../../../document/blocks';
import {
  chart,
  type Axis,
  type ChartBlock,
  type ChartSeries,
  type Guide,
  type Point,
} from '../../../document/chart';
import { factorText, formatValue, type ValueFormat } from '../../../document/format';
import { normalQuantile } from '../../../math/special';
import { extent } from '../../../math/statistics';
import type { EvtKind } from '../../../factors/methods/evt-model';
import type { DiagnosticsResult, ReturnLevel, TailFit, TailModel, TailsPanel } from '../result';
import { FACTOR_AXIS, ONE_DECIMAL_PERCENT, unavailableNote, worstLossGuides } from './parts';

export const TUNINGS: Record<EvtKind, { method: string; label: string; unit: string; format: ValueFormat }> =
  {
    gev: { method: 'GEV', label: 'Block size', unit: 'losses', format: 'integer' },
    pot: { method: 'POT', label: 'Threshold', unit: 'quantile of the losses', format: 'confidence' },
  };

type Parts = Pick<ChartBlock, 'y' | 'series' | 'guides' | 'caption'>;

/** A chart against block size or threshold, or why there is nothing to draw. */
function sweepChart(
  kind: EvtKind,
  { at, sweep }: TailModel,
  result: DiagnosticsResult,
  what: string,
  parts: Parts,
): Block {
  const { method, label, unit, format } = TUNINGS[kind];
  const title = `${method} ${what} against ${label.toLowerCase()}`;
  if (parts.series.every(({ points }) => points.every(({ y }) => y === null))) {
    return unavailableNote(`${title}: ${sweep[0].reason ?? 'The fits give none.'}`);
  }
  const inUse: Guide = { axis: 'x', at, label: `In use: ${formatValue(at, format)}`, colour: 'ink' };
  const [min, max] = [Math.min(at, sweep[0].at), Math.max(at, sweep[sweep.length - 1].at)];
  return chart('sweep-chart', {
    half: true,
    title: `${result.currency}: ${title}`,
    x: { label: `${label} (${unit})`, format, min: kind === 'gev' ? 0 : min, max: kind === 'gev' ? max : 1 },
    ...parts,
    guides: [inUse, ...(parts.guides ?? [])],
  });
}

function sweepPoints({ sweep }: TailModel, read: (fit: TailFit) => Omit<Point, 'x'>): Point[] {
  return sweep.map(({ at, fit }) => ({ x: at, ...(fit ? read(fit) : { y: null }) }));
}

export function factorChart(kind: EvtKind, model: TailModel, result: DiagnosticsResult): Block {
  const { sweep } = model;
  const [lowest, highest] = extent(sweep.flatMap(({ factor }) => factor ?? []));
  const missing = sweep.filter(({ factor }) => factor === null).length;
  const points = sweep.map(({ at, factor, status }) => ({
    x: at,
    y: factor,
    rejected: status === 'rejected',
  }));
  return sweepChart(kind, model, result, 'factor', {
    y: FACTOR_AXIS,
    series: [
      {
        name: `${result.horizon}-month factor`,
        draw: 'line',
        colour: { currency: result.currency },
        points,
      },
    ],
    guides: worstLossGuides(result),
    caption:
      `From ${factorText(lowest)} to ${factorText(highest)}. A choice is easiest to defend where the line is flat.` +
      (missing > 0 ? ` ${missing} of the ${sweep.length} choices give no factor.` : ''),
  });
}

export function shapeChart(kind: EvtKind, model: TailModel, result: DiagnosticsResult): Block {
  const colour = { currency: result.currency };
  const points = sweepPoints(model, ({ law: { params }, standardErrors: { shape: error } }) => {
    const margin = error === null ? null : normalQuantile(0.975) * error;
    return {
      y: params.shape,
      low: margin === null ? null : params.shape - margin,
      high: margin === null ? null : params.shape + margin,
    };
  });
  return sweepChart(kind, model, result, 'shape', {
    y: { label: 'Shape ξ', format: { decimals: 2 } },
    series: [
      { name: '±1.96 standard errors', draw: 'band', colour, points },
      { name: 'Shape', draw: 'line', colour, points: points.map(({ x, y }) => ({ x, y })) },
    ],
    guides: [{ axis: 'y', at: 0, colour: 'muted' }],
    caption:
      'Above zero the tail is heavy; below, it has an end. The band takes the losses as independent, and so is too narrow.',
  });
}

export function errorsChart(kind: EvtKind, model: TailModel, result: DiagnosticsResult): Block {
  const parameters = { shape: 'Shape', scale: 'Scale', ...(kind === 'gev' && { location: 'Location' }) };
  return sweepChart(kind, model, result, 'standard errors', {
    y: { label: 'Standard error (log scale)', scale: 'log' },
    series: Object.entries(parameters).map(([parameter, name]): ChartSeries => ({
      name,
      draw: 'line',
      points: sweepPoints(model, ({ standardErrors }) => ({ y: standardErrors[parameter] })),
    })),
    caption: `${kind === 'gev' ? 'Longer blocks leave fewer maxima' : 'A higher threshold leaves fewer excesses'}: less bias, but more error.`,
  });
}

export function returnLevelChart(
  kind: EvtKind,
  { fit, returnLevels }: TailModel,
  { currency, horizon }: DiagnosticsResult,
): Block {
  const title = `${TUNINGS[kind].method} return levels`;
  if (!fit.ok) return unavailableNote(`${title}: ${fit.reason}`);
  const { fitted, observed, target } = returnLevels;
  const pointOf = ({ period, level }: ReturnLevel): Point => ({ x: period, y: level });
  const y: Axis = { label: `${horizon}-month loss (log change)`, format: ONE_DECIMAL_PERCENT };
  return chart('return-level', {
    half: true,
    title: `${currency}: ${title}`,
    x: { label: `Return period (${kind === 'gev' ? 'blocks' : 'losses'}, log scale)`, scale: 'log' },
    y,
    series: [
      { name: 'Observed', draw: 'points', colour: 'muted', points: observed.map(pointOf) },
      { name: 'Fitted', draw: 'line', colour: { currency }, points: fitted.map(pointOf) },
    ],
    guides: target ? [{ axis: 'y', at: target.level, label: 'Loss behind the factor', colour: 'ink' }] : [],
    caption: 'The loss that is exceeded once in the period. Past the last point, the curve is extrapolation.',
  });
}

export function meanExcessChart(
  { meanResidualLife, pot, losses }: TailsPanel,
  { currency, horizon }: DiagnosticsResult,
): Block {
  if (meanResidualLife.length < 2)
    return unavailableNote(`Mean residual life: ${losses} losses leave too few excesses.`);
  const colour = { currency };
  const points = meanResidualLife.map(({ threshold, mean, low, high }) => ({
    x: threshold,
    y: mean,
    low,
    high,
  }));
  const law = pot.fit.ok ? pot.fit.value.law : null;
  return chart('mean-excess', {
    title: `${currency}: mean residual life`,
    x: { label: `Threshold (${horizon}-month loss, log change)`, format: ONE_DECIMAL_PERCENT },
    y: { label: 'Mean excess over the threshold', format: 'percent' },
    series: [
      { name: '95% interval', draw: 'band', colour, points },
      { name: 'Mean excess', draw: 'line', colour, points: points.map(({ x, y }) => ({ x, y })) },
    ],
    guides:
      law?.kind === 'pot'
        ? [
            {
              axis: 'x',
              at: law.params.threshold,
              label: `In use: ${formatValue(pot.at, 'confidence')}`,
              colour: 'ink',
            },
          ]
        : [],
    caption:
      'A generalised Pareto tail holds from where the line is straight: rising for a heavy tail, falling for one with an end.',
  });
}
