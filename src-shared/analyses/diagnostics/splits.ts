import type { Compute } from '../../compute';
import { longDate, toDay, toIso, type IsoDate } from '../../dates';
import { distributionOf } from '../../distributions/families';
import { counted } from '../../document/format';
import { Unavailable } from '../../errors';
import { bestFitTask } from '../../inference/best-fit.task';
import { goodnessOfFit } from '../../inference/goodness-of-fit';
import { randomStream } from '../../math/random';
import { dailyReturns, lastOnOrBefore } from '../../rates/returns';
import { fitInUse, LEAST_RETURNS, returnsOf } from '../../factors/methods/daily-law';
import { streamName } from '../../factors/methods/estimates';
import type { MethodRequest } from '../../factors/methods/method';
import { rankedOf } from './ranked';
import type { Split } from './result';

const FITTED_SHARE = 0.7;
/** About a year. */
const USUALLY_TESTED = 250;
const LEAST_TESTED = 10;

/** Fits the first `count` returns and tests on the rest. */
async function splitAt(
  returns: Float64Array,
  count: number,
  date: IsoDate | null,
  request: MethodRequest,
  compute: Compute,
): Promise<Split> {
  const tested = returns.slice(count);
  if (count < LEAST_RETURNS || tested.length < LEAST_TESTED) {
    throw new Unavailable(
      `${date ? `A split after ${longDate(date)}` : 'The split'} leaves ${counted(count, 'return')} to fit and ` +
        `${counted(tested.length, 'return')} to test; it needs at least ${LEAST_RETURNS} and ${LEAST_TESTED}.`,
    );
  }
  const best = await compute(bestFitTask, returns.slice(0, count));
  const inUse = fitInUse(best, request.settings.family);
  const law = distributionOf(inUse);
  const ranked = rankedOf(tested);
  return {
    date,
    fitted: count,
    tested: tested.length,
    family: inUse.family,
    families: best.fits.map((fit) => ({
      family: fit.family,
      params: fit.params,
      tests: goodnessOfFit(tested, distributionOf(fit)),
    })),
    ranked,
    quantiles: ranked.positions.map((p) => law.quantile(p)),
  };
}

export function randomSplit(request: MethodRequest, compute: Compute): Promise<Split> {
  const shuffled = randomStream(request.settings.seed, streamName(request, 'random split')).shuffle(
    returnsOf(request),
  );
  return splitAt(shuffled, Math.round(FITTED_SHARE * shuffled.length), null, request, compute);
}

/** With no date, the last 250 returns are tested, or the last 30% if those are fewer. */
export function dateSplit(
  request: MethodRequest,
  date: IsoDate | undefined,
  compute: Compute,
): Promise<Split> {
  const { days, values } = dailyReturns(request.series, request.side, request.settings.keepZeros);
  if (date) return splitAt(values, lastOnOrBefore(days, toDay(date)) + 1, date, request, compute);
  const count = Math.max(values.length - USUALLY_TESTED, Math.round(FITTED_SHARE * values.length));
  return splitAt(values, count, toIso(days[count - 1]), request, compute);
}
