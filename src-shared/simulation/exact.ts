import type { Distribution } from '../distributions/distribution';
import { Unavailable } from '../errors';
import { Lattice } from './lattice';
import { quantileCurve, type QuantileCurve } from './quantile-curve';
import { checkGrid } from './quantile-grid';

/** The probabilities of a draw below and above the range that is put on the lattice. */
interface Cut {
  below: number;
  above: number;
}

/** What cutting the law, or wrapping its sum around the lattice, may cost, as a share of the tail probability. */
const CUT_ERROR = 1e-5;
const WRAP_ERROR = 1e-7;
/** Lattices are doubled until two in a row agree to this share of the quantile's size. */
const AGREEMENT = 1e-5;
const LEAST_AGREEMENT = 3e-4;
const SMALLEST_LATTICE = 2 ** 10;
const LARGEST_LATTICE = 2 ** 18;
const GAUSS_NODES = [0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)];
const GAUSS_WEIGHTS = [5 / 18, 8 / 18, 5 / 18];

/** Visits the law within the cut as weighted points, closer together than `spacing`: Gauss's rule in probability. */
function visitLaw(
  curve: QuantileCurve,
  cut: Cut,
  spacing: number,
  visit: (value: number, mass: number) => void,
): void {
  for (const [half, least] of [
    [curve.lower, cut.below],
    [curve.upper, cut.above],
  ] as const) {
    for (let octave = 1; 2 ** -octave > least; octave++) {
      for (const piece of half.pieces(octave)) {
        const from = Math.max(piece.from, least);
        if (from >= piece.to) continue;
        const span = Math.abs(piece.at(piece.to) - piece.at(from));
        const parts = Math.min(LARGEST_LATTICE, 3 + Math.ceil(span / spacing));
        const width = (piece.to - from) / parts;
        for (let part = 0; part < parts; part++)
          for (let node = 0; node < 3; node++)
            visit(piece.at(from + (part + GAUSS_NODES[node]) * width), width * GAUSS_WEIGHTS[node]);
      }
    }
  }
}

/** The centre of one draw and the spread of the sum, leaving out draws too rare to appear in a usual path. */
function bulkOf(curve: QuantileCurve, days: number): { centre: number; spread: number } {
  const rare = 0.05 / days;
  const median = curve.lower.at(0.5);
  let first = 0;
  let second = 0;
  visitLaw(curve, { below: rare, above: rare }, Infinity, (value, mass) => {
    first += mass * (value - median);
    second += mass * (value - median) ** 2;
  });
  return { centre: median + first, spread: Math.sqrt(days * (second - first ** 2)) };
}

/**
 * A draw beyond the cut is taken to settle which side of the quantile its path ends on. That is wrong only
 * if another draw undoes it, so the cut moves out until such pairs are negligible.
 */
function cutFor(law: Distribution, days: number, p: number, centre: number, spread: number): Cut {
  const beyond = (distance: number): Cut => ({
    below: Math.exp(law.logCdf(centre - distance)),
    above: Math.exp(law.logSurvival(centre + distance)),
  });
  const negligible = (WRAP_ERROR * p) / days;
  let distance = 2 * (centre - law.quantile(Math.min(p, 0.01) / days)) + 8 * spread;
  for (; ; distance *= 1.5) {
    const [far, near] = [beyond(distance), beyond(distance / 2)];
    const undone = days ** 2 * (far.below * near.above + far.above * near.below);
    if (!(undone > CUT_ERROR * p))
      return { below: Math.max(far.below, negligible), above: Math.max(far.above, negligible) };
  }
}

/** Bounds on the centred sum of draws within the cut, each passed with probability under `chance` (Chernoff). */
function rangeOfSum(curve: QuantileCurve, cut: Cut, days: number, centre: number, chance: number): number[] {
  const values: number[] = [];
  const masses: number[] = [];
  visitLaw(curve, cut, Infinity, (value, mass) => {
    values.push(value - centre);
    masses.push(mass);
  });
  const widest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return [-1, 1].map((sign) => {
    let best = Infinity;
    for (let tilt = 32 / widest; tilt > 0.01 / widest; tilt /= 2) {
      let generating = cut.below + cut.above;
      for (let at = 0; at < values.length; at++)
        generating += masses[at] * Math.exp(sign * tilt * values[at]);
      const bound = (days * Math.log(generating) - Math.log(chance)) / tilt;
      if (bound > best) break;
      best = bound;
    }
    return sign * best;
  });
}

function sumQuantile(law: Distribution, curve: QuantileCurve, days: number, p: number): number {
  if (days === 1) return law.quantile(p);
  const { centre, spread } = bulkOf(curve, days);
  const cut = cutFor(law, days, p, centre, spread);
  const [start, end] = rangeOfSum(curve, cut, days, centre, WRAP_ERROR * p);
  // Paths with a draw beyond the cut, shared between the two sides as those draws are.
  const outside = cut.below + cut.above;
  const lost = (-Math.expm1(days * Math.log1p(-outside)) * cut.below) / outside;
  let previous = NaN;
  for (let size = SMALLEST_LATTICE; size <= LARGEST_LATTICE; size *= 2) {
    const lattice = new Lattice(size, (end - start) / size);
    visitLaw(curve, cut, lattice.step, (value, mass) => lattice.deposit(value - centre, mass));
    const found = lattice.sumQuantile(days, start, p - lost);
    const change = Math.abs(found - previous) / (Math.abs(found) + spread);
    if (change <= (size < LARGEST_LATTICE ? AGREEMENT : LEAST_AGREEMENT)) return days * centre + found;
    previous = found;
  }
  throw new Unavailable(
    `The convolution over ${days} days does not settle at this confidence. Try a lower one, or a simulation.`,
  );
}

/**
 * Quantiles of the sum of independent draws, by numerical convolution, indexed by days and then by
 * probability. Each has a lattice of its own, so none depends on which others are asked for.
 */
export function exactQuantiles(
  law: Distribution,
  days: readonly number[],
  probabilities: readonly number[],
): number[][] {
  checkGrid({ days, probabilities });
  const curve = quantileCurve(law);
  return days.map((count) => probabilities.map((p) => sumQuantile(law, curve, count, p)));
}
