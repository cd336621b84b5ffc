import type { Compute } from '../../compute';
import { attempt, valueOf } from '../../errors';
import { blockMaxima } from '../../extremes/block-maxima';
import { extremalIndex } from '../../extremes/extremal-index';
import { LEAST_MEAN_EXCESSES, meanResidualLife } from '../../extremes/mean-residual-life';
import { gevReturnLevel, gpdReturnLevel } from '../../extremes/return-level';
import { failedTests } from '../../inference/fit-result';
import { linearGrid, quantile, quantileOfSorted, sorted } from '../../math/statistics';
import { overlappingLosses } from '../../rates/returns';
import { evtFactor, evtLoss, type EvtKind, type EvtLaw } from '../../factors/methods/evt-model';
import type { MethodRequest } from '../../factors/methods/method';
import { methodSettings } from '../../factors/options';
import { BLOCK_SIZES, THRESHOLDS } from './options';
import { rankedOf } from './ranked';
import type { ReturnLevel, SweepPoint, TailFit, TailModel, TailsPanel } from './result';
import { tailFit, tailSweepTask } from './tail-fits.task';

const SWEEPS: Record<EvtKind, number[]> = {
  gev: linearGrid(BLOCK_SIZES.least, BLOCK_SIZES.most, BLOCK_SIZES.most - BLOCK_SIZES.least + 1).map(
    Math.round,
  ),
  pot: linearGrid(THRESHOLDS.least, THRESHOLDS.most, 50).map((share) => Math.round(share * 100) / 100),
};

async function sweep(
  kind: EvtKind,
  losses: Float64Array,
  { confidences: [confidence], settings }: MethodRequest,
  compute: Compute,
): Promise<SweepPoint[]> {
  // The threshold moves a GEV fit only through its extremal index. That is put in afterwards, so that
  // the sweep's own input stays the same while the user drags.
  const { blockSize, threshold } = methodSettings();
  const tunings = SWEEPS[kind].map((at) =>
    kind === 'gev' ? { kind, blockSize: at, threshold } : { kind, blockSize, threshold: at },
  );
  const fits = await compute(tailSweepTask, { losses, tunings });
  const index = attempt(() => extremalIndex(losses, quantile(losses, settings.threshold)));
  const current = (fit: TailFit): TailFit =>
    fit.law.kind === 'gev' ? { ...fit, law: { ...fit.law, extremalIndex: valueOf(index) } } : fit;

  return SWEEPS[kind].map((at, i): SweepPoint => {
    const fit = attempt(() => current(valueOf(fits[i])));
    const factor = attempt(() =>
      Math.min(1, evtFactor(valueOf(fit).law, confidence, settings.evtConvention)),
    );
    if (!factor.ok)
      return {
        at,
        factor: null,
        status: 'unavailable',
        reason: factor.reason,
        fit: fit.ok ? fit.value : null,
      };
    const status = failedTests(valueOf(fit).tests).length > 0 ? 'rejected' : 'ok';
    return { at, factor: factor.value, status, reason: null, fit: valueOf(fit) };
  });
}

/** The point of the fitted curve whose level is the loss behind the factor. */
function targetOf(law: EvtLaw, { confidences: [confidence], settings }: MethodRequest): ReturnLevel {
  const level = evtLoss(law, confidence, settings.evtConvention);
  const direct = settings.evtConvention === 'direct';
  const exceeded =
    law.kind === 'gev'
      ? 1 - confidence ** (direct ? 1 : Math.max(1, law.blockSize * law.extremalIndex))
      : (1 - confidence) * (direct ? law.params.share : 1);
  return { period: 1 / exceeded, level };
}

/** The fitted curve runs out to the factor's own period, so that the eye sees how far from the data that is. */
function returnLevelsOf(
  law: EvtLaw,
  losses: Float64Array,
  request: MethodRequest,
): TailModel['returnLevels'] {
  const [sample, shortest] =
    law.kind === 'gev'
      ? [blockMaxima(losses, law.blockSize), 1]
      : [losses.filter((loss) => loss > law.params.threshold), 1 / law.params.share];
  const { values, positions } = rankedOf(sample);
  const observed = values.map((level, i) => ({ period: shortest / (1 - positions[i]), level }));
  const found = attempt(() => targetOf(law, request));
  const target = found.ok && Number.isFinite(found.value.level) ? found.value : null;
  const longest = Math.max(observed[observed.length - 1].period, target?.period ?? 0);
  const fitted = linearGrid(Math.log(observed[0].period), Math.log(longest), 60)
    .map(Math.exp)
    .map((period) => ({
      period,
      level:
        law.kind === 'gev'
          ? gevReturnLevel(law.params, period)
          : gpdReturnLevel(law.params, law.params.share, period),
    }));
  return { fitted, observed, target };
}

export async function tailsPanel(request: MethodRequest, compute: Compute): Promise<TailsPanel> {
  const { series, side, horizons, settings } = request;
  const losses = overlappingLosses(series, side, horizons[0]).values;

  const modelOf = async (kind: EvtKind): Promise<TailModel> => {
    const fit = attempt(() => tailFit(losses, { kind, ...settings }));
    return {
      at: kind === 'gev' ? settings.blockSize : settings.threshold,
      fit,
      returnLevels: fit.ok
        ? returnLevelsOf(fit.value.law, losses, request)
        : { fitted: [], observed: [], target: null },
      sweep: await sweep(kind, losses, request, compute),
    };
  };
  const [gev, pot] = await Promise.all([modelOf('gev'), modelOf('pot')]);

  const ascending = sorted(losses);
  const highest = ascending.at(-LEAST_MEAN_EXCESSES - 1);
  const levels =
    highest === undefined ? [] : linearGrid(quantileOfSorted(ascending, THRESHOLDS.least), highest, 80);
  return { losses: losses.length, gev, pot, meanResidualLife: meanResidualLife(losses, levels) };
}
