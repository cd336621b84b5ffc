import { cholesky, solveCholesky, type Matrix } from './cholesky';

export interface Minimum {
  point: number[];
  value: number;
  converged: boolean;
}

/** Returns the value and fills in the gradient. Infinity marks a point that is not allowed. */
export type SmoothObjective = (point: readonly number[], gradient: number[]) => number;

export interface NewtonOptions {
  lower?: readonly number[];
  upper?: readonly number[];
  /** Stops when a full step promises to gain less than this. */
  tolerance?: number;
  maxIterations?: number;
}

const DIFFERENCE = 1e-6;
const LONGEST_STEP = 2;

/** The Hessian among the free coordinates, by differences of the gradient. */
function hessianAt(f: SmoothObjective, point: number[], gradient: number[], free: number[]): Matrix {
  const moved = [...gradient];
  const rows = free.map((i) => {
    for (const step of [DIFFERENCE, -DIFFERENCE]) {
      if (f(point.with(i, point[i] + step), moved) < Infinity) {
        return free.map((j) => (moved[j] - gradient[j]) / step);
      }
    }
    return free.map(() => 0);
  });
  return rows.map((row, i) => row.map((entry, j) => (entry + rows[j][i]) / 2));
}

/**
 * Newton's method within a box, damped as by Levenberg and Marquardt wherever a full step fails.
 * Coordinates should be of order 1: standardise the data, and take logs of scales.
 */
export function minimiseSmooth(
  f: SmoothObjective,
  start: readonly number[],
  { lower = [], upper = [], tolerance = 1e-10, maxIterations = 200 }: NewtonOptions = {},
): Minimum {
  const clamp = (x: number, i: number): number => Math.min(upper[i] ?? x, Math.max(lower[i] ?? x, x));
  let point = start.map(clamp);
  let gradient = point.map(() => 0);
  let value = f(point, gradient);
  if (!Number.isFinite(value)) return { point, value: Infinity, converged: false };

  let damping = 0;
  for (let iteration = 0; iteration < maxIterations; iteration++) {
    const free = [...point.keys()].filter((i) => point[i] !== (gradient[i] > 0 ? lower[i] : upper[i]));
    const hessian = hessianAt(f, point, gradient, free);
    const downhill = free.map((i) => -gradient[i]);
    const stepWith = (extra: number): number[] | null => {
      const factor = cholesky(hessian.map((row, i) => row.with(i, row[i] + extra)));
      return factor && solveCholesky(factor, downhill);
    };
    const promised = stepWith(0)?.reduce((total, move, i) => total + (move * downhill[i]) / 2, 0);
    if (promised !== undefined && promised < tolerance) return { point, value, converged: true };

    const steepness = Math.hypot(...downhill);
    for (; ; damping = Math.max(4 * damping, 1e-3 * steepness, 1e-12)) {
      const step = stepWith(damping);
      const length = step ? Math.hypot(...step) : Infinity;
      if (length < 1e-13 || !(damping < 1e30)) {
        // No step gains anything: a minimum to rounding, unless the slope says otherwise.
        return { point, value, converged: steepness < 1e-4 * (1 + Math.abs(value)) };
      }
      if (!step || length > LONGEST_STEP) continue;
      const trial = [...point];
      free.forEach((i, k) => (trial[i] = clamp(point[i] + step[k], i)));
      const trialGradient = [...gradient];
      const trialValue = f(trial, trialGradient);
      if (trialValue < value) {
        [point, value, gradient] = [trial, trialValue, trialGradient];
        damping /= 10;
        break;
      }
    }
  }
  return { point, value, converged: false };
}

export interface SimplexOptions {
  /** The size of the first simplex, for all coordinates or for each. */
  step?: number | readonly number[];
  /** Stops when the values on the simplex differ by less than this. */
  tolerance?: number;
  maxEvaluations?: number;
}

/**
 * Nelder and Mead's simplex search, for objectives with no gradient. Infinity or NaN marks a point that is
 * not allowed. It restarts until that gains nothing, since a simplex can collapse short of the minimum.
 */
export function nelderMead(
  f: (point: readonly number[]) => number,
  start: readonly number[],
  { step = 0.25, tolerance = 1e-9, maxEvaluations = 2000 * start.length }: SimplexOptions = {},
): Minimum {
  type Vertex = Omit<Minimum, 'converged'>;
  let evaluations = 0;
  const vertexAt = (point: number[]): Vertex => {
    evaluations++;
    const value = f(point);
    return { point, value: Number.isNaN(value) ? Infinity : value };
  };
  const between = (from: number[], to: number[], share: number): Vertex =>
    vertexAt(from.map((x, i) => x + share * (to[i] - x)));

  const search = (origin: Vertex): Vertex => {
    const size = origin.point.length;
    const stepAlong = (i: number): number => (typeof step === 'number' ? step : step[i]);
    let simplex = [origin, ...origin.point.map((x, i) => vertexAt(origin.point.with(i, x + stepAlong(i))))];
    for (;;) {
      simplex.sort((a, b) => a.value - b.value || 0);
      const [best, worst] = [simplex[0], simplex[size]];
      if (!(worst.value - best.value > tolerance) || evaluations >= maxEvaluations) return best;
      const others = simplex.slice(0, size);
      const centre = best.point.map(
        (_, i) => others.reduce((total, { point }) => total + point[i], 0) / size,
      );
      const reflected = between(centre, worst.point, -1);
      if (reflected.value < best.value) {
        const expanded = between(centre, worst.point, -2);
        simplex[size] = expanded.value < reflected.value ? expanded : reflected;
      } else if (reflected.value < simplex[size - 1].value) {
        simplex[size] = reflected;
      } else {
        const contracted = between(centre, worst.point, reflected.value < worst.value ? -0.5 : 0.5);
        if (contracted.value < Math.min(reflected.value, worst.value)) simplex[size] = contracted;
        else simplex = simplex.map((vertex, i) => (i ? between(best.point, vertex.point, 0.5) : vertex));
      }
    }
  };

  let best = search(vertexAt([...start]));
  while (evaluations < maxEvaluations && Number.isFinite(best.value)) {
    const previous = best.value;
    best = search(best);
    if (previous - best.value <= 10 * tolerance) return { ...best, converged: true };
  }
  return { ...best, converged: false };
}

/** Golden-section search for the minimum of a function that has one in the range. The ends are not evaluated. */
export function minimiseScalar(
  f: (x: number) => number,
  low: number,
  high: number,
  tolerance = 1e-8 * (high - low),
): { x: number; value: number } {
  const golden = (3 - Math.sqrt(5)) / 2;
  let [near, far] = [low, high];
  let x = near + golden * (far - near);
  let value = f(x);
  for (let step = 0; step < 200 && Math.abs(far - near) > tolerance; step++) {
    const trial = x + golden * (far - x);
    const trialValue = f(trial);
    if (trialValue < value) [near, x, value] = [x, trial, trialValue];
    else [near, far] = [trial, near];
  }
  return { x, value };
}
