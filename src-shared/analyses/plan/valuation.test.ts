import { expect, it } from 'vitest';
import { DEFAULT_RATING_SCALE } from '../../factors/rating-scale';
import { runHere } from '../analysis';
import { insolvencyRating } from './chances';
import { planAnalysis } from './plan.analysis';

const plan = {
  name: 'Test',
  periods: ['One', 'Terminal'],
  risks: [{ name: 'Cash', distribution: 'normal', parameters: { mean: ['11', '22'], sd: ['1.1'] } }],
  lines: [],
  outputs: [{ line: 'Cash' }],
};

it('values normal cash flows as the closed form does', async () => {
  const { valuation } = await runHere(planAnalysis, { plan, draws: 5000, discountRate: 0.1, growth: 0.02 });
  const { target, tail, steadyFan } = valuation!;
  const [value, sd] = [11 / 1.1 + 22 / 0.08 / 1.1, Math.hypot(1, 1 / 0.08)];
  expect(target).toBeCloseTo(value, 9);
  expect(Math.abs(tail.figures.mean - value)).toBeLessThan((4 * sd) / Math.sqrt(5000));
  expect(Math.sqrt(Number(tail.figures.variance)) / sd).toBeCloseTo(1, 1);
  expect(steadyFan[4] - steadyFan[2]).toBeCloseTo(1.349, 0.8);
});

it.each([
  [{ discountRate: 0.05, growth: 0.05 }, 'growth'],
  [{ growth: 0.01 }, 'discountRate'],
  [{ discountRate: 0.05, valued: 'Sales' }, 'valued'],
])('refuses %o', async (options, field) => {
  await expect(runHere(planAnalysis, { plan, ...options })).rejects.toMatchObject({ field });
});

it('places insolvency on the scale by period, on average and over the whole plan', () => {
  const rating = insolvencyRating({ within: [], byEnd: [0, 20, 219] }, 10_000, DEFAULT_RATING_SCALE);
  expect(rating).toMatchObject({
    byPeriod: [
      { grade: { rating: 'AAA' }, worst: { rating: 'A' } },
      { chance: 0.002, grade: { rating: 'BBB' }, worst: { rating: 'BB' } },
      { chance: 199 / 9980, grade: null },
    ],
    average: { chance: expect.closeTo(1 - Math.cbrt(0.9781), 12), grade: { rating: 'BB' } },
    wholePlan: { chance: 0.0219, grade: null },
  });
});
