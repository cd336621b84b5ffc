import type { Compute } from '../../compute';
import { warning, type Warning } from '../../document/warnings/warning';
import { attempt, valueOf, type Outcome } from '../../errors';
import { monthsText } from '../wording';
import { allReporting, batchesOf, percentileInterval } from './bootstrap';
import { returnsOf } from './daily-law';
import { estimatesOf, streamName, type RawFactor } from './estimates';
import { evtFactor, evtLoss, factorOfLoss, type EvtConvention, type EvtKind, type EvtLaw } from './evt-model';
import { bootstrapBlockLength, evtBootstrapTask, evtFitTask, type EvtFit } from './evt.task';
import type { MethodOutput, MethodRequest } from './method';
import { rejectionOf } from './rejection';

const SAMPLES_PER_TASK = 100;
const LEAST_BOOTSTRAP_BLOCKS = 4;
const WORDS = { gev: { law: 'GEV', sample: 'block maxima' }, pot: { law: 'GPD', sample: 'excesses' } };

export const EXTREME_SHAPE = 0.5;

export const DEPENDENCE_NOTE =
  'Overlapping losses are strongly dependent: they hold far less information than their count suggests, ' +
  'and the tests, which assume independence, reject too often.';

/** The fits of the horizons that have one. */
export type EvtModel = (EvtFit & { horizon: number })[];

/** What `gev` and `pot` share: a law for each horizon's overlapping losses, and its quantiles. */
export async function estimateEvt(
  kind: EvtKind,
  request: MethodRequest,
  compute: Compute,
): Promise<MethodOutput<EvtModel>> {
  const { series, side, horizons, settings } = request;
  const { blockSize, threshold, evtConvention } = settings;
  // A rate that hardly moves can still give a likelihood a maximum, on rounding alone.
  returnsOf(request);
  const fits = await compute(evtFitTask, { series, side, horizons, kind, blockSize, threshold });
  const refits = await allReporting(
    horizons.map(async (horizon, row) =>
      settings.evtIntervals && fits[row].ok ? bootstrapLaws(kind, request, horizon, compute) : null,
    ),
    request.onProgress,
  );

  const estimates = estimatesOf(request, (_horizon, confidence, row) => {
    const { law, tests } = valueOf(fits[row]);
    return {
      factor: evtFactor(law, confidence, evtConvention),
      rejection: rejectionOf(tests, WORDS[kind].law, WORDS[kind].sample),
      ...(refits[row] && intervalOf(refits[row], confidence, evtConvention)),
    };
  });
  const model = fits.flatMap((fit, row) => (fit.ok ? [{ horizon: horizons[row], ...fit.value }] : []));
  return { estimates, model, warnings: extremeShapes(kind, model) };
}

/** None where the window is too short to shuffle. */
async function bootstrapLaws(
  kind: EvtKind,
  request: MethodRequest,
  horizon: number,
  compute: Compute,
): Promise<Outcome<EvtLaw>[]> {
  const { series, side, settings } = request;
  if (series.days.length < LEAST_BOOTSTRAP_BLOCKS * bootstrapBlockLength(horizon)) return [];
  const { blockSize, threshold, seed, resamples } = settings;
  const stream = streamName(request, `block bootstrap ${horizon}`);
  const input = { series, side, horizon, kind, blockSize, threshold, seed, stream };
  const batches = batchesOf(resamples, SAMPLES_PER_TASK).map((batch) =>
    compute(evtBootstrapTask, { ...input, ...batch }),
  );
  return (await Promise.all(batches)).flat();
}

function intervalOf(
  laws: Outcome<EvtLaw>[],
  confidence: number,
  convention: EvtConvention,
): Partial<RawFactor> {
  if (laws.length === 0) return { note: 'No bootstrap interval: the window is too short for this horizon.' };
  const factorOf = (law: EvtLaw): number =>
    Math.max(0, factorOfLoss(evtLoss(law, confidence, convention), convention));
  const { ends, note } = percentileInterval(
    laws.map((law) => (law.ok ? attempt(() => factorOf(law.value)) : law)),
  );
  return { low: ends?.[0], high: ends?.[1], ...(note && { note }) };
}

function extremeShapes(kind: EvtKind, model: EvtModel): Warning[] {
  return [1, -1].flatMap((sign): Warning[] => {
    const extreme = model.filter(({ law }) => sign * law.params.shape > EXTREME_SHAPE);
    if (extreme.length === 0) return [];
    const shape = sign * Math.max(...extreme.map(({ law }) => sign * law.params.shape));
    const horizons = extreme.map(({ horizon }) => horizon);
    const values = { law: WORDS[kind].law, limit: sign * EXTREME_SHAPE, months: monthsText(horizons), shape };
    return [warning('heavy-tail/evt', values, { horizons })];
  });
}
