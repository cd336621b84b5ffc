/** Several characteristic functions at one frequency: each one's real and imaginary part in turn. */
export type Characteristic = (frequency: number) => Float64Array;

/** A range of frequencies, and a Chebyshev series on it for each part of each function. */
interface Piece {
  from: number;
  to: number;
  series: Float64Array[];
}

const TERMS = 14;
const COSINES = Array.from({ length: TERMS }, (_, term) =>
  Float64Array.from({ length: TERMS }, (_, node) => Math.cos((Math.PI * term * (node + 0.5)) / TERMS)),
);
/** Bounds the work on a law with atoms, or with a jump thousands of times its usual day. */
const MOST_PIECES = 150;
const MOST_WAVES = 60_000;

function pieceOf(characteristic: Characteristic, from: number, to: number): Piece {
  const values = Array.from(COSINES[1], (x) => characteristic(from + ((to - from) * (x + 1)) / 2));
  const series = Array.from(values[0], (_, part) => {
    const terms = new Float64Array(TERMS);
    for (let term = 0; term < TERMS; term++) {
      for (let node = 0; node < TERMS; node++) terms[term] += values[node][part] * COSINES[term][node];
      terms[term] *= (term === 0 ? 1 : 2) / TERMS;
    }
    return terms;
  });
  return { from, to, series };
}

function sizeOf(series: readonly Float64Array[], firstTerm = 0): number {
  return Math.max(...series.map((terms) => Math.max(...terms.subarray(firstTerm).map(Math.abs))));
}

/** Clenshaw's recurrence, for x from -1 to 1. */
function valueAt(terms: Float64Array, x: number): number {
  let last = 0;
  let before = 0;
  for (let term = TERMS - 1; term > 0; term--) {
    const next = terms[term] + 2 * x * last - before;
    before = last;
    last = next;
  }
  return terms[0] + x * last - before;
}

/**
 * Characteristic functions that are dear to evaluate, tabulated up to the frequency at which they vanish.
 * Far tails make them bend sharply only near zero, so the pieces widen from there for as long as they fit.
 */
export class Spectrum {
  readonly #pieces: Piece[] = [];

  constructor(
    characteristic: Characteristic,
    firstWidth: number,
    private readonly tolerance: number,
  ) {
    for (let tried = 0, from = 0, width = firstWidth; tried < MOST_PIECES; tried++) {
      const piece = pieceOf(characteristic, from, from + width);
      // An error counts in a probability in proportion to width / frequency.
      const misfit = (sizeOf(piece.series, TERMS - 2) * width) / piece.to / tolerance;
      if (misfit > 1) {
        width /= 2;
        continue;
      }
      this.#pieces.push(piece);
      if (sizeOf(piece.series) < tolerance) return;
      from = piece.to;
      width = Math.min(1.5 * from, width * Math.min(2.5, (0.1 / misfit) ** (1 / TERMS)));
    }
  }

  /**
   * The distribution function of one of the laws, by Gil-Pelaez's integral. It holds where the law has no
   * mass further off than `reach`. If the function had not vanished, the law is smoothed and `whole` is false.
   */
  distribution(law: number, reach: number): { cdf(x: number): number; whole: boolean } {
    const parts = ({ series }: Piece): Float64Array[] => series.slice(2 * law, 2 * law + 2);
    const last = this.#pieces.findLastIndex((piece) => sizeOf(parts(piece)) >= this.tolerance);
    const step = (2 * Math.PI) / reach;
    const needed = Math.floor((this.#pieces[last]?.to ?? 0) / step);
    const count = Math.min(needed, MOST_WAVES);
    const whole = last < this.#pieces.length - 1 && count === needed;
    const waves = new Float64Array(2 * count);
    let wave = 0;
    for (const piece of this.#pieces) {
      const [re, im] = parts(piece);
      for (; wave < count && (wave + 0.5) * step <= piece.to; wave++) {
        const x = (2 * ((wave + 0.5) * step - piece.from)) / (piece.to - piece.from) - 1;
        const weight = (whole ? 1 : Math.exp(-20 * (wave / count) ** 2)) / (Math.PI * (wave + 0.5));
        waves[2 * wave] = weight * valueAt(re, x);
        waves[2 * wave + 1] = weight * valueAt(im, x);
      }
    }
    const cdf = (x: number): number => {
      const turnRe = Math.cos(step * x);
      const turnIm = -Math.sin(step * x);
      let re = 0;
      let im = 0;
      for (let at = waves.length - 2; at >= 0; at -= 2) {
        const turned = re * turnRe - im * turnIm + waves[at];
        im = re * turnIm + im * turnRe + waves[at + 1];
        re = turned;
      }
      return 0.5 - (im * Math.cos((step * x) / 2) - re * Math.sin((step * x) / 2));
    };
    return { cdf, whole };
  }
}
