// The vector kernel, in AssemblyScript. plain-kernel.ts specifies it bit for bit.
// It steps a block of paths one day at a time, four paths to a vector. Sizes match kernel.ts.

// The quantile with the probability p beyond it. The host may also write the series of p's octave at `series`.
@external("host", "outerQuantile")
declare function outerQuantile(upper: bool, p: f64, series: usize): f64;

const BLOCK_BYTES: usize = 1024 * 4;
const CELLS: u32 = 4096;
const OUTER_CELLS: u32 = 8;
// Bits 3 to 14 of a word are a cell's byte offset as they stand.
const CELL_BITS: u32 = (CELLS - 1) * 8;
const FIRST_INNER: u32 = 2 * OUTER_CELLS * 8;

export const STATE: usize = 0;
export const OUTER_STATE: usize = 64;
export const SUMS: usize = 128;
export const VARIANCES: usize = SUMS + BLOCK_BYTES;
export const SIFTED: usize = VARIANCES + BLOCK_BYTES;
const WORDS: usize = SIFTED + BLOCK_BYTES;
// For each tail and octave of probability: the octave's ends and 14 coefficients, or zeros.
export const SERIES: usize = WORDS + BLOCK_BYTES;
const SERIES_BYTES: usize = 16 * 8;
const OCTAVES: u32 = 32;
export const TABLE: usize = SERIES + 2 * OCTAVES * SERIES_BYTES;

const enum Pass { Cells, Resample, Variances, Garch }

@inline
function rotate(x: v128, by: i32): v128 {
  return v128.or(i32x4.shl(x, by), i32x4.shr_u(x, 32 - by));
}

// A vector's lanes reach the address registers through WORDS: that is faster than extracting them.
@inline function lane0(at: usize): u32 { return load<u32>(at, WORDS); }
@inline function lane1(at: usize): u32 { return load<u32>(at, WORDS + 4); }
@inline function lane2(at: usize): u32 { return load<u32>(at, WORDS + 8); }
@inline function lane3(at: usize): u32 { return load<u32>(at, WORDS + 12); }

@inline
function rowOf(word: u32, rows: u64): usize {
  return <usize>((<u64>word * rows) >> 32);
}

// V8 rebuilds a constant vector on each turn of a loop, but keeps a loaded one in a register.
@inline
function held(value: u32): v128 {
  store<u32>(WORDS, value);
  return v128.load32_splat(WORDS);
}

@inline
function addToSums(at: usize, draws: v128): void {
  v128.store(at, f32x4.add(v128.load(at, SUMS), draws), SUMS);
}

// Outer cells hold zeros, so they add nothing here.
@inline
function innerDraws(at: usize, words: v128): v128 {
  const front = v128.load64_lane(lane1(at), v128.load64_zero(lane0(at), TABLE), 1, TABLE);
  const back = v128.load64_lane(lane3(at), v128.load64_zero(lane2(at), TABLE), 1, TABLE);
  const centres = f32x4.shuffle(front, back, 0, 2, 4, 6), slopes = f32x4.shuffle(front, back, 1, 3, 5, 7);
  return f32x4.add(centres, f32x4.mul(slopes, f32x4.convert_i32x4_s(words)));
}

@inline
function resampled(at: usize, rows: u64, first: usize): v128 {
  let draws = v128.load32_zero((first + rowOf(lane0(at), rows)) << 2, TABLE);
  draws = v128.load32_lane((first + rowOf(lane1(at), rows)) << 2, draws, 1, TABLE);
  draws = v128.load32_lane((first + rowOf(lane2(at), rows)) << 2, draws, 2, TABLE);
  return v128.load32_lane((first + rowOf(lane3(at), rows)) << 2, draws, 3, TABLE);
}

@inline
function stepGarch(at: usize, rows: u64, omegas: v128, caps: v128): void {
  const a = v128.load(rowOf(lane0(at), rows) << 4, TABLE), b = v128.load(rowOf(lane1(at), rows) << 4, TABLE);
  const c = v128.load(rowOf(lane2(at), rows) << 4, TABLE), d = v128.load(rowOf(lane3(at), rows) << 4, TABLE);
  // A transposition, in the shuffles that are single instructions on both x64 and ARM.
  const front = f32x4.shuffle(a, b, 0, 4, 1, 5), back = f32x4.shuffle(c, d, 0, 4, 1, 5);
  const shocks = f64x2.shuffle(front, back, 0, 2), growth = f64x2.shuffle(front, back, 1, 3);
  const drifts = f64x2.shuffle(f32x4.shuffle(a, b, 2, 6, 3, 7), f32x4.shuffle(c, d, 2, 6, 3, 7), 0, 2);
  const variances = v128.load(at, VARIANCES);
  addToSums(at, f32x4.add(drifts, f32x4.mul(f32x4.sqrt(variances), shocks)));
  v128.store(at, f32x4.pmin(f32x4.add(omegas, f32x4.mul(variances, growth)), caps), VARIANCES);
}

