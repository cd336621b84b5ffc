import { scaledBesselK } from '../math/bessel';
import { minimiseSmooth, type SmoothObjective } from '../math/optimise';
import { mean, sum } from '../math/statistics';
import { standardise } from './checks';

export type HyperbolicParams = { mu: number; delta: number; alpha: number; beta: number };

// The search runs over the mode, ln width, ln ζ and the tilt, where ζ = δγ, tanh(tilt) = β/α and
// δ = width · ζ / (√(1 + ζ) cosh(tilt)). Mode and width then stay put as ζ goes to the Laplace limit (0) or
// the normal limit (∞), whereas μ, δ, α and β run off together along a curved ridge.

const LEAST_LOG_ZETA = Math.log(1e-4);
const MOST_LOG_ZETA = Math.log(1e5);
const LAPLACE_LOG_ZETA = Math.log(1e-8);
/** One tail is then a million times steeper than the other. */
const MOST_TILT = 7;

function deltaOf(logWidth: number, zeta: number, tilt: number): number {
  return (Math.exp(logWidth) * zeta) / (Math.sqrt(1 + zeta) * Math.cosh(tilt));
}

/** Minus the log-likelihood. */
function objective(values: Float64Array): SmoothObjective {
  const n = values.length;
  return ([mode, logWidth, logZeta, tilt], gradient) => {
    const zeta = Math.exp(logZeta);
    const delta = deltaOf(logWidth, zeta, tilt);
    const [offset, untilt] = [Math.sinh(tilt), Math.exp(-tilt)];
    let [fall, slope, pull, stretch] = [0, 0, 0, 0];
    for (let i = 0; i < n; i++) {
      const distance = (values[i] - mode) / delta;
      const z = offset + distance;
      const radius = Math.sqrt(1 + z * z);
      const expT = (z >= 0 ? radius + z : 1 / (radius - z)) * untilt;
      const inverse = 1 / expT;
      const sinhT = (expT - inverse) / 2;
      fall += ((expT - 1) * (1 - inverse)) / 2;
      slope += sinhT;
      pull += sinhT / radius;
      stretch += (sinhT / radius) * distance;
    }
    const bessel = scaledBesselK(1, zeta);
    const deltaByZeta = 1 - zeta / (2 + 2 * zeta);
    gradient[0] = (-zeta * pull) / delta;
    gradient[1] = n - zeta * stretch;
    gradient[2] =
      n * (deltaByZeta - 1 + zeta * (1 - scaledBesselK(0, zeta) / bessel)) +
      zeta * (fall - stretch * deltaByZeta);
    gradient[3] = zeta * (pull * Math.cosh(tilt) - slope + stretch * Math.tanh(tilt));
    return n * Math.log(2 * delta * Math.cosh(tilt) * bessel) + zeta * fall;
  };
}

/**
 * The best skewed Laplace law, which is the family's edge at δ = 0 and often the maximum for heavy tails.
 * Its likelihood has corners that stop Newton's method, but its mode is the sample value that minimises
 * √(total distance above) + √(total distance below).
 */
function laplaceLimit(ascending: Float64Array): number[] {
  const n = ascending.length;
  let [below, above] = [0, sum(ascending) - n * ascending[0]];
  let best = { cost: Infinity, mode: 0, below, above };
  for (let i = 0; i < n; i++) {
    const gap = i ? ascending[i] - ascending[i - 1] : 0;
    below += i * gap;
    above = Math.max(0, above - (n - i) * gap);
    const cost = Math.sqrt(below) + Math.sqrt(above);
    if (cost < best.cost) best = { cost, mode: ascending[i], below, above };
  }
  const tilt = Math.min(MOST_TILT, Math.max(-MOST_TILT, Math.log(best.above / best.below) / 4));
  return [best.mode, Math.log(best.cost ** 2 / (2 * n)), LAPLACE_LOG_ZETA, tilt];
}

export function fitHyperbolic(sample: Float64Array): HyperbolicParams {
  const { values, centre, spread } = standardise(sample, 5);
  const minusLogLik = objective(values);
  const inside = minimiseSmooth(minusLogLik, [0, Math.log(0.9 * mean(values.map(Math.abs))), 0, 0], {
    lower: [-Infinity, -Infinity, LEAST_LOG_ZETA, -MOST_TILT],
    upper: [Infinity, Infinity, MOST_LOG_ZETA, MOST_TILT],
    tolerance: 1e-9,
  });
  const edge = laplaceLimit(values);
  const [mode, logWidth, logZeta, tilt] = minusLogLik(edge, []) < inside.value ? edge : inside.point;
  const zeta = Math.exp(logZeta);
  const delta = spread * deltaOf(logWidth, zeta, tilt);
  return {
    mu: centre + spread * mode - delta * Math.sinh(tilt),
    delta,
    alpha: (zeta / delta) * Math.cosh(tilt),
    beta: (zeta / delta) * Math.sinh(tilt),
  };
}
