import { expect, it } from 'vitest';
import { computeHere } from '../compute';
import { normal } from '../distributions/normal';
import { studentT } from '../distributions/student-t';
import { randomStream } from '../math/random';
import { findRoot } from '../math/roots';
import type { GarchLaw } from '../simulation/law';
import { simulateQuantiles } from '../simulation/simulate';
import { robustLaw } from './laws';
import { noiseFreeFactors } from './noise-free';

const standard = normal.create({ mean: 0, sd: 1 });
const DAYS = 20_000;
const SHOCKS = Float64Array.from({ length: DAYS }, (_, at) => standard.quantile((at + 0.5) / DAYS));

/** Normal days with a deviation of 0.6%, of which one has a jump in place of its shock. */
function steadyLaw(jump: number): GarchLaw {
  const variance = 0.006 ** 2;
  return {
    kind: 'garch',
    mean: 0.0001,
    omega: variance / 2,
    shocks: SHOCKS,
    growth: SHOCKS.map(() => 0.5),
    jumps: SHOCKS.map((_, at) => (at === DAYS / 2 ? jump : 0)),
    startVariances: Float64Array.of(variance),
  };
}

it.each([0, -0.2])('matches the closed form for a steady variance, with a rare jump of %d', (jump) => {
  const grid = { days: [30, 360], probabilities: [0.00005, 0.01, 0.4] };
  const found = noiseFreeFactors(steadyLaw(jump), grid);
  grid.days.forEach((days, row) => {
    const cdf = (x: number) => {
      let total = 0;
      for (
        let count = 0, chance = (1 - 1 / DAYS) ** days;
        count < 6;
        chance *= (days - count) / ++count / (DAYS - 1)
      )
        total +=
          chance *
          Math.exp(standard.logCdf((x - 0.0001 * days - count * jump) / (0.006 * Math.sqrt(days - count))));
      return total;
    };
    grid.probabilities.forEach((p, column) => {
      expect(found[row][column].settled).toBe(true);
      expect(found[row][column].factor).toBeCloseTo(Math.exp(findRoot((x) => cdf(x) - p, -3, 1)), 3);
    });
  });
});

it('agrees with paths of a law whose volatility clusters', async () => {
  const random = randomStream(1, 'returns', 0);
  const day = studentT.create({ location: 0, scale: 0.005, df: 3 });
  const returns = Float64Array.from({ length: 2000 }, () => day.quantile(random.uniform()));
  const law = robustLaw(
    returns,
    { mean: 0, omega: 1e-6, alpha: 0.1, gamma: 0.1, beta: 0.82, df: 4 },
    'cycle',
  );
  const grid = { days: [30, 90], probabilities: [0.0005, 0.01] };
  const paths = await simulateQuantiles(computeHere, {
    law,
    ...grid,
    size: { paths: 2_000_000 },
    seed: 1,
    stream: 'check',
  });
  const found = noiseFreeFactors(law, grid).flat();
  paths.flat().forEach(({ quantile, low, high }, at) => {
    // The width of a 95% interval is about four standard errors.
    expect(Math.abs(Math.log(found[at].factor) - quantile)).toBeLessThan(high - low);
  });
});

it('says so where it cannot vouch for a factor', () => {
  // Nearly every path stands still, so the law has an atom, and its characteristic function never vanishes.
  const shocks = SHOCKS.map((shock, at) => (at % 2000 === 0 ? 10 * shock : 0));
  const [[{ settled }]] = noiseFreeFactors(
    { ...steadyLaw(0), shocks },
    { days: [30], probabilities: [0.00015] },
  );
  expect(settled).toBe(false);
});
