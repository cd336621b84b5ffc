import { InputError } from '../errors';
import { scaledBesselK } from '../math/bessel';
import { gaussLegendre } from '../math/quadrature';
import { log1mExp } from '../math/special';
import { checkParams } from './checks';
import type { Distribution, Family } from './distribution';
import { fitHyperbolic, type HyperbolicParams } from './hyperbolic-fit';

export type { HyperbolicParams };

// With x = μ + δ sinh(t + tilt), tanh(tilt) = β/α and ζ = δγ, the variable t has its density proportional
// to exp(-ζ (cosh t - 1)) cosh(t + tilt). That is smooth however sharp the peak in x, and t = 0 is the mode.

const { nodes, weights } = gaussLegendre(8);
/** A panel spans at most this fall of the exponent and this width: the rule is then exact to rounding. */
const PANEL_FALL = 1.5;
const PANEL_WIDTH = 0.5;
/** A fall of the exponent after which nothing more counts. */
const NEGLIGIBLE_FALL = 38;

/** The mass on one side of the mode, for t ≥ 0. The other side is the same with the tilt reversed. */
interface Side {
  logMass: number;
  logBeyond(t: number): number;
  /** The t beyond which the log of the mass is as given. */
  invert(logMass: number): number;
}

function sideOf(zeta: number, tilt: number, logNorm: number): Side {
  const tiltFactor = Math.exp(tilt);
  const fallAt = (t: number): number => 2 * zeta * Math.sinh(t / 2) ** 2;
  const placeOf = (fall: number): number => 2 * Math.asinh(Math.sqrt(fall / (2 * zeta)));
  const nextEdge = (t: number): number => Math.min(t + PANEL_WIDTH, placeOf(fallAt(t) + PANEL_FALL));

  /** The unnormalised mass of a panel, times e^lift. */
  const panel = (from: number, to: number, lift: number): number => {
    let total = 0;
    for (let i = 0; i < nodes.length; i++) {
      const grown = Math.expm1(from + nodes[i] * (to - from));
      const tilted = (1 + grown) * tiltFactor;
      total += weights[i] * Math.exp(lift - (zeta * grown * grown) / (2 + 2 * grown)) * (tilted + 1 / tilted);
    }
    return (total * (to - from)) / 2;
  };

  const logFarMass = (t: number): number => {
    const fall = fallAt(t);
    if (fall === Infinity) return -Infinity;
    // Here panels are narrower than rounding, and the density over its log-slope is exact enough.
    if (fall > 1e8) return Math.log(Math.cosh(t + tilt) / (zeta * Math.sinh(t))) - fall;
    let total = 0;
    for (let from = t, to; fallAt(from) < fall + NEGLIGIBLE_FALL; from = to) {
      total += panel(from, (to = nextEdge(from)), fall);
    }
    return Math.log(total) - fall;
  };

  const edges = [0];
  for (let t = 0; fallAt(t) < NEGLIGIBLE_FALL;) edges.push((t = nextEdge(t)));
  const last = edges.length - 1;
  // Summed from the outside in, so that the far tail keeps its relative accuracy.
  const beyond = new Float64Array(edges.length).fill(Math.exp(logFarMass(edges[last])));
  for (let i = last - 1; i >= 0; i--) beyond[i] = beyond[i + 1] + panel(edges[i], edges[i + 1], 0);

  const logBeyond = (t: number): number => {
    if (!(t < edges[last])) return logNorm + logFarMass(t);
    let next = 1;
    while (edges[next] <= t) next++;
    return logNorm + Math.log(beyond[next] + panel(t, edges[next], 0));
  };

  const invert = (target: number): number => {
    if (target === -Infinity) return Infinity;
    const mass = Math.exp(target - logNorm);
    const next = beyond.findIndex((rest) => rest < mass);
    if (next === 0) return 0;
    let t =
      next < 0
        ? placeOf(fallAt(edges[last]) + Math.log(beyond[last]) + logNorm - target)
        : edges[next] -
          ((edges[next] - edges[next - 1]) * Math.log(mass / beyond[next])) /
            Math.log(beyond[next - 1] / beyond[next]);
    for (let pass = 0; pass < 50; pass++) {
      const logTail = logBeyond(t);
      const move = ((logTail - target) * Math.exp(logTail - logNorm + fallAt(t))) / Math.cosh(t + tilt);
      t = next < 0 ? t + move : Math.min(edges[next], Math.max(edges[next - 1], t + move));
      if (Math.abs(logTail - target) < 1e-8) break;
    }
    return t;
  };
  return { logMass: logBeyond(0), logBeyond, invert };
}

