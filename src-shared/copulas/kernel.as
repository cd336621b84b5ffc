// The copula's inner loops, in AssemblyScript: columns of doubles, two to a vector.
// testing/plain-copula.ts specifies them bit for bit. Sizes match kernel.ts and tables.ts.

@external("host", "exp")
declare function exp(x: f64): f64;
@external("host", "log")
declare function log(x: f64): f64;
// The function that is being looked up, at an argument beyond its table.
@external("host", "beyondTable")
declare function beyondTable(x: f64): f64;

const LAYERS: u32 = 256;
const CELLS: f64 = 2048;

export const STATE: usize = 0;
const SCRATCH: usize = 16;
export const WIDTHS: usize = 64;
export const HEIGHTS: usize = WIDTHS + 8 * (LAYERS + 8);
const STEPS: usize = HEIGHTS + 8 * (LAYERS + 8);
export const FREE: usize = STEPS + 8 * LAYERS;

// One step of xoshiro128++.
function bits(): u32 {
  const a = load<u32>(STATE), b = load<u32>(STATE, 4);
  const c = load<u32>(STATE, 8) ^ a, d = load<u32>(STATE, 12) ^ b;
  store<u32>(STATE, a ^ d);
  store<u32>(STATE, b ^ c, 4);
  store<u32>(STATE, c ^ (b << 9), 8);
  store<u32>(STATE, rotl<u32>(d, 11), 12);
  return rotl<u32>(a + (d ^ b), 7) + a;
}

function uniform(): f64 {
  const front = bits() >> 12;
  return (<f64>front * 4294967296.0 + <f64>bits() + 0.5) / 4503599627370496.0;
}

function tailDraw(): f64 {
  const start = load<f64>(WIDTHS, 8);
  while (true) {
    const beyond = -log(uniform()) / start;
    if (-2 * log(uniform()) > beyond * beyond) return start + beyond;
  }
}

// A word's upper 24 bits count steps across its layer.
export function prepare(): void {
  for (let layer: usize = 0; layer < 8 * LAYERS; layer += 8)
    store<f64>(layer, load<f64>(layer, WIDTHS) / 8388608.0, STEPS);
}

// Standard normal draws by the ziggurat method. The inner loop has no call in it, so its state stays in registers.
export function fillNormals(at: usize, end: usize): void {
  while (at < end) {
    let a = load<u32>(STATE), b = load<u32>(STATE, 4), c = load<u32>(STATE, 8), d = load<u32>(STATE, 12);
    let layer: usize;
    do {
      const word = rotl<u32>(a + d, 7) + a, shifted = b << 9;
      c ^= a;
      d ^= b;
      b ^= c;
      a ^= d;
      c ^= shifted;
      d = rotl<u32>(d, 11);
      layer = (word & (LAYERS - 1)) << 3;
      const x = (<f64>(<i32>word >> 8) + 0.5) * load<f64>(layer, STEPS);
      store<f64>(at, x);
      if (abs(x) >= load<f64>(layer, WIDTHS + 8)) break;
      at += 8;
    } while (at < end);
    store<u32>(STATE, a);
    store<u32>(STATE, b, 4);
    store<u32>(STATE, c, 8);
    store<u32>(STATE, d, 12);
    if (at == end) return;

    const x = load<f64>(at), below = load<f64>(layer, HEIGHTS);
    if (layer == 0) store<f64>(at, copysign(tailDraw(), x));
    else if (below + uniform() * (load<f64>(layer, HEIGHTS + 8) - below) >= exp(-0.5 * x * x)) continue;
    at += 8;
  }
}

// scores = stretches × the weighted sum of the first columns of normals. A column has `bytes`, a multiple of 64.
export function mix(scores: usize, normals: usize, weights: usize, columns: u32, stretches: usize, bytes: usize): void {
  const lastWeight = weights + 8 * columns;
  for (let at: usize = 0; at < bytes; at += 64) {
    let a = f64x2.splat(0), b = a, c = a, d = a;
    for (let weight = weights, from = normals + at; weight < lastWeight; weight += 8, from += bytes) {
      const by = v128.load64_splat(weight);
      a = f64x2.add(a, f64x2.mul(by, v128.load(from, 0)));
      b = f64x2.add(b, f64x2.mul(by, v128.load(from, 16)));
      c = f64x2.add(c, f64x2.mul(by, v128.load(from, 32)));
      d = f64x2.add(d, f64x2.mul(by, v128.load(from, 48)));
    }
    const to = scores + at, stretch = stretches + at;
    v128.store(to, f64x2.mul(a, v128.load(stretch, 0)), 0);
    v128.store(to, f64x2.mul(b, v128.load(stretch, 16)), 16);
    v128.store(to, f64x2.mul(c, v128.load(stretch, 32)), 32);
    v128.store(to, f64x2.mul(d, v128.load(stretch, 48)), 48);
  }
}

// V8 rebuilds a constant vector on each turn of a loop, but keeps a loaded one in a register.
@inline
function held(value: f64): v128 {
  store<f64>(SCRATCH, value);
  return v128.load64_splat(SCRATCH);
}

// Adds the tabulated function of each argument to its total.
export function addLookup(totals: usize, args: usize, lines: usize, cellsPerUnit: f64, bytes: usize): void {
  let at: usize = 0;
  while (at < bytes) {
    const scale = f64x2.splat(cellsPerUnit), middle = held(CELLS / 2), zero = held(0), cells = held(CELLS);
    // Added to a whole number, 2^52 leaves it in the low bits.
    const lowBits = held(4503599627370496.0);
    for (; at < bytes; at += 16) {
      const places = f64x2.add(f64x2.mul(v128.load(args + at), scale), middle);
      if (i64x2.bitmask(v128.and(f64x2.le(zero, places), f64x2.lt(places, cells))) != 3) break;
      const floors = f64x2.floor(places);
      v128.store(SCRATCH, i32x4.shl(f64x2.add(floors, lowBits), 4));
      const first = v128.load(lines + load<u32>(SCRATCH)), second = v128.load(lines + load<u32>(SCRATCH, 8));
      const rises = f64x2.mul(f64x2.shuffle(first, second, 1, 3), f64x2.sub(places, floors));
      const values = f64x2.add(f64x2.shuffle(first, second, 0, 2), rises);
      v128.store(totals + at, f64x2.add(v128.load(totals + at), values));
    }
    for (const end = min(at + 16, bytes); at < end; at += 8) {
      const arg = load<f64>(args + at), place = arg * cellsPerUnit + CELLS / 2, cell = floor(place);
      const inside = place >= 0 && place < CELLS, line = inside ? lines + (<u32>cell << 4) : 0;
      const value = inside ? load<f64>(line) + load<f64>(line, 8) * (place - cell) : beyondTable(arg);
      store<f64>(totals + at, load<f64>(totals + at) + value);
    }
  }
}
