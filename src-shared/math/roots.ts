/**
 * A root between two points where `f` has opposite signs. Chandrupatla's method: inverse quadratic
 * interpolation where the last three points allow it, bisection elsewhere. `f` may be infinite.
 */
export function findRoot(f: (x: number) => number, low: number, high: number, tolerance = 0): number {
  let [a, fa, b, fb] = [low, f(low), high, f(high)];
  if (fa === 0) return a;
  if (fb === 0) return b;
  if (!(Math.sign(fa) * Math.sign(fb) < 0)) throw new RangeError(`No sign change from ${low} to ${high}`);
  let share = 0.5;
  for (let step = 0; step < 2200; step++) {
    const x = a + share * (b - a);
    const fx = f(x);
    let [c, fc] = [a, fa];
    if (Math.sign(fx) !== Math.sign(fa)) [c, fc, b, fb] = [b, fb, a, fa];
    [a, fa] = [x, fx];
    const best = Math.abs(fa) < Math.abs(fb) ? a : b;
    const least = (2 * Number.EPSILON * Math.abs(best) + tolerance / 2 + 1e-300) / Math.abs(b - a);
    if (fx === 0 || least > 0.5) return best;
    const along = (a - b) / (c - b);
    const up = (fa - fb) / (fc - fb);
    share =
      up * up < along && (1 - up) ** 2 < 1 - along
        ? ((fa / (fb - fa)) * fc) / (fb - fc) + (((((c - a) / (b - a)) * fa) / (fc - fa)) * fb) / (fc - fb)
        : 0.5;
    share = Math.min(1 - least, Math.max(least, share));
  }
  return a;
}

/** The root of an increasing function, bracketed by steps from `start` that double. Infinite if it has none. */
export function solveIncreasing(
  f: (x: number) => number,
  start: number,
  step: number,
  tolerance = 0,
): number {
  const direction = f(start) < 0 ? 1 : -1;
  let near = start;
  for (let stride = step; Number.isFinite(near + direction * stride); stride *= 2) {
    const far = near + direction * stride;
    if (direction * f(far) >= 0) return findRoot(f, near, far, tolerance);
    near = far;
  }
  return direction * Infinity;
}
