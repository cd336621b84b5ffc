import { philox, type Block } from './philox';

const TWO_TO_32 = 2 ** 32;

function hashName(name: string): Block {
  let hash: Block = [name.length, 0, 0, 0];
  for (let at = 0; at < name.length; at++) hash = philox(hash, [name.charCodeAt(at), at]);
  return hash;
}

/** The starting state of one generator. `part` tells apart several generators of one chunk. */
export type StreamStates = (chunk: number, part: number) => Block;

/** Under one seed and name, no two chunks or parts share a state. */
export function streamStates(seed: number, name: string): StreamStates {
  const hash = hashName(name);
  return (chunk, part) => philox([chunk, part, hash[0], hash[1]], [seed, hash[2]]);
}

/** xoshiro128++ (Blackman and Vigna, 2019), with the draws that are built on it. */
export class RandomStream {
  private readonly state: Int32Array;
  private spareNormal: number | null = null;

  constructor(state: Readonly<Block>) {
    this.state = Int32Array.from(state);
  }

  /** 32 random bits, as a number from 0 to 2³² - 1. */
  bits(): number {
    const s = this.state;
    const sum = (s[0] + s[3]) | 0;
    const result = (((sum << 7) | (sum >>> 25)) + s[0]) >>> 0;
    const shifted = s[1] << 9;
    s[2] ^= s[0];
    s[3] ^= s[1];
    s[1] ^= s[2];
    s[0] ^= s[3];
    s[2] ^= shifted;
    s[3] = (s[3] << 11) | (s[3] >>> 21);
    return result;
  }

  /** Uniform on (0, 1), never an end point: the middle of one of 2⁵² equal cells. */
  uniform(): number {
    return ((this.bits() >>> 12) * TWO_TO_32 + this.bits() + 0.5) / 2 ** 52;
  }

  /** One of 0 to `count` - 1, all equally likely. `count` is at most 2³². */
  integer(count: number): number {
    if (!(count >= 1 && count <= TWO_TO_32)) throw new RangeError(`Cannot draw one of ${count} values.`);
    const width = Math.floor(TWO_TO_32 / count);
    for (;;) {
      const value = Math.floor(this.bits() / width);
      if (value < count) return value;
    }
  }

  /** Standard normal, by Marsaglia's polar method. */
  normal(): number {
    const spare = this.spareNormal;
    this.spareNormal = null;
    if (spare !== null) return spare;
    for (;;) {
      const x = 2 * this.uniform() - 1;
      const y = 2 * this.uniform() - 1;
      const squared = x * x + y * y;
      if (squared >= 1) continue;
      const stretch = Math.sqrt((-2 * Math.log(squared)) / squared);
      this.spareNormal = y * stretch;
      return x * stretch;
    }
  }

  /** Gamma with scale 1, by Marsaglia and Tsang (2000). A chi-square with df degrees is 2 × gamma(df / 2). */
  gamma(shape: number): number {
    if (!(shape > 0 && shape < Infinity)) throw new RangeError(`A gamma shape is positive, not ${shape}.`);
    if (shape < 1) return this.gamma(shape + 1) * this.uniform() ** (1 / shape);
    const d = shape - 1 / 3;
    const c = 1 / Math.sqrt(9 * d);
    for (;;) {
      const x = this.normal();
      const root = 1 + c * x;
      if (root <= 0) continue;
      const cube = root * root * root;
      const u = this.uniform();
      if (u < 1 - 0.0331 * x * x * x * x) return d * cube;
      if (Math.log(u) < (x * x) / 2 + d * (1 - cube + Math.log(cube))) return d * cube;
    }
  }

  /** Shuffles in place (Fisher-Yates), and returns its argument. */
  shuffle<Items extends { length: number; [index: number]: unknown }>(items: Items): Items {
    for (let last = items.length - 1; last > 0; last--) {
      const other = this.integer(last + 1);
      [items[last], items[other]] = [items[other], items[last]];
    }
    return items;
  }
}

/**
 * The stream for a seed, a name that says what it is for ("bootstrap EUR/USD") and a chunk of the work.
 * Streams belong to fixed chunks and never to workers, so no result depends on who computes it.
 */
export function randomStream(seed: number, name: string, chunk = 0): RandomStream {
  return new RandomStream(streamStates(seed, name)(chunk, 0));
}
