import betainc from '@stdlib/math-base-special-betainc';
import betaincinv from '@stdlib/math-base-special-betaincinv';
import betaln from '@stdlib/math-base-special-betaln';
import digamma from '@stdlib/math-base-special-digamma';
import erfc from '@stdlib/math-base-special-erfc';
import erfcinv from '@stdlib/math-base-special-erfcinv';
import erfcx from '@stdlib/math-base-special-erfcx';
import gammainc from '@stdlib/math-base-special-gammainc';
import gammaincinv from '@stdlib/math-base-special-gammaincinv';
import gammaln from '@stdlib/math-base-special-gammaln';
import trigamma from '@stdlib/math-base-special-trigamma';
import { solveIncreasing } from './roots';

export { betaln as logBeta, digamma, gammaln as logGamma, trigamma };

export type Tail = 'lower' | 'upper';

export const LOG_SQRT_2PI = 0.5 * Math.log(2 * Math.PI);

/** ln(1 - eˣ) for x ≤ 0: the log of one tail from the log of the other. */
export function log1mExp(x: number): number {
  return x > -Math.LN2 ? Math.log(-Math.expm1(Math.min(x, 0))) : Math.log1p(-Math.exp(x));
}

/** ln(1 + eˣ), with no overflow. */
export function log1pExp(x: number): number {
  return x > 0 ? x + Math.log1p(Math.exp(-x)) : Math.log1p(Math.exp(x));
}

/** ln Σ eˣ, with no overflow. */
export function logSumExp(values: Float64Array | readonly number[]): number {
  let top = -Infinity;
  for (const value of values) top = Math.max(top, value);
  if (!Number.isFinite(top)) return top;
  let total = 0;
  for (const value of values) total += Math.exp(value - top);
  return top + Math.log(total);
}

export function normalCdf(z: number): number {
  return 0.5 * erfc(-z * Math.SQRT1_2);
}

export function normalLogCdf(z: number): number {
  if (z > 0) return Math.log1p(-normalCdf(-z));
  return z > -30 ? Math.log(normalCdf(z)) : Math.log(0.5 * erfcx(-z * Math.SQRT1_2)) - 0.5 * z * z;
}

export function normalQuantile(p: number): number {
  return -Math.SQRT2 * erfcinv(2 * p);
}

/** The regularised incomplete beta function Iₓ(a, b), or its complement. */
export function incompleteBeta(x: number, a: number, b: number, tail: Tail = 'lower'): number {
  return betainc(x, a, b, true, tail === 'upper');
}

export function inverseIncompleteBeta(p: number, a: number, b: number, tail: Tail = 'lower'): number {
  return betaincinv(p, a, b, tail === 'upper');
}

/** Above this shape the library's asymptotic expansion is wrong by up to 1% near x = a. */
const LARGE_SHAPE = 200;

/** The tail on x's own side of a: by the power series below it, and by Legendre's continued fraction above. */
function nearerGammaTail(x: number, a: number): number {
  const terms = Math.ceil(40 + 10 * Math.sqrt(a));
  let rest = 0;
  for (let k = terms; k > 0; k--) {
    rest = x < a ? ((1 + rest) * x) / (a + k) : (k * (a - k)) / (x - a + 2 * k + 1 + rest);
  }
  // xᵃ e⁻ˣ / Γ(a) by Stirling's series, in which the large terms cancel exactly.
  const gap = (x - a) / a;
  const logFactor =
    a * (Math.log1p(gap) - gap) + Math.log(a) / 2 - LOG_SQRT_2PI - (1 - 1 / (30 * a * a)) / (12 * a);
  return Math.exp(logFactor) * (x < a ? (1 + rest) / a : 1 / (x - a + 1 + rest));
}

/** The regularised incomplete gamma function P(a, x), or its complement. */
export function incompleteGamma(x: number, a: number, tail: Tail = 'lower'): number {
  if (x === Infinity) return tail === 'lower' ? 1 : 0;
  if (a <= LARGE_SHAPE) return gammainc(x, a, true, tail === 'upper');
  const nearer = nearerGammaTail(x, a);
  return x < a === (tail === 'lower') ? nearer : 1 - nearer;
}

export function inverseIncompleteGamma(p: number, a: number, tail: Tail = 'lower'): number {
  const close = gammaincinv(p, a, tail === 'upper');
  if (a <= LARGE_SHAPE || p === 0 || p === 1) return close;
  const sign = tail === 'lower' ? 1 : -1;
  return solveIncreasing((x) => sign * (incompleteGamma(x, a, tail) - p), close, 0.02 * Math.sqrt(a));
}

/** P(X > x) for a chi-square variable. */
export function chiSquareSurvival(x: number, df: number): number {
  return x <= 0 ? 1 : incompleteGamma(x / 2, df / 2, 'upper');
}

/** P(X ≥ count) for a binomial variable. */
export function binomialAtLeast(count: number, trials: number, chance: number): number {
  if (count <= 0) return 1;
  return count > trials ? 0 : incompleteBeta(chance, count, trials - count + 1);
}
