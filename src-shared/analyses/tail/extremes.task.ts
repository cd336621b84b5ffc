import type { Task } from '../../compute';
import type { Family, Params } from '../../distributions/distribution';
import { gev, type GevParams } from '../../distributions/gev';
import { fitGpd, gpd } from '../../distributions/gpd';
import { counted } from '../../document/format';
import { attempt, Unavailable, type Outcome } from '../../errors';
import { blockMaxima } from '../../extremes/block-maxima';
import { calendarMaxima, type CalendarBlock } from '../../extremes/calendar-blocks';
import { clusterPeaks } from '../../extremes/decluster';
import { extremalIndex } from '../../extremes/extremal-index';
import { gevByLMoments, gpdByLMoments } from '../../extremes/l-moments';
import { gevReturnLevel, gpdReturnLevel } from '../../extremes/return-level';
import {
  gevLevelWithIntervals,
  gpdLevelWithIntervals,
  type Interval,
  type ReturnLevel,
} from '../../extremes/return-level-intervals';
import { assessFit } from '../../inference/best-fit';
import { linearGrid, sorted } from '../../math/statistics';
import { spreadRanks } from '../../tails/curves';
import { valueOf } from '../../tails/models';
import type { Curve, ExtremeFit, Extremes } from '../../tails/result';
import { requireFittable } from '../../tails/usable';
import { timeCovered, DAYS_PER_YEAR, type Gap } from '../../extremes/time-covered';
import { trendOf, type Maxima } from './trend';

/** An undated sample up to this size is taken to be maxima already. */
const MOST_GIVEN_MAXIMA = 200;
const WANTED_BLOCKS = 15;
/** Below this many, the maxima are fitted whatever their ties: the fit itself refuses what it cannot do. */
const FEW_MAXIMA = 10;

export interface ExtremesInput {
  /** In order of date, or as given. */
  losses: Float64Array;
  days: Int32Array | null;
  gaps: Gap[];
  sign: number;
  block?: CalendarBlock | number;
  returnPeriods: number[];
  /** As a loss. */
  threshold: Outcome<number>;
  runLength: number;
}

function defaultBlock(count: number, years: number | null): CalendarBlock | number {
  if (years === null) return count <= MOST_GIVEN_MAXIMA ? 1 : Math.floor(Math.sqrt(count));
  return years >= WANTED_BLOCKS ? 'year' : 12 * years >= WANTED_BLOCKS ? 'month' : 'week';
}

function isInOrder(values: Float64Array): boolean {
  const ascending = sorted(values);
  return [values, values.toReversed()].some((order) => order.every((value, at) => value === ascending[at]));
}

function maximaOf(
  { losses, days, gaps }: ExtremesInput,
  { block, years }: { block: CalendarBlock | number; years: number | null },
  notes: string[],
): Maxima {
  if (typeof block === 'number') {
    if (block === 1)
      notes.push(
        'Each value is taken as the worst of its own block. If the values are not maxima, choose larger blocks.',
      );
    else if (isInOrder(losses))
      throw new Unavailable(
        'The values are sorted, so blocks of neighbours mean nothing. Give them in the order in which they arose.',
      );
    const left = losses.length % block;
    if (left > 0) notes.push(`The last block is incomplete, and is dropped: ${counted(left, 'value')}.`);
    const maxima = blockMaxima(losses, block);
    return {
      maxima,
      times: maxima.map((_, at) =>
        days && years !== null ? (days[at * block] - days[0]) / DAYS_PER_YEAR : at,
      ),
      perUnit: years === null ? 1 : losses.length / block / years,
    };
  }
  if (!days || years === null) throw new Unavailable('Calendar blocks need a date for each value.');
  const { maxima, times, perYear, empty, thinEnds } = calendarMaxima(days, losses, block, gaps);
  if (empty > 0)
    notes.push(`No value falls in ${counted(empty, block)}, which return periods count as calm.`);
  if (thinEnds > 0)
    notes.push(
      `The first or last ${block} has under half the usual number of values, so its worst may be too mild.`,
    );
  return { maxima, times, perUnit: perYear };
}

interface LevelModel<P extends Params> {
  family: Family<P>;
  params: P;
  /** Ascending. */
  sample: Float64Array;
  /** Added to the sample to give losses. */
  offset: number;
  perUnit: number;
  byLMoments(sample: Float64Array): P;
  level(period: number): number;
  withIntervals(period: number): ReturnLevel;
}

