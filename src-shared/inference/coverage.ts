import { SIGNIFICANCE } from './fit-result';
import { binomialAtLeast, chiSquareSurvival } from '../math/special';

export interface Coverage {
  confidence: number;
  windows: number;
  breaches: number;
  /** The chance of at least so many breaches. */
  binomial: number;
  kupiec: number;
  /** Christoffersen's tests. Null where no breach has a window after it, or no other window has. */
  independence: number | null;
  conditional: number | null;
}

/** Shown beside the study's confidence, because a test at 99.985% can tell so little. */
export const COMPARISON_CONFIDENCES = [0.999, 0.99];

/** Of so many hits and misses at a given chance, or at the chance that fits them best. */
function logLikelihood(hits: number, misses: number, chance = hits / (hits + misses)): number {
  return (hits && hits * Math.log(chance)) + (misses && misses * Math.log1p(-chance));
}

/** Christoffersen's ratio: a first-order Markov chain against independent breaches. */
function independenceRatio(sequences: readonly (readonly boolean[])[]): number | null {
  const afterCalm = { hits: 0, misses: 0 };
  const afterBreach = { hits: 0, misses: 0 };
  for (const breached of sequences) {
    for (let at = 1; at < breached.length; at++) {
      (breached[at - 1] ? afterBreach : afterCalm)[breached[at] ? 'hits' : 'misses']++;
    }
  }
  if ([afterCalm, afterBreach].some(({ hits, misses }) => hits + misses === 0)) return null;
  const apart =
    logLikelihood(afterCalm.hits, afterCalm.misses) + logLikelihood(afterBreach.hits, afterBreach.misses);
  const together = logLikelihood(afterCalm.hits + afterBreach.hits, afterCalm.misses + afterBreach.misses);
  return Math.max(0, 2 * (apart - together));
}

/** Each sequence says which of one currency's consecutive windows were breached. Null with no window. */
export function coverageOf(sequences: readonly (readonly boolean[])[], confidence: number): Coverage | null {
  const all = sequences.flat();
  if (all.length === 0) return null;
  const breaches = all.filter(Boolean).length;
  const misses = all.length - breaches;
  const kupiec = Math.max(
    0,
    2 * (logLikelihood(breaches, misses) - logLikelihood(breaches, misses, 1 - confidence)),
  );
  const independence = independenceRatio(sequences);
  return {
    confidence,
    windows: all.length,
    breaches,
    binomial: binomialAtLeast(breaches, all.length, 1 - confidence),
    kupiec: chiSquareSurvival(kupiec, 1),
    independence: independence === null ? null : chiSquareSurvival(independence, 1),
    conditional: independence === null ? null : chiSquareSurvival(kupiec + independence, 2),
  };
}

/** The chance that the binomial test catches a method that is breached `times` as often as it promises. */
export function binomialPower(windows: number, confidence: number, times: number): number {
  let rejecting = Math.ceil(windows * (1 - confidence));
  while (binomialAtLeast(rejecting, windows, 1 - confidence) >= SIGNIFICANCE) rejecting++;
  return binomialAtLeast(rejecting, windows, Math.min(1, times * (1 - confidence)));
}
