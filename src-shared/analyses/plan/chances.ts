import type { Grade, RatingScale } from '../../factors/rating-scale';
import { inverseIncompleteBeta } from '../../math/special';
import type { Breaches } from '../../plans/draws.task';
import type { InsolvencyRating, Placing } from './result';

/** Clopper and Pearson's 95% interval: the simulation's own noise, which is not zero when no draw breaches. */
export function chanceInterval(count: number, draws: number): [number, number] {
  return [
    count === 0 ? 0 : inverseIncompleteBeta(0.025, count, draws - count + 1),
    count === draws ? 1 : inverseIncompleteBeta(0.975, count + 1, draws - count),
  ];
}

/** A grade allows a chance of one less its confidence. */
function gradeFor(chance: number, scale: RatingScale): Grade | null {
  const strictestFirst = scale.toSorted((a, b) => b.confidence - a.confidence);
  return strictestFirst.find(({ confidence }) => chance <= (1 - confidence) * (1 + 1e-9)) ?? null;
}

export function insolvencyRating({ byEnd }: Breaches, draws: number, scale: RatingScale): InsolvencyRating {
  const place = (count: number, among: number, periods = 1): Placing => {
    const [chance, low, high] = [count / among, ...chanceInterval(count, among)].map((share) =>
      periods === 1 ? share : 1 - (1 - share) ** (1 / periods),
    );
    const [grade, best, worst] = [chance, low, high].map((each) => gradeFor(each, scale));
    return { chance, low, high, grade, best, worst };
  };
  const ever = byEnd[byEnd.length - 1];
  return {
    average: place(ever, draws, byEnd.length),
    byPeriod: byEnd.map((count, period) => {
      const before = byEnd[period - 1] ?? 0;
      return before < draws ? place(count - before, draws - before) : null;
    }),
    wholePlan: place(ever, draws),
  };
}