// Gives each path one word, from four xoshiro128++ generators side by side, and spends it.
// `pass` is constant wherever this is inlined, so each caller gets a loop of its own, with no call in it.
// Returns the end of a list, in SIFTED, of the vectors that hit an outer cell: each one's offset plus a mask of lanes.
@inline
function sweep(pass: Pass, rows: u64 = 0, first: usize = 0, omega: f32 = 0, cap: f32 = 0): usize {
  const omegas = f32x4.splat(omega), caps = f32x4.splat(cap);
  const cellBits = held(CELL_BITS), firstInner = held(FIRST_INNER);
  let a = v128.load(STATE, 0), b = v128.load(STATE, 16), c = v128.load(STATE, 32), d = v128.load(STATE, 48);
  let listed: usize = 0;
  for (let at: usize = 0; at < BLOCK_BYTES; at += 16) {
    const words = i32x4.add(rotate(i32x4.add(a, d), 7), a);
    const shifted = i32x4.shl(b, 9);
    c = v128.xor(c, a);
    d = v128.xor(d, b);
    b = v128.xor(b, c);
    a = v128.xor(a, d);
    c = v128.xor(c, shifted);
    d = rotate(d, 11);
    if (pass == Pass.Cells) {
      const cells = v128.and(words, cellBits);
      v128.store(at, cells, WORDS);
      addToSums(at, innerDraws(at, words));
      const outerLanes = i32x4.bitmask(i32x4.lt_s(cells, firstInner));
      if (outerLanes) {
        store<u32>(listed, at + outerLanes, SIFTED);
        listed += 4;
      }
    } else {
      v128.store(at, words, WORDS);
      if (pass == Pass.Resample) addToSums(at, resampled(at, rows, first));
      else if (pass == Pass.Variances) v128.store(at, resampled(at, rows, first), VARIANCES);
      else stepGarch(at, rows, omegas, caps);
    }
  }
  v128.store(STATE, a, 0);
  v128.store(STATE, b, 16);
  v128.store(STATE, c, 32);
  v128.store(STATE, d, 48);
  return listed;
}

// One step of the outer cells' own xoshiro128++.
@inline
function outerBits(): u32 {
  const a = load<u32>(OUTER_STATE), b = load<u32>(OUTER_STATE, 4);
  const c = load<u32>(OUTER_STATE, 8) ^ a, d = load<u32>(OUTER_STATE, 12);
  store<u32>(OUTER_STATE, a ^ d ^ b);
  store<u32>(OUTER_STATE, b ^ c, 4);
  store<u32>(OUTER_STATE, c ^ (b << 9), 8);
  store<u32>(OUTER_STATE, rotl<u32>(d ^ b, 11), 12);
  return rotl<u32>(a + d, 7) + a;
}

@inline
function linear(series: usize, term: usize, x: f64): f64 {
  return load<f64>(series + 8 * term, 16) + load<f64>(series + 8 * term, 24) * x;
}

// As `drawOuter` in kernel.ts, with the polynomial of quantile-curve.ts. A call to the host costs far more.
@inline
function drawOuter(upper: bool): f64 {
  const front = outerBits() >> 12;
  const uniform = (<f64>front * 4294967296.0 + <f64>outerBits() + 0.5) / 4503599627370496.0;
  const p = (<f64>OUTER_CELLS / <f64>CELLS) * uniform;
  const octave = clz(<u32>(p * 4294967296.0));
  if (octave == OCTAVES) return outerQuantile(upper, p, 0);
  const series = SERIES + (2 * octave + <u32>upper) * SERIES_BYTES;
  const from = load<f64>(series), to = load<f64>(series, 8);
  if (to == 0) return outerQuantile(upper, p, series);
  const x = (2 * p - from - to) / (to - from), x2 = x * x, x4 = x2 * x2;
  const low = linear(series, 0, x) + linear(series, 2, x) * x2 + (linear(series, 4, x) + linear(series, 6, x) * x2) * x4;
  const high = linear(series, 8, x) + linear(series, 10, x) * x2 + linear(series, 12, x) * x4;
  return low + high * (x4 * x4);
}

export function advanceCells(days: i32): void {
  for (let day = 0; day < days; day++) {
    const listed = sweep(Pass.Cells);
    for (let entry: usize = 0; entry < listed; entry += 4) {
      const hit = load<u32>(entry, SIFTED);
      for (let lanes = hit & 15; lanes; lanes &= lanes - 1) {
        const at = (hit & ~15) + (ctz(lanes) << 2);
        store<f32>(at, load<f32>(at, SUMS) + <f32>drawOuter(lane0(at) < OUTER_CELLS * 8), SUMS);
      }
    }
  }
}

export function advanceResampled(days: i32, rows: u32): void {
  for (let day = 0; day < days; day++) sweep(Pass.Resample, rows);
}

export function drawVariances(first: u32, rows: u32): void {
  sweep(Pass.Variances, rows, first);
}

export function advanceGarch(days: i32, rows: u32, omega: f32, maxVariance: f32): void {
  for (let day = 0; day < days; day++) sweep(Pass.Garch, rows, 0, omega, maxVariance);
}

// Copies the sums from low to high into SIFTED. Returns their number, plus 65,536 times the number below low.
export function sift(low: f32, high: f32): i32 {
  const lows = f32x4.splat(low), highs = f32x4.splat(high);
  let below = i32x4.splat(0), kept = 0;
  for (let at: usize = 0; at < BLOCK_BYTES; at += 16) {
    const sums = v128.load(at, SUMS), under = f32x4.lt(sums, lows);
    below = i32x4.sub(below, under);
    for (let lanes = i32x4.bitmask(v128.or(under, f32x4.gt(sums, highs))) ^ 15; lanes; lanes &= lanes - 1)
      store<f32>(kept++ << 2, load<f32>(at + (ctz(lanes) << 2), SUMS), SIFTED);
  }
  const count = i32x4.extract_lane(below, 0) + i32x4.extract_lane(below, 1)
    + i32x4.extract_lane(below, 2) + i32x4.extract_lane(below, 3);
  return (count << 16) + kept;
}
