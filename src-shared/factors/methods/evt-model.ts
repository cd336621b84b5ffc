import { gev, type GevParams } from '../../distributions/gev';
import { gpd } from '../../distributions/gpd';
import { formatValue } from '../../document/format';
import { Unavailable } from '../../errors';
import { fitBlockMaxima, lossQuantileFromMaxima } from '../../extremes/block-maxima';
import { extremalIndex } from '../../extremes/extremal-index';
import { fitPeaks, lossQuantileFromTail, type GpdTail } from '../../extremes/peaks-over-threshold';
import { quantile } from '../../math/statistics';
import type { MethodSettings } from '../options';

export type EvtKind = 'gev' | 'pot';
export type EvtConvention = MethodSettings['evtConvention'];

export interface EvtTuning extends Pick<MethodSettings, 'blockSize' | 'threshold'> {
  kind: EvtKind;
}

/** All that a factor needs of a fit to one horizon's overlapping losses. */
export type EvtLaw =
  | { kind: 'gev'; params: GevParams; blockSize: number; extremalIndex: number }
  | { kind: 'pot'; params: GpdTail };

/** `sample` is what the law was fitted to: the block maxima or the excesses. */
export function fitEvtLaw(
  losses: Float64Array,
  { kind, blockSize, threshold }: EvtTuning,
): { law: EvtLaw; sample: Float64Array } {
  if (losses.length === 0) throw new Unavailable('The window is too short to hold a loss over this horizon.');
  const level = quantile(losses, threshold);
  if (kind === 'pot') {
    const { tail, excesses } = fitPeaks(losses, level);
    return { law: { kind, params: tail }, sample: excesses };
  }
  const { params, maxima } = fitBlockMaxima(losses, blockSize);
  return { law: { kind, params, blockSize, extremalIndex: extremalIndex(losses, level) }, sample: maxima };
}

/** Q: the loss, in log terms, that is exceeded with probability 1 - confidence. */
export function evtLoss(law: EvtLaw, confidence: number, convention: EvtConvention): number {
  if (law.kind === 'gev') {
    return convention === 'direct'
      ? gev.create(law.params).quantile(confidence)
      : lossQuantileFromMaxima(law.params, confidence, law.blockSize, law.extremalIndex);
  }
  const { threshold, scale, shape } = law.params;
  return convention === 'direct'
    ? threshold + gpd.create({ scale, shape }).quantile(confidence)
    : lossQuantileFromTail(law.params, confidence);
}

/** Not positive where the direct convention meets a loss of 1 or more. */
export function factorOfLoss(loss: number, convention: EvtConvention): number {
  return convention === 'direct' ? 1 - loss : Math.exp(-loss);
}

export function evtFactor(law: EvtLaw, confidence: number, convention: EvtConvention): number {
  const loss = evtLoss(law, confidence, convention);
  if (convention === 'direct' && loss >= 1) {
    throw new Unavailable(
      `The direct convention gives 1 - ${formatValue(loss, 'factor')}, which is not positive. The standard convention has a factor here.`,
    );
  }
  return factorOfLoss(loss, convention);
}
