import type { DistributionSpec, Params } from '../distributions/distribution';

/** The families among which the best fit is chosen, in the order in which they are shown. */
export const BEST_FIT_FAMILIES = [
  'normal',
  'log-normal',
  'laplace',
  'student-t',
  'cauchy',
  'hyperbolic',
] as const;

export const TESTS = ['ks', 'ad', 'cvm'] as const;
export type TestId = (typeof TESTS)[number];

export const TEST_LABELS: Record<TestId, string> = {
  ks: 'Kolmogorov-Smirnov',
  ad: 'Anderson-Darling',
  cvm: 'Cramér-von Mises',
};

export const SIGNIFICANCE = 0.05;

export interface TestResult {
  statistic: number;
  p: number;
}

export type GoodnessOfFit = Record<TestId, TestResult>;

export interface BootstrapPValues extends Record<TestId, number> {
  /** The samples that could be refitted. */
  replicates: number;
}

/** A fitted law. It is a `DistributionSpec` and a `GoodnessOfFit` too. */
export interface Fit<P extends Params = Params> extends DistributionSpec, GoodnessOfFit {
  params: P;
  /** Null where the likelihood gives none, as for a parameter at the edge of its family. */
  standardErrors: Record<keyof P, number | null>;
  logLik: number;
  aic: number;
  bic: number;
}

export interface BestFit {
  n: number;
  chosen: string;
  /** The family with the smallest statistic of each test. */
  votes: Record<TestId, string>;
  fits: Fit[];
  /** The families that could not be fitted. */
  skipped: { family: string; reason: string }[];
}

export function chosenFit({ fits, chosen }: BestFit): Fit {
  return fits.find((fit) => fit.family === chosen)!;
}

/** The tests that reject a law at 5%. */
export function failedTests(tests: GoodnessOfFit): TestId[] {
  return TESTS.filter((test) => tests[test].p < SIGNIFICANCE);
}