function create(params: HyperbolicParams): Distribution {
  checkParams(hyperbolic.label, params, { real: ['mu', 'beta'], positive: ['delta', 'alpha'] });
  const { mu, delta, alpha, beta } = params;
  if (Math.abs(beta) >= alpha)
    throw new InputError('Hyperbolic: beta must lie between -alpha and alpha.', 'beta');
  const gamma = Math.sqrt(alpha - beta) * Math.sqrt(alpha + beta);
  const zeta = delta * gamma;
  const untilt = gamma / (alpha + beta);
  const tilt = -Math.log(untilt);
  const logNorm = Math.log(gamma / (2 * alpha * scaledBesselK(1, zeta)));
  const logPeak = logNorm - Math.log(delta);

  // Built on first use: a likelihood needs only the density.
  const sides = new Map<number, Side>();
  const side = (sign: number): Side =>
    sides.get(sign) ?? sides.set(sign, sideOf(zeta, sign * tilt, logNorm)).get(sign)!;

  /** The log of the mass beyond x, upwards for sign 1 and downwards for -1. */
  const logTail = (x: number, sign: number): number => {
    const t = sign * (Math.asinh((x - mu) / delta) - tilt);
    return t >= 0 ? Math.min(0, side(sign).logBeyond(t)) : log1mExp(side(-sign).logBeyond(-t));
  };
  const tailQuantile = (p: number, sign: number): number => {
    const t =
      Math.log(p) <= side(sign).logMass
        ? side(sign).invert(Math.log(p))
        : -side(-sign).invert(Math.log1p(-p));
    return mu + delta * Math.sinh(sign * t + tilt);
  };
  return {
    support: [-Infinity, Infinity],
    logPdf(x: number): number {
      const z = (x - mu) / delta;
      const outward = Math.sqrt(1 + z * z) + Math.abs(z);
      if (outward === Infinity) return -Infinity;
      const expT = (z >= 0 ? outward : 1 / outward) * untilt;
      return logPeak - (zeta * (expT - 1) * (1 - 1 / expT)) / 2;
    },
    logCdf: (x) => logTail(x, -1),
    logSurvival: (x) => logTail(x, 1),
    quantile: (p) => tailQuantile(p, -1),
    upperQuantile: (p) => tailQuantile(p, 1),
  };
}

/** Density γ / (2αδ K₁(δγ)) · exp(-α √(δ² + (x - μ)²) + β (x - μ)), γ = √(α² - β²). */
export const hyperbolic: Family<HyperbolicParams> = {
  id: 'hyperbolic',
  label: 'Hyperbolic',
  parameters: ['mu', 'delta', 'alpha', 'beta'],
  examples: [
    { mu: 0.3, delta: 1, alpha: 2, beta: 0.6 },
    { mu: -0.00019, delta: 0.00426, alpha: 260, beta: 4.87 },
    { mu: 0, delta: 1e-8, alpha: 1, beta: -0.3 },
    { mu: 0, delta: 300, alpha: 300, beta: 0 },
    { mu: 0, delta: 0.01, alpha: 500, beta: 499 },
  ],
  create,
  fit: fitHyperbolic,
};
