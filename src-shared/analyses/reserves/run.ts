import { listed } from '../../document/format';
import { InputError } from '../../errors';
import type { RunContext } from '../analysis';
import { sameRating } from '../../factors/rating-scale';
import { servicerWarnings, totalWarnings } from './checks';
import { inputWarnings } from '../../deals/doubts';
import { coveredRatings } from '../../deals/criteria';
import { fxStep } from './fx-step';
import type { ReservesOptions } from './options';
import type { ReservesResult } from './result';
import { deriveRatios } from '../../deals/servicer-ratios';
import { ownAppreciation, sizeAt } from './sizing';

export async function runReserves(
  options: ReservesOptions,
  context: RunContext<ReservesResult>,
): Promise<ReservesResult> {
  const { transaction, criteria } = options;
  const covered = coveredRatings(criteria);
  const rating = covered.find((each) => sameRating(each, transaction.rating));
  if (rating === undefined) {
    const message = `No methodology in the criteria covers the rating "${transaction.rating}". They cover ${listed(covered)}.`;
    throw new InputError(message, 'transaction.rating');
  }
  const servicer = transaction.servicerReport ? deriveRatios(transaction.servicerReport) : null;
  const { fx, warnings, appreciationAt } = await fxStep(context.data, options, context.compute);
  const ratings = covered.map((each) =>
    sizeAt(options, each, fx.spot, each === rating ? ownAppreciation(fx) : appreciationAt(each)),
  );
  const { agencies } = ratings[covered.indexOf(rating)];
  return {
    rating,
    agencies,
    fx,
    ratings,
    servicer,
    warnings: [
      ...inputWarnings(transaction),
      ...(servicer ? servicerWarnings(transaction, servicer) : []),
      ...totalWarnings(agencies),
      ...warnings,
    ],
  };
}
