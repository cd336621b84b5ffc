export type Block = [number, number, number, number];

const MULTIPLIERS = [0xd2511f53, 0xcd9e8d57];
const KEY_STEPS = [0x9e3779b9, 0xbb67ae85];
const ROUNDS = 10;

/** The upper 32 bits of a 64-bit product, in two halves that each fit a double. */
function highProduct(a: number, b: number): number {
  return Math.floor(((a >>> 16) * b + Math.floor(((a & 0xffff) * b) / 0x10000)) / 0x10000);
}

/**
 * Philox4x32-10 (Salmon, Moraes, Dror and Shaw, 2011). For one key it is a permutation of the 128-bit
 * counters, so different counters never give the same block.
 */
export function philox(counter: Readonly<Block>, key: readonly [number, number]): Block {
  let [a, b, c, d] = counter;
  let [first, second] = key;
  for (let round = 0; round < ROUNDS; round++) {
    const nextA = highProduct(c >>> 0, MULTIPLIERS[1]) ^ b ^ first;
    const nextC = highProduct(a >>> 0, MULTIPLIERS[0]) ^ d ^ second;
    b = Math.imul(c, MULTIPLIERS[1]);
    d = Math.imul(a, MULTIPLIERS[0]);
    a = nextA;
    c = nextC;
    first = (first + KEY_STEPS[0]) | 0;
    second = (second + KEY_STEPS[1]) | 0;
  }
  return [a >>> 0, b >>> 0, c >>> 0, d >>> 0];
}
