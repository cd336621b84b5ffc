import { formatValue, listed } from '../../document/format';
import { InputError } from '../../errors';
import type { Agency } from '../../deals/criteria';
import { enhancementOf, guaranteedAmount } from '../../deals/enhancement';
import type { Transaction } from '../../deals/transaction';
import { sameRating, type RatingScale } from '../../factors/rating-scale';
import type { PortfolioOptions, Position } from './options';

/** Leaves 150 paths beyond the quantile at AA, as a stress run does. */
const POOL_PATHS = 1_000_000;

/** The pool itself, which loses when its currency falls. */
export function valuePosition({ name, currency, outstanding }: Transaction): Position {
  return { currency, amount: outstanding, amountIn: 'currency', label: name };
}

/** The pool's guarantee under the most demanding of `agencies`. It is owed in the pool's currency, so it is short. */
export function guaranteePosition(pool: Transaction, agencies: readonly Agency[]): Position {
  const sized = agencies.flatMap((agency) => {
    const { total, missing } = enhancementOf(pool, agency, pool.rating);
    return total === null ? [] : [{ name: agency.name, total, missing }];
  });
  if (sized.length === 0) {
    throw new InputError(
      `The criteria of ${listed(agencies.map(({ name }) => name))} do not cover "${pool.name}" at ${pool.rating}.`,
    );
  }
  const { name, total, missing } = sized.reduce((a, b) => (b.total > a.total ? b : a));
  const caveat = `The guarantee of "${pool.name}" is a lower bound: its ${name} total lacks the ${listed(missing)} reserve.`;
  return {
    currency: pool.currency,
    amount: 0 - Math.round(guaranteedAmount(pool, total)),
    amountIn: 'currency',
    label: `Guarantee of ${pool.name} (${name}, ${pool.rating}, ${formatValue(total, 'percent')})`,
    ...(missing.length > 0 && { caveat }),
  };
}

/** Whether a position came from one of these pools, by the same measure, whatever it was sized at. */
export function isOfPools(
  { label }: Position,
  pools: readonly Transaction[],
  measure: 'guarantees' | 'values',
): boolean {
  const name =
    measure === 'values' ? label : /^Guarantee of (.*) \(.*, .*, [^,]*%\)$/s.exec(label ?? '')?.[1];
  return pools.some((pool) => pool.name === name);
}

/** Pools are stressed together at the longest of their maturities and the strictest of their ratings. */
export function poolSettings(
  pools: readonly Pick<Transaction, 'rating' | 'maturityMonths'>[],
  scale: RatingScale,
): Pick<PortfolioOptions, 'confidence' | 'days' | 'months' | 'methods' | 'paths'> {
  const confidences = pools.map(({ rating }) => {
    const grade = scale.find((each) => sameRating(each.rating, rating));
    if (!grade)
      throw new InputError(
        `The rating scale gives no confidence for ${rating}. Add it on the Stress factors screen.`,
      );
    return grade.confidence;
  });
  return {
    confidence: Math.max(...confidences),
    days: [],
    months: [Math.max(...pools.map(({ maturityMonths }) => maturityMonths))],
    methods: ['historical', 't-copula'],
    paths: POOL_PATHS,
  };
}