function inUnits({ value, profile, delta }: ReturnLevel, sign: number): ReturnLevel {
  const turned = ([low, high]: Interval): Interval => (sign > 0 ? [low, high] : [high && -high, low && -low]);
  return { value: sign * value + 0, profile: turned(profile), delta: turned(delta) };
}

function describeFit<P extends Params>(
  model: LevelModel<P>,
  { returnPeriods, sign }: ExtremesInput,
): ExtremeFit {
  const { family, params, sample, offset, perUnit } = model;
  const count = sample.length;
  const { logLik, standardErrors, ad } = assessFit(family, params, sample);
  const observed: Curve = spreadRanks(count).map((rank) => [
    (count + 1) / rank / perUnit,
    sign * (offset + sample[count - rank]) + 0,
  ]);
  const longest = Math.max(observed[0][0], ...returnPeriods);
  const periods = linearGrid(Math.log((count + 1) / count / perUnit), Math.log(longest), 80).map(Math.exp);
  return {
    count,
    params,
    logLik,
    standardErrors,
    lMoments: attempt(() => model.byLMoments(sample)),
    ad,
    levels: returnPeriods.map((period) => ({
      period,
      level: attempt(() => inUnits(model.withIntervals(period), sign)),
    })),
    observed,
    fitted: periods.map((period) => [period, sign * model.level(period) + 0]),
  };
}

function fitMaxima({ maxima, perUnit }: Maxima, input: ExtremesInput): ExtremeFit {
  const sample = sorted(maxima);
  if (sample.length >= FEW_MAXIMA) requireFittable(sample, 'that are block maxima');
  const params = gev.fit(sample);
  const level = (period: number): number => gevReturnLevel(params, period * perUnit);
  const withIntervals = (period: number): ReturnLevel =>
    gevLevelWithIntervals(sample, params, period * perUnit);
  return describeFit(
    { family: gev, params, sample, offset: 0, perUnit, byLMoments: gevByLMoments, level, withIntervals },
    input,
  );
}

/** `units` is the length of the sample in units of a return period. */
function fitClusterPeaks(
  input: ExtremesInput,
  units: number,
): Extract<Extremes['peaks'], { ok: true }>['value'] {
  const { losses, days, runLength, sign } = input;
  const threshold = valueOf(input.threshold);
  const peaks = clusterPeaks(days ?? losses.map((_, at) => at), losses, threshold, runLength);
  const sample = sorted(peaks.map((peak) => peak - threshold));
  requireFittable(sample, runLength > 0 ? 'that are cluster peaks' : 'beyond the threshold');
  const params = fitGpd(sample);
  const rate = sample.length / units;
  const fit = { ...params, threshold, rate, share: sample.length / losses.length };
  const level = (period: number): number => gpdReturnLevel(fit, rate, period);
  const withIntervals = (period: number): ReturnLevel => gpdLevelWithIntervals(sample, fit, period);
  return {
    ...describeFit(
      {
        family: gpd,
        params,
        sample,
        offset: threshold,
        perUnit: rate,
        byLMoments: gpdByLMoments,
        level,
        withIntervals,
      },
      input,
    ),
    threshold: sign * threshold + 0,
    exceedances: losses.reduce((count, loss) => count + Number(loss > threshold), 0),
    rate,
    extremalIndex: extremalIndex(losses, threshold),
  };
}

export const extremesTask: Task<ExtremesInput, Extremes> = {
  name: 'tail-extremes',
  cached: true,
  run(input: ExtremesInput): Extremes {
    const count = input.losses.length;
    const coverage = input.days && timeCovered(input.days, input.gaps);
    const years = coverage?.years ?? null;
    const block = input.block ?? defaultBlock(count, years);
    const notes: string[] = [];
    const maxima = attempt(() => maximaOf(input, { block, years }, notes));
    const steady = attempt(() => fitMaxima(valueOf(maxima), input));
    return {
      block,
      unit: years === null ? 'blocks' : 'years',
      gev: steady,
      peaks: attempt(() => fitClusterPeaks(input, years ?? count / (typeof block === 'number' ? block : 1))),
      notes,
      ...(coverage && { coverage }),
      trend: attempt(() => {
        const { params } = valueOf(steady);
        if (!input.days && isInOrder(input.losses))
          throw new Unavailable('The values are sorted, so their order is not that of time.');
        return trendOf(valueOf(maxima), params as GevParams, input);
      }),
    };
  },
};
