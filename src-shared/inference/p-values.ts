import { scaledBesselK } from '../math/bessel';

// The null distributions of the three statistics, for a law that was specified before the sample was seen.

function probability(value: number): number {
  return Math.min(1, Math.max(0, value));
}

/** Coefficients from the constant term upwards. */
export function polynomial(x: number, coefficients: readonly number[]): number {
  return coefficients.reduceRight((total, coefficient) => total * x + coefficient, 0);
}

/** Kolmogorov's limit law, as R's `ks.test(exact = FALSE)`. Each of its two series is quick on its own side of 1. */
export function kolmogorovSmirnovP(statistic: number, n: number): number {
  const x = statistic * Math.sqrt(n);
  if (x <= 0) return 1;
  let total = 0;
  for (let k = 1; k <= 6; k++) {
    total +=
      x < 1
        ? Math.exp(-(((2 * k - 1) * Math.PI) ** 2) / (8 * x * x))
        : -((-1) ** k) * Math.exp(-2 * (k * x) ** 2);
  }
  return probability(x < 1 ? 1 - (Math.sqrt(2 * Math.PI) / x) * total : 2 * total);
}

/** Marsaglia and Marsaglia's (2004) limit law and correction for n, as R's goftest. It levels off at 0.0006 / n. */
export function andersonDarlingP(statistic: number, n: number): number {
  if (statistic <= 0) return 1;
  const limit =
    statistic < 2
      ? (Math.exp(-1.2337141 / statistic) / Math.sqrt(statistic)) *
        polynomial(statistic, [2.00012, 0.247105, -0.0649821, 0.0347962, -0.011672, 0.00168691])
      : Math.exp(
          -Math.exp(polynomial(statistic, [1.0776, -2.30695, 0.43424, -0.082433, 0.008056, -0.0003146])),
        );
  return probability(1 - limit - andersonDarlingCorrection(limit, n));
}

function andersonDarlingCorrection(limit: number, n: number): number {
  if (limit > 0.8)
    return polynomial(limit, [-130.2137, 745.2337, -1705.091, 1950.646, -1116.36, 255.7844]) / n;
  const crossing = 0.01265 + 0.1757 / n;
  if (limit < crossing) {
    const x = limit / crossing;
    return Math.sqrt(x) * (1 - x) * (49 * x - 102) * polynomial(1 / n, [0, 0.00006, 0.00078, 0.0037]);
  }
  const x = (limit - crossing) / (0.8 - crossing);
  return (
    polynomial(x, [-0.00022633, 6.54034, -14.6538, 14.458, -8.259, 1.91864]) *
    polynomial(1 / n, [0, 0.04213, 0.01365])
  );
}

/** Csörgő and Faraway's (1996) limit law with its term in 1/n, as R's goftest, which reports 0 below 2e-10. */
export function cramerVonMisesP(statistic: number, n: number): number {
  const capped = Math.min(n, 100);
  if (statistic <= 1 / (12 * capped)) return 1;
  if (statistic >= capped / 3) return 0;
  const root = Math.sqrt(statistic);
  let [limit, correction] = [0, 0];
  // The weight is Γ(k + 1/2) / k!.
  for (let k = 0, weight = Math.sqrt(Math.PI); k < 10 + 8 * root; weight *= (k + 0.5) / (k + 1), k++) {
    const [first, third, fifth] = [1, 3, 5].map((offset) => cylinderTerms((4 * k + offset) / (2 * root)));
    const odd = 2 * k + 1;
    limit += (weight * Math.sqrt(4 * k + 1) * first.bessel) / (Math.PI ** 1.5 * root);
    correction +=
      weight *
      ((odd * (third.second / 9 + (7 * (first.second + fifth.second)) / 144)) / statistic ** 0.75 +
        (first.third / 72 + (odd * (odd + 2) * fifth.third) / 12) / statistic ** 1.25);
  }
  const p = 1 - limit - (limit / 12 - correction / Math.PI) / n;
  return p < 2e-10 ? 0 : probability(p);
}

/** With z = y²/4: e⁻ᶻ K_¼(z), and e⁻ᶻ times the parabolic cylinder functions of orders 1/2 and 3/2 at y. */
function cylinderTerms(y: number): { bessel: number; second: number; third: number } {
  const z = (y * y) / 4;
  const [quarter, threeQuarters, fiveQuarters] = [0.25, 0.75, 1.25].map(
    (order) => Math.exp(-2 * z) * scaledBesselK(order, z),
  );
  return {
    bessel: quarter,
    second: (z ** 0.75 * (quarter + threeQuarters)) / Math.sqrt(Math.PI),
    third: (z ** 1.25 * (2 * quarter + 3 * threeQuarters - fiveQuarters)) / Math.sqrt(Math.PI),
  };
}

/** From statistics simulated under the null. The observed one counts as a draw too, so the p-value is never zero. */
export function simulatedP(observed: number, simulated: readonly number[]): number {
  return (1 + simulated.filter((statistic) => statistic >= observed).length) / (1 + simulated.length);
}
