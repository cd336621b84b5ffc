import { extent, mean, sum } from '../math/statistics';
import type { GarchLaw } from '../simulation/law';
import type { DayKind } from './day-kinds';
import { bandedSystem } from './banded-steps';

/** A variance between nodes is read from so many around it. */
const STENCIL = 6;
/** Beyond a daily deviation of this size, a path is lost or won whatever its variance does next. */
const DECISIVE_DEVIATION = 2;
const MOMENT_ORDERS = [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 11, 16, 24, 40];
/** A characteristic function this small, from every variance, stays so. */
const VANISHED = 1e-12;

/** The variances that a path keeps within, but for `chance`: Markov's inequality on Minkowski's bound. */
function varianceRange(
  { omega, startVariances }: GarchLaw,
  kinds: DayKind[],
  chance: number,
): [number, number] {
  const [leastStart, mostStart] = extent(startVariances);
  const expected = (of: (kind: DayKind) => number): number =>
    sum(kinds.map((kind) => kind.probability * of(kind)));
  const bounds = MOMENT_ORDERS.map((order) => {
    const norm = expected(({ growth }) => Math.max(0, growth) ** order) ** (1 / order);
    return norm < 1 ? (omega / (1 - norm)) * chance ** (-1 / order) : Infinity;
  });
  const decisive = DECISIVE_DEVIATION ** 2 / expected(({ shock }) => shock * shock);
  const floor = omega / (1 - Math.min(...kinds.map(({ growth }) => growth)));
  // A path that starts high can climb from there.
  const ceiling = Math.max(Math.min(...bounds), 8 * mostStart);
  const low = Math.min(floor, leastStart);
  return [low, Math.max(Math.min(ceiling, decisive), 8 * low)];
}

/**
 * The characteristic function of a sum of GARCH days. The variance is the only memory, so at one frequency a
 * day is a banded matrix that acts on a function of the variance, held at nodes evenly spaced in its logarithm.
 */
export class VarianceChain {
  /** Of one day's return, roughly: the larger of its level at the start and in the long run. */
  readonly deviation: number;
  readonly #deviations: Float64Array;
  readonly #start: Float64Array;
  /** By node and kind of day: the first node that the next variance is read from, and the weights. */
  readonly #targets: Int32Array;
  readonly #weights: Float64Array;
  /** By node: the first column of its row that is not zero, and the one after the last. */
  readonly #bands: Int32Array;

  constructor(
    law: GarchLaw,
    private readonly kinds: DayKind[],
    private readonly nodes: number,
    chance: number,
  ) {
    const [low, high] = varianceRange(law, kinds, chance);
    const step = Math.log(high / low) / (nodes - 1);
    const spread = (variance: number, weights: Float64Array, offset: number): number => {
      const place = Math.max(0, Math.min(nodes - 1, Math.log(variance / low) / step));
      const first = Math.max(0, Math.min(nodes - STENCIL, Math.floor(place) - STENCIL / 2 + 1));
      for (let own = 0; own < STENCIL; own++) {
        let weight = 1;
        for (let other = 0; other < STENCIL; other++)
          if (other !== own) weight *= (place - first - other) / (own - other);
        weights[offset + own] = weight;
      }
      return first;
    };

    const variances = Float64Array.from({ length: nodes }, (_, node) => low * Math.exp(node * step));
    this.#deviations = variances.map(Math.sqrt);
    this.#targets = new Int32Array(nodes * kinds.length);
    this.#weights = new Float64Array(nodes * kinds.length * STENCIL);
    this.#bands = new Int32Array(2 * nodes);
    variances.forEach((variance, node) => {
      const firsts = kinds.map(({ growth }, kind) =>
        spread(law.omega + variance * growth, this.#weights, (node * kinds.length + kind) * STENCIL),
      );
      this.#targets.set(firsts, node * kinds.length);
      this.#bands.set([Math.min(...firsts), Math.max(...firsts) + STENCIL], 2 * node);
    });

    this.#start = new Float64Array(nodes);
    const weights = new Float64Array(STENCIL);
    for (const variance of law.startVariances) {
      const first = spread(variance, weights, 0);
      for (let at = 0; at < STENCIL; at++) this.#start[first + at] += weights[at] / law.startVariances.length;
    }
    const settled = law.omega / Math.max(0.01, 1 - mean(law.growth));
    const squares = mean(law.shocks.map((shock) => shock * shock));
    const jumping = law.jumps ? mean(law.jumps.map((jump) => jump * jump)) : 0;
    this.deviation = Math.sqrt(Math.max(settled, mean(law.startVariances)) * squares + jumping);
  }

  #fillDay(day: Float64Array, frequency: number): void {
    const { kinds, nodes } = this;
    const weights = this.#weights;
    day.fill(0);
    for (let kind = 0; kind < kinds.length; kind++) {
      const { shock, probability, jumps } = kinds[kind];
      let [jumpRe, jumpIm] = [0, 0];
      for (const jump of jumps) {
        jumpRe += (Math.cos(frequency * jump) * probability) / jumps.length;
        jumpIm += (Math.sin(frequency * jump) * probability) / jumps.length;
      }
      for (let node = 0; node < nodes; node++) {
        const angle = frequency * shock * this.#deviations[node];
        const cos = Math.cos(angle);
        const sin = Math.sin(angle);
        const re = cos * jumpRe - sin * jumpIm;
        const im = sin * jumpRe + cos * jumpIm;
        const entry = node * kinds.length + kind;
        const first = 2 * (node * nodes + this.#targets[entry]);
        for (let at = 0; at < STENCIL; at++) {
          day[first + 2 * at] += re * weights[entry * STENCIL + at];
          day[first + 2 * at + 1] += im * weights[entry * STENCIL + at];
        }
      }
    }
  }

  /** E exp(i × frequency × sum), without the law's mean, after each of the ascending `days`: real and imaginary parts in turn. */
  at(frequency: number, days: readonly number[]): Float64Array {
    const { matrix, vector: now, advance } = bandedSystem(this.#bands);
    this.#fillDay(matrix, frequency);
    for (let at = 0; at < now.length; at++) now[at] = 1 - (at % 2);
    const found = new Float64Array(2 * days.length);
    for (let stop = 0; stop < days.length; stop++) {
      advance(days[stop] - (days[stop - 1] ?? 0));
      let largest = 0;
      for (let at = 0; at < now.length; at++) {
        found[2 * stop + (at % 2)] += this.#start[at >> 1] * now[at];
        largest = Math.max(largest, Math.abs(now[at]));
      }
      if (largest < VANISHED) break;
    }
    return found;
  }
}
