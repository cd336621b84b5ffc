/**
 * eˣ Kᵥ(x) for x > 0 and a modest order, from ∫₀^∞ exp(-x (cosh t - 1)) cosh(νt) dt. The integrand is
 * analytic and dies doubly exponentially, so the trapezoid rule gives full precision in 20 to 150 terms.
 */
export function scaledBesselK(order: number, x: number): number {
  if (!(x > 0)) throw new RangeError(`Bessel K needs a positive argument, not ${x}`);
  if (x === Infinity) return 0;
  const step = Math.min(0.2, 0.5 / Math.sqrt(x));
  let total = 0.5;
  for (let t = step, term = 1; term > 1e-18 * total; t += step) {
    term = Math.exp(-2 * x * Math.sinh(t / 2) ** 2) * Math.cosh(order * t);
    total += term;
  }
  return total * step;
}
