import { listed } from '../../document/format';
import { InputError } from '../../errors';
import type { RunContext } from '../analysis';
import { sameRating } from '../../factors/rating-scale';
import { inputWarnings, servicerWarnings, totalWarnings } from './checks';
import { coveredRatings } from '../../deals/criteria';
import { enhancementOf, guaranteedAmount } from '../../deals/enhancement';
import { fxStep } from './fx-step';
import type { ReservesOptions } from './options';
import type { AgencyResult, RatingResult, ReservesResult } from './result';
import { deriveRatios } from '../../deals/servicer-ratios';

/** Null where either is, and where a factor has underflowed to zero. */
function divided(amount: number | null, by: number | null): number | null {
  return amount === null || by === null || !Number.isFinite(amount / by) ? null : amount / by;
}

function sizeAt(
  { transaction, criteria }: ReservesOptions,
  rating: string,
  spot: number | null,
  appreciationFactor: number | null,
): RatingResult {
  const agencies = criteria.agencies.map((agency): AgencyResult => {
    const { reserves, total, missing } = enhancementOf(transaction, agency, rating);
    const amount = total === null ? null : total * transaction.outstanding;
    const guaranteeAtSpot = divided(total === null ? null : guaranteedAmount(transaction, total), spot);
    return {
      agency: agency.id,
      name: agency.name,
      loss: reserves.loss.value,
      dilution: reserves.dilution.value,
      yield: reserves.yield.value,
      servicing: reserves.servicing.value,
      total,
      missing,
      amount,
      amountAtSpot: divided(amount, spot),
      guaranteeAtSpot,
      guaranteeStressed: divided(guaranteeAtSpot, appreciationFactor),
      workings: reserves,
    };
  });
  return { rating, appreciationFactor, agencies };
}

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
  const { fx, warnings, appreciationAt } = await fxStep(context.data[0], options, context.compute);
  const ratings = covered.map((each) =>
    sizeAt(options, each, fx.spot, each === rating ? fx.appreciationFactor : appreciationAt(each)),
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
