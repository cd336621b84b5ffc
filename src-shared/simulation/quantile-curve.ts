import type { Distribution } from '../distributions/distribution';
import { Unavailable } from '../errors';

/** A stretch of tail probabilities on which the quantile is smooth, or which is too short to matter. */
export interface Piece {
  from: number;
  to: number;
  at(p: number): number;
}

const TERMS = 14;
/** A sixth of the rounding of single precision, in which draws are added up. */
const TOLERANCE = 1e-8;
const MAX_HALVINGS = 8;
const ANGLES = Array.from({ length: TERMS }, (_, node) => (Math.PI * (node + 0.5)) / TERMS);
const COSINES = ANGLES.map((_, term) => ANGLES.map((angle) => Math.cos(term * angle)));

/** Row k holds the coefficients of the k-th Chebyshev polynomial, from the constant upwards. */
const POLYNOMIALS = ANGLES.reduce<number[][]>((rows, _, k) => {
  const next = (power: number): number => 2 * (rows[k - 1][power - 1] ?? 0) - rows[k - 2][power];
  return [...rows, ANGLES.map((_, power) => (k < 2 ? Number(power === k) : next(power)))];
}, []);

class ChebyshevPiece implements Piece {
  /** The series falls off geometrically, so its last terms exceed all that was left out. */
  readonly error: number;
  readonly coefficients = new Float64Array(TERMS);

  constructor(
    readonly from: number,
    readonly to: number,
    quantile: (p: number) => number,
  ) {
    const values = COSINES[1].map((x) => quantile(from + ((to - from) * (x + 1)) / 2));
    const terms = COSINES.map((row) => (2 * row.reduce((sum, x, node) => sum + x * values[node], 0)) / TERMS);
    terms[0] /= 2;
    this.error = Math.abs(terms[TERMS - 1]) + Math.abs(terms[TERMS - 2]);
    POLYNOMIALS.forEach((row, k) => row.forEach((c, power) => (this.coefficients[power] += c * terms[k])));
  }

  /** Estrin's scheme: its products do not wait for each other, as Horner's do. kernel.as repeats it exactly. */
  at(p: number): number {
    const { coefficients: c, from, to } = this;
    const x = (2 * p - from - to) / (to - from);
    const x2 = x * x;
    const x4 = x2 * x2;
    const low = c[0] + c[1] * x + (c[2] + c[3] * x) * x2 + (c[4] + c[5] * x + (c[6] + c[7] * x) * x2) * x4;
    const high = c[8] + c[9] * x + (c[10] + c[11] * x) * x2 + (c[12] + c[13] * x) * x4;
    return low + high * (x4 * x4);
  }
}

function octaveOf(p: number): number {
  const octave = Math.max(1, Math.clz32(p * 2 ** 32));
  return octave === 32 ? Math.floor(-Math.log2(p)) : octave;
}

/**
 * One half of a quantile function, against the probability p ≤ 1/2 of the tail beyond. It is as right as the
 * law's own function to single precision, and many times faster. Each octave of p is expanded when it is
 * first needed, so no tail is ever cut off.
 */
class HalfCurve {
  private readonly octaves: (Piece[] | undefined)[] = [];

  constructor(
    private readonly quantile: (p: number) => number,
    private readonly spread: number,
  ) {}

  /** The pieces from 2^-(octave + 1) to 2^-octave, ascending. Octaves count from 1. */
  pieces(octave: number): readonly Piece[] {
    return (this.octaves[octave] ??= this.expand(2 ** -(octave + 1), 2 ** -octave, 0));
  }

  /** The ends and coefficients of the polynomial that covers the whole of p's octave, if one does. */
  wholeOctaveAround(p: number): number[] | null {
    const [piece, ...others] = this.pieces(octaveOf(p));
    if (others.length > 0 || !(piece instanceof ChebyshevPiece)) return null;
    return [piece.from, piece.to, ...piece.coefficients];
  }

  at(p: number): number {
    const pieces = this.pieces(octaveOf(p));
    let index = 0;
    while (index < pieces.length - 1 && p > pieces[index].to) index++;
    return pieces[index].at(p);
  }

  private expand(from: number, to: number, halvings: number): Piece[] {
    const piece = new ChebyshevPiece(from, to, this.quantile);
    const middle = (from + to) / 2;
    const size = Math.abs(piece.at(middle)) + this.spread;
    if (!Number.isFinite(size))
      throw new Unavailable(`The daily law has no finite quantile at probability ${middle.toPrecision(2)}.`);
    if (piece.error <= TOLERANCE * size) return [piece];
    // A kink or a gap: no polynomial will do, so the law's own function serves.
    if (halvings === MAX_HALVINGS) return [{ from, to, at: this.quantile }];
    return [...this.expand(from, middle, halvings + 1), ...this.expand(middle, to, halvings + 1)];
  }
}

export interface QuantileCurve {
  lower: HalfCurve;
  upper: HalfCurve;
}

export function quantileCurve(distribution: Distribution): QuantileCurve {
  const spread = distribution.upperQuantile(0.25) - distribution.quantile(0.25);
  return {
    lower: new HalfCurve((p) => distribution.quantile(p), spread),
    upper: new HalfCurve((p) => distribution.upperQuantile(p), spread),
  };
}
