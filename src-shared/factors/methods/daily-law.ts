import type { Compute } from '../../compute';
import type { DistributionSpec } from '../../distributions/distribution';
import { familyLabel } from '../../distributions/families';
import { warning, type Warning } from '../../document/warnings/warning';
import { Unavailable } from '../../errors';
import { bestFitTask } from '../../inference/best-fit.task';
import type { BestFit, Fit } from '../../inference/fit-result';
import { dailyReturns } from '../../rates/returns';
import { pairName } from '../../rates/series';
import type { MethodRequest } from './method';
import { rejectionOf } from './rejection';

/** Fewer do not even fill the shortest horizon once. */
export const LEAST_RETURNS = 30;
/** About four years. Fewer are warned of, and a walk-forward waits for them. */
export const ENOUGH_RETURNS = 1000;

type Sampled = Pick<MethodRequest, 'series' | 'side'> & { settings: { keepZeros: boolean; family?: string } };

/** The daily returns that a method works on. Throws `Unavailable` if they are too few. */
export function returnsOf({ series, side, settings }: Sampled): Float64Array {
  const { values, zeros } = dailyReturns(series, side, settings.keepZeros);
  const moves = values.length - (settings.keepZeros ? zeros : 0);
  if (moves >= LEAST_RETURNS) return values;
  const count = `at least ${LEAST_RETURNS} daily returns other than zero are needed, and the window holds ${moves}`;
  throw new Unavailable(
    zeros >= LEAST_RETURNS
      ? `${pairName(series)} hardly moves, as under a peg: ${count}.`
      : `${pairName(series)} has too little data: ${count}.`,
  );
}

/** The family chosen by hand, or else the one that the tests vote for. */
export function fitInUse({ fits, skipped, chosen }: BestFit, family = chosen): Fit {
  const fit = fits.find((each) => each.family === family);
  if (fit) return fit;
  const reason = skipped.find((each) => each.family === family)?.reason ?? '';
  throw new Unavailable(`The ${familyLabel(family)} family, chosen by hand, has no fit. ${reason}`.trim());
}

export interface DailyLawFit {
  returns: Float64Array;
  law: DistributionSpec;
  rejection: string | null;
  warnings: Warning[];
}

/** The law of one day's return. Its task is cached, so the methods that share it fit it once. */
export async function dailyLawOf(request: Sampled, compute: Compute): Promise<DailyLawFit> {
  const returns = returnsOf(request);
  const fit = fitInUse(await compute(bestFitTask, returns), request.settings.family);
  return {
    returns,
    law: { family: fit.family, params: fit.params },
    rejection: rejectionOf(fit, familyLabel(fit.family), 'daily returns'),
    warnings: heavyTail(fit),
  };
}

function heavyTail({ family, params }: DistributionSpec): Warning[] {
  if (family === 'cauchy') return [warning('heavy-tail/cauchy', {})];
  return family === 'student-t' && params.df <= 2 ? [warning('heavy-tail/student', { df: params.df })] : [];
}
